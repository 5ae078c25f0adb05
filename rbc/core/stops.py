"""The places where an authority can end, each with the routes that lead there."""

from dataclasses import dataclass
from typing import NamedTuple

from euroradio.language import Level
from rbc.track import Crossing, Marker, Overlap, Route

LINESIDE_LEVELS = (Level.NTC, Level.L1)
"""Where signals take over from the RBC, so that its authority ends at the border."""


class Passage(NamedTuple):
    """A route on a train's path."""

    route: Route
    start: float
    on_sight: bool
    is_dark: bool = False  # its entry signal, which is passed On Sight

    @property
    def end(self) -> float:
        return self.start + self.route.length

    @property
    def is_plain(self) -> bool:
        """There is nothing to say of it but its route and its place."""
        return not any(self[2:])


class LevelExit(NamedTuple):
    border: float
    speed: int  # that the border signal and the line beyond allow


@dataclass(frozen=True, slots=True)
class Stop:
    at: float
    marker: Marker | None = None
    crossing: Crossing | None = None
    overlap: Overlap | None = None
    exit: LevelExit | None = None
    passages: tuple[Passage, ...] = ()

    @property
    def is_obstruction(self) -> bool:
        return not (self.marker or self.crossing or self.exit)

    @property
    def supervised(self) -> float:
        if self.overlap:
            return self.at + self.overlap.length
        return self.at + (self.marker.danger_point if self.marker and not self.crossing else 0)

    def __str__(self) -> str:
        if self.crossing:
            return f"the border with {self.crossing.enters}"
        if self.exit:
            return "the end of level 2"
        return f"marker {self.marker.name}" if self.marker else "an obstruction"
