"""The adapter `simulated`: an interlocking of the RBC's own, in its process."""

import asyncio
from collections.abc import Mapping, Sequence
from typing import Annotated

from pydantic import Field

from ixl_adapter.interface import Adapter
from ixl_adapter.layout import Layout
from ixl_adapter.plugins import AdapterContext, AdapterFactory, AdapterOptions
from ixl_adapter.simulated.interlocking import After, SimulatedInterlocking


class SimulatedOptions(AdapterOptions):
    automatic_routes: bool = True
    """Whether a simulated interlocking sets the routes that an RBC asks for."""
    train_describer: bool = True
    """Whether it names the train that occupies a section."""
    approach_locking: Annotated[float, Field(ge=0)] = 60
    """Seconds for which a cancelled route keeps its track and points."""
    permissive_blocks: bool = False
    """Whether a route in a block, with no points, is On Sight by itself while it is not clear."""
    orphan_timeout: Annotated[float, Field(ge=0)] = 60
    """Seconds for which `rbc ixl` keeps a train that a restarted RBC has not reported again."""


def simulate(
    options: SimulatedOptions,
    layout: Layout,
    itineraries: Mapping[int, Sequence[str]],
    after: After,
) -> SimulatedInterlocking:
    interlocking = SimulatedInterlocking(
        layout,
        after,
        automatic_routes=options.automatic_routes,
        train_describer=options.train_describer,
        approach_locking=options.approach_locking,
        permissive_blocks=options.permissive_blocks,
    )
    for train, routes in itineraries.items():
        interlocking.plan(train, routes)
    return interlocking


def _create(options: SimulatedOptions, context: AdapterContext) -> Adapter:
    after = asyncio.get_running_loop().call_later
    return simulate(options, context.layout, context.itineraries, after).adapter()


FACTORY = AdapterFactory(SimulatedOptions, _create)
