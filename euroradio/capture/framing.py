"""The ALE packets in a captured stream, which may begin, end or have gaps anywhere."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from euroradio.ale.packets import Framer, Packet, PacketType
from euroradio.capture.reassembly import Flow, Moment, Run
from euroradio.errors import RemoteProtocolError

_HEADER = 10
# A header has an N/R flag and a known type. Its checksum then decides.
_LIKELY_HEADER = re.compile(
    b"(?=.{6}[\\x00\\x01][" + re.escape(bytes(PacketType)) + b"]..)", re.DOTALL
)


class Sighting(NamedTuple):
    moment: Moment
    flow: Flow
    packet: Packet


class Loss(NamedTuple):
    moment: Moment
    flow: Flow
    text: str


def packets_in(flow: Flow) -> Iterator[Sighting | Loss]:
    for run in flow.runs():
        if run.missing_before:
            yield Loss(run.moment_of(0), flow, f"{run.missing_before} octets were not captured")
        at = 0
        while at < len(run.data):
            start, packet = _next_packet(run, at)
            if start > at:
                yield Loss(run.moment_of(at), flow, f"{start - at} octets are no whole ALE packet")
            if not packet:
                break
            at = start + _HEADER + len(packet.body)
            yield Sighting(run.moment_of(at - 1), flow, packet)


def _next_packet(run: Run, at: int) -> tuple[int, Packet | None]:
    if packet := _packet_at(run.data, at):
        return at, packet
    for found in _LIKELY_HEADER.finditer(run.data, at + 1):
        packet = _packet_at(run.data, found.start())
        # A keep-alive passes with any checksum, which is too little to find our place by.
        if packet and run.data.startswith(packet.encode(), found.start()):
            return found.start(), packet
    return len(run.data), None


def _packet_at(data: bytearray, at: int) -> Packet | None:
    framer = Framer()
    framer.feed(bytes(data[at : at + _HEADER]))
    try:
        if packet := framer.next_packet():
            return packet
        framer.feed(bytes(data[at + _HEADER : at + 2 + int.from_bytes(data[at : at + 2])]))
        return framer.next_packet()
    except RemoteProtocolError:
        return None
