"""Warnings and errors, kept until an operator acknowledges them."""

from collections import Counter
from collections.abc import Callable
from itertools import count
from typing import Literal

from rbc.console.models import Model
from rbc.core import CommandError
from rbc.core.outputs import Note

KEPT = 200
_LONGEST_DETAIL = 300


class Alarm(Model):
    id: int | None
    """Null for a state, such as a link that is down: that goes only with its cause."""
    severity: Literal["warning", "error"]
    rbc: str
    engine: int | None = None
    event: str
    detail: str = ""
    time: float | None = None
    """When it last happened."""
    count: int = 1


class AlarmList:
    def __init__(self, now: Callable[[], float]) -> None:
        self.counts: Counter[tuple[str, str]] = Counter()
        """By RBC and severity."""
        self._now = now
        self._ids = count(1)
        self._alarms: dict[tuple[object, ...], Alarm] = {}

    def take(self, rbc: str, note: Note) -> None:
        if note.severity != "warning" and note.severity != "error":
            return
        details = {key: value for key, value in note.details.items() if value is not None}
        engine = details.pop("engine", None)
        held_back = details.pop("held_back", None)
        times = held_back if isinstance(held_back, int) else 1
        key = rbc, note.event, engine, details.get("neighbour")
        earlier = self._alarms.pop(key, None)
        self._alarms[key] = Alarm(
            id=earlier.id if earlier else next(self._ids),
            severity=note.severity,
            rbc=rbc,
            engine=engine if isinstance(engine, int) else None,
            event=note.event,
            detail=", ".join(_phrase(name, value) for name, value in details.items()),
            time=round(self._now(), 3),
            count=earlier.count + times if earlier else times,
        )
        if len(self._alarms) > KEPT:  # a flood of warnings must not push an error out
            del self._alarms[min(self._alarms, key=lambda k: self._alarms[k].severity == "error")]
        self.counts[rbc, note.severity] += times

    def latest_first(self) -> list[Alarm]:
        return list(reversed(self._alarms.values()))

    def acknowledge(self, number: int | None) -> None:
        """One, or all."""
        kept = {key: a for key, a in self._alarms.items() if number not in (None, a.id)}
        if number is not None and len(kept) == len(self._alarms):
            raise CommandError(f"there is no alarm {number}")
        self._alarms = kept


def _phrase(name: str, value: object) -> str:
    last_line = str(value).strip().rpartition("\n")[2][:_LONGEST_DETAIL]  # of a traceback
    last_line = last_line.encode(errors="backslashreplace").decode()  # JSON has no lone surrogates
    return last_line if name in ("cause", "exception") else f"{name} {last_line}"
