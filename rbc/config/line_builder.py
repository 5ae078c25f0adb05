"""From a line file to the track graph, with the checks that need railway sense."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Mapping
from itertools import pairwise
from pathlib import Path
from typing import Generic, TypeVar

from euroradio.language import Level
from ixl_adapter import Lie
from rbc.config.document import Document
from rbc.config.line_checks import check_on_paper, check_sections, ends_of, tables_of
from rbc.config.line_features import conditions_of, features_of
from rbc.config.line_file import LineFile, TrackEntry
from rbc.config.route_builder import build_routes, run_beyond
from rbc.config.values import Place, parse_group
from rbc.track import (
    BaliseGroup,
    Condition,
    Detector,
    Direction,
    Edge,
    Exit,
    Feature,
    Leg,
    Line,
    Marker,
    format_km,
)

_LEVELS = {"0": Level.L0, "NTC": Level.NTC, "1": Level.L1, "2": Level.L2}
_Value = TypeVar("_Value")


def load_line(path: Path) -> Line:
    return _Builder(Document(path, "line", patient=True)).build()


class _Builder:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._file = document.validate(LineFile)
        self._misplaced: set[tuple[str, str, str]] = set()
        self._legs: dict[str, list[Leg]] = {}
        self._arriving: dict[tuple[Place, Direction], Leg] = {}
        self._points_at: dict[Place, str] = {}
        self._points: dict[str, str] = {}
        self._markers: dict[str, Marker] = {}
        self._groups: dict[int, BaliseGroup] = {}
        self._conditions: dict[str, Condition] = {}
        self._detectors: dict[str, Detector] = {}
        self._features: list[Feature] = []
        self._line = Line(
            self._file.name,
            self._file.nid_c,
            self._legs,
            {name: track.direction for name, track in self._file.tracks.items()},
            self._groups,
            self._markers,
            self._points,
            conditions=self._conditions,
            detectors=self._detectors,
            features=self._features,
            nid_ntc=self._file.nid_ntc,
        )

    def build(self) -> Line:
        # Work goes on after a mistake wherever that cannot give rise to false ones.
        document = self._document
        can_be_laid, self._misplaced = check_on_paper(self._file, document)
        if can_be_laid and self._passes(self._lay) and self._passes(self._connect):
            check_sections(self._line, document)
            if self._passes(self._place_equipment) and not self._misplaced:
                self._passes(self._check_surroundings)
                self._line.routes = build_routes(self._line, self._file.routes, document)
        document.raise_mistakes()
        return self._line

    def _passes(self, stage: Callable[[str, TrackEntry], None]) -> bool:
        before = len(self._document.mistakes)
        for name, track in self._file.tracks.items():
            stage(name, track)
        return len(self._document.mistakes) == before

    def _sound(self, track: str, table: str, entries: Mapping[str, _Value]) -> dict[str, _Value]:
        return {key: e for key, e in entries.items() if (track, table, key) not in self._misplaced}

    def _lay(self, name: str, track: TrackEntry) -> None:
        cuts = {track.start, track.end}
        cuts |= {km for steps in tables_of(track).values() for km in steps if km > track.start}
        cuts |= {marker.at for marker in self._sound(name, "markers", track.markers).values()}
        cuts |= self._junctions()[name]
        legs = self._legs[name] = []
        speed, gradient, level = _Table(track.speed), _Table(track.gradient), _Table(track.level)
        section, area = _Table(track.sections), _Table(track.rbc)
        traction = _Table(track.traction) if track.traction else None
        categories = {each: _Table(steps) for each, steps in track.category_speeds.items()}
        for start, end in pairwise(sorted(cuts)):
            edge = Edge(
                name,
                start,
                end,
                speed=speed.at(start),
                gradient=gradient.at(start),
                section=section.at(start),
                area=area.at(start),
                level=_LEVELS[level.at(start)],
                category_speeds=tuple(
                    (each, table.at(start)) for each, table in categories.items()
                ),
                traction=traction.at(start) if traction else None,
            )
            rising, falling = Leg(edge, Direction.RISING), Leg(edge, Direction.FALLING)
            rising.reverse, falling.reverse = falling, rising
            self._arriving[Place(name, end), Direction.RISING] = rising
            self._arriving[Place(name, start), Direction.FALLING] = falling
            legs.append(rising)
        for before, after in pairwise(legs):
            _join(before, after.reverse)

    def _junctions(self) -> Mapping[str, set[float]]:
        junctions = defaultdict(set)
        for track in self._file.tracks.values():
            for end in ends_of(track).values():
                junctions[end.joins.track].add(end.joins.km)
        return junctions

    def _connect(self, name: str, track: TrackEntry) -> None:
        for key, end in ends_of(track).items():
            outward = Direction.FALLING if key == "from_end" else Direction.RISING
            own = self._arriving[
                Place(name, track.start if key == "from_end" else track.end), outward
            ]
            with self._document.checking("tracks", name, key):
                if end.points:
                    self._add_points(end.points, end.joins, end.facing or outward.opposite, own)
                else:
                    self._join_ends(own, end.joins)

    def _join_ends(self, own: Leg, place: Place) -> None:
        others = [leg for way in Direction if (leg := self._arriving.get((place, way)))]
        if len(others) != 1:
            raise ValueError("a track joins the middle of another only by `points`")
        if [way.leg for way in own.exits] == [others[0].reverse]:
            return  # both tracks state the joint
        if own.exits or others[0].exits or own is others[0]:
            raise ValueError("one of the two ends is already connected")
        _join(own, others[0])

    def _add_points(self, name: str, place: Place, facing: Direction, branch: Leg) -> None:
        toe = self._arriving.get((place, facing))
        straight = self._arriving.get((place, facing.opposite))
        if not toe or not straight:
            raise ValueError(f"points {name} are at the very end of track {place.track}")
        if name in self._points:
            raise ValueError(f"there are already points named {name}")
        if place in self._points_at or branch.exits:
            raise ValueError(f"points {name} are at the same place as another connection")
        edges = toe.edge, straight.edge, branch.edge
        if len({edge.section for edge in edges}) > 1 or len({edge.area for edge in edges}) > 1:
            found = ", ".join(dict.fromkeys(f"{edge.section} ({edge.area})" for edge in edges))
            raise ValueError(f"points {name} must lie within one section and RBC, not {found}")
        toe.exits = straight.exits = ()
        _join(toe, straight, name, Lie.NORMAL)
        _join(toe, branch, name, Lie.REVERSE)
        self._points_at[place] = name
        self._points[name] = toe.edge.section

    def _place_equipment(self, name: str, track: TrackEntry) -> None:
        for key, entry in self._sound(name, "markers", track.markers).items():
            with self._document.checking("tracks", name, "markers", key):
                facing = entry.facing or track.direction
                marker = Marker(
                    key,
                    name,
                    entry.at,
                    facing,
                    entry.danger_point,
                    entry.release_speed,
                    entry.window,
                    is_starting=entry.starting,
                    is_escape_point=entry.escape_point,
                )
                self._check_clear_of_points(Place(name, entry.at))
                self._markers[key] = marker
                self._put_marker(marker)
        for key, group in self._sound(name, "balise_groups", track.balise_groups).items():
            with self._document.checking("tracks", name, "balise_groups", key):
                nid = parse_group(key, self._file.nid_c)
                placed = BaliseGroup(
                    *divmod(nid, 1 << 14),
                    track=name,
                    km=group.at,
                    nominal=group.nominal or track.direction,
                    accuracy=group.accuracy,
                    balises=group.balises,
                    orders_transition=group.orders_transition,
                    orders_level=group.orders_level,
                    orders_session=group.orders_session,
                    stops_staff_responsible=group.stops_staff_responsible,
                    stops_shunting=group.stops_shunting,
                    staff_responsible_speed=group.staff_responsible_speed,
                    staff_responsible_text=group.staff_responsible_text,
                    entry_steps=group.entry,
                    is_virtual=group.virtual,
                )
                self._check_clear_of_points(Place(name, group.at))
                self._groups[nid] = placed
                self._put_group(placed)
        self._conditions |= conditions_of(name, track)
        self._features += features_of(name, track)

    def _check_clear_of_points(self, place: Place) -> None:
        legs = (self._arriving.get((place, way)) for way in Direction)
        if points := next((way.points for leg in legs if leg for way in leg.exits), None):
            raise ValueError(f"stands exactly on points {points}: move it to one side")

    def _put_marker(self, marker: Marker) -> None:
        place = Place(marker.track, marker.km)
        before = self._arriving.get((place, marker.facing))
        if not before and (joined := self._arriving[place, marker.facing.opposite].exits):
            before = joined[0].leg.reverse
        if before and before.marker:
            raise ValueError(f"stands at the same place as marker {before.marker.name}")
        if before:
            before.marker = marker

    def _put_group(self, group: BaliseGroup) -> None:
        for direction in Direction:
            path = self._line.path_at(group.track, group.km, direction)
            leg, offset = path.legs[0], -path.start
            if offset == leg.length and leg.exits:
                raise ValueError("stands exactly where two tracks join: move it to one side")
            if any(offset == taken for taken, _ in leg.groups):
                raise ValueError("stands at the same place as another balise group")
            leg.groups = tuple(sorted((*leg.groups, (offset, group)), key=lambda each: each[0]))

    def _check_surroundings(self, name: str, track: TrackEntry) -> None:
        for key in track.markers:
            with self._document.checking("tracks", name, "markers", key):
                marker = self._markers[key]
                if run_beyond(self._line, marker, marker.danger_point, {}).points:
                    raise ValueError("its danger point lies beyond points")
        for key, entry in track.hot_box_detectors.items():
            markers = tuple(filter(None, map(self._markers.get, entry.inspection)))
            self._detectors[key] = Detector(key, name, entry.at, track.direction, markers)
        for leg in (way for rising in self._legs[name] for way in (rising, rising.reverse)):
            with self._document.checking("tracks", name, "rbc"):
                _check_border(leg)


def _check_border(before: Leg) -> None:
    for beyond in (way.leg for way in before.exits if way.leg.edge.area != before.edge.area):
        border = f"the border at {format_km(before.km_at(before.length))}"
        if not beyond.groups or beyond.groups[0][0] != 0:
            raise ValueError(f"{border} needs a balise group exactly there")
        if beyond.edge.section == before.edge.section:
            raise ValueError(f"{border} must lie between two sections")


def _join(one: Leg, other: Leg, points: str | None = None, lie: Lie = Lie.NORMAL) -> None:
    """Connect two legs that arrive at the same node."""
    one.exits += (Exit(other.reverse, points, lie),)
    other.exits += (Exit(one.reverse, points, lie),)


class _Table(Generic[_Value]):
    """Values from each position onwards."""

    def __init__(self, steps: Mapping[float, _Value]) -> None:
        self._steps = steps
        self._starts = sorted(steps)

    def at(self, km: float) -> _Value:
        return self._steps[self._starts[bisect_right(self._starts, km) - 1]]
