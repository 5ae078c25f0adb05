"""The operator's emergency stop of every train in an area (Subset-026 3.10.2).

A train that the operator has stopped by name is caught here too, whenever it begins anew.
"""

from euroradio.language import Mode
from rbc.core.procedures.procedure import Procedure

_NOT_STOPPABLE = (Mode.NL, Mode.SL, Mode.SH)  # they take no emergency stop (Subset-026 4.8.4)
_CAUSE = "the stop of an area"


class AreaStop(Procedure):
    """A train stays stopped until each area that has caught it is revoked, wherever it rolls."""

    _caught_by: frozenset[str] = frozenset()

    @property
    def _is_named(self) -> bool:
        return self._train.engine in self._site.closures.stopped_engines

    def is_idle(self) -> bool:
        return not (self._site.closures.stop_areas or self._caught_by or self._is_named)

    def review(self) -> None:
        if self.is_idle():
            return
        train, areas = self._train, self._site.closures.stop_areas
        if not train.is_supervised or train.session.is_ending:
            self._caught_by = frozenset()
            return
        self._caught_by = self._caught_by.intersection(areas)
        if train.mode not in _NOT_STOPPABLE and (train.in_level_2 or train.planner.held):
            self._caught_by |= {name for name, span in areas.items() if train.locator.touches(span)}
            if self._is_named:
                train.stops.stop_for_operator()
        if self._caught_by:
            train.stops.impose(_CAUSE)
        else:
            train.stops.lift(_CAUSE)
