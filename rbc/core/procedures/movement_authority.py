"""Giving, extending and shortening a train's movement authority (Subset-026 3.8)."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from euroradio.language import Message, Mode, Packet
from rbc.core.authority import Authority
from rbc.core.planner import Grant
from rbc.core.procedures.procedure import Procedure
from rbc.core.wire.bundling import authority_messages
from rbc.core.wire.scale import Frame
from rbc.settings import Moment

if TYPE_CHECKING:
    from rbc.core.train import Train

UNDER_AUTHORITY = (Mode.FS, Mode.OS, Mode.LS)
_OUTSIDE_LEVEL_2 = (Mode.UN, Mode.SN)

# Subset-040 4.3.2. One more step closes each profile.
MAX_STEPS = 31
MAX_CONDITIONS = 20
_MAX_RESTRICTIONS = 30
_MAX_AXLE_LOADS = 15
_MAX_LEVEL_CROSSINGS = 10


class MovementAuthority(Procedure):
    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self.is_due = False  # to be sent, even if nothing in it is new
        self._sent: Authority | None = None  # as much of what is held as the train was told
        self._is_first = False  # and not yet acknowledged
        self._resets_conditions = False
        self._answered = train.timer(lambda: None)

    @property
    def is_unsettled(self) -> bool:
        """An authority is about to be sent, or is not yet acknowledged."""
        return self.is_due or self.awaits_train

    def take_request(self, message: Message) -> None:
        """Message 132. It is answered even if nothing is new, though not over and over."""
        train = self._train
        if not train.is_supervised:
            return
        train.first_authority.start_pressed()
        train.extension.take_request()
        if not train.is_under_authority:
            train.data_exchange.assume_received()
            train.staff_responsible.take_request()
        if not train.is_under_authority or not self._answered.running:
            self._answered.start(self._site.profile.session.repeat)
            self.send_again()

    def send_again(self) -> None:
        self.is_due = True
        self._train.planner.invalidate()

    def mode_changed(self, before: Mode | None, mode: Mode) -> None:
        train, held = self._train, self._train.planner.held
        if not train.is_under_authority and train.is_supervised:
            self.drop()
            train.first_authority.driver_is_ready = False
            # In an outage the train cuts its authority back, so the end it overrode is not ours.
            has_overridden = before in UNDER_AUTHORITY and mode is Mode.SR
            if held and has_overridden and not train.repetition.is_back_from_outage:
                train.first_authority.reset(overridden=held.authority.end)
        train.planner.invalidate()

    def withhold(self) -> None:
        """An emergency stop overtakes whatever was on its way."""
        self._withdraw()
        self._train.shortening.abandon()

    def drop(self) -> None:
        """The train has deleted its authority and the track description with it."""
        self.withhold()
        self._sent = None
        train = self._train
        train.planner.hold(None)
        train.restriction_messages.reset()
        train.first_authority.reset()
        for procedure in train.occupation, train.extension, train.level_announcement, train.texts:
            procedure.reset()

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
        self._train.planner.was_cut_back = False
        self._train.planner.invalidate()

    def is_idle(self) -> bool:
        return not self._train.planner.stale

    def review(self) -> None:
        train, planner = self._train, self._train.planner
        if not (planner.stale and train.is_supervised):
            return
        planner.stale = False
        if objection := self._objection():
            planner.rest(objection)
            if not train.locator.position and train.is_under_authority:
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
        if train.data_exchange.is_refused:
            return "the train data is refused"
        if train.stops.unconditional:
            return "an emergency stop is in force"
        if train.mode in (Mode.SB, Mode.PT):
            return None if train.first_authority.is_wanted else "the driver has not pressed Start"
        if train.mode not in (*UNDER_AUTHORITY, Mode.SR, *_OUTSIDE_LEVEL_2):
            return f"the train is in mode {train.mode.name if train.mode is not None else '?'}"
        return None

    def _plan(self) -> Grant | None:
        train, options = self._train, self._site.profile.authority
        path, at = train.locator.path, train.locator.position
        assert path and at
        if (
            grant := train.handing_over.grant_beyond_border()
            or train.level_exit.grant_beyond_border()
        ):
            return grant
        blocks = None
        if options.max_blocks != "unlimited":
            under_train = sum(1 for _ in path.markers(at.min_rear, train.occupation.front))
            blocks = options.max_blocks - under_train

        is_starting = not train.planner.held and self._site.profile.mission.start == "on_sight"

        def fit(_: int, authority: Authority) -> Authority | None:
            modes = options.max_mode_profiles - is_starting
            fits = _is_within_limits(authority, modes)  # as most are, even with what lies behind
            fits = fits or _is_within_limits(authority.ahead_of(at.reference), modes)
            return authority if fits else None

        return train.planner.plan(limit=at.front + options.max_length, blocks=blocks, fit=fit)

    def _begin(self, grant: Grant | None) -> None:
        train = self._train
        if train.is_under_authority:  # by one that we do not know
            if not grant:
                train.stops.stop_unprotected(train.planner.reason)
        elif not self._is_blocked():
            grant = train.first_authority.admit(grant)
            grant = grant and train.extension.permitted(grant)
        if not grant and self.is_due:
            train.note("info", "no authority yet", cause=train.planner.reason)
            self.is_due = False
        elif grant and not self._is_blocked():
            self._is_first = True
            self._send(train.handing_over.complete(grant, may_begin=True))

    def _revise(self, held: Grant, own: Grant | None) -> None:
        train = self._train
        blocked = self._is_blocked()
        if own and own.stop.is_obstruction and self._site.profile.emergency.inside_route == "stop":
            own = None
        own = own and train.extension.permitted(own)
        grant = own and train.handing_over.complete(own, may_begin=not blocked)
        if not grant or grant.authority.end <= min(train.occupation.front, held.authority.end - 1):
            train.stops.stop_unprotected(train.planner.reason)
        elif grant.authority.is_shorter_than(held.authority):
            if train.stops.block_authorities:
                train.stops.stop_unprotected(train.planner.reason)
            else:
                train.shortening.give_way_to(grant.authority)
                self._send(grant)
        elif blocked or train.planner.awaits_routes:
            train.speed_restrictions.send_new(grant.authority, held.authority.supervised)
        elif (self.is_due and not train.extension.is_waiting) or self._is_news(grant.authority):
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
        if not sent or sent.end != authority.end:
            return True
        own = self._train.restriction_messages.less_those_it_sends
        return own(sent.ahead_of(at.reference)) != own(authority.ahead_of(at.reference))

    def _send(self, grant: Grant) -> None:
        train, at = self._train, self._train.locator.position
        assert at
        sent = grant.authority.ahead_of(at.reference)
        if self._sent and self._sent.conditions:
            self._resets_conditions |= _lacks_a_condition(sent, self._sent.ahead_of(at.reference))
        acknowledge = self.awaits_train or train.extension.needs_acknowledgement(grant, self._sent)
        self._sent, self.is_due = sent, False
        train.planner.hold(grant)
        train.speed_restrictions.note_sent(grant.authority.restrictions)
        train.level_announcement.follow(grant)
        train.extension.served()
        train.note("info", "authority", to=self.end_in_words(), why=train.planner.reason)
        self._withdraw()
        self._delivery = train.radio.tell(self._messages, acknowledge, self._acknowledged)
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
        authority = train.level_entry.dress(train.level_announcement.dress(held, at.reference))
        authority = train.restriction_messages.dress(authority.for_front_at(at.min_front))
        if self._site.profile.on_sight.from_own_section and _runs_on_sight(held, at.min_front):
            authority = authority.with_modes_from(held.path.joint_behind(at.min_front))
        return messages + authority_messages(
            authority, frame, at.front, partial(self._riders, authority)
        )

    def _riders(self, authority: Authority, frame: Frame) -> list[Packet]:
        """The packets of other procedures that travel with the authority."""
        train, held = self._train, self._train.planner.held
        moments: list[Moment] = ["first_authority"] if self._is_first else []
        moments += [] if train.in_level_2 else ["entry_authority"]
        text = train.texts.riders(frame) or train.restriction_messages.riders(authority, frame)
        relayed = {each.packet.nid for each in held.authority.relayed} if held else set()
        own = [
            packet for packet in train.parameters.packets_at(*moments) if packet.nid not in relayed
        ]
        outside = train.applications.riders() if train.applications else []
        return [*own, *train.level_announcement.riders(), *text, *outside]

    def _acknowledged(self) -> None:
        train = self._train
        self._resets_conditions = self._is_first = False
        train.planner.confirm()
        train.speed_restrictions.revoke_outdated()
        train.level_announcement.authority_acknowledged()
        train.texts.authority_acknowledged()


def _runs_on_sight(grant: Grant, front: float) -> bool:
    return any(each.on_sight and each.start <= front < each.end for each in grant.stop.passages)


def _is_within_limits(authority: Authority, mode_areas: int) -> bool:
    return (
        max(len(authority.speeds), len(authority.gradients)) <= MAX_STEPS
        and len(authority.conditions) <= MAX_CONDITIONS
        and len(authority.restrictions) <= _MAX_RESTRICTIONS
        and len(authority.axle_loads) <= _MAX_AXLE_LOADS
        and len(authority.level_crossings) <= _MAX_LEVEL_CROSSINGS
        and len(authority.mode_areas) <= mode_areas
    )


def _lacks_a_condition(new: Authority, old: Authority) -> bool:
    """A new packet 68 replaces only what lies beyond its first area, so one must be reset."""
    kept = {(area.kind, area.start) for area in new.conditions}
    within = (area for area in old.conditions if area.start < new.described_to)
    return any((area.kind, area.start) not in kept for area in within)
