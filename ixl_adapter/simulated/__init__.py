"""A simulated interlocking: routes, point locking, sectional release and automatic setting."""

from ixl_adapter.simulated.interlocking import SimulatedInterlocking
from ixl_adapter.simulated.layout import Layout, RoutePlan

__all__ = ["Layout", "RoutePlan", "SimulatedInterlocking"]
