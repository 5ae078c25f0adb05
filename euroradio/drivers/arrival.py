"""A stream accepted on the RBC-RBC port, whose first packet must tell where it belongs."""

from collections.abc import Callable

from euroradio.ale.packets import Framer, Packet
from euroradio.drivers.lobby import Lobby
from euroradio.drivers.session import Session
from euroradio.errors import RemoteProtocolError
from euroradio.limits import Limits
from euroradio.network import Network, Stream


class Arrival:
    _stream: Stream

    def __init__(
        self,
        network: Network,
        limits: Limits,
        waiting: "Lobby[Arrival]",
        place: Callable[[Stream, Packet], Session | None],
        refused: Callable[[str], None],
    ) -> None:
        """`place` finds the session, raises `RemoteProtocolError`, or has refused by itself."""
        self._network = network
        self._waiting = waiting
        self._place = place
        self._refused = refused
        self._timeout = limits.handshake_timeout
        self._framer = Framer(limits.frame_octets)
        self._heard = bytearray()
        self._link: tuple[Session, int] | None = None

    def opened(self, stream: Stream) -> None:
        self._stream = stream
        self._timer = self._network.call_at(
            self._network.now() + self._timeout,
            lambda: self.turn_away(f"no packet within {self._timeout:g} s"),
        )
        if displaced := self._waiting.enter(self, stream.peer_host):
            displaced.turn_away(self._waiting.refusal)

    def received(self, data: bytes) -> None:
        if self._link:
            session, number = self._link
            session.received(number, data)
        elif self in self._waiting:
            self._listen(data)

    def closed(self, cause: str) -> None:
        if self._link:
            session, number = self._link
            session.closed(number, cause)
        elif self in self._waiting:
            # Closing without a word is what a port check does, or a link no longer needed.
            self.turn_away(self._framer.explain_loss(cause) if self._heard else None)

    def turn_away(self, text: str | None = None) -> None:
        self._stop_waiting()
        self._stream.close()
        if text:
            self._refused(f"call from {self._stream.peer_host}: {text}")

    def _listen(self, data: bytes) -> None:
        self._heard += data
        self._framer.feed(data)
        try:
            first = self._framer.next_packet()
            if first is None:
                return
            session = self._place(self._stream, first)
        except RemoteProtocolError as error:
            self.turn_away(str(error))
            return
        if session is None:
            self.turn_away()
            return
        self._stop_waiting()
        self._link = session, session.attach(self._stream)
        self.received(bytes(self._heard))

    def _stop_waiting(self) -> None:
        self._timer.cancel()
        self._waiting.leave(self)
