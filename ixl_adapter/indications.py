"""What an interlocking tells an RBC.

Every default is the most restrictive state, and stands for an element that is not reported.
Trains are named by NID_ENGINE.
"""

from dataclasses import KW_ONLY, dataclass
from enum import StrEnum


class Lie(StrEnum):
    NORMAL = "normal"
    REVERSE = "reverse"


class RouteState(StrEnum):
    FREE = "free"
    LOCKED = "locked"
    IN_USE = "in_use"  # a train has entered it, and what lies ahead of that train is still locked


class HotBox(StrEnum):
    NONE = "none"
    HOT = "hot"
    VERY_HOT = "very_hot"
    DEGRADED = "degraded"  # the detector could not read the train
    EXCLUDED = "excluded"  # the detector is out of service


@dataclass(frozen=True, slots=True)
class RouteStatus:
    name: str
    _: KW_ONLY
    state: RouteState = RouteState.FREE
    train: int | None = None  # None: for whichever train reaches it
    overlap_locked: bool = False
    on_sight: bool = False  # locked, but not proved vacant
    release_requested: bool = False  # the signaller wants it back, and awaits a ReleaseConsent


@dataclass(frozen=True, slots=True)
class PointStatus:
    name: str
    _: KW_ONLY
    lie: Lie | None = None  # None: not detected


@dataclass(frozen=True, slots=True)
class SectionStatus:
    name: str
    _: KW_ONLY
    vacant: bool = False
    occupant: int | None = None  # given only if that train alone is known to occupy it
    out_of_service: bool = False


@dataclass(frozen=True, slots=True)
class SignalStatus:
    """The virtual signal at a marker board."""

    name: str
    _: KW_ONLY
    proceed: bool = False


@dataclass(frozen=True, slots=True)
class HotBoxStatus:
    """A detector's verdict on the last train over it."""

    name: str
    _: KW_ONLY
    alarm: HotBox = HotBox.DEGRADED
    train: int | None = None


Indication = RouteStatus | PointStatus | SectionStatus | SignalStatus | HotBoxStatus


@dataclass(frozen=True, slots=True)
class Update:
    """Indications that hold from the same instant.

    A complete update replaces all that came before, so an empty complete one says that contact
    with the interlocking is lost.
    """

    indications: tuple[Indication, ...] = ()
    complete: bool = False
