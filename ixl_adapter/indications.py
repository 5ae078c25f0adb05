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


class BlockDirection(StrEnum):
    """Along the kilometres of the block's track."""

    RISING = "rising"
    FALLING = "falling"


class Protection(StrEnum):
    """Of a level crossing."""

    OPEN = "open"  # to the road, or failed: no authority leads over it
    PROTECTED = "protected"
    PASSABLE = "passable"  # failed, and may be passed at its own speed
    ON_SIGHT = "on_sight"  # likewise, in On Sight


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
    speed: int | None = None  # km/h, if the aspect of a border signal allows less than the line
    stop_requested: bool = False  # at a tunnel escape point; it awaits a StopConsent
    dark: bool = False  # it would show proceed but has failed, and may be passed On Sight


@dataclass(frozen=True, slots=True)
class HotBoxStatus:
    """A detector's verdict on the last train over it."""

    name: str
    _: KW_ONLY
    alarm: HotBox = HotBox.DEGRADED
    train: int | None = None


@dataclass(frozen=True, slots=True)
class BlockStatus:
    """The way in which the open line between two stations is worked."""

    name: str
    _: KW_ONLY
    direction: BlockDirection | None = None  # None: neither


@dataclass(frozen=True, slots=True)
class LevelCrossingStatus:
    name: str
    _: KW_ONLY
    protection: Protection = Protection.OPEN


@dataclass(frozen=True, slots=True)
class BerthStatus:
    """The train that traffic management has on a section."""

    name: str
    _: KW_ONLY
    running_number: str | None = None


Indication = (
    RouteStatus
    | PointStatus
    | SectionStatus
    | SignalStatus
    | HotBoxStatus
    | BlockStatus
    | LevelCrossingStatus
    | BerthStatus
)


@dataclass(frozen=True, slots=True)
class Update:
    """Indications that hold from the same instant.

    A complete update replaces all that came before, so an empty complete one says that contact
    with the interlocking is lost.
    """

    indications: tuple[Indication, ...] = ()
    complete: bool = False
