"""What the on-board does with each message from an RBC, and when it refuses (Subset-026 4.8)."""

from __future__ import annotations

from typing import TYPE_CHECKING

from euroradio.language import UNKNOWN_LRBG, Message, Mode, Packet
from rbc.lab.evc.complaints import Complaint, Refusal
from rbc.lab.evc.odometer import Fix
from rbc.lab.evc.reading import (
    ENDLESS,
    UNITS,
    Ending,
    TrackData,
    contact_in,
    is_for,
    read,
    valid_for,
)
from rbc.lab.evc.sessions import Session
from rbc.lab.evc.store import check_dimensions

if TYPE_CHECKING:
    from rbc.lab.evc.onboard import Onboard

_M_ERROR = {"inconsistent": 3, "sequence": 4, "content": 3}
_LOCATED = {5, 15, 21, 27, 39, 41, 51, 65, 68, 80, 88, 131, 138}
_NEED_TRAIN_DATA = _LOCATED | {66}
_COMFORT = 0.8  # of the service brake, with which a train still agrees to a shorter authority


class Inbox:
    def __init__(self, onboard: Onboard) -> None:
        self.stops: dict[int, int] = {}  # the RBC that sent each accepted stop, by NID_EM
        self.trip_is_recognised = False
        self.asks_track_ahead_free = False
        self.description_is_deleted = False
        self.latest_stamp: int | None = None
        self._onboard = onboard

    def mode_changed(self) -> None:
        self.trip_is_recognised = self.asks_track_ahead_free = self.description_is_deleted = False

    def take(self, session: Session, data: bytes) -> None:
        radios = self._onboard.radios
        try:
            message = session.receive(data)
            if session is radios.supervising:
                self.latest_stamp = session.latest_stamp
            if message is None or self._take_for_session(session, message):
                return
            if session is radios.supervising:
                self._act_on(session, message)
            elif session is radios.accepting and (message.nid != 24 or message.packets):
                radios.buffer.append(message)
        except Refusal as refusal:
            self._refuse(refusal)

    def take_buffered(self) -> None:
        """The accepting RBC has become the supervising one."""
        radios = self._onboard.radios
        assert radios.supervising
        self.latest_stamp = radios.supervising.latest_stamp
        while radios.buffer:
            try:
                self._act_on(radios.supervising, radios.buffer.popleft())
            except Refusal as refusal:
                self._refuse(refusal)

    def _refuse(self, refusal: Refusal) -> None:
        if refusal.kind:
            self._onboard.complaints.append(Complaint(refusal.kind, str(refusal)))
            self._onboard.report(_M_ERROR[refusal.kind])

    def _take_for_session(self, session: Session, message: Message) -> bool:
        """What any RBC may say, supervising or not."""
        onboard = self._onboard
        order = message.packet(42)
        if order and not order["Q_RBC"] and contact_in(order).rbc == session.contact.rbc:
            session.terminate()
        elif message.nid == 8:
            if session.awaits_answer_to(129, message["T_TRAIN_REF"]):
                session.answered(129)
                session.has_train_data = True
                onboard.introduction.train_data_acknowledged(session)
        elif message.nid == 40:
            session.terminate()
        elif message.nid in (41, 43):
            if session.awaits_answer_to(157):
                session.answered(157)
                if message.nid == 41:
                    onboard.odometer.fixes.clear()
                onboard.position_is_valid = True
                onboard.introduction.accepted(session)
        else:
            return False
        return True

    def _act_on(self, session: Session, message: Message) -> None:
        onboard = self._onboard
        fix = onboard.odometer.find(message["NID_LRBG"])
        if not (fix and fix.is_reported) and message["NID_LRBG"] != UNKNOWN_LRBG:
            raise Refusal(f"message {message.nid} names an LRBG that was not reported", "content")
        check_dimensions(message.packets, session.version)
        match message.nid:
            case 2:
                self._take_staff_responsible(session, message)
            case 3 | 24 | 33:
                self._take_packets(session, message, fix)
            case 6:
                self.trip_is_recognised = onboard.mode is Mode.PT
            case 9:
                self._take_proposal(session, message, fix)
            case 15:
                self._take_conditional_stop(session, message, fix)
            case 16:
                self.stops[message["NID_EM"]] = session.contact.rbc
                onboard.trip("an unconditional emergency stop")
                self._answer_stop(session, message, 2)
            case 18:
                self.stops.pop(message["NID_EM"], None)
            case 27 | 28 if session.awaits_answer_to(130, message["T_TRAIN_REF"]):
                session.answered(130)
                if message.nid == 28:
                    onboard.manoeuvres.grant_shunting(session.contact)
            case 34 if fix and is_for(message, fix.nominal):
                self.asks_track_ahead_free = session.has_train_data
            case 45 if fix:
                fix.nominal = bool(message["Q_ORIENTATION"])
                onboard.report()

    def _take_staff_responsible(self, session: Session, message: Message) -> None:
        onboard = self._onboard
        if onboard.mode not in (Mode.SB, Mode.SR, Mode.PT):
            raise Refusal("an SR authorisation does not fit the mode")
        self._require_readiness(session)
        onboard.staff_responsible.authorise(message)
        onboard.is_starting = False
        onboard.enter(Mode.SR)

    def _take_packets(self, session: Session, message: Message, fix: Fix | None) -> None:
        onboard = self._onboard
        packets = valid_for(message.packets, fix.nominal if fix else None)
        for packet in packets:
            onboard.parameters.take(packet)
        if any(packet.nid in _NEED_TRAIN_DATA for packet in packets):
            self._take_track_data(session, message, packets, fix)
        for text in (packet for packet in packets if packet.nid == 72):
            is_placed = text["D_TEXTDISPLAY"] != ENDLESS
            if is_placed and not (fix and fix.nominal is not None):
                raise Refusal("a text has a place, but no oriented LRBG", "content")
            onboard.display.take(text, _origin(message, fix) if fix else 0)
        if peripheral := onboard.terminal.peripheral:
            peripheral.take(session, packets)
        if any(packet.nid == 15 for packet in packets):  # last, as a change of mode is reported
            onboard.follow_authority()

    def _take_track_data(
        self, session: Session, message: Message, packets: list[Packet], fix: Fix | None
    ) -> None:
        onboard = self._onboard
        data = self._read(message, packets, fix)
        if onboard.mode is Mode.TR or not (session.has_train_data or onboard.mode is Mode.NL):
            raise Refusal("track data is not accepted now")
        if data.ending:
            self._require_readiness(session)
        self._store(data)
        if data.ending:
            terminal = onboard.terminal
            onboard.timers.given = terminal.now - terminal.age_of(message["T_TRAIN"])

    def _read(self, message: Message, packets: list[Packet], fix: Fix | None) -> TrackData:
        if fix and fix.nominal is not None:
            return read(packets, _origin(message, fix), fix.group >> 14, self._onboard.data)
        if any(packet.nid in _LOCATED for packet in packets):
            raise Refusal(f"message {message.nid} has places, but no oriented LRBG", "content")
        return read(packets, 0, 0, self._onboard.data)

    def _require_readiness(self, session: Session) -> None:
        mode = self._onboard.mode
        if not session.has_train_data:
            raise Refusal("the train data is not acknowledged")
        if self.stops:
            raise Refusal("an emergency stop is not revoked")
        if mode in (Mode.NL, Mode.SH, Mode.RV) or (mode is Mode.PT and not self.trip_is_recognised):
            raise Refusal("an authority does not fit the mode")

    def _store(self, data: TrackData) -> None:
        onboard, odometer = self._onboard, self._onboard.odometer
        if data.links:
            data.links = [
                link
                for link in data.links
                if link.at
                > (odometer.max_front if odometer.find(link.group) else odometer.min_front)
            ]
        held = onboard.store.ending
        onboard.store.take(data, odometer.front)
        if held and data.ending and data.ending.end < held.end:
            onboard.display.drop_from(data.ending.end)
        order = onboard.radios.order
        if data.transition:
            onboard.radios.take_order(data.transition)
        elif data.ending and order and data.ending.end < order.at:
            onboard.radios.drop_order()
        if data.ending:
            onboard.is_starting = self.description_is_deleted = False

    def _take_proposal(self, session: Session, message: Message, fix: Fix | None) -> None:
        onboard = self._onboard
        data = self._read(message, valid_for(message.packets, fix.nominal if fix else None), fix)
        if not data.ending:
            return
        self._require_readiness(session)
        bearable = onboard.curves.towards(data.ending, onboard.data.deceleration * _COMFORT)
        agrees = (
            onboard.store.ending is not None
            and onboard.odometer.front <= data.ending.end
            and onboard.odometer.speed <= bearable
        )
        if agrees:
            self._store(data)
        answer = Message(137 if agrees else 138, onboard.position(), T_TRAIN_REF=message["T_TRAIN"])
        session.send(answer)

    def _take_conditional_stop(self, session: Session, message: Message, fix: Fix | None) -> None:
        onboard = self._onboard
        if not fix or not is_for(message, fix.nominal):
            return
        place = _origin(message, fix) + message["D_EMERGENCYSTOP"] * UNITS[message["Q_SCALE"]]
        ending = onboard.store.ending
        if onboard.odometer.min_front > place or not ending:
            self._answer_stop(session, message, 1 if session.version == 1 else 3)
            return
        self.stops[message["NID_EM"]] = session.contact.rbc
        if place < ending.supervised:
            onboard.store.cut_back(Ending(min(place, ending.end), place))
            if (order := onboard.radios.order) and place < order.at:
                onboard.radios.drop_order()
        self._answer_stop(session, message, int(session.version == 2 and place >= ending.end))

    def _answer_stop(self, session: Session, message: Message, code: int) -> None:
        position = self._onboard.position()
        session.send(Message(147, position, NID_EM=message["NID_EM"], Q_EMERGENCYSTOP=code))


def _origin(message: Message, fix: Fix) -> float:
    """D_REF counts in the LRBG's nominal direction, whichever way the train faces."""
    shift = (message.get("D_REF") or 0) * UNITS[message.get("Q_SCALE") or 0]
    return fix.at + (shift if fix.nominal else -shift)
