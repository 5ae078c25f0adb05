"""All that has been said to and about one train, placed on the track where it really is."""

from dataclasses import dataclass, field, replace
from math import inf

from euroradio.language import Level, Message, Mode
from rbc.lab.evc.reading import (
    UNITS,
    Area,
    Ending,
    Profile,
    Road,
    TrackData,
    overlaid,
    read,
    valid_for,
)
from rbc.lab.train import SimulatedTrain
from rbc.track import Path

SLACK = 1.0
"""Metres that rounding on the wire can account for."""

_LOOK_AHEAD = 40_000.0


@dataclass(slots=True)
class Issue:
    """An authority as it was sent to the train, or route information as sent to a neighbour."""

    rbc: str
    to: str | int
    origin: float
    ending: Ending
    data: TrackData
    path: Path  # as the points lay at the time
    is_orphan: bool = False  # its RBC has let go of the train, or has been restarted


@dataclass(slots=True)
class Debt:
    """A restrictive message that must be repeated until it is acknowledged."""

    rbc: str
    sent: float
    stamps: set[int] = field(default_factory=set)


class Account:
    def __init__(self, train: SimulatedTrain) -> None:
        self.train = train
        self.authority: Issue | None = None
        self.complements: dict[str, Issue] = {}  # by the RBC that sent it
        self.allowed: dict[str, Issue] = {}  # by the RBC that it has reached
        self.restrictions: dict[int, Area] = {}
        self.axle_loads: list[Area] = []
        self.roads: dict[int, Road | None] = {}
        self.stops: dict[tuple[str, int], float] = {}  # not yet answered, by RBC and NID_EM
        self.debts: dict[int | None, Debt] = {}  # by NID_EM, or None for the authority
        self.supervisors: set[str] = set()
        self._speeds: Profile = []  # what the train has stored of earlier messages
        self._gradients: Profile = []
        self._proposal: Ending | None = None
        self._modes: dict[str, int] = {}

    def end_of(self, issue: Issue) -> float:
        """Where it ends, counting the emergency stops that are on their way."""
        return min(issue.ending.end, *self.stops.values(), inf)

    def sent_to_train(self, rbc: str, message: Message, now: float) -> Issue | None:
        """Return the authority, if the message has one."""
        order = message.packet(42)
        if order and not order["Q_RBC"]:
            self.let_go(rbc)
        placed = self._place(message["NID_LRBG"], message)
        if message.nid == 16 or (message.nid == 15 and placed):
            distance = (message.get("D_EMERGENCYSTOP") or 0) * UNITS[message.get("Q_SCALE") or 0]
            at = placed[0] + distance if placed and message.nid == 15 else -inf
            self.stops[rbc, message["NID_EM"]] = at
            self.debts[message["NID_EM"]] = Debt(rbc, now)
            if message.nid == 16:
                self.debts.pop(None, None)
        elif message.nid == 18:
            self.stops.pop((rbc, message["NID_EM"]), None)
            self.debts.pop(message["NID_EM"], None)
        elif placed and message.nid == 9:
            self._proposal = placed[1].ending
        elif placed:
            return self._take_track_data(rbc, message, now, *placed)
        else:  # a revocation needs no place
            self._revoke(read(valid_for(message.packets, None), 0, 0, self.train.onboard.data))
        return None

    def sent_to_neighbour(self, rbc: str, neighbour: str, message: Message) -> Issue | None:
        """Return the route information, if that is what the message is."""
        if message.nid in (201, 204):
            self.complements.pop(rbc, None)
            self.complements.pop(neighbour, None)
            self.allowed.pop(rbc, None)
        elif message.nid == 221 and (issue := self._route_information(rbc, neighbour, message)):
            self.complements[rbc] = issue
            return issue
        return None

    def arrived_from_neighbour(self, rbc: str, neighbour: str, message: Message) -> None:
        if message.nid == 204:
            self.allowed.pop(rbc, None)
        elif message.nid == 222:
            self.let_go(rbc)
        elif message.nid == 221 and (issue := self._route_information(neighbour, rbc, message)):
            self.allowed[rbc] = issue

    def arrived_from_train(self, rbc: str, message: Message, version: int) -> None:
        held = self.authority if self.authority and self.authority.rbc == rbc else None
        if message.nid == 146 and (debt := self.debts.get(None)):
            if message["T_TRAIN_REF"] in debt.stamps:
                del self.debts[None]
        elif message.nid == 147:
            self._take_stop_answer(rbc, message, version)
        elif message.nid == 137 and held and self._proposal:
            held.ending = self._proposal
            self._delete_profiles_from(held.ending.supervised)
        elif message.nid in (150, 155, 156, 157):
            self.let_go(rbc)
        if report := message.packet(0, 1):
            mode, before = report["M_MODE"], self._modes.get(rbc)
            self._modes[rbc] = mode
            if mode != before and mode not in (Mode.FS, Mode.OS) and held:
                self.authority, self._speeds, self._gradients = None, [], []
                self.debts.pop(None, None)
            doubt = report["L_DOUBTUNDER"] * UNITS[report["Q_SCALE"]]
            if message.nid == 157 or self._may_be_in_area_of(rbc, min(doubt, 500)):
                self.supervisors.add(rbc)
            if rbc in self.supervisors and mode not in (Mode.FS, Mode.OS):
                self.complements.pop(rbc, None)  # it arrived without the authority

    def end_handover(self, rbc: str, neighbour: str) -> None:
        if (issue := self.complements.get(rbc)) and issue.to == neighbour:
            del self.complements[rbc]
        if (issue := self.allowed.get(rbc)) and issue.rbc == neighbour:
            del self.allowed[rbc]

    def let_go(self, rbc: str) -> None:
        self.supervisors.discard(rbc)
        self.allowed.pop(rbc, None)
        self.debts = {key: debt for key, debt in self.debts.items() if debt.rbc != rbc}
        self.stops = {key: at for key, at in self.stops.items() if key[0] != rbc}
        if self.authority and self.authority.rbc == rbc:
            self.authority.is_orphan = True

    def _may_be_in_area_of(self, rbc: str, doubt: float) -> bool:
        vehicle = self.train.vehicle
        ahead = vehicle.ahead(2 * doubt).stretches(vehicle.front, vehicle.front + 2 * doubt)
        return vehicle.area == rbc or any(leg.edge.area == rbc for leg, _, _ in ahead)

    def _take_track_data(
        self, rbc: str, message: Message, now: float, origin: float, data: TrackData, path: Path
    ) -> Issue | None:
        onboard, order = self.train.onboard, data.level_change
        if order and order[1] is onboard.level is not Level.L2 and not data.ending:
            self.authority = None  # an entry that is cancelled
        self.restrictions |= data.restrictions
        self.axle_loads = data.axle_loads or self.axle_loads
        self.roads |= data.roads
        self._revoke(data)
        before = self.authority
        is_shorter = bool(before and data.ending and _is_shorter(data.ending, before.ending))
        if data.ending and is_shorter:
            self._delete_profiles_from(data.ending.supervised)
        data.speeds = self._speeds = overlaid(self._speeds, data.speeds)
        data.gradients = self._gradients = overlaid(self._gradients, data.gradients)
        if not data.ending:
            return None
        if is_shorter or None in self.debts:
            debt = self.debts.setdefault(None, Debt(rbc, now))
            debt.sent = now
            debt.stamps.add(message["T_TRAIN"])
        self._proposal = None  # the train takes this after it, however late its answer comes
        self.authority = Issue(rbc, self.train.engine, origin, data.ending, data, path)
        self.complements.pop(rbc, None)
        return self.authority

    def _revoke(self, data: TrackData) -> None:
        for nid in data.revoked:
            self.restrictions.pop(nid, None)

    def _delete_profiles_from(self, place: float) -> None:
        """As a train does when its authority shrinks (Subset-026 A.3.4)."""
        self._speeds = overlaid(self._speeds, [(place, None)])
        self._gradients = overlaid(self._gradients, [(place, None)])

    def _take_stop_answer(self, rbc: str, message: Message, version: int) -> None:
        at = self.stops.pop((rbc, message["NID_EM"]), None)
        self.debts.pop(message["NID_EM"], None)
        rejected = 1 if version == 1 else 3
        if at is not None and self.authority and message["Q_EMERGENCYSTOP"] != rejected:
            ending = self.authority.ending
            cut = Ending(min(ending.end, at), min(ending.supervised, at))
            self.authority = replace(self.authority, ending=cut)
            self._delete_profiles_from(cut.supervised)
            self.debts.pop(None, None)

    def _route_information(self, rbc: str, neighbour: str, message: Message) -> Issue | None:
        placed = self._place(message["NID_C_BG"] << 14 | message["NID_BG"], message)
        if not placed or not placed[1].ending:
            return None
        return Issue(rbc, neighbour, placed[0], placed[1].ending, placed[1], placed[2])

    def _place(self, nid: int, message: Message) -> tuple[float, TrackData, Path] | None:
        """A message's reference and its track data on the true axis, and the track itself."""
        if not message.packets and message.nid != 15:
            return None
        vehicle = self.train.vehicle
        path = vehicle.ahead(_LOOK_AHEAD)
        found = [(at, nominal) for at, group, nominal in path.groups() if group.nid == nid]
        if not found:
            return None
        at, nominal = min(found, key=lambda each: abs(each[0] - vehicle.front))
        shift = (message.get("D_REF") or 0) * UNITS[message.get("Q_SCALE") or 0]
        origin = at + (shift if nominal else -shift)
        packets = valid_for(message.packets, nominal)
        return origin, read(packets, origin, nid >> 14, self.train.onboard.data), path


def _is_shorter(new: Ending, old: Ending) -> bool:
    is_slower = new.end < old.end + SLACK and new.target_speed < old.target_speed
    is_cut = new.supervised < old.supervised - SLACK and not new.target_speed
    return new.end < old.end - SLACK or is_cut or is_slower
