"""The train's own idea of where it is. Distances rise in the direction that it faces."""

from collections import deque
from dataclasses import dataclass

_REMEMBERED = 8  # Subset-026 3.6.2.2.2
_READING_DOUBT = 2.0
DOUBT_PER_METRE = 0.02
UNLINKED_ACCURACY = 12.0  # Q_NVLOCACC


def doubt_beyond(accuracy: float, metres: float) -> float:
    """Half the confidence interval, so far from a group of this accuracy."""
    return accuracy + _READING_DOUBT + DOUBT_PER_METRE * metres


@dataclass(slots=True)
class Fix:
    """A balise group that the train has passed."""

    group: int
    at: float
    nominal: bool | None  # whether the train faces its nominal way; a single balise does not say
    accuracy: float
    is_reported: bool = False  # an RBC may refer to no other


class Odometer:
    def __init__(self) -> None:
        self.front = 0.0
        self.speed = 0.0  # m/s
        self.fixes: deque[Fix] = deque(maxlen=_REMEMBERED)
        self._since_fix = 0.0

    @property
    def lrbg(self) -> Fix | None:
        return self.fixes[-1] if self.fixes else None

    @property
    def doubt(self) -> float:
        """Half the confidence interval. It grows until the next balise group."""
        return doubt_beyond(self.fixes[-1].accuracy if self.fixes else 0, self._since_fix)

    @property
    def min_front(self) -> float:
        return self.front - self.doubt

    @property
    def max_front(self) -> float:
        return self.front + self.doubt

    def advance(self, metres: float) -> None:
        self.front += metres
        self._since_fix += abs(metres)

    def take_fix(self, fix: Fix) -> None:
        """The train is over this group now."""
        self.front, self._since_fix = fix.at, 0.0
        self.fixes.append(fix)

    def widen_to(self, doubt: float) -> None:
        self._since_fix += max(doubt - self.doubt, 0) / DOUBT_PER_METRE

    def restore(self, fix: Fix) -> None:
        """A position that was stored before the cab was opened."""
        self.fixes.append(fix)
        self._since_fix = abs(self.front - fix.at)

    def find(self, group: int) -> Fix | None:
        return next((fix for fix in reversed(self.fixes) if fix.group == group), None)
