"""The on-board's end of a communication session (Subset-026 3.5, 3.16.3)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import Protocol

from euroradio.language import (
    DecodeError,
    Message,
    Packet,
    Record,
    decode,
    encode,
    is_newer,
    to_bcd,
)
from rbc.lab.evc.complaints import Refusal
from rbc.lab.evc.reading import Contact

REPEAT = 15.0  # Subset-026 A.3.1
REPEATS = 3
_SESSION_LIFE = 300.0  # without a connection
_MAX_OCTETS = 500
_WRAP = 2**32


@dataclass(frozen=True, slots=True)
class Call:
    session: Session


@dataclass(frozen=True, slots=True)
class Send:
    session: Session
    data: bytes


@dataclass(frozen=True, slots=True)
class HangUp:
    session: Session


class Peripheral(Protocol):
    """Equipment outside ETCS, for which the on-board relays packet 44."""

    def riders(self, session: Session) -> Sequence[Packet]:
        """For a position report that is about to leave."""

    def take(self, session: Session, received: Sequence[Packet]) -> None:
        """The packets of a message that the on-board has accepted."""


class Terminal:
    """What the sessions of one on-board share: its identity, its clock and its outbox."""

    def __init__(self, engine: int, baseline: int, clock: int, redial: float) -> None:
        self.engine = engine
        self.versions = (1, 2) if baseline == 3 else (1,)
        self.now = 0.0
        self.redial = redial  # seconds between two calls
        self.has_failed = False  # it then neither sends nor calls
        self.peripheral: Peripheral | None = None
        self.outbox: list[Call | Send | HangUp] = []
        self._offset = clock
        self._last = -1

    @property
    def clock(self) -> int:
        """T_TRAIN, before it wraps."""
        return self._offset + int(self.now * 100 + 1e-6)

    def stamp(self) -> int:
        """Sending takes time: no two messages leave in the same tick."""
        while self.clock <= self._last or self.clock % _WRAP == _WRAP - 1:
            self._offset += 1
        self._last = self.clock
        return self._last % _WRAP

    def age_of(self, stamp: int) -> float:
        """In seconds. Negative for a stamp from the future."""
        return ((self.clock - stamp + _WRAP // 2) % _WRAP - _WRAP // 2) / 100


class Phase(Enum):
    OPENING = auto()
    OPEN = auto()
    CLOSING = auto()
    CLOSED = auto()


@dataclass(slots=True)
class _Question:
    build: Callable[[], Message]
    due: float
    stamps: list[int]


class Session:
    def __init__(self, terminal: Terminal, contact: Contact) -> None:
        self.contact = contact
        self.phase = Phase.OPENING
        self.version = terminal.versions[-1]
        self.is_connected = False
        self.latest_stamp: int | None = None
        self.has_train_data = False
        self._terminal = terminal
        self._questions: dict[int, _Question] = {}
        self._dial_at: float | None = terminal.now
        self._lost_at: float | None = None

    @property
    def is_open(self) -> bool:
        return self.phase is Phase.OPEN

    def connected(self, rbc: int) -> None:
        self.contact = self.contact._replace(rbc=rbc)  # a call by short number learns it now
        self.is_connected, self._lost_at = True, None
        if self.phase is Phase.OPENING:
            self.ask(lambda: Message(155))

    def disconnected(self) -> None:
        if self.is_connected:
            self._lost_at = self._terminal.now
        self.is_connected = False
        self._dial_at = self._terminal.now + self._terminal.redial
        if self.phase is Phase.CLOSING:
            self.phase = Phase.CLOSED

    def send(self, message: Message) -> int:
        """What is due while the connection is down counts as sent."""
        stamp = self._terminal.stamp()
        if self.is_connected and not self._terminal.has_failed:
            if message.nid == 136 and (peripheral := self._terminal.peripheral):
                message = Message(136, *message.packets, *peripheral.riders(self))
            stamped = message.replace(T_TRAIN=stamp, NID_ENGINE=self._terminal.engine)
            self._terminal.outbox.append(Send(self, encode(stamped, self.version)))
        return stamp

    def ask(self, build: Callable[[], Message]) -> None:
        """Send, and repeat until `answered`. After the last repeat the session is given up."""
        message = build()
        due = self._terminal.now + REPEAT
        self._questions[message.nid] = _Question(build, due, [self.send(message)])

    def awaits_answer_to(self, nid: int, stamp: int | None = None) -> bool:
        question = self._questions.get(nid)
        return question is not None and (stamp is None or stamp in question.stamps)

    def answered(self, nid: int) -> None:
        self._questions.pop(nid, None)

    def terminate(self) -> None:
        if self.phase in (Phase.CLOSING, Phase.CLOSED):
            return
        self._questions.clear()
        if self.is_connected:
            self.phase = Phase.CLOSING
            self.ask(lambda: Message(156))
        else:
            self._close()

    def tick(self) -> None:
        if self._terminal.has_failed:
            return
        now = self._terminal.now
        if self._lost_at is not None and now - self._lost_at > _SESSION_LIFE:
            self._close()
        if self.phase is Phase.CLOSED:
            return
        if self._dial_at is not None and now >= self._dial_at:
            self._dial_at = None
            self._terminal.outbox.append(Call(self))
        for question in [each for each in self._questions.values() if now >= each.due]:
            if not self.is_connected:
                continue
            if len(question.stamps) <= REPEATS:
                question.due = now + REPEAT
                question.stamps.append(self.send(question.build()))
            elif self.phase is Phase.CLOSING:
                self._close()
            else:
                self.terminate()
                return

    def receive(self, data: bytes) -> Message | None:
        """Check and acknowledge a message. Return it, unless it is the session's own."""
        message = self._checked(data)
        self.latest_stamp = message["T_TRAIN"]
        if message["M_ACK"] and self.phase is not Phase.CLOSING:
            self.send(Message(146, T_TRAIN_REF=message["T_TRAIN"]))
        if message.nid == 32 and self.phase is Phase.OPENING:
            self._agree_version(message["M_VERSION"])
        elif message.nid == 39 and self.phase is Phase.CLOSING:
            self._close()
        elif self.is_open:
            return message
        return None

    def _checked(self, data: bytes) -> Message:
        try:
            message = decode(data, self.version)
        except DecodeError as error:
            raise Refusal(str(error), "inconsistent") from None
        if "M_ACK" not in message:
            raise Refusal(f"message {message.nid} is not one that an RBC sends", "inconsistent")
        stamp = message["T_TRAIN"]
        if len(data) > _MAX_OCTETS:
            raise Refusal(f"message {message.nid} has {len(data)} octets", "inconsistent")
        if stamp == _WRAP - 1 or self._terminal.age_of(stamp) < 0:
            raise Refusal(f"message {message.nid} is stamped ahead of the train's clock", "content")
        if self.latest_stamp is not None and not is_newer(stamp, self.latest_stamp):
            raise Refusal(f"message {message.nid} is not later than the one before", "sequence")
        return message

    def _agree_version(self, m_version: int) -> None:
        self.answered(155)
        if m_version >> 4 not in self._terminal.versions:
            self.send(Message(154))
            self.terminate()
            return
        self.version, self.phase = m_version >> 4, Phase.OPEN
        supported = Packet(2, versions=[Record(M_VERSION=33), Record(M_VERSION=17)])
        numbers = Packet(3, numbers=[Record(NID_RADIO=to_bcd(str(self._terminal.engine), 16))])
        self.send(Message(159, supported if m_version >= 33 else numbers))

    def _close(self) -> None:
        if self.phase is not Phase.CLOSED:
            self.phase = Phase.CLOSED
            self._questions.clear()
            self._terminal.outbox.append(HangUp(self))
