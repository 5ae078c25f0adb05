"""What the two roles share: a state table, repetition until acknowledged, and cancellation."""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import IntEnum
from typing import ClassVar, NamedTuple, Self

from euroradio.agenda import Timer
from euroradio.language import Message
from handover.events import Cancelled
from handover.link import Link
from handover.states import SequenceError, State, Table

_ALWAYS_ACKNOWLEDGED = {201, 207, 221, 224}
_NEVER_ACKNOWLEDGED = {222, 223}
_STAMPS_REMEMBERED = 32


class Key(NamedTuple):
    """A transaction's identity."""

    engine: int
    border: int  # NID_C x 16384 + NID_BG of the border balise group

    @classmethod
    def of(cls, message: Message) -> Self:
        return cls(message["NID_ENGINE"], message["NID_C_BG"] << 14 | message["NID_BG"])


class Outcome(IntEnum):
    """Q_RRICONFSTATUS: what became of a proposal to shorten."""

    NO_ANSWER = 0
    REFUSED = 1
    CONFIRMED = 2


@dataclass(slots=True)
class _Unacknowledged:
    message: Message
    timer: Timer
    stamps: deque[int] = field(default_factory=lambda: deque(maxlen=_STAMPS_REMEMBERED))


class Transaction:
    _TABLE: ClassVar[Table]

    def __init__(self, link: Link, key: Key, closed: Callable[["Transaction"], None]) -> None:
        self.key = key
        self.state = State.IDLE
        self._link = link
        self._settings = link.settings
        self._closed = closed
        self._pending: dict[int, _Unacknowledged] = {}
        self._life_sign = link.agenda.timer(self._life_sign_expired)  # X=1 only

    @property
    def is_open(self) -> bool:
        return self.state in (State.PRE_ANNOUNCED, State.ACTIVE)

    def cancel(self) -> None:
        """Break the handover off with 204."""
        self._send(Message(204))
        if 204 not in self._pending:
            self._step("204 acknowledged")

    def _break_off(self, cause: str) -> None:
        self.cancel()
        self._link.emit(Cancelled(self, cause))

    def _admits(self, step: str) -> bool:
        return step in self._TABLE[self.state]

    def _step(self, step: str) -> None:
        if not self._admits(step):
            raise SequenceError(f"{step} is not allowed in state {self.state}")
        self.state = self._TABLE[self.state][step]
        if not self.is_open:
            self._life_sign.stop()
            for nid in list(self._pending):
                self._withdraw(nid)
            self._closed(self)

    def _send(self, message: Message) -> None:
        """Send a message, in place of any of its kind that is still being repeated."""
        nid = message.nid
        self._step(f"send {nid}")
        optional = self._settings.acknowledge_optional and nid not in _NEVER_ACKNOWLEDGED
        asks = nid in _ALWAYS_ACKNOWLEDGED or optional
        nid_c, nid_bg = divmod(self.key.border, 1 << 14)
        message = message.replace(
            NID_ENGINE=self.key.engine, NID_C_BG=nid_c, NID_BG=nid_bg, M_ACK=int(asks)
        )
        self._withdraw(nid)
        if asks:
            timer = self._link.agenda.timer(lambda: self._repeat(nid))
            self._pending[nid] = _Unacknowledged(message, timer)
            self._repeat(nid)
        else:
            self._sent(nid, self._link.send(message))

    def _repeat(self, nid: int) -> None:
        pending = self._pending[nid]
        pending.stamps.append(self._link.send(pending.message))
        pending.timer.start(self._settings.repeat)
        self._sent(nid, pending.stamps[-1])

    def _repeat_all(self) -> None:
        for nid in self._pending:
            self._repeat(nid)

    def _withdraw(self, nid: int) -> None:
        if pending := self._pending.pop(nid, None):
            pending.timer.stop()

    def _take_acknowledgement(self, stamp: int | None) -> None:
        # A 205 without T_RBCACK can only be taken for the oldest message that awaits one.
        for nid, pending in self._pending.items():
            if stamp is None or stamp in pending.stamps:
                self._withdraw(nid)
                if self._admits(step := f"{nid} acknowledged"):
                    self._step(step)
                self._acknowledged(nid)
                return

    def _sent(self, nid: int, stamp: int) -> None:
        """A message or a repeat of it has gone out."""

    def _acknowledged(self, nid: int) -> None:
        raise NotImplementedError

    def _life_sign_expired(self) -> None:
        raise NotImplementedError
