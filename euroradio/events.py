"""What the protocol objects return: things to do and things that happened."""

from dataclasses import dataclass

from euroradio.identity import EtcsId


class Event:
    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Transmit(Event):
    """Write one whole ALE packet to a TCP link."""

    link: int
    data: bytes


@dataclass(frozen=True, slots=True)
class CloseLink(Event):
    """Let a TCP link drain, then close it."""

    link: int


@dataclass(frozen=True, slots=True)
class Send(Event):
    """Between layers only: a PDU for the layer below."""

    data: bytes


@dataclass(frozen=True, slots=True)
class Authenticated(Event):
    """At the responder: the caller's AU3 has been accepted."""

    peer: EtcsId


@dataclass(frozen=True, slots=True)
class Connected(Event):
    """Messages may pass."""


@dataclass(frozen=True, slots=True)
class Received(Event):
    message: bytes


@dataclass(frozen=True, slots=True)
class Fault(Event):
    """Something was dropped or missed. The connection stays."""

    text: str


@dataclass(frozen=True, slots=True)
class Disconnected(Event):
    """The last event of a connection. `normal` means that either end released it on purpose."""

    text: str
    normal: bool = False
