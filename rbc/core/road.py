"""How far the interlocking lets a train go, and why no further. A pure function of its inputs."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from math import inf

from ixl_adapter import (
    Element,
    Picture,
    PointStatus,
    RouteState,
    RouteStatus,
    SectionStatus,
    SignalStatus,
)
from rbc.core.traffic import Traffic
from rbc.track import Crossing, Leg, Line, Marker, Overlap, Path, Route

_SECTION_REACH = 10_000.0  # no detection section is longer


@dataclass(frozen=True, slots=True, kw_only=True)
class Applicant:
    """What the survey needs to know of a train. Distances are along its path."""

    engine: int
    path: Path
    start: float  # it has certainly come this far
    own_to: float  # it accounts for the occupation of sections that begin up to here
    holds_to: float = -inf  # the end of the authority that it has
    limit: float = inf  # no new authority may reach further
    blocks: int | None = None  # nor cover more markers
    may_reach_border: bool = True
    stop_at: Marker | None = None
    approach: str | None = None  # the section before the border, while a neighbour has the train

    @property
    def at_border(self) -> bool:
        return self.approach is not None


@dataclass(frozen=True, slots=True)
class Stop:
    """A place where an authority can end."""

    at: float
    marker: Marker | None = None
    crossing: Crossing | None = None
    overlap: Overlap | None = None
    on_sight_from: float | None = None

    @property
    def supervised(self) -> float:
        if self.overlap:
            return self.at + self.overlap.length
        return self.at + (self.marker.danger_point if self.marker and not self.crossing else 0)

    def __str__(self) -> str:
        if self.crossing:
            return f"the border with {self.crossing.enters}"
        return f"marker {self.marker.name}" if self.marker else "an obstruction"


@dataclass(slots=True)
class Road:
    path: Path
    stops: list[Stop] = field(default_factory=list)
    reason: str = ""
    obstruction: float | None = None  # where unsafe track begins inside a route
    wanted: tuple[str, ...] = ()  # routes, any of which would take the train further
    standing_in: str | None = None  # its section, if it lacks even a route to stand on
    horizon: float = inf  # more becomes possible once the limit has moved on by this much
    watched: list[Element] = field(default_factory=list)


def survey(line: Line, picture: Picture, traffic: Traffic, applicant: Applicant) -> Road:
    return _Survey(line, picture, traffic, applicant).run()


class _Survey:
    def __init__(self, line: Line, picture: Picture, traffic: Traffic, train: Applicant) -> None:
        self._line = line
        self._picture = picture
        self._traffic = traffic
        self._train = train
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
        if not routes:
            road.reason = f"no route leads on from {marker.name}"
        elif marker is train.stop_at:
            road.reason = f"a hot-box alarm stops the train at {marker.name}"
        elif road.stops[-1].on_sight_from is not None:
            road.reason = "the authority ends with its On Sight route"
        elif is_new and train.blocks is not None and len(road.stops) >= train.blocks:
            road.reason, road.horizon = "the authority has its most block sections", -inf
        elif not (route := self._locked(routes)):
            if self._is_within_limit(self._at + min(each.length for each in routes)):
                road.wanted = tuple(each.name for each in routes)
                road.reason = f"no route is locked from {marker.name}"
        elif is_new and self._picture.route(route.name).release_requested:
            road.reason = f"route {route.name} is being released"
        elif self._shows_proceed(marker):
            return route
        elif objection := self._first_objection(route.legs):
            road.reason += f": {objection}"
        return None

    def _follow(self, route: Route, legs: tuple[Leg, ...]) -> bool:
        """Run along a route, and say whether its exit marker was reached."""
        status = self._picture.route(route.name)
        on_sight_from = None
        if status.on_sight:
            on_sight_from = self._at + sum(leg.length for leg in legs) - route.length
        for leg in legs:
            previous = self._legs[-1] if self._legs else None
            if objection := self._objection(previous, leg, self._at, status.on_sight):
                self._road.reason, self._road.obstruction = objection, self._at
                return False
            self._legs.append(leg)
            self._at += leg.length
            if crossing := self._line.crossings.get(leg):
                self._reach_border(Stop(self._at, leg.marker, crossing, None, on_sight_from))
                return False
        overlap = route.overlap if status.overlap_locked and self._is_clear(route.overlap) else None
        return self._add(Stop(self._at, route.exit, None, overlap, on_sight_from))

    def _reach_border(self, stop: Stop) -> None:
        assert stop.crossing
        self._legs.append(stop.crossing.beyond)
        self._road.watched.append((SectionStatus, stop.crossing.beyond.edge.section))
        self._road.reason = f"the area ends at {stop}"
        if self._train.may_reach_border and (
            not stop.marker or stop.marker is not self._train.stop_at
        ):
            self._add(stop)
        elif stop.marker:
            self._add(Stop(stop.at, stop.marker, on_sight_from=stop.on_sight_from))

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
        self._road.watched += ((RouteStatus, route.name) for route in routes)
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
        section = leg.edge.section
        if before and before.edge.section == section:
            return None
        self._road.watched.append((SectionStatus, section))
        status = self._picture.section(section)
        engine = self._train.engine
        if status.out_of_service:
            return f"section {section} is out of service"
        if self._is_own_occupation(status, at):
            return self._train_ahead_in(section)
        if others := self._traffic.claimants(section, but_for=engine):
            return f"section {section} is in the authority of engine {others[0]}"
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
