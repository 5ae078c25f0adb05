"""The lab file and the key file, as users write them."""

import re
from datetime import datetime
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator

from euroradio import Key
from rbc.config.values import Name, NidC, NidEngine, OneOrMore, PlaceEntry, Port
from rbc.settings import Options, Speed
from rbc.track import Direction

_VERSION_NAMES = {"1.0": 16, "1.1": 17, "2.0": 32, "2.1": 33}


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


KeyText = Annotated[Key, PlainValidator(_key, json_schema_input_type=str)]
Version = Annotated[int, Field(ge=1, le=2)]
RunningNumber = Annotated[str, _digits(8)]
TrainLength = Annotated[int, Field(ge=1, le=4095)]


class KeyFileEntry(Options):
    key: KeyText
    engine: NidEngine | None = None
    rbcs: Annotated[tuple[Name, ...], OneOrMore] = ()
    valid_from: datetime | None = None
    valid_until: datetime | None = None


class KeyFile(Options):
    default: KeyText | None = None
    keys: tuple[KeyFileEntry, ...] = ()


class RbcEntry(Options):
    nid_c: NidC
    nid_rbc: Annotated[int, Field(ge=0, le=16382)]
    m_version: Annotated[int, BeforeValidator(_m_version)] = 33
    host: Name = "127.0.0.1"
    bind: Name = "127.0.0.1"
    ports: Annotated[tuple[Port, ...], OneOrMore, Field(min_length=1)] = (7911,)
    link_ports: Annotated[tuple[Port, ...], OneOrMore, Field(max_length=2)] = ()
    phone: Annotated[str, _digits(16)] | None = None
    max_trains: Annotated[int, Field(ge=1)] = 200
    tsr_ids: Annotated[range, PlainValidator(_tsr_ids, json_schema_input_type=str)] | None = None
    allow_no_mac: bool = False
    profile: str | None = None
    external: bool = False


class LinkEntry(Options):
    caller: Name
    called: Name
    version: Version | None = None
    connections: Annotated[int, Field(ge=1, le=2)] = 1
    service_class: Literal["D", "A"] | None = None
    defence: Literal["time_stamps", "execution_cycles"] | None = None


class InterlockingEntry(Options):
    adapter: Literal["simulated"] = "simulated"
    automatic_routes: bool = True
    train_describer: bool = True
    approach_locking: Annotated[float, Field(ge=0)] = 60


class TrainEntry(Options):
    engine: NidEngine
    start: PlaceEntry
    facing: Direction | None = None
    destination: Name | None = Field(default=None, alias="to")
    via: Annotated[tuple[Name, ...], OneOrMore] = ()
    departs: Annotated[float, Field(ge=0)] = 0
    repeat: bool = False
    position: Literal["valid", "invalid", "unknown"] = "valid"
    lrbg: str | None = None
    begins: Literal["mission", "non_leading", "level_0"] = "mission"
    running_number: RunningNumber | None = None
    length: TrainLength = 200
    max_speed: Annotated[Speed, Field(gt=0)] = 160
    acceleration: Annotated[float, Field(gt=0, le=3)] = 0.7
    deceleration: Annotated[float, Field(ge=0.2, le=3)] = 0.9
    radios: Annotated[int, Field(ge=1, le=2)] = 2
    baseline: Annotated[int, Field(ge=2, le=3)] = 3
    odometer_error: Annotated[float, Field(ge=-0.5, le=0.5)] = 0.01
    clock: Annotated[int, Field(ge=0, lt=2**32 - 1)] = 0


class LabFile(Options):
    name: str
    line: str
    keys: str
    profile: str = "default"
    interlocking: InterlockingEntry = InterlockingEntry()
    rbcs: Annotated[dict[Name, RbcEntry], Field(min_length=1)]
    links: tuple[LinkEntry, ...] = ()
    trains: dict[Name, TrainEntry] = Field(default_factory=dict)
