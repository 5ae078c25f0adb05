"""The state tables of the safety layer (Subset-037 7.2.6)."""

from enum import Enum, IntEnum, auto
from typing import NamedTuple

from euroradio.safety.pdus import Kind
from euroradio.safety.reasons import Reason


class Role(IntEnum):
    """The value is the direction flag on all that the role sends."""

    INITIATOR = 0
    RESPONDER = 1


class State(Enum):
    IDLE = auto()
    WFTC = auto()  # waiting for the transport connection, which brings AU2
    WFAR = auto()
    WFAU3 = auto()
    WFRESP = auto()  # waiting for the application's response
    DATA = auto()
    CLOSED = auto()  # IDLE again in the specification; here an object serves one connection


class Trigger(Enum):
    CONNECT = auto()
    ACCEPT = auto()
    SEND = auto()
    RELEASE = auto()
    GOOD_SAPDU = auto()
    BAD_SAPDU = auto()
    TIMEOUT = auto()


class Step(NamedTuple):
    send: Kind | None
    next: State


_DATA_TRANSFER = {
    (State.DATA, Trigger.SEND): Step(Kind.DT, State.DATA),
    (State.DATA, Trigger.GOOD_SAPDU): Step(None, State.DATA),
    (State.DATA, Trigger.BAD_SAPDU): Step(Kind.DI, State.CLOSED),
    (State.DATA, Trigger.RELEASE): Step(Kind.DI, State.CLOSED),
}

# Besides these rows, a DI or the loss of the transport closes from any state and sends nothing,
# and a DT with a wrong MAC changes nothing.
TRANSITIONS: dict[Role, dict[tuple[State, Trigger], Step]] = {
    Role.INITIATOR: {
        (State.IDLE, Trigger.CONNECT): Step(Kind.AU1, State.WFTC),
        (State.IDLE, Trigger.BAD_SAPDU): Step(None, State.CLOSED),
        (State.IDLE, Trigger.TIMEOUT): Step(None, State.CLOSED),
        (State.IDLE, Trigger.RELEASE): Step(None, State.CLOSED),
        (State.WFTC, Trigger.GOOD_SAPDU): Step(Kind.AU3, State.WFAR),
        (State.WFTC, Trigger.BAD_SAPDU): Step(None, State.CLOSED),
        (State.WFTC, Trigger.TIMEOUT): Step(None, State.CLOSED),
        (State.WFTC, Trigger.RELEASE): Step(None, State.CLOSED),
        (State.WFAR, Trigger.GOOD_SAPDU): Step(None, State.DATA),
        (State.WFAR, Trigger.BAD_SAPDU): Step(Kind.DI, State.CLOSED),
        (State.WFAR, Trigger.TIMEOUT): Step(Kind.DI, State.CLOSED),
        (State.WFAR, Trigger.RELEASE): Step(Kind.DI, State.CLOSED),
        **_DATA_TRANSFER,
    },
    # The specification gives the responder no timer; without one a half-open call would stay.
    Role.RESPONDER: {
        (State.IDLE, Trigger.GOOD_SAPDU): Step(Kind.AU2, State.WFAU3),
        (State.IDLE, Trigger.BAD_SAPDU): Step(Kind.DI, State.CLOSED),
        (State.IDLE, Trigger.TIMEOUT): Step(None, State.CLOSED),
        (State.IDLE, Trigger.RELEASE): Step(None, State.CLOSED),
        (State.WFAU3, Trigger.GOOD_SAPDU): Step(None, State.WFRESP),
        (State.WFAU3, Trigger.BAD_SAPDU): Step(Kind.DI, State.CLOSED),
        (State.WFAU3, Trigger.TIMEOUT): Step(None, State.CLOSED),
        (State.WFAU3, Trigger.RELEASE): Step(None, State.CLOSED),
        (State.WFRESP, Trigger.ACCEPT): Step(Kind.AR, State.DATA),
        (State.WFRESP, Trigger.BAD_SAPDU): Step(Kind.DI, State.CLOSED),
        (State.WFRESP, Trigger.TIMEOUT): Step(None, State.CLOSED),
        (State.WFRESP, Trigger.RELEASE): Step(Kind.DI, State.CLOSED),
        **_DATA_TRANSFER,
    },
}


class Awaited(NamedTuple):
    """The SaPDU that a state waits for, and the reason for each way it can be wrong."""

    kind: Kind
    other_kind: Reason
    wrong_length: Reason


_AU1 = Awaited(Kind.AU1, Reason.INVALID_FIELD, Reason.AU1_LENGTH)
_AU2 = Awaited(Kind.AU2, Reason.NOT_AU2, Reason.AU2_LENGTH)
_AU3 = Awaited(Kind.AU3, Reason.NOT_AU3, Reason.AU3_LENGTH)
_AR = Awaited(Kind.AR, Reason.NOT_AR, Reason.AR_LENGTH)
_DT = Awaited(Kind.DT, Reason.INVALID_FIELD, Reason.DT_LENGTH)

AWAITED: dict[Role, dict[State, Awaited]] = {
    Role.INITIATOR: {State.WFTC: _AU2, State.WFAR: _AR, State.DATA: _DT},
    Role.RESPONDER: {State.IDLE: _AU1, State.WFAU3: _AU3, State.DATA: _DT},
}
