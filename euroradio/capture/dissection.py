"""From the octets of a capture file to the frames of its safe connections."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from euroradio.ale.packets import Application, PacketType
from euroradio.capture.conversation import Conversation
from euroradio.capture.errors import CaptureError, CutShort
from euroradio.capture.files import Captured, read_packets
from euroradio.capture.frames import Frame, Link
from euroradio.capture.framing import Loss, Sighting, packets_in
from euroradio.capture.reassembly import Flow, Moment, Reassembly
from euroradio.capture.segments import LINK_LAYERS, segment_in
from euroradio.identity import IdType
from euroradio.safety import pdus
from euroradio.safety.keys import Key


@dataclass(slots=True)
class Dissection:
    frames: list[Frame] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    """What is missing, or could not be read."""
    is_damaged: bool = False
    """Reading stopped at damage in the file. A file that is only cut short is not damaged."""


def dissect(file: bytes, keys: Sequence[Key] = ()) -> Dissection:
    """Finds the traffic by its ALE headers, on any port. Each connection may use any of the keys.

    Raises CaptureError if the file is no capture at all.
    """
    result = Dissection()
    found = [each for flow in _flows(read_packets(file), result) for each in packets_in(flow)]
    found.sort(key=lambda each: each.moment.number)
    sightings = [each for each in found if isinstance(each, Sighting)]
    ours = {each.flow.connection for each in sightings}
    result.remarks += [
        f"packet {loss.moment.number}, {loss.flow.source} > {loss.flow.destination}: {loss.text}"
        for loss in found
        if isinstance(loss, Loss) and loss.flow.connection in ours
    ]
    conversations = _Conversations(sightings, keys)
    result.frames = [frame for each in sightings if (frame := conversations.of(each).take(each))]
    return result


def _flows(packets: Iterable[Captured], result: Dissection) -> list[Flow]:
    reassembly, strange = Reassembly(), set()
    try:
        for number, packet in enumerate(packets, 1):
            if packet.link_type not in LINK_LAYERS:
                strange.add(packet.link_type)
            elif segment := segment_in(packet):
                reassembly.add(segment, Moment(number, packet.time))
    except CaptureError as error:
        result.remarks.append(str(error))
        result.is_damaged = not isinstance(error, CutShort)
    result.remarks += (f"packets of link type {each} are not read" for each in sorted(strange))
    return reassembly.flows


class _Conversations:
    """Which safe connection each TCP connection carries. Between RBCs, several may carry one."""

    def __init__(self, sightings: Sequence[Sighting], keys: Sequence[Key]) -> None:
        self._keys = keys
        self._links: dict[int, Link] = {}
        self._twins: dict[int, set[int]] = defaultdict(set)
        self._by_connection: dict[int, Conversation] = {}
        self._identified: set[int] = set()
        first_carriers: dict[bytes, int] = {}
        for each in sightings:
            connection, body = each.flow.connection, each.packet.body
            link = self._links.setdefault(connection, _link_of(each))
            # A body with a random number or a MAC in it occurs in one safe connection only.
            if link == "rbc" and len(body) > pdus.LENGTHS[pdus.Kind.AR]:
                twin = first_carriers.setdefault(body, connection)
                self._twins[twin].add(connection)
                self._twins[connection].add(twin)

    def of(self, sighting: Sighting) -> Conversation:
        connection = sighting.flow.connection
        # Keep-alives alone, as on the standby link of class A, do not show whose link it is.
        if connection not in self._identified:
            known = self._joined_by(sighting) or self._by_connection.get(connection)
            self._by_connection[connection] = known or Conversation(
                connection, self._links[connection], self._keys
            )
            if sighting.packet.body:
                self._identified.add(connection)
        return self._by_connection[connection]

    def _joined_by(self, sighting: Sighting) -> Conversation | None:
        connection = sighting.flow.connection
        if self._links[connection] == "radio" or not sighting.packet.body:
            return None
        if twins := self._twins[connection] & self._identified:
            return self._by_connection[min(twins)]
        others = (each for each in self._by_connection.values() if each.link == "rbc")
        return next((each for each in others if each.has_signed(sighting.packet)), None)


def _link_of(sighting: Sighting) -> Link:
    """The caller's type says more than the application type, which a receiver may ignore."""
    packet = sighting.packet
    if packet.type == PacketType.CONNECT_REQUEST and packet.body:
        return "rbc" if packet.body[0] == IdType.RBC else "radio"
    return "rbc" if packet.application == Application.RBC_RBC else "radio"
