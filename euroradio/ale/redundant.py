"""How a second or restored link joins a live connection, in either class.

Subset-098 leaves this open, and nothing in an ALE header is signed. So a link that joins a
responder is sent our packets at once, but is not listened to until it is proven: until it has
carried a signed SaPDU that is newer than the link itself. Before that, nothing on it can end the
connection, disturb its numbering or draw its traffic away.
"""

from abc import abstractmethod
from collections.abc import Callable
from typing import ClassVar

from euroradio.ale.layer import Ale, Link, stray
from euroradio.ale.packets import CLASS_OCTETS, OPENINGS, Application, Packet, PacketType
from euroradio.events import Event
from euroradio.settings import LinkSettings, ServiceClass

_MAX_LINKS = 4  # Two, and their replacements while we have not noticed that they are dead.


class RedundantAle(Ale):
    application = Application.RBC_RBC
    packet_types: ClassVar[frozenset[PacketType]]

    def __init__(
        self, settings: LinkSettings, *, calling: bool, is_next: Callable[[bytes], bool]
    ) -> None:
        """`is_next` asks the layers above whether a SaPDU is signed and new to them."""
        super().__init__(calling=calling, version=settings.ale_version)
        self._settings = settings
        self._is_next = is_next
        self._own_opening: tuple[PacketType, bytes] | None = None
        self._last_stray: tuple[Link, int, int] | None = None

    def accepts_class(self, octet: int) -> bool:
        return octet == CLASS_OCTETS[self.service_class]

    def send(self, packet_type: PacketType, body: bytes, now: float) -> list[Event]:
        if packet_type in OPENINGS:
            self._own_opening = packet_type, body
        return self._send(packet_type, body, now)

    @abstractmethod
    def _send(self, packet_type: PacketType, body: bytes, now: float) -> list[Event]: ...

    @abstractmethod
    def _joined(self, link: Link, now: float) -> list[Event]:
        """Start to use a link, after any AU1 or AU2 that it is due."""

    @abstractmethod
    def _traffic(self, link: Link, packet: Packet, now: float) -> list[Event]:
        """Act on a packet that follows set-up, from a link that we listen to."""

    def _opened(self, link: Link, now: float) -> list[Event]:
        if not self._calling:
            return self._make_room(now)
        link.proven = True  # We chose its address ourselves.
        repeat = self._settings.repeat_au1
        if repeat is None:
            repeat = self.service_class is ServiceClass.D
        in_set_up = self.peer_opening is None and self.service_class is ServiceClass.D
        return self._join(link, now, repeat_opening=repeat or in_set_up)

    def _receive(self, link: Link, packet: Packet, now: float) -> list[Event]:
        events: list[Event] = []
        if not link.in_use:
            link.normal = self._label(packet)
            events += self._join(link, now, repeat_opening=packet.type in OPENINGS)
        if packet.type in OPENINGS:
            return events + self._opening(link, packet, now)
        if packet.type not in self.packet_types:
            return events + self._stray(link, packet)
        if self.peer_opening is None:
            return [*events, packet]  # A refusal, or a breach for the layer above to name.
        if not link.proven and (packet.body in link.witnessed or self._is_next(packet.body)):
            events += self._prove(link, now)
        if link.proven:
            return events + self._traffic(link, packet, now)
        return events + self._unproven(link, packet, now)

    def _join(self, link: Link, now: float, *, repeat_opening: bool) -> list[Event]:
        link.in_use = True
        events = []
        if repeat_opening and self._own_opening:
            events.append(self._transmit(link, now, *self._own_opening))
        return events + self._joined(link, now)

    def _label(self, first: Packet) -> bool:
        """Whether the link that opens with this packet is the normal one."""
        return first.normal

    def _opening(self, link: Link, packet: Packet, now: float) -> list[Event]:
        if self.peer_opening is None:
            self.peer_opening = packet.body
            link.opened = link.proven = True
            return [packet]
        if packet.body == self.peer_opening:
            link.opened = True
            return []
        if link.opened and link.proven:
            return [packet]  # A second set-up, which the safety layer refuses.
        return self._drop(link, "it belongs to another safe connection", now, report=True)

    def _stray(self, link: Link, packet: Packet) -> list[Event]:
        last, self._last_stray = self._last_stray, (link, packet.type, packet.sequence)
        is_copy = last is not None and last[0] is not link and last[1:] == self._last_stray[1:]
        return [] if is_copy else [stray(packet)]

    def _unproven(self, link: Link, packet: Packet, now: float) -> list[Event]:
        if packet.type == PacketType.DISCONNECT:
            return self._drop(link, "released by the peer", now)
        return []

    def _deliver(self, packet: Packet) -> list[Event]:
        if packet.type == PacketType.DATA and len(self.links) > 1:
            unproven = [link for link in self.links.values() if not link.proven]
            if unproven and self._is_next(packet.body):
                for link in unproven:
                    link.witnessed.append(packet.body)
        return [packet]

    def _prove(self, link: Link, now: float) -> list[Event]:
        others = [other for other in self.links.values() if other.proven]
        link.proven = True
        link.witnessed.clear()
        if len(others) < 2:
            return []
        # The caller has two links at most, so it has given up one of the others.
        stale = min(others, key=lambda other: (other.normal != link.normal, other.heard_at))
        return self._drop(stale, "replaced", now)

    def _drop(self, link: Link, text: str, now: float, *, report: bool = False) -> list[Event]:
        events = super()._drop(link, text, now, report=report)
        if len(self.links) == 1:
            # Either the last link is the peer's, or the peer has gone and nothing is left to guard.
            next(iter(self.links.values())).proven = True
        return events

    def _make_room(self, now: float) -> list[Event]:
        if len(self.links) <= _MAX_LINKS:
            return []
        unproven = [link for link in self.links.values() if not link.proven]
        # With no proven link left, an older unproven one may be all that carries the connection.
        surplus = unproven[0] if len(unproven) < len(self.links) else unproven[-1]
        return self._drop(surplus, "too many links", now)
