"""What the on-board holds: its authority, the track description and its parameters."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from euroradio.language import Level, Packet
from rbc.lab.evc.complaints import Refusal
from rbc.lab.evc.reading import (
    UNITS,
    Area,
    Ending,
    Link,
    OnSight,
    Profile,
    Reversing,
    Road,
    TrackData,
    overlaid,
    values_in,
)

_NEVER = 255

# Subset-040 4.3.2: the most rows that an RBC may send in each list.
_MOST_ROWS = {
    (5, "links"): 30,
    (15, "sections"): 5,
    (49, "groups"): 15,
    (51, "restrictions"): 15,
    (52, "restrictions"): 3,
    (58, "locations"): 15,
    (63, "groups"): 15,
    (68, "conditions"): 20,
    (69, "platforms"): 5,
    (70, "suitabilities"): 3,
    (80, "modes"): 3,
}
_MOST_PACKETS = {65: 10, 72: 1, 76: 1, 88: 10}


@dataclass(slots=True)
class Parameters:
    """National values and RBC parameters, at their defaults of Subset-026 A.3."""

    staff_responsible_speed: int = 40
    shunting_speed: int = 30
    on_sight_speed: int = 30
    unfitted_speed: int = 100
    release_speed: int = 40
    override_speed: int = 30
    override_distance: float = 200
    override_time: int = 60
    post_trip_distance: float = 200
    contact_time: int | None = None
    contact_reaction: int = 2
    report_period: int | None = None
    report_distance: float | None = None
    reports_groups: bool = True
    request_ahead: int | None = None
    request_period: int | None = 60

    def take(self, packet: Packet) -> None:
        def seconds(name: str) -> int | None:
            return None if packet[name] == _NEVER else packet[name]

        match packet.nid:
            case 3:
                self.staff_responsible_speed = packet["V_NVSTFF"] * 5
                self.on_sight_speed = packet["V_NVONSIGHT"] * 5
                self.unfitted_speed = packet["V_NVUNFIT"] * 5
                self.release_speed = packet["V_NVREL"] * 5
                self.override_speed = packet["V_NVSUPOVTRP"] * 5
                self.override_distance = packet["D_NVOVTRP"] * UNITS[packet["Q_SCALE"]]
                self.override_time = packet["T_NVOVTRP"]
                self.shunting_speed = packet["V_NVSHUNT"] * 5
                self.post_trip_distance = packet["D_NVPOTRP"] * UNITS[packet["Q_SCALE"]]
                self.contact_time = seconds("T_NVCONTACT")
                self.contact_reaction = packet["M_NVCONTACT"]
            case 57:
                self.request_ahead, self.request_period = seconds("T_MAR"), seconds("T_CYCRQST")
            case 58:
                distance = packet["D_CYCLOC"]
                self.report_period = seconds("T_CYCLOC")
                self.report_distance = (
                    None if distance == 32767 else distance * UNITS[packet["Q_SCALE"]]
                )
                self.reports_groups = packet["M_LOC"] != 2


@dataclass(slots=True)
class Store:
    ending: Ending | None = None
    speeds: Profile = field(default_factory=list)
    gradients: Profile = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    restrictions: dict[int, Area] = field(default_factory=dict)
    on_sight: list[OnSight] = field(default_factory=list)
    axle_loads: list[Area] = field(default_factory=list)
    roads: dict[int, Road] = field(default_factory=dict)
    stopped_for: set[int] = field(default_factory=set)  # of those roads
    reversing: Reversing | None = None
    level_change: tuple[float, Level] | None = None

    def take(self, data: TrackData, front: float) -> None:
        """All of it, or nothing if it brings an authority that its profiles do not cover."""
        speeds = overlaid(self.speeds, data.speeds)
        gradients = overlaid(self.gradients, data.gradients)
        if data.ending and data.ending.supervised > front:
            for name, profile in ("speed", speeds), ("gradient", gradients):
                if None in values_in(profile, front, data.ending.supervised - 1e-6):
                    cause = f"the {name} profile does not reach from the train to the SvL"
                    raise Refusal(cause, "content")
        if data.ending:
            if self.ending and data.ending.supervised < self.ending.supervised:
                self.cut_back(data.ending)
            self.ending, self.on_sight = data.ending, data.on_sight
        self.speeds = overlaid(self.speeds, data.speeds)
        self.gradients = overlaid(self.gradients, data.gradients)
        self.links = self.links if data.links is None else data.links
        self.level_change = data.level_change or self.level_change
        if data.axle_loads:
            behind = [area for area in self.axle_loads if area.start < data.axle_loads[0].start]
            self.axle_loads = behind + data.axle_loads
        self.roads = {nid: road for nid, road in {**self.roads, **data.roads}.items() if road}
        self.reversing = data.reversing or self.reversing
        self.restrictions |= data.restrictions
        for nid in data.revoked:
            self.restrictions.pop(nid, None)

    def cut_back(self, ending: Ending) -> None:
        """A shorter authority deletes the description beyond it, but not TSRs (A.3.4)."""
        limit = ending.supervised
        self.ending = ending
        self.speeds = overlaid(self.speeds, [(limit, None)])
        self.gradients = overlaid(self.gradients, [(limit, None)])
        self.links = [link for link in self.links if link.at <= limit]
        self.roads = {nid: road for nid, road in self.roads.items() if road.start <= limit}
        if self.level_change and self.level_change[0] > limit:
            self.level_change = None

    def note_standstill(self, front: float) -> None:
        for nid, road in self.roads.items():
            if road.stop_from is not None and front >= road.stop_from:
                self.stopped_for.add(nid)

    def leave_behind(self, rear: float) -> None:
        for profile in self.speeds, self.gradients:
            while len(profile) > 1 and profile[1][0] <= rear:
                del profile[0]
        self.restrictions = {nid: a for nid, a in self.restrictions.items() if a.end > rear}
        self.axle_loads = [area for area in self.axle_loads if area.end > rear]
        self.roads = {nid: road for nid, road in self.roads.items() if road.end > rear}
        self.stopped_for &= self.roads.keys()


def check_dimensions(packets: Sequence[Packet], version: int) -> None:
    for packet in packets:
        for (nid, rows), most in _MOST_ROWS.items():
            if packet.nid == nid and rows in packet and len(packet.rows(rows)) > most:
                raise Refusal(f"packet {nid} has more than {most} {rows}", "content")
        if packet.nid == 3 and version == 1 and not packet.rows("countries"):
            raise Refusal("packet 3 names no country", "content")
        areas = pairwise(packet.rows("modes")) if packet.nid == 80 else ()
        if any(area["L_MAMODE"] > following["D_MAMODE"] for area, following in areas):
            raise Refusal("the areas of packet 80 overlap", "content")
    for nid, count in Counter(packet.nid for packet in packets).items():
        if count > _MOST_PACKETS.get(nid, count):
            raise Refusal(f"more than {_MOST_PACKETS[nid]} packets {nid} in one message", "content")
