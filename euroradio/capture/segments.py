"""The TCP segment in a captured packet, below its link layer and IPv4 or IPv6."""

import struct
from functools import lru_cache
from ipaddress import ip_address
from typing import NamedTuple

from euroradio.capture.files import Captured
from euroradio.network import Address

RAW_IP = 101
TCP = 6
FIN, SYN, PUSH, ACK = 0x01, 0x02, 0x08, 0x10

# By link type: where the EtherType lies, if there is one, and how long the header is.
LINK_LAYERS: dict[int, tuple[int | None, int]] = {
    0: (None, 4),  # BSD loopback
    1: (12, 14),  # Ethernet
    12: (None, 0),  # raw IP, as older systems number it
    14: (None, 0),
    RAW_IP: (None, 0),
    108: (None, 4),  # OpenBSD loopback
    113: (14, 16),  # Linux cooked
    228: (None, 0),  # IPv4
    229: (None, 0),  # IPv6
    276: (0, 20),  # Linux cooked, version 2
}
_VLAN_TYPES = {0x8100, 0x88A8, 0x9100}
_IP_TYPES = {0x0800, 0x86DD}
_IPV6_EXTENSIONS = {0, 43, 60}
_FRAGMENT_OFFSET = 0x1FFF


class Segment(NamedTuple):
    source: Address
    destination: Address
    sequence: int
    flags: int
    payload: bytes


def segment_in(packet: Captured) -> Segment | None:
    """None for any other traffic. Checksums are not checked: network cards often add them later."""
    try:
        datagram = _below_link_layer(packet)
        found = _below_ipv6(datagram) if datagram[0] >> 4 == 6 else _below_ipv4(datagram)
        if not found:
            return None
        source, destination, tcp = found
        from_port, to_port, sequence, words, flags = struct.unpack_from(">HHI4xBB", tcp)
    except (struct.error, LookupError):
        return None
    ends = Address(_host(source), from_port), Address(_host(destination), to_port)
    return Segment(*ends, sequence, flags, tcp[4 * (words >> 4) :])


def _below_link_layer(packet: Captured) -> bytes:
    type_at, size = LINK_LAYERS[packet.link_type]
    if type_at is not None:
        (ether_type,) = struct.unpack_from(">H", packet.data, type_at)
        while ether_type in _VLAN_TYPES:
            (ether_type,) = struct.unpack_from(">H", packet.data, size + 2)
            size += 4
        if ether_type not in _IP_TYPES:
            return b""
    return packet.data[size:]


def _below_ipv4(datagram: bytes) -> tuple[bytes, bytes, bytes] | None:
    first, size, fragment, protocol, source, destination = struct.unpack_from(
        ">BxH2xHxB2x4s4s", datagram
    )
    if first >> 4 != 4 or protocol != TCP or fragment & _FRAGMENT_OFFSET:
        return None
    # The size cuts off Ethernet's padding. It is 0 where the network card does the segmenting.
    return source, destination, datagram[4 * (first & 15) : size or None]


def _below_ipv6(datagram: bytes) -> tuple[bytes, bytes, bytes] | None:
    size, protocol, source, destination = struct.unpack_from(">4xHBx16s16s", datagram)
    rest = datagram[40 : 40 + size if size else None]
    while protocol in _IPV6_EXTENSIONS:
        protocol, rest = rest[0], rest[8 * (rest[1] + 1) :]
    return (source, destination, rest) if protocol == TCP else None


@lru_cache(maxsize=1024)
def _host(octets: bytes) -> str:
    return str(ip_address(octets))
