"""What the train tells an RBC of itself when a session opens (Subset-026 5.4.3, 3.18.3)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from euroradio.language import Message, Mode
from rbc.lab.evc import outgoing
from rbc.lab.evc.sessions import Session

if TYPE_CHECKING:
    from rbc.lab.evc.onboard import Onboard


class Introduction:
    """With a `pause`, each step waits for it, and the running number follows the train data.

    During `data_entry` the train reports its position, as it does once its mission has begun.
    """

    def __init__(self, onboard: Onboard, pause: float, data_entry: float = 0) -> None:
        self.opens_with_report = False
        self.has_no_mission = False  # it calls only to report a change of mode
        self._data_entry = data_entry
        self._data_due: dict[Session, float] = {}
        self._onboard = onboard
        self._pause = pause
        self._next: dict[Session, tuple[float, Callable[[], object]]] = {}

    def is_under_way(self, session: Session) -> bool:
        return session in self._next or session.awaits_answer_to(157)

    def tick(self) -> None:
        for session, (due, step) in list(self._next.items()):
            if self._onboard.terminal.now >= due:
                del self._next[session]
                if session.is_open and not session.awaits_answer_to(150):
                    step()
        for session, due in list(self._data_due.items()):
            if self._onboard.terminal.now >= due:
                del self._data_due[session]
                if session.is_open and not session.awaits_answer_to(150):
                    self._send_train_data(session)

    def session_opened(self, session: Session) -> None:
        is_first = session is self._onboard.radios.supervising
        if is_first and self.opens_with_report:
            self.opens_with_report = False
            self._then(session, self._report_position)
        elif is_first and self.has_no_mission:
            self._then(session, lambda _: self._onboard.report())
        elif is_first and self._data_entry:
            if session.version == 2:
                self._send_running_number(session)
            self.accepted(session)
        else:
            self._then(session, self._send_train_data)

    def accepted(self, session: Session) -> None:
        if self._data_entry:
            self._data_due[session] = self._onboard.terminal.now + self._data_entry
        else:
            self._then(session, self._send_train_data)

    def train_data_acknowledged(self, session: Session) -> None:
        if self._pause and session.version == 2:
            self._then(session, self._send_running_number)

    def data_changed(self, session: Session, before: outgoing.TrainData) -> None:
        data = self._onboard.data
        if session.version == 2 and data == replace(before, running_number=data.running_number):
            self._send_running_number(session)
        else:
            self._send_train_data(session)

    def _then(self, session: Session, step: Callable[[Session], object]) -> None:
        if self._pause:
            self._next[session] = self._onboard.terminal.now + self._pause, partial(step, session)
        else:
            step(session)

    def _report_position(self, session: Session) -> None:
        onboard = self._onboard
        status = 2 if not onboard.odometer.lrbg else int(onboard.position_is_valid)
        if status == 1:
            session.send(Message(157, onboard.position(), Q_STATUS=status))
            self.accepted(session)
        else:
            session.ask(lambda: Message(157, onboard.position(), Q_STATUS=status))

    def _send_train_data(self, session: Session) -> None:
        onboard = self._onboard
        is_leading = onboard.mode is not Mode.NL
        if session.version == 2 and not (self._pause and is_leading):
            self._send_running_number(session)
        if is_leading:
            session.has_train_data = False
            packet = outgoing.train_data(onboard.data, session.version)
            session.ask(lambda: Message(129, onboard.position(), packet))
        elif session.version == 1:
            session.send(Message(136, onboard.position()))

    def _send_running_number(self, session: Session) -> None:
        onboard = self._onboard
        session.send(Message(136, onboard.position(), outgoing.running_number(onboard.data)))
