"""What the operator has laid on the track: speed restrictions and track conditions."""

from collections import deque
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rbc.core.authority import ConditionArea, Restriction
from rbc.core.closures import own_part
from rbc.core.commands import Command, CommandError, SetRestriction, SwitchCondition
from rbc.track import ConditionKind, Line, Path, Span


class _Imposed(NamedTuple):
    nid: int
    span: Span
    speed: int
    with_stop: bool


class Restrictions:
    def __init__(self, line: Line, area: str, tsr_ids: range) -> None:
        self.hot_box_nid = tsr_ids[-1]
        self.edition = 0
        """Counts the changes."""
        self._line = line
        self._area = area
        self._free_ids = deque(tsr_ids[:-1])
        self._imposed: dict[str, _Imposed] = {}
        self._active = {name: each for name, each in line.conditions.items() if each.active}

    def impose(self, name: str, span: Span, speed: int, with_stop: bool = False) -> list[Span]:
        """Each command returns the track that it affects."""
        if speed % 5 or not 0 <= speed <= 600:
            raise CommandError(f"{speed} km/h is not a multiple of 5 from 0 to 600")
        span = own_part(self._line, self._area, span, f"restriction {name}")
        earlier = self._imposed.get(name)
        if not earlier and not self._free_ids:
            raise CommandError("every TSR identity of this RBC is in use")
        nid = earlier.nid if earlier else self._free_ids.popleft()
        self._imposed[name] = _Imposed(nid, span, speed, with_stop)
        self.edition += 1
        return [span, earlier.span] if earlier else [span]

    def revoke(self, name: str) -> list[Span]:
        if name not in self._imposed:
            raise CommandError(f"there is no restriction {name}")
        revoked = self._imposed.pop(name)
        self._free_ids.append(revoked.nid)  # reused last, as a train may yet hold it
        self.edition += 1
        return [revoked.span]

    def switch(self, name: str, active: bool) -> list[Span]:
        if name not in self._line.conditions:
            raise CommandError(f"the line has no track condition {name}")
        condition = self._active[name] = self._line.conditions[name]
        if not active:
            del self._active[name]
        self.edition += 1
        return [condition.span]

    def identities(self) -> tuple[dict[str, int], list[int]]:
        return {name: each.nid for name, each in self._imposed.items()}, list(self._free_ids)

    def order_identities(self, order: Sequence[int]) -> None:
        places = {nid: place for place, nid in enumerate(order)}
        self._free_ids = deque(sorted(self._free_ids, key=lambda nid: places.get(nid, len(order))))

    def in_force(self) -> Iterator[Command]:
        for name, each in self._imposed.items():
            yield SetRestriction(name, each.span, each.speed, each.with_stop)
        yield from (SwitchCondition(name, True) for name in self._active)

    def imposed_as(self, nid: int) -> _Imposed | None:
        return next((each for each in self._imposed.values() if each.nid == nid), None)

    def no_stopping(self) -> list[Span]:
        return [c.span for c in self._active.values() if c.kind is ConditionKind.NO_STOPPING]

    def speeds_on(self, path: Path, start: float, end: float) -> Iterator[Restriction]:
        for each in self._imposed.values():
            if found := _within(path, each.span, start, end):
                yield Restriction(*found, each.nid, each.speed)

    def conditions_on(self, path: Path, start: float, end: float) -> Iterator[ConditionArea]:
        for each in self._active.values():
            if found := _within(path, each.span, start, end):
                yield ConditionArea(*found, each.kind)


def _within(path: Path, span: Span, start: float, end: float) -> tuple[float, float] | None:
    found = path.project(span)
    if not found or found[1] <= start or found[0] >= end:
        return None
    return max(found[0], start), min(found[1], end)
