"""The signaller wants a route back. The RBC consents if no train can still enter it."""

from handover import Outcome
from ixl_adapter import ReleaseConsent
from rbc.core.site import Site
from rbc.core.train import Train
from rbc.track import Route


class RouteRelease:
    def __init__(self, site: Site) -> None:
        self._site = site
        self._asked: set[str] = set()

    def route_changed(self, name: str) -> None:
        site, route = self._site, self._site.line.routes.get(name)
        if not route or not site.picture.route(name).release_requested:
            self._asked.discard(name)
        elif name not in self._asked and route.legs[0].edge.area == site.settings.name:
            self._asked.add(name)
            site.tasks.append(lambda: self._ask(route))

    def _ask(self, route: Route) -> None:
        site = self._site
        own = (leg.edge.section for leg in route.legs if leg.edge.area == site.settings.name)
        engines = {engine for name in own for engine in site.traffic.claimants(name)}
        for train in (site.trains[engine] for engine in sorted(engines)):
            held = train.planner.held
            stretches = held.path.stretches(end=held.stop.at) if held else ()
            entry = next((begin for leg, begin, _ in stretches if leg is route.legs[0]), None)
            if entry is not None:
                self._propose(train, entry, route)
                return
            if train.authority.awaits_train or train.accepting.awaits_neighbour:
                self._answer(route, Outcome.NO_ANSWER)  # it may still hold a longer authority
                return
        self._answer(route, Outcome.CONFIRMED)

    def _propose(self, train: Train, entry: float, route: Route) -> None:
        def answered(outcome: Outcome) -> None:
            self._answer(route, outcome)

        if not train.is_supervised:
            train.accepting.propose_shortening(entry, answered)
        elif grant := train.planner.grant_ending_at(entry):
            train.shortening.propose(grant, answered)
        else:
            answered(Outcome.REFUSED)

    def _answer(self, route: Route, outcome: Outcome) -> None:
        granted = outcome is Outcome.CONFIRMED
        self._site.note("info", "route release", route=route.name, granted=granted)
        self._site.tell_interlocking(ReleaseConsent(route.name, granted))
