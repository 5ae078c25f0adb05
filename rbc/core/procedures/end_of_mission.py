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
            if in_full and self._site.profile.mission.ties_signals:
                self._tie_signal(at.min_front)
            if len(parked) > _MOST_PARKED:
                del parked[next(iter(parked))]
        if not train.session.is_ending:
            cause = "end of mission"
            train.accepting.cancel(cause)
            train.give_up(Role.UNASSIGNED, cause)
            train.session.order_end(cause)

    def _tie_signal(self, front: float) -> None:
        path, line = self._train.locator.path, self._site.line
        arrivals = line.routes_over(path.leg_at(front)) if path else ()
        if route := next((r for each in arrivals for r in line.routes_from(each.exit)), None):
            self._site.ties.tie(self._train.engine, route.entry, route.sections[0])
