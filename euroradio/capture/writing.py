"""Writing TCP over IPv4 to a pcapng file."""

import struct
from dataclasses import dataclass
from ipaddress import IPv4Address
from typing import BinaryIO

from euroradio.capture import files
from euroradio.capture.segments import ACK, FIN, RAW_IP, SYN, TCP

_COMMENT, _IPV4_NAME, _END = 1, 1, bytes(4)
_LONGEST_TEXT = 4000


@dataclass(slots=True)
class TcpEnd:
    host: IPv4Address
    port: int
    sequence: int = 0


class PcapngWriter:
    def __init__(self, stream: BinaryIO, comment: str) -> None:
        self._stream = stream
        section = struct.pack("<IHHq", files.BYTE_ORDER_MARK, 1, 0, -1)
        self._block(files.SECTION, section + _comment(comment))
        self._block(files.INTERFACE, struct.pack("<HHI", RAW_IP, 0, 0))

    def name(self, host: IPv4Address, name: str) -> None:
        self._block(files.NAMES, _option(_IPV4_NAME, host.packed + _text(name) + b"\0") + _END)

    def segment(
        self,
        time: float,
        source: TcpEnd,
        destination: TcpEnd,
        flags: int,
        payload: bytes = b"",
        comment: str = "",
    ) -> None:
        """It moves the source's sequence number on."""
        hosts = source.host.packed + destination.host.packed
        numbers = source.sequence, destination.sequence if flags & ACK else 0
        tcp = struct.pack(">HHIIBBH", source.port, destination.port, *numbers, 0x50, flags, 0xFFFF)
        size = 20 + len(payload)
        tcp += _checksum(hosts + struct.pack(">HH", TCP, size) + tcp + payload) + bytes(2)
        ip = struct.pack(">BxH2xHBB", 0x45, 20 + size, 0x4000, 64, TCP)
        packet = ip + _checksum(ip + hosts) + hosts + tcp + payload
        source.sequence = (source.sequence + len(payload) + bool(flags & (SYN | FIN))) % 2**32
        stamp = divmod(round(time * 10**6), 2**32)
        head = struct.pack("<5I", 0, *stamp, len(packet), len(packet))
        self._block(files.PACKET, head + _padded(packet) + _comment(comment))

    def _block(self, kind: int, body: bytes) -> None:
        size = struct.pack("<I", len(body) + 12)
        self._stream.write(struct.pack("<I", kind) + size + body + size)


def _padded(data: bytes) -> bytes:
    return data + bytes(-len(data) % 4)


def _text(text: str) -> bytes:
    return text[:_LONGEST_TEXT].encode(errors="replace")


def _option(code: int, value: bytes) -> bytes:
    return struct.pack("<HH", code, len(value)) + _padded(value)


def _comment(text: str) -> bytes:
    return _option(_COMMENT, _text(text)) + _END if text else b""


def _checksum(data: bytes) -> bytes:
    """RFC 1071: a sum of 16-bit words with end-around carry is a remainder by 0xFFFF."""
    return (-int.from_bytes(_padded(data)) % 0xFFFF).to_bytes(2)
