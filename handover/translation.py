"""Packets for and from a neighbour of the other system version (Subset-039 6.2.4).

Version 1 is written as 1.0, which every X=1 neighbour reads; 1.0 and 1.1 are both read.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TypeVar

from euroradio.language import Packet, Record, from_bcd, to_bcd

__all__ = [
    "DEFAULT_BRAKING_VALUES",
    "TranslationError",
    "translate_route_packets",
    "translate_train_data",
]


_R = TypeVar("_R", bound=Record)


class TranslationError(ValueError):
    """The target version cannot say this, and leaving it out would not be safe."""


# fmt: off
DEFAULT_BRAKING_VALUES = Record(
    Q_NVGUIPERM=0, Q_NVSBFBPERM=0, Q_NVINHSMICPERM=0,
    A_NVMAXREDADH1=20, A_NVMAXREDADH2=14, A_NVMAXREDADH3=14,
    M_NVAVADH=0, M_NVEBCL=9, Q_NVKINT=0)
"""The fields of packet 203 at their defaults (Subset-026 A.3.2)."""

# 100 km/h and 12 m, the defaults of the two national values that version 1 cannot carry at all.
_V2_NATIONAL_VALUES = Record(V_NVLIMSUPERV=20, Q_NVLOCACC=12)

# The version 1 category (NC_DIFF, or bit of NC_TRAIN) of each version 2 code.
_CANT_CATEGORIES = (1, 2, 3, 4, 5, 6, 13, 7, 12, 0, 8)
_OTHER_CATEGORIES = (9, 10, 11)

# M_AXLELOAD, in half tonnes, of each M_AXLELOADCAT.
#              A   HS17 B1  B2  C2  C3  C4  D2  D3  D4  D4XL E4  E5
_AXLE_LOADS = (32, 34,  36, 36, 40, 40, 40, 45, 45, 45, 45,  50, 50)

# M_TRACTION: M_VOLTAGE and NID_CTRACTION.
_TRACTION_SYSTEMS = {
    0: (0, None), 1: (3, 10), 2: (1, 12), 3: (1, 13), 5: (4, 14), 6: (4, 1), 7: (1, 2), 8: (1, 3),
    11: (2, 19), 12: (2, 20), 13: (2, 21), 15: (2, 22), 26: (1, 11), 31: (1, 18), 32: (3, 15),
    33: (3, 16), 34: (1, 17), 41: (2, 4), 42: (2, 5), 43: (2, 6), 44: (2, 7), 45: (2, 8),
    46: (2, 9),
}
# fmt: on
_M_TRACTION = {system: m_traction for m_traction, system in _TRACTION_SYSTEMS.items()}

_NO_RUNNING_NUMBER = 0xFFFFFFFF
_UNKNOWN_AXLES = 1023
_LONGEST_DISTANCE = _NOW = 32767
_LIMITED_SUPERVISION = 2

_SAME_IN_BOTH = frozenset({5, 15, 21, 41, 65, 66, 71})
_SUPERSEDED_BY = {39: 239, 68: 206, 70: 207}


def translate_train_data(packets: Sequence[Packet], source: int, target: int) -> list[Packet]:
    """The to-track packets 11, 5 and 2 of messages 201, 207 and 208 in version `target`.

    Version 1 has the running number inside packet 11, so give both packets to translate either.
    """
    _check_versions(source, target)
    if source == target:
        # A train may pad its number on the wrong side, which must not be sent on.
        return [_running_number(p["NID_OPERATIONAL"]) if p.nid == 5 else p for p in packets]
    by_nid = {packet.nid: packet for packet in packets}
    if 11 not in by_nid:
        return []
    if target == 1:
        return [_train_data_to_v1(by_nid[11], by_nid.get(5))]
    number = by_nid[11]["NID_OPERATIONAL"]
    known_number = [] if number == _NO_RUNNING_NUMBER else [_running_number(number)]
    return [_train_data_to_v2(by_nid[11]), *known_number]


def translate_route_packets(
    packets: Sequence[Packet],
    source: int,
    target: int,
    *,
    braking_values: Record = DEFAULT_BRAKING_VALUES,
) -> list[Packet]:
    """The to-train packets of messages 221 and 224 in version `target`, in the same order.

    Information that has no counterpart is left out, unless it restricts the movement: that raises
    `TranslationError`. `braking_values` complete a version 1 packet 3 that comes without a 203.
    """
    _check_versions(source, target)
    if source == target:
        return list(packets)
    if target == 1:
        return _translate(packets, _ROUTE_TO_V1)

    by_nid = {packet.nid: packet for packet in packets}
    braking = by_nid[203].replace(Q_DIR=None) if 203 in by_nid else braking_values
    return _translate(
        (packet for packet in packets if _SUPERSEDED_BY.get(packet.nid) not in by_nid),
        {**_ROUTE_TO_V2, 3: lambda packet: _national_values_to_v2(packet, braking)},
    )


def _check_versions(source: int, target: int) -> None:
    if not {source, target} <= {1, 2}:
        raise ValueError(f"the system version X is 1 or 2, not {source} and {target}")


def _translate(
    packets: Iterable[Packet], rules: Mapping[int, Callable[[Packet], Packet | None]]
) -> list[Packet]:
    translated = []
    for packet in packets:
        if packet.nid in _SAME_IN_BOTH:
            translated.append(packet)
        elif packet.nid not in rules:
            raise TranslationError(f"packet {packet.nid} is not route information of its version")
        elif result := rules[packet.nid](packet):
            translated.append(result)
    return translated


# Train data


def _left_aligned(nid_operational: int) -> int:
    return to_bcd(from_bcd(nid_operational, 8), 8)


def _running_number(nid_operational: int) -> Packet:
    return Packet(5, NID_OPERATIONAL=_left_aligned(nid_operational))


def _train_data_to_v1(data: Packet, number: Packet | None) -> Packet:
    categories = [_CANT_CATEGORIES[data["NC_CDTRAIN"]]]
    categories += [old for new, old in enumerate(_OTHER_CATEGORIES) if data["NC_TRAIN"] >> new & 1]
    return data.replace(
        NID_OPERATIONAL=_left_aligned(number["NID_OPERATIONAL"]) if number else _NO_RUNNING_NUMBER,
        NC_CDTRAIN=None,
        NC_TRAIN=sum(1 << bit for bit in categories),
        M_LOADINGGAUGE=0,
        M_AXLELOADCAT=None,
        M_AXLELOAD=_AXLE_LOADS[data["M_AXLELOADCAT"]],
        N_AXLE=None,
        tractions=[],
    )


def _train_data_to_v2(data: Packet) -> Packet:
    def memberships(categories: Sequence[int]) -> list[int]:
        return [new for new, old in enumerate(categories) if data["NC_TRAIN"] >> old & 1]

    return data.replace(
        NID_OPERATIONAL=None,
        # Version 2 takes exactly one cant deficiency. The lowest never gives a higher speed.
        NC_CDTRAIN=min(memberships(_CANT_CATEGORIES), default=0),
        NC_TRAIN=sum(1 << bit for bit in memberships(_OTHER_CATEGORIES)),
        M_LOADINGGAUGE=0,
        M_AXLELOAD=None,
        M_AXLELOADCAT=max(_load_categories(data["M_AXLELOAD"])),
        N_AXLE=_UNKNOWN_AXLES,
        tractions=[row for row in map(_traction_to_v2, data.rows("tractions")) if row],
    )


def _load_categories(m_axleload: int) -> list[int]:
    """The categories of the first load that is no lighter than this one, or of the heaviest."""
    step = next((load for load in _AXLE_LOADS if load >= m_axleload), _AXLE_LOADS[-1])
    return [category for category, load in enumerate(_AXLE_LOADS) if load == step]


# Traction systems and route suitability


def _traction_to_v2(record: _R) -> _R | None:
    if (system := _TRACTION_SYSTEMS.get(record["M_TRACTION"])) is None:
        return None
    return record.replace(M_TRACTION=None, M_VOLTAGE=system[0], NID_CTRACTION=system[1])


def _traction_to_v1(record: _R) -> _R | None:
    if (m_traction := _M_TRACTION.get((record["M_VOLTAGE"], record.get("NID_CTRACTION")))) is None:
        return None
    return record.replace(M_TRACTION=m_traction, M_VOLTAGE=None, NID_CTRACTION=None)


def _suitability(packet: Packet, traction: Callable[[Record], Record | None]) -> Packet | None:
    """Only traction systems mean the same in both versions."""
    return _translate_profile(
        packet,
        "suitabilities",
        "D_SUITABILITY",
        lambda row: traction(row) if row["Q_SUITABILITY"] == 2 else None,
    )


def _translate_profile(
    packet: Packet, key: str, distance: str, translate: Callable[[Record], Record | None]
) -> Packet | None:
    """Translate each row. The distance of a row that drops out is added to that of the next."""
    if packet["Q_TRACKINIT"] == 1:
        return packet
    rows = []
    gap = 0
    for row in packet.rows(key):
        gap += row[distance]
        if translated := translate(row):
            if gap > _LONGEST_DISTANCE:
                raise TranslationError(f"packet {packet.nid}: {distance} {gap} is beyond Q_SCALE")
            rows.append(translated.replace(**{distance: gap}))
            gap = 0
    return packet.replace(**{key: rows}) if rows else None


# National values


def _national_values_to_v2(packet: Packet, braking: Record) -> Packet | None:
    if not packet.rows("countries"):
        return None  # Values for no country apply nowhere, and version 2 cannot write them.
    return packet.replace(
        D_VALIDNV=min(packet["D_VALIDNV"], _NOW - 1), **_V2_NATIONAL_VALUES.fields, **braking.fields
    )


def _national_values_to_v1(packet: Packet) -> Packet:
    if len(packet.rows("countries")) > 31:
        raise TranslationError("packet 3: version 1 names at most 31 countries")
    v2_only = [*_V2_NATIONAL_VALUES, *DEFAULT_BRAKING_VALUES, "kv_sets", "kr_steps", "M_NVKTINT"]
    start = 0 if packet["D_VALIDNV"] == _NOW else packet["D_VALIDNV"]
    return packet.replace(D_VALIDNV=start, **dict.fromkeys(v2_only))


# Speed profiles


def _categories_to_v2(speed: Record) -> Record:
    categories = []
    for row in speed.rows("categories"):
        old, v_diff = row["NC_DIFF"], row["V_DIFF"]
        if old in _OTHER_CATEGORIES:
            categories.append(Record(Q_DIFF=1, NC_DIFF=_OTHER_CATEGORIES.index(old), V_DIFF=v_diff))
        else:
            cant = _CANT_CATEGORIES.index(old)
            categories.append(Record(Q_DIFF=0, NC_CDDIFF=cant, V_DIFF=v_diff))
    return speed.replace(categories=categories)


def _categories_to_v1(speed: Record) -> Record:
    rows = speed.rows("categories")
    lowest = min([speed["V_STATIC"], *(row["V_DIFF"] for row in rows if row["Q_DIFF"] == 0)])
    categories = []
    for row in rows:
        if row["Q_DIFF"] == 0:
            old = _CANT_CATEGORIES[row["NC_CDDIFF"]]
        else:
            old = _OTHER_CATEGORIES[row["NC_DIFF"]]
        # In version 1 a category always replaces the cant deficiency speed, so one that must not
        # is held down to the lowest speed that it could replace.
        v_diff = min(row["V_DIFF"], lowest) if row["Q_DIFF"] == 2 else row["V_DIFF"]
        categories.append(Record(NC_DIFF=old, V_DIFF=v_diff))
    return speed.replace(categories=categories)


def _speed_profile(packet: Packet, translate: Callable[[Record], Record]) -> Packet:
    return packet.replace(speeds=[translate(speed) for speed in packet.rows("speeds")])


def _axle_load_profile(
    packet: Packet, old: str, new: str, convert: Callable[[int], int]
) -> Packet | None:
    """Where two loads become one, the lower speed holds."""
    if packet["Q_TRACKINIT"] == 1:
        return None  # Only version 2 says where the restrictions end.
    restrictions = []
    for restriction in packet.rows("restrictions"):
        speeds: dict[int, int] = {}
        for row in restriction.rows("axle_loads"):
            load = convert(row[old])
            speeds[load] = min(row["V_AXLELOAD"], speeds.get(load, row["V_AXLELOAD"]))
        rows = [Record(**{new: load}, V_AXLELOAD=speed) for load, speed in speeds.items()]
        restrictions.append(restriction.replace(axle_loads=rows))
    return packet.replace(restrictions=restrictions)


# Track conditions and mode profiles


def _conditions(packet: Packet, translate: Callable[[Record], Record | None]) -> Packet | None:
    return _translate_profile(packet, "conditions", "D_TRACKCOND", translate)


def _condition_to_v2(row: Record) -> Record:
    """The three reasons not to stop become one."""
    return row.replace(M_TRACKCOND=0) if row["M_TRACKCOND"] in (1, 2) else row


def _condition_to_v1(row: Record) -> Record | None:
    """Version 1 knows no tunnel stopping area, horn or eddy current emergency brake."""
    return None if row["M_TRACKCOND"] in (1, 2, 10) else row


def _condition_from_206(row: Record) -> Record:
    return row.replace(M_TRACKCONDBC=None, M_TRACKCOND=row["M_TRACKCONDBC"])


def _mode_profile_to_v2(packet: Packet) -> Packet:
    return packet.replace(modes=[row.replace(Q_MAMODE=1) for row in packet.rows("modes")])


def _mode_profile_to_v1(packet: Packet) -> Packet:
    if any(row["M_MAMODE"] == _LIMITED_SUPERVISION for row in packet.rows("modes")):
        raise TranslationError("packet 80: version 1 has no Limited Supervision")
    return packet.replace(modes=[row.replace(Q_MAMODE=None) for row in packet.rows("modes")])


def _omit(packet: Packet) -> None:
    return None


def _omit_unless_restrictive(packet: Packet) -> None:
    """For level crossings and permitted braking distances."""
    if packet.get("Q_LXSTATUS") == 1 or "restrictions" in packet:
        raise TranslationError(f"packet {packet.nid}: version 1 has no such speed restriction")


_ROUTE_TO_V2: Mapping[int, Callable[[Packet], Packet | None]] = {
    27: lambda p: _speed_profile(p, _categories_to_v2),
    39: _traction_to_v2,
    51: lambda p: _axle_load_profile(
        p, "M_AXLELOAD", "M_AXLELOADCAT", lambda load: min(_load_categories(load))
    ),
    68: lambda p: _conditions(p, _condition_to_v2),
    70: lambda p: _suitability(p, _traction_to_v2),
    80: _mode_profile_to_v2,
    203: _omit,  # It is merged into packet 3.
    206: lambda p: _conditions(Packet(68, **p.fields), _condition_from_206),
    207: lambda p: Packet(70, **p.fields),
    239: lambda p: Packet(39, **p.fields),
}

_ROUTE_TO_V1: Mapping[int, Callable[[Packet], Packet | None]] = {
    3: _national_values_to_v1,
    27: lambda p: _speed_profile(p, _categories_to_v1),
    39: _traction_to_v1,
    40: _omit,
    51: lambda p: _axle_load_profile(p, "M_AXLELOADCAT", "M_AXLELOAD", _AXLE_LOADS.__getitem__),
    52: _omit_unless_restrictive,
    68: lambda p: _conditions(p, _condition_to_v1),
    69: _omit,
    70: lambda p: _suitability(p, _traction_to_v1),
    80: _mode_profile_to_v1,
    88: _omit_unless_restrictive,
}
