"""A driver who follows the display, knows the road, and does what is asked of them."""

from collections.abc import Callable
from math import inf

from euroradio.language import Level, Mode
from rbc.lab.evc import Onboard
from rbc.lab.evc.braking import KMH, approach_speed
from rbc.lab.evc.reading import Contact
from rbc.lab.lineside import Lineside

_GENTLENESS = 0.7  # of the service brake
_SHORT_OF = 15.0  # metres before a target
_CREEPING = 0.3  # m/s; slower than this is not worth moving for
_THINKING = 2.0  # seconds before each action
_PLATFORM = 120.0  # a train this near to its destination has arrived


class Driver:
    def __init__(
        self,
        onboard: Onboard,
        lineside: Lineside,
        local_rbc: Callable[[], Contact],
        distance_to_destination: Callable[[], float | None],
        first_mode: Mode = Mode.SB,
    ) -> None:
        self.speed_limit = inf  # km/h; 0 stops the train and holds it
        self.is_automatic = True  # otherwise the driver only drives, and presses nothing unasked
        self.is_finished = False
        self.has_arrived = False
        self._onboard = onboard
        self._lineside = lineside
        self._local_rbc = local_rbc
        self._to_destination = distance_to_destination
        self._next_mode: Mode | None = first_mode  # in which to open the desk
        self._busy_until = 0.0
        self._is_ending = False

    def end_mission(self) -> None:
        """Stop, close the desk and leave."""
        self._is_ending = True

    def begin_anew(self, now: float = 0, after: float = 0) -> None:
        """Close the desk, and open it again."""
        self._next_mode = Mode.NL if self._onboard.mode is Mode.NL else Mode.SB
        self._busy_until = max(self._busy_until, now + after)
        self._onboard.close_desk()

    def acceleration(self, speed: float, most: float, seconds: float) -> float:
        onboard = self._onboard
        gently = onboard.data.deceleration * _GENTLENESS
        margin = _SHORT_OF + speed * seconds
        wanted = min(onboard.permitted(gently, margin, released=False), self.speed_limit * KMH)
        if onboard.mode in (Mode.SN, Mode.LS):
            wanted = min(wanted, self._lineside.line_speed() * KMH)
        for distance in self._to_destination(), self._to_closed_entry():
            if distance is not None and not onboard.runs_backwards:
                wanted = min(wanted, approach_speed(distance - margin, 0, gently))
        if wanted < _CREEPING or self._is_ending or self._is_abandoned():
            return -onboard.data.deceleration * (1 if wanted < _CREEPING else _GENTLENESS)
        return max(min((wanted - speed) / seconds, most), -onboard.data.deceleration)

    def act(self, now: float) -> None:
        if now >= self._busy_until and not self.is_finished and (action := self._next_action()):
            self._busy_until = now + _THINKING
            action()

    def _to_closed_entry(self) -> float | None:
        """The signal before level 2 is taken to be at stop until the train has an authority."""
        onboard = self._onboard
        if onboard.mode not in (Mode.SN, Mode.LS) or onboard.staff_responsible.is_overriding:
            return None
        ahead, ending = self._lineside.entry_signal(), onboard.store.ending
        if not ahead or (ending and ending.end - onboard.odometer.front > ahead[1] + _PLATFORM):
            return None
        return ahead[0]

    def _next_action(self) -> Callable[[], None] | None:
        onboard = self._onboard
        if self._next_mode is not None:
            return None if onboard.radios.sessions else self._open_desk
        if onboard.is_standing and (self._is_ending or self._is_at_destination()):
            return self._leave
        if not self.is_automatic:
            return None
        if onboard.inbox.asks_track_ahead_free:
            return onboard.confirm_track_ahead_free
        if onboard.asks_on_sight:
            return onboard.acknowledge_on_sight
        if onboard.display.asks_confirmation:
            return onboard.confirm_texts
        if not onboard.is_standing or onboard.mode in (Mode.SH, Mode.SF):
            return None
        if onboard.mode is Mode.TR:
            return onboard.acknowledge_trip
        if self._is_abandoned() or self._is_held_by_another_rbc():
            return self.begin_anew
        out_of_room = onboard.staff_responsible.end - onboard.odometer.front < 2 * _SHORT_OF
        if onboard.can_start and (onboard.mode is not Mode.SR or out_of_room):
            return onboard.press_start
        return None

    def _is_at_destination(self) -> bool:
        distance = self._to_destination()
        return self._onboard.mode is not Mode.SB and distance is not None and distance < _PLATFORM

    def _is_abandoned(self) -> bool:
        """No RBC is listening, and none is about to."""
        radios = self._onboard.radios
        needs_rbc = self._onboard.level is Level.L2 and self._onboard.mode is not Mode.SH
        return needs_rbc and not (radios.supervising or radios.front_is_past)

    def _is_held_by_another_rbc(self) -> bool:
        """Its stop can no longer be revoked. Only closing the desk deletes it."""
        session = self._onboard.radios.supervising
        senders = set(self._onboard.inbox.stops.values())
        return session is not None and bool(senders - {session.contact.rbc})

    def _open_desk(self) -> None:
        assert self._next_mode is not None
        mode, self._next_mode = self._next_mode, None
        self._onboard.open_desk(self._local_rbc(), mode)

    def _leave(self) -> None:
        self.has_arrived, self.is_finished = self._is_at_destination(), True
        self._onboard.close_desk()
