"""A way through the graph, with a distance axis laid along it."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate
from operator import attrgetter

from ixl_adapter import Lie
from rbc.track.graph import BaliseGroup, Direction, Leg, Marker, Span, format_km

Steering = Callable[[str], Lie | None]
"""Says how facing points lie, or None if that is not known."""

_LENGTH = attrgetter("length")


class Path:
    """Consecutive legs. Paths made from one another share their axis."""

    __slots__ = ("_bounds", "end", "legs", "start")

    def __init__(self, legs: Iterable[Leg], start: float = 0.0) -> None:
        self.legs = tuple(legs)
        self._bounds = tuple(accumulate(map(_LENGTH, self.legs), initial=start))
        self.start: float = start
        self.end: float = self._bounds[-1]

    def leg_at(self, distance: float) -> Leg:
        """At a joint, the leg that begins there. Off the path, the nearest leg."""
        return self.legs[self._index(distance)]

    def bounds_at(self, distance: float) -> tuple[float, float]:
        """Where that leg begins and ends."""
        index = self._index(distance)
        return self._bounds[index], self._bounds[index + 1]

    def km_at(self, distance: float) -> float:
        index = self._index(distance)
        return self.legs[index].km_at(distance - self._bounds[index])

    def name_of(self, distance: float) -> str:
        """The place as people say it, such as `up 12+345`."""
        return f"{self.leg_at(distance).edge.track} {format_km(self.km_at(distance))}"

    def stretches(
        self, start: float = float("-inf"), end: float = float("inf")
    ) -> Iterator[tuple[Leg, float, float]]:
        """Each leg with some track between two distances, and where the whole leg lies."""
        bounds = self._bounds
        first, last = bisect_right(bounds, start, 1) - 1, bisect_left(bounds, end)
        return zip(self.legs[first:last], bounds[first:], bounds[first + 1 :], strict=False)

    def sections(self, start: float, end: float) -> tuple[str, ...]:
        return tuple({leg.edge.section: None for leg, _, _ in self.stretches(start, end)})

    def joint_behind(self, distance: float) -> float:
        """Where the section at a distance begins, or else the path does."""
        index = self._index(distance)
        section = self.legs[index].edge.section
        while index and self.legs[index - 1].edge.section == section:
            index -= 1
        return self._bounds[index]

    def groups(self) -> Iterator[tuple[float, BaliseGroup, bool]]:
        """Each balise group with its distance, and whether the path runs its nominal way."""
        for leg, begin, _ in self.stretches():
            for offset, group in leg.groups:
                yield begin + offset, group, group.nominal is leg.direction

    def markers(self, start: float, end: float) -> Iterator[tuple[float, Marker]]:
        """The markers that face this way, beyond `start` and up to `end`."""
        for leg, _, finish in self.stretches(start, end):
            if leg.marker and finish <= end:
                yield finish, leg.marker

    def project(self, span: Span) -> tuple[float, float] | None:
        """From where the path first meets a span to where it last leaves it."""
        ends: list[float] = []
        track, start, end = span
        for leg, begin in zip(self.legs, self._bounds, strict=False):
            edge = leg.edge
            if edge.track == track and start < edge.end and edge.start < end and start < end:
                low, high = max(start, edge.start), min(end, edge.end)
                ends += begin + leg.offset_of(low), begin + leg.offset_of(high)
        return (min(ends), max(ends)) if ends else None

    def far_end_of(self, span: Span, within: float) -> float:
        """Where a span ends that the path is on at this distance, even beyond the path's end."""
        km = span.end if self.leg_at(within).direction is Direction.RISING else span.start
        return within + abs(km - self.km_at(within))

    def spans(self, start: float, end: float) -> Iterator[Span]:
        """The track between two distances."""
        for leg, begin, finish in self.stretches(start, end):
            ends = leg.km_at(max(start, begin) - begin), leg.km_at(min(end, finish) - begin)
            yield Span(leg.edge.track, min(ends), max(ends))

    def followed_by(self, legs: Iterable[Leg]) -> Path:
        return Path((*self.legs, *legs), self.start)

    def between(self, start: float, end: float) -> Path:
        """The legs from the one at `start` to the one at `end`."""
        first = self._index(start)
        return Path(self.legs[first : max(self._index(end), first) + 1], self._bounds[first])

    def up_to(self, end: float) -> Path:
        """Without the legs that begin at or beyond `end`. The first leg always stays."""
        count = bisect_left(self._bounds, end, 1)
        return self if count >= len(self.legs) else Path(self.legs[:count], self.start)

    def covering(self, start: float, end: float, steering: Steering) -> Path:
        """Lengthened both ways as needed, as far as the track goes and the points are known."""
        if self.start <= start and end < self.end:
            return self
        ahead = _run_on(self.legs[-1], end - self.end, steering, through_joint=True)
        if not (behind := _run_on(self.legs[0].reverse, self.start - start, steering)):
            return self.followed_by(ahead)
        legs = (*(leg.reverse for leg in reversed(behind)), *self.legs, *ahead)
        return Path(legs, self.start - sum(leg.length for leg in behind))

    def _index(self, distance: float) -> int:
        return bisect_right(self._bounds, distance, 1, len(self.legs)) - 1

    def __repr__(self) -> str:
        return f"Path({list(self.legs)}, start={self.start})"


def _run_on(leg: Leg, length: float, steering: Steering, through_joint: bool = False) -> list[Leg]:
    legs = []
    while length > 0 or (through_joint and length == 0):
        ways = leg.exits
        if len(ways) > 1:
            ways = tuple(way for way in ways if way.points and steering(way.points) is way.lie)
        if not ways:
            break
        leg = ways[0].leg
        legs.append(leg)
        length -= leg.length
    return legs
