"""Class A: one link active, one on standby (Subset-098 6.6.1).

Packets are neither numbered nor acknowledged. What was under way on a failing link is lost,
and sending it again could only duplicate it.
"""

from collections.abc import Callable

from euroradio._arithmetic import earliest
from euroradio.ale.layer import Link
from euroradio.ale.packets import KEEP_ALIVES, SWITCHES, Packet, PacketType
from euroradio.ale.redundant import RedundantAle
from euroradio.events import Event
from euroradio.settings import LinkSettings, ServiceClass


class ClassA(RedundantAle):
    service_class = ServiceClass.A
    packet_types = frozenset(PacketType)

    def __init__(
        self, settings: LinkSettings, *, calling: bool, is_next: Callable[[bytes], bool]
    ) -> None:
        super().__init__(settings, calling=calling, is_next=is_next)
        self._active: Link | None = None
        self._switching = False
        """We have named the active link, and the peer has yet to be heard using it."""
        self._claimants: list[Link] = []
        """Unproven links that may be the peer's active one. They get copies until we know."""

    @property
    def deadline(self) -> float | None:
        return earliest(
            *(min(self._silent_at(link), self._idle_at(link)) for link in self._supervised())
        )

    def tick(self, now: float) -> list[Event]:
        events: list[Event] = []
        for link in self._supervised():
            if now >= self._silent_at(link):
                text = f"nothing heard for {self._settings.keep_alive_timeout:g} s"
                events += self._drop(link, text, now)
            elif now >= self._idle_at(link):
                events.append(self._keep_alive(link, now))
        return events

    def _supervised(self) -> list[Link]:
        """Keep-alives are forbidden until AU1 and AU2 have passed."""
        if self.peer_opening is None:
            return []
        return [link for link in self.links.values() if link.in_use]

    def _silent_at(self, link: Link) -> float:
        return link.heard_at + self._settings.keep_alive_timeout

    def _idle_at(self, link: Link) -> float:
        return link.sent_at + self._settings.keep_alive_period

    def _keep_alive(self, link: Link, now: float) -> Event:
        if link is not self._active:
            return self._transmit(link, now, PacketType.KEEP_ALIVE_STANDBY)
        if self._switching:
            return self._switch(link, now)
        return self._transmit(link, now, PacketType.KEEP_ALIVE_ACTIVE)

    def _switch(self, link: Link, now: float) -> Event:
        self._active, self._switching = link, True
        switch = PacketType.SWITCH_TO_NORMAL if link.normal else PacketType.SWITCH_TO_REDUNDANT
        return self._transmit(link, now, switch)

    def _follow(self, link: Link, now: float) -> Event:
        """Use the link that the peer has named, and let it hear so."""
        self._active, self._switching, self._claimants = link, False, []
        return self._keep_alive(link, now)

    def _send(self, packet_type: PacketType, body: bytes, now: float) -> list[Event]:
        return [
            self._transmit(link, now, packet_type, body)
            for link in self.links.values()
            if link is self._active or link in self._claimants
        ]

    def _joined(self, link: Link, now: float) -> list[Event]:
        if self._active is None:
            self._active = link
        return [] if self.peer_opening is None else [self._keep_alive(link, now)]

    def _opening(self, link: Link, packet: Packet, now: float) -> list[Event]:
        if self.peer_opening is None and link is not self._active:
            return self._drop(link, "set-up must stay on the active link", now, report=True)
        return super()._opening(link, packet, now)

    def _traffic(self, link: Link, packet: Packet, now: float) -> list[Event]:
        events: list[Event] = []
        if packet.type in SWITCHES or link in self._claimants:
            # If both ends name different links at once, the caller's choice stands.
            if link is self._active or not (self._switching and self._calling):
                events.append(self._follow(link, now))
        elif (link is self._active) == (packet.type == PacketType.KEEP_ALIVE_STANDBY):
            if self._active and not self._switching:  # The two ends disagree.
                events.append(self._switch(self._active, now))
        elif link is self._active:
            self._switching = False

        if packet.type in SWITCHES and packet.body:
            return events + self._deliver(Packet(PacketType.DATA, packet.body))
        if packet.type in SWITCHES | KEEP_ALIVES:
            return events
        return events + self._deliver(packet)

    def _unproven(self, link: Link, packet: Packet, now: float) -> list[Event]:
        if packet.type in SWITCHES and link not in self._claimants:
            self._claimants.append(link)
        return super()._unproven(link, packet, now)

    def _drop(self, link: Link, text: str, now: float, *, report: bool = False) -> list[Event]:
        events = super()._drop(link, text, now, report=report)
        self._claimants = [other for other in self._claimants if other is not link]
        if link is not self._active:
            return events
        self._active = None
        if standbys := self._supervised():
            successor = max(standbys, key=lambda standby: standby.proven)
            if not successor.proven:
                self._claimants = [other for other in standbys if other is not successor]
            events.append(self._switch(successor, now))
        return events
