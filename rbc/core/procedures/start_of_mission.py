"""Start of mission (Subset-026 5.4): whether a train and its stored position are accepted."""

from euroradio.language import UNKNOWN_LRBG, Message
from rbc.core.procedures.procedure import Procedure
from rbc.core.site import Parked
from rbc.core.view import Role
from rbc.core.wire.reports import PositionReport

_INVALID, _VALID = 0, 1  # Q_STATUS
_SAME_PLACE = 5.0


class StartOfMission(Procedure):
    came = False  # message 157, in this session
    _is_confirmed = False

    def prepare(self, message: Message) -> None:
        """Decide whether the stored position can be believed, before it is used."""
        train = self._train
        self.came = True
        report = PositionReport.read(message.packets[0])
        train.accepting.cancel("the train begins a new mission")
        train.give_up(Role.SUPERVISED, "the driver has not pressed Start")
        train.session.keep()
        train.authority.lose_track()
        parked = self._parked_at(report)
        self._is_confirmed = message["Q_STATUS"] == _INVALID and parked is not None
        train.locator.begin_mission(report, self._is_confirmed or message["Q_STATUS"] == _VALID)
        train.report = None
        train.parameters.begin_mission()
        train.first_authority.begin_mission(parked)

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

    def _answer(self, nid: int) -> None:
        """The train repeats its 157 if this is lost."""
        acknowledge = nid != 40 and self._site.profile.acknowledge.acceptance
        self._train.radio.send(Message(nid, M_ACK=int(acknowledge)))

    def _parked_at(self, report: PositionReport) -> Parked | None:
        """The end of the train's last mission, if that was just where it now says it is."""
        parked = self._site.parked.pop(self._train.engine, None)
        if not parked or report.front is None:
            return None
        same_way = (parked.lrbg, parked.nominal) == (report.lrbg, report.faces_nominal)
        return parked if same_way and abs(parked.front - report.front) <= _SAME_PLACE else None
