"""When a train that holds no authority gets one, and in which mode it starts (Subset-026 5.4)."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise
from math import inf
from typing import TYPE_CHECKING

from euroradio.language import Mode
from rbc.core.authority import ModeArea, joined
from rbc.core.locator import Position
from rbc.core.planner import Grant
from rbc.core.procedures.procedure import Procedure
from rbc.core.procedures.staff_responsible import WITHOUT_AUTHORITY
from rbc.core.site import Parked
from rbc.core.stops import Passage
from rbc.track import LevelCrossing, Path

if TYPE_CHECKING:
    from rbc.core.train import Train


class FirstAuthority(Procedure):
    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self.driver_is_ready = False
        self.waits_for_start = False  # and for nothing else
        self.on_sight_over: Passage | None = None  # the route that the train started in
        self._overridden = -inf  # the end that the driver chose to pass in Staff Responsible
        self._waived_until = -inf
        self._is_resumed = False
        self._must_ask_at: int | None = None  # the LRBG from which no authority goes unasked

    @property
    def is_wanted(self) -> bool:
        """In Stand By and Post Trip. Some profiles look for an authority before Start."""
        profile = self._site.profile
        looks_ahead = profile.texts.start_prompt.wording or self._train.track_ahead_free.is_needed
        return self.driver_is_ready or (self._train.mode is Mode.SB and bool(looks_ahead))

    def begin_mission(self, parked: Parked | None) -> None:
        profile = self._site.profile
        self._waived_until, self._is_resumed = -inf, bool(parked and parked.was_interrupted)
        if parked and parked.was_in_full_supervision:
            lasts = profile.session.timeout if self._is_resumed else profile.mission.on_sight_waiver
            self._waived_until = parked.time + lasts

    def located(self, lrbg: int) -> None:
        """The train had no position until this report."""
        group, options = self._site.line.groups.get(lrbg), self._site.profile.mission
        must_ask = options.upgrade_at_virtual_groups == "on_request" and self._train.mode is Mode.SR
        self._must_ask_at = lrbg if must_ask and group and group.is_virtual else None

    def start_pressed(self) -> None:
        self._must_ask_at = None
        self.driver_is_ready, self.waits_for_start, self._overridden = True, False, -inf

    def reset(self, overridden: float = -inf) -> None:
        self.waits_for_start, self.on_sight_over, self._overridden = False, None, overridden

    def admit(self, grant: Grant | None) -> Grant | None:
        """The authority to send now, if any. What must come before it is set going."""
        train, at = self._train, self._train.locator.position
        assert at
        question = train.track_ahead_free
        must_find_group = at.front < at.lrbg_at and not self._site.profile.mission.shifted_reference
        self.waits_for_start = False
        if must_find_group:
            train.planner.reason = "the train has yet to pass its LRBG"
        if not grant or must_find_group or not self._is_worth_having(grant, at):
            question.cancel()
            train.staff_responsible.no_authority_is_possible(must_find_group)
            return None
        if at.lrbg == self._must_ask_at:
            train.planner.reason = "the train has not asked for an authority"
            return None
        if train.position_reports.awaits_train:
            train.planner.reason = "the train has yet to acknowledge the orientation of its LRBG"
            return None
        if question.is_needed and not question.is_confirmed:
            question.ask(grant.authority.end)
            return None
        if train.mode is Mode.SB and not (self.driver_is_ready or question.is_confirmed):
            train.planner.reason = "the driver has not pressed Start"
            self.waits_for_start = True
            return None
        train.staff_responsible.cancel()
        self.driver_is_ready = True
        self.on_sight_over = self._route_in_doubt(grant, at) or self._route_on_sight(grant)
        return self.amend(grant)

    def amend(self, grant: Grant) -> Grant:
        """Every authority repeats the On Sight of the start, as it replaces the one before."""
        if not (passage := self.on_sight_over):
            return grant
        end = min(passage.end + passage.route.exit.danger_point, grant.stop.at)
        acknowledgement = self._site.profile.on_sight.acknowledgement
        area = ModeArea(grant.path.start, end, acknowledgement=acknowledgement)
        areas = joined((area, *grant.authority.mode_areas))
        return grant._replace(authority=replace(grant.authority, mode_areas=areas))

    def _is_worth_having(self, grant: Grant, at: Position) -> bool:
        train, options = self._train, self._site.profile.mission
        if grant.authority.end <= max(at.max_front, self._overridden):
            return False
        if not train.in_level_2:
            return train.level_entry.admits(grant.authority)
        first = grant.stop.passages[0]
        marker, window = first.route.exit, options.start_window
        if self._site.ties.binds(train.engine, marker):
            train.planner.reason = f"signal {marker.name} is still tied to the last mission"
            return False
        at_marker = train.mode is Mode.SR and options.upgrade_at_markers
        leads_on = grant.stop.at > first.end or grant.stop.crossing
        if (at_marker or "onward_route" in options.start_needs) and not leads_on:
            return False
        if "plain_track" in options.start_needs and not self._is_plain(grant.path, at, first.end):
            train.planner.reason = f"points or a level crossing lie before {marker.name}"
            return False
        if at_marker:
            window = round(marker.window)
        if window != "unlimited" and first.end - at.min_front > window:
            train.planner.reason = f"the train is not within {window} m of {marker.name}"
            return False
        return True

    def _is_plain(self, path: Path, at: Position, end: float) -> bool:
        legs = pairwise(leg for leg, _, _ in path.stretches(at.min_front, end))
        roads = self._site.line.along(path, LevelCrossing, at.min_front, end)
        has_points = any(leg.exit_to(onward).points for leg, onward in legs)
        return not (has_points or any(start >= at.min_front for start, _, _ in roads))

    def _route_in_doubt(self, grant: Grant, at: Position) -> Passage | None:
        """What occupies a section within the confidence interval may be the train, or not."""
        begin = self._train.occupation.assume_own(grant, at)
        if begin is None:
            return None
        return next((each for each in reversed(grant.stop.passages) if each.start <= begin), None)

    def _route_on_sight(self, grant: Grant) -> Passage | None:
        train, first = self._train, grant.stop.passages[0]
        if self._site.profile.mission.start != "on_sight" or train.mode not in WITHOUT_AUTHORITY:
            return None
        has_stood = train.mode is Mode.SB and self._site.agenda.now < self._waived_until
        return None if has_stood and (self._is_resumed or first.route.exit.is_starting) else first
