"""One safe connection as an onlooker follows it (Subset-037 7.2, Subset-098 5.4)."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from euroradio.ale.packets import ConnectConfirm, ConnectRequest, Packet, PacketType
from euroradio.capture.frames import Frame, Link, MacVerdict, Party
from euroradio.capture.framing import Sighting
from euroradio.errors import RemoteProtocolError
from euroradio.identity import EtcsId
from euroradio.safety import pdus, reasons
from euroradio.safety.keys import Key
from euroradio.safety.mac import Mac, session_key
from euroradio.safety.pdus import Kind
from euroradio.sai import messages as sai

_INITIATOR, _RESPONDER = 0, 1  # as the direction flag has them
_TYPE_NAMES = {each.value: each.name.lower().replace("_", " ") for each in PacketType}


class _Introduction(NamedTuple):
    identity: EtcsId
    random: bytes


class Conversation:
    def __init__(self, number: int, link: Link, keys: Sequence[Key]) -> None:
        self.link = link
        self._number = number
        self._keys = keys
        self._ends: dict[int, _Introduction] = {}
        self._called: EtcsId | None = None
        self._mac: Mac | None = None
        self._sides: dict[object, int] = {}  # by flow
        self._carriers: dict[tuple[int, int, int, bytes], set[int]] = {}

    def has_signed(self, packet: Packet) -> bool:
        """Whether a packet bears the MAC of this connection."""
        if pdus.kind_of(packet.body) is not Kind.DT:
            return False
        side = pdus.parse_header(packet.body[0]).df
        return self._verdict(Kind.DT, packet.body, side) is MacVerdict.GOOD

    def take(self, sighting: Sighting) -> Frame | None:
        """None for a copy of what another TCP connection has carried."""
        moment, flow, packet = sighting
        if (side := self._sides.get(flow)) is None and packet.body:
            side = self._sides[flow] = _side_of(packet)
        if self._is_copy(side or 0, sighting):
            return None
        frame = Frame(
            moment.time,
            self._number,
            self.link,
            Party(flow.source, None),
            Party(flow.destination, None),
            _TYPE_NAMES.get(packet.type, f"ALE type {packet.type}"),
        )
        if side is None:
            return frame
        try:
            if sapdu := self._sapdu_in(packet):
                frame = self._read(frame, sapdu, side)
        except RemoteProtocolError as error:
            frame = replace(frame, fault=str(error))
        return replace(
            frame,
            sender=Party(flow.source, self._identity(side)),
            receiver=Party(flow.destination, self._identity(1 - side)),
        )

    def _is_copy(self, side: int, sighting: Sighting) -> bool:
        packet, connection = sighting.packet, sighting.flow.connection
        if self.link == "radio" or not packet.body:
            return False
        key = side, packet.sequence, packet.type, packet.body
        carriers = self._carriers.setdefault(key, set())
        is_copy = bool(carriers) and connection not in carriers
        carriers.add(connection)
        return is_copy

    def _identity(self, side: int) -> EtcsId | None:
        if side in self._ends:
            return self._ends[side].identity
        return self._called if side == _RESPONDER else None

    def _sapdu_in(self, packet: Packet) -> bytes:
        if packet.type == PacketType.CONNECT_REQUEST:
            request = ConnectRequest.decode(packet.body)
            self._called = request.called
            return request.sapdu
        if packet.type == PacketType.CONNECT_CONFIRM:
            return ConnectConfirm.decode(packet.body).sapdu
        return packet.body

    def _read(self, frame: Frame, sapdu: bytes, side: int) -> Frame:
        if not (kind := pdus.kind_of(sapdu)):
            raise RemoteProtocolError(f"no SaPDU begins with 0x{sapdu[0]:02x}")
        frame = replace(frame, kind=kind.name)
        if len(sapdu) != pdus.LENGTHS.get(kind, max(len(sapdu), 2 + pdus.MAC_OCTETS)):
            return replace(frame, fault=f"{kind.name} cannot have {len(sapdu)} octets")
        if kind is Kind.DI:
            return replace(frame, detail=reasons.describe(*sapdu[1:]).removeprefix("DI "))
        if kind in (Kind.AU1, Kind.AU2):
            self._introduce(kind, sapdu)
        if kind is not Kind.AU1:
            frame = replace(frame, mac=self._verdict(kind, sapdu, side))
        if kind is not Kind.DT:
            return frame
        data = pdus.split_mac(sapdu)[0][1:]
        return _below_sai(frame, data) if self.link == "rbc" else replace(frame, message=data)

    def _introduce(self, kind: Kind, sapdu: bytes) -> None:
        body = pdus.AUTHENTICATION.parse(sapdu[1:])
        end = _Introduction(EtcsId(pdus.parse_header(sapdu[0]).ety, body.etcs_id), body.random)
        if kind is Kind.AU1:
            if self._ends.get(_INITIATOR) != end:
                self._ends, self._mac = {_INITIATOR: end}, None
            return
        self._ends[_RESPONDER] = end
        if caller := self._ends.get(_INITIATOR):
            for key in self._keys:  # if none fits, the last shows every MAC as wrong
                self._mac = Mac(session_key(key, end.random, caller.random))
                if self._verdict(kind, sapdu, _RESPONDER) is MacVerdict.GOOD:
                    break

    def _verdict(self, kind: Kind, sapdu: bytes, side: int) -> MacVerdict:
        content, mac = pdus.split_mac(sapdu)
        if mac == pdus.NO_MAC:
            return MacVerdict.ZERO
        if not self._mac:
            return MacVerdict.UNCHECKED
        caller, called = self._ends[_INITIATOR], self._ends[_RESPONDER]
        if kind is Kind.AU2:
            content += caller.random + caller.identity.value.to_bytes(3)
        elif kind is Kind.AU3:
            content += caller.random + called.random
        is_good = self._mac.sign(self._ends[1 - side].identity, content) == mac
        return MacVerdict.GOOD if is_good else MacVerdict.WRONG


def _side_of(packet: Packet) -> int:
    if packet.type == PacketType.CONNECT_REQUEST:
        return _INITIATOR
    if packet.type == PacketType.CONNECT_CONFIRM:
        return _RESPONDER
    return pdus.parse_header(packet.body[0]).df


def _below_sai(frame: Frame, data: bytes) -> Frame:
    try:
        message = sai.decode(data)
    except RemoteProtocolError as error:
        return replace(frame, fault=str(error))
    return replace(frame, detail=f"SAI {message.type.name}", message=message.get("data", b""))
