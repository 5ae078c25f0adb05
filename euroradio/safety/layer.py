"""What both ends of a safe connection do: data transfer and release (Subset-037 7.2.4)."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from hmac import compare_digest
from typing import ClassVar

from euroradio._arithmetic import is_due
from euroradio.errors import LocalProtocolError
from euroradio.events import Disconnected, Event, Fault, Received, Send
from euroradio.identity import EtcsId
from euroradio.safety import pdus
from euroradio.safety.keys import Key, KeyTable
from euroradio.safety.mac import Mac
from euroradio.safety.pdus import Kind
from euroradio.safety.reasons import Reason, SafetyError, describe
from euroradio.safety.states import AWAITED, TRANSITIONS, Role, State, Step, Trigger
from euroradio.settings import TESTAB

# Every frame is held against these, and looking up the member of an enum is slow.
_DATA = State.DATA
_SET_UP_IS_OVER = (State.DATA, State.CLOSED)


@dataclass(frozen=True, slots=True)
class Party:
    """The local end: who it is, its keys, and its sources of randoms and of the date."""

    id: EtcsId
    keys: KeyTable
    random: Callable[[int], bytes]
    utc: Callable[[], datetime]

    def key_for(self, peer: EtcsId) -> Key:
        key = self.keys.find(peer, self.utc())
        if key is None:
            reason = Reason.KEY_NOT_VALID if peer in self.keys else Reason.NO_KEY
            raise SafetyError(reason, f"for {peer}")
        return key


class SafetyLayer(ABC):
    """One end of one safe connection. SaPDUs go in; `Send` and other events come out."""

    role: ClassVar[Role]

    def __init__(
        self,
        party: Party,
        peer: EtcsId,
        now: float,
        *,
        timeout: float = TESTAB,
        max_user_data: int = pdus.MAX_MESSAGE,
    ) -> None:
        self.party = party
        self.peer = peer
        self.state = State.IDLE
        self.checks_macs = True
        self._timeout = timeout
        self._set_up_by = now + timeout
        self._max_user_data = max_user_data
        self._mac: Mac | None = None
        self._own_dt = pdus.build_header(Kind.DT, self.role)
        self._peers_dt = pdus.build_header(Kind.DT, 1 - self.role)

    @property
    def deadline(self) -> float | None:
        return None if self.state in _SET_UP_IS_OVER else self._set_up_by

    def tick(self, now: float) -> list[Event]:
        if not is_due(self.deadline, now):
            return []
        text = f"set-up not finished within {self._timeout:g} s{self._waiting()}"
        return self._close(Trigger.TIMEOUT, Reason.TIMEOUT, text)

    def send(self, user_data: bytes) -> list[Event]:
        return [Send(self.protect(user_data))]

    def protect(self, user_data: bytes) -> bytes:
        """The DT that carries a message."""
        if not 1 <= len(user_data) <= self._max_user_data:
            raise LocalProtocolError(
                f"a message has 1 to {self._max_user_data} octets, not {len(user_data)}"
            )
        if self.state is not _DATA:
            self._step(Trigger.SEND)
        return self._signed(self._own_dt + user_data)

    def user_data_in(self, sapdu: bytes) -> bytes | None:
        """The message in a faultless DT, which changes no state. All else is for `receive`."""
        content = sapdu[: -pdus.MAC_OCTETS]
        is_faultless = (
            self.state is _DATA
            and content[:1] == self._peers_dt
            and 1 <= len(content) - 1 <= self._max_user_data
            and (not self.checks_macs or self._verifies(content, sapdu[-pdus.MAC_OCTETS :]))
        )
        return content[1:] if is_faultless else None

    def receive(self, sapdu: bytes) -> list[Event]:
        if self.state is State.CLOSED:
            return []
        kind = pdus.kind_of(sapdu)
        if kind is Kind.DI:
            return self.receive_di(sapdu)
        try:
            self._check_form(kind, sapdu)
            return self._receive_dt(sapdu) if kind is Kind.DT else self._receive_set_up(sapdu)
        except SafetyError as error:
            return self.reject(error)

    def receive_di(self, sapdu: bytes) -> list[Event]:
        """The peer has released. However its DI looks, there is nobody left to answer."""
        if pdus.kind_of(sapdu) is not Kind.DI or len(sapdu) != pdus.LENGTHS[Kind.DI]:
            return self.lose("released by the peer with a malformed DI")
        di = pdus.DISCONNECT.parse(sapdu[1:])
        text = f"released by the peer ({describe(di.reason, di.sub_reason)})"
        return self.lose(text, normal=di.reason == Reason.NORMAL.code)

    def reject(self, error: SafetyError) -> list[Event]:
        """End the connection for a fault of the peer, found here or by a neighbouring layer."""
        return self._close(Trigger.BAD_SAPDU, error.reason, str(error))

    def release(self, reason: Reason = Reason.NORMAL, text: str = "released here") -> list[Event]:
        return self._close(Trigger.RELEASE, reason, text)

    def lose(self, text: str, *, normal: bool = False) -> list[Event]:
        """The transport has gone, so no DI can follow."""
        if self.state is State.CLOSED:
            return []
        text += self._waiting()
        self.state = State.CLOSED
        return [Disconnected(text, normal)]

    def is_signed(self, sapdu: bytes) -> bool:
        """Whether this is a SaPDU of this connection's peer, without acting on it."""
        return pdus.kind_of(sapdu) is Kind.DT and self._verifies(*pdus.split_mac(sapdu))

    @abstractmethod
    def _receive_set_up(self, sapdu: bytes) -> list[Event]:
        """Act on the set-up SaPDU that the state waits for; its kind and length are right."""

    def _receive_dt(self, sapdu: bytes) -> list[Event]:
        content, mac = pdus.split_mac(sapdu)
        if self.checks_macs and not self._verifies(content, mac):
            return [Fault(f"{Reason.DT_MAC.text}: message dropped")]
        self._check_direction(sapdu)
        self._step(Trigger.GOOD_SAPDU)
        return [Received(content[1:])]

    def _check_form(self, kind: Kind | None, sapdu: bytes) -> None:
        awaited = AWAITED[self.role].get(self.state)
        if awaited is None:
            raise SafetyError(Reason.INVALID_FIELD, f"no SaPDU is due in state {self.state.name}")
        if sapdu and kind is not awaited.kind:
            name = kind.name if kind else f"MTI {pdus.parse_header(sapdu[0]).mti}"
            if kind and self.state is State.DATA:
                raise SafetyError(Reason.SET_UP_REPEATED, name)
            raise SafetyError(awaited.other_kind, f"{name} where {awaited.kind.name} is due")
        if awaited.kind is Kind.DT:
            fits = 1 <= len(sapdu) - 1 - pdus.MAC_OCTETS <= self._max_user_data
        else:
            fits = len(sapdu) == pdus.LENGTHS[awaited.kind]
        if not fits:
            raise SafetyError(awaited.wrong_length, f"{len(sapdu)} octets")

    def _check_direction(self, sapdu: bytes) -> None:
        if pdus.parse_header(sapdu[0]).df == self.role:
            raise SafetyError(Reason.DIRECTION_1 if self.role else Reason.DIRECTION_0)

    def _check_header(self, sapdu: bytes, ety: int = 0) -> None:
        self._check_direction(sapdu)
        if (found := pdus.parse_header(sapdu[0]).ety) != ety:
            raise SafetyError(Reason.INVALID_FIELD, f"ID type {found} where {ety} is due")

    def _signed(self, content: bytes, implied: bytes = b"") -> bytes:
        """Append the MAC, which also covers `implied`: what both ends know and nobody sends."""
        mac = self._mac.sign(self.peer, content + implied) if self._mac else pdus.NO_MAC
        return content + mac

    def _verifies(self, content: bytes, mac: bytes) -> bool:
        return self._mac is not None and compare_digest(self._mac.sign(self.party.id, content), mac)

    def _step(self, trigger: Trigger) -> Step:
        step = TRANSITIONS[self.role].get((self.state, trigger))
        if step is None:
            raise LocalProtocolError(f"cannot {trigger.name.lower()} in state {self.state.name}")
        self.state = step.next
        return step

    def _close(self, trigger: Trigger, reason: Reason, text: str) -> list[Event]:
        if self.state is State.CLOSED:
            return []
        normal = reason is Reason.NORMAL
        if self._step(trigger).send is not Kind.DI:
            return [Disconnected(text, normal)]
        return [
            Send(pdus.build_di(self.role, reason.code, reason.sub_code)),
            Disconnected(f"{text} (DI {reason.code}/{reason.sub_code} sent)", normal),
        ]

    def _waiting(self) -> str:
        awaited = AWAITED[self.role].get(self.state)
        if awaited is None or self.state is State.DATA:
            return ""
        return f" while waiting for {awaited.kind.name}"
