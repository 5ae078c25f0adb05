"""How much a handing-over RBC can take in one route information (Subset-039 5.2.2)."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple, Self

from euroradio.language import Message, Packet

NO_DISTANCE_LIMIT = 32767
NO_INTERVAL_LIMIT = 31

_METRES = {0: 0.1, 1: 1.0, 2: 10.0}
_SUITABILITIES = {0: "loading_gauges", 1: "axle_loads", 2: "tractions"}


def _limit(variable: str, most: int, since: int = 1) -> Any:
    return field(default=most, metadata={"variable": variable, "since": since})


@dataclass(frozen=True, slots=True, kw_only=True)
class Limits:
    """Each default is the most that message 202 can allow."""

    distance: int = _limit("D_REMAINDISTANCE", NO_DISTANCE_LIMIT)
    intervals: int = _limit("N_REMAINEOAINTERVALS", NO_INTERVAL_LIMIT)
    restrictions: int = _limit("N_REMAINTSR", 10)
    linked_groups: int = _limit("N_REMAINLINKEDBG", 29)
    gradients: int = _limit("N_REMAINGRADIENTCHANGE", 31)
    sections: int = _limit("N_REMAINMASECTION", 6)
    speeds: int = _limit("N_REMAINSPEEDCHANGE", 31)
    conditions: int = _limit("N_REMAINTRACKCONDITION", 20)
    axle_load_speeds: int = _limit("N_REMAINASP", 15)
    mode_profiles: int = _limit("N_REMAINMODEPROFILE", 3)
    level_crossings: int = _limit("N_REMAINLX", 10, since=2)
    platforms: int = _limit("N_REMAINPLATFORM", 5, since=2)
    braking_distances: int = _limit("N_REMAINPBD", 3, since=2)
    axle_loads: int = _limit("Q_REMAINAXLELOAD", 1)
    loading_gauges: int = _limit("Q_REMAINLOADINGGAUGE", 1)
    tractions: int = _limit("Q_REMAINTRACTION", 1)
    level_transitions: int = _limit("Q_REMAINLEVELTRANSITION", 1)
    traction_changes: int = _limit("Q_REMAINTRACTIONSYSTEMCHANGE", 1)
    current_changes: int = _limit("Q_REMAINCURRENT", 1, since=2)

    @classmethod
    def from_message(cls, request: Message) -> Self:
        variables = {each.name: each.metadata["variable"] for each in fields(cls)}
        return cls(**{name: request[key] for name, key in variables.items() if key in request})

    def to_fields(self, version: int) -> dict[str, int]:
        return {"Q_ADDRESTRICTIONS": 1} | {
            each.metadata["variable"]: getattr(self, each.name)
            for each in fields(self)
            if each.metadata["since"] <= version
        }

    def exceeded_by(self, packets: Sequence[Packet]) -> str | None:
        """The first limit that route information breaks. Intervals do not show in packets."""
        used = _usage(packets)
        if self.distance == NO_DISTANCE_LIMIT:
            del used["distance"]
        for each in fields(self):
            if used[each.name] > (most := getattr(self, each.name)):
                return f"{each.metadata['variable']} is {most}, but {used[each.name]} are used"
        return None


class Reach(NamedTuple):
    """In metres from the reference."""

    end: float
    supervised: float


def reach_of(authority: Packet) -> Reach:
    """How far a packet 15 goes."""
    unit = _METRES[authority["Q_SCALE"]]
    end = sum(row["L_SECTION"] for row in authority.rows("sections")) + authority["L_ENDSECTION"]
    beyond = max(authority.get("D_DP") or 0, authority.get("D_OL") or 0)
    return Reach(end * unit, (end + beyond) * unit)


def _usage(packets: Sequence[Packet]) -> Counter[str]:
    used: Counter[str] = Counter()
    for packet in packets:
        rows = next((value for value in packet.fields.values() if not isinstance(value, int)), ())
        match packet.nid:
            case 15:
                used["distance"] = int(reach_of(packet).supervised)
                used["sections"] = len(rows) + 1
            case 21:
                used["gradients"] = sum(row["G_A"] != 255 for row in rows)
            case 27:
                used["speeds"] = sum(row["V_STATIC"] != 127 for row in rows)
            case 70:
                used.update(_SUITABILITIES[row["Q_SUITABILITY"]] for row in rows)
            case nid if nid in _COUNTED_BY_ROW:
                used[_COUNTED_BY_ROW[nid]] += len(rows)
            case nid if nid in _COUNTED_BY_PACKET:
                used[_COUNTED_BY_PACKET[nid]] += 1
    return used


_COUNTED_BY_ROW = {
    5: "linked_groups",
    51: "axle_load_speeds",
    52: "braking_distances",
    68: "conditions",
    69: "platforms",
    80: "mode_profiles",
}
_COUNTED_BY_PACKET = {
    39: "traction_changes",
    40: "current_changes",
    41: "level_transitions",
    65: "restrictions",
    66: "restrictions",
    88: "level_crossings",
}
