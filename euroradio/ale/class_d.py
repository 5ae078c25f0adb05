"""Class D: every packet on every link, and the first copy counts (Subset-098 6.6.2)."""

from collections import deque
from collections.abc import Callable
from typing import NamedTuple

from euroradio._arithmetic import signed
from euroradio.ale.layer import BASIC_TYPES, Link
from euroradio.ale.packets import SEQUENCE_BITS, Packet, PacketType
from euroradio.ale.redundant import RedundantAle
from euroradio.events import Event, Fault
from euroradio.settings import LinkSettings, ServiceClass

_MAX_RESENT = 1000


class _Sent(NamedTuple):
    at: float
    sequence: int
    body: bytes


class ClassD(RedundantAle):
    service_class = ServiceClass.D
    packet_types = BASIC_TYPES

    def __init__(
        self, settings: LinkSettings, *, calling: bool, is_next: Callable[[bytes], bool]
    ) -> None:
        super().__init__(settings, calling=calling, is_next=is_next)
        self._last_delivered = 0
        self._gap_reported = False
        self._had_two_links = False
        self._recent: deque[_Sent] = deque(maxlen=_MAX_RESENT)

    @property
    def duplicates_packets(self) -> bool:
        self._had_two_links |= sum(link.proven for link in self.links.values()) > 1
        return self._had_two_links

    def _send(self, packet_type: PacketType, body: bytes, now: float) -> list[Event]:
        sequence = self._take_sequence()
        if packet_type is PacketType.DATA:
            self._recent.append(_Sent(now, sequence, body))
            self._forget(now)
        return [
            self._transmit(link, now, packet_type, body, sequence)
            for link in self.links.values()
            if link.in_use
        ]

    def _joined(self, link: Link, now: float) -> list[Event]:
        """Repeat what may still be under way on the other link.

        Otherwise it would be lost if that link failed now, or if this one overtook it.
        """
        self._forget(now)
        return [
            self._transmit(link, now, PacketType.DATA, sent.body, sent.sequence)
            for sent in self._recent
        ]

    def _forget(self, now: float) -> None:
        # The last packet always stays: its MAC tells the peer whose link this is.
        while len(self._recent) > 1 and now - self._recent[0].at > self._settings.resend_window:
            self._recent.popleft()

    def _label(self, first: Packet) -> bool:
        """Some callers flag both links alike; ours are still told apart."""
        taken = {link.normal for link in self.links.values() if link.in_use}
        return not first.normal if taken == {first.normal} else first.normal

    def _traffic(self, link: Link, packet: Packet, now: float) -> list[Event]:
        step = signed(packet.sequence - self._last_delivered, SEQUENCE_BITS)
        if step <= 0:
            return []
        if step > 1 and not self._settings.deliver_after_gap:
            reported, self._gap_reported = self._gap_reported, True
            text = f"ALE packet {packet.sequence} dropped: it follows {self._last_delivered}"
            return [] if reported else [Fault(text)]
        self._last_delivered = packet.sequence
        self._gap_reported = False
        return self._deliver(packet)
