"""The lab file and the key file, as users write them."""

import re
from datetime import datetime
from typing import Annotated, Any, Literal

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    PlainValidator,
    TypeAdapter,
    WithJsonSchema,
    model_validator,
)

from euroradio import Key, Limits
from rbc.config.interlocking_entry import InterlockingEntry
from rbc.config.values import (
    AnyScalar,
    Entry,
    Host,
    Name,
    NidC,
    NidEngine,
    PlaceEntry,
    Port,
    Text,
    one_or_more,
)
from rbc.settings import Speed
from rbc.track import AxleLoad, Direction, TrainCategory

_VERSION_NAMES = {"1.0": 16, "1.1": 17, "2.0": 32, "2.1": 33}
_LIMITS = Limits()
_WrittenVersion = Annotated[
    object,
    WithJsonSchema({"enum": [*_VERSION_NAMES.values(), 1.0, 1.1, 2.0, 2.1, *_VERSION_NAMES]}),
]


def _m_version(value: object) -> int:
    by_text = _VERSION_NAMES | {str(number): number for number in _VERSION_NAMES.values()}
    if str(value) not in by_text:
        raise ValueError(f"{value!r} is not one of {', '.join(by_text)}")
    return by_text[str(value)]


def _tsr_ids(value: object) -> range:
    found = re.fullmatch(r"(\d{1,3})\s*(?:-|\u2013|to|\.\.)\s*(\d{1,3})", str(value))
    if not found or not 127 <= int(found[1]) < int(found[2]) <= 254:
        raise ValueError(f"{value!r} is not a range within 127-254, such as 127-190")
    return range(int(found[1]), int(found[2]) + 1)


def _digits(most: int) -> AfterValidator:
    def check(text: str) -> str:
        digits = re.sub(r"[\s-]", "", text)
        if not re.fullmatch(f"[0-9]{{1,{most}}}", digits):
            raise ValueError(f"{text!r} is not a number of at most {most} digits")
        return digits

    return AfterValidator(check)


def _key(value: object) -> Key:
    return Key.parse(str(value))


def _moment(value: object) -> datetime:
    try:
        return datetime.fromisoformat(str(value))
    except ValueError:
        raise ValueError(f"{value!r} is not a date such as 2026-01-31, or with 14:00") from None


def _protocol_version(value: object) -> int:
    found = re.fullmatch(r"(\d{1,2})\.(\d{1,2})", str(value))
    if not found:
        raise ValueError(f"{value!r} is not a version such as 1.2 or 01.02")
    return int(found[1]) << 8 | int(found[2])


def _cant(category: TrainCategory) -> TrainCategory:
    if not category.startswith("cant_"):
        raise ValueError(f"{category} is a `kind`, not a cant deficiency")
    return category


def _reachable(host: str) -> str:
    if host in ("0.0.0.0", "::"):
        raise ValueError(f"nobody can call {host}: give it as `bind`, and the real address here")
    return host


KeyText = Annotated[Key, PlainValidator(_key, json_schema_input_type=str | float)]
Moment = Annotated[datetime, PlainValidator(_moment, json_schema_input_type=str | int)]
MVersion = Annotated[int, BeforeValidator(_m_version, json_schema_input_type=_WrittenVersion)]
ProtocolVersion = Annotated[
    int, PlainValidator(_protocol_version, json_schema_input_type=str | float)
]
TsrIds = Annotated[range, PlainValidator(_tsr_ids, json_schema_input_type=str)]
Version = Annotated[int, Field(ge=1, le=2)]
RunningNumber = Annotated[str, _digits(8), AnyScalar]
TrainLength = Annotated[int, Field(ge=1, le=4095)]
Count = Annotated[int, Field(ge=1, le=10**6)]
Rate = Annotated[float, Field(ge=1, le=1e6)]
Names = Annotated[tuple[Name, ...], one_or_more(Name)]
ApplicationEntries = dict[Name, dict[str, Any] | bool]


class KeyFileEntry(Entry):
    key: KeyText
    """The KMAC: 48 hex digits, which spaces or colons may separate."""
    engine: NidEngine | None = None
    """The train that holds it. Without it, the key is for the link between two `rbcs`."""
    rbcs: Names = ()
    """The RBCs that hold it. For an engine, all of them unless given."""
    valid_from: Moment | None = None
    """An ISO 8601 date or time, in UTC unless it has a zone."""
    valid_until: Moment | None = None
    """When it stops being valid."""


class KeyFile(Entry):
    default: KeyText | None = None
    """The KMAC for every train and link that has none of its own."""
    keys: tuple[KeyFileEntry, ...] = ()
    """Keys for single trains and links."""


class RbcEntry(Entry):
    nid_c: NidC
    """Its country or region."""
    nid_rbc: Annotated[int, Field(ge=0, le=16382)]
    """Its number there."""
    m_version: MVersion = 33
    """System version: 16, 17, 32 or 33, also written as 1.0, 1.1, 2.0 or 2.1."""
    host: Annotated[Host, AfterValidator(_reachable)] = "127.0.0.1"
    """Where trains and neighbours reach it."""
    bind: Host = "127.0.0.1"
    """Where it listens. 0.0.0.0 lets other machines in."""
    ports: Annotated[tuple[Port, ...], Field(min_length=1), one_or_more(Port)] = (7911,)
    """TCP ports for trains. The first goes into its phone number, and 0 picks a free one."""
    link_ports: Annotated[tuple[Port, ...], Field(max_length=2), one_or_more(Port)] = ()
    """One or two TCP ports for the neighbours that call it."""
    phone: Annotated[str, _digits(16), AnyScalar] | None = None
    """NID_RADIO in packets 42 and 131. Without it, IPv4 address * 65536 + port."""
    max_trains: Annotated[int, Field(ge=1)] = 200
    """How many trains it holds at once."""
    tsr_ids: TsrIds | None = None
    """Its NID_TSR values, such as 127-190. Without it, neighbours share 127-254 evenly."""
    allow_no_mac: bool = False
    """Also accept, unchecked, trains that send zeros for a MAC."""
    profile: str | None = None
    """A profile in place of the lab's."""
    line: str | None = None
    """A line file in place of the lab's, as this RBC's own data."""
    interlocking: InterlockingEntry | None = None
    """Entries that are laid over the lab's `interlocking`."""
    applications: ApplicationEntries = Field(default_factory=dict)
    """Entries that are laid over the lab's `applications`. `false` takes one away."""
    external: bool = False
    """Someone else runs it, so `rbc lab` only links to it."""


class LinkEntry(Entry):
    caller: Name
    """The RBC that opens the connection."""
    called: Name
    """The RBC that listens on its `link_ports`."""
    version: Version | None = None
    """X of the Subset-039 language. Without it, that of the older RBC."""
    connections: Annotated[int, Field(ge=1, le=2)] = 1
    """How many TCP connections carry the link."""
    service_class: Literal["D", "A"] | None = None
    """In place of `link.service_class` in the caller's profile."""
    defence: Literal["time_stamps", "execution_cycles"] | None = None
    """In place of `link.defence` in the caller's profile."""


class ReaderEntry(Entry):
    starts: Literal["SC", "SB", "FN"] = "SC"
    """Its mode at first: just powered up, with its versions checked, or also on the map."""
    protocol_version: ProtocolVersion | None = None
    """M_IFPROTOVER. Without it, the trackside's 1.2."""
    map_version: Annotated[int, Field(ge=0, le=65535)] = 1
    """M_DBVERSION."""
    satellites: bool = True
    """Whether it receives any at first."""
    margin: Annotated[float, Field(ge=0, le=1000)] = 30
    """Metres before facing points of unknown lie at which it loses its place on the map."""


def _switched(value: object) -> object:
    """`true` is a reader with nothing special about it."""
    if isinstance(value, str | bool):
        return {} if TypeAdapter(bool).validate_python(value) else None
    return value


_SWITCH = BeforeValidator(_switched, json_schema_input_type=ReaderEntry | bool | None)


class TrainEntry(Entry):
    engine: NidEngine
    """NID_ENGINE."""
    start: PlaceEntry
    """Where its front stands: a track and a position, such as `up 0+350`."""
    facing: Direction | None = None
    """Without it, the direction of that track."""
    destination: Name | None = Field(default=None, alias="to")
    """The marker at which it ends its mission. Without it, where no route leads on."""
    via: Names = ()
    """Markers to pass on the way. Otherwise it takes the fastest routes."""
    departs: Annotated[float, Field(ge=0)] = 0
    """Seconds after the lab starts."""
    repeat: bool = False
    """Whether it starts again after it has arrived."""
    position: Literal["valid", "invalid", "unknown"] = "valid"
    """The status of its stored position."""
    lrbg: Text | None = None
    """The balise group of its stored position. Without it, the last one behind its front."""
    begins: Literal["mission", "non_leading", "level_0", "national", "level_1"] = "mission"
    """What its driver chooses first. Under `national` and `level_1` a balise makes it call."""
    pause: Annotated[float, Field(ge=0, le=10)] = 0
    """Seconds between the steps of its start. With any, its running number follows message 8."""
    data_entry: Annotated[float, Field(ge=0, le=600)] = 0
    """Seconds before it sends its train data, in which it reports its position."""
    redial: Annotated[float, Field(ge=1, le=60)] = 2
    """Seconds between its attempts to set up a connection that has failed."""
    running_number: RunningNumber | None = None
    """NID_OPERATIONAL. Without it, the engine number."""
    length: TrainLength = 200
    """Metres."""
    max_speed: Annotated[Speed, Field(gt=0)] = 160
    """km/h."""
    kind: Literal["passenger", "freight_p", "freight_g"] = "passenger"
    """Its category in NC_TRAIN."""
    cant_deficiency: Annotated[TrainCategory, AfterValidator(_cant)] = TrainCategory.CANT_150
    """Its category in NC_CDTRAIN, from `cant_80` to `cant_300`."""
    axle_load: AxleLoad = AxleLoad.HS17
    """M_AXLELOADCAT."""
    national_system: bool = True
    """Whether it has the line's national system. Without it, it stops short of level NTC."""
    acceleration: Annotated[float, Field(gt=0, le=3)] = 0.7
    """m/s²."""
    deceleration: Annotated[float, Field(ge=0.2, le=3)] = 0.9
    """m/s², of the service brake."""
    radios: Annotated[int, Field(ge=1, le=2)] = 2
    """How many sessions it can hold at once."""
    baseline: Annotated[int, Field(ge=2, le=3)] = 3
    """2 speaks system version 1 only, and 3 speaks versions 1 and 2."""
    odometer_error: Annotated[float, Field(ge=-0.5, le=0.5)] = 0.01
    """The fraction by which it overreads distances."""
    clock: Annotated[int, Field(ge=0, lt=2**32 - 1)] = 0
    """T_TRAIN when the lab starts."""
    reader: Annotated[ReaderEntry | None, _SWITCH] = None
    """Its [virtual balise reader](virtual-balises.md): `true`, or the entries of one."""

    @model_validator(mode="before")
    @classmethod
    def _keeps_a_plain_reader(cls, data: object) -> object:
        """`reader: {}` would count as left out."""
        if isinstance(data, dict) and data.get("reader") == {}:
            return {**data, "reader": True}
        return data


class DataEntry(Entry):
    folder: Annotated[str, Field(pattern=r"^[^\x00]+$")] | None = None
    """A path from this file. Without it, this file's name with `.data` for its suffix."""
    record_megabytes: Annotated[float, Field(ge=0, le=1e9)] = 500
    """The most that the record of each RBC takes up. 0 turns recording off."""


class LimitsEntry(Entry):
    connections: Count | None = None
    """Safe connections of trains. Without it, twice `max_trains` and at least 128."""
    connections_per_engine: Count = _LIMITS.connections_per_engine
    """Those of one authenticated NID_ENGINE."""
    handshakes: Count | None = None
    """Calls of trains that have yet to authenticate. Without it, as many as `connections`."""
    link_handshakes: Annotated[Count, Field(ge=2)] = _LIMITS.link_handshakes
    """Calls on the link ports that have yet to name a neighbour, and those that name each one."""
    handshake_timeout: Annotated[float, Field(ge=1, le=40)] = 40
    """Seconds that a caller has to authenticate."""
    frame_octets: Annotated[int, Field(ge=1100, le=65537)] = _LIMITS.frame_octets
    """The longest ALE packet. The longest message needs under 1100."""
    message_rate: Rate = _LIMITS.message_rate
    """Packets a second from one train. Ten seconds' worth may come at once."""
    link_message_rate: Rate = _LIMITS.link_message_rate
    """The same for each TCP connection of a neighbour."""
    send_queue_kib: Annotated[int, Field(ge=16, le=2**20)] = 2048
    """What a train or a neighbour may leave unread, beyond the system's own buffers."""
    log_lines: Count = 20
    """Lines in 10 s of one event about one peer, in the log, the record and the alarms."""

    def for_rbc(self, rbc: RbcEntry) -> Limits:
        connections = self.connections or max(2 * rbc.max_trains, 128)
        derived = {"connections": connections, "handshakes": self.handshakes or connections}
        return Limits(**self.model_dump(exclude={"send_queue_kib", "log_lines"}) | derived)


class LabFile(Entry):
    name: Text
    """For people."""
    line: str
    """The line file: a path from this file, or the name of a shipped one."""
    keys: str
    """The key file, likewise."""
    profile: str = "default"
    """The profile of every RBC that names none, likewise."""
    interlocking: InterlockingEntry = InterlockingEntry()
    """The interlocking behind the RBCs."""
    applications: ApplicationEntries = Field(default_factory=dict)
    """The [applications](applications.md) of packet 44 in every RBC, each with its options."""
    rbcs: Annotated[dict[Name, RbcEntry], Field(min_length=1)]
    """The RBCs, by the names that the line file gives their areas."""
    links: tuple[LinkEntry, ...] = ()
    """One for each pair of RBCs that share a border."""
    trains: dict[Name, TrainEntry] = Field(default_factory=dict)
    """Simulated trains, by name."""
    data: DataEntry = DataEntry()
    """Where the RBCs keep their [state](state.md) and their [records](records.md)."""
    limits: LimitsEntry = LimitsEntry()
    """What a peer may cost each RBC: see [Limits](limits.md)."""
