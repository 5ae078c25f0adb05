"""Hot-box alarms. A train carries the verdict of the last detector that it passed.

A very hot box stops the train at the detector's inspection marker. Any other alarm, or a detector
that could not read the train, limits its speed from that marker on.
"""

from __future__ import annotations

from math import inf
from typing import TYPE_CHECKING

from ixl_adapter import HotBox, HotBoxStatus
from rbc.core.authority import Restriction
from rbc.core.commands import CommandError
from rbc.core.procedures.procedure import Procedure
from rbc.track import Detector, Leg, Marker, Path

if TYPE_CHECKING:
    from rbc.core.train import Train


class HotBoxAlarm(Procedure):
    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self.alarm = HotBox.NONE
        self._detector: Detector | None = None
        self._seen: HotBoxStatus | None = None
        self._looked_to: float | None = None
        self._applies_from: float | None = None

    @property
    def stop_at(self) -> Marker | None:
        stops = self._detector and self.alarm is HotBox.VERY_HOT
        return self._detector.inspection if stops and self._detector else None

    def restriction(self, path: Path, start: float, end: float) -> Restriction | None:
        if not self._detector or self.alarm in (HotBox.NONE, HotBox.VERY_HOT):
            return None
        if self._applies_from is None:
            markers = path.markers(-inf, inf)
            inspection = self._detector.inspection
            self._applies_from = next((at for at, m in markers if m is inspection), None)
        if self._applies_from is None or self._applies_from >= end:
            return None
        nid, speed = self._site.restrictions.hot_box_nid, self._site.profile.authority.hot_box_speed
        return Restriction(max(self._applies_from, start), end, nid, speed)

    def inherit(self, leg: Leg) -> None:
        """The train comes from a neighbour's area on to this leg."""
        line, name = self._site.line, self._site.settings.name
        detector = line.detector_before(leg)
        if detector and line.area_at(detector.track, detector.km, detector.facing) != name:
            self._pass(detector)
            marker = detector.inspection
            if line.area_at(marker.track, marker.km, marker.facing) != name:
                self._applies_from = -inf

    def release(self) -> None:
        if self.alarm is HotBox.NONE:
            raise CommandError(f"engine {self._train.engine} has no hot-box alarm")
        self._set(HotBox.NONE)

    def lose_track(self) -> None:
        self._looked_to = None
        if self._applies_from is not None:
            self._applies_from = -inf

    def close(self) -> None:
        self._detector, self._seen, self.alarm = None, None, HotBox.NONE
        self._site.traffic.watch(self._wake, ())

    def review(self) -> None:
        if not self._site.line.detectors:
            return
        self._look_for_detectors()
        if not self._detector or not self._site.picture.knows((HotBoxStatus, self._detector.name)):
            return
        status = self._site.picture.hot_box(self._detector.name)
        owner = status.train
        if owner is None:
            owner = self._site.last_over_detector.get(status.name)
        if status != self._seen and (owner == self._train.engine or not self._seen):
            self._seen = status
            self._set(status.alarm if owner == self._train.engine else HotBox.NONE)

    def _look_for_detectors(self) -> None:
        train = self._train
        path, at = train.locator.path, train.locator.position
        if not (path and at and train.is_supervised):
            return
        since = at.front if self._looked_to is None else self._looked_to
        self._looked_to = max(since, at.front)
        for leg, begin, _ in path.stretches(since, at.front):
            for detector in self._site.line.detectors_on(leg):
                if since <= begin + leg.offset_of(detector.km) < at.front:
                    self._pass(detector)

    def _pass(self, detector: Detector) -> None:
        self._detector, self._seen, self._applies_from = detector, None, None
        self._site.last_over_detector[detector.name] = self._train.engine
        self._site.traffic.watch(self._wake, [(HotBoxStatus, detector.name)])
        self._train.planner.invalidate()

    def _set(self, alarm: HotBox) -> None:
        if alarm is not self.alarm:
            self.alarm = alarm
            self._train.note("warning", "hot-box state", alarm=str(alarm))
            self._train.planner.invalidate()

    def _wake(self) -> None:
        self._train.wake()
