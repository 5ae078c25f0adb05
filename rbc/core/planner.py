"""Keeps track of what one train could be given, and of what that depends on."""

from __future__ import annotations

from collections.abc import Callable
from math import inf
from typing import TYPE_CHECKING, NamedTuple

from ixl_adapter import RouteRequest
from rbc.core.authority import Authority
from rbc.core.description import Describer, LatestDescription, path_to
from rbc.core.road import Applicant, Road, survey, would_find_again
from rbc.core.stops import Stop
from rbc.core.view import Role
from rbc.track import Path

if TYPE_CHECKING:
    from rbc.core.train import Train


class Grant(NamedTuple):
    authority: Authority
    stop: Stop  # where it ends in this RBC's area
    path: Path


Fit = Callable[[int, Authority], Authority | None]
"""Given an authority of so many block sections, returns it as it can be used, or None."""


class Planner:
    def __init__(self, train: Train) -> None:
        self.held: Grant | None = None
        """What the train has been given: by radio, or as route information for a neighbour."""
        self.stale = True
        self.reason = "the train has not asked for one"
        self.awaits_routes = False
        """A request has just gone to the interlocking, which may answer in this same instant."""
        self.was_cut_back = False
        """It has lost track unasked, so it may be unable to stop where its authority now ends."""
        self._train = train
        self._site = train.site
        self._road: Road | None = None
        self._request = RouteRequest(train.engine, ())
        self._look_again_at = inf
        self._surroundings: object = None
        self._withdrawn: tuple[str, ...] = ()
        self._surveyed_for: Applicant | None = None  # until anything else has changed
        self._description = LatestDescription()
        self._moment = train.timer(self._plan_again)

    def invalidate(self) -> None:
        self._surveyed_for = None
        self._plan_again()

    def _plan_again(self) -> None:
        self.stale = True
        self._train.wake()

    def train_moved(self) -> None:
        """Most position reports change nothing."""
        path, at = self._train.locator.path, self._train.locator.position
        if not (path and at and self.held):
            self.invalidate()
            return
        surroundings = at.lrbg, path.leg_at(at.min_front)
        if surroundings != self._surroundings or at.front >= self._look_again_at:
            self._surroundings = surroundings
            self.invalidate()

    def stands_until(self) -> float:
        """How far the train's front can run on its present leg before it must be planned anew."""
        path, at = self._train.locator.path, self._train.locator.position
        is_current = path and at and self._surroundings == (at.lrbg, path.leg_at(at.min_front))
        return self._look_again_at if is_current else -inf

    def plan(self, *, limit: float, blocks: int | None, fit: Fit) -> Grant | None:
        """The longest authority that the interlocking allows and that fits."""
        train = self._train
        applicant = self._applicant(limit, blocks)
        if not applicant:
            self.rest("the train is not in this RBC's area")
            return None
        road = self._survey(applicant)
        self.reason = road.reason
        self._look_again_at = (at.front if (at := train.locator.position) else 0) + road.horizon
        self._ask(RouteRequest(train.engine, road.wanted, road.standing_in))
        stops = road.stops
        if not stops and self.held and not applicant.at_border and road.obstruction:
            stops = [road.obstruction] if road.obstruction.at > applicant.start else []
        for count, stop in reversed(list(enumerate(stops, 1))):
            grant = self._grant(road, stop)
            if authority := fit(count, grant.authority):
                return Grant(authority, grant.stop, grant.path)
            self.reason = f"the track description up to {stop} would be too long"
            self._look_again_at = -inf
        return None

    def grant_ending_at(self, place: float) -> Grant | None:
        """A shorter authority from the latest plan."""
        road = self._road
        stop = next((stop for stop in road.stops if stop.at == place), None) if road else None
        return self._grant(road, stop) if road and stop else None

    def hold(self, grant: Grant | None) -> None:
        """Record what the train has. Track that it loses stays its own until `confirm`."""
        before, self.held = self.held, grant
        if not (grant and before) or grant.stop.at != before.stop.at:
            self.was_cut_back = bool(grant and before and grant.stop.at < before.stop.at)
        if not grant:
            self._withdrawn = ()
        elif before and grant.stop.at < before.stop.at:
            self._withdrawn += before.path.sections(grant.stop.at, before.stop.at)
        if grant and self._train.occupation.front < grant.path.end:
            self._train.locator.path = grant.path
        self._claim()

    def confirm(self) -> None:
        self._withdrawn = ()
        self._claim()

    def rest(self, reason: str) -> None:
        """The train can have no authority for now, whatever the interlocking does."""
        self.reason = reason
        self._road = None
        self._site.traffic.watch(self.invalidate, ())
        self._ask(RouteRequest(self._train.engine, ()))

    def _survey(self, applicant: Applicant) -> Road:
        site, before, road = self._site, self._surveyed_for, self._road
        self._surveyed_for = applicant
        if before and road and would_find_again(road, before, applicant):
            return road
        road = self._road = survey(site.line, site.picture, site.traffic, site.profile, applicant)
        site.traffic.watch(self.invalidate, road.watched)
        return road

    def _claim(self) -> None:
        held, front = self.held, self._train.occupation.front
        ahead = held.path.sections(front, held.stop.at) if held and front < held.stop.at else ()
        surveyed_for = self._surveyed_for
        self._site.traffic.claim(self._train.engine, (*ahead, *self._withdrawn))
        self._surveyed_for = surveyed_for  # a survey looks at the claims of other trains only

    def _ask(self, request: RouteRequest) -> None:
        is_new = request != self._request and bool(request.routes or self._request.routes)
        self.awaits_routes = is_new and bool(request.routes)
        if is_new:
            self._request = request
            self._site.tell_interlocking(request)
        if self.awaits_routes:
            self._moment.start(0)

    def _applicant(self, limit: float, blocks: int | None) -> Applicant | None:
        train = self._train
        path, at = train.locator.path, train.locator.position
        crossing = train.accepting.crossing
        approaching = crossing is not None
        if not path or not (at or approaching):
            return None
        start = own_to = train.occupation.front
        if at and not approaching:
            # A train astride a border is ours from where our area begins.
            under = path.stretches(start, max(at.max_front, start) + 0.001)
            ours = [begin for leg, begin, _ in under if leg.edge.area == self._site.settings.name]
            if not ours:
                return None
            start = max(start, ours[0])
            own_to = start if self.held else max(start, at.max_front)
        avoids_areas = "no_stopping" in self._site.profile.on_sight.avoids
        started_in = train.first_authority.on_sight_over
        return Applicant(
            engine=train.engine,
            path=path,
            start=max(start, 0) if approaching else start,
            own_to=own_to,
            holds_to=self.held.stop.at if self.held else -inf,
            limit=limit,
            blocks=blocks,
            may_reach_border=train.handing_over.is_possible,
            approach=crossing.before.edge.section if crossing else None,
            has_asked=train.extension.is_asked or not self.held or approaching,
            exit_speed=way_out.speed if self.held and (way_out := self.held.stop.exit) else None,
            barriers=train.hot_box.barriers() | self._site.closures.barriers(),
            closures=(*self._site.closures.spans(), *train.data_exchange.closures),
            no_stopping=self._site.restrictions.no_stopping() if avoids_areas else (),
            started_before=started_in.route.exit if self.held and started_in else None,
            held_passages=self.held.stop.passages if self.held else (),
        )

    def _grant(self, road: Road, stop: Stop) -> Grant:
        train, site = self._train, self._site
        stop = train.overlap.applied_to(stop)
        path = path_to(stop, road.path)
        for_neighbour = train.role is Role.APPROACHING
        describer = Describer(
            site.line,
            site.picture,
            site.restrictions,
            site.profile,
            train.accepting.version,
            for_neighbour,
        )
        start = 0 if for_neighbour else path.start
        grant = Grant(self._description.of(describer, path, start, stop), stop, path)
        grant = train.hot_box.amend(grant, start)
        return train.shortening.amend(train.first_authority.amend(grant))
