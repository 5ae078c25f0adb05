"""Placing a train that has no position by the running number that traffic management holds."""

from collections.abc import Iterator

from ixl_adapter import BerthStatus, Element, RouteState
from rbc.core.procedures.procedure import Procedure
from rbc.track import BaliseGroup, Leg, Path

ANY_BERTH: Element = BerthStatus, ""


class RunningNumberCheck(Procedure):
    def berth(self) -> str | None:
        """The occupied section of ours on which traffic management has this train."""
        site, number = self._site, self._train.data.running_number
        site.traffic.watch(self._wake, [ANY_BERTH])
        for edge in (leg.edge for legs in site.line.tracks.values() for leg in legs):
            if edge.area == site.settings.name and not site.picture.section(edge.section).vacant:
                held = site.picture.running_number(edge.section)
                if number and held and held.lstrip("0") == number.lstrip("0"):
                    return edge.section
        return None

    def is_station_track(self, berth: str) -> bool:
        markers = (leg.marker for leg in self._site.line.legs if leg.edge.section == berth)
        return any(marker and marker.is_starting for marker in markers)

    def groups_from(self, berth: str) -> list[BaliseGroup]:
        """Those of the berth, and of a clear way out of it short of the next marker's own."""
        legs = [leg for leg in self._site.line.legs if leg.edge.section == berth]
        groups = [group for leg in legs for _, group in leg.groups]
        for leg in legs:
            groups += self._on_departure_from(leg)
        return list(dict.fromkeys(groups))

    def close(self) -> None:
        self._site.traffic.watch(self._wake, ())

    def _on_departure_from(self, leg: Leg) -> Iterator[BaliseGroup]:
        line, picture = self._site.line, self._site.picture
        for arrival in line.routes_over(leg):
            for route in line.routes_from(arrival.exit):
                is_set = picture.route(route.name).state is RouteState.LOCKED
                if is_set and picture.signal(route.entry.name).proceed:
                    path = Path((*arrival.legs[arrival.legs.index(leg) :], *route.legs))
                    limit = path.end - route.exit.window
                    yield from (group for at, group, _ in path.groups() if at < limit)

    def _wake(self) -> None:
        self._train.wake()
