"""SaPDU layouts (Subset-037 7.2.5): a header octet, a body and, in most, a MAC."""

from enum import IntEnum
from functools import cache
from typing import NamedTuple

from construct import BitsInteger, BitStruct, Bytes, Int8ub, Int24ub, Struct

MAC_OCTETS = 8
RANDOM_OCTETS = 8
NO_MAC = bytes(MAC_OCTETS)
MAX_MESSAGE = 1023
DES_MAC = 1
"""The only safety feature defined."""


class Kind(IntEnum):
    """The message type identifier, MTI."""

    AU1 = 1
    AU2 = 2
    AU3 = 3
    DT = 5
    DI = 8
    AR = 9


HEADER = BitStruct("ety" / BitsInteger(3), "mti" / BitsInteger(4), "df" / BitsInteger(1))
AUTHENTICATION = Struct("etcs_id" / Int24ub, "saf" / Int8ub, "random" / Bytes(RANDOM_OCTETS))
DISCONNECT = Struct("reason" / Int8ub, "sub_reason" / Int8ub)

LENGTHS: dict[Kind, int] = {
    Kind.AU1: 1 + AUTHENTICATION.sizeof(),
    Kind.AU2: 1 + AUTHENTICATION.sizeof() + MAC_OCTETS,
    Kind.AU3: 1 + MAC_OCTETS,
    Kind.AR: 1 + MAC_OCTETS,
    Kind.DI: 1 + DISCONNECT.sizeof(),
}


class Header(NamedTuple):
    ety: int
    mti: int
    df: int


@cache
def parse_header(octet: int) -> Header:
    fields = HEADER.parse(bytes([octet]))
    return Header(fields.ety, fields.mti, fields.df)


@cache
def build_header(kind: Kind, df: int, ety: int = 0) -> bytes:
    return bytes(HEADER.build({"ety": ety, "mti": kind, "df": df}))


def build_di(df: int, reason: int, sub_reason: int) -> bytes:
    body: bytes = DISCONNECT.build({"reason": reason, "sub_reason": sub_reason})
    return build_header(Kind.DI, df) + body


_KINDS = {kind.value: kind for kind in Kind}


def kind_of(sapdu: bytes) -> Kind | None:
    return _KINDS.get(parse_header(sapdu[0]).mti) if sapdu else None


def split_mac(sapdu: bytes) -> tuple[bytes, bytes]:
    return sapdu[:-MAC_OCTETS], sapdu[-MAC_OCTETS:]
