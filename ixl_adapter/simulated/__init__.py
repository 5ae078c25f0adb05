"""A simulated interlocking: routes, point locking, sectional release and automatic setting."""

from ixl_adapter.layout import Layout, RoutePlan
from ixl_adapter.simulated.factory import FACTORY, SimulatedOptions, simulate
from ixl_adapter.simulated.interlocking import SimulatedInterlocking

__all__ = [
    "FACTORY",
    "Layout",
    "RoutePlan",
    "SimulatedInterlocking",
    "SimulatedOptions",
    "simulate",
]
