"""What the trackside needs of a GNSS augmentation service. Times are milliseconds of the week."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

from rbc.track import BaliseGroup


class Parameters(NamedTuple):
    """The defaults are those of the Novara-Rho pilot line."""

    correction_seconds: int = 30  # for which corrections hold; 255 is for ever
    correction_km: int = 42  # over which they hold
    verdict_seconds: int = 30  # for which a reader waits for a verdict
    ionosphere: tuple[float, float] = (2, 2.5)  # how the error grows with time and with distance
    troposphere: tuple[float, float] = (0, 0)
    ephemeris: tuple[float, float] = (0, 0)


class Navigation(NamedTuple):
    prn: int
    issue: int  # changes with the satellite's data


class Correction(NamedTuple):
    prn: int
    metres: float
    is_valid: bool = True


class Detection(NamedTuple):
    """What a reader used to find a virtual group."""

    group: BaliseGroup
    corrections_at: int
    fix_at: int
    satellites: frozenset[int]


class AugmentationService(Protocol):
    """It answers at once from what it holds: like the RBC, it does no I/O when it is called."""

    @property
    def parameters(self) -> Parameters: ...

    def navigation(self) -> Sequence[Navigation]:
        """Of each satellite in view."""

    def corrections(self, near: BaliseGroup) -> tuple[int, Sequence[Correction]] | None:
        """The latest for a place, with their time. None while it has none to give."""

    def is_sound(self, detection: Detection) -> bool: ...

    def watch(self, changed: Callable[[], None]) -> None:
        """Call this whenever trains should not wait for their next corrections."""
