"""The moments at which a profile has an unchanged authority sent again."""

from rbc.core.procedures.procedure import Procedure
from rbc.core.wire.reports import PositionReport


class Repetition(Procedure):
    _before_outage: PositionReport | None = None
    _was_short_of_lrbg = False
    _had_entered = False

    def radio_restored(self) -> None:
        self._before_outage = self._train.report

    def is_idle(self) -> bool:
        if not self._site.profile.authority.repeated_after:
            return True
        is_current = self._had_entered == self._train.position_reports.has_entered_level_2
        return is_current and self._before_outage is None and not self._was_short_of_lrbg

    def review(self) -> None:
        train, wanted = self._train, self._site.profile.authority.repeated_after
        if not wanted:
            return
        at, has_entered = train.locator.position, train.position_reports.has_entered_level_2
        is_short = bool(train.planner.held and at and at.front < at.lrbg_at)
        happened = {
            "outage": self._before_outage is not None and train.report is not self._before_outage,
            "shifted_reference": self._was_short_of_lrbg and not is_short,
            "entry": has_entered and not self._had_entered,
        }
        self._was_short_of_lrbg, self._had_entered = is_short, has_entered
        if happened["outage"]:
            self._before_outage = None
        if train.planner.held and any(happened[each] for each in wanted):
            train.authority.send_again()
            train.restriction_messages.send_again()
