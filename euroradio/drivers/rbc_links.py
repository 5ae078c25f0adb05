"""All the links of one RBC to its neighbours."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from euroradio.ale.packets import (
    CLASS_OCTETS,
    KEEP_ALIVES,
    SWITCHES,
    Application,
    ConnectRequest,
    Packet,
    PacketType,
)
from euroradio.channel import Channel, ChannelHandler
from euroradio.drivers.arrival import Arrival
from euroradio.drivers.lobby import Lobby
from euroradio.drivers.neighbour import CalledNeighbour, CallingNeighbour, Neighbour
from euroradio.drivers.session import Session
from euroradio.errors import RemoteProtocolError
from euroradio.identity import EtcsId
from euroradio.limits import DEFAULT_LIMITS, Limits
from euroradio.network import Address, Listener, Network, Stream
from euroradio.safety import pdus
from euroradio.safety.keys import KeyTable
from euroradio.safety.layer import Party
from euroradio.safety.reasons import Reason
from euroradio.safety.states import Role
from euroradio.settings import LinkSettings, ServiceClass

_COPY_WINDOW = 1.0  # seconds within which the same connect request is the other link's copy


class RbcLinks:
    """`on_refused` hears of calls that concern no channel, or one that stays up regardless."""

    def __init__(
        self,
        network: Network,
        own_id: EtcsId,
        keys: KeyTable,
        *,
        on_refused: Callable[[str], None] | None = None,
        limits: Limits = DEFAULT_LIMITS,
    ) -> None:
        self._network = network
        self._party = Party(own_id, keys, network.random, network.utc)
        self._on_refused = on_refused
        self._limits = limits
        self._listeners: list[Listener] = []
        self._expected: dict[EtcsId, CallingNeighbour] = {}
        self._called: dict[EtcsId, Neighbour] = {}
        self._arrivals: Lobby[Arrival] = Lobby(limits.link_handshakes)
        self._just_ended: set[bytes] = set()

    def listen(self, address: Address) -> Address:
        """Listen for all expected neighbours on one more address; return it with its port."""
        accept = partial(
            Arrival, self._network, self._limits, self._arrivals, self._place, self._refused
        )
        self._listeners.append(self._network.listen(address, accept))
        return self._listeners[-1].address

    def expect(self, peer_id: EtcsId, settings: LinkSettings, handler: ChannelHandler) -> Channel:
        """The channel to a neighbour that calls us."""
        self._check_new(peer_id)
        timeout = min(settings.setup_timeout, self._limits.handshake_timeout)
        self._expected[peer_id] = neighbour = CallingNeighbour(
            self._network,
            self._party,
            peer_id,
            replace(settings, setup_timeout=timeout),
            handler,
            self._limits,
            refused=self._refused,
            is_news=self._is_news,
        )
        return neighbour

    def call(
        self,
        peer_id: EtcsId,
        addresses: Sequence[Address],
        settings: LinkSettings,
        handler: ChannelHandler,
    ) -> Channel:
        """The channel to a neighbour that we call: normal link first, then any redundant one."""
        if len(addresses) not in (1, 2):
            raise ValueError(f"a neighbour has one or two addresses, not {len(addresses)}")
        self._check_new(peer_id)
        neighbour = CalledNeighbour(
            self._network, self._party, peer_id, settings, handler, self._limits
        )
        self._called[peer_id] = neighbour
        neighbour.start(addresses)
        return neighbour

    def close(self) -> None:
        """Stop listening and calling, and release every connection."""
        while self._listeners:
            self._listeners.pop().close()
        for arrival in self._arrivals:
            arrival.turn_away()
        for neighbour in (*self._expected.values(), *self._called.values()):
            neighbour.shut_down()
        self._expected.clear()
        self._called.clear()

    def _check_new(self, peer_id: EtcsId) -> None:
        if peer_id.is_unknown:
            raise ValueError("a neighbour needs an identity of its own")
        if peer_id in self._expected or peer_id in self._called:
            raise ValueError(f"there is already a link to {peer_id}")

    def _place(self, stream: Stream, first: Packet) -> Session | None:
        """The session that a stream belongs to. Addresses decide only if nothing else can."""
        sessions = [s for neighbour in self._expected.values() for s in neighbour.sessions]
        if first.type == PacketType.CONNECT_REQUEST:
            known = (s for s in sessions if s.connection.ale.peer_opening == first.body)
            return next(known, None) or self._answer(stream, first)
        for session in sessions:
            if session.connection.safety.is_signed(first.body):
                return session
        if first.type in KEEP_ALIVES | SWITCHES:
            return _owner_of_standby(stream, sessions)
        raise RemoteProtocolError(f"ALE packet type {first.type} belongs to no connection")

    def _answer(self, stream: Stream, first: Packet) -> Session | None:
        request = ConnectRequest.decode(first.body)
        if neighbour := self._expected.get(request.calling):
            class_a = request.class_octet == CLASS_OCTETS[ServiceClass.A]
            return neighbour.answer(ServiceClass.A if class_a else ServiceClass.D, stream.peer_host)
        di = pdus.build_di(Role.RESPONDER, Reason.NO_KEY.code, Reason.NO_KEY.sub_code)
        refusal = Packet(
            PacketType.DISCONNECT, di, 0, first.normal, first.version, Application.RBC_RBC
        )
        stream.write(refusal.encode())
        if self._is_news(first.body):
            raise RemoteProtocolError(f"{request.calling} is not expected to call")
        return None

    def _is_news(self, request: bytes) -> bool:
        """A class D call arrives twice, and its end is worth one report."""
        if request in self._just_ended:
            return False
        self._just_ended.add(request)
        forget = partial(self._just_ended.discard, request)
        self._network.call_at(self._network.now() + _COPY_WINDOW, forget)
        return True

    def _refused(self, text: str) -> None:
        if self._on_refused:
            self._network.call_at(self._network.now(), partial(self._on_refused, text))


def _owner_of_standby(stream: Stream, sessions: list[Session]) -> Session:
    """A class A standby link names nobody (Subset-098 6.6.1).

    It may come from another address than the active link does, so the host only narrows the choice.
    """
    candidates = [s for s in sessions if s.connection.ale.service_class is ServiceClass.A]
    candidates = [s for s in candidates if s.peer_host == stream.peer_host] or candidates
    candidates = [s for s in candidates if len(s.streams) < 2] or candidates
    if len(candidates) != 1:
        raise RemoteProtocolError(f"a class A standby link fits {len(candidates)} connections")
    return candidates[0]
