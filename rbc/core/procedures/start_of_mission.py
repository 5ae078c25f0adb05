"""Start of mission (Subset-026 5.4), and the parameters that every supervised train gets."""

from __future__ import annotations

from typing import TYPE_CHECKING

from euroradio.language import UNKNOWN_LRBG, Message, Packet
from rbc.core.procedures.procedure import Procedure
from rbc.core.radio import Delivery
from rbc.core.view import Role
from rbc.core.wire import parameters
from rbc.core.wire.reports import PositionReport

if TYPE_CHECKING:
    from rbc.core.train import Train

_INVALID, _VALID = 0, 1  # Q_STATUS
_SAME_PLACE = 5.0


class StartOfMission(Procedure):
    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self._is_confirmed = False
        self._parameters: Delivery | None = None
        self._has_national_values = False

    def prepare(self, message: Message) -> None:
        """Decide whether the stored position can be believed, before it is used."""
        train = self._train
        report = PositionReport.read(message.packets[0])
        train.accepting.cancel("the train begins a new mission")
        train.give_up(Role.SUPERVISED, "the driver has not pressed Start")
        train.session.keep()
        train.authority.lose_track()
        self._is_confirmed = message["Q_STATUS"] == _INVALID and self._was_parked_at(report)
        train.locator.begin_mission(report, self._is_confirmed or message["Q_STATUS"] == _VALID)
        train.report = None
        self._parameters, self._has_national_values = None, False

    def take(self, message: Message) -> None:
        train = self._train
        train.data_exchange.take_running_number(message)
        train.note("info", "start of mission", position=train.view().position or "unknown")
        if self._is_confirmed:
            self._answer(43)
        elif message["Q_STATUS"] == _VALID and train.locator.lrbg != UNKNOWN_LRBG:
            return  # needs no answer
        elif self._site.profile.mission.accept_unknown_position:
            self._answer(41)
        else:
            train.give_up(Role.UNASSIGNED, "the train is rejected")
            self._answer(40)

    def refuse_shunting(self, message: Message) -> None:
        self._train.note("warning", "shunting refused", cause="the line has no shunting areas")
        self._train.radio.send(Message(27, T_TRAIN_REF=message["T_TRAIN"]))

    def review(self) -> None:
        train = self._train
        if not train.is_supervised:
            self._parameters, self._has_national_values = None, False
            return
        # In version 1 national values begin at a distance from the LRBG, so they must wait for one.
        possible = self._site.settings.version == 2 or train.locator.lrbg != UNKNOWN_LRBG
        if not self._parameters or (possible and not self._has_national_values):
            if self._parameters:
                self._parameters.withdraw()
            self._has_national_values = possible
            message = Message(24, *self._packets(possible))
            self._parameters = train.radio.deliver(lambda: [message])

    def _packets(self, with_national_values: bool) -> list[Packet]:
        site = self._site
        session = site.profile.session
        packets = [parameters.request_parameters(session), parameters.report_parameters(session)]
        if with_national_values:
            countries = list(dict.fromkeys((site.settings.contact.nid_c, *site.line.countries)))
            values, version = site.profile.national_values, site.settings.version
            packets.append(parameters.national_values(values, countries[:31], version))
        return packets

    def _answer(self, nid: int) -> None:
        self._train.radio.send(Message(nid))  # the train repeats its 157 if this is lost

    def _was_parked_at(self, report: PositionReport) -> bool:
        """An invalid position is confirmed if the train ended its last mission just there."""
        parked = self._site.parked.pop(self._train.engine, None)
        if not parked or report.front is None:
            return False
        lrbg, nominal, front = parked
        same_way = (lrbg, nominal) == (report.lrbg, report.faces_nominal)
        return same_way and abs(front - report.front) <= _SAME_PLACE
