"""Which temporary speed restrictions a train has, and their revocation (Subset-026 3.11.5)."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from math import inf
from typing import TYPE_CHECKING

from euroradio.language import Message, Packet
from rbc.core.authority import Authority, Restriction
from rbc.core.procedures.procedure import Procedure
from rbc.core.radio import Delivery
from rbc.core.wire.bundling import in_general_messages
from rbc.core.wire.codes import NOT_REVOCABLE
from rbc.core.wire.rendering import render_restrictions
from rbc.core.wire.scale import BOTH_DIRECTIONS

if TYPE_CHECKING:
    from rbc.core.train import Train


class SpeedRestrictions(Procedure):
    """Restrictions travel with the authority. Only the exceptions have messages of their own."""

    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self._sent: dict[int, Restriction] = {}
        self._extra: Delivery | None = None
        self._extra_restrictions: list[Restriction] = []

    def note_sent(self, restrictions: Iterable[Restriction]) -> None:
        """These are on their way with a new authority, which outdates what is being repeated."""
        self._withdraw()
        if self._extra:
            self._extra.withdraw()
        self._extra_restrictions = []
        self.remember(restrictions)

    def remember(self, restrictions: Iterable[Restriction]) -> None:
        self._sent |= {each.nid: each for each in restrictions}

    def send_new(self, authority: Authority, before: float) -> None:
        """By message 24, while the train can take no new authority."""
        new = [
            each for each in authority.restrictions if each.start < before and self._is_new(each)
        ]
        if new and not self._train.restriction_messages.is_in_use:
            unacknowledged = self._extra_restrictions
            self.note_sent(new)
            self._extra_restrictions = list({r.nid: r for r in (*unacknowledged, *new)}.values())
            self._extra = self._train.radio.deliver(self._extra_messages)

    def outdated(self, authority: Authority) -> list[int]:
        """Those that the train has, has not left behind, and that are not in this authority."""
        at = self._train.locator.position
        rear = at.min_rear if at else -inf
        self._sent = {nid: each for nid, each in self._sent.items() if each.end > rear}
        current = {each.nid for each in authority.restrictions} | {NOT_REVOCABLE}
        return [nid for nid in self._sent if nid not in current]

    def revoke_outdated(self) -> None:
        """Only once the train has its latest authority: the one before may have needed them."""
        held = None if self._train.extension.is_waiting else self._train.planner.held
        if held and not self.awaits_train and (nids := self.outdated(held.authority)):
            own = self._train.restriction_messages
            own.forget(nids)
            build = partial(own.messages, [revocation(nid) for nid in nids])
            self._delivery = self._train.radio.deliver(build, lambda: self.revoked(nids))

    def revoked(self, nids: Iterable[int]) -> None:
        for nid in nids:
            self._sent.pop(nid, None)

    def lose_track(self) -> None:
        self._sent = {nid: each._replace(start=inf, end=inf) for nid, each in self._sent.items()}

    def _is_new(self, restriction: Restriction) -> bool:
        sent = self._sent.get(restriction.nid)
        return (
            not sent
            or sent.speed != restriction.speed
            or sent.start > restriction.start
            or (sent.end < restriction.end)
        )

    def _extra_messages(self) -> list[Message]:
        if not (frame := self._train.frame):
            return []
        packets = render_restrictions(self._extra_restrictions, frame)
        return [*self._train.data_exchange.reminder(), *in_general_messages(packets)]


def revocation(nid: int, q_dir: int = BOTH_DIRECTIONS) -> Packet:
    return Packet(66, Q_DIR=q_dir, NID_TSR=nid)
