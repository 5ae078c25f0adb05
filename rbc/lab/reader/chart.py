"""The reader's place on its digital map."""

from itertools import pairwise
from typing import NamedTuple, Self

from ixl_adapter import Lie
from rbc.track import BaliseGroup, Direction, Line, Path

_HAIR = 1e-6  # metres; a group that the antenna stands on has been passed


class Spot(NamedTuple):
    """A satellite fix. It is good along the track, but does not tell neighbouring tracks apart."""

    track: str
    km: float
    direction: Direction

    @classmethod
    def on(cls, path: Path, at: float) -> Self:
        leg = path.leg_at(at)
        return cls(leg.edge.track, path.km_at(at), leg.direction)


class Passage(NamedTuple):
    share: float  # of the move, up to here
    what: BaliseGroup | str  # a virtual group, or facing points
    nominal: bool = True


class Chart:
    def __init__(self, line: Line, margin: float) -> None:
        self.line = line
        self.lies: dict[str, Lie] = {}  # all that it knows of points
        self._margin = margin
        self._path: Path | None = None  # the way that the train faces
        self._at = 0.0

    @property
    def has_place(self) -> bool:
        return self._path is not None

    def put_on(self, path: Path) -> None:
        """At the zero of its axis."""
        self._path, self._at = path.between(0, 0), 0.0

    def lose_place(self) -> None:
        self._path = None

    def put_beyond(self, group: BaliseGroup, nominal: bool, metres: float, doubt: float) -> None:
        """Only if a single path leads there."""
        reach = max(self._margin, doubt)
        path = self._certain(self.line.path_from(group, nominal), min(metres, 0), metres + reach)
        if path:
            self._path, self._at = path.between(metres, metres), metres

    def faces_nominal(self, group: BaliseGroup) -> bool | None:
        """Of a group on the track that it believes itself to be on."""
        leg = self._path.leg_at(self._at) if self._path else None
        return leg.direction is group.nominal if leg and leg.edge.track == group.track else None

    def drift(self, metres: float, fix: Spot) -> float:
        """What must be added to a move that the odometer has measured, to end at a fix."""
        assert self._path
        leg = self._path.leg_at(self._at)
        if leg.edge.track != fix.track:
            return 0
        return leg.offset_of(fix.km) - leg.offset_of(self._path.km_at(self._at)) - metres

    def move(self, metres: float) -> list[Passage]:
        """The place is lost once facing points of unknown lie are within the margin."""
        assert self._path
        start, goal = self._at, self._at + metres
        low, high = sorted((start, goal))
        ahead, behind = (self._margin, 0) if metres > 0 else (0, self._margin)
        path = self._certain(self._path, low - behind, high + ahead)
        self._path, self._at = path and path.between(goal, goal), goal
        if not path:
            return []
        found: list[tuple[float, BaliseGroup | str, bool]] = [
            each for each in path.groups() if each[1].is_virtual
        ]
        for (leg, _, toe), (onward, _, _) in pairwise(path.stretches()) if metres > 0 else ():
            if len(leg.exits) > 1 and (points := leg.exit_to(onward).points):
                found.append((toe, points, True))
        passages = [
            Passage(min(max((at - start) / metres, 0), 1), what, nominal)
            for at, what, nominal in found
            if low < at - _HAIR <= high
        ]
        return sorted(passages, key=lambda each: each.share)

    def nearest_groups(self, fix: Spot) -> list[BaliseGroup]:
        """One for each track that the train could be on, the nearest first."""
        tracks = self.line.tracks
        nearest: dict[str, BaliseGroup] = {}
        for group in sorted(self.line.groups.values(), key=lambda each: abs(each.km - fix.km)):
            legs = tracks[group.track]
            if not nearest or legs[0].edge.start <= fix.km <= legs[-1].edge.end:
                nearest.setdefault(group.track, group)
        return list(nearest.values())

    def _certain(self, path: Path, start: float, end: float) -> Path | None:
        """Lengthened between two distances, unless that takes points of unknown lie."""
        path = path.covering(start, end, self.lies.get)
        forks_ahead = path.end <= end and len(path.legs[-1].exits) > 1
        forks_behind = start < path.start and len(path.legs[0].reverse.exits) > 1
        return None if forks_ahead or forks_behind else path
