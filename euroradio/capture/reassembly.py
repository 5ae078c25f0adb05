"""TCP segments, in any order and however often they were sent, as the streams that they carry."""

import heapq
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from euroradio._arithmetic import signed
from euroradio.capture.segments import ACK, SYN, Segment
from euroradio.network import Address

_SEQUENCE_BITS = 32
_WINDOW = 1 << 16


class Moment(NamedTuple):
    """A packet of the capture."""

    number: int
    time: float


class _Piece(NamedTuple):
    moment: Moment
    start: int
    data: bytes


@dataclass(slots=True)
class Run:
    """A stretch of a stream with nothing missing in it."""

    missing_before: int
    data: bytearray = field(default_factory=bytearray)
    ends: list[int] = field(default_factory=list)
    moments: list[Moment] = field(default_factory=list)

    def moment_of(self, index: int) -> Moment:
        """When that octet and all before it had been seen."""
        return self.moments[bisect_right(self.ends, index)]


class Flow:
    """One direction of a TCP connection."""

    def __init__(self, connection: int, first: Segment) -> None:
        self.connection = connection
        self.source, self.destination = first.source, first.destination
        self._origin = first.sequence
        self._latest = 0  # places count from the origin, and do not wrap
        self._start: int | None = None
        self._pieces: list[_Piece] = []

    def add(self, segment: Segment, moment: Moment) -> None:
        place = self._latest = self._place_of(segment)
        if segment.flags & SYN:
            place = self._start = place + 1
        if segment.payload:
            self._pieces.append(_Piece(moment, place, segment.payload))

    def is_opened_by(self, syn: Segment) -> bool:
        start = self._place_of(syn) + 1
        return -_WINDOW < start <= 1 if self._start is None else start == self._start

    def runs(self) -> Iterator[Run]:
        ahead = sorted(self._pieces, key=lambda piece: piece.start, reverse=True)
        if not ahead:
            return
        place = ahead[-1].start if self._start is None else self._start
        reached: list[_Piece] = []  # a heap, so that the earliest copy of each octet counts
        run, moment = Run(0), Moment(0, 0.0)
        while ahead or reached:
            if not reached and ahead[-1].start > place:
                if run.data:
                    yield run
                run, place = Run(ahead[-1].start - place), ahead[-1].start
            while ahead and ahead[-1].start <= place:
                heapq.heappush(reached, ahead.pop())
            piece = heapq.heappop(reached)
            if new := piece.data[place - piece.start :]:
                place, moment = place + len(new), max(moment, piece.moment)
                run.data += new
                run.ends.append(len(run.data))
                run.moments.append(moment)
        if run.data:
            yield run

    def _place_of(self, segment: Segment) -> int:
        step = signed(segment.sequence - self._origin - self._latest, _SEQUENCE_BITS)
        return self._latest + step


class Reassembly:
    def __init__(self) -> None:
        self.flows: list[Flow] = []
        self._current: dict[tuple[Address, Address], Flow] = {}

    def add(self, segment: Segment, moment: Moment) -> None:
        way, back = (segment.source, segment.destination), (segment.destination, segment.source)
        flow = self._current.get(way)
        if flow and segment.flags & SYN and not flow.is_opened_by(segment):
            flow = None  # a new connection between the same ports
            if not segment.flags & ACK:
                self._current.pop(back, None)
        if not flow:
            other = self._current.get(back)
            flow = Flow(other.connection if other else len(self.flows), segment)
            self._current[way] = flow
            self.flows.append(flow)
        flow.add(segment, moment)
