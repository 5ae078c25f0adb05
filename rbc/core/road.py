"""How far the interlocking lets a train go, and why no further. A pure function of its inputs."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import inf
from types import MappingProxyType
from typing import NamedTuple

from euroradio.language import Level
from ixl_adapter import (
    BlockDirection,
    BlockStatus,
    Element,
    LevelCrossingStatus,
    Picture,
    PointStatus,
    Protection,
    RouteState,
    RouteStatus,
    SectionStatus,
    SignalStatus,
)
from rbc.core.closures import Barrier, Closure
from rbc.core.stops import LINESIDE_LEVELS, LevelExit, Passage, Stop
from rbc.core.traffic import Traffic
from rbc.settings import Profile
from rbc.track import Block, Leg, LevelCrossing, Line, Marker, Overlap, Path, Route, Span

_SECTION_REACH = 10_000.0  # no detection section is longer


class Applicant(NamedTuple):
    """What the survey needs to know of a train. Distances are along its path."""

    engine: int
    path: Path
    start: float  # it has certainly come this far
    own_to: float  # it accounts for the occupation of sections that begin up to here
    holds_to: float = -inf  # the end of the authority that it has
    limit: float = inf  # no new authority may reach further
    blocks: int | None = None  # nor cover more markers
    may_reach_border: bool = True
    has_asked: bool = True  # for a longer authority, just now
    exit_speed: int | None = None  # that its authority has at the end of level 2
    barriers: Mapping[Marker, Barrier] = MappingProxyType({})
    closures: Sequence[Closure] = ()
    no_stopping: Sequence[Span] = ()  # over which it may have no On Sight route
    started_before: Marker | None = None  # where the On Sight of its start ends
    held_passages: Sequence[Passage] = ()
    approach: str | None = None  # the section before the border, while a neighbour has the train

    @property
    def at_border(self) -> bool:
        return self.approach is not None


@dataclass(slots=True)
class Road:
    path: Path
    stops: list[Stop] = field(default_factory=list)
    reason: str = ""
    obstruction: Stop | None = None  # where unsafe track begins inside a route
    wanted: tuple[str, ...] = ()  # routes, any of which would take the train further
    standing_in: str | None = None  # its section, if it lacks even a route to stand on
    horizon: float = inf  # more becomes possible once the limit has moved on by this much
    watched: list[Element] = field(default_factory=list)


def survey(
    line: Line, picture: Picture, traffic: Traffic, profile: Profile, applicant: Applicant
) -> Road:
    return _Survey(line, picture, traffic, profile, applicant).run()


def would_find_again(road: Road, before: Applicant, now: Applicant) -> bool:
    """Whether the same track gives the same road, as it does to a train that was just given it.

    What is asked of new track includes all that is asked of track that a train holds.
    """
    if now.holds_to == before.holds_to:
        return now == before
    end = road.stops[-1].at if road.stops else -inf
    is_extended = -inf < before.holds_to < now.holds_to == end
    return is_extended and before == now._replace(
        holds_to=before.holds_to, held_passages=before.held_passages, path=before.path
    )


class _Survey:
    def __init__(
        self, line: Line, picture: Picture, traffic: Traffic, profile: Profile, train: Applicant
    ) -> None:
        self._line = line
        self._picture = picture
        self._traffic = traffic
        self._on_sight, self._exit = profile.on_sight, profile.exit
        self._needs_overlap = profile.authority.needs_overlap
        self._train = train
        self._passages: tuple[Passage, ...] = ()
        self._behind = train.path.between(train.path.start, train.start)
        self._road = Road(self._behind)
        self._legs: list[Leg] = []  # beyond those of `_behind`
        self._at = self._behind.end

    def run(self) -> Road:
        first = self._behind.legs[-1]
        route = self._route_under(first)
        legs = route.legs[route.legs.index(first) :] if route else ()
        self._at -= first.length
        while route and self._follow(route, legs) and (route := self._route_from(route.exit)):
            legs = route.legs
        self._road.path = self._behind.followed_by(self._legs[1:])
        if self._road.stops and (marker := self._road.stops[-1].marker):
            for _, _, crossing in self._line.treadle_crossings_after(marker):
                self._road.watched.append((LevelCrossingStatus, crossing.name))
        return self._road

    def _route_under(self, leg: Leg) -> Route | None:
        routes = self._line.routes_over(leg)
        route = self._locked(routes)
        if not route and (ahead := self._train_to_wait_for(leg.edge.section)):
            self._road.reason = ahead
        elif not route:
            self._road.wanted = tuple(each.name for each in routes)
            self._road.standing_in = None if self._train.at_border else leg.edge.section
            self._road.reason = f"no route is locked over section {leg.edge.section}"
        elif self._train.at_border and self._picture.route(route.name).state is RouteState.LOCKED:
            return route if self._is_shadowed() or self._shows_proceed(route.entry) else None
        return route

    def _is_shadowed(self) -> bool:
        """The occupation that has closed the border signal is for the neighbour to look into."""
        section = self._train.approach
        if section is None or self._train.own_to < 0:
            return False
        self._road.watched.append((SectionStatus, section))
        return not self._picture.section(section).vacant

    def _train_to_wait_for(self, section: str) -> str | None:
        """A route that was locked for the rear train of two would be of use to neither."""
        self._road.watched.append((SectionStatus, section))
        return None if self._train.at_border else self._train_ahead_in(section)

    def _route_from(self, marker: Marker) -> Route | None:
        road, train = self._road, self._train
        routes = self._line.routes_from(marker)
        is_new = self._at >= train.holds_to
        is_on_sight = self._passages[-1].on_sight or (is_new and marker is train.started_before)
        must_see = is_on_sight and self._on_sight.leave == "in_window"
        if not routes:
            road.reason = f"no route leads on from {marker.name}"
        elif self._is_barred(marker, routes):
            road.reason = train.barriers[marker].reason
        elif must_see and not self._is_in_window(marker):
            road.reason = "the authority ends with its On Sight route"
        elif is_new and train.blocks is not None and len(road.stops) >= train.blocks:
            road.reason, road.horizon = "the authority has its most block sections", -inf
        elif not (route := self._locked(routes)):
            if self._is_within_limit(self._at + min(each.length for each in routes)):
                road.wanted = tuple(each.name for each in routes)
                road.reason = f"no route is locked from {marker.name}"
        elif is_new and self._picture.route(route.name).release_requested:
            road.reason = f"route {route.name} is being released"
        elif is_new and self._picture.signal(marker.name).stop_requested:
            road.watched.append((SignalStatus, marker.name))
            road.reason = f"signal {marker.name} is being put to stop"
        elif not is_new and self._is_entered_on_sight(route):
            return route
        elif self._shows_proceed(marker):
            is_kept = not (is_new or self._has_lost_its_proof(route))
            return route if is_kept or self._may_enter(route) else None
        elif self._picture.signal(marker.name).dark:
            road.reason = f"signal {marker.name} is dark, and waits for a request from its window"
            is_held = any(each.is_dark and each.route is route for each in train.held_passages)
            return route if is_held or self._is_asked_from_window(marker) else None
        elif objection := self._first_objection(route.legs):
            road.reason += f": {objection}"
        return None

    def _is_entered_on_sight(self, route: Route) -> bool:
        """Its signal goes back before the train reports, and detection cannot tell why."""
        status = self._picture.route(route.name)
        return status.on_sight and status.state is RouteState.IN_USE

    def _has_lost_its_proof(self, route: Route) -> bool:
        """It is an On Sight route now, and the train holds it in Full Supervision."""
        return self._picture.route(route.name).on_sight and any(
            each.route is route and not each.on_sight for each in self._train.held_passages
        )

    def _is_barred(self, marker: Marker, routes: Sequence[Route]) -> bool:
        if not (barrier := self._train.barriers.get(marker)):
            return False
        route = self._locked(routes) if barrier.yields_to_on_sight else None
        return not (route and self._picture.route(route.name).on_sight)

    def _may_enter(self, route: Route) -> bool:
        if not self._picture.route(route.name).on_sight:
            return True
        if any(map(Path(route.legs).project, self._train.no_stopping)):
            self._road.reason = f"On Sight route {route.name} has a non-stopping area"
            self._road.watched += ((SectionStatus, leg.edge.section) for leg in route.legs)
            return False
        if self._on_sight.enter == "at_once":
            return True
        self._road.reason = f"On Sight route {route.name} waits for a request from its window"
        return self._is_asked_from_window(route.entry)

    def _is_asked_from_window(self, marker: Marker) -> bool:
        return self._is_in_window(marker) and self._train.has_asked

    def _is_in_window(self, marker: Marker) -> bool:
        short_by = self._at - marker.window - self._train.start
        if short_by > 0:
            self._road.horizon = short_by
        return short_by <= 0

    def _follow(self, route: Route, legs: tuple[Leg, ...]) -> bool:
        """Run along a route, and say whether its exit marker was reached."""
        status = self._picture.route(route.name)
        ahead = route.length if legs is route.legs else sum(leg.length for leg in legs)
        start = self._at + ahead - route.length
        self._passages += (
            Passage(route, start, status.on_sight, self._picture.signal(route.entry.name).dark),
        )
        on_sight = status.on_sight or route.exit is self._train.started_before
        for leg in legs:
            previous = self._legs[-1] if self._legs else None
            if objection := self._objection(previous, leg, self._at, on_sight):
                return self._obstructed(self._at, objection)
            self._legs.append(leg)
            may_be_closed = self._train.closures or self._line.on(leg, LevelCrossing)
            if may_be_closed and (closure := min(self._closures_on(leg), default=None)):
                return self._obstructed(*closure)
            if leg.edge.level in LINESIDE_LEVELS and previous and previous.edge.level is Level.L2:
                self._reach_exit(route.entry, leg)
                return False
            self._at += leg.length
            if crossing := self._line.crossings.get(leg):
                self._reach_border(Stop(self._at, leg.marker, crossing, passages=self._passages))
                return False
        locked = route.overlap if status.overlap_locked else None
        is_needed = self._needs_overlap and not status.on_sight and start >= self._train.start
        if locked and is_needed and (objection := self._first_objection(locked.legs)):
            self._road.reason = f"the overlap of route {route.name} is not clear: {objection}"
            return False
        overlap = locked if self._is_clear(locked) else None
        return self._add(Stop(self._at, route.exit, overlap=overlap, passages=self._passages))

    def _obstructed(self, place: float, reason: str) -> bool:
        self._road.reason, self._road.obstruction = reason, Stop(place, passages=self._passages)
        return False

    def _closures_on(self, leg: Leg) -> Iterator[tuple[float, str]]:
        """Where each begins, of the places on the next leg that the train must not run into."""
        path, reached = Path([leg], self._at), self._train.start
        for span, reason in self._train.closures:
            if (found := path.project(span)) and found[1] > reached:
                yield found[0], reason
        for begin, _, crossing in self._line.along(path, LevelCrossing, reached, inf):
            self._road.watched.append((LevelCrossingStatus, crossing.name))
            if begin > reached and self._picture.protection(crossing.name) is Protection.OPEN:
                yield begin, f"level crossing {crossing.name} is open"

    def _reach_exit(self, marker: Marker, beyond: Leg) -> None:
        road, options, signal = self._road, self._exit, self._picture.signal(marker.name)
        # The train puts the signal back itself, and keeps the aspect that it was given.
        aspects = signal.speed, None if signal.proceed else self._train.exit_speed
        speed = min(each for each in (beyond.edge.speed, *aspects) if each is not None)
        reach = max(options.restriction_reach, options.slow_restriction_reach)
        in_sight = Path([beyond]).covering(0, reach, self._picture.lie).sections(0, reach)
        road.watched += [(SignalStatus, marker.name), *((SectionStatus, name) for name in in_sight)]
        road.reason = "level 2 ends"
        at = self._at + min(options.offset, beyond.length)
        self._add(Stop(at, exit=LevelExit(self._at, max(speed, 0)), passages=self._passages))

    def _reach_border(self, stop: Stop) -> None:
        assert stop.crossing
        self._legs.append(stop.crossing.beyond)
        self._road.watched.append((SectionStatus, stop.crossing.beyond.edge.section))
        self._road.reason = f"the area ends at {stop}"
        if self._train.may_reach_border and stop.marker not in self._train.barriers:
            self._add(stop)
        elif stop.marker:
            self._add(replace(stop, crossing=None))

    def _add(self, stop: Stop) -> bool:
        if stop.at > self._train.holds_to and not self._is_within_limit(stop.supervised):
            return False
        self._road.stops.append(stop)
        return True

    def _is_within_limit(self, place: float) -> bool:
        if place > self._train.limit:
            self._road.reason = "the authority has its greatest length"
            self._road.horizon = place - self._train.limit
        return place <= self._train.limit

    def _locked(self, routes: Sequence[Route]) -> Route | None:
        self._road.watched += [(RouteStatus, route.name) for route in routes]
        for route in routes:
            status = self._picture.route(route.name)
            if status.state is not RouteState.FREE and status.train in (None, self._train.engine):
                return route
        return None

    def _shows_proceed(self, marker: Marker) -> bool:
        self._road.watched.append((SignalStatus, marker.name))
        proceed = self._picture.signal(marker.name).proceed
        if not proceed:
            self._road.reason = f"signal {marker.name} is at stop"
        return proceed

    def _first_objection(self, legs: Sequence[Leg]) -> str | None:
        """Of track that the train has not reached."""
        pairs = pairwise((self._legs[-1], *legs))
        objections = (self._objection(before, leg, inf, False) for before, leg in pairs)
        return next(filter(None, objections), None)

    def _is_clear(self, overlap: Overlap | None) -> bool:
        if not overlap or any(leg.edge.area != self._legs[-1].edge.area for leg in overlap.legs):
            return False
        return not self._first_objection(overlap.legs)

    def _objection(self, before: Leg | None, leg: Leg, at: float, on_sight: bool) -> str | None:
        """Why a train may not run from one leg on to the next."""
        way = before.exit_to(leg) if before else None
        if way and way.points:
            self._road.watched.append((PointStatus, way.points))
            lie = self._picture.lie(way.points)
            if lie is not way.lie:
                return f"points {way.points} " + (f"lie {lie}" if lie else "are not detected")
        for block in self._line.on(leg, Block):
            self._road.watched.append((BlockStatus, block.name))
            if self._picture.block_direction(block.name) is not BlockDirection(leg.direction):
                return f"block {block.name} is not set this way"
        section = leg.edge.section
        if before and before.edge.section == section:
            return None
        self._road.watched.append((SectionStatus, section))
        status = self._picture.section(section)
        engine = self._train.engine
        if status.out_of_service:
            return f"section {section} is out of service"
        if self._is_own_occupation(status, at):
            return None if on_sight else self._train_ahead_in(section)
        if others := self._traffic.claimants(section, but_for=engine):
            return f"section {section} is in the authority of engine {others[0]}"
        if on_sight and "trains" in self._on_sight.avoids:
            for other, _ in self._traffic.others_in(section, engine):
                return f"engine {other} is in section {section}"
        return None if status.vacant or on_sight else f"section {section} is occupied"

    def _is_own_occupation(self, status: SectionStatus, at: float) -> bool:
        """Within its confidence interval, a train accounts only for what nothing else explains."""
        train = self._train
        unexplained = not status.vacant and status.occupant is None
        within_reach = at <= train.own_to and (at <= train.start or unexplained)
        return within_reach or status.occupant == train.engine

    def _train_ahead_in(self, section: str) -> str | None:
        """Detection cannot tell a train from another in its own section. Their reports can."""
        train = self._train
        for other, extent in self._traffic.others_in(section, train.engine):
            ahead = train.path.covering(
                train.start, train.start + _SECTION_REACH, self._picture.lie
            )
            ends = [end for span in extent for end in ahead.project(span) or ()]
            # One that merely draws level must not stop a train that is already authorised.
            nearest = min if train.holds_to > -inf else max
            if ends and nearest(ends) >= train.start:
                return f"engine {other} is ahead in section {section}"
        return None
