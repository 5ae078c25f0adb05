"""The operator's stop of a train that can still be kept out of level 2."""

from euroradio.language import Level, Message
from rbc.core.authority import LevelChange, LevelChoice
from rbc.core.procedures.procedure import Procedure
from rbc.core.wire.rendering import render_level_change


class EntryCancellation(Procedure):
    is_in_force = False

    def cancel(self) -> bool:
        """Order the train to stay in its level, and say whether there was still time to."""
        if self.is_in_force:
            return True
        train, seconds = self._train, self._site.profile.entry.cancellation_time
        has_time = seconds != "none" and train.level_entry.is_clear_of_signal(seconds)
        if not (has_time and train.report):
            return False
        level = train.report.level
        system = self._site.line.nid_ntc if level is Level.NTC else None
        order = render_level_change(LevelChange(0, (LevelChoice(level, system, 0),)), None)
        train.note("warning", "entry cancelled", cause="the operator's command")
        self.is_in_force = True
        train.authority.drop()
        self._delivery = train.radio.deliver(lambda: [Message(24, order)])
        return True

    def reset(self) -> None:
        self.is_in_force = False
        self._withdraw()
        self._train.planner.invalidate()

    def is_idle(self) -> bool:
        return not self.is_in_force

    def review(self) -> None:
        """A train that has entered all the same is stopped like any other."""
        train = self._train
        if self.is_in_force and train.in_level_2:
            self.reset()
            if train.is_supervised:
                train.stops.stop_for_operator()
