"""The `Channel` of every driver: it tells the handler in order, and never re-entrantly."""

from collections import deque

from euroradio.channel import ChannelHandler
from euroradio.drivers.session import Session
from euroradio.events import Connected, Disconnected, Event, Fault, Received
from euroradio.identity import EtcsId
from euroradio.network import Network


class SessionChannel:
    def __init__(self, network: Network, peer: EtcsId, handler: ChannelHandler) -> None:
        self.session: Session | None = None
        self._network = network
        self._named_peer = peer
        self._handler = handler
        self._mail: deque[Event] = deque()
        self._up = False
        """As far as the handler has been told."""

    @property
    def peer(self) -> EtcsId:
        return self.session.connection.safety.peer if self.session else self._named_peer

    @property
    def name(self) -> str:
        host = self.session.peer_host if self.session else ""
        return f"{self.peer} at {host}" if host else str(self.peer)

    @property
    def authenticated(self) -> bool:
        return self._up and self.session is not None and self.session.connection.safety.checks_macs

    @property
    def local_host(self) -> str:
        return self.session.local_host if self.session else ""

    @property
    def link_count(self) -> int:
        return len(self.session.streams) if self.session else 0

    def __repr__(self) -> str:
        return f"<channel to {self.name}, {'up' if self._up else 'down'}>"

    def send(self, message: bytes) -> None:
        session = self.session
        if self._up and session and session.connection.connected:
            session.act(lambda now: session.connection.send(message, now))

    def close(self) -> None:
        if self.session:
            self.session.act(self.session.connection.release)
        self._hang_up()

    def abort(self) -> None:
        if self.session:
            self.session.abort("aborted here")
        self._hang_up()

    def post(self, session: Session, event: Event) -> None:
        self._mail.append(event)

    def deliver(self) -> None:
        try:
            while self._mail:
                self._tell(self._mail.popleft())
        except BaseException:
            self._deliver_soon()  # A handler that raises must not cost the events after it.
            raise

    def _tell(self, event: Event) -> None:
        match event:
            case Received():
                self._handler.received(self, event.message)
            case Connected():
                self._up = True
                self._handler.connected(self)
            case Fault():
                self._handler.fault(self, event.text)
            case Disconnected():
                self._up = False
                self._handler.disconnected(self, event.text, event.normal)

    def _hang_up(self) -> None:
        """After a local close the handler hears only of the end."""
        self._mail = deque(event for event in self._mail if isinstance(event, Disconnected))
        self._deliver_soon()

    def _deliver_soon(self) -> None:
        if self._mail:
            self._network.call_at(self._network.now(), self.deliver)
