"""A driver who follows the display, knows the road, and does what is asked of them."""

from collections.abc import Callable
from math import inf

from euroradio.language import Level, Mode
from rbc.lab.evc import Onboard
from rbc.lab.evc.braking import KMH, approach_speed
from rbc.lab.evc.reading import Contact

_GENTLENESS = 0.7  # of the service brake
_SHORT_OF = 15.0  # metres before a target
_CREEPING = 0.3  # m/s; slower than this is not worth moving for
_THINKING = 2.0  # seconds before each action
_PLATFORM = 120.0  # a train this near to its destination has arrived


class Driver:
    def __init__(
        self,
        onboard: Onboard,
        local_rbc: Callable[[], Contact],
        distance_to_destination: Callable[[], float | None],
        first_mode: Mode = Mode.SB,
    ) -> None:
        self.speed_limit = inf  # km/h; 0 stops the train and holds it
        self.is_automatic = True  # otherwise the driver only drives, and presses nothing unasked
        self.is_finished = False
        self.has_arrived = False
        self._onboard = onboard
        self._local_rbc = local_rbc
        self._to_destination = distance_to_destination
        self._next_mode: Mode | None = first_mode  # in which to open the desk
        self._busy_until = 0.0
        self._is_ending = False

    def end_mission(self) -> None:
        """Stop, close the desk and leave."""
        self._is_ending = True

    def acceleration(self, speed: float, most: float, seconds: float) -> float:
        onboard = self._onboard
        gently = onboard.data.deceleration * _GENTLENESS
        margin = _SHORT_OF + speed * seconds
        wanted = min(onboard.permitted(gently, margin, released=False), self.speed_limit * KMH)
        if (distance := self._to_destination()) is not None:
            wanted = min(wanted, approach_speed(distance - margin, 0, gently))
        if wanted < _CREEPING or self._is_ending or self._is_abandoned():
            return -onboard.data.deceleration * (1 if wanted < _CREEPING else _GENTLENESS)
        return max(min((wanted - speed) / seconds, most), -onboard.data.deceleration)

    def act(self, now: float) -> None:
        if now >= self._busy_until and not self.is_finished and (action := self._next_action()):
            self._busy_until = now + _THINKING
            action()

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
        if not onboard.is_standing:
            return None
        if onboard.mode is Mode.TR:
            return onboard.acknowledge_trip
        if self._is_abandoned() or self._is_held_by_another_rbc():
            return self._begin_anew
        out_of_room = onboard.staff_responsible_end - onboard.odometer.front < 2 * _SHORT_OF
        if onboard.can_start and (onboard.mode is not Mode.SR or out_of_room):
            return onboard.press_start
        return None

    def _is_at_destination(self) -> bool:
        distance = self._to_destination()
        return self._onboard.mode is not Mode.SB and distance is not None and distance < _PLATFORM

    def _is_abandoned(self) -> bool:
        """No RBC is listening, and none is about to."""
        radios = self._onboard.radios
        return self._onboard.level is Level.L2 and not (radios.supervising or radios.front_is_past)

    def _is_held_by_another_rbc(self) -> bool:
        """Its stop can no longer be revoked. Only closing the desk deletes it."""
        session = self._onboard.radios.supervising
        senders = set(self._onboard.inbox.stops.values())
        return session is not None and bool(senders - {session.contact.rbc})

    def _open_desk(self) -> None:
        assert self._next_mode is not None
        mode, self._next_mode = self._next_mode, None
        self._onboard.open_desk(self._local_rbc(), mode)

    def _begin_anew(self) -> None:
        self._next_mode = Mode.NL if self._onboard.mode is Mode.NL else Mode.SB
        self._onboard.close_desk()

    def _leave(self) -> None:
        self.has_arrived, self.is_finished = self._is_at_destination(), True
        self._onboard.close_desk()
