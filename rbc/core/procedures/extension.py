"""What must happen before an authority may grow: a request, restrictions, an announcement."""

from __future__ import annotations

from math import inf
from typing import TYPE_CHECKING

from euroradio.language import Message
from rbc.core.authority import Authority, Restriction
from rbc.core.planner import Grant
from rbc.core.procedures.procedure import Procedure
from rbc.core.wire.bundling import in_general_messages
from rbc.core.wire.rendering import render_restrictions

if TYPE_CHECKING:
    from rbc.core.train import Train


_REQUEST_LIFE = 1.0  # seconds, in which the interlocking can set the routes that it calls for


class Extension(Procedure):
    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self.is_waiting = False  # for the train to acknowledge what has gone ahead
        self._is_owed = False  # the request stands meanwhile
        self._sent_ahead: list[Restriction] = []
        self._request = train.timer(lambda: None)

    @property
    def is_asked(self) -> bool:
        return self._request.running or self._is_owed

    def take_request(self) -> None:
        self._request.start(_REQUEST_LIFE)
        self._train.planner.invalidate()

    def served(self) -> None:
        if not self.is_waiting:
            self._request.stop()
            self.reset()

    def reset(self) -> None:
        self.is_waiting = self._is_owed = False
        self._sent_ahead = []
        self._withdraw()

    def permitted(self, grant: Grant) -> Grant | None:
        """As much of what the interlocking allows as the train can have now."""
        train, planner, held = self._train, self._train.planner, self._train.planner.held
        if held and grant.stop.at <= held.stop.at and (held.stop.exit or not grant.stop.exit):
            self.reset()
            return grant
        self.is_waiting = False
        if held and not self._is_wanted(held, grant):
            planner.reason = "the train has not asked for more"
            return planner.grant_ending_at(held.stop.at) or grant
        if not self._restrictions_are_known(held, grant):
            planner.reason = "the train has yet to acknowledge a speed restriction"
            meanwhile = planner.grant_ending_at(held.stop.at) if held else None
        elif not train.level_announcement.is_made_for(grant):
            planner.reason = "the train has yet to acknowledge the level transition"
            is_exit = grant.stop.exit and train.in_level_2
            draws_up = is_exit and self._site.profile.exit.interim_authority
            signal = grant.stop.passages[-1].start if draws_up else -inf
            meanwhile = planner.grant_ending_at(max(signal, held.stop.at if held else -inf))
        else:
            return grant
        self.is_waiting = self._is_owed = True
        # An authority that ends at no marker cannot be kept as it is.
        return meanwhile or (grant if held else None)

    def needs_acknowledgement(self, grant: Grant, sent: Authority | None) -> bool:
        """Not where the profile spares it, if its loss would only leave the train short."""
        new, spared = grant.authority, self._site.profile.acknowledge.spared_extensions
        has = {
            "exit": grant.stop.exit or grant.stop.marker in self._site.line.level_borders,
            "on_sight": new.mode_areas,
            "track_condition": new.conditions,
        }
        if not (sent and sent.speeds and any(has[kind] for kind in spared)):
            return True
        start, end = sent.speeds[0].start, sent.end
        is_no_stricter = _limits(new, start, end) <= _limits(sent, start, end)
        return not (sent.is_shorter_than(new) and is_no_stricter)

    def _is_wanted(self, held: Grant, grant: Grant) -> bool:
        profile = self._site.profile
        if profile.authority.extension == "unasked" or self.is_asked:
            return True
        if not self._train.in_level_2:  # where a train does not ask
            return True
        onward = next((each for each in grant.stop.passages if each.start >= held.stop.at), None)
        if onward and onward.on_sight and profile.on_sight.enter == "at_once":
            return True
        # An exit with a message of its own follows the border signal, for a train that is there.
        at_border_signal = grant.stop.exit and grant.stop.passages[-1].start == held.stop.at
        return bool(at_border_signal) and "message" in profile.exit.announcement

    def _restrictions_are_known(self, held: Grant | None, grant: Grant) -> bool:
        train = self._train
        if train.restriction_messages.is_in_use:
            return train.restriction_messages.go_ahead_of(grant.authority)
        end = held.stop.at if held else inf
        grows_on_sight = any(each.on_sight and each.start >= end for each in grant.stop.passages)
        if not (self._site.profile.on_sight.restrictions_first and grows_on_sight):
            return True
        ahead = [each for each in grant.authority.restrictions if each.end > end]
        if ahead and ahead != self._sent_ahead:
            self._withdraw()
            self._sent_ahead = ahead
            train.speed_restrictions.remember(ahead)
            self._delivery = train.radio.deliver(self._messages, train.planner.invalidate)
        return not (ahead and self.awaits_train)

    def _messages(self) -> list[Message]:
        frame = self._train.frame
        packets = render_restrictions(self._sent_ahead, frame) if frame else []
        return list(in_general_messages(packets))


def _limits(authority: Authority, start: float, end: float) -> set[tuple[object, ...]]:
    """What restricts a train between two places, however far beyond them it reaches."""
    part = authority.ahead_of(start)
    areas = *part.restrictions, *part.conditions, *part.mode_areas, *part.level_crossings
    open_ended = ((*area[:1], *area[2:]) for area in areas)
    return {tuple(each) for each in (*part.speeds, *open_ended) if each[:1] < (end,)}
