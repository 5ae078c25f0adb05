"""Location-based packets as plain distances. It shares no code with the RBC that writes them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from euroradio.language import Level, Packet, Record, from_bcd
from rbc.lab.evc.outgoing import CANT_DEFICIENCIES, HALF_TONNES, KINDS, TrainData

UNITS = {0: 0.1, 1: 1.0, 2: 10.0}
BOTH = 2
NOW = ENDLESS = 32767
NO_TIME_LIMIT = 1023

Profile = list[tuple[float, int | None]]
"""Values, each from a place on. None ends the profile."""


class SectionTimer(NamedTuple):
    section_start: float
    stops_at: float
    seconds: int


class OverlapTimer(NamedTuple):
    starts_at: float
    seconds: int
    supervised: float  # once it has run out
    release_code: int | None


class Ending(NamedTuple):
    end: float
    supervised: float
    target_speed: int = 0
    release_code: int | None = None
    section_timers: tuple[SectionTimer, ...] = ()
    overlap_timer: OverlapTimer | None = None


class Area(NamedTuple):
    start: float
    end: float
    value: int


class OnSight(NamedTuple):
    start: float
    end: float
    speed_code: int
    acknowledgement: float


class Road(NamedTuple):
    """A level crossing that is not protected."""

    start: float
    end: float
    speed: int
    stop_from: float | None


class Reversing(NamedTuple):
    start: float
    end: float
    limit: float
    speed: int


class Link(NamedTuple):
    at: float
    group: int
    nominal: bool
    reaction: int
    accuracy: int


class Contact(NamedTuple):
    rbc: int
    phone: str = ""


class Transition(NamedTuple):
    at: float
    contact: Contact


@dataclass(slots=True)
class TrackData:
    ending: Ending | None = None
    speeds: Profile = field(default_factory=list)
    gradients: Profile = field(default_factory=list)
    links: list[Link] | None = None
    restrictions: dict[int, Area] = field(default_factory=dict)
    revoked: list[int] = field(default_factory=list)
    on_sight: list[OnSight] = field(default_factory=list)
    axle_loads: list[Area] = field(default_factory=list)  # those that bind this train
    roads: dict[int, Road | None] = field(default_factory=dict)  # None: protected
    reversing: Reversing | None = None
    level_change: tuple[float, Level] | None = None
    transition: Transition | None = None


def is_for(record: Record, nominal: bool | None) -> bool:
    return record["Q_DIR"] in (BOTH, nominal)


def valid_for(packets: Iterable[Packet], nominal: bool | None) -> list[Packet]:
    """Those for the way that the train faces. The others are ignored silently."""
    return [packet for packet in packets if is_for(packet, nominal)]


def contact_in(packet: Packet) -> Contact:
    return Contact(packet["NID_C"] << 14 | packet["NID_RBC"], from_bcd(packet["NID_RADIO"], 16))


def read(packets: Sequence[Packet], origin: float, nid_c: int, train: TrainData) -> TrackData:
    data = TrackData(reversing=_reversing(packets, origin))
    for packet in packets:
        unit = UNITS.get(packet.get("Q_SCALE") or 0, 1.0)
        places = partial(_places, packet, origin)
        match packet.nid:
            case 5:
                data.links, country = [], nid_c
                for at, row in places("links", "D_LINK"):
                    country = row["NID_C"] if row["Q_NEWCOUNTRY"] else country
                    group, nominal = country << 14 | row["NID_BG"], bool(row["Q_LINKORIENTATION"])
                    data.links.append(
                        Link(at, group, nominal, row["Q_LINKREACTION"], row["Q_LOCACC"])
                    )
            case 15:
                data.ending = _ending(packet, origin, unit)
            case 21:
                data.gradients = [
                    (at, _gradient(row)) for at, row in places("gradients", "D_GRADIENT")
                ]
            case 27:
                data.speeds = [(at, _speed(row, train)) for at, row in places("speeds", "D_STATIC")]
            case 41:
                at = origin + packet["D_LEVELTR"] * unit if packet["D_LEVELTR"] != NOW else origin
                data.level_change = at, Level(packet.rows("levels")[0]["M_LEVELTR"])
            case 51 if not packet["Q_TRACKINIT"]:
                data.axle_loads = [
                    Area(at, at + row["L_AXLELOAD"] * unit, speed)
                    for at, row in places("restrictions", "D_AXLELOAD")
                    if (speed := _axle_load_speed(row, train)) is not None
                ]
            case 65:
                start = origin + packet["D_TSR"] * unit
                area = Area(start, start + packet["L_TSR"] * unit, packet["V_TSR"] * 5)
                data.restrictions[packet["NID_TSR"]] = area
            case 66:
                data.revoked.append(packet["NID_TSR"])
            case 80:
                data.on_sight = [
                    OnSight(
                        at, at + row["L_MAMODE"] * unit, row["V_MAMODE"], row["L_ACKMAMODE"] * unit
                    )
                    for at, row in places("modes", "D_MAMODE")
                    if row["M_MAMODE"] == 0
                ]
            case 88:
                data.roads[packet["NID_LX"]] = _road(packet, origin, unit)
            case 131:
                data.transition = Transition(origin + packet["D_RBCTR"] * unit, contact_in(packet))
    return data


def overlaid(stored: Profile, new: Profile) -> Profile:
    """A new profile replaces the stored one from its own start onwards."""
    return [step for step in stored if step[0] < new[0][0]] + new if new else stored


def values_in(profile: Profile, start: float, end: float) -> list[int | None]:
    """Every value that holds somewhere between two places. None marks track that is not covered."""
    at_start = [value for at, value in profile if at <= start][-1:] or [None]
    return at_start + [value for at, value in profile if start < at < end]


def _places(
    packet: Packet, origin: float, rows: str, distance: str
) -> Iterator[tuple[float, Record]]:
    total = 0
    for row in packet.rows(rows):
        total += row[distance]
        yield origin + total * UNITS[packet["Q_SCALE"]], row


def _ending(packet: Packet, origin: float, unit: float) -> Ending:
    end, timers = origin, []
    for section in (*packet.rows("sections"), packet):
        if section.get("T_SECTIONTIMER") not in (None, NO_TIME_LIMIT):
            stops_at = end + section["D_SECTIONTIMERSTOPLOC"] * unit
            timers.append(SectionTimer(end, stops_at, section["T_SECTIONTIMER"]))
        end += section["L_ENDSECTION" if section is packet else "L_SECTION"] * unit
    danger_point = end + (packet.get("D_DP") or 0) * unit
    ending = Ending(
        end, danger_point, packet["V_EMA"] * 5, packet.get("V_RELEASEDP"), tuple(timers)
    )
    if "D_OL" not in packet:
        return ending
    starts_at = end - packet["D_STARTOL"] * unit
    timer = OverlapTimer(starts_at, packet["T_OL"], danger_point, ending.release_code)
    return ending._replace(
        supervised=end + packet["D_OL"] * unit,
        release_code=packet["V_RELEASEOL"],
        overlap_timer=None if timer.seconds == NO_TIME_LIMIT else timer,
    )


def _speed(row: Record, train: TrainData) -> int | None:
    """Subset-026 3.11.3.2."""
    if row["V_STATIC"] == 127:
        return None
    by_cant = {-1: row["V_STATIC"]}
    replacing: list[int] = []
    further: list[int] = []
    for category in row.rows("categories"):
        qualifier, code = category.get("Q_DIFF"), category.get("NC_CDDIFF")
        code = category["NC_DIFF"] if code is None else code
        if qualifier is None:
            qualifier = int(code in KINDS)
            code = (KINDS if qualifier else CANT_DEFICIENCIES).index(code)
        if qualifier == 0 and code <= train.cant_deficiency:
            by_cant[code] = category["V_DIFF"]
        elif qualifier and code == train.kind:
            (replacing if qualifier == 1 else further).append(category["V_DIFF"])
    return min([*(replacing or [by_cant[max(by_cant)]]), *further]) * 5


def _axle_load_speed(restriction: Record, train: TrainData) -> int | None:
    def binds(row: Record) -> bool:
        if "M_AXLELOAD" in row:
            return row["M_AXLELOAD"] <= HALF_TONNES[train.axle_load]
        return row["M_AXLELOADCAT"] <= train.axle_load

    rows = filter(binds, restriction.rows("axle_loads"))
    return min((row["V_AXLELOAD"] * 5 for row in rows), default=None)


def _road(packet: Packet, origin: float, unit: float) -> Road | None:
    if not packet["Q_LXSTATUS"]:
        return None
    start = origin + packet["D_LX"] * unit
    stop_from = start - packet["L_STOPLX"] * unit if packet["Q_STOPLX"] else None
    return Road(start, start + packet["L_LX"] * unit, packet["V_LX"] * 5, stop_from)


def _reversing(packets: Sequence[Packet], origin: float) -> Reversing | None:
    by_nid = {packet.nid: packet for packet in packets}
    area, limits = by_nid.get(138), by_nid.get(139)
    if area is None or limits is None:
        return None
    start = origin + area["D_STARTREVERSE"] * UNITS[area["Q_SCALE"]]
    end = start + area["L_REVERSEAREA"] * UNITS[area["Q_SCALE"]]
    limit = end - limits["D_REVERSE"] * UNITS[limits["Q_SCALE"]]
    return Reversing(start, end, limit, limits["V_REVERSE"] * 5)


def _gradient(row: Record) -> int | None:
    return None if row["G_A"] == 255 else row["G_A"] * (1 if row["Q_GDIR"] else -1)
