"""Handing a train over to a neighbour (Subset-026 3.15.1, Subset-039 4.6)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import handover
from euroradio.language import Message, Mode, Packet
from handover import Key, Limits, Outcome, State, events
from ixl_adapter import SectionStatus
from rbc.core.authority import Authority, Transition
from rbc.core.planner import Grant
from rbc.core.procedures.movement_authority import UNDER_AUTHORITY
from rbc.core.procedures.procedure import Procedure
from rbc.core.remaining import remaining_limits
from rbc.core.view import Role
from rbc.core.wire.complement import ComplementError, read_complement, read_proposal
from rbc.core.wire.rendering import render_transition
from rbc.core.wire.reports import TrainData
from rbc.core.wire.scale import Frame
from rbc.track import Crossing

if TYPE_CHECKING:
    from rbc.core.train import Train


@dataclass(slots=True)
class _Handover:
    transaction: handover.HandingOver
    crossing: Crossing
    transition: Transition
    own: Grant | None  # the authority up to the border; None for a train that runs without one
    limits: Limits | None = None  # of the latest request
    information: Sequence[Packet] = ()  # the latest from the neighbour, usable or not
    complement: Authority | None = None
    fault: str | None = None  # why that information is not used
    restart_cause: str | None = None


class HandingOver(Procedure):
    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self._open: _Handover | None = None
        self._border_passed: float | None = None
        self._pause = train.timer(train.planner.invalidate)
        self._retry = train.timer(train.planner.invalidate)

    @property
    def neighbour(self) -> str | None:
        return self._open.crossing.enters if self._open else None

    @property
    def transaction(self) -> handover.HandingOver | None:
        return self._open.transaction if self._open else None

    @property
    def is_possible(self) -> bool:
        """Only for a train in level 2 that we supervise. Another's authority ends at a marker."""
        return self._train.is_supervised and self._train.in_level_2

    # The authority

    def complete(self, own: Grant, may_begin: bool) -> Grant:
        """An authority that reaches a border, with the transition order and the track beyond."""
        train, crossing = self._train, own.stop.crossing
        if not crossing:
            return own
        if not self._open and may_begin and train.mode in (*UNDER_AUTHORITY, Mode.SR):
            self._begin(crossing, own.stop.at, own)
        current = self._open
        if not current or current.crossing is not crossing:
            train.planner.reason = f"no handover to {crossing.enters} is under way"
            return own
        current.own = own
        authority = replace(own.authority, transition=current.transition)
        train.planner.reason = (
            current.fault or f"waiting for route information from {crossing.enters}"
        )
        if current.complement and not self._first_section_is_clear(current, current.complement):
            train.planner.reason = f"section {crossing.beyond.edge.section} is occupied"
        elif current.complement:
            authority = authority.followed_by(current.complement)
            train.planner.reason = f"{crossing.enters} allows no more"
        return own._replace(authority=authority)

    def grant_beyond_border(self) -> Grant | None:
        """Our own part cannot change once the train's front has left it."""
        current = self._open
        passed = current and self._train.occupation.front >= current.transition.at
        return current.own if current and passed else None

    def _first_section_is_clear(self, current: _Handover, complement: Authority) -> bool:
        """The neighbour takes an occupation of this one for the train itself, so it is our care."""
        border = current.transition.at
        return (
            self._site.picture.section(current.crossing.beyond.edge.section).vacant
            or self._train.occupation.front >= border
            or any(area.start <= border for area in complement.mode_areas)
        )

    # Beginning and ending

    def _begin(self, crossing: Crossing, at: float, own: Grant | None) -> None:
        train, site = self._train, self._site
        neighbour = site.neighbours.get(crossing.enters)
        key = Key(train.engine, crossing.group.nid)
        if not neighbour or train.mode is None or self._pause.running:
            return
        if not self._has_interlocking_at(crossing):
            return
        mode = Mode.FS if train.mode is Mode.LS else train.mode
        if not neighbour.can_hand_over(key, mode):
            self._retry.start(site.profile.handover.repeat)
            return
        contact = next(n.contact for n in site.settings.neighbours if n.name == crossing.enters)
        transaction = neighbour.hand_over(key, mode, train.data.packets)
        self._open = _Handover(transaction, crossing, Transition(at, contact), own)
        train.locator.landmarks = {
            nid: (at + distance, nominal)
            for nid, (distance, nominal) in crossing.landmarks.items()
            if distance > 0
        }
        train.note("info", "handover begun", to=crossing.enters, border=str(crossing.group))
        train.wake()

    def _has_interlocking_at(self, crossing: Crossing) -> bool:
        return self._site.picture.knows((SectionStatus, crossing.before.edge.section))

    def _begin_without_authority(self) -> None:
        train, options = self._train, self._site.profile.handover
        path, at = train.locator.path, train.locator.position
        if (
            not (path and at)
            or train.mode is None
            or train.mode.name not in options.without_authority
        ):
            return
        if train.mode is not Mode.NL and not train.data.packet:
            return
        until = at.front + options.approach
        ahead = path.between(at.front, at.front).covering(at.front, until, self._site.picture.lie)
        for leg, _, end in ahead.stretches(at.max_front, until):
            crossing = self._site.line.crossings.get(leg)
            if crossing and crossing.leaves == self._site.settings.name and end <= until:
                self._begin(crossing, end, None)
                break
        if self._open:
            self._delivery = train.radio.deliver(self._transition_order)

    def _transition_order(self) -> list[Message]:
        frame, current = self._train.frame, self._open
        if not (frame and current) or current.transition.at < frame.origin:
            return []
        return [Message(24, render_transition(current.transition, frame))]

    def cancel(self, cause: str) -> None:
        if current := self._open:
            if current.transaction.is_open:
                current.transaction.cancel()
            self._broken_off(cause)

    def lose_track(self) -> None:
        self.cancel("the train is no longer on its way to the border")
        if self._train.role is Role.HANDED_OVER and not self._train.session.is_ending:
            self._train.session.order_end("the train has left the area")

    def _broken_off(self, cause: str) -> None:
        self._train.note("warning", "handover cancelled", to=self.neighbour, cause=cause)
        self._open = None
        self._withdraw()
        self._train.shortening.abandon()
        self._train.planner.invalidate()

    def _conclude(self, current: _Handover, cause: str) -> None:
        self._train.note("info", "handed over", to=current.crossing.enters, cause=cause)
        self._open, self._border_passed = None, current.transition.at
        self._train.give_up(Role.HANDED_OVER, f"{current.crossing.enters} has the train")
        self._train.wake()

    # What the train does

    def mode_changed(self, mode: Mode) -> None:
        # A tripped train may still roll across, so its handover lasts until it stands.
        if mode not in (*UNDER_AUTHORITY, Mode.TR):
            self.cancel(f"the train is in mode {mode.name}")

    def train_data_changed(self, before: TrainData) -> None:
        if not (current := self._open) or not current.transaction.is_open:
            return
        data = self._train.data
        forwards = self._site.profile.handover.changed_train_data == "forward"
        if data.characteristics != before.characteristics:
            if forwards:
                current.transaction.forward_train_data(data.packets)
            else:
                current.restart_cause = "the train data has changed"
        if forwards and data.running_number != before.running_number:
            current.transaction.forward_running_number(data.packets)

    def is_idle(self) -> bool:
        return not self._open

    def review(self) -> None:
        train, at = self._train, self._train.locator.position
        if (
            not self._open
            and self.is_possible
            and not train.planner.held
            and not train.planner.stale
        ):
            self._begin_without_authority()
        if (current := self._open) and current.transaction.is_open and at:
            self._follow(current, at.max_front, at.min_rear)
        border = self._border_passed
        if train.role is Role.HANDED_OVER and at and border is not None and at.min_rear > border:
            train.session.order_end("the train's rear has passed the border")

    def _follow(self, current: _Handover, max_front: float, min_rear: float) -> None:
        train, transaction, border = self._train, current.transaction, current.transition.at
        held = train.planner.held
        if not self._has_interlocking_at(current.crossing):
            self.cancel("the interlocking is lost")
        elif held and not train.stops.unconditional and held.stop.crossing is not current.crossing:
            self.cancel("the authority no longer reaches the border")
        elif current.restart_cause and not train.data_exchange.awaits_train:
            self.cancel(current.restart_cause)
        else:
            if max_front >= border and not transaction.announced:
                transaction.announce()
            if min_rear > border:
                transaction.rear_passed()
                self._conclude(current, "the train's rear has passed the border")
            elif held and transaction.state is State.ACTIVE and not transaction.announced:
                self._request_route(current)

    # What the neighbour does

    def take(self, event: events.TransactionEvent) -> None:
        current = self._open
        if not current or event.transaction is not current.transaction:
            self._train.planner.invalidate()  # an earlier one has ended, so another can begin
            return
        match event:
            case events.RouteInformation(packets=packets):
                self._take_information(current, packets)
            case events.ShorteningProposed(packets=packets):
                self._take_proposal(current, packets)
            case events.TakenOver():
                self._conclude(current, "the neighbour has taken over")
            case events.Cancelled(cause=cause):
                self._broken_off(cause)
                if current.transaction.state is State.IDLE:  # do not pester it at once
                    self._pause.start(self._site.profile.handover.repeat)
        self._train.wake()

    def _request_route(self, current: _Handover) -> None:
        at = self._train.locator.position
        if not (current.own and at):
            return
        limits = remaining_limits(current.own, at, self._site.profile.authority)
        if limits != current.limits:
            current.limits = limits
            current.transaction.request_route(limits)
            if current.fault:  # the neighbour need not send again what now fits
                self._use_information(current)

    def _take_information(self, current: _Handover, packets: Sequence[Packet]) -> None:
        repeated = list(packets) == list(current.information)
        current.information = packets
        self._use_information(current)
        if current.fault and not repeated:
            self._train.note("warning", "route information refused", cause=current.fault)
            if current.limits and current.transaction.is_open and self._train.planner.held:
                current.transaction.request_route(current.limits)

    def _use_information(self, current: _Handover) -> None:
        packets, earlier = current.information, current.complement
        current.complement = current.fault = None
        self._train.planner.invalidate()
        try:
            if (
                excess := current.limits.exceeded_by(packets)
                if current.limits
                else "none was asked"
            ):
                raise ComplementError(excess)
            complement = read_complement(packets, self._frame(current))
            for each in complement.restrictions:
                if each.nid in self._site.settings.tsr_ids:  # it would replace ours on board
                    raise ComplementError(f"NID_TSR {each.nid} is one of this RBC's own")
            own = (
                {road.crossing.nid for road in current.own.authority.level_crossings}
                if current.own
                else set()
            )
            for nid in own.intersection(packet.get("NID_LX") for packet in packets):
                raise ComplementError(f"NID_LX {nid} is one of this RBC's own")
        except ComplementError as error:
            current.fault = f"route information from {current.crossing.enters} is invalid: {error}"
            return
        current.complement = _with_unrevoked(complement, earlier, packets)
        known = {link.group: (link.at, link.nominal) for link in complement.links}
        self._train.locator.landmarks = {**self._train.locator.landmarks, **known}

    def _take_proposal(self, current: _Handover, packets: Sequence[Packet]) -> None:
        train, transaction = self._train, current.transaction
        held, own, complement = train.planner.held, current.own, current.complement

        def answered(outcome: Outcome) -> None:
            if outcome is Outcome.CONFIRMED and current.complement:
                current.complement = replace(
                    current.complement, ending=proposal.ending, mode_areas=proposal.mode_areas
                )
            if transaction.is_open:
                transaction.confirm(outcome)

        try:
            if not (held and own and complement):
                raise ComplementError("the train holds no authority beyond the border")
            proposal = read_proposal(packets, self._frame(current), complement)
            if complement.is_shorter_than(proposal):
                raise ComplementError("it reaches further than the route information")
        except ComplementError as error:
            train.note("warning", "shortening refused", cause=str(error))
            answered(Outcome.REFUSED)
            return
        authority = replace(own.authority, transition=current.transition).followed_by(proposal)
        train.shortening.propose(own._replace(authority=authority), answered)

    def _frame(self, current: _Handover) -> Frame:
        crossing, site = current.crossing, self._site
        at, version = current.transition.at, site.settings.version
        return Frame(at, crossing.group.nid, crossing.nominal, version, site.agenda.now)


def _with_unrevoked(
    complement: Authority, earlier: Authority | None, packets: Sequence[Packet]
) -> Authority:
    """A restriction that route information merely leaves out stays, until it is revoked."""
    named = {packet["NID_TSR"] for packet in packets if packet.nid in (65, 66)}
    kept = tuple(
        each
        for each in (earlier.restrictions if earlier else ())
        if each.nid not in named and each.start < complement.supervised
    )
    return replace(complement, restrictions=complement.restrictions + kept)
