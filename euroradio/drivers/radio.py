"""Both ends of the train link."""

from collections.abc import Callable

from euroradio.channel import Channel, ChannelHandler
from euroradio.connection import Connection
from euroradio.drivers.channel import SessionChannel
from euroradio.drivers.session import Session, Wire
from euroradio.events import Disconnected, Event
from euroradio.identity import EtcsId
from euroradio.network import Address, Listener, Network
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
    ) -> None:
        self._network = network
        self._party = Party(own_id, keys, network.random, network.utc)
        self._handler = handler
        self._allow_no_mac = allow_no_mac
        self._listeners: list[Listener] = []
        self._channels: dict[SessionChannel, None] = {}  # A set that keeps its order.

    def listen(self, address: Address) -> Address:
        """Listen on one more address, and return it with the port that it got."""
        self._listeners.append(self._network.listen(address, self._accept))
        return self._listeners[-1].address

    def close(self) -> None:
        """Stop listening and drop every call without a DI, so that its train calls again."""
        while self._listeners:
            self._listeners.pop().close()
        for channel in list(self._channels):
            channel.abort()

    def _accept(self) -> Wire:
        connection = Connection.from_train(
            self._party, self._network.now(), allow_no_mac=self._allow_no_mac
        )
        channel = _AnsweredCall(self._network, self._handler, self._channels.pop)
        channel.session = Session(self._network, connection, channel)
        self._channels[channel] = None
        return Wire(channel.session)


class _AnsweredCall(SessionChannel):
    def __init__(
        self, network: Network, handler: ChannelHandler, forget: Callable[[SessionChannel], None]
    ) -> None:
        super().__init__(network, EtcsId.unknown(), handler)
        self._forget = forget

    def post(self, session: Session, event: Event) -> None:
        super().post(session, event)
        if isinstance(event, Disconnected):
            self._forget(self)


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
