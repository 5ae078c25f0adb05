"""Co-operative shortening: the train is asked, and may refuse (Subset-026 3.8.6)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

from euroradio.language import Message
from handover import Outcome
from rbc.core.authority import Authority, Section
from rbc.core.planner import Grant
from rbc.core.procedures.procedure import Procedure
from rbc.core.wire.rendering import render

if TYPE_CHECKING:
    from rbc.core.train import Train

_ATTEMPTS = 5


class Shortening(Procedure):
    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self._proposal: tuple[Grant, Callable[[Outcome], None]] | None = None
        self._agreed: tuple[float, float] | None = None  # a marker's place, and the end before it
        self._patience = train.timer(lambda: self._close(Outcome.NO_ANSWER))

    @property
    def is_open(self) -> bool:
        return self._proposal is not None

    def ask_to_stop_at(
        self, marker: float, answered: Callable[[Outcome], None], offset: float = 0
    ) -> None:
        """Directly, or through the neighbour that is handing the train over."""
        train = self._train
        if not train.is_supervised:
            train.accepting.propose_shortening(marker, answered)
        elif grant := train.planner.grant_ending_at(marker):
            self.propose(_ending_at(grant, marker - offset), answered)
        else:
            answered(Outcome.REFUSED)

    def amend(self, grant: Grant) -> Grant:
        """What the train has agreed to holds for as long as its authority ends at that marker."""
        if self._agreed and grant.stop.at == self._agreed[0]:
            return _ending_at(grant, self._agreed[1])
        return grant

    def settle(self, grant: Grant, end: float) -> None:
        """The train has cut its authority back to this place, at or before the grant's marker."""
        if end < grant.stop.at:
            self._agreed = grant.stop.at, end
        self._train.authority.shortened_to(self.amend(grant))

    def give_way_to(self, shorter: Authority) -> None:
        if self._proposal and shorter.is_shorter_than(self._proposal[0].authority):
            self.abandon()

    def propose(self, grant: Grant, answered: Callable[[Outcome], None]) -> None:
        self.abandon()
        self._proposal = grant, answered
        self._patience.start(_ATTEMPTS * self._site.profile.session.repeat)
        self._train.wake()
        self.review()

    def abandon(self) -> None:
        self._close(Outcome.REFUSED)

    def is_idle(self) -> bool:
        return not (self._proposal or self._agreed)

    def review(self) -> None:
        train, held = self._train, self._train.planner.held
        if self._agreed and not (held and held.stop.at == self._agreed[0]):
            self._agreed = None
        # A repeat of a longer authority would undo the shortening, so that is settled first.
        may_change = train.planner.stale and self._site.profile.shortening.waits_for_authority
        is_unsettled = may_change or train.authority.awaits_train
        if self._proposal and not self.awaits_train and not is_unsettled:
            self._delivery = train.radio.insist(self._messages)

    def take_answer(self, message: Message) -> None:
        if (
            self._delivery
            and self.awaits_train
            and self._delivery.was_stamped(message["T_TRAIN_REF"])
        ):
            is_granted = message.nid == 137
            self._close(Outcome.CONFIRMED if is_granted else Outcome.REFUSED)
            answer = "granted" if is_granted else "refused"
            if answer in self._site.profile.shortening.authority_after:
                self._train.authority.send_again()

    def _messages(self) -> list[Message]:
        frame, at = self._train.frame, self._train.locator.position
        if not (self._proposal and frame and at):
            return []
        packets = render(self._proposal[0].authority.for_front_at(at.min_front), frame)
        return [Message(9, *(packet for packet in packets if packet.nid in (15, 80)))]

    def _close(self, outcome: Outcome) -> None:
        if not self._proposal:
            return
        (grant, answered), self._proposal = self._proposal, None
        self._withdraw()
        self._patience.stop()
        self._train.note("info", "co-operative shortening", outcome=outcome.name.lower())
        if outcome is Outcome.CONFIRMED:
            self.settle(grant, grant.authority.end)
        elif outcome is Outcome.NO_ANSWER:
            self._train.authority.send_again()  # it may have agreed, unheard
        self._train.planner.invalidate()
        answered(outcome)


def _ending_at(grant: Grant, end: float) -> Grant:
    ending = replace(grant.authority.ending, sections=(Section(end),))
    areas = tuple(
        area._replace(end=min(area.end, end))
        for area in grant.authority.mode_areas
        if area.start < end
    )
    return grant._replace(authority=replace(grant.authority, ending=ending, mode_areas=areas))
