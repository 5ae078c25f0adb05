"""Distances on the wire: from which reference, in which direction and in what unit."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from math import ceil, floor
from typing import NamedTuple

from euroradio.language import Packet, Record

METRES = {0: 0.1, 1: 1.0, 2: 10.0}
"""The unit of each Q_SCALE."""

BOTH_DIRECTIONS = 2
_LONGEST = 32766  # 32767 is a special value
_NOISE = 1e-6  # of floating point, which must not tip a rounding


class Frame(NamedTuple):
    """The reference of a message, on a train's path."""

    origin: float
    group: int  # the LRBG, or the border group of route information
    nominal: bool  # whether the path runs that group's nominal way
    version: int
    now: float

    @property
    def q_dir(self) -> int:
        return int(self.nominal)


@dataclass(frozen=True, slots=True)
class Ruler:
    """Places are rounded first and subtracted afterwards, so that errors do not add up."""

    origin: float
    q_scale: int

    @classmethod
    def reaching(cls, origin: float, furthest: float) -> "Ruler":
        return cls(origin, 1 if furthest - origin < _LONGEST else 2)

    def down(self, place: float) -> int:
        return max(floor((place - self.origin) / METRES[self.q_scale] + _NOISE), 0)

    def up(self, place: float) -> int:
        return max(ceil((place - self.origin) / METRES[self.q_scale] - _NOISE), 0)

    def nearest(self, place: float) -> int:
        return max(round((place - self.origin) / METRES[self.q_scale]), 0)

    def length(self, metres: float) -> int:
        return min(round(metres / METRES[self.q_scale]), _LONGEST)

    def place(self, distance: int) -> float:
        return self.origin + distance * METRES[self.q_scale]

    def areas(self, areas: Iterable[tuple[float, float]]) -> Iterator[tuple[int, int]]:
        """The distance from start to start, and the length, of each area."""
        previous = 0
        for start, end in areas:
            begin = self.down(start)
            yield begin - previous, min(self.up(end) - begin, _LONGEST + 1)
            previous = begin

    def packet(self, nid: int, frame: Frame, **fields: int | list[Record] | None) -> Packet:
        return Packet(nid, Q_DIR=frame.q_dir, Q_SCALE=self.q_scale, **fields)
