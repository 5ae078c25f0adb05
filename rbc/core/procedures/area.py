"""Trains that enter or leave the RBC's area outside a handover."""

from euroradio.language import Mode
from rbc.core.procedures.procedure import Procedure
from rbc.core.view import Role


class Area(Procedure):
    def is_idle(self) -> bool:
        path, at = self._train.locator.path, self._train.locator.position
        return bool(path and at and path.leg_at(at.min_front).edge.area == self._site.settings.name)

    def review(self) -> None:
        train = self._train
        path, at = train.locator.path, train.locator.position
        if not (path and at and train.session.is_open) or train.session.is_ending:
            return
        name = self._site.settings.name
        leg = path.leg_at(at.min_front)
        if train.role is Role.UNASSIGNED and leg.edge.area == name:
            train.note("info", "train taken on", position=path.name_of(at.front))
            train.role = Role.SUPERVISED
            train.hot_box.inherit(leg)
            train.position_reports.locate()
        elif train.is_supervised and not train.handing_over.neighbour:
            if leg.edge.area == name and path.start <= at.min_front < path.end:
                return
            reach = at.max_front + 0.001  # a max safe front on the border has made the train ours
            under = [each.edge for each, _, _ in path.stretches(at.min_rear, reach)]
            stranded = train.mode in (Mode.PT, Mode.SB) and all(
                each.edge.area != name for each, _, _ in path.stretches(at.min_front, reach)
            )
            if stranded or all(edge.area != name for edge in under):
                self.release("the train has left the area")

    def release(self, cause: str) -> None:
        self._train.give_up(Role.UNASSIGNED, cause)
        self._train.session.order_end(cause)
