"""Position reports, and the changes of mode that they tell of (Subset-026 3.6.5)."""

from euroradio.language import Level, Message, Mode
from rbc.core.procedures.procedure import Procedure
from rbc.core.wire.reports import PositionReport


class PositionReports(Procedure):
    previous_mode: Mode | None = None
    has_entered_level_2 = False  # from another level, in this mission
    _assigned: int | None = None  # the LRBG whose orientation the train was last told

    def take(self, message: Message) -> None:
        train = self._train
        if error := message.packet(4):
            train.note("warning", "the train reports an error", M_ERROR=error["M_ERROR"])
        if packet := message.packet(0, 1):
            before, train.report = train.report, PositionReport.read(packet)
            self._update_position()
            if train.applications:  # a validated position goes ahead of message 45
                train.applications.take(message, packet)
            self._follow_position()
            if not before or (before.mode, before.level) != (train.report.mode, train.report.level):
                came_in = bool(
                    before and (before.level is not Level.L2 or self.has_entered_level_2)
                )
                self.has_entered_level_2 = came_in and train.in_level_2
                self._mode_changed(before.mode if before else None, train.report.mode)

    def locate(self) -> None:
        if self._train.report:
            self._update_position()
            self._follow_position()

    def _update_position(self) -> None:
        train, locator = self._train, self._train.locator
        assert train.report
        epoch, was_located = locator.epoch, locator.position is not None
        locator.update(train.report, train.data.length)
        if locator.epoch != epoch:
            train.authority.lose_track()
        if was_located and not locator.position:
            train.note("warning", "the train can no longer be located")
        elif locator.position and not was_located:
            train.first_authority.located(locator.lrbg)

    def _follow_position(self) -> None:
        self._assign_orientation()
        self._train.occupation.train_moved()
        self._train.planner.train_moved()

    def _assign_orientation(self) -> None:
        """Until it has message 45, the train discards whatever is for one direction only."""
        locator = self._train.locator
        if locator.orientation is None or not self._train.is_supervised:
            self._withdraw()
            self._assigned = None
        elif self._assigned != locator.lrbg:
            self._withdraw()
            self._assigned = locator.lrbg
            message = Message(45, Q_ORIENTATION=int(locator.orientation), NID_LRBG=locator.lrbg)
            self._delivery = self._train.radio.deliver(lambda: [message], self._oriented)

    def _oriented(self) -> None:
        self._train.planner.invalidate()  # a first authority has waited for this
        if self._delivery and self._delivery.times_sent > 1:  # another may have overtaken it
            self._train.authority.send_again()

    def _mode_changed(self, before: Mode | None, mode: Mode) -> None:
        train = self._train
        train.note("info", "mode", mode=mode.name)
        self.previous_mode = before
        train.staff_responsible.cancel()
        train.track_ahead_free.cancel()
        if before and mode is Mode.SR:
            train.stops.overridden()
        train.authority.mode_changed(before, mode)
        train.handing_over.mode_changed(mode)
        if before:
            train.data_exchange.assume_received()
