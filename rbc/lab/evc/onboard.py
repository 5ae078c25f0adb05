"""The on-board unit: its modes, and what it does as the train moves and the driver acts."""

from __future__ import annotations

from enum import Enum, auto
from math import inf

from euroradio.language import Level, Message, Mode, Packet
from rbc.lab.evc import outgoing
from rbc.lab.evc.braking import KMH, Curves, approach_speed
from rbc.lab.evc.complaints import Complaint
from rbc.lab.evc.inbox import Inbox
from rbc.lab.evc.odometer import UNLINKED_ACCURACY, Fix, Odometer
from rbc.lab.evc.outgoing import TrainData
from rbc.lab.evc.radios import Radios
from rbc.lab.evc.reading import Contact, Ending, Transition
from rbc.lab.evc.sessions import REPEAT, Call, HangUp, Send, Session, Terminal
from rbc.lab.evc.store import Parameters, Store

_OVERSPEED = 5 * KMH
_TRIP, _SERVICE_BRAKE = 0, 1  # Q_LINKREACTION and M_NVCONTACT
_LINKING_ERROR, _RADIO_SILENCE = 0, 5  # M_ERROR
_START, _NEARING_THE_END, _DELETED = 1, 2, 8  # Q_MARQSTREASON


class Brake(Enum):
    NONE = auto()
    SERVICE = auto()
    EMERGENCY = auto()


class Onboard:
    """It reads no clock: every input comes after `at(now)`. Collect its outputs with `outputs`."""

    def __init__(
        self, engine: int, data: TrainData, *, radios: int = 2, baseline: int = 3, clock: int = 0
    ) -> None:
        self.data = data
        self.mode = Mode.SB
        self.level = Level.L2
        self.odometer = Odometer()
        self.store = Store()
        self.parameters = Parameters()
        self.terminal = Terminal(engine, baseline, clock)
        self.radios = Radios(self.terminal, radios, self.report)
        self.inbox = Inbox(self)
        self.complaints: list[Complaint] = []
        self.trips: list[str] = []
        self.position_is_valid = True
        self.staff_responsible_end = inf
        self.is_starting = False  # the driver has pressed Start, and has no answer yet
        self._opens_with_report = False
        self._is_braking_to_stand = False
        self._is_out_of_contact = False
        self._last_report = (0.0, 0.0)
        self._last_request = -inf

    def at(self, now: float) -> Onboard:
        self.terminal.now = now
        return self

    def outputs(self) -> list[Call | Send | HangUp]:
        outputs, self.terminal.outbox = self.terminal.outbox, []
        return outputs

    @property
    def curves(self) -> Curves:
        return Curves(self.store, self.parameters, self.odometer, self.data.length)

    @property
    def is_standing(self) -> bool:
        return self.odometer.speed == 0

    # The driver

    def open_desk(self, contact: Contact, mode: Mode = Mode.SB) -> None:
        """In level 0 the train is already running, and calls as if a balise had told it to."""
        self.mode, self._opens_with_report = mode, mode is not Mode.UN
        self.level = Level.L0 if mode is Mode.UN else Level.L2
        self.radios.call_first(contact)

    @property
    def can_start(self) -> bool:
        session = self.radios.supervising
        if not (session and session.is_open and session.has_train_data) or self.is_starting:
            return False
        recovered = self.mode is Mode.PT and self.inbox.trip_is_recognised and not self.inbox.stops
        return self.is_standing and (self.mode in (Mode.SB, Mode.SR) or recovered)

    def press_start(self) -> None:
        self.is_starting = True
        self._request_authority(_START)

    def acknowledge_trip(self) -> None:
        if self.mode is Mode.TR and self.is_standing:
            self.enter(Mode.PT)

    def override(self) -> None:
        """Pass the end of the authority in Staff Responsible."""
        if self.is_standing:
            self.staff_responsible_end = inf
            self.enter(Mode.SR)

    def confirm_track_ahead_free(self) -> None:
        self.inbox.asks_track_ahead_free = False
        if session := self.radios.supervising:
            session.send(Message(149, self.position()))

    def enter_train_data(self, data: TrainData) -> None:
        number_only = data == TrainData(data.running_number, *self._characteristics())
        self.data = data
        for session in self._open_sessions():
            if number_only and session.version == 2:
                session.send(Message(136, self.position(), outgoing.running_number(data)))
            else:
                self.send_train_data(session)

    def close_desk(self) -> None:
        """End of mission."""
        self.mode, self.is_starting = Mode.SB, False
        self.store = Store()
        self.inbox = Inbox(self)
        self.radios.end_all()
        for session in self.radios.sessions:
            if session.is_open and session.is_connected:
                session.ask(lambda: Message(150, self.position()))
            else:
                session.terminate()

    # The radio

    def received(self, session: Session, data: bytes) -> None:
        was_open = session.is_open
        self.inbox.take(session, data)
        if session.is_open and not was_open:
            self._introduce_train(session)
        self._follow_radios()

    def position(self) -> Packet:
        """For a message that is about to be sent."""
        if self.odometer.lrbg:
            self.odometer.lrbg.is_reported = True
        return outgoing.position_report(self.odometer, self.mode, self.level)

    def report(self, m_error: int | None = None) -> None:
        self._last_report = self.terminal.now, self.odometer.front
        errors = [] if m_error is None else [Packet(4, M_ERROR=m_error)]
        for session in self._open_sessions():
            session.send(Message(136, self.position(), *errors))

    def send_train_data(self, session: Session) -> None:
        if session.version == 2:
            session.send(Message(136, self.position(), outgoing.running_number(self.data)))
        if self.mode is not Mode.NL:
            session.has_train_data = False
            packet = outgoing.train_data(self.data, session.version)
            session.ask(lambda: Message(129, self.position(), packet))
        elif session.version == 1:
            session.send(Message(136, self.position()))

    def _introduce_train(self, session: Session) -> None:
        if session is not self.radios.supervising or not self._opens_with_report:
            self.send_train_data(session)
            return
        self._opens_with_report = False
        status = 2 if not self.odometer.lrbg else int(self.position_is_valid)
        if status == 1:
            session.send(Message(157, self.position(), Q_STATUS=status))
            self.send_train_data(session)
        else:
            session.ask(lambda: Message(157, self.position(), Q_STATUS=status))

    def _open_sessions(self) -> list[Session]:
        return [
            session
            for session in self.radios.sessions
            if session.is_open and not any(map(session.awaits_answer_to, (150, 157)))
        ]

    def _characteristics(self) -> tuple[int, int, float]:
        return self.data.length, self.data.max_speed, self.data.deceleration

    # The track

    def move(self, metres: float, speed: float) -> None:
        self.odometer.advance(metres)
        self.odometer.speed = speed

    def read_group(
        self, group: int, nominal: bool | None, order: tuple[float, Contact] | None = None
    ) -> None:
        """The antenna is over a group. Its telegram may order a change of RBC some way ahead."""
        odometer, links = self.odometer, self.store.links
        link = next((link for link in links if link.group == group), None)
        if link and abs(link.at - odometer.front) > link.accuracy + odometer.doubt:
            links.remove(link)
            self._react(link.reaction, _LINKING_ERROR, "a balise group is out of place")
            return
        if link and nominal not in (None, link.nominal):
            self.trip("a balise group was passed the wrong way")
            return
        if link:
            links.remove(link)
            odometer.take_fix(Fix(group, link.at, link.nominal, link.accuracy))
        elif links:
            return  # not announced, so not for this train (Subset-026 3.4.4.4.2)
        else:
            odometer.take_fix(Fix(group, odometer.front, nominal, UNLINKED_ACCURACY))
        self.position_is_valid = True
        self.store.leave_behind(odometer.min_front - self.data.length)
        if order:
            self.radios.take_order(Transition(odometer.front + order[0], order[1]))
        if self.parameters.reports_groups:
            self.report()

    # Supervision

    def supervise(self) -> Brake:
        """Once in every cycle."""
        self._supervise_position()
        self._supervise_contact()
        self._follow_radios()
        self._report_if_due()
        self._request_if_due()
        if self._is_braking_to_stand and self.is_standing:
            self._give_up_authority()
        if self.mode is Mode.TR:
            return Brake.EMERGENCY
        too_fast = self.odometer.speed > self.permitted(self.data.deceleration) + _OVERSPEED
        return Brake.SERVICE if too_fast or self._is_braking_to_stand else Brake.NONE

    def permitted(self, deceleration: float, margin: float = 0, released: bool = True) -> float:
        parameters = self.parameters
        match self.mode:
            case Mode.FS | Mode.OS:
                speed = self.curves.permitted(deceleration, margin, released)
            case Mode.SR:
                room = self.staff_responsible_end - margin - self.odometer.front
                ceiling = parameters.staff_responsible_speed * KMH
                speed = min(ceiling, approach_speed(room, 0, deceleration))
            case Mode.UN | Mode.SN:
                speed = parameters.unfitted_speed * KMH
            case Mode.NL:
                speed = inf
            case _:
                speed = 0
        return min(speed, self.data.max_speed * KMH)

    def enter(self, mode: Mode) -> None:
        if mode is self.mode:
            return
        self.mode, self.is_starting = mode, False
        if mode not in (Mode.FS, Mode.OS):
            self.store = Store(restrictions=self.store.restrictions)
            self._is_braking_to_stand = False
        if mode in (Mode.SR, Mode.PT):
            self.radios.drop_order()
        self.inbox.mode_changed()
        self.report()

    def trip(self, cause: str) -> None:
        if self.mode not in (Mode.TR, Mode.PT, Mode.NL):
            self.trips.append(cause)
            self.enter(Mode.TR)

    def follow_authority(self) -> None:
        """Take the mode that the stored authority gives here."""
        if self.store.ending and self.level is Level.L2:
            odometer = self.odometer
            areas = self.store.on_sight
            within = any(
                a.start <= odometer.max_front and odometer.min_front < a.end for a in areas
            )
            self.enter(Mode.OS if within else Mode.FS)

    def _supervise_position(self) -> None:
        odometer, store = self.odometer, self.store
        if store.level_change and odometer.front >= store.level_change[0]:
            self._change_level(store.level_change[1])
        self.follow_authority()
        ending = self.store.ending
        if ending and self.level is Level.L2 and odometer.min_front > ending.end:
            self.trip("the end of the authority was passed")
        elif self.mode is Mode.SR and odometer.front > self.staff_responsible_end:
            self.trip("the Staff Responsible distance was passed")
        elif (links := self.store.links) and odometer.min_front > links[0].at + links[0].accuracy:
            self._react(links.pop(0).reaction, _LINKING_ERROR, "a linked balise group was missed")

    def _change_level(self, level: Level) -> None:
        self.store.level_change = None
        if level is not self.level:
            self.level = level
            if level is not Level.L2:
                self.enter(Mode.SN if level is Level.NTC else Mode.UN)
            elif not self.store.ending:
                self.trip("level 2 was entered without an authority")

    def _supervise_contact(self) -> None:
        """T_NVCONTACT runs from the stamp of the newest message (Subset-026 3.16.3.4)."""
        limit, stamp = self.parameters.contact_time, self.inbox.latest_stamp
        silent = limit is not None and stamp is not None and self.terminal.age_of(stamp) > limit
        silent = silent and self.mode in (Mode.FS, Mode.OS)
        if silent and not self._is_out_of_contact:
            self._react(self.parameters.contact_reaction, _RADIO_SILENCE, "the RBC fell silent")
        elif self._is_out_of_contact and not silent:
            self._is_braking_to_stand = False
        self._is_out_of_contact = silent

    def _react(self, reaction: int, m_error: int, cause: str) -> None:
        if reaction == _TRIP:
            self.trip(cause)
        self._is_braking_to_stand |= reaction == _SERVICE_BRAKE
        self.report(m_error)

    def _give_up_authority(self) -> None:
        self._is_braking_to_stand = False
        if self.store.ending:
            here = self.odometer.max_front
            self.store.cut_back(Ending(self.odometer.front, here))
            self.inbox.description_is_deleted = True
            self._request_authority(_DELETED)

    def _follow_radios(self) -> None:
        odometer = self.odometer
        if self.radios.tick(odometer.max_front, odometer.min_front - self.data.length):
            self.inbox.take_buffered()

    def _report_if_due(self) -> None:
        period, distance = self.parameters.report_period, self.parameters.report_distance
        when, where = self._last_report
        by_time = period is not None and self.terminal.now - when >= period
        if by_time or (distance is not None and self.odometer.front - where >= distance):
            self.report()

    def _request_if_due(self) -> None:
        parameters, ending = self.parameters, self.store.ending
        period = REPEAT if self.is_starting else parameters.request_period or inf
        if self.terminal.now - self._last_request < period:
            return
        if self.is_starting:
            self._request_authority(_START)
        elif self.inbox.description_is_deleted:
            self._request_authority(_DELETED)
        elif ending and parameters.request_ahead is not None and self.level is Level.L2:
            speed = self.odometer.speed
            curve = self.curves.towards(
                ending, self.data.deceleration, speed * parameters.request_ahead
            )
            if speed > 0 and speed >= curve:
                self._request_authority(_NEARING_THE_END)

    def _request_authority(self, reason: int) -> None:
        session = self.radios.supervising
        if session and session.is_open and session.has_train_data:
            self._last_request = self.terminal.now
            why = {"Q_MARQSTREASON": reason}
            if session.version == 1:
                why = {"Q_TRACKDEL": int(reason == _DELETED)}
            session.send(Message(132, self.position(), **why))
