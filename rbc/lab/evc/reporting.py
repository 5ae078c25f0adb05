"""Position reports and requests for an authority, as they fall due (Subset-026 3.6.5, 3.8.2)."""

from __future__ import annotations

from math import inf
from typing import TYPE_CHECKING

from euroradio.language import Level, Message, Packet
from rbc.lab.evc.sessions import REPEAT, Session

if TYPE_CHECKING:
    from rbc.lab.evc.onboard import Onboard

START, NEARING_THE_END, DELETED = 1, 2, 8  # Q_MARQSTREASON
_AT_THE_END = 100.0  # a train this near to it asks for more, even if it stands


class Reporting:
    def __init__(self, onboard: Onboard) -> None:
        self.level_border: float | None = None  # until the rear is reported past it
        self._onboard = onboard
        self._last_report = (0.0, 0.0)
        self._last_request = -inf
        self._was_moving = False

    def open_sessions(self) -> list[Session]:
        onboard = self._onboard
        return [
            session
            for session in onboard.radios.sessions
            if session.is_open
            and not (session.awaits_answer_to(150) or onboard.introduction.is_under_way(session))
        ]

    def report(self, m_error: int | None = None) -> None:
        onboard = self._onboard
        self._last_report = onboard.terminal.now, onboard.odometer.front
        errors = [] if m_error is None else [Packet(4, M_ERROR=m_error)]
        for session in self.open_sessions():
            session.send(Message(136, onboard.position(), *errors))

    def request_authority(self, reason: int) -> None:
        onboard, session = self._onboard, self._onboard.radios.supervising
        if session and session.is_open and session.has_train_data:
            self._last_request = onboard.terminal.now
            why = {"Q_MARQSTREASON": reason}
            if session.version == 1:
                why = {"Q_TRACKDEL": int(reason == DELETED)}
            session.send(Message(132, onboard.position(), **why))

    def tick(self) -> None:
        if self._has_news() or self._is_report_due():
            self.report()
        if reason := self._reason_to_ask():
            self.request_authority(reason)

    def _has_news(self) -> bool:
        """The train has come to a stand, or its rear has passed a level border."""
        onboard, border = self._onboard, self.level_border
        has_stopped = self._was_moving and onboard.is_standing
        self._was_moving = not onboard.is_standing
        if border is not None and onboard.odometer.min_front - onboard.data.length > border + 1:
            self.level_border = None
            return True
        return has_stopped

    def _is_report_due(self) -> bool:
        onboard, (when, where) = self._onboard, self._last_report
        period, distance = onboard.parameters.report_period, onboard.parameters.report_distance
        by_time = period is not None and onboard.terminal.now - when >= period
        return by_time or (distance is not None and onboard.odometer.front - where >= distance)

    def _reason_to_ask(self) -> int | None:
        onboard = self._onboard
        parameters, ending, odometer = onboard.parameters, onboard.store.ending, onboard.odometer
        period = REPEAT if onboard.is_starting else parameters.request_period or inf
        if onboard.terminal.now - self._last_request < period:
            return None
        if onboard.is_starting:
            return START
        if onboard.inbox.description_is_deleted:
            return DELETED
        if not ending or parameters.request_ahead is None or onboard.level is not Level.L2:
            return None
        margin = odometer.speed * parameters.request_ahead
        curve = onboard.curves.towards(ending, onboard.data.deceleration, margin)
        is_near = odometer.speed > 0 and odometer.speed >= curve
        return NEARING_THE_END if is_near or ending.end - odometer.front < _AT_THE_END else None
