"""ETCS identities (Subset-037 7.3.2.2, 8.2.4.6)."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Self

UNKNOWN_NID_RBC = 16383
_NID_RBC_BITS = 14


class IdType(IntEnum):
    RADIO_INFILL_UNIT = 0
    RBC = 1
    ENGINE = 2
    BALISE = 3
    FIELD_ELEMENT = 4
    KEY_MANAGEMENT_ENTITY = 5
    INTERLOCKING = 6
    UNKNOWN = 255


def _check_range(name: str, value: int, bits: int) -> None:
    if not 0 <= value < 1 << bits:
        raise ValueError(f"{name} must be 0 to {(1 << bits) - 1}, not {value}")


@dataclass(frozen=True, slots=True, order=True)
class EtcsId:
    """An ID type and a 24-bit ETCS ID. The type is any octet, since a peer may send any."""

    type: int
    value: int

    def __post_init__(self) -> None:
        _check_range("an ID type", self.type, 8)
        _check_range("an ETCS ID", self.value, 24)

    @classmethod
    def rbc(cls, nid_c: int, nid_rbc: int) -> Self:
        _check_range("NID_C", nid_c, 10)
        _check_range("NID_RBC", nid_rbc, _NID_RBC_BITS)
        return cls(IdType.RBC, nid_c << _NID_RBC_BITS | nid_rbc)

    @classmethod
    def engine(cls, nid_engine: int) -> Self:
        return cls(IdType.ENGINE, nid_engine)

    @classmethod
    def unknown(cls) -> Self:
        return cls(IdType.UNKNOWN, 0xFFFFFF)

    @property
    def nid_c(self) -> int:
        return self.value >> _NID_RBC_BITS

    @property
    def nid_rbc(self) -> int:
        return self.value & UNKNOWN_NID_RBC

    @property
    def is_unknown(self) -> bool:
        """Whether this names nobody in particular, as a call by short number does."""
        return self.type in (IdType.RBC, IdType.UNKNOWN) and self.nid_rbc == UNKNOWN_NID_RBC

    def __str__(self) -> str:
        match self.type:
            case IdType.RBC:
                return "unknown RBC" if self.is_unknown else f"RBC {self.nid_c}/{self.nid_rbc}"
            case IdType.ENGINE:
                return f"engine {self.value}"
            case IdType.UNKNOWN if self.is_unknown:
                return "unknown peer"
            case _:
                return f"entity {self.value} of type {self.type}"
