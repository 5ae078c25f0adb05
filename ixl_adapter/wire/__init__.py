"""What adapters share that reach their interlocking over a network."""

from ixl_adapter.wire.codec import INDICATIONS, REQUESTS, Codec
from ixl_adapter.wire.frames import PROTOCOL, ProtocolError
from ixl_adapter.wire.hub import Hub
from ixl_adapter.wire.standing import StandingRequests

__all__ = [
    "INDICATIONS",
    "PROTOCOL",
    "REQUESTS",
    "Codec",
    "Hub",
    "ProtocolError",
    "StandingRequests",
]
