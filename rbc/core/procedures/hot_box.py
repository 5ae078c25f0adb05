"""Hot-box alarms. A train carries the verdict of the last detector that it passed.

An alarm stops the train at the detector's inspection marker, or limits its speed from there on, as
does a train that could not be read.
"""

from __future__ import annotations

from dataclasses import replace
from math import inf
from typing import TYPE_CHECKING

from ixl_adapter import HotBox, HotBoxStatus
from rbc.core.alarms import Alarm
from rbc.core.authority import Restriction
from rbc.core.closures import Barrier
from rbc.core.cues import cue
from rbc.core.planner import Grant
from rbc.core.procedures.procedure import Procedure
from rbc.track import Detector, Leg, Marker

if TYPE_CHECKING:
    from rbc.core.train import Train

_UNREAD = (HotBox.DEGRADED, HotBox.EXCLUDED)


class HotBoxAlarm(Procedure):
    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self._options = self._site.profile.hot_box
        self._verdict = self._verdict_before = HotBox.NONE
        self._detector: Detector | None = None
        self._seen: HotBoxStatus | None = None
        self._looked_to: float | None = None
        self._inspected_at: float | None = None
        self._limited_from: float | None = None  # by the detector before

    @property
    def alarm(self) -> HotBox:
        held = self._site.alarms.by_engine.get(self._train.engine)
        return held.verdict if held else self._verdict

    def barriers(self) -> dict[Marker, Barrier]:
        held = self._site.alarms.by_engine.get(self._train.engine)
        markers = held.markers if held else ()
        if self._detector and self._stops:
            markers += self._detector.inspections
        # Where the interlocking holds the signal, its emergency key can still let the train by.
        return {
            marker: Barrier(f"a hot-box alarm stops the train at {marker.name}", held is not None)
            for marker in markers
        }

    def amend(self, grant: Grant, start: float) -> Grant:
        """With the speed limit, as a restriction."""
        limits, end = self._limits, grant.authority.supervised
        if not self._detector or (not limits and self._limited_from is None):
            return grant
        if self._inspected_at is None:
            markers, wanted = grant.path.markers(-inf, inf), self._detector.inspections
            self._inspected_at = next((at for at, each in markers if each in wanted), None)
        inspection = inf if self._inspected_at is None else self._inspected_at
        start = max(start, inspection if self._limited_from is None else self._limited_from)
        end = end if limits else min(end, inspection)
        if start >= end:
            return grant
        limit = Restriction(start, end, self._site.restrictions.hot_box_nid, self._options.speed)
        restrictions = *grant.authority.restrictions, limit
        return grant._replace(authority=replace(grant.authority, restrictions=restrictions))

    def inherit(self, leg: Leg) -> None:
        """The train comes from a neighbour's area on to this leg."""
        site = self._site
        detector = site.line.detector_before(leg)
        if detector and site.line.area_of(detector) != site.settings.name:
            self._pass(detector)
            if not any(map(site.owns, detector.inspections)):
                self._inspected_at = -inf

    def release(self) -> bool:
        """Say whether there was anything to release."""
        had_alarm = self._verdict is not HotBox.NONE or self._limited_from is not None
        self._verdict_before, self._limited_from = HotBox.NONE, None
        self._set(HotBox.NONE)
        self._train.planner.invalidate()
        return had_alarm

    def lose_track(self) -> None:
        self._looked_to = None
        if self._limited_from is not None:
            self._limited_from, self._inspected_at = -inf, None
        elif self._inspected_at is not None:
            self._inspected_at = -inf

    def close(self) -> None:
        self._detector = self._seen = self._limited_from = None
        self._verdict = self._verdict_before = HotBox.NONE
        self._site.traffic.watch(self._wake, ())

    @property
    def _acts(self) -> bool:
        released = self._site.alarms.released_detectors
        return self._detector is not None and self._detector.name not in released

    @property
    def _stops(self) -> bool:
        return self._acts and self._verdict.value in self._options.stopping

    @property
    def _limits(self) -> bool:
        verdicts = self._verdict_before, self._verdict
        if self._verdict not in _UNREAD:
            return self._acts and self._verdict is not HotBox.NONE and not self._stops
        if self._options.unread_detectors == 1 or self._limited_from is not None:
            return self._acts
        return self._acts and self._verdict_before in _UNREAD and HotBox.DEGRADED in verdicts

    def is_idle(self) -> bool:
        path, at = self._train.locator.path, self._train.locator.position
        if not (self._site.line.detectors and path and at):
            return True
        leg = path.leg_at(at.front)
        is_up_to_date = self._looked_to == at.front and not self._news()
        return is_up_to_date and not self._site.line.detectors_on(leg)

    def review(self) -> None:
        if not self._site.line.detectors:
            return
        self._look_for_detectors()
        if news := self._news():
            self._seen, alarm = news
            self._set(alarm)

    def _news(self) -> tuple[HotBoxStatus, HotBox] | None:
        """What the last detector has newly said, and what that means for this train."""
        if not self._detector or not self._site.picture.knows((HotBoxStatus, self._detector.name)):
            return None
        status = self._site.picture.hot_box(self._detector.name)
        owner = status.train
        if owner is None:
            owner = self._site.last_over_detector.get(status.name)
        if status != self._seen and (owner == self._train.engine or not self._seen):
            return status, status.alarm if owner == self._train.engine else HotBox.NONE
        return None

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
        since = self._inspected_at if self._limited_from is None else self._limited_from
        lasts = self._limits and self._options.limit_ends == "inspection"
        self._limited_from = since if lasts else None
        self._verdict_before = self._verdict
        self._detector, self._seen, self._inspected_at = detector, None, None
        self._site.last_over_detector[detector.name] = self._train.engine
        self._site.traffic.watch(self._wake, [(HotBoxStatus, detector.name)])
        self._train.planner.invalidate()

    def _set(self, alarm: HotBox) -> None:
        if alarm is self._verdict:
            return
        self._verdict = alarm
        self._train.note("warning", "hot-box state", alarm=str(alarm))
        self._train.planner.invalidate()
        if self._detector and self._stops:
            self._stop_for(self._detector)

    def _stop_for(self, detector: Detector) -> None:
        train, site = self._train, self._site
        if not (markers := tuple(filter(site.owns, detector.inspections))):
            return  # the neighbour's concern
        if self._options.holds_signal and train.planner.held:
            site.alarms.hold(train.engine, Alarm(self._verdict, detector, markers))
        if train.is_supervised:
            train.texts.show(cue(site.profile.texts.hot_box, values={"name": markers[0].name}))

    def _wake(self) -> None:
        self._train.wake()
