"""The two state machines of Subset-039 4.6, with its states HOV and ACC told apart by phase.

A message that arrives where its table has no row is ignored. To send one there is a misuse.
"""

from collections.abc import Mapping
from enum import StrEnum


class SequenceError(Exception):
    """The caller asked for a step that the transaction's state does not allow."""


class State(StrEnum):
    IDLE = "idle"
    PRE_ANNOUNCED = "pre-announced"
    ACTIVE = "active"
    CANCELLING = "cancelling"  # IDLE in Subset-039, but for the 204 that is being repeated


Table = Mapping[State, Mapping[str, State]]

IDLE, PRE_ANNOUNCED, ACTIVE, CANCELLING = State

_ENDINGS = {"send 204": CANCELLING, "receive 204": IDLE, "link lost": IDLE}
_CANCELLING = {"204 acknowledged": IDLE, "link lost": IDLE}

HANDING_OVER: Table = {
    IDLE: {"send 201": PRE_ANNOUNCED},
    PRE_ANNOUNCED: {
        "201 acknowledged": ACTIVE,
        "send 203": PRE_ANNOUNCED,
        "send 207": PRE_ANNOUNCED,
        "send 208": PRE_ANNOUNCED,
        "receive 223": PRE_ANNOUNCED,
        "receive 222": IDLE,
        "rear past the border": IDLE,
        **_ENDINGS,
    },
    ACTIVE: {
        "send 202": ACTIVE,
        "send 203": ACTIVE,
        "send 206": ACTIVE,
        "send 207": ACTIVE,
        "send 208": ACTIVE,
        "receive 221": ACTIVE,
        "receive 223": ACTIVE,
        "receive 224": ACTIVE,
        "receive 222": IDLE,
        "rear past the border": IDLE,
        **_ENDINGS,
    },
    CANCELLING: _CANCELLING,
}

ACCEPTING: Table = {
    IDLE: {"receive 201": PRE_ANNOUNCED, "send 204": CANCELLING},
    PRE_ANNOUNCED: {
        "receive 201": PRE_ANNOUNCED,
        "receive 202": ACTIVE,
        "receive 203": PRE_ANNOUNCED,
        "receive 207": PRE_ANNOUNCED,
        "receive 208": PRE_ANNOUNCED,
        "send 223": PRE_ANNOUNCED,
        "send 222": IDLE,
        **_ENDINGS,
    },
    ACTIVE: {
        "receive 201": ACTIVE,
        "receive 202": ACTIVE,
        "receive 203": ACTIVE,
        "receive 206": ACTIVE,
        "receive 207": ACTIVE,
        "receive 208": ACTIVE,
        "send 221": ACTIVE,
        "send 223": ACTIVE,
        "send 224": ACTIVE,
        "send 222": IDLE,
        **_ENDINGS,
    },
    CANCELLING: _CANCELLING,
}
