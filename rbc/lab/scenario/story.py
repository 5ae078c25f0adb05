"""What happens on a stage, as a sequence chart."""

from dataclasses import asdict

from rbc.core.outputs import Note
from rbc.lab.scenario.stage import Stage
from rbc.lab.trace.chart import chart
from rbc.lab.trace.events import Event, Parties, Remark, Tampered, noted


class Story:
    """Make it before the steps are played, so that it hears the RBCs' notes."""

    def __init__(self, stage: Stage) -> None:
        self._stage = stage
        self._notes: list[tuple[int, Event]] = []
        stage.lab.wiretap.on_note.append(self._noted)

    def chart(self) -> str:
        stage, lab = self._stage, self._stage.lab.config
        # Each has its place before the message of that index.
        events: list[tuple[int, Event]] = [
            (index, Remark(time, "step", None, text)) for index, time, text in stage.actions
        ]
        events = sorted([*events, *self._notes], key=lambda each: each[1].time)
        for index, seen in enumerate(stage.record):
            fate = stage.fates.get(index)
            events.append((index, Tampered(**asdict(seen), fate=fate) if fate else seen))
        parties = Parties(
            {name: (rbc.entry.nid_c, rbc.entry.nid_rbc) for name, rbc in lab.rbcs.items()},
            {journey.train.engine: name for name, journey in lab.journeys.items()},
        )
        in_order = [event for _, event in sorted(events, key=lambda each: each[0])]
        return chart(in_order, parties, "{:.2f} s".format)

    def _noted(self, rbc: str, note: Note) -> None:
        remark = noted(self._stage.now, rbc, note.severity, note.event, note.details)
        self._notes.append((len(self._stage.record), remark))
