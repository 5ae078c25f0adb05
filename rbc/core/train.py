"""One train: what is known of it, and the procedures that deal with it."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from functools import partial

from euroradio.agenda import Timer
from euroradio.language import Level, Message, Mode
from ixl_adapter import TrainGone
from rbc.core.cruise import Cruise
from rbc.core.locator import Locator
from rbc.core.outputs import Severity
from rbc.core.planner import Planner
from rbc.core.procedures.accepting import Accepting
from rbc.core.procedures.application_channels import ApplicationChannels
from rbc.core.procedures.area import Area
from rbc.core.procedures.area_stop import AreaStop
from rbc.core.procedures.dismissal import Dismissal
from rbc.core.procedures.driver_texts import DriverTexts
from rbc.core.procedures.emergency_stop import EmergencyStops
from rbc.core.procedures.end_of_mission import EndOfMission
from rbc.core.procedures.entry_cancellation import EntryCancellation
from rbc.core.procedures.extension import Extension
from rbc.core.procedures.first_authority import FirstAuthority
from rbc.core.procedures.handing_over import HandingOver
from rbc.core.procedures.hot_box import HotBoxAlarm
from rbc.core.procedures.level_announcement import LevelAnnouncement
from rbc.core.procedures.level_entry import LevelEntry
from rbc.core.procedures.level_exit import LevelExit
from rbc.core.procedures.movement_authority import UNDER_AUTHORITY, MovementAuthority
from rbc.core.procedures.occupation import Occupation
from rbc.core.procedures.overlap import OverlapWithdrawal
from rbc.core.procedures.parameters import Parameters
from rbc.core.procedures.position_report import PositionReports
from rbc.core.procedures.procedure import Procedure
from rbc.core.procedures.repetition import Repetition
from rbc.core.procedures.restriction_messages import RestrictionMessages
from rbc.core.procedures.running_number import RunningNumberCheck
from rbc.core.procedures.session import Session
from rbc.core.procedures.shortening import Shortening
from rbc.core.procedures.shunting import Shunting
from rbc.core.procedures.speed_restrictions import SpeedRestrictions
from rbc.core.procedures.staff_responsible import StaffResponsible
from rbc.core.procedures.start_of_mission import StartOfMission
from rbc.core.procedures.start_prompt import StartPrompt
from rbc.core.procedures.track_ahead_free import TrackAheadFree
from rbc.core.procedures.train_data import TrainDataExchange
from rbc.core.procedures.trip import Trip
from rbc.core.radio import Radio
from rbc.core.site import Site
from rbc.core.view import Role, TrainView
from rbc.core.wire.reports import PositionReport, TrainData
from rbc.core.wire.scale import Frame

_MOST_REVIEWS = 1000  # in one step, where a handful is usual


class Train:
    def __init__(self, site: Site, engine: int) -> None:
        self.site = site
        self.engine = engine
        self.role = Role.UNASSIGNED
        self.data = TrainData()
        self.report: PositionReport | None = None
        self.is_forgotten = False
        self._review_due = False

        self.locator = Locator(site.line, site.picture.lie)
        self.radio = Radio(self)
        self.planner = Planner(self)
        self.cruise = Cruise(self)

        self.session = Session(self)
        self.position_reports = PositionReports(self)
        self.start_of_mission = StartOfMission(self)
        self.data_exchange = TrainDataExchange(self)
        self.parameters = Parameters(self)
        self.running_number = RunningNumberCheck(self)
        self.start_prompt = StartPrompt(self)
        self.staff_responsible = StaffResponsible(self)
        self.track_ahead_free = TrackAheadFree(self)
        self.first_authority = FirstAuthority(self)
        self.occupation = Occupation(self)
        self.hot_box = HotBoxAlarm(self)
        self.authority = MovementAuthority(self)
        self.extension = Extension(self)
        self.repetition = Repetition(self)
        self.overlap = OverlapWithdrawal(self)
        self.texts = DriverTexts(self)
        self.speed_restrictions = SpeedRestrictions(self)
        self.restriction_messages = RestrictionMessages(self)
        self.shortening = Shortening(self)
        self.stops = EmergencyStops(self)
        self.area_stop = AreaStop(self)
        self.trip = Trip(self)
        self.shunting = Shunting(self)
        self.level_announcement = LevelAnnouncement(self)
        self.level_entry = LevelEntry(self)
        self.entry_cancellation = EntryCancellation(self)
        self.level_exit = LevelExit(self)
        self.handing_over = HandingOver(self)
        self.accepting = Accepting(self)
        self.area = Area(self)
        self.dismissal = Dismissal(self)
        self.end_of_mission = EndOfMission(self)
        self.applications = ApplicationChannels(self) if site.applications else None

        self.reviewed: tuple[Procedure, ...] = (
            self.accepting,
            self.dismissal,
            self.area,
            self.level_exit,
            self.area_stop,
            self.entry_cancellation,
            self.repetition,
            self.parameters,
            self.occupation,
            self.hot_box,
            self.trip,
            self.overlap,
            self.authority,
            self.restriction_messages,
            self.handing_over,
            self.shortening,
            self.level_announcement,
            self.level_entry,
            self.start_prompt,
            self.texts,
        )
        """In the order in which they look at the train."""

    @property
    def mode(self) -> Mode | None:
        return self.report.mode if self.report else None

    @property
    def in_level_2(self) -> bool:
        return self.report is not None and self.report.level is Level.L2

    @property
    def is_under_authority(self) -> bool:
        """Level 1 has the same modes, under authorities that are not an RBC's."""
        return self.mode in UNDER_AUTHORITY and self.in_level_2

    @property
    def is_standing(self) -> bool:
        return self.report is not None and self.report.speed == 0

    @property
    def is_supervised(self) -> bool:
        return self.role is Role.SUPERVISED

    @property
    def frame(self) -> Frame | None:
        """The reference of messages that speak of places: the LRBG."""
        if not (at := self.locator.position):
            return None
        return Frame(
            at.lrbg_at, at.lrbg, at.nominal, self.site.settings.version, self.site.agenda.now
        )

    def receive(self, message: Message) -> None:
        if self.cruise.takes(message):
            return
        self.cruise.end()
        if not self.session.admits(message):
            return
        if message.nid == 157:
            self.start_of_mission.prepare(message)
        self.position_reports.take(message)
        if handler := _HANDLERS.get(message.nid):
            handler(self)(message)
        self.wake()

    def wake(self) -> None:
        """Have every procedure look at the train before this step ends."""
        self.cruise.end()
        if not self._review_due:
            self._review_due = True
            self.site.tasks.append(partial(self.guarded, self._review))

    def _review(self) -> None:
        self._review_due = False
        count = self.site.reviews[self.engine] = self.site.reviews.get(self.engine, 0) + 1
        if count > _MOST_REVIEWS:  # or this train would hang the RBC
            raise RuntimeError("the train's procedures keep waking one another")
        for procedure in self.reviewed:
            if not self.is_forgotten:
                procedure.review()
        if self.applications:
            self.applications.review()

    def give_up(self, role: Role, cause: str) -> None:
        """Stop supervising. The session may go on."""
        self.role = role
        self.radio.withdraw_all(for_new_mission=role is Role.SUPERVISED)
        self.stops.forget_all()
        self.authority.drop()
        self.planner.rest(cause)
        self.handing_over.cancel(cause)

    def forget(self, cause: str) -> None:
        self.note("info", "train forgotten", cause=cause)
        self.is_forgotten = True
        del self.site.trains[self.engine]
        self.accepting.cancel(cause)
        self.give_up(Role.UNASSIGNED, cause)
        for procedure in self.occupation, self.hot_box, self.level_entry, self.running_number:
            procedure.close()
        if self.applications:
            self.applications.close()
        self.site.tell_interlocking(TrainGone(self.engine))

    def timer(self, action: Callable[[], object]) -> Timer:
        """A timer that dies with the train."""
        return self.site.agenda.timer(partial(self._timer_expired, action))

    def _timer_expired(self, action: Callable[[], object]) -> None:
        self.cruise.end()
        self.guarded(action)

    def guarded(self, action: Callable[[], object]) -> None:
        """A fault in the handling of one train ends that train's session, and no other."""
        if self.is_forgotten:
            return
        try:
            action()
        except Exception:
            self.fail()

    def fail(self) -> None:
        """For the exception that is being handled."""
        self.note("error", "internal fault", exception=traceback.format_exc())
        if not self.is_forgotten:
            self.session.abort("an internal fault")

    def note(self, severity: Severity, event: str, /, **details: object) -> None:
        self.site.note(severity, event, engine=self.engine, **details)

    def view(self) -> TrainView:
        path, at, held = self.locator.path, self.locator.position, self.planner.held
        return TrainView(
            engine=self.engine,
            role=self.role,
            in_session=self.session.is_open,
            running_number=self.data.running_number,
            mode=self.mode,
            speed=self.report.speed if self.report else None,
            position=path.name_of(at.front) if path and at else None,
            authority_ends=self.authority.end_in_words() if held else None,
            reason=self.planner.reason,
            handover=self.handing_over.neighbour or self.accepting.neighbour,
            hot_box=self.hot_box.alarm,
        )


_HANDLERS: dict[int, Callable[[Train], Callable[[Message], None]]] = {
    129: lambda train: train.data_exchange.take,
    130: lambda train: train.shunting.take_request,
    132: lambda train: train.authority.take_request,
    136: lambda train: train.data_exchange.take_running_number,
    137: lambda train: train.shortening.take_answer,
    138: lambda train: train.shortening.take_answer,
    146: lambda train: train.radio.take_acknowledgement,
    147: lambda train: train.stops.take_answer,
    149: lambda train: train.track_ahead_free.take_answer,
    150: lambda train: train.end_of_mission.take,
    157: lambda train: train.start_of_mission.take,
    158: lambda train: train.texts.take_confirmation,
}
