"""The operator's lasting settings: stored before they are obeyed, and restored at a start."""

from rbc.server.state.keeper import Keeper
from rbc.server.state.store import StateError, Store

__all__ = ["Keeper", "StateError", "Store"]
