"""The ALE of the train link: class D on one TCP connection (Subset-037 8.3)."""

from euroradio.ale.layer import BASIC_TYPES, Ale, Link, stray
from euroradio.ale.packets import OPENINGS, Application, Packet, PacketType
from euroradio.errors import LocalProtocolError
from euroradio.events import Event
from euroradio.settings import ServiceClass


class TrainAle(Ale):
    """Numbers what it sends, and ignores the peer's numbers and class octet.

    One TCP connection neither repeats nor reorders, so a check could only drop good data.
    """

    service_class = ServiceClass.D
    application = Application.ETCS_LEVEL_2

    def __init__(self, *, calling: bool) -> None:
        super().__init__(calling=calling, version=1)

    def send(self, packet_type: PacketType, body: bytes, now: float) -> list[Event]:
        sequence = self._take_sequence()
        return [
            self._transmit(link, now, packet_type, body, sequence) for link in self.links.values()
        ]

    def _opened(self, link: Link, now: float) -> list[Event]:
        if len(self.links) > 1:
            del self.links[link.number]
            raise LocalProtocolError("the train link has only one TCP connection")
        return []

    def _receive(self, link: Link, packet: Packet, now: float) -> list[Event]:
        if packet.type not in BASIC_TYPES:
            return [stray(packet)]
        if packet.type in OPENINGS and self.peer_opening is None:
            self.peer_opening = packet.body
            if not self._calling:
                self._version = packet.version  # "By agreement": we agree with the train.
        return [packet]
