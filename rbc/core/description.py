"""The authority for a road: its end, and the track description up to the supervised location."""

from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from itertools import pairwise, takewhile
from operator import attrgetter

from euroradio.language import Level
from ixl_adapter import Picture, Protection
from rbc.core.authority import (
    Authority,
    AxleLoadArea,
    Beyond,
    Ending,
    LevelChange,
    LevelChoice,
    Link,
    ModeArea,
    Reversing,
    RoadArea,
    Section,
    Step,
    Timeout,
    TractionChange,
    joined,
    lowered,
    merged,
)
from rbc.core.restrictions import Restrictions
from rbc.core.stops import LINESIDE_LEVELS, LevelExit, Passage, Stop
from rbc.core.wire.codes import category_rows
from rbc.settings import Profile
from rbc.track import AxleLoadLimit, LevelBorder, LevelCrossing, Line, Path, ReversingArea, Route

_SLOW_LINE, _SLOW_CATEGORY = 100, 110  # km/h
_ALL_BUT_PASSAGES = attrgetter(*(each.name for each in fields(Stop) if each.name != "passages"))


def path_to(stop: Stop, road: Path) -> Path:
    """The track that an authority ending at this stop describes, and the leg after it."""
    if stop.overlap:
        path = road.up_to(stop.at).followed_by(stop.overlap.legs)
    else:
        path = road.up_to(stop.at)
    return path.covering(path.start, stop.supervised, lambda points: None)


class LatestDescription:
    """Most plans end where the one before did, and the track that leads there has not changed."""

    __slots__ = ("_authority", "_inputs")

    def __init__(self) -> None:
        self._inputs: object = None
        self._authority: Authority | None = None

    def of(self, describer: "Describer", path: Path, start: float, stop: Stop) -> Authority:
        settings = describer.version, describer.for_neighbour, describer.restrictions.edition
        # Plain passages mean nothing to a description, and fall away behind the train.
        passages = tuple([each for each in stop.passages if not each.is_plain])
        inputs = path.legs, path.start, start, _ALL_BUT_PASSAGES(stop), passages, settings
        if inputs != self._inputs or not self._authority:
            self._authority = describer.describe(path, start, replace(stop, passages=passages))
            self._inputs = None if describer.has_read_picture else inputs
        return self._authority


@dataclass(slots=True)
class Describer:
    """The same for a train, from its rear, and for a neighbour, from the border."""

    line: Line
    _picture: Picture
    restrictions: Restrictions
    profile: Profile
    version: int  # the oldest in which the description must be said
    for_neighbour: bool
    has_read_picture: bool = False

    @property
    def picture(self) -> Picture:
        self.has_read_picture = True
        return self._picture

    def describe(self, path: Path, start: float, stop: Stop) -> Authority:
        supervised = _supervised(path, stop)
        # A train runs on past a limit of authority, so it is told of the track there.
        end = next(path.stretches(stop.exit.border))[2] if stop.exit else supervised
        stretches = list(path.stretches(start, end))
        roads = tuple(self._level_crossings(path, start, stop))
        speeds = merged(
            Step(max(begin, start), leg.edge.speed, True, category_rows(leg.edge.category_speeds))
            for leg, begin, _ in stretches
        )
        for road in roads if self.version == 1 else ():  # which has no packet 88
            if not road.is_protected and road.start < end:
                speeds = lowered(speeds, max(road.start, start), road.end, road.crossing.speed)
        return Authority(
            ending=self._ending(path, stop, supervised),
            described_to=end,
            speeds=tuple(step for step in speeds if step.start < end),
            gradients=merged(Step(max(begin, start), leg.gradient) for leg, begin, _ in stretches),
            links=tuple(self._links(path, start, supervised)),
            restrictions=tuple(sorted(self.restrictions.speeds_on(path, start, end))),
            conditions=tuple(sorted(self.restrictions.conditions_on(path, start, end))),
            mode_areas=joined(self._on_sight(path, start, stop, roads)),
            axle_loads=tuple(self._axle_loads(path, start, end)),
            level_crossings=roads if self.version == 2 else (),
            reversing=() if self.for_neighbour else tuple(self._reversing(path, start, stop.at)),
            traction_changes=tuple(_traction_changes(path, start, end)),
            level_changes=tuple(self._level_changes(path, start, stop, supervised)),
        )

    def _ending(self, path: Path, stop: Stop, supervised: float) -> Ending:
        sections = (Section(stop.at),)
        if stop.exit:
            return Ending(sections=sections, target_speed=self._exit_speed(path, stop.exit))
        marker = None if stop.crossing else stop.marker
        release_speed = marker.release_speed if marker else "onboard"
        beyond = marker.danger_point if marker else 0
        danger_point = Beyond(min(stop.at + beyond, supervised), release_speed)
        is_needless = marker and not beyond and not self.profile.authority.bare_danger_point
        is_unwanted = self._exit_after(stop) and not self.profile.exit.danger_point
        overlap = None
        if stop.overlap:
            timer, speed = stop.overlap.timer, stop.overlap.release_speed
            timeout = Timeout(stop.at - timer.start, timer.seconds) if timer else None
            overlap = Beyond(supervised, release_speed if speed is None else speed, timeout)
        return Ending(
            sections=sections,
            danger_point=None if is_needless or is_unwanted else danger_point,
            overlap=overlap,
        )

    def _exit_speed(self, path: Path, way_out: LevelExit) -> int:
        """The signalling beyond has no room to warn of a TSR that begins just past the border."""
        border, options = way_out.border, self.profile.exit
        edge = path.leg_at(border).edge
        fastest = max((speed for _, speed in edge.category_speeds), default=0)
        is_slow = edge.speed <= _SLOW_LINE and fastest <= _SLOW_CATEGORY
        end = border + (options.slow_restriction_reach if is_slow else options.restriction_reach)
        beyond = path.covering(path.start, end, self.picture.lie)
        near = self.restrictions.speeds_on(beyond, border, end)
        return min([way_out.speed, *(each.speed for each in near)])

    def _exit_after(self, stop: Stop) -> LevelBorder | None:
        """The way out of level 2, if the authority ends at its border signal."""
        border = self.line.level_borders.get(stop.marker) if stop.marker else None
        leaves = border and border.leaves is Level.L2 and border.enters in LINESIDE_LEVELS
        return border if leaves else None

    def _level_changes(
        self, path: Path, start: float, stop: Stop, end: float
    ) -> Iterator[LevelChange]:
        for (leg, _, at), (onward, _, _) in pairwise(path.stretches(start)):
            level = onward.edge.level
            is_open = stop.exit or level not in LINESIDE_LEVELS
            if leg.edge.level is not level and at <= end and is_open:
                yield self._level_change(at, level)
        if self.profile.exit.announce_at_stop and (border := self._exit_after(stop)):
            yield self._level_change(stop.at + border.distance, border.enters)

    def _level_change(self, at: float, level: Level) -> LevelChange:
        options = self.profile.entry if level is Level.L2 else self.profile.exit
        system = self.line.nid_ntc if level is Level.NTC else None
        return LevelChange(at, (LevelChoice(level, system, options.acknowledgement),))

    def _links(self, path: Path, start: float, end: float) -> Iterator[Link]:
        options = self.profile.authority
        for at, group, nominal in path.groups():
            if start < at <= end:
                accuracy = max(group.accuracy, options.linking_accuracy)
                yield Link(at, group.nid, nominal, accuracy, options.linking_reaction)

    def _on_sight(
        self, path: Path, start: float, stop: Stop, roads: tuple[RoadArea, ...]
    ) -> Iterator[ModeArea]:
        areas = [self._on_sight_route(each, path) for each in stop.passages if each.on_sight]
        dark = (self._past_dark_signal(each) for each in stop.passages if each.is_dark)
        areas += (area for area in dark if area.end > start)
        areas += (
            ModeArea(road.start, road.end, acknowledgement=self.profile.on_sight.acknowledgement)
            for road in roads
            if self.picture.protection(road.crossing.name) is Protection.ON_SIGHT
        )
        return (a._replace(start=max(a.start, start), end=min(a.end, stop.at)) for a in areas)

    def _past_dark_signal(self, passage: Passage) -> ModeArea:
        end = passage.start + max(_to_first_joint(passage.route), 1)
        return ModeArea(passage.start, end, acknowledgement=self.profile.on_sight.acknowledgement)

    def _on_sight_route(self, passage: Passage, path: Path) -> ModeArea:
        """It reaches the end of its last section, which may be occupied beyond the marker."""
        route, options = passage.route, self.profile.on_sight
        to_joint = _to_first_joint(route) if options.begins == "joint" else 0
        further = to_joint if options.acknowledgement_from_marker else 0
        last = takewhile(
            lambda each: each[0].edge.section == route.sections[-1], path.stretches(passage.end)
        )
        return ModeArea(
            passage.start + to_joint,
            max([passage.end + route.exit.danger_point, *(end for _, _, end in last)]),
            acknowledgement=options.acknowledgement + further,
        )

    def _level_crossings(self, path: Path, start: float, stop: Stop) -> Iterator[RoadArea]:
        found = list(self.line.along(path, LevelCrossing, start, stop.at))
        if stop.marker and not stop.crossing and not self.for_neighbour:
            # The driver is shown that the authority waits for the barriers.
            waiting = self.line.treadle_crossings_after(stop.marker)
            found += ((stop.at + near, stop.at + far, each) for near, far, each in waiting)
        for begin, end, crossing in sorted(found, key=lambda each: each[0]):
            is_protected = self.picture.protection(crossing.name) is Protection.PROTECTED
            yield RoadArea(max(begin, start), end, crossing, is_protected)

    def _axle_loads(self, path: Path, start: float, end: float) -> Iterator[AxleLoadArea]:
        found = self.line.along(path, AxleLoadLimit, start, end)
        for begin, finish, limit in sorted(found, key=lambda each: each[0]):
            yield AxleLoadArea(max(begin, start), min(finish, end), limit.speeds)

    def _reversing(self, path: Path, start: float, end: float) -> Iterator[Reversing]:
        for begin, _, area in self.line.along(path, ReversingArea, start, end):
            if path.leg_at(begin).direction is area.facing:
                # All of it, wherever the authority ends: its far end is what distances count from.
                far_end = path.far_end_of(area.span, begin)
                yield Reversing(max(begin, start), far_end, area.distance, area.speed)


def _to_first_joint(route: Route) -> float:
    short = takewhile(lambda leg: leg.edge.section not in route.sections, route.legs)
    return sum(leg.length for leg in short)


def _supervised(path: Path, stop: Stop) -> float:
    """A danger point may not lie in a neighbour's area, of which this RBC knows nothing."""
    pairs = pairwise(path.stretches(stop.at - 0.001, stop.supervised))
    borders = (end for (leg, _, end), (onward, _, _) in pairs if leg.edge.area != onward.edge.area)
    return next(borders, stop.supervised)


def _traction_changes(path: Path, start: float, end: float) -> Iterator[TractionChange]:
    for (leg, _, at), (onward, _, _) in pairwise(path.stretches(start, end)):
        if onward.edge.traction and onward.edge.traction != leg.edge.traction:
            yield TractionChange(at, onward.edge.traction)
