"""Co-operative shortening: the train is asked, and may refuse (Subset-026 3.8.6)."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from euroradio.language import Message
from handover import Outcome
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
        self._patience = train.timer(lambda: self._close(Outcome.NO_ANSWER))

    @property
    def is_open(self) -> bool:
        return self._proposal is not None

    def propose(self, grant: Grant, answered: Callable[[Outcome], None]) -> None:
        self.abandon()
        self._proposal = grant, answered
        self._patience.start(_ATTEMPTS * self._site.profile.session.repeat)
        self._train.wake()

    def abandon(self) -> None:
        self._close(Outcome.REFUSED)

    def review(self) -> None:
        # A repeat of the present authority would undo the shortening, so that is settled first.
        if self._proposal and not self.awaits_train and not self._train.authority.awaits_train:
            self._delivery = self._train.radio.insist(self._messages)

    def take_answer(self, message: Message) -> None:
        if (
            self._delivery
            and self.awaits_train
            and self._delivery.was_stamped(message["T_TRAIN_REF"])
        ):
            self._close(Outcome.CONFIRMED if message.nid == 137 else Outcome.REFUSED)

    def _messages(self) -> list[Message]:
        frame = self._train.frame
        if not (self._proposal and frame):
            return []
        packets = render(self._proposal[0].authority, frame)
        return [Message(9, *(packet for packet in packets if packet.nid in (15, 80)))]

    def _close(self, outcome: Outcome) -> None:
        if not self._proposal:
            return
        (grant, answered), self._proposal = self._proposal, None
        self._withdraw()
        self._patience.stop()
        self._train.note("info", "co-operative shortening", outcome=outcome.name.lower())
        if outcome is Outcome.CONFIRMED:
            self._train.authority.shortened_to(grant)
        elif outcome is Outcome.NO_ANSWER:
            self._train.authority.send_again()  # it may have agreed, unheard
        self._train.planner.invalidate()
        answered(outcome)
