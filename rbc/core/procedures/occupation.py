"""Matching a train with the sections that the interlocking shows occupied.

The section ahead shows occupied before the train's next position report says that it has entered.
Unless the interlocking names the occupant, a conditional stop just before that section finds out:
a train that has entered rejects it, and one that has not is stopped.
"""

from __future__ import annotations

from dataclasses import replace
from math import inf
from typing import TYPE_CHECKING

from ixl_adapter import SectionStatus, TrainReport
from rbc.core.authority import Authority
from rbc.core.locator import Position
from rbc.core.planner import Grant
from rbc.core.procedures.emergency_stop import Stop
from rbc.core.procedures.procedure import Procedure
from rbc.core.stops import Passage
from rbc.core.view import Role

if TYPE_CHECKING:
    from rbc.core.train import Train

_OVERSPEED = 15  # km/h above the line's speed, beyond which the emergency brake applies
_DETECTION_LAG = 2.0  # seconds


class Occupation(Procedure):
    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self._reached = -inf  # the start of the furthest section that is put down to this train
        self._reached_when = -inf
        self._foreign: dict[str, Stop | None] = {}  # sections that proved to be something else's
        self._reported: tuple[str, ...] = ()
        self._reported_at = -inf
        self._visit = next(self._site.traffic.visits)

    @property
    def front(self) -> float:
        """How far the train has come, by its reports or by detection."""
        at = self._train.locator.position
        return max(self._reached, at.min_front) if at else self._reached

    @property
    def arrival(self) -> float:
        """Since when the train has been wholly on one section. Never, if it is on several."""
        return self._reported_at if len(self._reported) == 1 else -inf

    def train_moved(self) -> None:
        train = self._train
        path, at = train.locator.path, train.locator.position
        if path and at and train.role in (Role.SUPERVISED, Role.HANDED_OVER):
            sections = path.sections(at.min_rear, max(at.min_front, path.start) + 0.001)
            if sections != self._reported:
                self._reported, self._reported_at = sections, self._site.agenda.now
                self._site.traffic.place(train.engine, sections, train.locator.extent)
                self._site.tell_interlocking(TrainReport(train.engine, sections, self._visit))

    def reset(self) -> None:
        self._reached = -inf

    def taken_over(self) -> None:
        """What was put down to the train unchecked, and its report denies, is looked into now."""
        if (at := self._train.locator.position) and at.max_front < self._reached:
            self._reached = 0  # the border

    def close(self) -> None:
        self._site.traffic.place(self._train.engine, (), self._train.locator.extent)
        self._site.traffic.watch(self._train.wake, ())

    def is_idle(self) -> bool:
        return not self._foreign

    def review(self) -> None:
        held = self._train.planner.held
        is_stale = self._train.planner.stale
        ahead = self._sections_ahead(held, self.front) if held and is_stale else None
        self._revoke_needless_stops(held is not None)
        if held and ahead is not None:
            self._follow_detection(held, ahead)

    def assume_own(self, first: Grant, at: Position) -> float | None:
        """Of the unnamed occupations in its confidence interval, where the last begins."""
        begins = [
            begin
            for section, begin in self._sections_ahead(first, at.min_front).items()
            for status in [self._site.picture.section(section)]
            if begin <= at.max_front and not status.vacant and status.occupant is None
        ]
        self._reached = max([self._reached, *begins])
        return max(begins, default=None)

    def _sections_ahead(self, held: Grant, front: float) -> dict[str, float]:
        """Where each section of the authority begins, of those that the train has not reached."""
        begins: dict[str, float] = {}
        end = held.authority.described_to if held.stop.exit else held.authority.end
        for leg, begin, _ in held.path.stretches(front, end):
            begins.setdefault(leg.edge.section, begin)
        return {section: begin for section, begin in begins.items() if begin > front}

    def _follow_detection(self, held: Grant, ahead: dict[str, float]) -> None:
        train, picture = self._train, self._site.picture
        if train.role is Role.APPROACHING:
            ahead = {section: begin for section, begin in ahead.items() if begin >= 0}
            self._drop_false_entry(held, ahead)
        named = [at for name, at in ahead.items() if picture.section(name).occupant == train.engine]
        if named and max(named) > self._reached:
            self._reached, self._reached_when = max(named), self._site.agenda.now
        for section, begin in ahead.items():
            if begin > self._reached and not self._may_be_entering(held, section, begin):
                break
            if begin > self._reached:
                self._put_down_to_train(held, section, begin)

    def _may_be_entering(self, held: Grant, section: str, begin: float) -> bool:
        picture = self._site.picture
        status = picture.section(section)
        if status.vacant or status.occupant is not None or section in self._foreign:
            return False
        if not picture.knows((SectionStatus, section)):
            return False
        if any(area.start <= begin < area.end for area in held.authority.mode_areas):
            return False  # it was occupied all along
        crossing = self._train.accepting.crossing
        if self._train.role is Role.APPROACHING and crossing and begin == 0:
            # The neighbour sends the conditional stop, if the train is in the section before.
            return not picture.section(crossing.before.edge.section).vacant
        return self._train.role is not Role.APPROACHING or self._can_have_come_to(held, begin)

    def _can_have_come_to(self, held: Grant, place: float) -> bool:
        """No conditional stop can find out while a neighbour has the train."""
        since = max(self._reached, 0)
        fastest = max(leg.edge.speed for leg, _, _ in held.path.stretches(since, place))
        seconds = self._site.agenda.now - self._reached_when + _DETECTION_LAG
        return place - since <= (fastest + _OVERSPEED) / 3.6 * seconds

    def _drop_false_entry(self, held: Grant, ahead: dict[str, float]) -> None:
        """What was taken for the approaching train has vanished without going any further."""
        if self._reached > -inf:
            sections = held.path.leg_at(self._reached).edge.section, *ahead
            if all(self._site.picture.section(name).vacant for name in sections):
                self._reached = -inf

    def _put_down_to_train(self, held: Grant, section: str, begin: float) -> None:
        train, at = self._train, self._train.locator.position
        before, self._reached, self._reached_when = self._reached, begin, self._site.agenda.now
        options = self._site.profile.emergency
        if not train.is_supervised or (options.trust_position and at and at.front >= begin):
            return
        place = begin - options.shadow_margin
        if options.marker_margin != "none" and (passage := _passage_into(held, section)):
            place = passage.start - options.marker_margin
        stop = train.stops.stop_at(
            place,
            f"section {section} is occupied",
            lambda accepted: self._answered(section, begin, before, stop, accepted),
        )

    def _answered(
        self, section: str, begin: float, before: float, stop: Stop | None, accepted: bool
    ) -> None:
        train = self._train
        at, held = train.locator.position, train.planner.held
        if not accepted and at and at.max_front >= begin:
            return
        self._reached = min(self._reached, before)
        self._foreign[section] = stop if accepted else None
        if not accepted:
            return
        options = self._site.profile.emergency
        is_inside_route = held is not None and not _passage_into(held, section)
        if held and stop and stop.at is not None:
            self._cut_back(held, section, min(stop.at, held.authority.end))
        if options.after_acceptance == "stop" or (
            is_inside_route and options.inside_route == "stop"
        ):
            train.stops.stop_unprotected(f"section {section} is occupied")

    def _cut_back(self, held: Grant, section: str, end: float) -> None:
        train, passage = self._train, _passage_into(held, section)
        cut = replace(held.authority, ending=Authority.ending_at(end).ending, transition=None)
        stop = replace(held.stop, at=end, crossing=None, exit=None)
        if passage and self._site.profile.emergency.marker_margin != "none":
            stop = replace(stop, at=passage.start, marker=passage.route.entry, overlap=None)
        train.shortening.settle(Grant(cut, stop, held.path), end)

    def _revoke_needless_stops(self, holds_authority: bool) -> None:
        train = self._train
        if not self._foreign or train.trip.is_pending:
            return
        gives_way = self._site.profile.emergency.after_acceptance == "shorten" and train.is_standing
        for section, stop in list(self._foreign.items()):
            if self._site.picture.section(section).vacant or not holds_authority:
                del self._foreign[section]
                if stop:
                    train.stops.revoke(stop)
            elif stop and gives_way and not train.stops.unconditional:
                self._foreign[section] = None
                train.stops.revoke(stop)
        self._site.traffic.watch(train.wake, ((SectionStatus, name) for name in self._foreign))


def _passage_into(held: Grant, section: str) -> Passage | None:
    """The route whose first section this is, if any."""
    return next((each for each in held.stop.passages if each.route.sections[0] == section), None)
