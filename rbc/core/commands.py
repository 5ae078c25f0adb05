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
class StopArea:
    """Stops every train in the area, now or later, and keeps authorities out of it."""

    name: str
    span: Span


@dataclass(frozen=True, slots=True)
class RevokeAreaStop:
    name: str


@dataclass(frozen=True, slots=True)
class SwitchMarker:
    """Close a marker to authorities whatever its signal shows, or reopen it."""

    name: str
    closed: bool


@dataclass(frozen=True, slots=True)
class SetRestriction:
    """A temporary speed restriction, in km/h. It replaces any of the same name."""

    name: str
    span: Span
    speed: int
    with_stop: bool = False  # drivers are told to stop where it begins


@dataclass(frozen=True, slots=True)
class RevokeRestriction:
    name: str


@dataclass(frozen=True, slots=True)
class SwitchCondition:
    """Turn one of the line's track conditions on or off."""

    name: str
    active: bool


@dataclass(frozen=True, slots=True)
class SwitchShuntingArea:
    """Turn one of the line's shunting areas on or off."""

    name: str
    active: bool


@dataclass(frozen=True, slots=True)
class AssignShuntingArea:
    """Vouch that a train which is not located stands in this active shunting area."""

    engine: int
    name: str


@dataclass(frozen=True, slots=True)
class SendText:
    """Up to 255 characters of ISO 8859-1, which the driver must confirm."""

    engine: int
    text: str


@dataclass(frozen=True, slots=True)
class SwitchDetector:
    """Release a hot-box detector's alarms for every train, or let them act again."""

    name: str
    active: bool


@dataclass(frozen=True, slots=True)
class ReleaseAlarm:
    """Free a train from its hot-box alarm."""

    engine: int


Command = (
    StopTrain
    | RevokeStop
    | StopArea
    | RevokeAreaStop
    | SwitchMarker
    | SetRestriction
    | RevokeRestriction
    | SwitchCondition
    | SwitchShuntingArea
    | AssignShuntingArea
    | SendText
    | SwitchDetector
    | ReleaseAlarm
)
