"""Builds capture files, with nothing from the code that reads them."""

import struct
from typing import NamedTuple

SYN, ACK = 0x02, 0x10


class Sent(NamedTuple):
    source: int
    destination: int
    sequence: int
    payload: bytes = b""
    flags: int = ACK


def conversation(chunks, first=2**32 - 40, handshake=True):
    """From (source port, destination port, octets). The sequence numbers soon wrap."""
    places, segments = {}, []
    for source, destination, data in chunks:
        if (source, destination) not in places:
            places[source, destination] = places[destination, source] = first + 1
            if handshake:
                segments.append(Sent(source, destination, first, flags=SYN))
                segments.append(Sent(destination, source, first, flags=SYN | ACK))
        segments.append(Sent(source, destination, places[source, destination], data))
        places[source, destination] += len(data)
    return segments


def tcp(sent):
    numbers = sent.source, sent.destination, sent.sequence % 2**32, 0
    return struct.pack(">HHIIBBHI", *numbers, 0x60, sent.flags, 999, 0) + b"\1" * 4 + sent.payload


def ipv4(sent):
    body = tcp(sent)
    hosts = bytes([127, 0, 0, 1]) * 2
    return struct.pack(">BBHHHBBH", 0x45, 0, 20 + len(body), 0, 0x4000, 64, 6, 0) + hosts + body


def ipv6(sent):
    body = bytes([6, 0, 1, 4, 0, 0, 0, 0]) + tcp(sent)  # after a hop-by-hop header
    return struct.pack(">IHBB", 6 << 28, len(body), 0, 64) + (1).to_bytes(16) * 2 + body


LINK_LAYERS = {
    "ethernet": (1, lambda sent: (bytes(12) + b"\x08\x00" + ipv4(sent)).ljust(70, b"\xaa")),
    "ethernet, IPv6": (1, lambda sent: bytes(12) + b"\x86\xdd" + ipv6(sent) + b"FCS!"),
    "two VLAN tags": (1, lambda s: bytes(12) + bytes.fromhex("88a80005810000070800") + ipv4(s)),
    "loopback": (0, lambda sent: b"\2\0\0\0" + ipv4(sent)),
    "loopback, big-endian": (108, lambda sent: b"\0\0\0\x18" + ipv6(sent)),
    "cooked": (113, lambda sent: bytes(14) + b"\x08\x00" + ipv4(sent)),
    "cooked 2": (276, lambda sent: b"\x08\x00" + bytes(18) + ipv4(sent)),
    "raw": (101, ipv4),
}


def pcap(segments, layer="ethernet", order="<", nanoseconds=False):
    """Packet n has the time n + 0.5."""
    link_type, wrap = LINK_LAYERS[layer]
    magic, half = (0xA1B23C4D, 5 * 10**8) if nanoseconds else (0xA1B2C3D4, 5 * 10**5)
    file = struct.pack(f"{order}IHHIIII", magic, 2, 4, 0, 0, 65535, link_type)
    for number, packet in enumerate(map(wrap, segments)):
        file += struct.pack(f"{order}IIII", number, half, len(packet), len(packet)) + packet
    return file


def pcapng(segments, layer="ethernet", order="<", nanoseconds=False):
    def block(kind, body):
        body += bytes(-len(body) % 4)
        size = struct.pack(f"{order}I", len(body) + 12)
        return struct.pack(f"{order}I", kind) + size + body + size

    link_type, wrap = LINK_LAYERS[layer]
    resolution = struct.pack(f"{order}HHB3x", 9, 1, 9) if nanoseconds else b""
    file = block(0x0A0D0D0A, struct.pack(f"{order}IHHq", 0x1A2B3C4D, 1, 0, -1))
    file += block(1, struct.pack(f"{order}HHI", 147, 0, 0))  # an interface that saw nothing
    file += block(1, struct.pack(f"{order}HHI", link_type, 0, 0) + resolution)
    file += block(0x0BAD, b"a block of somebody's own")
    for number, packet in enumerate(map(wrap, segments)):
        stamp = divmod((2 * number + 1) * 5 * 10 ** (8 if nanoseconds else 5), 2**32)
        file += block(6, struct.pack(f"{order}5I", 1, *stamp, len(packet), len(packet)) + packet)
    return file


def of_exchange(exchange):
    """An outside RBC-RBC exchange, with a TCP connection for each of its links."""
    for packet in exchange["packets"]:
        ports = 40000 + packet["link"], 5000 + packet["link"]
        yield *ports[:: 1 if packet["from"] == "initiator" else -1], bytes.fromhex(packet["hex"])


def of_run(run):
    """A run of the outside on-board."""
    for entry in run["log"]:
        if "hex" in entry:
            ports = 40000 + entry["connection"], 30993
            way = 1 if entry["direction"] == "evc_to_rbc" else -1
            yield *ports[::way], bytes.fromhex(entry["hex"])
