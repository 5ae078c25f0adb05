"""Automatic route setting: which route each train that asks should get."""

from collections.abc import Iterator, Mapping, Sequence

from ixl_adapter.layout import RoutePlan
from ixl_adapter.requests import RouteRequest
from ixl_adapter.simulated.locking import Lock, Locking


class RouteSetting:
    def __init__(self, plans: Mapping[str, RoutePlan], locking: Locking) -> None:
        self.manual: set[str] = set()  # entry markers that the signaller has taken over
        self._plans = plans
        self._locking = locking
        self._requests: dict[tuple[object, int], RouteRequest] = {}
        self._itineraries: dict[int, Sequence[str]] = {}

    def plan(self, train: int, routes: Sequence[str]) -> None:
        self._itineraries[train] = routes

    def request(self, source: object, request: RouteRequest) -> None:
        self._requests.pop((source, request.train), None)
        if request.routes:
            self._requests[source, request.train] = request

    def due(self) -> Iterator[Lock]:
        """The routes to set now, oldest request first. Set each before taking the next."""
        for key, request in list(self._requests.items()):
            lock = self._wanted(request)
            if lock and not any(self._locking.objections(lock)):
                del self._requests[key]
                yield lock

    def _wanted(self, request: RouteRequest) -> Lock | None:
        # A train waits for its own route. It is not sent wherever the track happens to be free.
        itinerary = self._itineraries.get(request.train, ())
        offered = [self._plans[name] for name in request.routes if name in self._plans]
        plan = min(offered, key=lambda plan: plan.name not in itinerary, default=None)
        if not plan or plan.entry in self.manual:
            return None
        if itinerary and plan.entry == self._plans[itinerary[-1]].exit and not request.standing_in:
            return None
        if request.standing_in in plan.sections:
            first = plan.sections.index(request.standing_in)
            return Lock(plan, request.train, plan.sections[first:], entered=True)
        return Lock(plan, request.train, plan.sections)
