"""Which RBC the train obeys, and the change from one to the next (Subset-026 3.15.1)."""

from collections import deque
from collections.abc import Callable

from euroradio.language import Message
from rbc.lab.evc.reading import Contact, Transition
from rbc.lab.evc.sessions import REPEAT, REPEATS, Phase, Session, Terminal

_BUFFERED = 3  # messages from the accepting RBC that wait for the border


class Radios:
    def __init__(self, terminal: Terminal, count: int, report: Callable[[], None]) -> None:
        self.supervising: Session | None = None
        self.order: Transition | None = None
        self.front_is_past = False  # the border of that order
        self.buffer: deque[Message] = deque(maxlen=_BUFFERED)
        self._terminal = terminal
        self._count = count
        self._report = report
        self._sessions: list[Session] = []
        self._must_call = False
        self._leaving: tuple[Session, float] | None = None  # the handing-over RBC, and its border
        self._rear_reports = 0
        self._rear_report_due = 0.0

    @property
    def sessions(self) -> list[Session]:
        return [session for session in self._sessions if session.phase is not Phase.CLOSED]

    @property
    def accepting(self) -> Session | None:
        wanted = self.order.contact.rbc if self.order else None
        return next((each for each in self.sessions if each.contact.rbc == wanted), None)

    def call_first(self, contact: Contact) -> None:
        self.supervising = self._open(contact)

    def take_order(self, order: Transition) -> None:
        current = self.supervising
        if current and current.contact.rbc == order.contact.rbc:
            return
        if not self.order or self.order.contact.rbc != order.contact.rbc:
            self.front_is_past = False
            self.buffer.clear()
        self.order, self._must_call = order, True

    def drop_order(self) -> None:
        if not self.front_is_past:
            self.order = None

    def tick(self, max_front: float, min_rear: float) -> bool:
        """Say whether the train has just come under the accepting RBC."""
        self._sessions = self.sessions
        if self.supervising and self.supervising.phase is Phase.CLOSED:
            self.supervising = None
        has_changed = self._follow_order(max_front) if self.order else False
        self._leave(min_rear)
        for session in self._sessions:
            session.tick()
        return has_changed

    def _follow_order(self, max_front: float) -> bool:
        assert self.order
        if max_front >= self.order.at and not self.front_is_past:
            self.front_is_past = True
            self._report()
            if self.supervising:
                self._leaving, self._rear_reports = (self.supervising, self.order.at), 0
        accepting = self.accepting
        if not accepting and (self._must_call or self.front_is_past):
            if len(self._sessions) < self._count:
                self._must_call = False
                self.buffer.clear()
                self._open(self.order.contact)
        elif accepting and accepting.is_open:
            self._must_call = False
            if self.front_is_past:
                self.supervising, self.order, self.front_is_past = accepting, None, False
                return True
        return False

    def _leave(self, min_rear: float) -> None:
        """The handing-over RBC is told that the rear has passed, until it ends the session."""
        if not self._leaving:
            return
        session, border = self._leaving
        if not session.is_open:
            self._leaving = None
        elif min_rear > border + 1 and self._terminal.now >= self._rear_report_due:
            if self._rear_reports > REPEATS:
                session.terminate()
            self._rear_reports += 1
            self._rear_report_due = self._terminal.now + REPEAT
            self._report()

    def end_all(self) -> None:
        self.order, self.front_is_past = None, False

    def _open(self, contact: Contact) -> Session:
        self._sessions.append(Session(self._terminal, contact))
        return self._sessions[-1]
