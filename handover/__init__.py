"""The handover of trains between RBCs: Subset-039. It does no I/O and reads no clock."""

from handover import events
from handover.accepting import Accepting
from handover.handing_over import HandingOver
from handover.limits import Limits
from handover.neighbour import Neighbour
from handover.settings import HandoverSettings
from handover.states import SequenceError, State
from handover.transaction import Key, Outcome, Transaction

__all__ = [
    "Accepting",
    "HandingOver",
    "HandoverSettings",
    "Key",
    "Limits",
    "Neighbour",
    "Outcome",
    "SequenceError",
    "State",
    "Transaction",
    "events",
]
