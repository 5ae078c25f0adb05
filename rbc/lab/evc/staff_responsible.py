"""The limits of Staff Responsible, and the override that suspends them (Subset-026 4.4.11, 5.8)."""

from math import inf

from euroradio.language import Message
from rbc.lab.evc.braking import KMH, approach_speed
from rbc.lab.evc.odometer import Odometer
from rbc.lab.evc.reading import ENDLESS, UNITS
from rbc.lab.evc.store import Parameters
from rbc.lab.evc.telegrams import Telegram


class StaffResponsible:
    def __init__(self, odometer: Odometer, parameters: Parameters) -> None:
        self.end = inf
        self._odometer = odometer
        self._parameters = parameters
        self._groups: set[int] | None = None  # the only ones that it may pass
        self._override: tuple[float, float] | None = None  # until when, and where

    @property
    def is_overriding(self) -> bool:
        return self._override is not None

    def authorise(self, message: Message) -> None:
        distance = message["D_SR"] * UNITS[message["Q_SCALE"]]
        self.end = inf if message["D_SR"] == ENDLESS else self._odometer.front + distance
        self._groups = None
        if (listed := message.packet(63)) is not None:
            self._groups, country = set(), message["NID_LRBG"] >> 14
            for row in listed.rows("groups"):
                country = row["NID_C"] if row["Q_NEWCOUNTRY"] else country
                self._groups.add(country << 14 | row["NID_BG"])

    def override(self, now: float) -> None:
        limits = self._parameters
        self.end = inf
        self._override = now + limits.override_time, self._odometer.front + limits.override_distance

    def tick(self, now: float) -> None:
        if self._override and (now > self._override[0] or self._odometer.front > self._override[1]):
            self._override = None

    def permitted(self, deceleration: float, margin: float) -> float:
        ceiling = self._parameters.staff_responsible_speed
        if self._override:
            ceiling = min(ceiling, self._parameters.override_speed)
        room = self.end - margin - self._odometer.front
        return min(ceiling * KMH, approach_speed(room, 0, deceleration))

    def objection_to(self, group: int, telegram: Telegram) -> str | None:
        """Why passing this group trips the train. An override serves for one such group."""
        cause = None
        if self._groups is not None and group not in self._groups:
            cause = "a balise group was passed that the SR authorisation does not list"
        elif self._groups is None and telegram.stop_if_in_staff_responsible:
            cause = "a balise group said to stop if in Staff Responsible"
        if cause and self._override:
            self._override = None
            return None
        return cause
