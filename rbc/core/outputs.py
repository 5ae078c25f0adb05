"""What the RBC asks its shell to do."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from ixl_adapter import Request

Severity = Literal["debug", "info", "warning", "error"]


@dataclass(frozen=True, slots=True)
class ToTrain:
    connection: object
    engine: int
    data: bytes


@dataclass(frozen=True, slots=True)
class ReleaseConnection:
    connection: object


@dataclass(frozen=True, slots=True)
class ToNeighbour:
    neighbour: str
    data: bytes


@dataclass(frozen=True, slots=True)
class ResetLink:
    """End the safe connection to a neighbour. The caller of the two will open another."""

    neighbour: str


@dataclass(frozen=True, slots=True)
class ToInterlocking:
    request: Request


@dataclass(frozen=True, slots=True)
class ForgetStop:
    """The operator's stop of this engine has ended without a command."""

    engine: int


@dataclass(frozen=True, slots=True)
class Note:
    """A decision or a fault, for the log. `error` is kept for faults of the RBC itself."""

    severity: Severity
    event: str
    details: Mapping[str, object]


Output = ToTrain | ReleaseConnection | ToNeighbour | ResetLink | ToInterlocking | ForgetStop | Note
