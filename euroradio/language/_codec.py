"""Whole messages in one system version: numbers, lengths, packets and padding."""

from collections.abc import Iterable, Mapping
from functools import cache

from euroradio.language._coding import Variable
from euroradio.language._listing import Listing
from euroradio.language._manifest import Manifest
from euroradio.language._notation import (
    Field,
    Mandatory,
    MessageLayout,
    Optional,
    PacketLayout,
    PacketSet,
    leaves,
)
from euroradio.language._records import Message, Packet, Record
from euroradio.language._streams import Reader, Stream, Tolerance, Writer
from euroradio.language._structs import Checked, Fields, opaque, structure

END_OF_INFORMATION = 255
"""The packet that closes a balise telegram. It is a number alone, and has no place on the radio."""

_LONGEST_MESSAGE = 1023


class Codec:
    """Reads and writes the messages of one language in one system version."""

    def __init__(
        self,
        version: int,
        number: str,
        messages: Iterable[MessageLayout],
        variables: Mapping[str, Variable],
        once_per_direction: bool,
    ) -> None:
        self.version = version
        self.number = number
        self.variables = variables
        self.messages = {m.nid: m for m in messages if version in m.versions}
        self._once_per_direction = once_per_direction
        self._slots = {
            nid: [
                (leaf, conditions)
                for leaf, conditions in leaves(layout.body, version)
                if isinstance(leaf, Mandatory | Optional)
            ]
            for nid, layout in self.messages.items()
        }
        self._structure = cache(self._build_structure)
        self._nid_message, self._l_message, self._nid_packet, self._q_dir, self._l_packet = (
            Checked(Field(name, name), variables[name])
            for name in (number, "L_MESSAGE", "NID_PACKET", "Q_DIR", "L_PACKET")
        )

    def _build_structure(self, layout: MessageLayout | PacketLayout) -> Fields:
        return structure(layout.body, self.version, self.variables)

    def _message_layout(self, nid: int, stream: Stream) -> MessageLayout:
        if nid not in self.messages:
            raise stream.error(self.number, f"version {self.version} has no message {nid}", 0)
        return self.messages[nid]

    def _packet_layout(self, packets: PacketSet, nid: int) -> PacketLayout | None:
        layout = packets.layouts.get(nid)
        return layout if layout and self.version in layout.versions else None

    def _no_such_packet(self, packets: PacketSet, nid: int) -> str:
        direction = "train" if packets.directed else "track"
        return f"version {self.version} has no radio packet {nid} to the {direction}"

    def _manifest(self, nid: int, fields: Record, stream: Stream) -> Manifest:
        return Manifest(nid, self._slots[nid], fields, stream, self._once_per_direction)

    def check_packets(self, message: Message) -> None:
        """Raise unless a message strictly may carry its packets, each of which is valid."""
        layouts = self.messages[message.nid].packets.layouts
        manifest = self._manifest(message.nid, message, Writer())
        for packet in message.packets:
            manifest.admit(packet.nid, 0)
            manifest.refuse_repeat(packet, layouts[packet.nid], 0)
        manifest.finish()

    # Reading

    def read(self, data: bytes, tolerance: Tolerance, listing: Listing | None = None) -> Message:
        """Decode a message, and enter all that is met in the listing."""
        # One octet too many is enough to fail the length check, however long the input.
        stream = Reader(data[: _LONGEST_MESSAGE + 1], tolerance, listing)
        if data and data[0] in self.messages:
            name = self.messages[data[0]].name
            stream.open_section(f"Message {data[0]}: {name} (version {self.version})")
        layout = self._message_layout(self._nid_message.read(stream), stream)
        offset = stream.tell()
        if (length := self._l_message.read(stream)) != len(data):
            reason = f"says {length} octets, but the message has {len(data)}"
            raise stream.error("L_MESSAGE", reason, offset)

        fields = self._structure(layout).parse_stream(stream)
        manifest = self._manifest(layout.nid, Record(**fields), stream)
        packets = []
        while stream.remaining >= 8:  # Anything less is padding, whatever its value.
            if packet := self._read_packet(stream, layout.packets, manifest):
                packets.append(packet)
        manifest.finish()
        return Message(layout.nid, *packets, **fields)

    def _read_packet(self, stream: Reader, packets: PacketSet, manifest: Manifest) -> Packet | None:
        start = stream.tell()
        nid = stream.peek_octet()
        layout = self._packet_layout(packets, nid)
        stream.open_section(f"Packet {nid}: {layout.name}" if layout else f"Packet {nid}")
        self._nid_packet.read(stream)
        packet = None
        if layout:
            manifest.admit(nid, start)
            packet = self._read_known_packet(stream, packets, layout, start)
            manifest.refuse_repeat(packet, layout, start)
        elif nid == END_OF_INFORMATION and stream.remaining < 8:
            stream.departure("NID_PACKET", "a message does not end with packet 255", start)
        elif stream.tolerance is Tolerance.UNKNOWN_PACKETS and manifest.complete:
            self._skip_packet(stream, packets, nid, start)
        else:
            raise stream.error("NID_PACKET", self._no_such_packet(packets, nid), start)
        stream.close_section()
        return packet

    def _read_known_packet(
        self, stream: Reader, packets: PacketSet, layout: PacketLayout, start: int
    ) -> Packet:
        q_dir, length_offset, end = self._read_packet_header(stream, packets, layout.nid, start)
        with stream.inside_packet(layout.nid, end):
            fields = self._structure(layout).parse_stream(stream)
            if surplus := stream.remaining:
                reason = f"says {end - start} bits, but the fields take {end - start - surplus}"
                if surplus != layout.tolerated_surplus:
                    raise stream.error("L_PACKET", reason, length_offset)
                stream.departure("L_PACKET", reason, length_offset)
                opaque(surplus).read(stream)
        return Packet(layout.nid, Q_DIR=q_dir, **fields)

    def _skip_packet(self, stream: Reader, packets: PacketSet, nid: int, start: int) -> None:
        *_, end = self._read_packet_header(stream, packets, nid, start)
        stream.seek(end)

    def _read_packet_header(
        self, stream: Reader, packets: PacketSet, nid: int, start: int
    ) -> tuple[int | None, int, int]:
        """Q_DIR, the offset of L_PACKET, and the offset at which the packet ends."""
        with stream.inside_packet(nid):
            q_dir = self._q_dir.read(stream) if packets.directed else None
            offset = stream.tell()
            length = self._l_packet.read(stream)
            if start + length < stream.tell():
                raise stream.error("L_PACKET", f"says {length} bits, less than the header", offset)
            if start + length > stream.end:
                reason = f"says {length} bits, but the message leaves {stream.end - start}"
                raise stream.error("L_PACKET", reason, offset)
        return q_dir, offset, start + length

    # Writing

    def write(self, message: Message) -> bytes:
        """Encode a message."""
        stream = Writer()
        if not isinstance(message, Message):
            raise stream.error(self.number, f"needs a Message, not {type(message).__name__}")
        self._nid_message.write(stream, message.nid)
        layout = self._message_layout(message.nid, stream)
        length_offset = stream.tell()
        self._l_message.write(stream, 0)
        self._structure(layout).build_stream(message.fields, stream)

        manifest = self._manifest(layout.nid, message, stream)
        for packet in message.packets:
            self._write_packet(stream, layout.packets, packet, manifest)
        manifest.finish()
        stream.pad()
        _fill_in(stream, self._l_message, length_offset, stream.tell() // 8)
        return stream.octets()

    def _write_packet(
        self, stream: Writer, packets: PacketSet, packet: Packet, manifest: Manifest
    ) -> None:
        start = stream.tell()
        if not isinstance(packet, Packet):
            raise stream.error("NID_PACKET", f"needs a Packet, not {type(packet).__name__}")
        self._nid_packet.write(stream, packet.nid)
        layout = self._packet_layout(packets, packet.nid)
        if layout is None:
            raise stream.error("NID_PACKET", self._no_such_packet(packets, packet.nid), start)
        manifest.admit(packet.nid, start)

        fields = dict(packet.fields)
        with stream.inside_packet(packet.nid):
            if packets.directed:
                self._q_dir.write(stream, fields.pop("Q_DIR", None))
            length_offset = stream.tell()
            self._l_packet.write(stream, 0)
            self._structure(layout).build_stream(fields, stream)
            _fill_in(stream, self._l_packet, length_offset, stream.tell() - start)
        manifest.refuse_repeat(packet, layout, start)


def _fill_in(stream: Writer, field: Checked, offset: int, length: int) -> None:
    """Go back and write a length, now that it is known."""
    end = stream.tell()
    stream.seek(offset)
    field.write(stream, length)
    stream.seek(end)
