"""Both ends of the train link."""

from collections import Counter

from euroradio.channel import Channel, ChannelHandler
from euroradio.connection import Connection
from euroradio.drivers.channel import SessionChannel
from euroradio.drivers.lobby import Lobby
from euroradio.drivers.session import Session, Wire
from euroradio.events import Authenticated, Disconnected, Event
from euroradio.identity import EtcsId
from euroradio.limits import DEFAULT_LIMITS, Limits
from euroradio.network import Address, Listener, Network, Stream
from euroradio.safety.keys import KeyTable
from euroradio.safety.layer import Party


class RadioServer:
    """The RBC's end. Every call gets a channel of its own, whatever identity it gives.

    With `allow_no_mac`, a caller that signs with zeros is accepted, and nothing it sends is
    checked. Anyone can then call under any identity.
    """

    def __init__(
        self,
        network: Network,
        own_id: EtcsId,
        keys: KeyTable,
        handler: ChannelHandler,
        *,
        allow_no_mac: bool = False,
        limits: Limits = DEFAULT_LIMITS,
    ) -> None:
        self._network = network
        self._party = Party(own_id, keys, network.random, network.utc)
        self._handler = handler
        self._allow_no_mac = allow_no_mac
        self._listeners: list[Listener] = []
        self._limits = limits
        self._calls = _Calls(limits)

    def listen(self, address: Address) -> Address:
        """Listen on one more address, and return it with the port that it got."""
        self._listeners.append(self._network.listen(address, self._accept))
        return self._listeners[-1].address

    def close(self) -> None:
        """Stop listening and drop every call without a DI, so that its train calls again."""
        while self._listeners:
            self._listeners.pop().close()
        for channel in (*self._calls.connected, *self._calls.in_set_up):
            channel.abort()

    def _accept(self) -> Wire:
        limits = self._limits
        connection = Connection.from_train(
            self._party,
            self._network.now(),
            allow_no_mac=self._allow_no_mac,
            timeout=limits.handshake_timeout,
        )
        connection.ale.limit(limits.frame_octets, limits.message_rate)
        call = _AnsweredCall(self._network, connection, self._handler, self._calls)
        return _AnsweredWire(call, self._calls)


class _Calls:
    """Calls in set-up have places of their own, so they never take that of a connection."""

    def __init__(self, limits: Limits) -> None:
        self.in_set_up: Lobby[_AnsweredCall] = Lobby(limits.handshakes)
        self.connected: dict[_AnsweredCall, None] = {}  # A set that keeps its order.
        self._limits = limits
        self._by_engine: Counter[EtcsId | None] = Counter()

    def objection(self, engine: EtcsId | None) -> str | None:
        if len(self.connected) >= (most := self._limits.connections):
            return f"the RBC already has {most} connections (limit on connections)"
        if engine and self._by_engine[engine] >= (most := self._limits.connections_per_engine):
            return f"{engine} already has {most} connections (limit on connections per engine)"
        return None

    def admit(self, call: "_AnsweredCall") -> None:
        self.in_set_up.leave(call)
        self.connected[call] = None
        self._by_engine[call.proved_engine] += 1

    def forget(self, call: "_AnsweredCall") -> None:
        self.in_set_up.leave(call)
        if call in self.connected:
            del self.connected[call]
            self._by_engine[engine := call.proved_engine] -= 1
            if not self._by_engine[engine]:
                del self._by_engine[engine]


class _AnsweredCall(SessionChannel):
    session: Session

    def __init__(
        self, network: Network, connection: Connection, handler: ChannelHandler, calls: _Calls
    ) -> None:
        super().__init__(network, EtcsId.unknown(), handler)
        self._calls = calls
        connection.objection = lambda: calls.objection(self.proved_engine)
        self.session = Session(network, connection, self)

    @property
    def proved_engine(self) -> EtcsId | None:
        """Identity 0 is what an on-board calls with when it has none."""
        safety = self.session.connection.safety
        return safety.peer if safety.checks_macs and safety.peer.value else None

    def post(self, session: Session, event: Event) -> None:
        self._mail.append(event)
        if isinstance(event, Disconnected):
            self._calls.forget(self)
        elif isinstance(event, Authenticated):
            self._calls.admit(self)


class _AnsweredWire(Wire):
    def __init__(self, call: _AnsweredCall, calls: _Calls) -> None:
        super().__init__(call.session)
        self._call = call
        self._lobby = calls.in_set_up

    def opened(self, stream: Stream) -> None:
        super().opened(stream)
        if self.session.connection.closed:
            return
        if displaced := self._lobby.enter(self._call, stream.peer_host):
            displaced.session.abort(self._lobby.refusal)
            displaced.deliver()


class _DialledWire(Wire):
    def __init__(self, session: Session, address: Address) -> None:
        super().__init__(session)
        self._address = address

    def _never_opened(self, cause: str) -> None:
        super()._never_opened(f"cannot reach {self._address}: {cause}")


def call_rbc(
    network: Network,
    address: Address,
    own_id: EtcsId,
    rbc_id: EtcsId,
    keys: KeyTable,
    handler: ChannelHandler,
) -> Channel:
    """The train's end: one attempt. `rbc_id` may be the unknown RBC, and then AU2 names it."""
    party = Party(own_id, keys, network.random, network.utc)
    channel = SessionChannel(network, rbc_id, handler)
    channel.session = Session(network, Connection.to_rbc(party, rbc_id, network.now()), channel)
    network.dial(address, _DialledWire(channel.session, address))
    return channel
