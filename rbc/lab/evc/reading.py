"""Location-based packets as plain distances. It shares no code with the RBC that writes them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from euroradio.language import Level, Packet, Record, from_bcd

UNITS = {0: 0.1, 1: 1.0, 2: 10.0}
BOTH = 2
NOW = ENDLESS = 32767

Profile = list[tuple[float, int | None]]
"""Values, each from a place on. None ends the profile."""


class Ending(NamedTuple):
    end: float
    supervised: float
    target_speed: int = 0
    release_code: int | None = None


class Area(NamedTuple):
    start: float
    end: float
    value: int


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
    on_sight: list[Area] = field(default_factory=list)  # the value is V_MAMODE
    level_change: tuple[float, Level] | None = None
    transition: Transition | None = None


def is_for(record: Record, nominal: bool | None) -> bool:
    return record["Q_DIR"] in (BOTH, nominal)


def valid_for(packets: Iterable[Packet], nominal: bool | None) -> list[Packet]:
    """Those for the way that the train faces. The others are ignored silently."""
    return [packet for packet in packets if is_for(packet, nominal)]


def contact_in(packet: Packet) -> Contact:
    return Contact(packet["NID_C"] << 14 | packet["NID_RBC"], from_bcd(packet["NID_RADIO"], 16))


def read(packets: Iterable[Packet], origin: float, nid_c: int) -> TrackData:
    data = TrackData()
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
                data.speeds = [(at, _speed(row)) for at, row in places("speeds", "D_STATIC")]
            case 41:
                at = origin + packet["D_LEVELTR"] * unit if packet["D_LEVELTR"] != NOW else origin
                data.level_change = at, Level(packet.rows("levels")[0]["M_LEVELTR"])
            case 65:
                start = origin + packet["D_TSR"] * unit
                area = Area(start, start + packet["L_TSR"] * unit, packet["V_TSR"] * 5)
                data.restrictions[packet["NID_TSR"]] = area
            case 66:
                data.revoked.append(packet["NID_TSR"])
            case 80:
                data.on_sight = [
                    Area(at, at + row["L_MAMODE"] * unit, row["V_MAMODE"])
                    for at, row in places("modes", "D_MAMODE")
                    if row["M_MAMODE"] == 0
                ]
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
    length = sum(row["L_SECTION"] for row in packet.rows("sections")) + packet["L_ENDSECTION"]
    beyond, release = packet.get("D_DP"), packet.get("V_RELEASEDP")
    if "D_OL" in packet:
        beyond, release = packet["D_OL"], packet["V_RELEASEOL"]
    end = origin + length * unit
    return Ending(end, end + (beyond or 0) * unit, packet["V_EMA"] * 5, release)


def _speed(row: Record) -> int | None:
    return None if row["V_STATIC"] == 127 else row["V_STATIC"] * 5


def _gradient(row: Record) -> int | None:
    return None if row["G_A"] == 255 else row["G_A"] * (1 if row["Q_GDIR"] else -1)
