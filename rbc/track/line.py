"""A whole line: its graph, routes and borders, with the look-ups that an RBC needs."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from itertools import pairwise
from math import inf
from typing import NamedTuple, TypeVar

from euroradio.language import Level
from ixl_adapter import Lie
from rbc.track.features import Feature, LevelCrossing
from rbc.track.graph import BaliseGroup, Direction, Edge, Leg, Marker, ReleaseSpeed, Span, format_km
from rbc.track.path import Path

_NEIGHBOURHOOD = 20_000.0  # how far from a place its balise groups and detectors are sought
_Feature = TypeVar("_Feature", bound=Feature)


class OverlapTimer(NamedTuple):
    start: float  # before the marker
    seconds: int


@dataclass(frozen=True, slots=True)
class Overlap:
    length: float
    legs: tuple[Leg, ...]
    points: Mapping[str, Lie]
    sections: tuple[str, ...]
    timer: OverlapTimer | None = None
    release_speed: ReleaseSpeed | None = None  # None: the marker's


@dataclass(frozen=True, slots=True, eq=False)
class Route:
    name: str
    entry: Marker
    exit: Marker
    legs: tuple[Leg, ...]
    points: Mapping[str, Lie]
    sections: tuple[str, ...]  # less the one in which a train waits at the entry marker
    overlap: Overlap | None = None
    text: str | None = None  # shown at its entry marker
    length: float = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "length", sum(leg.length for leg in self.legs))


class ConditionKind(StrEnum):
    NO_STOPPING = "no_stopping"
    TUNNEL_STOPPING_AREA = "tunnel_stopping_area"
    SOUND_HORN = "sound_horn"
    LOWER_PANTOGRAPH = "lower_pantograph"
    RADIO_HOLE = "radio_hole"
    AIR_TIGHTNESS = "air_tightness"
    NO_REGENERATIVE_BRAKE = "no_regenerative_brake"
    NO_EDDY_CURRENT_SERVICE_BRAKE = "no_eddy_current_service_brake"
    NO_MAGNETIC_SHOE_BRAKE = "no_magnetic_shoe_brake"
    MAIN_SWITCH_OFF = "main_switch_off"
    NO_EDDY_CURRENT_EMERGENCY_BRAKE = "no_eddy_current_emergency_brake"


@dataclass(frozen=True, slots=True)
class Condition:
    name: str
    kind: ConditionKind
    span: Span
    active: bool = True  # until an operator switches it


@dataclass(frozen=True, slots=True)
class Detector:
    """A hot-box detector, and the markers from which its alarms take effect."""

    name: str
    track: str
    km: float
    facing: Direction
    inspections: tuple[Marker, ...]  # in a station, one for each track


class LevelBorder(NamedTuple):
    """A change of level on a route from a border signal."""

    distance: float  # past that signal
    leaves: Level
    enters: Level


@dataclass(frozen=True, eq=False)
class Crossing:
    """An RBC border in one direction of travel."""

    group: BaliseGroup
    before: Leg
    beyond: Leg

    @property
    def leaves(self) -> str:
        return self.before.edge.area

    @property
    def enters(self) -> str:
        return self.beyond.edge.area

    @property
    def nominal(self) -> bool:
        return self.group.nominal is self.beyond.direction

    @cached_property
    def landmarks(self) -> Mapping[int, tuple[float, bool]]:
        """For each group nearby: its distance past the border, and if it is passed nominally."""
        found: dict[int, tuple[float, bool]] = {}
        for sign, first in (1, self.beyond), (-1, self.before.reverse):
            for begin, leg in first.reach(_NEIGHBOURHOOD):
                for offset, group in leg.groups:
                    nominal = (group.nominal is leg.direction) == (sign > 0)
                    if group.nid not in found or begin + offset < abs(found[group.nid][0]):
                        found[group.nid] = sign * (begin + offset), nominal
        return found


@dataclass(eq=False)
class Line:
    name: str
    nid_c: int
    tracks: Mapping[str, Sequence[Leg]]  # each track's rising legs, in order
    directions: Mapping[str, Direction]  # in which each track is normally run
    groups: Mapping[int, BaliseGroup]  # by NID_LRBG
    markers: Mapping[str, Marker]
    points: Mapping[str, str]  # the section that each lies in
    routes: Mapping[str, Route] = field(default_factory=dict)
    conditions: Mapping[str, Condition] = field(default_factory=dict)
    detectors: Mapping[str, Detector] = field(default_factory=dict)
    features: Sequence[Feature] = ()
    nid_ntc: int = 0  # the national system of its NTC track

    @cached_property
    def legs(self) -> Sequence[Leg]:
        return [way for legs in self.tracks.values() for leg in legs for way in (leg, leg.reverse)]

    @cached_property
    def sections(self) -> Sequence[str]:
        return list(dict.fromkeys(leg.edge.section for leg in self.legs))

    @cached_property
    def crossings(self) -> Mapping[Leg, Crossing]:
        """Every border in both directions, by the last leg before it."""
        return {
            leg: Crossing(way.leg.groups[0][1], leg, way.leg)
            for leg in self.legs
            for way in leg.exits
            if way.leg.edge.area != leg.edge.area
        }

    @cached_property
    def countries(self) -> Sequence[int]:
        return sorted({group.nid_c for group in self.groups.values()})

    @cached_property
    def level_borders(self) -> Mapping[Marker, LevelBorder]:
        """By border signal: the last marker before each."""
        borders: dict[Marker, LevelBorder] = {}
        for route in self.routes.values():
            behind = [way.leg.reverse for way in route.legs[0].reverse.exits][:1]
            path = Path((*behind, *route.legs), -sum(leg.length for leg in behind))
            for (leg, _, at), (onward, _, _) in pairwise(path.stretches()):
                if leg.edge.level is not onward.edge.level:
                    border = LevelBorder(at, leg.edge.level, onward.edge.level)
                    borders.setdefault(route.entry, border)
        return borders

    def named(self, kind: type[_Feature]) -> dict[str, _Feature]:
        return {each.name: each for each in self.features if isinstance(each, kind)}

    def on(self, leg: Leg, kind: type[_Feature]) -> list[_Feature]:
        features = self._features_by_edge.get(leg.edge)
        return [each for each in features if isinstance(each, kind)] if features else []

    def along(
        self, path: Path, kind: type[_Feature], start: float, end: float
    ) -> Iterator[tuple[float, float, _Feature]]:
        """Each that the path meets between two distances, with all of it that lies on the path."""
        if not self.features:
            return
        legs = path.stretches(start, end)
        for each in dict.fromkeys(each for leg, _, _ in legs for each in self.on(leg, kind)):
            if (found := path.project(each.span)) and start < found[1] and found[0] < end:
                yield *found, each

    def treadle_crossings_after(self, marker: Marker) -> list[tuple[float, float, LevelCrossing]]:
        """Those that a marker protects, with their distances from it."""
        if not self.features:
            return []
        routes = self.routes_from(marker)
        found = (each for r in routes for each in self.along(Path(r.legs), LevelCrossing, 0, inf))
        return [each for each in dict.fromkeys(found) if each[2].treadle]

    def area_at(self, track: str, km: float, direction: Direction) -> str:
        """At a border, the area that a train is leaving."""
        return self.path_at(track, km, direction.opposite).legs[0].edge.area

    def area_of(self, equipment: Marker | Detector) -> str:
        return self.area_at(equipment.track, equipment.km, equipment.facing)

    def routes_from(self, marker: Marker) -> Sequence[Route]:
        return self._routes_by.get(marker, ())

    def routes_over(self, leg: Leg) -> Sequence[Route]:
        return self._routes_by.get(leg, ())

    def edges_of(self, span: Span) -> list[Edge]:
        edges = (leg.edge for leg in self.tracks.get(span.track, ()))
        return [edge for edge in edges if edge.start < span.end and span.start < edge.end]

    def detectors_on(self, leg: Leg) -> Sequence[Detector]:
        return self._detectors_by_leg.get(leg, ())

    def detector_before(self, leg: Leg) -> Detector | None:
        """The last hot-box detector that a train passes on its way to a leg."""
        for _, back in leg.reverse.reach(_NEIGHBOURHOOD) if self.detectors else ():
            if back is not leg.reverse and (detectors := self.detectors_on(back.reverse)):
                return min(detectors, key=lambda detector: back.offset_of(detector.km))
        return None

    def path_at(self, track: str, km: float, direction: Direction) -> Path:
        """The leg that leads on from a place, on an axis whose zero is that place."""
        legs = self.tracks.get(track)
        if not legs:
            raise LookupError(f"there is no track {track}")
        if not legs[0].edge.start <= km <= legs[-1].edge.end:
            raise LookupError(f"track {track} does not reach {format_km(km)}")
        search = bisect_right if direction is Direction.RISING else bisect_left
        leg = legs[max(search(legs, km, key=lambda leg: leg.edge.start) - 1, 0)]
        leg = leg if direction is Direction.RISING else leg.reverse
        return Path([leg], -leg.offset_of(km))

    def path_from(self, group: BaliseGroup, nominal: bool) -> Path:
        direction = group.nominal if nominal else group.nominal.opposite
        return self.path_at(group.track, group.km, direction)

    def passes_nominally(self, previous: BaliseGroup, group: BaliseGroup) -> bool | None:
        """Whether a train coming from `previous` passes `group` in its nominal direction."""
        sightings = []
        for nominal in True, False:
            path = self.path_from(previous, nominal)
            for begin, leg in path.legs[0].reach(_NEIGHBOURHOOD):
                for offset, seen in leg.groups:
                    distance = path.start + begin + offset
                    if seen is group and distance > 0:
                        sightings.append((distance, group.nominal is leg.direction))
        return min(sightings)[1] if sightings else None

    @cached_property
    def _routes_by(self) -> Mapping[Marker | Leg, Sequence[Route]]:
        index: dict[Marker | Leg, list[Route]] = defaultdict(list)
        for route in self.routes.values():
            index[route.entry].append(route)
            for leg in route.legs:
                index[leg].append(route)
        return dict(index)

    @cached_property
    def _features_by_edge(self) -> Mapping[Edge, Sequence[Feature]]:
        index: dict[Edge, list[Feature]] = defaultdict(list)
        for feature in self.features:
            for edge in self.edges_of(feature.span):
                index[edge].append(feature)
        return dict(index)

    @cached_property
    def _detectors_by_leg(self) -> Mapping[Leg, Sequence[Detector]]:
        index: dict[Leg, list[Detector]] = defaultdict(list)
        for each in self.detectors.values():
            index[self.path_at(each.track, each.km, each.facing).legs[0]].append(each)
        return dict(index)
