"""A small on-board radio, written from Subset-037 and Subset-026 and not from `euroradio`.

Only what the RBC sends is read with the project's decoder, which outside vectors confirm.
"""

import asyncio
import binascii
import os

from cryptography.hazmat.decrepit.ciphers.algorithms import TripleDES
from cryptography.hazmat.primitives.ciphers import Cipher, modes

from euroradio.language import decode

TEST_KEY = bytes.fromhex("01020407080b0d0e10131516191a1c1f20232526292a2c2f")
UNKNOWN = 0xFFFFFF
FS, SR, SB = 0, 2, 6
PATIENCE = 60  # only so that a broken RBC fails a test and does not hang it


def des3(key, block):
    return Cipher(TripleDES(key), modes.ECB()).encryptor().update(block)


def mac(key, receiver, content):
    data = (3 + len(content)).to_bytes(2) + receiver.to_bytes(3) + content
    data += bytes(-len(data) % 8)
    state = bytes(8)
    for at in range(0, len(data), 8):
        mixed = bytes(a ^ b for a, b in zip(state, data[at : at + 8], strict=True))
        state = des3(key if at + 8 == len(data) else key[:8] * 3, mixed)
    return state


def ale(packet_type, body, sequence=0, length=None):
    header = (length or 8 + len(body)).to_bytes(2)
    header += bytes([0, 0x10, *sequence.to_bytes(2), 1, packet_type])
    return header + binascii.crc_hqx(header, 0xFFFF).to_bytes(2) + body


def bits(*fields):
    """From pairs of a width and a value."""
    return "".join(f"{value:0{width}b}" for width, value in fields)


def packet(nid, *fields):
    body = bits(*fields)
    return bits((8, nid), (13, 21 + len(body))) + body


def report(mode, lrbg=UNKNOWN, metres=0, kmh=0):
    """Packet 0, facing and running in the nominal direction, in level 2."""
    side, doubt = (2, 32767) if lrbg == UNKNOWN else (1, 5)
    place = (24, lrbg), (15, 32767 if lrbg == UNKNOWN else metres), (2, side), (2, side)
    state = (2, 0), (7, kmh // 5), (2, side), (4, mode), (3, 3)
    return packet(0, (2, 1), *place, (15, doubt), (15, doubt), *state)


TRAIN_DATA = packet(
    11, (4, 2), (15, 4), (12, 200), (7, 32), (8, 1), (7, 0), (2, 0), (10, 16), (5, 0), (5, 0)
) + packet(5, (32, 0x4711FFFF))


class Socket:
    """Whole ALE packets over TCP."""

    @classmethod
    async def open(cls, port, **options):
        self = cls(**options)
        self.reader, self.writer = await asyncio.open_connection("127.0.0.1", port)
        return self

    async def read(self):
        """The type and the body of the next packet, or None once the RBC has closed."""
        async with asyncio.timeout(PATIENCE):
            try:
                length = await self.reader.readexactly(2)
                whole = length + await self.reader.readexactly(int.from_bytes(length))
            except (asyncio.IncompleteReadError, ConnectionResetError):
                return None
        assert whole == whole[:8] + binascii.crc_hqx(whole[:8], 0xFFFF).to_bytes(2) + whole[10:]
        assert whole[3] == 0x10
        return whole[7], whole[10:]

    def close(self):
        self.writer.close()


class Radio(Socket):
    """A safe connection with real MACs, and a session under system version 2."""

    def __init__(self, engine=77, rbc=256 << 14 | 1, kmac=TEST_KEY):
        self.engine, self.rbc, self.kmac = engine, rbc, kmac
        self.clock = 1000
        self.sequence = 0
        self.heard = []

    def framed(self, packet_type, body):
        self.sequence += 1
        return ale(packet_type, body, self.sequence - 1)

    async def authenticate(self):
        """Returns the RBC's answer to AU3."""
        own, rbc, rb = self.engine.to_bytes(3), self.rbc.to_bytes(3), os.urandom(8)
        au1 = b"\x42" + own + b"\x01" + rb
        self.writer.write(self.framed(1, b"\x02" + own + b"\x01" + rbc + b"\x03" + au1))
        packet_type, body = await self.read()
        assert (packet_type, body[:9]) == (2, b"\x01" + rbc + b"\x25" + rbc + b"\x01")
        ra, kmac = body[9:17], self.kmac
        left, right = ra[:4] + rb[:4], ra[4:] + rb[4:]
        self.key = des3(kmac, left + right) + des3(kmac[16:] + kmac[8:16] + kmac[:8], left)
        self.writer.write(self.framed(3, b"\x06" + mac(self.key, self.rbc, b"\x06" + rb + ra)))
        return await self.read()

    def message(self, nid, body=""):
        self.clock += 100
        length = (74 + len(body) + 7) // 8
        text = bits((8, nid), (10, length), (32, self.clock), (24, self.engine)) + body
        return int(text.ljust(8 * length, "0"), 2).to_bytes(length)

    def signed(self, message):
        return self.framed(3, b"\x0a" + message + mac(self.key, self.rbc, b"\x0a" + message))

    def send(self, nid, body=""):
        self.writer.write(self.signed(self.message(nid, body)))

    async def expect(self, nid, packet=None):
        """Read on, acknowledging what asks for it, up to such a message."""
        async with asyncio.timeout(PATIENCE):
            while True:
                packet_type, body = await self.read()
                assert (packet_type, body[0]) == (3, 0x0B)
                assert body[-8:] == mac(self.key, self.engine, body[:-8])
                message = decode(body[1:-8], 2)
                self.heard.append(message)
                if message["M_ACK"]:
                    self.send(146, bits((32, message["T_TRAIN"])))
                if message.nid == nid and (packet is None or message.packet(packet)):
                    return message

    async def open_session(self):
        assert await self.authenticate() == (3, b"\x13" + mac(self.key, self.engine, b"\x13"))
        self.send(155)
        version = (await self.expect(32))["M_VERSION"]
        self.send(159, packet(2, (7, 33), (5, 0)))
        return version


def authority_length(message):
    """Metres from the LRBG to the end of authority."""
    authority = message.packet(15)
    assert authority["Q_SCALE"] == 1
    return authority["L_ENDSECTION"] + sum(row["L_SECTION"] for row in authority.rows("sections"))
