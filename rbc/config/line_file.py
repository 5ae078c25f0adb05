"""The line file, as users write it."""

from typing import Annotated, Literal

from pydantic import (
    BeforeValidator,
    Field,
    ValidatorFunctionWrapHandler,
    WithJsonSchema,
    WrapValidator,
)

from ixl_adapter import Lie
from rbc.config.values import Entry, Name, NidC, PlaceEntry, Position, Text, parse_position
from rbc.settings import Metres, Speed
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


def _table_of(value: object) -> WrapValidator:
    written = value | dict[str, value]  # type: ignore[valid-type]
    return WrapValidator(_steps, json_schema_input_type=written)


def _or_just_its_position(entry: type[Entry]) -> BeforeValidator:
    return BeforeValidator(
        lambda value: value if isinstance(value, dict) else {"at": value},
        json_schema_input_type=Position | entry,
    )


LineSpeed = Annotated[Speed, Field(gt=0)]
Gradient = Annotated[int, Field(ge=-254, le=254)]
LevelName = Annotated[Literal["0", "2"], WithJsonSchema({"enum": [0, 2, "0", "2"]})]


def _level_2() -> dict[float, LevelName]:
    return {TRACK_START: "2"}


class MarkerEntry(Entry):
    at: Position
    """Where it stands."""
    facing: Direction | None = None
    """The direction of the trains that it governs. Without it, that of the track."""
    danger_point: Metres = 0
    """Metres beyond it."""
    release_speed: Speed | Literal["onboard", "national"] = "onboard"
    """km/h, or computed on board, or the national value."""


class GroupEntry(Entry):
    at: Position
    """Where it lies."""
    nominal: Direction | None = None
    """Its nominal direction. Without it, that of the track."""
    accuracy: Annotated[int, Field(ge=0, le=63)] = 5
    """Q_LOCACC, in metres."""
    balises: Annotated[int, Field(ge=1, le=8)] = 2
    """How many balises it has. A single one tells a train no direction."""
    orders_transition: bool = False
    """Whether its telegram has packet 131 for the next border."""


class ConditionEntry(Entry):
    kind: ConditionKind
    """The track condition of packet 68."""
    start: Position = Field(alias="from")
    """One end."""
    end: Position = Field(alias="to")
    """The other end."""
    active: bool = True
    """Whether it applies from the start."""


class DetectorEntry(Entry):
    at: Position
    """Where it lies."""
    inspection: Name
    """The marker from which its alarms take effect."""


class EndEntry(Entry):
    """What one end of a track is connected to."""

    joins: PlaceEntry
    """A track and a position, such as `up 1+000`."""
    points: Name | None = None
    """The points there, of which this track is the reverse branch. Without it, ends are joined."""
    facing: Direction | None = None
    """The direction on that track in which the points are facing, if km do not run alike."""


class TrackEntry(Entry):
    start: Position = Field(alias="from")
    """Its lower end."""
    end: Position = Field(alias="to")
    """Its higher end."""
    direction: Direction = Direction.RISING
    """The way that its markers face and its balise groups point, unless they say otherwise."""
    from_end: EndEntry | None = None
    """What its lower end joins."""
    to_end: EndEntry | None = None
    """What its higher end joins."""
    rbc: Annotated[dict[Position, Name], _table_of(Name)]
    """Table of the RBC in charge."""
    sections: Annotated[dict[Position, Name], _table_of(Name)]
    """Table of train detection sections."""
    speed: Annotated[dict[Position, LineSpeed], _table_of(LineSpeed)]
    """Table of line speeds in km/h."""
    gradient: Annotated[dict[Position, Gradient], _table_of(Gradient)] = Field(
        default_factory=lambda: {TRACK_START: 0}
    )
    """Table of gradients in per mille, uphill as km rise. Without it, level."""
    level: Annotated[dict[Position, LevelName], _table_of(LevelName)] = Field(
        default_factory=_level_2
    )
    """Table of ETCS levels, 0 or 2. Without it, 2."""
    markers: dict[Name, Annotated[MarkerEntry, _or_just_its_position(MarkerEntry)]] = Field(
        default_factory=dict
    )
    """Marker boards by name: the places where an authority can end."""
    balise_groups: dict[str, Annotated[GroupEntry, _or_just_its_position(GroupEntry)]] = Field(
        default_factory=dict
    )
    """Balise groups by NID_BG, or by NID_C/NID_BG."""
    conditions: dict[Name, ConditionEntry] = Field(default_factory=dict)
    """Track conditions by name."""
    hot_box_detectors: dict[Name, DetectorEntry] = Field(default_factory=dict)
    """Hot-box detectors by name."""


class RouteEntry(Entry):
    entry: Name = Field(alias="from")
    """Its entry marker."""
    exit: Name = Field(alias="to")
    """Its exit marker, which must be a next one."""
    points: dict[Name, Lie] = Field(default_factory=dict)
    """`normal` or `reverse` by name, where several ways lead there or the overlap has a choice."""
    overlap: Metres = 0
    """Metres beyond the exit marker that are locked with it."""


class LineFile(Entry):
    name: Text
    """For people."""
    nid_c: NidC
    """The country or region of its balise groups."""
    tracks: Annotated[dict[Name, TrackEntry], Field(min_length=1)]
    """The tracks, by name."""
    routes: dict[Name, RouteEntry] | None = None
    """The routes, by name. Without it, one from each marker to each next one."""
