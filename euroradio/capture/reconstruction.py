"""A capture made from bare application messages, with made-up frames around them."""

from dataclasses import dataclass
from ipaddress import IPv4Address
from typing import BinaryIO, NamedTuple

from euroradio.ale.packets import (
    CLASS_OCTETS,
    Application,
    ConnectConfirm,
    ConnectRequest,
    Packet,
    PacketType,
)
from euroradio.capture.segments import ACK, FIN, PUSH, SYN
from euroradio.capture.writing import PcapngWriter, TcpEnd
from euroradio.identity import EtcsId, IdType
from euroradio.safety import pdus
from euroradio.safety.pdus import Kind
from euroradio.sai import messages as sai
from euroradio.settings import ServiceClass

_NOTICE = (
    "Reconstructed. Only the ETCS messages, their times and the identities of the parties are "
    "real. IP, TCP, ALE, SAI and the safety layer are made up, and every MAC is zero."
)
_HOSTS = IPv4Address("198.18.0.0")  # set aside for tests by RFC 2544
_PORTS = {Application.ETCS_LEVEL_2: 7911, Application.RBC_RBC: 7912}
_CALLERS_PORTS = range(49152, 65536)


class Station(NamedTuple):
    identity: EtcsId
    name: str


@dataclass(slots=True)
class _End:
    identity: EtcsId
    direction_flag: int
    application: Application
    tcp: TcpEnd
    call: int
    packets_sent: int = 0


class Reconstruction:
    """Writes pcapng. Two stations get a connection with their first message."""

    def __init__(self, stream: BinaryIO) -> None:
        self._writer = PcapngWriter(stream, _NOTICE)
        self._hosts: dict[Station, IPv4Address] = {}
        self._ends: dict[tuple[Station, Station], _End] = {}
        self._calls = 0

    def message(
        self, time: float, sender: Station, receiver: Station, data: bytes, comment: str = ""
    ) -> None:
        if (sender, receiver) not in self._ends:
            is_called = receiver.identity.type == IdType.ENGINE
            self._connect(time, *((receiver, sender) if is_called else (sender, receiver)))
        source, destination = self._ends[sender, receiver], self._ends[receiver, sender]
        if source.application is Application.RBC_RBC:
            sequence = source.packets_sent % (1 << sai.SEQUENCE_BITS)
            # As a time stamp, the number of the call keeps any two connections' frames apart.
            data = sai.encode(sai.MessageType.TTS_DATA, sequence, ts1=source.call, data=data)
        sapdu = pdus.build_header(Kind.DT, source.direction_flag) + data + pdus.NO_MAC
        self._send(time, source, destination, PacketType.DATA, sapdu, comment)

    def disconnect(self, time: float, one: Station, other: Station) -> None:
        if (one, other) in self._ends:
            first, second = self._ends.pop((one, other)).tcp, self._ends.pop((other, one)).tcp
            self._writer.segment(time, first, second, FIN | ACK)
            self._writer.segment(time, second, first, FIN | ACK)
            self._writer.segment(time, first, second, ACK)

    def _connect(self, time: float, caller: Station, called: Station) -> None:
        between_rbcs = caller.identity.type == IdType.RBC
        application = Application.RBC_RBC if between_rbcs else Application.ETCS_LEVEL_2
        call = self._calls = self._calls + 1
        from_tcp = TcpEnd(self._host_of(caller), _CALLERS_PORTS[call % len(_CALLERS_PORTS)], call)
        to_tcp = TcpEnd(self._host_of(called), _PORTS[application], call)
        b = self._ends[caller, called] = _End(caller.identity, 0, application, from_tcp, call)
        a = self._ends[called, caller] = _End(called.identity, 1, application, to_tcp, call)
        self._writer.segment(time, b.tcp, a.tcp, SYN)
        self._writer.segment(time, a.tcp, b.tcp, SYN | ACK)
        self._writer.segment(time, b.tcp, a.tcp, ACK)
        au1, au2 = self._introduction(Kind.AU1, b), self._introduction(Kind.AU2, a) + pdus.NO_MAC
        request = ConnectRequest(b.identity, a.identity, CLASS_OCTETS[ServiceClass.D], au1)
        self._send(time, b, a, PacketType.CONNECT_REQUEST, request.encode())
        self._send(time, a, b, PacketType.CONNECT_CONFIRM, ConnectConfirm(a.identity, au2).encode())
        self._send(time, b, a, PacketType.DATA, pdus.build_header(Kind.AU3, 0) + pdus.NO_MAC)
        self._send(time, a, b, PacketType.DATA, pdus.build_header(Kind.AR, 1) + pdus.NO_MAC)

    def _introduction(self, kind: Kind, end: _End) -> bytes:
        random = end.call.to_bytes(pdus.RANDOM_OCTETS)
        body: bytes = pdus.AUTHENTICATION.build(
            {"etcs_id": end.identity.value, "saf": pdus.DES_MAC, "random": random}
        )
        return pdus.build_header(kind, end.direction_flag, end.identity.type) + body

    def _host_of(self, station: Station) -> IPv4Address:
        if station not in self._hosts:
            self._hosts[station] = _HOSTS + len(self._hosts) + 1
            self._writer.name(self._hosts[station], station.name)
        return self._hosts[station]

    def _send(
        self, time: float, source: _End, to: _End, kind: PacketType, body: bytes, comment: str = ""
    ) -> None:
        packet = Packet(kind, body, source.packets_sent % 2**16, application=source.application)
        source.packets_sent += 1
        self._writer.segment(time, source.tcp, to.tcp, PUSH | ACK, packet.encode(), comment)
