"""Lays the tracks of a line out as a schematic: kilometres along x, and a lane for each track."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from rbc.track import Line

_RAMP = 150.0  # metres over which a branch leaves the lane of the track that it joins
_CLEARANCE = 100.0  # between two tracks in one lane


class Knot(NamedTuple):
    """A track runs straight from each of its knots to the next."""

    metres: float
    x: float
    lane: float


class _Joint(NamedTuple):
    """One end of a track, and the place on another at which it goes on."""

    track: str
    at: float
    other: str
    other_at: float
    runs_alike: bool
    has_points: bool


@dataclass(eq=False)
class _Run:
    """Tracks that are joined end to end, and so share a lane."""

    tracks: list[str] = field(default_factory=list)
    low: float = 0
    high: float = 0
    parents: list[_Run] = field(default_factory=list)  # those that its ends join by points

    def overlaps(self, other: _Run) -> bool:
        return self.low < other.high + _CLEARANCE and other.low < self.high + _CLEARANCE


def lay_out(line: Line) -> dict[str, list[Knot]]:
    """The course of each track. Lane 0 is at the top."""
    layout = _Layout(line)
    return {name: layout.course(name) for name in line.tracks}


class _Layout:
    def __init__(self, line: Line) -> None:
        self._ends = {n: (legs[0].edge.start, legs[-1].edge.end) for n, legs in line.tracks.items()}
        self._joints = {name: list(_joints_of(line, name)) for name in line.tracks}
        self._axes: dict[str, tuple[float, int]] = {}  # x is the offset plus the sign times metres
        self._run_of: dict[str, _Run] = {}
        self._lanes: list[list[_Run]] = []
        for name in sorted(line.tracks, key=self._length, reverse=True):
            self._spread_axis(name)
        runs = [self._gather(name) for name in line.tracks if name not in self._run_of]
        for run in runs:
            ends = (j for name in run.tracks for j in self._joints[name] if j.has_points)
            run.parents = [p for joint in ends if (p := self._run_of[joint.other]) is not run]
        needs_lane = {marker.track for marker in line.markers.values()}
        needs_lane |= {joint.other for joints in self._joints.values() for joint in joints}
        self._crossovers = [
            run for run in runs if len(set(run.parents)) == 2 and needs_lane.isdisjoint(run.tracks)
        ]
        self._fill_lanes([run for run in runs if run not in self._crossovers])

    def course(self, track: str) -> list[Knot]:
        joined = {
            joint.at: Knot(joint.at, self._x(joint.other, joint.other_at), self._lane(joint.other))
            for joint in self._joints[track]
            if joint.has_points
        }
        start, end = self._ends[track]
        if self._run_of[track] in self._crossovers:
            return [joined[start], joined[end]]
        ramp, lane = min(_RAMP, self._length(track) / 3), self._lane(track)
        level = start + ramp * (start in joined), end - ramp * (end in joined)
        return sorted([*joined.values(), *(Knot(at, self._x(track, at), lane) for at in level)])

    def _length(self, track: str) -> float:
        return self._ends[track][1] - self._ends[track][0]

    def _x(self, track: str, metres: float) -> float:
        offset, sign = self._axes[track]
        return offset + sign * metres

    def _lane(self, track: str) -> int:
        return next(n for n, lane in enumerate(self._lanes) if self._run_of[track] in lane)

    def _spread_axis(self, root: str) -> None:
        """Tracks with kilometres of their own are shifted and turned to meet the longest."""
        if root in self._axes:
            return
        self._axes[root] = 0, 1
        both_ways = [
            way
            for joints in self._joints.values()
            for j in joints
            for way in (j, _Joint(j.other, j.other_at, j.track, j.at, j.runs_alike, j.has_points))
        ]
        reached = [root]
        for track in reached:
            for joint in both_ways:
                if joint.track == track and joint.other not in self._axes:
                    sign = self._axes[track][1] * (1 if joint.runs_alike else -1)
                    offset = self._x(track, joint.at) - sign * joint.other_at
                    self._axes[joint.other] = offset, sign
                    reached.append(joint.other)

    def _gather(self, first: str) -> _Run:
        run = self._run_of[first] = _Run([first])
        for track in run.tracks:
            for joint in self._joints[track]:
                if not joint.has_points and joint.other not in self._run_of:
                    self._run_of[joint.other] = run
                    run.tracks.append(joint.other)
        places = [self._x(track, at) for track in run.tracks for at in self._ends[track]]
        run.low, run.high = min(places), max(places)
        return run

    def _fill_lanes(self, runs: list[_Run]) -> None:
        """Main lines in the order of the file, and then what branches off them, shortest first."""
        self._lanes = [[run] for run in runs if not run.parents]
        waiting = sorted((run for run in runs if run.parents), key=lambda run: run.high - run.low)
        while waiting:
            placed = {run: n for n, lane in enumerate(self._lanes) for run in lane}
            run = next((r for r in waiting if placed.keys() & r.parents), waiting[-1])
            waiting.remove(run)
            self._place(run, sorted({placed[p] for p in run.parents if p in placed}))

    def _place(self, run: _Run, parents: list[int]) -> None:
        lanes = self._lanes
        if not parents:
            lanes.append([run])
        elif len(parents) == 2:
            free = [n for n in range(parents[0] + 1, parents[1]) if self._has_room(n, run)]
            if free:
                lanes[free[0]].append(run)
            else:
                lanes.insert(parents[0] + 1, [run])
        else:
            outward = -1 if parents[0] < len(lanes) / 2 else 1
            choices = (self._nearest_room(run, parents[0], step) for step in (outward, -outward))
            number = min(choices, key=lambda n: abs(n - parents[0]))
            if 0 <= number < len(lanes):
                lanes[number].append(run)
            else:
                lanes.insert(max(number, 0), [run])

    def _nearest_room(self, run: _Run, parent: int, step: int) -> int:
        number = parent + step
        while 0 <= number < len(self._lanes) and not self._has_room(number, run):
            number += step
        return number

    def _has_room(self, number: int, run: _Run) -> bool:
        return not any(map(run.overlaps, self._lanes[number]))


def _joints_of(line: Line, track: str) -> Iterator[_Joint]:
    legs = line.tracks[track]
    for leaving in legs[0].reverse, legs[-1]:
        for way in leaving.exits:
            yield _Joint(
                track,
                leaving.km_at(leaving.length),
                way.leg.edge.track,
                way.leg.km_at(0),
                way.leg.direction is leaving.direction,
                way.points is not None,
            )
