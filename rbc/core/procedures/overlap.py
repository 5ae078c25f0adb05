"""Taking a timed overlap back from a train that has stopped (Subset-026 3.8.4.4)."""

from dataclasses import replace

from rbc.core.procedures.procedure import Procedure
from rbc.core.stops import Stop


class OverlapWithdrawal(Procedure):
    _given_up_at: float | None = None

    def applied_to(self, stop: Stop) -> Stop:
        return replace(stop, overlap=None) if stop.at == self._given_up_at else stop

    def is_idle(self) -> bool:
        return self._given_up_at is None and not (
            self._site.profile.authority.withdraw_overlap and self._train.is_standing
        )

    def review(self) -> None:
        train = self._train
        held, at = train.planner.held, train.locator.position
        if not held or held.stop.at != self._given_up_at:
            self._given_up_at = None
        if not (self._site.profile.authority.withdraw_overlap and train.is_supervised):
            return
        if held and at and train.is_standing and self._given_up_at is None:
            timer = held.stop.overlap.timer if held.stop.overlap else None
            if timer and at.max_front >= held.stop.at - timer.start:
                self._given_up_at = held.stop.at
                train.planner.invalidate()
