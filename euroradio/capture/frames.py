"""What a capture is found to hold."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Literal, NamedTuple

from euroradio.identity import EtcsId
from euroradio.network import Address

Link = Literal["radio", "rbc"]


class MacVerdict(StrEnum):
    GOOD = "good"
    WRONG = "wrong"
    ZERO = "zero"  # the sender computed none
    UNCHECKED = "unchecked"  # no key was given, or the capture lacks the handshake


class Party(NamedTuple):
    address: Address
    identity: EtcsId | None
    """None if the capture lacks the handshake."""

    def __str__(self) -> str:
        return str(self.identity or self.address)


@dataclass(frozen=True, slots=True)
class Frame:
    """One ALE packet. Of the copies on the two links of class D, only the first."""

    time: float
    connection: int
    """The same for all frames of one safe connection."""
    link: Link
    sender: Party
    receiver: Party
    kind: str
    """AU1, AU2, AU3, AR, DT, DI, or the name of an ALE packet type that has no SaPDU."""
    detail: str = ""
    message: bytes = b""
    """The application message, without any framing."""
    mac: MacVerdict | None = None
    """None if this kind has no MAC."""
    fault: str | None = None
