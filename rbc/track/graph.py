"""Edges, the two legs along each, and what stands beside them."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import count
from typing import Literal, NamedTuple

from euroradio.language import Level
from ixl_adapter import Lie

ReleaseSpeed = int | Literal["onboard", "national"]
"""In km/h, or computed on board, or the national value."""


class Direction(StrEnum):
    """Along a track's kilometres."""

    RISING = "rising"
    FALLING = "falling"

    @property
    def opposite(self) -> Direction:
        return Direction.FALLING if self is Direction.RISING else Direction.RISING


def format_km(metres: float) -> str:
    """12345 is `12+345`."""
    km, rest = divmod(round(abs(metres)), 1000)
    return f"{'-' if metres < 0 else ''}{km}+{rest:03}"


class Span(NamedTuple):
    """A stretch of one track, from its lower to its higher kilometre."""

    track: str
    start: float
    end: float


class TrainCategory(StrEnum):
    """By cant deficiency in the order of NC_CDDIFF, and then the others in that of NC_DIFF."""

    CANT_80 = "cant_80"
    CANT_100 = "cant_100"
    CANT_130 = "cant_130"
    CANT_150 = "cant_150"
    CANT_165 = "cant_165"
    CANT_180 = "cant_180"
    CANT_210 = "cant_210"
    CANT_225 = "cant_225"
    CANT_245 = "cant_245"
    CANT_275 = "cant_275"
    CANT_300 = "cant_300"
    FREIGHT_P = "freight_p"
    FREIGHT_G = "freight_g"
    PASSENGER = "passenger"


class Traction(NamedTuple):
    voltage: int  # M_VOLTAGE
    system: int | None  # NID_CTRACTION


class EntryStep(StrEnum):
    """What a report of a balise group means, from a train on its way into level 2."""

    CONSENT = "consent"  # CCON can be given
    ANNOUNCE = "announce"  # the authority can be given
    RESET = "reset"  # CCON is withdrawn


@dataclass(frozen=True, slots=True)
class BaliseGroup:
    nid_c: int
    nid_bg: int
    track: str
    km: float
    nominal: Direction
    accuracy: int = 5
    balises: int = 2  # a single balise does not tell a train which way it was passed
    orders_transition: bool = False  # its telegram has packet 131 for the next border
    orders_level: bool = False  # packet 41, for the next level border or the one that it lies on
    orders_session: bool = False  # packet 42
    stops_staff_responsible: bool = False  # packet 137
    stops_shunting: bool = False  # packet 132
    staff_responsible_speed: int | None = None  # packet 3
    staff_responsible_text: str | None = None  # packet 72
    entry_steps: frozenset[EntryStep] = frozenset()
    is_virtual: bool = False  # it lies only in the maps of virtual balise readers

    @property
    def nid(self) -> int:
        """The identity as NID_LRBG has it."""
        return self.nid_c << 14 | self.nid_bg

    def __str__(self) -> str:
        return f"{self.nid_c}/{self.nid_bg}"


@dataclass(frozen=True, slots=True)
class Marker:
    """A marker board: a place where an authority can end."""

    name: str
    track: str
    km: float
    facing: Direction  # the direction of the trains that it governs
    danger_point: float = 0
    release_speed: ReleaseSpeed = "onboard"
    window: float = 100  # in rear of it, from where a driver can see past it
    is_starting: bool = False  # it ends a station's berth
    is_escape_point: bool = False  # in a tunnel

    def __hash__(self) -> int:
        return hash(self.name)


@dataclass(frozen=True, slots=True, eq=False)
class Edge:
    """A piece of track over which nothing changes."""

    track: str
    start: float
    end: float
    speed: int  # km/h
    gradient: int  # per mille, uphill towards rising kilometres
    section: str
    area: str  # the name of its RBC
    level: Level = Level.L2
    category_speeds: tuple[tuple[TrainCategory, int], ...] = ()
    traction: Traction | None = None


class Exit(NamedTuple):
    """A way on from the end of a leg, and how the points there must lie for it."""

    leg: Leg
    points: str | None = None
    lie: Lie = Lie.NORMAL


@dataclass(slots=True, eq=False, repr=False)
class Leg:
    """An edge in one direction of travel."""

    edge: Edge
    direction: Direction
    length: float = field(init=False)
    reverse: Leg = field(init=False)
    exits: tuple[Exit, ...] = ()
    marker: Marker | None = None  # at its end
    groups: tuple[tuple[float, BaliseGroup], ...] = ()  # by distance from its beginning

    def __post_init__(self) -> None:
        self.length = self.edge.end - self.edge.start

    @property
    def gradient(self) -> int:
        return self.edge.gradient if self.direction is Direction.RISING else -self.edge.gradient

    def offset_of(self, km: float) -> float:
        return km - self.edge.start if self.direction is Direction.RISING else self.edge.end - km

    def km_at(self, offset: float) -> float:
        rising = self.direction is Direction.RISING
        return self.edge.start + offset if rising else self.edge.end - offset

    def exit_to(self, following: Leg) -> Exit:
        for way in self.exits:
            if way.leg is following:
                return way
        raise LookupError(f"{self} does not lead to {following}")

    def reach(self, within: float) -> Iterator[tuple[float, Leg]]:
        """Each leg that begins within a distance of this one's beginning, however points lie.

        The nearest comes first, and each comes once with its shortest distance.
        """
        order = count()
        queue = [(0.0, next(order), self)]
        seen: set[Leg] = set()
        while queue:
            distance, _, leg = heapq.heappop(queue)
            if leg in seen or distance > within:
                continue
            seen.add(leg)
            yield distance, leg
            for way in leg.exits:
                heapq.heappush(queue, (distance + leg.length, next(order), way.leg))

    def __repr__(self) -> str:
        ends = format_km(self.km_at(0)), format_km(self.km_at(self.length))
        return f"<{self.edge.track} {ends[0]} to {ends[1]}>"
