"""The floor: a server that only unframes, checks the MAC and sends one signed reply.

It borrows the handshake and the MAC. Its path for data has no layers, events or timers.
"""

import asyncio
import json
import os
from binascii import crc_hqx
from datetime import UTC, datetime
from hmac import compare_digest
from typing import cast

from euroradio import EtcsId
from euroradio.ale.packets import Packet, PacketType
from euroradio.connection import Connection
from euroradio.events import Transmit
from euroradio.language import UNKNOWN_LRBG, Message, encode
from euroradio.safety.layer import Party
from euroradio.safety.pdus import MAC_OCTETS, Kind, build_header
from euroradio.safety.states import Role
from rbc.lab.bench.line import KEYS, LOOPBACK, NID_C
from rbc.server.loop import new_loop

_IDENTITY = EtcsId.rbc(NID_C, 1)
_PARTY = Party(_IDENTITY, KEYS, os.urandom, lambda: datetime.now(UTC))
_REPLY = build_header(Kind.DT, Role.RESPONDER) + encode(
    Message(24, T_TRAIN=0, M_ACK=0, NID_LRBG=UNKNOWN_LRBG), 2
)
_HEADER_OCTETS = len(Packet(PacketType.DATA).encode())
_REPLY_HEADER = Packet(PacketType.DATA, _REPLY + bytes(MAC_OCTETS)).encode()[:_HEADER_OCTETS]


class _Floor(asyncio.Protocol):
    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        self._rest = b""
        self._handshake: Connection | None = Connection.from_train(_PARTY, 0)
        self._handshake.link_opened(0, 0)

    def data_received(self, data: bytes) -> None:
        if self._handshake:
            self._shake_hands(self._handshake, data)
            return
        data = self._rest + data
        while len(data) >= (end := 2 + int.from_bytes(data[:2])):
            header, content = data[:_HEADER_OCTETS], data[_HEADER_OCTETS : end - MAC_OCTETS]
            mac, data = data[end - MAC_OCTETS : end], data[end:]
            # The CRC over a header and its own checksum is 0.
            if not crc_hqx(header, 0xFFFF) and compare_digest(self._sign(_IDENTITY, content), mac):
                self._transport.write(_REPLY_HEADER + _REPLY + self._sign(self._peer, _REPLY))
        self._rest = data

    def _shake_hands(self, connection: Connection, data: bytes) -> None:
        connection.receive(0, data, 0)
        for event in connection.take_events():
            if isinstance(event, Transmit):
                self._transport.write(event.data)
        if connection.connected and (mac := connection.safety._mac):
            self._handshake, self._sign, self._peer = None, mac.sign, connection.safety.peer


async def _serve() -> None:
    server = await asyncio.get_running_loop().create_server(_Floor, LOOPBACK, 0, backlog=1024)
    port = server.sockets[0].getsockname()[1]
    rbc = {"nid_c": _IDENTITY.nid_c, "nid_rbc": _IDENTITY.nid_rbc, "port": port}
    print(json.dumps({"event": "ready", "rbcs": [rbc], "console": None}), flush=True)
    await server.serve_forever()


if __name__ == "__main__":
    with asyncio.Runner(loop_factory=new_loop) as runner:
        runner.run(_serve())
