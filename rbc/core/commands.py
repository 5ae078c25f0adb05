"""What an operator can ask of the RBC. Trains are named by NID_ENGINE."""

from dataclasses import dataclass

from rbc.track import Span


class CommandError(Exception):
    """The RBC refuses a command. The text says why."""


@dataclass(frozen=True, slots=True)
class StopTrain:
    """An unconditional emergency stop, in force until it is revoked."""

    engine: int


@dataclass(frozen=True, slots=True)
class RevokeStop:
    engine: int


@dataclass(frozen=True, slots=True)
class SetRestriction:
    """A temporary speed restriction, in km/h. It replaces any of the same name."""

    name: str
    span: Span
    speed: int


@dataclass(frozen=True, slots=True)
class RevokeRestriction:
    name: str


@dataclass(frozen=True, slots=True)
class SwitchCondition:
    """Turn one of the line's track conditions on or off."""

    name: str
    active: bool


@dataclass(frozen=True, slots=True)
class ReleaseAlarm:
    """Free a train from its hot-box alarm."""

    engine: int


Command = (
    StopTrain | RevokeStop | SetRestriction | RevokeRestriction | SwitchCondition | ReleaseAlarm
)
