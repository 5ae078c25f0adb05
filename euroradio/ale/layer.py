"""What every class of service does with its TCP links (Subset-098 6.4, 6.7)."""

from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field
from math import inf

from euroradio.ale.packets import (
    LONGEST_PACKET,
    OPENINGS,
    SEQUENCE_BITS,
    Application,
    Framer,
    Packet,
    PacketType,
    encode_packet,
)
from euroradio.errors import LocalProtocolError, RemoteProtocolError
from euroradio.events import CloseLink, Disconnected, Event, Fault, Transmit
from euroradio.limits import BURST
from euroradio.settings import ServiceClass

BASIC_TYPES = OPENINGS | {PacketType.DATA, PacketType.DISCONNECT}


@dataclass(eq=False, slots=True)
class Link:
    """One TCP connection."""

    number: int
    normal: bool
    heard_at: float
    sent_at: float
    framer: Framer = field(default_factory=Framer)
    paid_until: float = -inf
    """When the packets so far would have been through at the highest rate allowed."""
    in_use: bool = False
    """We send on it."""
    opened: bool = False
    """It has carried the peer's AU1 or AU2."""
    proven: bool = False
    """It is known to lead to the peer that authenticated."""
    witnessed: deque[bytes] = field(default_factory=lambda: deque(maxlen=64))
    """While unproven: SaPDUs that have come on other links since it joined."""

    def __str__(self) -> str:
        return "normal link" if self.normal else "redundant link"


class Ale(ABC):
    """The links of one connection. Bytes go in; `Packet`, `Transmit` and other events come out."""

    service_class: ServiceClass
    application: Application

    def __init__(self, *, calling: bool, version: int) -> None:
        self.links: dict[int, Link] = {}
        self.peer_opening: bytes | None = None
        """The body of the peer's connect request or confirm."""
        self._calling = calling
        self._version = version
        self._next_sequence = 0
        self._longest_packet = LONGEST_PACKET
        self._packet_rate = inf

    def limit(self, packet_octets: int, packet_rate: float) -> None:
        """Close any link that carries more. Call it before the first one opens."""
        self._longest_packet, self._packet_rate = packet_octets, packet_rate

    @property
    def deadline(self) -> float | None:
        return None

    @property
    def duplicates_packets(self) -> bool:
        return False

    def tick(self, now: float) -> list[Event]:
        return []

    def accepts_class(self, octet: int) -> bool:
        return True

    def open(self, number: int, now: float, *, normal: bool = True) -> list[Event]:
        if number in self.links:
            raise LocalProtocolError(f"link {number} is already open")
        framer = Framer(self._longest_packet)
        self.links[number] = link = Link(number, normal, heard_at=now, sent_at=now, framer=framer)
        return self._opened(link, now)

    def lose(self, number: int, cause: str, now: float) -> list[Event]:
        link = self.links.get(number)
        if link is None:
            return []
        truncated = link.framer.unfinished > 0
        return self._drop(link, link.framer.explain_loss(cause), now, report=truncated)

    def close(self) -> list[Event]:
        links, self.links = self.links, {}
        return [CloseLink(number) for number in links]

    def receive(self, number: int, data: bytes, now: float) -> Iterator[Event]:
        """Lazy, so that the layers above have acted on one packet before the next is judged."""
        link = self.links.get(number)
        if link is None:
            return
        link.framer.feed(data)
        while number in self.links:
            try:
                packet = link.framer.next_packet()
            except RemoteProtocolError as error:
                yield from self._drop(link, str(error), now, report=True)
                return
            if packet is None:
                return
            link.heard_at = now
            link.paid_until = max(link.paid_until, now) + 1 / self._packet_rate
            if link.paid_until > now + BURST:
                text = f"more than {self._packet_rate:g} packets a second (limit on message rate)"
                yield from self._drop(link, text, now, report=True)
                return
            yield from self._receive(link, packet, now)

    @abstractmethod
    def send(self, packet_type: PacketType, body: bytes, now: float) -> list[Event]: ...

    @abstractmethod
    def _opened(self, link: Link, now: float) -> list[Event]: ...

    @abstractmethod
    def _receive(self, link: Link, packet: Packet, now: float) -> list[Event]: ...

    def _drop(self, link: Link, text: str, now: float, *, report: bool = False) -> list[Event]:
        """Close one link. The layers above hear of a plain loss only if it was the last."""
        del self.links[link.number]
        if not self.links:
            return [CloseLink(link.number), Disconnected(text)]
        return [CloseLink(link.number), *([Fault(f"{link} closed: {text}")] if report else [])]

    def _take_sequence(self) -> int:
        sequence = self._next_sequence
        self._next_sequence = (sequence + 1) % (1 << SEQUENCE_BITS)
        return sequence

    def _transmit(
        self, link: Link, now: float, packet_type: int, body: bytes = b"", sequence: int = 0
    ) -> Event:
        link.sent_at = now
        data = encode_packet(
            packet_type, body, sequence, link.normal, self._version, self.application
        )
        return Transmit(link.number, data)


def stray(packet: Packet) -> Fault:
    return Fault(f"ALE packet of type {packet.type} dropped: not of this class of service")
