"""End of mission (Subset-026 5.5)."""

from euroradio.language import Message, Mode
from rbc.core.procedures.procedure import Procedure
from rbc.core.site import Parked
from rbc.core.view import Role

_MOST_PARKED = 10_000


class EndOfMission(Procedure):
    def take(self, message: Message) -> None:
        train, parked = self._train, self._site.parked
        if at := train.locator.position:
            in_full = Mode.FS in (train.mode, train.position_reports.previous_mode)
            front, now = at.front - at.lrbg_at, self._site.agenda.now
            parked[train.engine] = Parked(at.lrbg, at.nominal, front, now, in_full)
            if len(parked) > _MOST_PARKED:
                del parked[next(iter(parked))]
        if not train.session.is_ending:
            cause = "end of mission"
            train.accepting.cancel(cause)
            train.give_up(Role.UNASSIGNED, cause)
            train.session.order_end(cause)
