"""Finding the train that must be asked before a signal can be put to stop."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from handover import Outcome
from rbc.core.site import Site
from rbc.core.train import Train
from rbc.track import Route


class Approach(NamedTuple):
    train: Train
    marker: float  # on its path

    def ask_to_stop(self, answered: Callable[[Outcome], None], offset: float = 0) -> None:
        shortening = self.train.shortening
        self.train.guarded(lambda: shortening.ask_to_stop_at(self.marker, answered, offset))


def approach_to(routes: Sequence[Route], site: Site) -> Approach | Outcome:
    """The train that could still enter a marker's routes or, with none to ask, the answer."""
    legs = [leg for route in routes for leg in route.legs]
    legs += (way.leg for route in routes for way in route.legs[0].reverse.exits)
    own = (leg.edge.section for leg in legs if leg.edge.area == site.settings.name)
    engines = {engine for name in own for engine in site.traffic.claimants(name)}
    firsts, entries = [route.legs[0] for route in routes], [route.entry for route in routes]
    for train in (site.trains[engine] for engine in sorted(engines)):
        if held := train.planner.held:
            for leg, begin, _ in held.path.stretches(end=held.stop.at):
                if leg in firsts:
                    return Approach(train, begin)
            if train.is_supervised and train.planner.was_cut_back and held.stop.marker in entries:
                return Approach(train, held.stop.at)
        if train.authority.awaits_train or train.accepting.awaits_neighbour:
            return Outcome.NO_ANSWER  # it may still hold a longer authority
    return Outcome.CONFIRMED
