"""What an application sees of a safe connection."""

from typing import Protocol

from euroradio.identity import EtcsId


class Channel(Protocol):
    @property
    def peer(self) -> EtcsId:
        """`EtcsId.unknown()` for a caller that has not named itself."""

    @property
    def name(self) -> str:
        """The peer in words, with its host where that is known."""

    @property
    def authenticated(self) -> bool:
        """False while down, and when the peer's MACs are not checked."""

    @property
    def local_host(self) -> str:
        """Our own address, as the peer reached it; empty before the first TCP connection."""

    @property
    def link_count(self) -> int:
        """How many TCP connections carry the channel now."""

    def send(self, message: bytes) -> None:
        """Dropped silently while down. An empty or overlong one is a `LocalProtocolError`."""

    def close(self) -> None:
        """Release with DI 0/0."""

    def abort(self) -> None:
        """Close TCP without a DI."""


class ChannelHandler(Protocol):
    """None of these is ever called from within `send`, `close` or `abort`."""

    def connected(self, channel: Channel, /) -> None: ...

    def received(self, channel: Channel, message: bytes, /) -> None: ...

    def fault(self, channel: Channel, text: str, /) -> None:
        """Something was dropped. The connection stays."""

    def disconnected(self, channel: Channel, text: str, normal: bool, /) -> None:
        """Once for each connection or failed attempt, whichever end ended it."""
