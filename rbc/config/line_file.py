"""The line file, as users write it."""

import re
from collections import Counter
from collections.abc import Mapping
from typing import Annotated, Literal

from pydantic import (
    BeforeValidator,
    Field,
    PlainValidator,
    ValidatorFunctionWrapHandler,
    WithJsonSchema,
    WrapValidator,
)

from ixl_adapter import Lie
from rbc.config.values import (
    Entry,
    Name,
    NidC,
    PlaceEntry,
    Position,
    Text,
    one_or_more,
    parse_position,
)
from rbc.settings import Metres, Speed, TimerSeconds
from rbc.track import AxleLoad, ConditionKind, Direction, EntryStep, Traction, TrainCategory

TRACK_START = -1e8
"""Where a value that is given for a whole track begins."""


def _steps(value: object, handler: ValidatorFunctionWrapHandler) -> object:
    """A table of `position: value`, or one value for the whole track."""
    steps = handler(value if isinstance(value, dict) else {TRACK_START: value})
    if isinstance(value, dict) and len(steps) < len(value):
        positions = Counter(map(parse_position, value))
        twice = next(key for key in value if positions[parse_position(key)] > 1)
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


def _traction(value: object) -> Traction:
    voltages = ("25kv", "15kv", "3kv", "1.5kv", "750v")  # by M_VOLTAGE, from 1
    text = str(value).lower().replace(" ", "")
    if text == "none":
        return Traction(0, None)
    found = re.fullmatch(r"(.+)/(\d{1,4})", text)
    if not found or found[1] not in voltages or int(found[2]) > 1023:
        raise ValueError(
            f"{value!r} is not a traction system: write none, or 25 kV, 15 kV, 3 kV, 1.5 kV or "
            "750 V with its NID_CTRACTION, as in 3 kV/10"
        )
    return Traction(voltages.index(found[1]) + 1, int(found[2]))


TractionName = Annotated[Traction, PlainValidator(_traction, json_schema_input_type=str)]
ReleaseSpeedName = Speed | Literal["onboard", "national"]
LineSpeed = Annotated[Speed, Field(gt=0)]
Gradient = Annotated[int, Field(ge=-254, le=254)]
LevelName = Annotated[
    Literal["0", "NTC", "1", "2"], WithJsonSchema({"enum": [0, 1, 2, "0", "NTC", "1", "2"]})
]


def _level_2() -> dict[float, LevelName]:
    return {TRACK_START: "2"}


class MarkerEntry(Entry):
    at: Position
    """Where it stands."""
    facing: Direction | None = None
    """The direction of the trains that it governs. Without it, that of the track."""
    danger_point: Metres = 0
    """Metres beyond it."""
    release_speed: ReleaseSpeedName = "onboard"
    """km/h, or computed on board, or the national value."""
    window: Metres = 100
    """Metres before it within which a train may be let into or out of On Sight."""
    starting: bool = False
    """Whether it is a station's starting marker."""
    escape_point: bool = False
    """Whether it stands at a tunnel's escape point."""


class GroupEntry(Entry):
    at: Position
    """Where it lies."""
    nominal: Direction | None = None
    """Its nominal direction. Without it, that of the track."""
    accuracy: Annotated[int, Field(ge=0, le=63)] = 5
    """Q_LOCACC, in metres."""
    balises: Annotated[int, Field(ge=1, le=8)] = 2
    """How many balises it has. A single one tells a train no direction."""
    virtual: bool = False
    """Whether it is [virtual](virtual-balises.md), so that only a train with a reader finds it."""
    orders_transition: bool = False
    """Whether its telegram has packet 131 for the next border."""
    orders_level: bool = False
    """Whether it has packet 41: for the level border that it lies on, or else for the next."""
    orders_session: bool = False
    """Whether it has packet 42, to call the RBC."""
    stops_staff_responsible: bool = False
    """Whether it has packet 137."""
    stops_shunting: bool = False
    """Whether it has packet 132, which trips a train in Shunting."""
    staff_responsible_speed: LineSpeed | None = None
    """V_NVSTFF in its packet 3, in km/h."""
    staff_responsible_text: Annotated[str, Field(min_length=1, max_length=255)] | None = None
    """Its packet 72, which a train in Staff Responsible shows until the driver confirms it."""
    entry: Annotated[frozenset[EntryStep], one_or_more(EntryStep)] = frozenset()
    """The steps of an entry into level 2 that wait for it: `consent`, `announce`, `reset`."""


class StretchEntry(Entry):
    start: Position = Field(alias="from")
    """One end."""
    end: Position = Field(alias="to")
    """The other end."""


class ConditionEntry(StretchEntry):
    kind: ConditionKind
    """The track condition of packet 68."""
    active: bool = True
    """Whether it applies from the start."""


class LevelCrossingEntry(StretchEntry):
    nid_lx: Annotated[int, Field(ge=0, le=255)]
    """Its number in packet 88. Those from 127 on are meant for RBCs."""
    speed: LineSpeed = 5
    """km/h, while it is not protected."""
    stopping_area: Metres | None = None
    """Metres before it within which a train must then stop. Without it, none need."""
    treadle: Name | None = None
    """The section in which a train closes it. Without it, its route does."""


class AxleLoadEntry(StretchEntry):
    speeds: Annotated[dict[AxleLoad, LineSpeed], Field(min_length=1, max_length=3)]
    """km/h by axle load category, such as `{C4: 90, D4: 60}`. Each binds heavier trains too."""


class LengthLimitEntry(StretchEntry):
    length: Annotated[int, Field(ge=1, le=4095)]
    """The longest train that may use it, in metres."""


class ParallelEntry(StretchEntry):
    track: Name
    """The track that runs beside this one there, at the same kilometres."""


class ShuntingAreaEntry(StretchEntry):
    active: bool = False
    """Whether it is active from the start."""


class ReversingAreaEntry(StretchEntry):
    distance: Metres
    """How far a train may run back, counted from the area's far end."""
    speed: LineSpeed = 30
    """km/h."""
    facing: Direction | None = None
    """The direction of the trains that it is for. Without it, that of the track."""


class TextEntry(StretchEntry):
    text: Name
    """Its name under `texts.places` in the profile."""
    facing: Direction | None = None
    """The direction of the trains that it is for. Without it, that of the track."""


class DetectorEntry(Entry):
    at: Position
    """Where it lies."""
    inspection: Annotated[tuple[Name, ...], Field(min_length=1), one_or_more(Name)]
    """The marker from which its alarms take effect. In a station, one for each track."""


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
    category_speeds: dict[
        TrainCategory, Annotated[dict[Position, LineSpeed], _table_of(LineSpeed)]
    ] = Field(default_factory=dict)
    """A table of speeds for each train category that does not keep to `speed`."""
    gradient: Annotated[dict[Position, Gradient], _table_of(Gradient)] = Field(
        default_factory=lambda: {TRACK_START: 0}
    )
    """Table of gradients in per mille, uphill as km rise. Without it, level."""
    level: Annotated[dict[Position, LevelName], _table_of(LevelName)] = Field(
        default_factory=_level_2
    )
    """Table of ETCS levels: 0, NTC, 1 or 2. Without it, 2."""
    traction: Annotated[dict[Position, TractionName], _table_of(TractionName)] | None = None
    """Table of traction systems, such as `3 kV/10` with its NID_CTRACTION, or `none`."""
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
    blocks: dict[Name, StretchEntry] = Field(default_factory=dict)
    """Stretches that are worked one way at a time, by name. Each has `from` and `to`."""
    level_crossings: dict[Name, LevelCrossingEntry] = Field(default_factory=dict)
    """Level crossings by name."""
    axle_load_limits: dict[Name, AxleLoadEntry] = Field(default_factory=dict)
    """Speed limits for heavy trains, by name."""
    length_limits: dict[Name, LengthLimitEntry] = Field(default_factory=dict)
    """Stretches that long trains may not use, by name."""
    parallels: dict[Name, ParallelEntry] = Field(default_factory=dict)
    """Stretches where another track runs alongside, by name. One of the two tracks states each."""
    shunting_areas: dict[Name, ShuntingAreaEntry] = Field(default_factory=dict)
    """Shunting areas by name."""
    reversing_areas: dict[Name, ReversingAreaEntry] = Field(default_factory=dict)
    """Reversing areas by name."""
    texts: dict[Name, TextEntry] = Field(default_factory=dict)
    """Stretches over which drivers are shown a text, by name."""

    @property
    def stretches(self) -> dict[str, Mapping[str, StretchEntry]]:
        """Every table of things that have a `from` and a `to`."""
        return {
            "conditions": self.conditions,
            "blocks": self.blocks,
            "level_crossings": self.level_crossings,
            "axle_load_limits": self.axle_load_limits,
            "length_limits": self.length_limits,
            "parallels": self.parallels,
            "shunting_areas": self.shunting_areas,
            "reversing_areas": self.reversing_areas,
            "texts": self.texts,
        }


class OverlapTimerEntry(Entry):
    start: Metres
    """D_STARTOL: metres before the exit marker."""
    seconds: TimerSeconds
    """T_OL."""


class RouteEntry(Entry):
    entry: Name = Field(alias="from")
    """Its entry marker."""
    exit: Name = Field(alias="to")
    """Its exit marker, which must be a next one."""
    points: dict[Name, Lie] = Field(default_factory=dict)
    """`normal` or `reverse` by name, where several ways lead there or the overlap has a choice."""
    overlap: Metres = 0
    """Metres beyond the exit marker that are locked with it."""
    overlap_timer: OverlapTimerEntry | None = None
    """Its `start`, in metres before the exit marker, and its `seconds`. Without it, endless."""
    overlap_release_speed: ReleaseSpeedName | None = None
    """V_RELEASEOL. Without it, the exit marker's release speed."""
    text: Name | None = None
    """A name under `texts.places` in the profile, shown in the window of the entry marker."""


class LineFile(Entry):
    name: Text
    """For people."""
    nid_c: NidC
    """The country or region of its balise groups."""
    nid_ntc: Annotated[int, Field(ge=0, le=255)] = 0
    """The national system where the level is NTC."""
    tracks: Annotated[dict[Name, TrackEntry], Field(min_length=1)]
    """The tracks, by name."""
    routes: dict[Name, RouteEntry] | None = None
    """The routes, by name. Without it, one from each marker to each next one."""
