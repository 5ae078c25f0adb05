"""Moves with no authority: Shunting, and setting back after a trip (Subset-026 5.6, 5.11)."""

from __future__ import annotations

from typing import TYPE_CHECKING

from euroradio.language import Mode
from rbc.lab.evc.braking import KMH, approach_speed
from rbc.lab.evc.reading import Contact

if TYPE_CHECKING:
    from rbc.lab.evc.onboard import Onboard

_WALKING = 10 * KMH


class Manoeuvres:
    """In either mode the train stays where it is, until the driver chooses to move."""

    def __init__(self, onboard: Onboard) -> None:
        self._onboard = onboard
        self._rbc: Contact | None = None  # that granted Shunting
        self._is_shunting = False
        self._tripped_at = 0.0
        self._back_to: float | None = None

    @property
    def is_setting_back(self) -> bool:
        return self._back_to is not None

    def grant_shunting(self, rbc: Contact) -> None:
        self._rbc = rbc
        self._onboard.enter(Mode.SH)
        self._onboard.end_mission()

    def shunt(self) -> None:
        self._is_shunting = True

    def leave_shunting(self) -> None:
        self._onboard.enter(Mode.SB)

    def set_back(self, metres: float) -> None:
        """No further than D_NVPOTRP from where the trip was acknowledged."""
        limit = self._tripped_at - self._onboard.parameters.post_trip_distance
        self._back_to = max(self._onboard.odometer.front - metres, limit)

    def mode_changed(self, before: Mode) -> None:
        """Out of Shunting the train calls the RBC to report its mode (Subset-026 3.5.3.4)."""
        onboard = self._onboard
        self._is_shunting, self._back_to, self._tripped_at = False, None, onboard.odometer.front
        if before is Mode.SH and self._rbc and not onboard.radios.sessions:
            onboard.introduction.has_no_mission = True
            onboard.radios.call_first(self._rbc)

    def permitted(self, deceleration: float) -> float:
        onboard = self._onboard
        if self._back_to is not None:
            room = onboard.odometer.front - self._back_to - onboard.odometer.speed / 2
            return min(_WALKING, approach_speed(room, 0, deceleration))
        return onboard.parameters.shunting_speed * KMH if self._is_shunting else 0
