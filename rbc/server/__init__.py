"""The shell around the core: listeners, neighbour links, timers and logs."""

from rbc.server.directory import Endpoint
from rbc.server.node import ListenError, RbcNode
from rbc.server.state import StateError
from rbc.server.storage import Storage
from rbc.server.tap import Tap, Transmission

__all__ = ["Endpoint", "ListenError", "RbcNode", "StateError", "Storage", "Tap", "Transmission"]
