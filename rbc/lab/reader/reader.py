"""The reader's modes, and what it does as the train moves and the trackside speaks."""

from collections.abc import Callable, Iterator, Sequence
from enum import StrEnum
from typing import NamedTuple

from euroradio.language import UNKNOWN_LRBG, Message, Mode, Packet, Record
from rbc.applications import Payload
from rbc.lab.evc import Complaint, Onboard, Session
from rbc.lab.evc.odometer import DOUBT_PER_METRE, Fix, doubt_beyond
from rbc.lab.evc.telegrams import Telegram
from rbc.lab.reader.chart import Chart, Spot
from rbc.lab.reader.confirmations import Anchor, Confirmations, Detection
from rbc.lab.reader.receiver import Receiver, SafeFix
from rbc.track import BaliseGroup, Line, Path
from rbc.virtual_balises import packets
from rbc.virtual_balises.packets import write

_FIX_DOUBT = 10  # metres, as it reports them for a candidate
_POSITION_LIFE = 2.0  # seconds, for a validated position that fitted no single path


class ReaderMode(StrEnum):
    SC = "SC"  # starting up, until the versions agree
    SB = "SB"  # no safe satellite fix
    TD = "TD"  # a safe fix, but the track is not known
    FN = "FN"  # a single place on the map
    SF = "SF"  # failed


class ReaderSettings(NamedTuple):
    """A train's `reader` in a lab file."""

    starts: str
    protocol_version: int | None
    map_version: int
    satellites: bool
    margin: float


class Reader:
    """It adds to the EVC's position reports, and gives it the telegrams of virtual groups."""

    def __init__(
        self,
        entry: ReaderSettings,
        onboard: Onboard,
        line: Line,
        telegram: Callable[[BaliseGroup, bool], Telegram],
        start: Path,
    ) -> None:
        """`start` has the train's front at 0, for a reader that begins on the map."""
        self.chart = Chart(line, entry.margin)
        self.receiver = Receiver(entry.satellites)
        self.confirmations = Confirmations()
        self._onboard = onboard
        self._telegram = telegram
        protocol = entry.protocol_version
        self._versions = (
            packets.PROTOCOL_VERSION if protocol is None else protocol,
            entry.map_version,
        )
        self._points_ids = packets.points_ids(line)
        self._list_id = 0
        self._versions_agree = entry.starts != "SC"
        self._session: Session | None = None  # in which they were last checked
        self._result: Payload | None = None  # of that check, until the trackside is seen to have it
        self._was_on_map = False  # in that session
        self._spot = Spot.on(start, 0)
        self._run = 0.0  # metres, in either direction
        self._unchecked_fix: SafeFix | None = None
        self._last_group: BaliseGroup | None = None
        self._strayed_from: Fix | None = None  # the LRBG, if it has run back off the map since
        self._validated: tuple[float, Message] | None = None  # the last 44/5, and when it came
        self._had_authority = False
        self._reported: object = None  # the state that the trackside last heard of
        self._has_news = False
        if entry.starts == "FN":
            self.chart.put_on(start)
            self._begin_at_lrbg()

    @property
    def mode(self) -> ReaderMode:
        if self._onboard.mode is Mode.SF:
            return ReaderMode.SF
        if not self._versions_agree:
            return ReaderMode.SC
        if self.chart.has_place:
            return ReaderMode.FN
        return ReaderMode.TD if self._fix() else ReaderMode.SB

    @property
    def warning(self) -> str | None:
        """For the driver."""
        return "Track DB check failed" if self._session and not self._versions_agree else None

    @property
    def has_corrections(self) -> bool:
        return self.receiver.has_corrections(self._now, self._run)

    @property
    def _now(self) -> float:
        return self._onboard.terminal.now

    def _fix(self) -> SafeFix | None:
        return self.receiver.fix(self._now, self._run)

    def tick(self) -> None:
        """Once in every cycle, after the EVC's supervision."""
        self._follow_authority()
        self._unchecked_fix = self._fix() or (
            self._unchecked_fix if self.receiver.has_reception else None
        )
        while detection := self.confirmations.given_up(self._now):
            self._fall_back(detection)
        session = self._session
        if not (session and session.is_open) or any(map(session.awaits_answer_to, (150, 157))):
            return
        if self._has_news or self._state() != self._reported:
            session.send(Message(136, self._onboard.position()))
            self._has_news, self._reported = False, self._state()

    def _state(self) -> object:
        """A change of it is reported at once."""
        return self.mode, self._names_area() and self.receiver.has_rough_position(self._now)

    def _follow_authority(self) -> None:
        """The lie of points holds only as long as the authority that it came with."""
        has_authority = self._onboard.store.ending is not None
        if self._had_authority and not has_authority:
            self.chart.lies = {}
        self._had_authority = has_authority

    # The track

    def move(self, metres: float, speed: float, spot: Spot) -> None:
        """Move the EVC by what the odometer has measured, past any virtual groups on the way."""
        onboard, chart = self._onboard, self.chart
        self._spot, self._run, done = spot, self._run + abs(metres), 0.0
        if metres and self.mode is ReaderMode.FN:
            self._follow_authority()
            drift = chart.drift(metres, spot) if self._fix() else 0
            if (metres + drift) * metres <= 0:  # it waits for the train to catch up with it
                drift = -metres / 2
            for share, what, nominal in chart.move(metres + drift):
                onboard.move((share - done) * metres, speed)
                done = share
                if isinstance(what, str):
                    self._pass_points(what)
                elif onboard.mode is not Mode.RV:
                    self._detect(what, nominal, abs(drift))
        onboard.move((1 - done) * metres, speed)
        if metres < 0 and not chart.has_place:
            self._strayed_from = onboard.odometer.lrbg

    def group_read(self, group: BaliseGroup, nominal: bool | None) -> None:
        """The EVC has read a physical group, which settles the track."""
        previous, self._last_group = self._last_group, group
        if nominal is None:
            nominal = self.chart.faces_nominal(group)
        if nominal is None and previous and not self._onboard.runs_backwards:
            nominal = self.chart.line.passes_nominally(previous, group)
        if nominal is not None and self._versions_agree:
            self.chart.put_on(self.chart.line.path_from(group, nominal))
            self.confirmations.begin_at(self._anchor(group.nid))
            self._unchecked_fix = None

    def _pass_points(self, name: str) -> None:
        lie = self.chart.lies[name]
        self.confirmations.passed_points(self._points_ids[name], self._list_id, lie)
        self._has_news = True

    def _detect(self, group: BaliseGroup, nominal: bool, drift: float) -> None:
        onboard, odometer = self._onboard, self._onboard.odometer
        self._last_group = group
        if odometer.lrbg and odometer.lrbg.group == group.nid and onboard.position_is_valid:
            odometer.widen_to(odometer.doubt + group.accuracy)  # met twice, it proves nothing
            self._has_news = True
            return
        detection, doubt = None, odometer.doubt
        if fix := self._fix_to_check():
            due = self._now + self.receiver.verdict_seconds
            detection = self.confirmations.detected(self._anchor(group.nid), fix, due)
            doubt = doubt_beyond(group.accuracy, self._run - fix.run) + drift
            self._has_news = True
        told = nominal if group.balises > 1 else None
        onboard.read_group(group.nid, told, self._telegram(group, nominal), doubt)
        if detection:
            detection.anchor = self._anchor(group.nid)

    def _fix_to_check(self) -> SafeFix | None:
        """An expired one is put to the trackside once, and only if that can answer at once."""
        old, self._unchecked_fix = self._unchecked_fix, None
        if not (self._session and self._session.is_open):
            return None
        return self._fix() or (old if self._session.is_connected else None)

    def _anchor(self, group: int) -> Anchor:
        return Anchor(group, self._onboard.odometer.doubt, self._run)

    def _begin_at_lrbg(self) -> None:
        lrbg = self._onboard.odometer.lrbg if self._onboard.position_is_valid else None
        self.confirmations.begin_at(self._anchor(lrbg.group) if lrbg else None)

    def _fall_back(self, detection: Detection) -> None:
        """To the confidence interval that the last confirmed group would give by now."""
        self.confirmations.detections.remove(detection)
        self._has_news = True
        if anchor := self.confirmations.anchor:
            doubt = anchor.doubt + DOUBT_PER_METRE * (self._run - anchor.run)
            self._onboard.odometer.widen_to(doubt)
        else:
            self.chart.lose_place()

    # The radio

    def riders(self, session: Session) -> list[Packet]:
        """For a message 136. An RBC that has not checked the versions hears nothing."""
        if session is not self._session or self.mode is ReaderMode.SF:
            return []
        self._has_news, self._reported = False, self._state()
        return [each.as_packet(packets.NID_XUSER) for each in self._requests()]

    def _requests(self) -> Iterator[Payload]:
        mode = self.mode
        self._was_on_map |= mode is ReaderMode.FN
        if self._result:
            yield self._result
        if self._names_area():
            is_known = self.receiver.has_rough_position(self._now)
            nearest = self.chart.nearest_groups(self._spot) if is_known else []
            yield write(
                packets.ROUGH_POSITION, NID_LRBG=nearest[0].nid if nearest else UNKNOWN_LRBG
            )
        if mode in (ReaderMode.SB, ReaderMode.TD):
            groups = self.chart.nearest_groups(self._spot) if mode is ReaderMode.TD else []
            candidates = [
                Record(
                    NID_LRBG=group.nid,
                    Q_DIRLRBG=int(group.nominal is self._spot.direction),
                    L_DOUBT=_FIX_DOUBT,
                )
                for group in groups[: packets.MOST_REQUESTS]
            ]
            yield write(packets.POSITION_REQUEST, candidates=candidates)
        elif mode is ReaderMode.FN:
            yield from self.confirmations.requests()

    def _names_area(self) -> bool:
        """Whether the trackside may be unable to tell from the EVC's report where the train is."""
        has_lrbg = self._onboard.odometer.lrbg and self._onboard.position_is_valid
        is_placed = has_lrbg and (self._was_on_map or self.chart.has_place)
        return self._versions_agree and not is_placed

    def take(self, session: Session, received: Sequence[Packet]) -> None:
        """The packets of a message that the EVC has accepted."""
        self._follow_authority()
        for packet in received:
            if packet.nid != 44 or packet["NID_XUSER"] != packets.NID_XUSER:
                continue
            try:
                subpacket = packets.read(Payload.carried_by(packet))
            except ValueError as error:
                text = f"its reader dropped a sub-packet: {error}"
                self._onboard.complaints.append(Complaint("inconsistent", text))
                continue
            if subpacket.nid == packets.VERSIONS:
                self._check_versions(session, subpacket)
            elif self._versions_agree:
                self._take(subpacket)

    def _check_versions(self, session: Session, packet: Message) -> None:
        protocol = packet["M_IFPROTOVER"] == self._versions[0]
        chart = packet["M_DBVERSION"] == self._versions[1]
        self._versions_agree, self._has_news = protocol and chart, True
        self._result = write(
            packets.VERSION_RESULT, Q_IFPROTOVERCHKRES=int(protocol), Q_DBVALIDATE=int(chart)
        )
        if not self._versions_agree:
            self.chart.lose_place()
        if session is not self._session:
            self._session, self._was_on_map = session, False
            if self.mode in (ReaderMode.SC, ReaderMode.SB):
                self.receiver.forget_navigation()

    def _take(self, packet: Message) -> None:
        match packet.nid:
            case packets.PARAMETERS:
                self.receiver.take_parameters(packet)
            case packets.NAVIGATION:
                self.receiver.take_navigation(packet, self._now)
            case packets.CORRECTIONS:
                self._result = None
                self.receiver.take_corrections(packet, self._now, self._run)
            case packets.POINTS:
                self._result = None
                self._take_points(packet)
            case packets.VALID_POSITION if not self.chart.has_place:
                self._validated = self._now, packet
                self._take_position(packet)
            case packets.POINTS_VERDICT:
                self._take_points_verdict(packet)
            case packets.DETECTION_VERDICT:
                self._take_detection_verdict(packet)

    def _take_points(self, packet: Message) -> None:
        lies = {row["M_PTID"]: packets.LIES[row["Q_PTSTATUS"]] for row in packet.rows("points")}
        self._list_id = packet["M_PTSTATUSID"]
        self.chart.lies = {name: lies[n] for name, n in self._points_ids.items() if n in lies}
        self.confirmations.take_list(self._list_id, lies)
        validated, self._validated = self._validated, None
        if validated and self._now - validated[0] <= _POSITION_LIFE and not self.chart.has_place:
            self._take_position(validated[1])

    def _take_position(self, packet: Message) -> None:
        """The trackside vouches for the LRBG, and the odometer has the distance from it by now."""
        odometer, line = self._onboard.odometer, self.chart.line
        lrbg, group = odometer.lrbg, line.groups.get(packet["NID_LRBG"])
        if not (lrbg and group) or lrbg.group != group.nid or lrbg is self._strayed_from:
            return
        nominal: bool | None = {0: False, 1: True}.get(packet["Q_DIRLRBG"])
        if nominal is not None and (previous := line.groups.get(packet["NID_PRVLRBG"])):
            onward = line.passes_nominally(previous, group)
            nominal = None if onward is None else onward == nominal
        if nominal is not None:
            self.chart.put_beyond(group, nominal, odometer.front - lrbg.at, odometer.doubt)
            self._begin_at_lrbg()

    def _take_points_verdict(self, packet: Message) -> None:
        if not self.confirmations.awaits_points(packet["M_PTID"], packet["M_PTSTATUSID"]):
            return
        if packet["Q_PRINTEGRITYCHECK"] == packets.CONFIRMED:
            self.confirmations.confirm_points(packet["M_PTID"])
        else:
            self.chart.lose_place()
            self.chart.lies = {}
            self.confirmations.begin_at(None)

    def _take_detection_verdict(self, packet: Message) -> None:
        if not (detection := self.confirmations.awaiting(packet["NID_VALBG"])):
            return
        self._has_news = True
        if packet["Q_PRINTEGRITYCHECK"] == packets.CONFIRMED:
            self.confirmations.confirm(detection)
        else:
            self._fall_back(detection)
