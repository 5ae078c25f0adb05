"""An augmentation service without satellites or reference stations. Its corrections are made up."""

from collections import deque
from collections.abc import Callable, Sequence
from math import sin

from rbc.applications import Context
from rbc.track import BaliseGroup
from rbc.virtual_balises.augmentation import Correction, Detection, Navigation, Parameters
from rbc.virtual_balises.options import VirtualBaliseOptions
from rbc.virtual_balises.packets import WEEK

_STATIONS_NEEDED = 2
_ANOMALIES_REMEMBERED = 64


class SimulatedAugmentation:
    parameters = Parameters()

    def __init__(self, options: VirtualBaliseOptions, context: Context) -> None:
        self._context = context
        self._stations = options.reference_stations
        self._issues = dict.fromkeys(range(1, options.satellites + 1), 0)  # by PRN
        self._anomalies: deque[float] = deque(maxlen=_ANOMALIES_REMEMBERED)
        self._changed: Callable[[], None] = lambda: None
        for seconds in options.anomalies:
            context.timer(self.find_anomaly).start(seconds)

    def navigation(self) -> Sequence[Navigation]:
        return [Navigation(prn, issue) for prn, issue in self._issues.items()]

    def corrections(self, near: BaliseGroup) -> tuple[int, Sequence[Correction]] | None:
        if self._stations < _STATIONS_NEEDED:
            return None
        now = self._context.now
        drift = now / 600 + near.km / 50_000
        return _of_week(now), [Correction(prn, 3 * sin(prn + drift)) for prn in self._issues]

    def is_sound(self, detection: Detection) -> bool:
        """Not if an anomaly came between its corrections and its fix."""
        age = (detection.fix_at - detection.corrections_at) % WEEK
        recent = (_of_week(at) for at in self._anomalies if self._context.now - at < WEEK / 2000)
        return not any(0 < (at - detection.corrections_at) % WEEK <= age for at in recent)

    def watch(self, changed: Callable[[], None]) -> None:
        self._changed = changed

    # Faults and events

    def set_reference_stations(self, working: int) -> None:
        self._stations = working
        if working < _STATIONS_NEEDED:
            self._context.note("warning", "too few reference stations", working=working)
        self._changed()

    def find_anomaly(self) -> None:
        """All corrections given so far are wrong from now on."""
        self._anomalies.append(self._context.now)
        self._context.note("warning", "satellite anomaly")
        self._changed()

    def add_satellite(self, prn: int) -> None:
        """One that is already in view gets new navigation data."""
        self._issues[prn] = (self._issues.get(prn, -1) + 1) % 256
        self._changed()


def _of_week(seconds: float) -> int:
    return round(seconds * 1000) % WEEK
