"""The interlocking that a lab file asks for."""

from euroradio import Network
from ixl_adapter.simulated import Layout, RoutePlan, SimulatedInterlocking
from rbc.config import LabConfig
from rbc.track import Line


def layout_of(line: Line) -> Layout:
    routes = [
        RoutePlan(
            route.name,
            route.entry.name,
            route.exit.name,
            route.sections,
            route.points,
            route.overlap.sections if route.overlap else (),
            route.overlap.points if route.overlap else {},
        )
        for route in line.routes.values()
    ]
    return Layout(line.sections, line.points, routes, list(line.detectors))


def simulated_interlocking(lab: LabConfig, network: Network) -> SimulatedInterlocking:
    """It knows the itineraries of the lab's trains, wherever those are simulated."""
    interlocking = SimulatedInterlocking(
        layout_of(lab.line),
        lambda seconds, action: network.call_at(network.now() + seconds, action),
        automatic_routes=lab.interlocking.automatic_routes,
        train_describer=lab.interlocking.train_describer,
        approach_locking=lab.interlocking.approach_locking,
    )
    for journey in lab.journeys.values():
        if journey.routes is not None:
            interlocking.plan(journey.train.engine, journey.routes)
    return interlocking
