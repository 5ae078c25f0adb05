"""The moments at which a profile has an unchanged authority sent again."""

from rbc.core.procedures.procedure import Procedure
from rbc.core.wire.reports import PositionReport


class Repetition(Procedure):
    _before_outage: PositionReport | None = None
    _provisional: PositionReport | None = None  # the train is about to follow it with another
    _put_off_at: PositionReport | None = None
    _was_short_of_lrbg = False
    _had_entered = False

    @property
    def is_back_from_outage(self) -> bool:
        """Until the first report after it has been dealt with."""
        return self._before_outage is not None

    def radio_restored(self) -> None:
        self._before_outage = self._train.report

    def expect_report(self) -> None:
        self._provisional = self._train.report

    def repeat_authority(self) -> None:
        """Now or, if the train is about to report again, at that report."""
        if self._train.report is self._provisional:
            self._put_off_at = self._provisional
        else:
            self._train.authority.send_again()

    def is_idle(self) -> bool:
        if self._put_off_at or self.is_back_from_outage:
            return False
        if not self._site.profile.authority.repeated_after:
            return True
        is_current = self._had_entered == self._train.position_reports.has_entered_level_2
        return is_current and not self._was_short_of_lrbg

    def review(self) -> None:
        train, wanted = self._train, self._site.profile.authority.repeated_after
        if self._put_off_at and train.report is not self._put_off_at:
            self._put_off_at = None
            if train.planner.held:
                train.authority.send_again()
        is_back = self.is_back_from_outage and train.report is not self._before_outage
        if is_back:
            self._before_outage = None
        if not wanted:
            return
        at, has_entered = train.locator.position, train.position_reports.has_entered_level_2
        is_short = bool(train.planner.held and at and at.front < at.lrbg_at)
        happened = {
            "outage": is_back,
            "shifted_reference": self._was_short_of_lrbg and not is_short,
            "entry": has_entered and not self._had_entered,
        }
        self._was_short_of_lrbg, self._had_entered = is_short, has_entered
        if train.planner.held and any(happened[each] for each in wanted):
            self.repeat_authority()
            train.restriction_messages.send_again()
