"""The channel to a neighbouring RBC, which outlives its connections (Subset-098 5.5.2)."""

from collections.abc import Callable, Sequence
from functools import partial

from euroradio.channel import ChannelHandler
from euroradio.drivers.channel import SessionChannel
from euroradio.drivers.lobby import Lobby
from euroradio.drivers.session import Session, Wire
from euroradio.events import Authenticated, Disconnected, Event
from euroradio.identity import EtcsId
from euroradio.limits import Limits
from euroradio.network import Address, Network, Timer
from euroradio.rbc_connection import RbcConnection
from euroradio.safety.layer import Party
from euroradio.safety.states import Role
from euroradio.settings import LinkSettings, ServiceClass


class Neighbour(SessionChannel):
    def __init__(
        self,
        network: Network,
        party: Party,
        peer: EtcsId,
        settings: LinkSettings,
        handler: ChannelHandler,
        limits: Limits,
    ) -> None:
        super().__init__(network, peer, handler)
        self._party = party
        self._settings = settings
        self._limits = limits

    def close(self) -> None:
        if self._up:
            super().close()

    def abort(self) -> None:
        if self._up:
            super().abort()

    def shut_down(self) -> None:
        """End the connection or attempt, for good."""
        super().close()

    def _new_session(self, role: Role, offered_class: ServiceClass = ServiceClass.D) -> Session:
        connection = RbcConnection(
            role,
            self._party,
            self._named_peer,
            self._settings,
            self._network.now(),
            offered_class=offered_class,
        )
        connection.ale.limit(self._limits.frame_octets, self._limits.link_message_rate)
        return Session(self._network, connection, self)


class CalledNeighbour(Neighbour):
    """A neighbour that we call, again and again."""

    _addresses: Sequence[Address] = ()
    _retry: Timer | None = None

    def start(self, addresses: Sequence[Address]) -> None:
        self._addresses = tuple(addresses)
        self._attempt()

    def shut_down(self) -> None:
        self._addresses = ()
        if self._retry:
            self._retry.cancel()
        super().shut_down()

    def post(self, session: Session, event: Event) -> None:
        super().post(session, event)
        if isinstance(event, Disconnected) and self._addresses:
            retry_at = self._network.now() + self._settings.retry_period
            self._retry = self._network.call_at(retry_at, self._attempt)

    def _attempt(self) -> None:
        self.deliver()  # The end of the last connection, should it still be untold.
        if self._addresses:
            self.session = self._new_session(Role.INITIATOR)
            _Dialler(self._network, self.session, self._addresses, self._settings).start()


class _Dialler:
    """Opens the links of one connection, and restores them while it lasts."""

    def __init__(
        self,
        network: Network,
        session: Session,
        addresses: Sequence[Address],
        settings: LinkSettings,
    ) -> None:
        self.session = session
        self._network = network
        self._addresses = addresses
        self._retry_period = settings.retry_period
        self._undialled = list(range(len(addresses)))
        self._failures: dict[int, str] = {}

    def start(self) -> None:
        """Class D opens both links at once; class A the normal one first (Subset-098 6.6)."""
        self._dial(self._undialled.pop(0))
        if self.session.connection.ale.service_class is ServiceClass.D:
            self._dial_the_rest()

    def heard(self) -> None:
        if self.session.connection.ale.peer_opening is not None:
            self._dial_the_rest()

    def failed(self, index: int, cause: str) -> None:
        self._failures[index] = f"{self._addresses[index]}: {cause}"
        if not self.session.streams:
            self._dial_the_rest()
            if len(self._failures) == len(self._addresses):
                text = "cannot reach " + "; ".join(self._failures.values())
                self.session.react(partial(self.session.connection.abort, text))
        self.lost(index)

    def lost(self, index: int) -> None:
        if not self.session.connection.closed:
            retry_at = self._network.now() + self._retry_period
            self._network.call_at(retry_at, partial(self._dial, index))

    def _dial_the_rest(self) -> None:
        while self._undialled:
            self._dial(self._undialled.pop(0))

    def _dial(self, index: int) -> None:
        if not self.session.connection.closed:
            self._network.dial(self._addresses[index], _RedialledWire(self, index))


class _RedialledWire(Wire):
    def __init__(self, dialler: _Dialler, index: int) -> None:
        super().__init__(dialler.session, normal=index == 0)
        self._dialler = dialler
        self._index = index

    def received(self, data: bytes) -> None:
        super().received(data)
        self._dialler.heard()

    def closed(self, cause: str) -> None:
        super().closed(cause)
        if self.number is not None:
            self._dialler.lost(self._index)

    def _never_opened(self, cause: str) -> None:
        self._dialler.failed(self._index, cause)


class CallingNeighbour(Neighbour):
    """A neighbour that calls us.

    A call is a mere applicant until its AU3 is right. Only then does it displace the connection
    before it, which its caller has evidently lost.
    """

    def __init__(
        self,
        network: Network,
        party: Party,
        peer: EtcsId,
        settings: LinkSettings,
        handler: ChannelHandler,
        limits: Limits,
        *,
        refused: Callable[[str], None],
        is_news: Callable[[bytes], bool],
    ) -> None:
        """`is_news` tells whether the end of a connect request has yet to be reported."""
        super().__init__(network, party, peer, settings, handler, limits)
        self._refused = refused
        self._is_news = is_news
        self._applicants: Lobby[Session] = Lobby(limits.link_handshakes)

    @property
    def sessions(self) -> list[Session]:
        return [*self._live(), *self._applicants]

    def answer(self, offered_class: ServiceClass, host: str) -> Session:
        applicant = self._new_session(Role.RESPONDER, offered_class)
        if displaced := self._applicants.enter(applicant, host):
            displaced.abort(self._applicants.refusal)
        return applicant

    def shut_down(self) -> None:
        for applicant in self._applicants:
            applicant.abort("aborted here")
        super().shut_down()

    def post(self, session: Session, event: Event) -> None:
        if isinstance(event, Disconnected):
            news = self._is_news(session.connection.ale.peer_opening or b"")
            if session is not self.session:
                self._applicants.leave(session)
                if news:
                    self._applicant_failed(session, event)
                return
        if isinstance(event, Authenticated):
            for displaced in self._live():
                displaced.abort("replaced by a new connection from the same RBC")
            self._applicants.leave(session)
            self.session = session
        if session is self.session:
            super().post(session, event)

    def _applicant_failed(self, applicant: Session, event: Disconnected) -> None:
        if self._live():  # The channel is not down, so its handler must not hear that it is.
            self._refused(f"second call as {self.peer} from {applicant.peer_host}: {event.text}")
        else:
            super().post(applicant, event)

    def _live(self) -> list[Session]:
        return [self.session] if self.session and not self.session.connection.closed else []
