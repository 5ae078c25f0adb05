"""Giving, extending and shortening a train's movement authority (Subset-026 3.8)."""

from __future__ import annotations

from math import inf
from typing import TYPE_CHECKING

from euroradio.language import Level, Message, Mode, Packet
from rbc.core.authority import Authority
from rbc.core.planner import Grant
from rbc.core.procedures.procedure import Procedure
from rbc.core.wire.bundling import authority_messages

if TYPE_CHECKING:
    from rbc.core.train import Train

UNDER_AUTHORITY = (Mode.FS, Mode.OS, Mode.LS)
_OUTSIDE_LEVEL_2 = (Mode.UN, Mode.SN)

# Subset-040 4.3.2. One more step closes each profile.
MAX_STEPS = 31
MAX_CONDITIONS = 20
_MAX_RESTRICTIONS = 30


class MovementAuthority(Procedure):
    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self._sent: Authority | None = None  # as much of what is held as the train was told
        self._must_send = False
        self._driver_is_ready = False
        self._overridden = -inf  # the end that the driver chose to pass in Staff Responsible
        self._resets_conditions = False
        self._answered = train.timer(lambda: None)

    def take_request(self, message: Message) -> None:
        """Message 132. It is answered even if nothing is new, though not over and over."""
        train = self._train
        if not train.is_supervised:
            return
        self._driver_is_ready, self._overridden = True, -inf
        if train.mode not in UNDER_AUTHORITY:
            train.data_exchange.assume_received()
            train.staff_responsible.authorise_if_needed()
        if train.mode not in UNDER_AUTHORITY or not self._answered.running:
            self._answered.start(self._site.profile.session.repeat)
            self.send_again()

    def send_again(self) -> None:
        self._must_send = True
        self._train.planner.invalidate()

    def mode_changed(self, before: Mode | None, mode: Mode) -> None:
        planner = self._train.planner
        if mode not in UNDER_AUTHORITY and self._train.is_supervised:
            overrode = planner.held and before in UNDER_AUTHORITY and mode is Mode.SR
            overridden = planner.held.authority.end if overrode and planner.held else -inf
            self.drop()
            self._overridden, self._driver_is_ready = overridden, False
        planner.invalidate()

    def withhold(self) -> None:
        """An emergency stop overtakes whatever was on its way."""
        self._withdraw()
        self._train.shortening.abandon()

    def drop(self) -> None:
        """The train has deleted its authority and the track description with it."""
        self.withhold()
        self._sent, self._overridden = None, -inf
        self._train.planner.hold(None)
        self._train.occupation.reset()

    def lose_track(self) -> None:
        """Distances on the old path mean nothing on the new."""
        train = self._train
        self.drop()
        train.handing_over.lose_track()
        train.speed_restrictions.lose_track()
        train.hot_box.lose_track()

    def shortened_to(self, grant: Grant) -> None:
        """The train has cut its authority back itself, and says so."""
        self._withdraw()
        self._sent = grant.authority
        self._train.planner.hold(grant)
        self._train.planner.confirm()
        self._train.planner.invalidate()

    def review(self) -> None:
        train, planner = self._train, self._train.planner
        if not (planner.stale and train.is_supervised):
            return
        planner.stale = False
        if objection := self._objection():
            planner.rest(objection)
            if not train.locator.position and train.mode in UNDER_AUTHORITY:
                train.stops.stop_unprotected(objection)
            return
        grant = self._plan()
        if planner.held:
            self._revise(planner.held, grant)
        elif not planner.awaits_routes:
            self._begin(grant)

    def end_in_words(self) -> str:
        held = self._train.planner.held
        assert held
        beyond = held.authority.end - held.stop.at
        if beyond > 0:
            return f"{beyond:.0f} m past {held.stop}"
        return f"{held.stop} at {held.path.name_of(held.authority.end - 0.001)}"

    def _objection(self) -> str | None:
        train = self._train
        if train.session.is_ending:
            return "the session is ending"
        if not train.locator.position:
            return "the train is not located"
        if not train.data.packet:
            return "the train has sent no train data"
        if train.stops.unconditional:
            return "an emergency stop is in force"
        if train.mode in (Mode.SB, Mode.PT):
            return None if self._driver_is_ready else "the driver has not pressed Start"
        if train.mode not in (*UNDER_AUTHORITY, Mode.SR, *_OUTSIDE_LEVEL_2):
            return f"the train is in mode {train.mode.name if train.mode is not None else '?'}"
        return None

    def _plan(self) -> Grant | None:
        train, options = self._train, self._site.profile.authority
        path, at = train.locator.path, train.locator.position
        assert path and at
        if grant := train.handing_over.grant_beyond_border():
            return grant
        blocks = None
        if options.max_blocks != "unlimited":
            under_train = sum(1 for _ in path.markers(at.min_rear, train.occupation.front))
            blocks = options.max_blocks - under_train

        def fit(_: int, authority: Authority) -> Authority | None:
            part = authority.ahead_of(at.reference)
            fits = (
                max(len(part.speeds), len(part.gradients)) <= MAX_STEPS
                and len(part.conditions) <= MAX_CONDITIONS
                and len(part.restrictions) <= _MAX_RESTRICTIONS
            )
            return authority if fits else None

        return train.planner.plan(limit=at.front + options.max_length, blocks=blocks, fit=fit)

    def _begin(self, grant: Grant | None) -> None:
        train, at = self._train, self._train.locator.position
        assert at
        if train.mode in UNDER_AUTHORITY:  # by an authority that we do not know
            if not grant:
                train.stops.stop_unprotected(train.planner.reason)
        elif grant and not self._is_worth_having(grant.authority, at.max_front):
            grant = None
        if not train.staff_responsible.may_leave_for(grant.authority if grant else None):
            if self._must_send:
                train.note("info", "no authority yet", cause=train.planner.reason)
                self._must_send = False
        elif grant and not self._is_blocked():
            self._send(train.handing_over.complete(grant, may_begin=True))

    def _is_worth_having(self, authority: Authority, max_front: float) -> bool:
        entries = (c for c in authority.level_changes if c.choices[0].level is Level.L2)
        if not self._train.in_level_2 and not any(each.at < authority.end for each in entries):
            return False
        return authority.end > max(max_front, self._overridden)

    def _revise(self, held: Grant, own: Grant | None) -> None:
        train = self._train
        blocked = self._is_blocked()
        grant = own and train.handing_over.complete(own, may_begin=not blocked)
        if not grant or grant.authority.end <= min(train.occupation.front, held.authority.end - 1):
            train.stops.stop_unprotected(train.planner.reason)
        elif grant.authority.is_shorter_than(held.authority):
            if train.stops.block_authorities:
                train.stops.stop_unprotected(train.planner.reason)
            else:
                train.shortening.abandon()
                self._send(grant)
        elif blocked or train.planner.awaits_routes:
            train.speed_restrictions.send_new(grant.authority, held.authority.supervised)
        elif self._must_send or self._is_news(grant.authority):
            self._send(grant)
        else:
            train.planner.hold(grant)
            if not self.awaits_train:
                train.speed_restrictions.revoke_outdated()

    def _is_blocked(self) -> bool:
        """The train would drop an authority now, or has yet to say what it holds."""
        train = self._train
        return (
            train.data_exchange.awaits_train
            or train.stops.block_authorities
            or train.stops.await_answer
            or train.shortening.is_open
        )

    def _is_news(self, authority: Authority) -> bool:
        at, sent = self._train.locator.position, self._sent
        assert at
        return not sent or sent.ahead_of(at.reference) != authority.ahead_of(at.reference)

    def _send(self, grant: Grant) -> None:
        train, at = self._train, self._train.locator.position
        assert at
        sent = grant.authority.ahead_of(at.reference)
        if self._sent:
            self._resets_conditions |= _lacks_a_condition(sent, self._sent.ahead_of(at.reference))
        self._sent, self._must_send = sent, False
        train.planner.hold(grant)
        train.speed_restrictions.note_sent(grant.authority.restrictions)
        train.note("info", "authority", to=self.end_in_words(), why=train.planner.reason)
        self._withdraw()
        self._delivery = train.radio.deliver(self._messages, self._acknowledged)
        train.wake()

    def _messages(self) -> list[Message]:
        train = self._train
        held, frame, at = train.planner.held, train.frame, train.locator.position
        if not (held and frame and at):
            return []
        messages = train.data_exchange.reminder()
        if self._resets_conditions:
            reset = Packet(68, Q_DIR=frame.q_dir, Q_SCALE=1, Q_TRACKINIT=1, D_TRACKINIT=0)
            messages.append(Message(24, reset))
        return messages + authority_messages(held.authority, frame, at.front)

    def _acknowledged(self) -> None:
        self._resets_conditions = False
        self._train.planner.confirm()
        self._train.speed_restrictions.revoke_outdated()


def _lacks_a_condition(new: Authority, old: Authority) -> bool:
    """A new packet 68 replaces only what lies beyond its first area, so one must be reset."""
    kept = {(area.kind, area.start) for area in new.conditions}
    within = (area for area in old.conditions if area.start < new.described_to)
    return any((area.kind, area.start) not in kept for area in within)
