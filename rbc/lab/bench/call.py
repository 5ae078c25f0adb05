"""A train's safe connection, which notes the time right at the socket."""

import asyncio
from collections.abc import Callable

from euroradio import EtcsId, Network, Stream
from euroradio.connection import Connection
from euroradio.events import CloseLink, Disconnected, Fault, Received, Transmit
from euroradio.safety.layer import Party
from rbc.lab.bench.line import KEYS
from rbc.lab.bench.process import BenchError, Server


class Call:
    def __init__(
        self, network: Network, engine: int, server: Server, take: Callable[[bytes], None]
    ) -> None:
        self.sent_at = self.heard_at = network.now()
        self.failure: str | None = None
        self._network = network
        self._take = take
        self._changed = asyncio.Event()
        party = Party(EtcsId.engine(engine), KEYS, network.random, network.utc)
        self._connection = Connection.to_rbc(party, server.identity, network.now())
        self._name = f"engine {engine}"
        network.dial(server.address, self)

    @property
    def is_up(self) -> bool:
        return self._connection.connected

    async def until(self, condition: Callable[[], object]) -> None:
        """It is looked at whenever something has arrived."""
        while not condition():
            if self.failure:
                raise BenchError(f"{self._name} lost its connection: {self.failure}")
            self._changed.clear()
            await self._changed.wait()

    def send(self, message: bytes) -> None:
        if self.is_up:
            self._connection.send(message, self.sent_at)
            self._carry_out()

    def release(self) -> None:
        self._connection.release(self._network.now())
        self._carry_out()

    def opened(self, stream: Stream) -> None:
        self._stream = stream
        self._connection.link_opened(0, self._network.now())
        self._carry_out()

    def received(self, data: bytes) -> None:
        self.heard_at = self._network.now()
        self._connection.receive(0, data, self.heard_at)
        self._carry_out()
        self._changed.set()

    def closed(self, cause: str) -> None:
        self.failure = self.failure or cause
        self._connection.link_closed(0, cause, self._network.now())
        self._changed.set()

    def _carry_out(self) -> None:
        for event in self._connection.take_events():
            match event:
                case Transmit():
                    self.sent_at = self._network.now()
                    self._stream.write(event.data)
                case Received():
                    self._take(event.message)
                case CloseLink():
                    self._stream.close()
                case Disconnected() | Fault():
                    self.failure = self.failure or event.text
