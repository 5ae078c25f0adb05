"""Accepting a train from a neighbour (Subset-026 3.15.1, Subset-039 4.6)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from math import inf
from typing import TYPE_CHECKING

import handover
from euroradio.language import Packet
from handover import Limits, Outcome, State, events
from handover.limits import NO_DISTANCE_LIMIT, NO_INTERVAL_LIMIT
from rbc.core.authority import Authority
from rbc.core.planner import Grant
from rbc.core.procedures.procedure import Procedure
from rbc.core.procedures.speed_restrictions import revocation
from rbc.core.stops import Stop
from rbc.core.view import Role
from rbc.core.wire.rendering import render
from rbc.core.wire.scale import Frame
from rbc.track import Crossing, Path

if TYPE_CHECKING:
    from rbc.core.train import Train


class Accepting(Procedure):
    """While a train approaches, its path begins at the border, which is at distance 0."""

    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self.crossing: Crossing | None = None
        self._transaction: handover.Accepting | None = None
        self._limits: Limits | None = None
        self._sent: list[Packet] = []
        self._revoking: list[int] = []
        self._proposal: tuple[Grant, Callable[[Outcome], None]] | None = None
        self._overdue = train.timer(lambda: self.cancel("the announced train has not called"))

    @property
    def neighbour(self) -> str | None:
        return self.crossing.leaves if self.crossing else None

    @property
    def transaction(self) -> handover.Accepting | None:
        return self._transaction

    @property
    def version(self) -> int:
        """The oldest system version that the train's track description must pass through."""
        settings = self._site.settings
        links = (each.version for each in settings.neighbours if each.name == self.neighbour)
        return min([settings.version, *links])

    @property
    def awaits_neighbour(self) -> bool:
        return self._transaction is not None and self._transaction.information_pending

    def begin(self, transaction: handover.Accepting, crossing: Crossing) -> None:
        train = self._train
        self._transaction, self.crossing, self._sent, self._revoking = transaction, crossing, [], []
        train.role = Role.APPROACHING
        train.session.keep()
        behind = {nid: mark for nid, mark in crossing.landmarks.items() if mark[0] < 0}
        train.locator.pin(Path([crossing.beyond]), behind)
        train.authority.lose_track()
        train.hot_box.inherit(crossing.beyond)
        self._take_train_data(transaction)
        train.position_reports.locate()
        train.note("info", "train pre-announced", by=crossing.leaves, border=str(crossing.group))
        train.planner.invalidate()

    def cancel(self, cause: str) -> None:
        if self._transaction:
            if self._transaction.is_open:
                self._transaction.cancel()
            self._broken_off(cause)

    def take(self, event: events.TransactionEvent) -> None:
        transaction, train = self._transaction, self._train
        if not transaction or event.transaction is not transaction:
            return
        match event:
            case events.Cancelled(cause=cause):
                self._broken_off(cause)
            case events.ShorteningAnswered(outcome=outcome):
                self._close_proposal(outcome)
            case events.Progressed():
                self._take_train_data(transaction)
                if transaction.announced and not self._overdue.running:
                    self._overdue.start(self._site.profile.session.timeout)
                if not transaction.information_pending:
                    train.speed_restrictions.revoked(self._revoking)
                    self._revoking = []
                    train.planner.confirm()
        train.planner.invalidate()

    def is_idle(self) -> bool:
        return not self._transaction

    def review(self) -> None:
        train, transaction = self._train, self._transaction
        if not transaction or not transaction.is_open:
            return
        at = train.locator.position
        if at and at.max_front >= 0 and train.session.is_open:
            self._take_over(transaction)
        elif train.planner.stale and transaction.limits:
            train.occupation.review()
            train.hot_box.review()
            train.planner.stale = False
            self._inform(transaction, transaction.limits)

    def propose_shortening(self, end: float, answered: Callable[[Outcome], None]) -> None:
        transaction = self._transaction
        grant = self._null() if end <= 0 else self._train.planner.grant_ending_at(end)
        self._close_proposal(Outcome.REFUSED)
        if not (
            grant and transaction and transaction.informed and transaction.state is State.ACTIVE
        ):
            answered(Outcome.REFUSED)
            return
        self._proposal = grant, answered
        packets = render(grant.authority, self._frame())
        transaction.propose_shortening([packet for packet in packets if packet.nid in (15, 80)])

    def _inform(self, transaction: handover.Accepting, limits: Limits) -> None:
        train, planner = self._train, self._train.planner
        # A request for no blocks forbids any more route information, short of taking back the last.
        is_frozen = not limits.intervals
        limits = self._limits = self._limits if is_frozen and self._limits else limits
        held, grant = planner.held, self._plan(limits)
        if not grant and not held:
            return  # the null complement only takes back. It is no answer to a first request.
        grant = grant or self._null()
        is_shorter = held is not None and grant.authority.is_shorter_than(held.authority)
        if is_shorter:
            self._close_proposal(Outcome.REFUSED)
        elif planner.awaits_routes:
            return
        elif (self._proposal or is_frozen) and held and held.stop.at < grant.stop.at:
            grant = planner.grant_ending_at(held.stop.at) or held
        packets = render(grant.authority, self._frame())
        if is_frozen and packets != self._sent:
            grant = self._null()
            packets = render(grant.authority, self._frame())
        planner.hold(grant)
        room = limits.restrictions - len(grant.authority.restrictions)
        revoking = train.speed_restrictions.outdated(grant.authority)[: max(room, 0)]
        if packets != self._sent or revoking != self._revoking:
            self._sent, self._revoking = packets, revoking
            train.speed_restrictions.note_sent(grant.authority.restrictions)
            q_dir = self._frame().q_dir
            transaction.inform([*packets, *(revocation(nid, q_dir) for nid in revoking)])
            train.note("info", "route information", metres=grant.authority.end, why=planner.reason)

    def _plan(self, limits: Limits) -> Grant | None:
        if objection := self._train.data_exchange.objection():
            self._train.planner.rest(objection)
            return None

        def fit(blocks: int, authority: Authority) -> Authority | None:
            if not limits.level_transitions:
                if any(change.at < authority.end for change in authority.level_changes):
                    return None
                authority = replace(authority, level_changes=())  # it goes with our first MA
            authority = replace(authority, links=authority.links[: limits.linked_groups])
            too_long = blocks > limits.intervals != NO_INTERVAL_LIMIT
            too_much = limits.exceeded_by(render(authority, self._frame()))
            return None if too_long or too_much else authority

        return self._train.planner.plan(
            limit=inf if limits.distance == NO_DISTANCE_LIMIT else limits.distance,
            blocks=None if limits.intervals == NO_INTERVAL_LIMIT else limits.intervals,
            fit=fit,
        )

    def _null(self) -> Grant:
        assert self._train.locator.path
        return Grant(Authority.ending_at(0), Stop(0), self._train.locator.path.up_to(0.001))

    def _take_train_data(self, transaction: handover.Accepting) -> None:
        """What the train itself has sent comes first (Subset-039 4.3)."""
        if not self._train.data_exchange.came_from_train:
            self._train.data = self._train.data.updated(transaction.train_data)

    def _take_over(self, transaction: handover.Accepting) -> None:
        train = self._train
        train.note("info", "train taken over", by=self.neighbour)
        transaction.take_over()
        self._close()
        train.role = Role.SUPERVISED
        train.occupation.taken_over()
        train.parameters.send_all()
        if train.mode is not None:
            train.authority.mode_changed(None, train.mode)
        train.position_reports.locate()
        train.authority.send_again()

    def _broken_off(self, cause: str) -> None:
        train = self._train
        train.note("warning", "handover cancelled", by=self.neighbour, cause=cause)
        self._close()
        train.hot_box.close()
        train.give_up(Role.UNASSIGNED, cause)
        if train.session.exists:
            train.session.order_end("the handover is cancelled")
        elif not train.is_forgotten:
            train.forget(cause)

    def _close(self) -> None:
        self._close_proposal(Outcome.REFUSED)
        self._transaction = self.crossing = self._limits = None
        self._overdue.stop()
        self._train.locator.unpin()

    def _close_proposal(self, outcome: Outcome) -> None:
        if self._proposal:
            (grant, answered), self._proposal = self._proposal, None
            if outcome is Outcome.CONFIRMED:
                self._train.planner.hold(grant)
                self._train.planner.confirm()
            answered(outcome)

    def _frame(self) -> Frame:
        assert self.crossing
        crossing, site = self.crossing, self._site
        return Frame(
            0, crossing.group.nid, crossing.nominal, site.settings.version, site.agenda.now
        )
