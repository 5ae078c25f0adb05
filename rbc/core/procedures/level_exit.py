"""Letting go of a train that leaves level 2 (Subset-026 5.10.3.3)."""

from euroradio.language import Level
from rbc.core.planner import Grant
from rbc.core.procedures.procedure import Procedure


class LevelExit(Procedure):
    has_been_in_level_2 = False

    def grant_beyond_border(self) -> Grant | None:
        """Past the border the authority stays as it is, until the train reports its new level."""
        held = self._train.planner.held
        way_out = held.stop.exit if held else None
        return held if way_out and self._train.occupation.front >= way_out.border else None

    def is_idle(self) -> bool:
        return self.has_been_in_level_2

    def review(self) -> None:
        train = self._train
        path, at = train.locator.path, train.locator.position
        if not (path and at and train.is_supervised) or train.session.is_ending:
            return
        self.has_been_in_level_2 |= train.in_level_2
        if train.in_level_2 or not self.has_been_in_level_2 or train.handing_over.neighbour:
            return
        under = path.stretches(at.min_rear, at.max_front)
        is_clear = all(leg.edge.level is not Level.L2 for leg, _, _ in under)
        if is_clear or self._site.profile.exit.ends_session == "first_report":
            train.area.release("the train has left level 2")
