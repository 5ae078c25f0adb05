"""Keeps a peer from flooding the log, the record and the alarms."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace

from euroradio import Network, Timer
from ixl_adapter.interface import Log
from rbc.core.outputs import Note, Severity

PERIOD = 10.0
_OTHERS = object()


@dataclass(slots=True)
class _Tally:
    count: int = 0
    last_held_back: Note | None = None


class Throttle:
    """Passes so many notes of one event about one subject in a period.

    When the period ends, the last of the others follows, with their number as `held_back`.
    Only so many subjects are told apart, and the rest count as one.
    """

    def __init__(
        self, network: Network, emit: Callable[[Note], object], *, notes: int, subjects: int
    ) -> None:
        self._network = network
        self._emit = emit
        self._notes = notes
        self._subjects = subjects
        self._tallies: dict[tuple[Severity, str], dict[Hashable, _Tally]] = {}
        self._timer: Timer | None = None

    def offer(self, note: Note, subject: Hashable = None) -> None:
        if not self._timer:
            self._timer = self._network.call_at(self._network.now() + PERIOD, self.end_period)
        tallies = self._tallies.setdefault((note.severity, note.event), {})
        if subject not in tallies and len(tallies) >= self._subjects:
            subject = _OTHERS
        tally = tallies.setdefault(subject, _Tally())
        tally.count += 1
        if tally.count <= self._notes:
            self._emit(note)
        else:
            tally.last_held_back = note

    def end_period(self) -> None:
        if self._timer:
            self._timer.cancel()
        ended, self._tallies, self._timer = self._tallies, {}, None
        for tally in (each for tallies in ended.values() for each in tallies.values()):
            if note := tally.last_held_back:
                details = {**note.details, "held_back": tally.count - self._notes}
                self._emit(replace(note, details=details))


class ThrottledLog:
    """The log of an interlocking, which its callers can make write."""

    def __init__(self, network: Network, log: Log, notes: int) -> None:
        def write(note: Note) -> None:
            getattr(log, note.severity)(note.event, **note.details)

        self._throttle = Throttle(network, write, notes=notes, subjects=100)

    def info(self, event: str, /, **details: object) -> None:
        self._throttle.offer(Note("info", event, details), details.get("peer"))

    def warning(self, event: str, /, **details: object) -> None:
        self._throttle.offer(Note("warning", event, details), details.get("peer"))
