"""The interface between an RBC and its interlocking, and a simulated interlocking behind it."""

from ixl_adapter.indications import (
    HotBox,
    HotBoxStatus,
    Indication,
    Lie,
    PointStatus,
    RouteState,
    RouteStatus,
    SectionStatus,
    SignalStatus,
    Update,
)
from ixl_adapter.interface import Adapter, InterlockingError
from ixl_adapter.picture import Element, Picture
from ixl_adapter.requests import ReleaseConsent, Request, RouteRequest, TrainGone, TrainReport

__all__ = [
    "Adapter",
    "Element",
    "HotBox",
    "HotBoxStatus",
    "Indication",
    "InterlockingError",
    "Lie",
    "Picture",
    "PointStatus",
    "ReleaseConsent",
    "Request",
    "RouteRequest",
    "RouteState",
    "RouteStatus",
    "SectionStatus",
    "SignalStatus",
    "TrainGone",
    "TrainReport",
    "Update",
]
