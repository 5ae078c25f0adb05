"""Conversions for the few variables whose raw value is more than a number."""

import re
from enum import IntEnum
from ipaddress import IPv4Address

UNKNOWN_LRBG = 2**24 - 1
"""NID_LRBG when the position is unknown."""

_PORTS = 2**16


class Mode(IntEnum):
    """M_MODE."""

    FS = 0
    OS = 1
    SR = 2
    SH = 3
    UN = 4
    SL = 5
    SB = 6
    TR = 7
    PT = 8
    SF = 9
    IS = 10
    NL = 11
    LS = 12
    SN = 13
    RV = 14
    PS = 15


class Level(IntEnum):
    """M_LEVEL and M_LEVELTR. Mind that level 2 is the value 3."""

    L0 = 0
    NTC = 1
    L1 = 2
    L2 = 3
    L3 = 4


def to_bcd(digits: str, width_in_digits: int) -> int:
    """Decimal digits from the left, filled up with F: "1234" in 8 digits is 0x1234FFFF."""
    if not re.fullmatch("[0-9]*", digits) or len(digits) > width_in_digits:
        raise ValueError(f"{digits!r} is not a number of at most {width_in_digits} digits")
    return int(digits.ljust(width_in_digits, "f"), 16)


def from_bcd(value: int, width_in_digits: int) -> str:
    """The digits of a BCD value, without the F on either side. Leading zeros are digits."""
    nibbles = f"{value:0{width_in_digits}X}"
    digits = nibbles.strip("F")
    if len(nibbles) > width_in_digits or not re.fullmatch("[0-9]*", digits):
        raise ValueError(f"0x{nibbles} is not a BCD number of {width_in_digits} digits")
    return digits


def phone_number(ipv4: str, port: int) -> str:
    """The number that a simulated on-board dials for a TCP address: address x 65536 + port."""
    if not 0 <= port < _PORTS:
        raise ValueError(f"{port} is not a TCP port")
    return str(int(IPv4Address(ipv4)) * _PORTS + port)


def address_of(number: str) -> tuple[str, int]:
    """The IPv4 address and port that `phone_number` made this number from."""
    if not re.fullmatch("[0-9]{1,16}", number) or int(number) >= 2**32 * _PORTS:
        raise ValueError(f"{number!r} does not stand for an IPv4 address and port")
    address, port = divmod(int(number), _PORTS)
    return str(IPv4Address(address)), port


def is_newer(a: int, b: int) -> bool:
    """Whether time stamp `a` is later than `b`, on a 32-bit clock that may wrap."""
    return 0 < (a - b) % 2**32 < 2**31
