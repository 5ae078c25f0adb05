"""ALE packets, and how to cut them from a TCP stream (Subset-098 6.4.5, 6.5.2)."""

import struct
from binascii import crc_hqx
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, Self

from construct import ConstructError, ExprAdapter, GreedyBytes, Int8ub, Int16ub, Int24ub, Struct

from euroradio.errors import RemoteProtocolError
from euroradio.events import Event
from euroradio.identity import EtcsId
from euroradio.settings import ServiceClass


class PacketType(IntEnum):
    CONNECT_REQUEST = 1
    CONNECT_CONFIRM = 2
    DATA = 3
    DISCONNECT = 4
    SWITCH_TO_REDUNDANT = 251
    SWITCH_TO_NORMAL = 253
    KEEP_ALIVE_STANDBY = 254
    KEEP_ALIVE_ACTIVE = 255


class Application(IntEnum):
    ETCS_LEVEL_2 = 0x10
    RBC_RBC = 0x1B


OPENINGS = frozenset({PacketType.CONNECT_REQUEST, PacketType.CONNECT_CONFIRM})
SWITCHES = frozenset({PacketType.SWITCH_TO_REDUNDANT, PacketType.SWITCH_TO_NORMAL})
KEEP_ALIVES = frozenset({PacketType.KEEP_ALIVE_STANDBY, PacketType.KEEP_ALIVE_ACTIVE})
CLASS_OCTETS = {ServiceClass.A: 0x00, ServiceClass.D: 0x03}
SEQUENCE_BITS = 16

# The header is these fields, then their checksum.
_HEADER = Struct(
    "length" / Int16ub,
    "version" / Int8ub,
    "application" / Int8ub,
    "sequence" / Int16ub,
    "normal" / Int8ub,
    "type" / Int8ub,
)
# Every packet passes here, so the faster `struct` does the work.
_FIELDS = struct.Struct(">" + "".join(each.subcon.fmtstr[1:] for each in _HEADER.subcons))
_CHECKED_OCTETS = _FIELDS.size
_HEADER_OCTETS = _CHECKED_OCTETS + 2
_LENGTH_OCTETS = 2
_EMPTY_LENGTH = _HEADER_OCTETS - _LENGTH_OCTETS
LONGEST_PACKET = _LENGTH_OCTETS + 0xFFFF

_ETCS_ID = ExprAdapter(
    Struct("type" / Int8ub, "value" / Int24ub),
    decoder=lambda fields, _: EtcsId(fields.type, fields.value),
    encoder=lambda identity, _: {"type": identity.type, "value": identity.value},
)
_CONNECT_REQUEST = Struct(
    "calling" / _ETCS_ID, "called" / _ETCS_ID, "class_octet" / Int8ub, "sapdu" / GreedyBytes
)
_CONNECT_CONFIRM = Struct("responding" / _ETCS_ID, "sapdu" / GreedyBytes)


def checksum(fields: bytes | bytearray) -> bytes:
    """CRC-16/CCITT-FALSE: the prose suggests HDLC's, but this gives the examples of Table 14."""
    return crc_hqx(fields, 0xFFFF).to_bytes(2)


def encode_packet(
    packet_type: int, body: bytes, sequence: int, normal: bool, version: int, application: int
) -> bytes:
    length = _EMPTY_LENGTH + len(body)
    fields = _FIELDS.pack(length, version, application, sequence, normal, packet_type)
    return fields + checksum(fields) + body


@dataclass(slots=True)  # Not frozen, which would triple the cost of making one for each frame.
class Packet(Event):
    """One ALEPKT. As an event: a packet that the ALE passes upwards."""

    type: int
    body: bytes = b""
    sequence: int = 0
    normal: bool = True
    version: int = 1
    application: int = Application.ETCS_LEVEL_2

    def encode(self) -> bytes:
        return encode_packet(
            self.type, self.body, self.sequence, self.normal, self.version, self.application
        )


@dataclass(frozen=True, slots=True)
class ConnectRequest:
    """The body of packet type 1."""

    calling: EtcsId
    called: EtcsId
    class_octet: int
    sapdu: bytes

    @classmethod
    def decode(cls, body: bytes) -> Self:
        fields = _parse(_CONNECT_REQUEST, body, "connect request")
        return cls(fields.calling, fields.called, fields.class_octet, fields.sapdu)

    def encode(self) -> bytes:
        return bytes(_CONNECT_REQUEST.build({name: getattr(self, name) for name in self.__slots__}))


@dataclass(frozen=True, slots=True)
class ConnectConfirm:
    """The body of packet type 2."""

    responding: EtcsId
    sapdu: bytes

    @classmethod
    def decode(cls, body: bytes) -> Self:
        fields = _parse(_CONNECT_CONFIRM, body, "connect confirm")
        return cls(fields.responding, fields.sapdu)

    def encode(self) -> bytes:
        return bytes(_CONNECT_CONFIRM.build({"responding": self.responding, "sapdu": self.sapdu}))


def _parse(layout: Any, body: bytes, name: str) -> Any:
    try:
        return layout.parse(body)
    except ConstructError:
        raise RemoteProtocolError(f"an ALE {name} of {len(body)} octets is too short") from None


class Framer:
    """Finds the packets in one TCP stream, however it is split. An error is final."""

    def __init__(self, longest: int = LONGEST_PACKET) -> None:
        self._longest = longest
        self._buffer = bytearray()

    @property
    def unfinished(self) -> int:
        """How many octets wait for the rest of their packet."""
        return len(self._buffer)

    def feed(self, data: bytes) -> None:
        self._buffer += data

    def next_packet(self) -> Packet | None:
        buffer = self._buffer
        if len(buffer) < _HEADER_OCTETS:
            return None
        length, version, application, sequence, normal, packet_type = _FIELDS.unpack_from(buffer)
        is_sound = buffer[_CHECKED_OCTETS:_HEADER_OCTETS] == checksum(buffer[:_CHECKED_OCTETS])
        # A keep-alive's checksum need not be checked (Subset-098 6.6.1), so it may be anything.
        if not is_sound and not (packet_type in KEEP_ALIVES and length == _EMPTY_LENGTH):
            raise RemoteProtocolError("wrong checksum in an ALE header")
        if length < _EMPTY_LENGTH:
            raise RemoteProtocolError(f"ALE length {length} is shorter than the header")
        end = _LENGTH_OCTETS + length
        if end > self._longest:
            raise RemoteProtocolError(
                f"an ALE packet of {end} octets is over {self._longest} (limit on frame size)"
            )
        if len(buffer) < end:
            return None
        body = bytes(buffer[_HEADER_OCTETS:end])
        del buffer[:end]
        return Packet(packet_type, body, sequence, normal != 0, version, application)

    def explain_loss(self, cause: str) -> str:
        """Why the stream ended, and whether it cut a packet short."""
        if not self.unfinished:
            return cause
        return f"ALE packet truncated after {self.unfinished} octets: {cause}"
