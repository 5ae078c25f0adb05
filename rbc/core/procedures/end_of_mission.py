"""End of mission (Subset-026 5.5)."""

from euroradio.language import Message, Mode
from rbc.core.locator import Position
from rbc.core.procedures.procedure import Procedure
from rbc.core.site import Parked
from rbc.core.view import Role

_MOST_PARKED = 10_000


class EndOfMission(Procedure):
    def take(self, message: Message) -> None:
        train = self._train
        in_full = Mode.FS in (train.mode, train.position_reports.previous_mode)
        if at := train.locator.position:
            from_arrival = self._site.profile.mission.waiver_from == "arrival"
            since = train.occupation.arrival if from_arrival else self._site.agenda.now
            self._park(at, since, in_full)
            if in_full and self._site.profile.mission.ties_signals:
                self._tie_signal(at.min_front)
        if not train.session.is_ending:
            cause = "end of mission"
            train.accepting.cancel(cause)
            train.give_up(Role.UNASSIGNED, cause)
            train.session.order_end(cause)

    def interrupted(self) -> None:
        """The train opens a new session, so it has ended its mission unheard."""
        train, at = self._train, self._train.locator.position
        in_full = train.mode is Mode.FS and train.planner.held and not train.stops.block_authorities
        if at and in_full and self._site.profile.mission.resumes_full_supervision:
            self._park(at, self._site.agenda.now, in_full=True, was_interrupted=True)

    def _park(
        self, at: Position, since: float, in_full: bool, was_interrupted: bool = False
    ) -> None:
        parked, front = self._site.parked, at.front - at.lrbg_at
        parked[self._train.engine] = Parked(
            at.lrbg, at.nominal, front, since, in_full, was_interrupted
        )
        if len(parked) > _MOST_PARKED:
            del parked[next(iter(parked))]

    def _tie_signal(self, front: float) -> None:
        path, line = self._train.locator.path, self._site.line
        arrivals = line.routes_over(path.leg_at(front)) if path else ()
        if route := next((r for each in arrivals for r in line.routes_from(each.exit)), None):
            self._site.ties.tie(self._train.engine, route.entry, route.sections[0])
