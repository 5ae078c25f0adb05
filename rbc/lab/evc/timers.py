"""The timers of an authority (Subset-026 3.8.4)."""

from rbc.lab.evc.odometer import Odometer
from rbc.lab.evc.reading import Ending


class Timers:
    def __init__(self) -> None:
        self.given = 0.0  # the time of the latest authority's stamp
        self._overlap_since: float | None = None

    def shortened(self, ending: Ending, odometer: Odometer, now: float) -> Ending | None:
        """What is left of an authority, if one of its timers has run out."""
        for section in ending.section_timers:
            if odometer.min_front < section.stops_at and now - self.given > section.seconds:
                return Ending(section.section_start, section.section_start)
        overlap = ending.overlap_timer
        if not overlap or odometer.max_front < overlap.starts_at:
            self._overlap_since = None
            return None
        self._overlap_since = now if self._overlap_since is None else self._overlap_since
        if odometer.speed > 0 and now - self._overlap_since <= overlap.seconds:
            return None
        return ending._replace(
            supervised=overlap.supervised, release_code=overlap.release_code, overlap_timer=None
        )
