"""Packet 41: announcing a change of level, and taking an exit back (Subset-026 5.10)."""

from __future__ import annotations

from dataclasses import replace
from math import inf
from typing import TYPE_CHECKING

from euroradio.language import Level, Message, Packet
from rbc.core.authority import Authority, LevelChange, LevelChoice
from rbc.core.planner import Grant
from rbc.core.procedures.procedure import Procedure
from rbc.core.wire.rendering import render_level_change
from rbc.settings import Carrier

if TYPE_CHECKING:
    from rbc.core.train import Train


class LevelAnnouncement(Procedure):
    _by_message: LevelChange | None = None
    _exit: LevelChange | None = None  # that the train has been told of, by any means
    _cancellation: Packet | None = None  # that waits for the next authority to be acknowledged

    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self._delay = train.timer(train.planner.invalidate)

    def is_made_for(self, grant: Grant) -> bool:
        """Whether the train has any message 24 that must come first. If not, it is sent."""
        change = self._next_change(grant.authority)
        if not change or not _is_ours(change, grant) or "message" not in self._carriers(change):
            return True
        if change != self._by_message:
            self._withdraw()
            self._by_message, self._cancellation = change, None
            self._exit = None if _is_entry(change) else change
            self._delivery = self._train.radio.deliver(self._order, self._acknowledged)
        return not (self.awaits_train or self._delay.running)

    def dress(self, grant: Grant, reference: float) -> Authority:
        """Without an announcement that it is not to carry. A later one would replace that one."""
        if not grant.authority.level_changes:
            return grant.authority
        train, at = self._train, self._train.locator.position
        # One that is repeated for the entry stands in for the one that announced it.
        omits_entry = train.in_level_2 and "entry" in self._site.profile.authority.repeated_after
        made_to = at.max_front if at and omits_entry else -inf
        ahead = [
            each
            for each in grant.authority.level_changes
            if each.at >= reference and not (_is_entry(each) and each.at <= made_to)
        ]
        kept = tuple(
            change
            for change in ahead[:1]
            if not _is_ours(change, grant) or "authority" in self._carriers(change)
        )
        return replace(grant.authority, level_changes=kept)

    def riders(self) -> list[Packet]:
        rides = self._site.profile.exit.cancellation == "authority"
        return [self._cancellation] if self._cancellation and rides else []

    def follow(self, grant: Grant) -> None:
        """The train is being given this authority."""
        if self._train.extension.is_waiting:
            return
        self.is_made_for(grant)
        change, before = self._next_change(grant.authority), self._exit
        self._exit = change if change and not _is_entry(change) else None
        if change:
            self._cancellation = None  # the new order replaces the old one
        elif self._by_message or before:
            self._withdraw()
            self._by_message = None
        if before and not grant.authority.level_changes:
            self._cancel(before)

    def authority_acknowledged(self) -> None:
        order, self._cancellation = self._cancellation, None
        if order and self._site.profile.exit.cancellation == "message":
            self._delivery = self._train.radio.deliver(lambda: [Message(24, order)])

    def is_idle(self) -> bool:
        return not (self._by_message and self._exit)

    def review(self) -> None:
        """An exit may be announced by message, and be gone before its authority is sent."""
        train, held = self._train, self._train.planner.held
        is_lost = held and self._by_message and self._exit and not held.authority.level_changes
        if is_lost and not (train.extension.is_waiting or train.authority.is_due):
            train.authority.send_again()

    def reset(self) -> None:
        self._by_message = self._exit = self._cancellation = None
        self._withdraw()

    def _acknowledged(self) -> None:
        if self._exit and (seconds := self._site.profile.exit.authority_delay):
            self._delay.start(seconds)
        self._train.planner.invalidate()

    def _cancel(self, change: LevelChange) -> None:
        options = self._site.profile.exit
        if options.cancellation != "none":
            stay = LevelChoice(Level.L2, None, options.cancellation_acknowledgement)
            choices = stay, *(change.choices if options.cancellation_names_both else ())
            self._cancellation = render_level_change(LevelChange(change.at, choices), None)

    def _next_change(self, authority: Authority) -> LevelChange | None:
        train, at = self._train, self._train.locator.position
        ahead = (each for each in authority.level_changes if at and each.at >= at.reference)
        change = next(ahead, None)
        return change if change and _is_entry(change) != train.in_level_2 else None

    def _carriers(self, change: LevelChange) -> frozenset[Carrier]:
        profile = self._site.profile
        return (profile.entry if _is_entry(change) else profile.exit).announcement

    def _order(self) -> list[Message]:
        frame, change = self._train.frame, self._by_message
        if not (frame and change):
            return []
        with_it = self._train.parameters.packets_at("announcement") if _is_entry(change) else []
        return [Message(24, render_level_change(change, frame), *with_it)]


def _is_entry(change: LevelChange) -> bool:
    return change.choices[0].level is Level.L2


def _is_ours(change: LevelChange, grant: Grant) -> bool:
    return not grant.stop.crossing or change.at <= grant.stop.at
