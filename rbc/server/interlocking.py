"""The interlocking that a lab file asks for."""

from collections.abc import Callable, Sequence
from functools import partial

import structlog

from euroradio import Network
from ixl_adapter import Adapter, AdapterContext, AdapterError, BlockDirection, Layout, RoutePlan
from ixl_adapter.simulated import SimulatedInterlocking, simulate
from ixl_adapter.wire import Hub
from rbc.config import LabConfig
from rbc.server.throttle import ThrottledLog
from rbc.track import Block, LevelCrossing, Line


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
            {
                block.name: BlockDirection(leg.direction)
                for leg in route.legs
                for block in line.on(leg, Block)
            },
            [each.name for leg in route.legs for each in line.on(leg, LevelCrossing)],
        )
        for route in line.routes.values()
    ]
    crossings = line.named(LevelCrossing).values()
    treadles = {each.name: each.treadle for each in crossings if each.treadle}
    return Layout(
        line.sections,
        line.points,
        routes,
        list(line.detectors),
        list(line.markers),
        treadles=treadles,
    )


def open_adapter(lab: LabConfig, rbc: str) -> Adapter:
    """The adapter that the lab file names for an RBC. Raises AdapterError."""
    config = lab.rbcs[rbc].interlocking
    context = AdapterContext(
        rbc=rbc,
        layout=layout_of(lab.line),
        log=structlog.get_logger().bind(rbc=rbc),
        itineraries=_itineraries(lab),
    )
    try:
        return config.factory.open(config.options, context)
    except AdapterError as error:
        raise AdapterError(f"RBC {rbc}: {error}") from error


def simulated_interlocking(
    lab: LabConfig, network: Network, rbc: str | None = None
) -> SimulatedInterlocking:
    """With the options of one RBC, or else of the lab. It knows the itineraries of its trains."""
    options = lab.rbcs[rbc].interlocking.simulated if rbc else lab.interlocking
    return simulate(options, layout_of(lab.line), _itineraries(lab), partial(_after, network))


def simulated_hub(lab: LabConfig, network: Network, rbc: str) -> Hub:
    """An RBC's simulated interlocking, to be served to it and to any other of the lab."""
    return Hub(
        simulated_interlocking(lab, network, rbc).adapter,
        layout_of(lab.line),
        list(lab.rbcs),
        partial(_after, network),
        ThrottledLog(network, structlog.get_logger().bind(interlocking=rbc), lab.limits.log_lines),
        orphan_timeout=lab.rbcs[rbc].interlocking.simulated.orphan_timeout,
    )


def _after(network: Network, seconds: float, action: Callable[[], None]) -> None:
    network.call_at(network.now() + seconds, action)


def _itineraries(lab: LabConfig) -> dict[int, Sequence[str]]:
    journeys = lab.journeys.values()
    return {each.train.engine: each.routes for each in journeys if each.routes is not None}
