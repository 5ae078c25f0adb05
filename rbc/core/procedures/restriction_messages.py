"""Speed restrictions in messages of their own, where the profile keeps them out of authorities.

An authority still carries any that the train has not acknowledged, so that the loss of one message
never leaves it with the track and without the restriction.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from euroradio.language import Message, Packet
from rbc.core.authority import Authority, Restriction
from rbc.core.cues import stop_cue
from rbc.core.procedures.procedure import Procedure
from rbc.core.wire.bundling import in_general_messages
from rbc.core.wire.rendering import render_restrictions
from rbc.core.wire.scale import Frame
from rbc.core.wire.texts import render_text

if TYPE_CHECKING:
    from rbc.core.train import Train


class RestrictionMessages(Procedure):
    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self.is_in_use = self._site.profile.restrictions.carrier == "message"
        self._sent: list[Restriction] = []
        self._known: list[Restriction] = []  # the train has acknowledged these
        self._warned_of: int | None = None  # the restriction with a stop whose text was sent last
        self._is_due = False

    @property
    def is_unsettled(self) -> bool:
        return self._is_due or self.awaits_train

    def reset(self) -> None:
        self._sent, self._known, self._warned_of, self._is_due = [], [], None, False
        self._withdraw()

    def send_again(self) -> None:
        self._is_due = bool(self._sent)

    def go_ahead_of(self, authority: Authority) -> bool:
        """Whether the train has those of this authority. If not, they are sent."""
        wanted = self._from_lrbg(authority.restrictions)
        if all(map(self._cover, wanted)):
            return True
        if not (self.awaits_train and self._are_sent(wanted)):
            self._send(wanted)
        return False

    def is_idle(self) -> bool:
        held = self._train.planner.held
        return not (self.is_in_use and held and (held.authority.restrictions or self._is_due))

    def review(self) -> None:
        """A restriction is cut back only once the train has the shorter authority."""
        train, held = self._train, self._train.planner.held
        if not (self.is_in_use and held and train.is_supervised) or train.extension.is_waiting:
            return
        wanted = self._from_lrbg(held.authority.restrictions)
        if train.authority.is_unsettled:
            if not all(map(self._cover, wanted)):
                wanted = [self._cover(each) or each for each in wanted]
                if not self._are_sent(wanted):
                    self._send(wanted)
            return
        stops = self._stops_ahead(wanted)
        is_unwarned = stops and stops[0].nid != self._warned_of
        if self._is_due or is_unwarned or not self._are_sent(wanted):
            self._send(wanted)

    def dress(self, authority: Authority) -> Authority:
        """With only the restrictions that it must carry itself."""
        if not self.is_in_use:
            return authority
        unknown = (each for each in self._ahead(authority.restrictions) if not self._cover(each))
        return replace(authority, restrictions=tuple(unknown))

    def riders(self, authority: Authority, frame: Frame) -> list[Packet]:
        """The text for the restrictions that a dressed authority carries."""
        return self._text(authority.restrictions, frame) if self.is_in_use else []

    def less_those_it_sends(self, authority: Authority) -> Authority:
        """What is left lies before the LRBG, where a message 24 cannot point."""
        if not (self.is_in_use and self._train.in_level_2):
            return authority
        own = self._from_lrbg(authority.restrictions)
        rest = (each for each in self._ahead(authority.restrictions) if each not in own)
        return replace(authority, restrictions=tuple(rest))

    def forget(self, nids: Collection[int]) -> None:
        self._sent = [each for each in self._sent if each.nid not in nids]
        self._known = [each for each in self._known if each.nid not in nids]

    def messages(self, revocations: Sequence[Packet] = ()) -> list[Message]:
        """Each states all that is in force."""
        frame, current = self._train.frame, self._from_lrbg(self._sent)
        packets = render_restrictions(current, frame) if frame else []
        *first, last = [*in_general_messages([*packets, *revocations])] or [Message(24)]
        text = self._text(current, frame) if frame else []
        return [*first, Message(24, *last.packets, *text)]

    def _send(self, restrictions: list[Restriction]) -> None:
        train, stops = self._train, self._stops_ahead(restrictions)
        self._withdraw()
        self._known = [each for each in restrictions if self._cover(each)]
        self._sent, self._is_due = restrictions, False
        if len(stops) > 1 and stops[0].nid != self._warned_of:
            train.note("warning", "several restrictions with a stop lie ahead", count=len(stops))
        self._warned_of = stops[0].nid if stops else None
        if restrictions:
            train.speed_restrictions.remember(restrictions)
            self._delivery = train.radio.deliver(self._with_reminder, self._acknowledged)

    def _with_reminder(self) -> list[Message]:
        return [*self._train.data_exchange.reminder(), *self.messages()]

    def _acknowledged(self) -> None:
        self._known = self._sent
        self._train.planner.invalidate()

    def _are_sent(self, restrictions: Sequence[Restriction]) -> bool:
        return {*self._ahead(restrictions)} <= {*self._ahead(self._sent)}

    def _cover(self, restriction: Restriction) -> Restriction | None:
        """The one that the train has, if that restricts it wherever this one does."""
        for each in self._known:
            is_same = (each.nid, each.speed) == (restriction.nid, restriction.speed)
            if is_same and each.start <= restriction.start and each.end >= restriction.end:
                return each
        return None

    def _ahead(self, restrictions: Sequence[Restriction]) -> list[Restriction]:
        if not (at := self._train.locator.position):
            return []
        ahead = (each for each in restrictions if each.end > at.reference)
        return [each._replace(start=max(each.start, at.reference)) for each in ahead]

    def _from_lrbg(self, restrictions: Sequence[Restriction]) -> list[Restriction]:
        at = self._train.locator.position
        return [each for each in self._ahead(restrictions) if at and each.start >= at.lrbg_at]

    def _stops_ahead(self, restrictions: Sequence[Restriction]) -> list[Restriction]:
        at, imposed_as = self._train.locator.position, self._site.restrictions.imposed_as
        ahead = sorted(each for each in restrictions if at and each.start > at.front)
        return [each for each in ahead if (imposed := imposed_as(each.nid)) and imposed.with_stop]

    def _text(self, restrictions: Sequence[Restriction], frame: Frame) -> list[Packet]:
        """For the nearest with a stop. A message has room for one text."""
        path, stops = self._train.locator.path, self._stops_ahead(restrictions)
        cue = stop_cue(stops[0], frame.origin, path, self._site) if path and stops else None
        return [render_text(cue, frame, frame.version)] if cue and cue.words else []
