"""The packets in a pcap or pcapng file, of either byte order."""

import struct
from collections.abc import Iterator
from typing import NamedTuple

from euroradio.capture.errors import CaptureError, CutShort

SECTION, INTERFACE, OLD_PACKET, SIMPLE_PACKET, NAMES, PACKET = 0x0A0D0D0A, 1, 2, 3, 4, 6
BYTE_ORDER_MARK = 0x1A2B3C4D
_PCAP_TICKS = {0xA1B2C3D4: 10**6, 0xA1B23C4D: 10**9}  # in a second, by magic number
_PCAP_HEADER = 24
_RESOLUTION_OPTION, _OFFSET_OPTION = 9, 14
_LONGEST_BLOCK = 1 << 28


class Captured(NamedTuple):
    time: float
    link_type: int
    data: bytes


class _Interface(NamedTuple):
    link_type: int
    ticks: int
    offset: int


def read_packets(file: bytes) -> Iterator[Captured]:
    """Raises CaptureError: at once if this is no capture, or else on reaching the damage."""
    for order in "<>" if len(file) >= 12 else "":
        magic, _, mark = struct.unpack_from(f"{order}III", file)
        if magic in _PCAP_TICKS:
            return _pcap(file, order, _PCAP_TICKS[magic])
        if (magic, mark) == (SECTION, BYTE_ORDER_MARK):
            return _pcapng(file)
    raise CaptureError("it is neither pcap nor pcapng")


def _take(file: bytes, start: int, size: int) -> bytes:
    if size > _LONGEST_BLOCK:
        raise CaptureError(f"it is damaged at octet {start}")
    if start + size > len(file):
        raise CutShort("it is cut short")
    return file[start : start + size]


def _pcap(file: bytes, order: str, ticks: int) -> Iterator[Captured]:
    (link_type,) = struct.unpack(f"{order}I", _take(file, _PCAP_HEADER - 4, 4))
    link_type &= 0xFFFF  # the rest tells of a frame check sequence
    at = _PCAP_HEADER
    while at < len(file):
        seconds, fraction, size, _ = struct.unpack(f"{order}IIII", _take(file, at, 16))
        yield Captured(seconds + fraction / ticks, link_type, _take(file, at + 16, size))
        at += 16 + size


def _pcapng(file: bytes) -> Iterator[Captured]:
    interfaces: list[_Interface] = []
    time = 0.0
    for at, order, kind, body in _blocks(file):
        try:
            if kind == SECTION:
                interfaces = []
            elif kind == INTERFACE:
                interfaces.append(_interface(body, order))
            elif kind in (PACKET, OLD_PACKET):
                layout = "IIII4x" if kind == PACKET else "H2xIII4x"
                number, high, low, size = struct.unpack_from(order + layout, body)
                link_type, ticks, offset = interfaces[number]
                time = (high << 32 | low) / ticks + offset
                yield Captured(time, link_type, body[20 : 20 + size])
            elif kind == SIMPLE_PACKET:  # it has no time of its own
                (size,) = struct.unpack_from(f"{order}I", body)
                yield Captured(time, interfaces[0].link_type, body[4 : 4 + size])
        except (struct.error, IndexError):
            raise CaptureError(f"it is damaged at octet {at}") from None


def _blocks(file: bytes) -> Iterator[tuple[int, str, int, bytes]]:
    at, order = 0, "<"
    while at < len(file):
        head = _take(file, at, 12)
        if int.from_bytes(head[:4]) == SECTION:
            order = ">" if int.from_bytes(head[8:]) == BYTE_ORDER_MARK else "<"
        kind, size = struct.unpack_from(f"{order}II", head)
        block = _take(file, at, size)
        if size < 12 or block[-4:] != head[4:8]:
            raise CaptureError(f"it is damaged at octet {at}")
        yield at, order, kind, block[8:-4]
        at += size


def _interface(body: bytes, order: str) -> _Interface:
    (link_type,) = struct.unpack_from(f"{order}H", body)
    ticks, offset, at = 10**6, 0, 8
    while at + 4 <= len(body):
        code, size = struct.unpack_from(f"{order}HH", body, at)
        if code == _RESOLUTION_OPTION:
            exponent = body[at + 4]
            ticks = (2 if exponent & 0x80 else 10) ** (exponent & 0x7F)
        elif code == _OFFSET_OPTION:
            (offset,) = struct.unpack_from(f"{order}q", body, at + 4)
        at += 4 + size + -size % 4
    return _Interface(link_type, ticks, offset)
