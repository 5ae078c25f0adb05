"""One safe connection through all its layers, with no I/O and no clock.

Tell it what the TCP links do and what time it is. Then carry out `take_events()`, and call
`tick` at `deadline`.
"""

from collections.abc import Callable, Iterable
from typing import Self

from euroradio._arithmetic import earliest
from euroradio.ale.layer import Ale
from euroradio.ale.packets import (
    CLASS_OCTETS,
    OPENINGS,
    ConnectConfirm,
    ConnectRequest,
    Packet,
    PacketType,
)
from euroradio.ale.train import TrainAle
from euroradio.errors import LocalProtocolError, RemoteProtocolError
from euroradio.events import (
    Authenticated,
    CloseLink,
    Connected,
    Disconnected,
    Event,
    Received,
    Send,
)
from euroradio.identity import EtcsId
from euroradio.safety import pdus
from euroradio.safety.handshake import Initiator, Responder
from euroradio.safety.layer import Party
from euroradio.safety.pdus import Kind
from euroradio.safety.reasons import Reason, SafetyError
from euroradio.safety.states import AWAITED, State
from euroradio.settings import TESTAB

# Every frame is held against these, and looking up the member of an enum is slow.
_CLOSED, _DATA_PACKET = State.CLOSED, PacketType.DATA


class Connection:
    """The ALE and the safety layer: all that the train link has."""

    def __init__(self, ale: Ale, safety: Initiator | Responder) -> None:
        self.ale = ale
        self.safety = safety
        self.connected = False
        self.objection: Callable[[], str | None] = lambda: None
        """Asked once a caller has authenticated: why it is refused, if it is."""
        self._events: list[Event] = []

    @classmethod
    def to_rbc(cls, train: Party, rbc: EtcsId, now: float) -> Self:
        return cls(TrainAle(calling=True), Initiator(train, rbc, now))

    @classmethod
    def from_train(
        cls, rbc: Party, now: float, *, allow_no_mac: bool = False, timeout: float = TESTAB
    ) -> Self:
        responder = Responder(rbc, EtcsId.unknown(), now, timeout=timeout)
        responder.allow_no_mac = allow_no_mac
        return cls(TrainAle(calling=False), responder)

    @property
    def closed(self) -> bool:
        return self.safety.state is _CLOSED

    @property
    def deadline(self) -> float | None:
        return None if self.closed else earliest(self.ale.deadline, self.safety.deadline)

    def take_events(self) -> list[Event]:
        events, self._events = self._events, []
        return events

    def link_opened(self, link: int, now: float, *, normal: bool = True) -> None:
        """A TCP connection is up. `link` is any number that tells it from the others."""
        if self.closed:
            self._events.append(CloseLink(link))
            return
        self._from_ale(self.ale.open(link, now, normal=normal), now)
        if isinstance(self.safety, Initiator) and self.safety.state is State.IDLE:
            self._from_safety(self.safety.connect(now), now)

    def link_closed(self, link: int, cause: str, now: float) -> None:
        self._from_ale(self.ale.lose(link, cause, now), now)

    def receive(self, link: int, data: bytes, now: float) -> None:
        self._from_ale(self.ale.receive(link, data, now), now)

    def tick(self, now: float) -> None:
        self._from_ale(self.ale.tick(now), now)
        self._from_safety(self.safety.tick(now), now)

    def send(self, message: bytes, now: float) -> None:
        if not self.connected:
            raise LocalProtocolError("cannot send: not connected")
        self._send(message, now)

    def release(self, now: float) -> None:
        """End normally, with DI 0/0 where the state allows a DI."""
        self._from_safety(self.safety.release(), now)

    def abort(self, text: str, now: float) -> None:
        """Close the links without a DI."""
        self._from_safety(self.safety.lose(text), now)

    def _send(self, message: bytes, now: float) -> None:
        self._events += self.ale.send(_DATA_PACKET, self.safety.protect(message), now)

    def _from_ale(self, events: Iterable[Event], now: float) -> None:
        for event in events:
            if isinstance(event, Packet):
                if event.type == _DATA_PACKET and (data := self.safety.user_data_in(event.body)):
                    self._pass_up(Received(data), now)
                else:
                    self._from_safety(self._unwrap(event), now)
            elif isinstance(event, Disconnected):
                self.abort(event.text, now)
            else:
                self._events.append(event)

    def _from_safety(self, events: Iterable[Event], now: float) -> None:
        for event in events:
            match event:
                case Send():
                    self._events += self.ale.send(*self._wrap(event.data), now)
                case Authenticated() if isinstance(self.safety, Responder):
                    if refusal := self.objection():
                        self._from_safety(self.safety.release(Reason.OTHER, refusal), now)
                    else:
                        self._events.append(event)
                        self._from_safety(self.safety.accept(), now)
                case Disconnected():
                    self.connected = False
                    self._events += [*self.ale.close(), event]
                case _:
                    self._pass_up(event, now)

    def _pass_up(self, event: Event, now: float) -> None:
        """`Connected`, `Received` or `Fault`, for whoever uses the safety layer."""
        self.connected |= isinstance(event, Connected)
        self._events.append(event)

    def _wrap(self, sapdu: bytes) -> tuple[PacketType, bytes]:
        own_id = self.safety.party.id
        match pdus.kind_of(sapdu):
            case Kind.AU1:
                class_octet = CLASS_OCTETS[self.ale.service_class]
                request = ConnectRequest(own_id, self.safety.peer, class_octet, sapdu)
                return PacketType.CONNECT_REQUEST, request.encode()
            case Kind.AU2:
                return PacketType.CONNECT_CONFIRM, ConnectConfirm(own_id, sapdu).encode()
            case Kind.DI:
                return PacketType.DISCONNECT, sapdu
            case _:
                return PacketType.DATA, sapdu

    def _unwrap(self, packet: Packet) -> list[Event]:
        if packet.type == PacketType.DISCONNECT:
            return self.safety.receive_di(packet.body)
        try:
            return self.safety.receive(self._sapdu_in(packet))
        except SafetyError as error:
            return self.safety.reject(error)

    def _sapdu_in(self, packet: Packet) -> bytes:
        """AU1 and AU2 each have a packet type of their own; all the rest is data."""
        awaited = AWAITED[self.safety.role][self.safety.state]
        due = _CARRIERS.get(awaited.kind, PacketType.DATA)
        if packet.type != due:
            repeated = awaited.kind is Kind.DT and packet.type in OPENINGS
            reason = Reason.SET_UP_REPEATED if repeated else awaited.other_kind
            raise SafetyError(reason, f"ALE packet type {packet.type} where {due.value} is due")
        if due is PacketType.DATA:
            return packet.body
        try:
            if due is PacketType.CONNECT_CONFIRM:
                return ConnectConfirm.decode(packet.body).sapdu
            request = ConnectRequest.decode(packet.body)
        except RemoteProtocolError as error:
            raise SafetyError(awaited.wrong_length, str(error)) from None
        self._check_request(request)
        return request.sapdu

    def _check_request(self, request: ConnectRequest) -> None:
        own_id = self.safety.party.id
        if request.called != own_id and not request.called.is_unknown:
            detail = f"{request.calling} called {request.called}, but this is {own_id}"
            raise SafetyError(Reason.INVALID_FIELD, detail)
        if not self.ale.accepts_class(request.class_octet):
            detail = f"class octet {request.class_octet} on a class {self.ale.service_class} link"
            raise SafetyError(Reason.INVALID_FIELD, detail)


_CARRIERS = {Kind.AU1: PacketType.CONNECT_REQUEST, Kind.AU2: PacketType.CONNECT_CONFIRM}
