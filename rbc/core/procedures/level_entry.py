"""Entry into level 2, and the consents for the signals that lead there (Subset-026 5.10.3)."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise
from math import inf
from typing import TYPE_CHECKING, NamedTuple

from euroradio.language import Level
from ixl_adapter import EntryConsent
from rbc.core.authority import Authority, Section, Timeout
from rbc.core.points_ahead import points_on
from rbc.core.procedures.procedure import Procedure
from rbc.core.wire.reports import PositionReport
from rbc.track import EntryStep, Marker

if TYPE_CHECKING:
    from rbc.core.train import Train


class _Approach(NamedTuple):
    border: float
    signal: Marker | None
    steps_ahead: frozenset[EntryStep]  # of the groups that the train has yet to report


class LevelEntry(Procedure):
    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self._options = self._site.profile.entry
        self._consent: EntryConsent | None = None
        self._is_reset = False
        self._lrbg: int | None = None
        self._barred_at: PositionReport | None = None  # the last that found the signal at stop
        self._refresh = train.timer(lambda: train.authority.send_again())

    def admits(self, authority: Authority) -> bool:
        """Whether a train outside level 2 can have this as its first authority."""
        if self._train.entry_cancellation.is_in_force:
            self._train.planner.reason = "the operator has cancelled the entry"
            return False
        approach = self._approach()
        if not approach:
            return False
        if approach.signal and not self._site.picture.signal(approach.signal.name).proceed:
            self._barred_at = self._train.report
            return False  # a train that has been let past it enters in Staff Responsible
        if authority.end <= approach.border:
            return False
        if self._options.waits_for_report and self._train.report is self._barred_at:
            self._train.planner.reason = "the train has not reported since the signal opened"
            return False
        if self._options.waits_for_group and EntryStep.ANNOUNCE in approach.steps_ahead:
            self._train.planner.reason = "the train has yet to report the announcement group"
            return False
        return True

    def is_clear_of_signal(self, seconds: float) -> bool:
        """Whether points, or more than this time at line speed, lie before the border signal."""
        approach, path, at = (
            self._approach(),
            self._train.locator.path,
            self._train.locator.position,
        )
        if not (approach and approach.signal and path and at):
            return False
        signal = approach.border - self._site.line.level_borders[approach.signal].distance
        if signal - at.max_front > seconds * path.leg_at(at.front).edge.speed / 3.6:
            return True
        onward = path.covering(path.start, signal, self._site.picture.lie)
        return bool(points_on(onward, at.max_front, signal))

    def dress(self, authority: Authority) -> Authority:
        """With the timer that takes the entry away from a train that has lost its RBC."""
        seconds = self._options.section_timer
        approach = self._approach() if seconds != "none" else None
        if seconds == "none" or not approach or authority.end <= approach.border:
            return authority
        timed = Section(authority.end, Timeout(approach.border, seconds))
        ending = replace(authority.ending, sections=(Section(approach.border), timed))
        return replace(authority, ending=ending)

    def is_idle(self) -> bool:
        return not (self._consent or self._is_reset or self._refresh.running) and self._lrbg is None

    def review(self) -> None:
        train, options, approach = self._train, self._options, self._approach()
        held = train.planner.held
        leads_in = bool(approach and held and held.authority.end > approach.border)
        lrbg, self._lrbg = self._lrbg, train.locator.lrbg if leads_in else None
        if options.repeat_at_groups and leads_in and lrbg not in (None, self._lrbg):
            train.repetition.repeat_authority()
        if not leads_in:
            self._refresh.stop()
        elif options.section_timer != "none" and not self._refresh.running:
            self._refresh.start(options.section_timer / 2)
        if options.consents != "none":
            self._tell(self._consent_for(approach, leads_in) if approach else None)

    def close(self) -> None:
        self._tell(None)

    def _consent_for(self, approach: _Approach, leads_in: bool) -> EntryConsent | None:
        train = self._train
        if not approach.signal or train.occupation.front >= approach.border:
            return None
        group = self._site.line.groups.get(train.locator.lrbg)
        self._is_reset |= bool(group and EntryStep.RESET in group.entry_steps)
        was_authorised = bool(self._consent and self._consent.authorised)
        authorised = leads_in and (was_authorised or not train.authority.awaits_train)
        connected = authorised
        if self._options.consents == "before_authority":
            is_known = EntryStep.CONSENT not in approach.steps_ahead
            connected = is_known and train.data_exchange.is_acknowledged
        return EntryConsent(approach.signal.name, connected and not self._is_reset, authorised)

    def _tell(self, consent: EntryConsent | None) -> None:
        if consent and not (consent.connected or consent.authorised):
            consent = None
        before, self._consent = self._consent, consent
        if before and (not consent or consent.marker != before.marker):
            self._site.tell_interlocking(EntryConsent(before.marker, False, False))
        if consent and consent != before:
            self._site.tell_interlocking(consent)

    def _approach(self) -> _Approach | None:
        train, site = self._train, self._site
        path, at = train.locator.path, train.locator.position
        if train.in_level_2:
            self._is_reset = False
        if train.in_level_2 or not (path and at and train.is_supervised):
            return None
        path = path.covering(
            path.start, at.front + site.profile.authority.max_length, site.picture.lie
        )
        for (leg, _, border), (onward, _, _) in pairwise(path.stretches(at.reference - 0.001)):
            if leg.edge.level is not Level.L2 and onward.edge.level is Level.L2:
                signals = [marker for _, marker in path.markers(-inf, border)]
                groups = (g for place, g, _ in path.groups() if at.lrbg_at < place <= border)
                steps = frozenset(step for group in groups for step in group.entry_steps)
                return _Approach(border, signals[-1] if signals else None, steps)
        return None
