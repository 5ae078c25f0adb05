"""What both defences share: sequence numbers and error counting (Subset-098 5.4.7, 5.4.10)."""

from abc import ABC, abstractmethod
from collections import Counter
from dataclasses import dataclass
from enum import Enum, auto
from typing import ClassVar

from euroradio._arithmetic import earliest, is_due, signed
from euroradio.errors import LocalProtocolError, RemoteProtocolError
from euroradio.events import Connected, Disconnected, Event, Fault, Send
from euroradio.sai import messages
from euroradio.sai.messages import SEQUENCE_BITS, Message, MessageType
from euroradio.settings import Defence, LinkSettings


@dataclass(frozen=True, slots=True)
class Origins:
    """Where our counters start. The peer accepts any values."""

    sequence: int = 0
    clock: int = 0
    """The time stamp at `now` = 0, in steps of 10 ms."""
    cycle: int = 0


class Errors(Enum):
    """Each kind has its own count of errors in a row."""

    MESSAGES = auto()
    PROBES = auto()


class Sai(ABC):
    """User data of the safety layer goes in; `Send`, `Received` and other events come out.

    `Disconnected` asks for the safe connection to be released. Both defences probe the link
    now and then and wait for a reply: an offset refresh in one, a delay test in the other.
    """

    defence: ClassVar[Defence]
    probe_name: ClassVar[str]

    def __init__(self, settings: LinkSettings, origins: Origins, *, calling: bool) -> None:
        self.connected = False
        self.duplicated = False
        """The ALE sends every packet on two links, so that none should ever go missing."""
        self._settings = settings
        self._origins = origins
        self._calling = calling
        self._next_sequence = origins.sequence
        self._last_accepted: int | None = None
        self._known_losses = 0
        self._errors: Counter[Errors] = Counter()
        self._reply_by: float | None = None
        self._probe_at: float | None = None
        self._prepare()

    @property
    def deadline(self) -> float | None:
        return earliest(self._reply_by, self._probe_at, self._own_deadline())

    def send(self, message: bytes, now: float) -> list[Event]:
        room = messages.MAX_USER_DATA - messages.HEADER_OCTETS[self.defence]
        if not 1 <= len(message) <= room:
            raise LocalProtocolError(f"a message has 1 to {room} octets, not {len(message)}")
        self._require_connection()
        return [self._data(message, now)]

    def probe(self, now: float) -> list[Event]:
        """Refresh the offset or test the delay, without waiting for the period to end."""
        self._require_connection()
        self._probe_at = None
        self._await_reply(now)
        return [self._probe(now)]

    def receive(self, octets: bytes, now: float) -> list[Event]:
        sequence = messages.sequence_of(octets)
        if sequence is None:
            return self._error(Errors.MESSAGES, f"an SAI message cannot have {len(octets)} octets")
        step = self._step(sequence)
        if step <= 0:
            text = f"SAI message {sequence} dropped: repeated or out of order"
            return self._error(Errors.MESSAGES, text)
        lost = f"{step - 1} SAI message(s) lost before number {sequence}"
        if step > self._settings.sequence_window or (step > 1 and not self.connected):
            return [Disconnected(lost)]
        self._last_accepted = sequence
        known_losses, self._known_losses = self._known_losses, 0
        try:
            handle = self._in_service if self.connected else self._start_up
            events = handle(messages.decode(octets), now)
        except RemoteProtocolError as error:
            return self._error(Errors.MESSAGES, str(error))
        if step == 1:
            self._errors[Errors.MESSAGES] = 0
            return events
        return self._error(Errors.MESSAGES, lost, report=step - 1 > known_losses) + events

    def tick(self, now: float) -> list[Event]:
        events: list[Event] = []
        if is_due(self._reply_by, now):
            text = f"no reply within {self._settings.reply_timeout:g} s"
            if not self.connected:
                return self._error(Errors.PROBES, text)
            events += self._error(Errors.PROBES, f"{self.probe_name} failed: {text}")
            self._probe_at = now
        if is_due(self._probe_at, now):
            events += self.probe(now)
        return events + self._own_tick(now)

    def note_loss(self) -> None:
        """A message was dropped and reported, so the gap that it leaves is no news."""
        self._known_losses += 1

    def is_next(self, octets: bytes) -> bool:
        """Whether the sequence check would pass this message, without acting on it."""
        sequence = messages.sequence_of(octets)
        return sequence is not None and 1 <= self._step(sequence) <= self._settings.sequence_window

    @abstractmethod
    def start(self, now: float) -> list[Event]:
        """The initiator's first message, straight after AR."""

    @abstractmethod
    def _prepare(self) -> None:
        """Set up the state of the defence."""

    @abstractmethod
    def _start_up(self, message: Message, now: float) -> list[Event]: ...

    @abstractmethod
    def _in_service(self, message: Message, now: float) -> list[Event]: ...

    @abstractmethod
    def _data(self, data: bytes, now: float) -> Event: ...

    @abstractmethod
    def _probe(self, now: float) -> Event: ...

    @abstractmethod
    def _probe_period(self) -> float: ...

    @abstractmethod
    def _own_deadline(self) -> float | None: ...

    @abstractmethod
    def _own_tick(self, now: float) -> list[Event]: ...

    def _step(self, sequence: int) -> int:
        if self._last_accepted is None:
            return 1
        return signed(sequence - self._last_accepted, SEQUENCE_BITS)

    def _emit(self, message_type: MessageType, **fields: int | bytes) -> Event:
        sequence = self._next_sequence % (1 << SEQUENCE_BITS)
        self._next_sequence = sequence + 1
        return Send(messages.encode(message_type, sequence, **fields))

    def _await_reply(self, now: float) -> None:
        self._reply_by = now + self._settings.reply_timeout

    def _replied(self, now: float) -> None:
        self._reply_by = None
        self._probe_at = now + self._probe_period()
        self._errors[Errors.PROBES] = 0

    def _connect(self, now: float) -> Event:
        self.connected = True
        self._replied(now)
        return Connected()

    def _require_connection(self) -> None:
        if not self.connected:
            raise LocalProtocolError("SAI start-up has not finished")

    def _error(self, kind: Errors, text: str, *, report: bool = True) -> list[Event]:
        if not self.connected:
            return [Disconnected(f"SAI start-up failed: {text}")]
        self._errors[kind] += 1
        limit = self._settings.error_limit or (1 if self.duplicated else 2)
        if self._errors[kind] >= limit:
            return [Disconnected(f"{text}; limit of {limit} successive error(s) reached")]
        return [Fault(text)] if report else []


def expect(message: Message, *allowed: MessageType) -> None:
    if message.type not in allowed:
        raise RemoteProtocolError(f"SAI message {message.type.name} where {allowed[0].name} is due")
