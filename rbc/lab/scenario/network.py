"""One party's view of a network, in which connections can be cut and frames damaged."""

from __future__ import annotations

from collections.abc import Callable
from datetime import datetime
from functools import partial

from euroradio import Address, Listener, Network, Stream, StreamHandler, Timer

_CAUSE = "the connection is cut"


class FaultyNetwork:
    """A connection is known by the port that was called, whichever end this party is.

    `latency` holds each frame back. On real sockets it gives a scenario's next step the time to
    act before the answer to a message comes, as it has on virtual time.
    """

    def __init__(self, network: Network, latency: float = 0) -> None:
        self._network = network
        self._latency = latency
        self._cut: set[Address] = set()
        self._streams: list[_Tapped] = []
        self._to_damage: list[bytes] = []

    def cut(self, address: Address) -> None:
        self._cut.add(address)
        for stream in [each for each in self._streams if each.address == address]:
            stream.close()

    def restore(self, address: Address) -> None:
        self._cut.discard(address)

    def damaging(self, message: bytes, send: Callable[[bytes], None]) -> None:
        """Send a message, with one bit wrong in the MAC of each frame that carries it."""
        self._to_damage.append(message)
        try:
            send(message)
        finally:
            self._to_damage.remove(message)

    def now(self) -> float:
        return self._network.now()

    def utc(self) -> datetime:
        return self._network.utc()

    def random(self, n: int) -> bytes:
        return self._network.random(n)

    def call_at(self, when: float, callback: Callable[[], object]) -> Timer:
        return self._network.call_at(when, callback)

    def dial(self, address: Address, handler: StreamHandler) -> None:
        if address in self._cut:
            self.call_at(self.now(), partial(handler.closed, _CAUSE))
        else:
            self._network.dial(address, _Tapped(self, address, handler))

    def listen(self, address: Address, accept: Callable[[], StreamHandler]) -> Listener:
        listener: Listener = self._network.listen(
            address, lambda: _Tapped(self, listener.address, accept())
        )
        return listener

    def _later(self, action: Callable[[], object]) -> None:
        if self._latency:
            self.call_at(self.now() + self._latency, action)
        else:
            action()


class _Tapped:
    """Stands between a stream and its handler, as the one to each."""

    _stream: Stream

    def __init__(self, network: FaultyNetwork, address: Address, handler: StreamHandler) -> None:
        self.address = address
        self.peer_host = self.local_host = ""
        self._network = network
        self._handler = handler
        self._is_open = False

    def opened(self, stream: Stream) -> None:
        if self.address in self._network._cut:
            stream.close()
            return
        self._stream, self._is_open = stream, True
        self.peer_host, self.local_host = stream.peer_host, stream.local_host
        self._network._streams.append(self)
        self._handler.opened(self)

    def received(self, data: bytes) -> None:
        if self._is_open:
            self._handler.received(data)

    def closed(self, cause: str) -> None:
        self._forget()
        self._handler.closed(_CAUSE if self.address in self._network._cut else cause)

    def write(self, data: bytes) -> None:
        if any(message in data for message in self._network._to_damage):
            data = data[:-1] + bytes([data[-1] ^ 1])
        if self._is_open:
            self._network._later(partial(self._stream.write, data))

    def close(self) -> None:
        if self._is_open:
            self._forget()
            self._network._later(self._stream.close)

    def _forget(self) -> None:
        if self._is_open:
            self._is_open = False
            self._network._streams.remove(self)
