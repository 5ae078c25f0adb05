"""The signaller wants a route back. The RBC consents if no train can still enter it."""

from functools import partial

from handover import Outcome
from ixl_adapter import ReleaseConsent
from rbc.core.procedures.approach import approach_to
from rbc.core.site import Site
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
        found = approach_to([route], self._site)
        if isinstance(found, Outcome):
            self._answer(route, found)
        else:
            found.ask_to_stop(partial(self._answer, route), self._site.profile.shortening.offset)

    def _answer(self, route: Route, outcome: Outcome) -> None:
        granted = outcome is Outcome.CONFIRMED
        self._site.note("info", "route release", route=route.name, granted=granted)
        self._site.tell_interlocking(ReleaseConsent(route.name, granted))
