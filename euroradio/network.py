"""The little that the drivers need of a network, so that they run on sockets or virtual time.

No callback is ever made from within `dial`, `write`, `close` or `call_at`.
"""

from collections.abc import Callable
from datetime import datetime
from typing import NamedTuple, Protocol, Self


class Address(NamedTuple):
    host: str
    port: int

    @classmethod
    def parse(cls, text: str) -> Self:
        """Read "host:port". An IPv6 host stands in square brackets."""
        host, _, port = text.strip().rpartition(":")
        host = host.removeprefix("[").removesuffix("]")
        if not host or not port.isdecimal() or int(port) > 0xFFFF:
            raise ValueError(f"{text!r} is not host:port, with a port of 0 to 65535")
        return cls(host, int(port))

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"


class Stream(Protocol):
    """One TCP connection."""

    @property
    def peer_host(self) -> str: ...

    @property
    def local_host(self) -> str: ...

    def write(self, data: bytes) -> None:
        """Queue octets; after the end of the stream, drop them."""

    def close(self) -> None:
        """Send what is queued, then close. Nothing more is received."""


class StreamHandler(Protocol):
    def opened(self, stream: Stream) -> None: ...

    def received(self, data: bytes) -> None: ...

    def closed(self, cause: str) -> None:
        """Called once, whichever end closed. A failed dial gives only this."""


class Listener(Protocol):
    @property
    def address(self) -> Address: ...

    def close(self) -> None:
        """Stop accepting. Streams already accepted stay open."""


class Timer(Protocol):
    def cancel(self) -> None: ...


class Network(Protocol):
    def now(self) -> float:
        """Seconds on a clock that never goes back."""

    def utc(self) -> datetime: ...

    def random(self, n: int, /) -> bytes: ...

    def call_at(self, when: float, callback: Callable[[], object], /) -> Timer:
        """The callback never sees `now()` below `when`."""

    def dial(self, address: Address, handler: StreamHandler, /) -> None: ...

    def listen(self, address: Address, accept: Callable[[], StreamHandler], /) -> Listener:
        """Port 0 picks a free one. Raises `OSError` if the address cannot be had."""
