"""Ending the session of a train whose report shows that it is not the RBC's to lead."""

from euroradio.language import Level, Mode
from rbc.core.procedures.procedure import Procedure
from rbc.core.view import Role


class Dismissal(Procedure):
    def is_idle(self) -> bool:
        return not (self._site.profile.session.ended_for and self._cause())

    def review(self) -> None:
        train = self._train
        is_ours = train.role in (Role.UNASSIGNED, Role.SUPERVISED)
        may_end = self._site.profile.session.ended_for and train.session.is_live
        if is_ours and may_end and (cause := self._cause()):
            train.note("warning", "train dismissed", cause=cause)
            train.area.release(cause)

    def _cause(self) -> str | None:
        train, ended_for = self._train, self._site.profile.session.ended_for
        if "system_failure" in ended_for and train.mode is Mode.SF:
            return "the train is in System Failure"
        began_in_stand_by = train.mode is Mode.SB and train.position_reports.previous_mode is None
        if "missing_start" in ended_for and began_in_stand_by and not train.start_of_mission.came:
            return "the train is in Stand By, and has begun no mission"
        path, at = train.locator.path, train.locator.position
        is_outside = not (train.in_level_2 or train.level_exit.has_been_in_level_2)
        is_inside = False
        if path and at:  # one with an entry authority may be just about to change level
            front = at.min_front if train.planner.held else at.front
            is_inside = path.leg_at(front).edge.level is Level.L2
        if "wrong_level" in ended_for and is_outside and is_inside:
            return "the train has entered the area without changing to level 2"
        return None
