"""Names that the line does not have. Each is logged once, and left out."""

from collections.abc import Callable, Collection
from dataclasses import replace

from ixl_adapter.indications import (
    BerthStatus,
    BlockStatus,
    HotBoxStatus,
    Indication,
    LevelCrossingStatus,
    PointStatus,
    RouteStatus,
    SectionStatus,
    SignalStatus,
    Update,
)
from ixl_adapter.interface import Adapter, Log
from ixl_adapter.layout import Layout
from ixl_adapter.requests import (
    EntryConsent,
    ReleaseConsent,
    Request,
    RouteRequest,
    SignalHold,
    StopConsent,
    TrainReport,
)

_MOST_LOGGED = 10_000
_LONGEST_LOGGED = 100


class Once:
    """A warning for each different name, up to a limit that a peer cannot push."""

    def __init__(self, log: Log, event: str) -> None:
        self._log = log
        self._event = event
        self._logged: set[tuple[str, str]] = set()

    def __call__(self, kind: str, name: str) -> None:
        name = name[:_LONGEST_LOGGED]
        if (kind, name) not in self._logged and len(self._logged) < _MOST_LOGGED:
            self._logged.add((kind, name))
            self._log.warning(self._event, kind=kind, name=name)


class Sieve:
    def __init__(self, layout: Layout, log: Log) -> None:
        ends = {marker for plan in layout.routes for marker in (plan.entry, plan.exit)}
        crossings = {name for plan in layout.routes for name in plan.level_crossings}
        self._names: dict[type[Indication], tuple[str, Collection[str]]] = {
            RouteStatus: ("route", {plan.name for plan in layout.routes}),
            PointStatus: ("points", layout.points),
            SectionStatus: ("section", set(layout.sections)),
            SignalStatus: ("signal", ends.union(layout.markers)),
            HotBoxStatus: ("hot-box detector", set(layout.hot_box_detectors)),
            BlockStatus: ("block", {name for plan in layout.routes for name in plan.blocks}),
            LevelCrossingStatus: ("level crossing", crossings.union(layout.treadles)),
            BerthStatus: ("section", set(layout.sections)),
        }
        self._warn = Once(log, "unknown element")

    def update(self, update: Update) -> Update:
        known = (each for each in update.indications if self._knows(type(each), each.name))
        return Update(tuple(known), update.complete)

    def request(self, request: Request) -> Request | None:
        match request:
            case RouteRequest(routes=routes):
                return replace(request, routes=self._known(RouteStatus, routes))
            case TrainReport(sections=sections):
                return replace(request, sections=self._known(SectionStatus, sections))
            case ReleaseConsent(route=route) if not self._knows(RouteStatus, route):
                return None
            case StopConsent() | EntryConsent() | SignalHold():
                return request if self._knows(SignalStatus, request.marker) else None
        return request

    def _known(self, kind: type[Indication], names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(name for name in names if self._knows(kind, name))

    def _knows(self, kind: type[Indication], name: str) -> bool:
        word, names = self._names[kind]
        if name not in names:
            self._warn(word, name)
        return name in names


class KnownOnly:
    """An adapter that reports only the elements of a layout."""

    def __init__(self, adapter: Adapter, layout: Layout, log: Log) -> None:
        self._adapter = adapter
        self._sieve = Sieve(layout, log)

    def start(self, report: Callable[[Update], None]) -> None:
        self._adapter.start(lambda update: report(self._sieve.update(update)))

    def submit(self, request: Request) -> None:
        self._adapter.submit(request)

    def close(self) -> None:
        self._adapter.close()
