"""The line file, as users write it."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, ValidatorFunctionWrapHandler, WrapValidator

from ixl_adapter import Lie
from rbc.config.values import Name, NidC, PlaceEntry, Position, parse_position
from rbc.settings import Metres, Options, Speed
from rbc.track import ConditionKind, Direction

TRACK_START = -1e8
"""Where a value that is given for a whole track begins."""


def _steps(value: object, handler: ValidatorFunctionWrapHandler) -> object:
    """A table of `position: value`, or one value for the whole track."""
    steps = handler(value if isinstance(value, dict) else {TRACK_START: value})
    if isinstance(value, dict) and len(steps) < len(value):
        positions = [parse_position(key) for key in value]
        twice = next(key for key in value if positions.count(parse_position(key)) > 1)
        raise ValueError(f"the position {twice} is given twice")
    return steps


def _just_a_position(value: object) -> object:
    return value if isinstance(value, dict) else {"at": value}


_Steps = WrapValidator(_steps)
_Short = BeforeValidator(_just_a_position)


class MarkerEntry(Options):
    at: Position
    facing: Direction | None = None
    danger_point: Metres = 0
    release_speed: Speed | Literal["onboard", "national"] = "onboard"


class GroupEntry(Options):
    at: Position
    nominal: Direction | None = None
    accuracy: Annotated[int, Field(ge=0, le=63)] = 5
    balises: Annotated[int, Field(ge=1, le=8)] = 2
    orders_transition: bool = False


class ConditionEntry(Options):
    kind: ConditionKind
    start: Position = Field(alias="from")
    end: Position = Field(alias="to")
    active: bool = True


class DetectorEntry(Options):
    at: Position
    inspection: Name


class EndEntry(Options):
    """What one end of a track is connected to."""

    joins: PlaceEntry
    points: Name | None = None
    facing: Direction | None = None


class TrackEntry(Options):
    start: Position = Field(alias="from")
    end: Position = Field(alias="to")
    direction: Direction = Direction.RISING
    from_end: EndEntry | None = None
    to_end: EndEntry | None = None
    rbc: Annotated[dict[Position, Name], _Steps]
    sections: Annotated[dict[Position, Name], _Steps]
    speed: Annotated[dict[Position, Annotated[Speed, Field(gt=0)]], _Steps]
    gradient: Annotated[dict[Position, Annotated[int, Field(ge=-254, le=254)]], _Steps] = Field(
        default={TRACK_START: 0}
    )
    level: Annotated[dict[Position, Literal["0", "2"]], _Steps] = Field(default={TRACK_START: "2"})
    markers: dict[Name, Annotated[MarkerEntry, _Short]] = Field(default_factory=dict)
    balise_groups: dict[str, Annotated[GroupEntry, _Short]] = Field(default_factory=dict)
    conditions: dict[Name, ConditionEntry] = Field(default_factory=dict)
    hot_box_detectors: dict[Name, DetectorEntry] = Field(default_factory=dict)


class RouteEntry(Options):
    entry: Name = Field(alias="from")
    exit: Name = Field(alias="to")
    points: dict[Name, Lie] = Field(default_factory=dict)
    overlap: Metres = 0


class LineFile(Options):
    name: str
    nid_c: NidC
    tracks: Annotated[dict[Name, TrackEntry], Field(min_length=1)]
    routes: dict[Name, RouteEntry] | None = None
