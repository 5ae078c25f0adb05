"""What lies along a stretch of track, without being part of the graph."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from rbc.track.graph import Direction, Span


class AxleLoad(StrEnum):
    """The categories of M_AXLELOADCAT, in its order."""

    A = "A"
    HS17 = "HS17"
    B1 = "B1"
    B2 = "B2"
    C2 = "C2"
    C3 = "C3"
    C4 = "C4"
    D2 = "D2"
    D3 = "D3"
    D4 = "D4"
    D4XL = "D4XL"
    E4 = "E4"
    E5 = "E5"


@dataclass(frozen=True, slots=True, eq=False)
class Feature:
    name: str
    span: Span


@dataclass(frozen=True, slots=True, eq=False)
class Block(Feature):
    """Open line that the interlocking works one way at a time."""


@dataclass(frozen=True, slots=True, eq=False)
class LevelCrossing(Feature):
    nid: int
    speed: int  # km/h, while it is not protected
    stopping_area: float | None  # in which a train must first stop
    treadle: str | None  # the section in which a train closes it


@dataclass(frozen=True, slots=True, eq=False)
class AxleLoadLimit(Feature):
    speeds: Mapping[AxleLoad, int]  # each for that category and all heavier ones


@dataclass(frozen=True, slots=True, eq=False)
class LengthLimit(Feature):
    length: int  # of the longest train that may use it


@dataclass(frozen=True, slots=True, eq=False)
class Parallel(Feature):
    other: str  # the track alongside, at the same kilometres


@dataclass(frozen=True, slots=True, eq=False)
class ShuntingArea(Feature):
    active: bool  # until an operator switches it


@dataclass(frozen=True, slots=True, eq=False)
class ReversingArea(Feature):
    facing: Direction
    distance: float  # back from its far end
    speed: int


@dataclass(frozen=True, slots=True, eq=False)
class Notice(Feature):
    """A text that is shown over a stretch of track. Its wording is in the profile."""

    facing: Direction
    text: str
