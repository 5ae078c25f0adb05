"""A network in memory, on virtual time. The same calls and seed give the same run."""

import errno
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import partial
from itertools import count
from random import Random

from euroradio.agenda import Agenda
from euroradio.network import Address, Listener, StreamHandler, Timer

_LOOPBACK = "127.0.0.1"
_ANY_HOST = "0.0.0.0"
_FIRST_FREE_PORT = 49152
_EPOCH = datetime(2026, 1, 1, tzinfo=UTC)


class VirtualNetwork:
    """Time moves only in `run_for` and `run_until`. Every dial comes from 127.0.0.1.

    `latency` is one way and may be changed at any time; a stream stays in order even so.
    """

    def __init__(self, latency: float = 0.02, seed: int = 0, *, epoch: datetime = _EPOCH) -> None:
        self.latency = latency
        self._epoch = epoch
        self._now = 0.0
        self._random = Random(seed)
        self._agenda = Agenda()
        self._listeners: dict[Address, _Listener] = {}

    def now(self) -> float:
        return self._now

    def utc(self) -> datetime:
        return self._epoch + timedelta(seconds=self._now)

    def random(self, n: int) -> bytes:
        return self._random.randbytes(n)

    def call_at(self, when: float, callback: Callable[[], object]) -> Timer:
        return self._agenda.add(max(when, self._now), callback)

    def listen(self, address: Address, accept: Callable[[], StreamHandler]) -> Listener:
        host = _resolve(address.host)
        rivals = {
            taken.port
            for taken in self._listeners
            if taken.host == host or _ANY_HOST in (taken.host, host)
        }
        port = address.port or next(p for p in count(_FIRST_FREE_PORT) if p not in rivals)
        if port in rivals:
            raise OSError(errno.EADDRINUSE, f"{address} is already in use")
        listener = _Listener(Address(host, port), accept, self._listeners)
        self._listeners[listener.address] = listener
        return listener

    def dial(self, address: Address, handler: StreamHandler) -> None:
        self.call_at(self._now + self.latency, partial(self._answer, address, handler))

    def run_for(self, seconds: float) -> None:
        self.run_until(lambda: False, seconds)

    def run_until(self, predicate: Callable[[], object], timeout: float) -> bool:
        """Stop at the first callback after which `predicate` holds; False if time ran out."""
        end = self._now + timeout
        while not predicate():
            when = self._agenda.deadline
            if when is None or when > end:
                self._now = max(end, self._now)
                return bool(predicate())
            self._now = when
            self._agenda.take_next()()
        return True

    def _answer(self, address: Address, handler: StreamHandler) -> None:
        host = _resolve(address.host)
        listener = self._listeners.get(Address(host, address.port)) or self._listeners.get(
            Address(_ANY_HOST, address.port)
        )
        if listener is None:
            self.call_at(self._now + self.latency, partial(handler.closed, "connection refused"))
            return
        called = _Stream(self, listener.accept(), local_host=host, peer_host=_LOOPBACK)
        calling = _Stream(self, handler, local_host=_LOOPBACK, peer_host=host)
        called.other_end, calling.other_end = calling, called
        called.carry(partial(handler.opened, calling))
        called.handler.opened(called)


def _resolve(host: str) -> str:
    return _LOOPBACK if host == "localhost" else host


@dataclass(eq=False)
class _Listener:
    address: Address
    accept: Callable[[], StreamHandler]
    directory: "dict[Address, _Listener]"

    def close(self) -> None:
        if self.directory.get(self.address) is self:
            del self.directory[self.address]


class _Stream:
    other_end: "_Stream"

    def __init__(
        self, network: VirtualNetwork, handler: StreamHandler, *, local_host: str, peer_host: str
    ) -> None:
        self.handler = handler
        self.local_host = local_host
        self.peer_host = peer_host
        self._network = network
        self._open = True
        self._last_arrival = 0.0

    def write(self, data: bytes) -> None:
        if self._open:
            self.carry(partial(self.other_end._receive, data))

    def close(self) -> None:
        if self._open:
            self._open = False
            self.carry(self.other_end._hang_up)
            self._network.call_at(self._network.now(), partial(self.handler.closed, "closed here"))

    def carry(self, arrival: Callable[[], None]) -> None:
        """Make something happen at the other end, after all that went before."""
        self._last_arrival = max(self._last_arrival, self._network.now() + self._network.latency)
        self._network.call_at(self._last_arrival, arrival)

    def _receive(self, data: bytes) -> None:
        if self._open:
            self.handler.received(data)

    def _hang_up(self) -> None:
        if self._open:
            self._open = False
            self.handler.closed("closed by the peer")
