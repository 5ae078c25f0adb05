"""The on-board unit: its modes, and what it does as the train moves and the driver acts."""

from __future__ import annotations

from enum import Enum, auto
from math import inf

from euroradio.language import Level, Message, Mode, Packet
from rbc.lab.evc import outgoing
from rbc.lab.evc.braking import KMH, Curves, approach_speed
from rbc.lab.evc.complaints import Complaint
from rbc.lab.evc.display import Display
from rbc.lab.evc.inbox import Inbox
from rbc.lab.evc.introduction import Introduction
from rbc.lab.evc.manoeuvres import Manoeuvres
from rbc.lab.evc.odometer import UNLINKED_ACCURACY, Fix, Odometer
from rbc.lab.evc.outgoing import TrainData
from rbc.lab.evc.radios import Radios
from rbc.lab.evc.reading import Contact, Ending, OnSight, Transition
from rbc.lab.evc.reporting import DELETED, START, Reporting
from rbc.lab.evc.sessions import Call, HangUp, Send, Session, Terminal
from rbc.lab.evc.staff_responsible import StaffResponsible
from rbc.lab.evc.store import Parameters, Store
from rbc.lab.evc.telegrams import Telegram
from rbc.lab.evc.timers import Timers

_OVERSPEED = 5 * KMH
_TRIP, _SERVICE_BRAKE = 0, 1  # Q_LINKREACTION and M_NVCONTACT
_LINKING_ERROR, _RADIO_SILENCE, _DOUBLE_LINKING_ERROR = 0, 5, 7  # M_ERROR
_SILENT = Telegram()
_MODES_OUTSIDE = {Level.L0: Mode.UN, Level.NTC: Mode.SN, Level.L1: Mode.LS}


class Brake(Enum):
    NONE = auto()
    SERVICE = auto()
    EMERGENCY = auto()


class Onboard:
    """It reads no clock: every input comes after `at(now)`. Collect its outputs with `outputs`."""

    def __init__(
        self,
        engine: int,
        data: TrainData,
        *,
        radios: int = 2,
        baseline: int = 3,
        clock: int = 0,
        pause: float = 0,
        data_entry: float = 0,
        redial: float = 2,
    ) -> None:
        self.data = data
        self.mode = Mode.SB
        self.level = Level.L2
        self.odometer = Odometer()
        self.store = Store()
        self.parameters = Parameters()
        self.terminal = Terminal(engine, baseline, clock, redial)
        self.radios = Radios(self.terminal, radios, self.report)
        self.inbox = Inbox(self)
        self.introduction = Introduction(self, pause, data_entry)
        self.manoeuvres = Manoeuvres(self)
        self.reporting = Reporting(self)
        self.display = Display()
        self.timers = Timers()
        self.staff_responsible = StaffResponsible(self.odometer, self.parameters)
        self.complaints: list[Complaint] = []
        self.trips: list[str] = []
        self.position_is_valid = True
        self.is_starting = False  # the driver has pressed Start, and has no answer yet
        self._is_braking_to_stand = False
        self._is_out_of_contact = False
        self._has_missed_group = False  # the last that it expected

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

    @property
    def runs_backwards(self) -> bool:
        return self.mode is Mode.RV or self.manoeuvres.is_setting_back

    def fail(self) -> None:
        """System Failure. The report of it is the last that the RBC hears."""
        self.enter(Mode.SF)
        self.terminal.has_failed = True

    # The driver

    def open_desk(self, contact: Contact, mode: Mode = Mode.SB) -> None:
        """Outside level 2 it is already running. It waits for a balise to call, but in level 0."""
        levels = (level for level, each in _MODES_OUTSIDE.items() if each is mode)
        self.mode, self.level = mode, next(levels, Level.L2)
        self.introduction.opens_with_report = self.level is Level.L2
        self.introduction.has_no_mission = False
        if self.level in (Level.L2, Level.L0):
            self.radios.call_first(contact)

    @property
    def can_start(self) -> bool:
        session = self.radios.supervising
        if not (session and session.is_open and session.has_train_data) or self.is_starting:
            return False
        if self.introduction.is_under_way(session):
            return False
        recovered = self.mode is Mode.PT and self.inbox.trip_is_recognised and not self.inbox.stops
        return self.is_standing and (self.mode in (Mode.SB, Mode.SR) or recovered)

    def press_start(self) -> None:
        self.is_starting = True
        self.reporting.request_authority(START)

    def acknowledge_trip(self) -> None:
        if self.mode is Mode.TR and self.is_standing:
            self.enter(Mode.PT)

    def override(self) -> None:
        """Pass the end of the authority in Staff Responsible."""
        if self.is_standing:
            self.staff_responsible.override(self.terminal.now)
            if self.level is Level.L2:
                self.inbox.stops.clear()
                self.enter(Mode.SR)

    def confirm_texts(self) -> None:
        session = self.radios.supervising
        for identity in self.display.confirm():
            if session:
                session.send(Message(158, self.position(), NID_TEXTMESSAGE=identity))

    def confirm_track_ahead_free(self) -> None:
        self.inbox.asks_track_ahead_free = False
        if session := self.radios.supervising:
            session.send(Message(149, self.position()))

    @property
    def asks_on_sight(self) -> bool:
        """Whether the driver can acknowledge an On Sight area that lies ahead."""
        area = self._on_sight_area(acknowledged=True) if self.mode is Mode.FS else None
        return area is not None and self.odometer.speed <= self.curves.speed_in(area) * KMH

    def acknowledge_on_sight(self) -> None:
        if self.asks_on_sight:
            self.enter(Mode.OS)

    def request_shunting(self) -> None:
        if (session := self.radios.supervising) and self.is_standing:
            session.ask(lambda: Message(130, self.position()))

    @property
    def can_reverse(self) -> bool:
        area = self.store.reversing if self.is_standing else None
        return area is not None and area.start <= self.odometer.front <= area.end

    def reverse(self) -> None:
        if self.can_reverse:
            area = self.store.reversing
            self.enter(Mode.RV)
            self.store.reversing = area

    def enter_train_data(self, data: TrainData) -> None:
        before, self.data = self.data, data
        for session in self.reporting.open_sessions():
            self.introduction.data_changed(session, before)

    def close_desk(self) -> None:
        self.mode, self.is_starting = Mode.SB, False
        self.store, self.display = Store(), Display()
        self.inbox = Inbox(self)
        self.end_mission()

    def end_mission(self) -> None:
        self.radios.end_all()
        for session in self.radios.sessions:
            session.has_train_data = False
            if session.is_open and session.is_connected:
                session.ask(lambda: Message(150, self.position()))
            else:
                session.terminate()

    # The radio

    def connected(self, session: Session, rbc: int) -> None:
        """A session that is taken up again begins with where the train now is."""
        session.connected(rbc)
        if session in self.reporting.open_sessions():
            session.send(Message(136, self.position()))

    def received(self, session: Session, data: bytes) -> None:
        was_open = session.is_open
        self.inbox.take(session, data)
        if session.is_open and not was_open:
            self.introduction.session_opened(session)
        self._follow_radios()

    def position(self) -> Packet:
        """For a message that is about to be sent."""
        if self.odometer.lrbg:
            self.odometer.lrbg.is_reported = True
        system = self.data.national_system or 0
        return outgoing.position_report(
            self.odometer, self.mode, self.level, system, self.runs_backwards
        )

    def report(self, m_error: int | None = None) -> None:
        self.reporting.report(m_error)

    # The track

    def move(self, metres: float, speed: float) -> None:
        self.odometer.advance(metres)
        self.odometer.speed = speed

    def read_group(
        self, group: int, nominal: bool | None, telegram: Telegram = _SILENT, doubt: float = 0
    ) -> None:
        """The antenna is over a group. A virtual one comes with the `doubt` of its detection."""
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
        odometer.widen_to(doubt)
        self.position_is_valid, self._has_missed_group = True, False
        self.store.leave_behind(odometer.min_front - self.data.length)
        self._obey(group, telegram)
        if self.parameters.reports_groups:
            self.report()

    def _obey(self, group: int, telegram: Telegram) -> None:
        here = self.odometer.front
        if order := telegram.transition:
            self.radios.take_order(Transition(here + order[0], order[1]))
        if telegram.session and not self.radios.sessions:
            self.radios.call_first(telegram.session)
        if telegram.staff_responsible_speed:
            self.parameters.staff_responsible_speed = telegram.staff_responsible_speed
        if telegram.text and self.mode is Mode.SR:
            self.display.take(telegram.text, here)
        if self.mode is Mode.SR and (cause := self.staff_responsible.objection_to(group, telegram)):
            self.trip(cause)
        if self.mode is Mode.SH and telegram.stop_if_in_shunting:
            self.trip("a balise group said to stop if in Shunting")
        if telegram.level and telegram.level[0] == 0:
            self._change_level(telegram.level[1])
        elif telegram.level:
            self.store.level_change = here + telegram.level[0], telegram.level[1]

    # Supervision

    def supervise(self) -> Brake:
        """Once in every cycle."""
        self._supervise_position()
        self._supervise_contact()
        self._follow_radios()
        self.introduction.tick()
        self.reporting.tick()
        self.display.update(self.terminal.now, self.odometer.front, self.mode, self.level)
        if self._is_braking_to_stand and self.is_standing:
            self._give_up_authority()
        if self.mode in (Mode.TR, Mode.SF):
            return Brake.EMERGENCY
        too_fast = self.odometer.speed > self.permitted(self.data.deceleration) + _OVERSPEED
        must_brake = too_fast or self._is_braking_to_stand or self.display.demands_brake
        return Brake.SERVICE if must_brake else Brake.NONE

    def permitted(self, deceleration: float, margin: float = 0, released: bool = True) -> float:
        match self.mode:
            case Mode.FS | Mode.OS:
                speed = self._under_authority(deceleration, margin, released)
            case Mode.SR:
                speed = self.staff_responsible.permitted(deceleration, margin)
            case Mode.RV if area := self.store.reversing:
                room = self.odometer.min_front - margin - area.limit
                speed = min(area.speed * KMH, approach_speed(room, 0, deceleration))
            case Mode.SH | Mode.PT:
                speed = self.manoeuvres.permitted(deceleration)
            case Mode.UN:
                speed = self.parameters.unfitted_speed * KMH
            case Mode.NL | Mode.SN | Mode.LS:  # another engine or another system supervises
                speed = inf
            case _:
                speed = 0
        return min(speed, self.data.max_speed * KMH)

    def _under_authority(self, deceleration: float, margin: float, released: bool) -> float:
        speed, change = (
            self.curves.permitted(deceleration, margin, released),
            self.store.level_change,
        )
        if self.mode is Mode.OS and (area := self._on_sight_area(acknowledged=True)):
            speed = min(speed, self.curves.speed_in(area) * KMH)
        if change and change[1] is Level.NTC and self.data.national_system is None:
            room = change[0] - margin - self.odometer.max_front
            speed = min(speed, approach_speed(room, 0, deceleration))
        return speed

    def enter(self, mode: Mode) -> None:
        if self.mode in (mode, Mode.SF):
            return
        before, self.mode, self.is_starting = self.mode, mode, False
        self.manoeuvres.mode_changed(before)
        if mode not in (Mode.FS, Mode.OS):
            self.store = Store(restrictions=self.store.restrictions)
            self.display.drop_from(-inf)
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
            self.enter(Mode.OS if self._on_sight_area(self.mode is Mode.OS) else Mode.FS)

    def _on_sight_area(self, acknowledged: bool) -> OnSight | None:
        odometer = self.odometer
        for area in self.store.on_sight:
            start = area.start - (area.acknowledgement if acknowledged else 0)
            if start <= odometer.max_front and odometer.min_front < area.end:
                return area
        return None

    def _supervise_position(self) -> None:
        odometer, store = self.odometer, self.store
        if store.level_change and odometer.front >= store.level_change[0]:
            self._change_level(store.level_change[1])
        self.follow_authority()
        self.staff_responsible.tick(self.terminal.now)
        if store.ending and (
            left := self.timers.shortened(store.ending, odometer, self.terminal.now)
        ):
            self.inbox.description_is_deleted |= left.end < store.ending.end
            store.cut_back(left)
        if self.is_standing:
            store.note_standstill(odometer.front)
        ending = self.store.ending
        if ending and self.level is Level.L2 and odometer.min_front > ending.end:
            self.trip("the end of the authority was passed")
        elif self.mode is Mode.SR and odometer.front > self.staff_responsible.end:
            self.trip("the Staff Responsible distance was passed")
        elif (links := self.store.links) and odometer.min_front > links[0].at + links[0].accuracy:
            self._miss_group(links.pop(0).reaction)

    def _miss_group(self, reaction: int) -> None:
        """The second in a row brakes the train, whatever its linking says (Subset-026 3.16.2.7)."""
        is_second, self._has_missed_group = self._has_missed_group, not self._has_missed_group
        self._is_braking_to_stand |= is_second
        has_code = all(session.version == 2 for session in self.radios.sessions)
        m_error = _DOUBLE_LINKING_ERROR if is_second and has_code else _LINKING_ERROR
        self._react(reaction, m_error, "a linked balise group was missed")

    def _change_level(self, level: Level) -> None:
        self.store.level_change = None
        if level is self.level:
            if level is not Level.L2:  # what was stored for the entry goes with the order
                self.store = Store()
            return
        self.level, self.reporting.level_border = level, self.odometer.front
        if self.mode in (Mode.TR, Mode.PT):
            self.report()
        elif level is not Level.L2:
            self.enter(_MODES_OUTSIDE[level])
        elif self.store.ending:
            self.follow_authority()
        elif self.staff_responsible.is_overriding:
            self.enter(Mode.SR)
        else:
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
            self.reporting.request_authority(DELETED)

    def _follow_radios(self) -> None:
        odometer = self.odometer
        if self.radios.tick(odometer.max_front, odometer.min_front - self.data.length):
            self.inbox.take_buffered()
