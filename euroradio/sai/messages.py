"""SAI message layouts (Subset-098 5.4.4, 5.4.6, 5.4.8.4, 5.4.9.3)."""

from enum import IntEnum
from typing import Any, TypeAlias

from construct import ConstructError, ExprAdapter, GreedyBytes, Int8ub, Int16ub, Int32ub, Struct

from euroradio.errors import RemoteProtocolError
from euroradio.settings import Defence

SEQUENCE_BITS = 16
CLOCK_BITS = 32
MAX_USER_DATA = 1000
"""Of the safety layer. We count the SAI header in when sending, and accept more."""

Message: TypeAlias = Any
"""A parsed message, with the fields of its layout as attributes."""


class MessageType(IntEnum):
    OFFSET_START = 0x01
    OFFSET_ANSW1 = 0x02
    OFFSET_ANSW2 = 0x03
    OFFSET_EST = 0x04
    OFFSET_END = 0x05
    TTS_DATA = 0x06
    EC_START = 0x81
    EC_DATA = 0x86
    EC_DATA_ASKING = 0x87
    EC_DATA_ACKNOWLEDGING = 0x88

    @property
    def defence(self) -> Defence:
        return Defence.EC if self & 0x80 else Defence.TTS


_NUMBERED = Struct("type" / Int8ub, "sequence" / Int16ub)
_TTS_HEADER = (*_NUMBERED.subcons, "ts1" / Int32ub, "ts2" / Int32ub, "ts3" / Int32ub)
_EC_HEADER = (*_TTS_HEADER, "counter" / Int32ub)
_OFFSET = ExprAdapter(
    Struct("sign" / Int8ub, "magnitude" / Int32ub),
    decoder=lambda fields, _: -fields.magnitude if fields.sign else fields.magnitude,
    encoder=lambda offset, _: {"sign": int(offset < 0), "magnitude": abs(offset)},
)
_WITH_CYCLE = Struct(*_TTS_HEADER, "cycle" / Int32ub)
_EC_DATA = Struct(*_EC_HEADER, "data" / GreedyBytes)

LAYOUTS = {
    MessageType.OFFSET_START: _WITH_CYCLE,
    MessageType.OFFSET_ANSW1: _WITH_CYCLE,
    MessageType.OFFSET_ANSW2: Struct(*_TTS_HEADER),
    MessageType.OFFSET_EST: Struct(*_TTS_HEADER, "minimum" / _OFFSET, "maximum" / _OFFSET),
    MessageType.OFFSET_END: Struct(*_TTS_HEADER, "accepted" / Int8ub),
    MessageType.TTS_DATA: Struct(*_TTS_HEADER, "data" / GreedyBytes),
    MessageType.EC_START: Struct(*_EC_HEADER, "version" / Int32ub, "period_ms" / Int16ub),
    MessageType.EC_DATA: _EC_DATA,
    MessageType.EC_DATA_ASKING: _EC_DATA,
    MessageType.EC_DATA_ACKNOWLEDGING: _EC_DATA,
}
HEADER_OCTETS: dict[Defence, int] = {
    Defence.TTS: Struct(*_TTS_HEADER).sizeof(),
    Defence.EC: Struct(*_EC_HEADER).sizeof(),
}


def sequence_of(octets: bytes) -> int | None:
    """The sequence number alone, which even a malformed message uses up."""
    try:
        return int(_NUMBERED.parse(octets).sequence)
    except ConstructError:
        return None


def type_of(octets: bytes) -> MessageType:
    if not octets:
        raise RemoteProtocolError("empty SAI message")
    if octets[0] not in LAYOUTS:
        raise RemoteProtocolError(f"unknown SAI message type 0x{octets[0]:02x}")
    return MessageType(octets[0])


def decode(octets: bytes) -> Message:
    message_type = type_of(octets)
    layout = LAYOUTS[message_type]
    wrong_length = f"SAI message {message_type.name} cannot have {len(octets)} octets"
    try:
        message = layout.parse(octets)
    except ConstructError:
        raise RemoteProtocolError(wrong_length) from None
    if "data" not in message and len(octets) != layout.sizeof():
        raise RemoteProtocolError(wrong_length)
    message.type = message_type
    return message


def encode(message_type: MessageType, sequence: int, **fields: int | bytes) -> bytes:
    """Time stamps that are not given are 0."""
    header = {"type": message_type, "sequence": sequence, "ts1": 0, "ts2": 0, "ts3": 0}
    return bytes(LAYOUTS[message_type].build(header | fields))
