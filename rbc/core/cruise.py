"""The short cut for a position report that changes nothing but the position.

A train cruises while it is ours, in session and under an authority that it holds, and every
procedure is idle. It goes on cruising while its reports have the same mode, level and LRBG, it
neither stops nor starts, its front stays past the LRBG, and its rear, its front and both ends of
its confidence interval each stay on their leg. Anything else ends it, and takes the plain way.
"""

from __future__ import annotations

from operator import attrgetter
from typing import TYPE_CHECKING

from euroradio.language import Message
from rbc.core.locator import Position
from rbc.core.wire.reports import PositionReport

if TYPE_CHECKING:
    from rbc.core.train import Train

_MARGIN = 0.002  # metres. Some procedures look a millimetre ahead.
_state_of = attrgetter("mode", "level", "lrbg", "previous_lrbg", "faces_nominal")


class Cruise:
    __slots__ = ("_length", "_limits", "_train")

    def __init__(self, train: Train) -> None:
        self._train = train
        self._limits: tuple[float, ...] | None = None  # for `_is_within`, while the train cruises
        self._length = 0

    def end(self) -> None:
        self._limits = None

    def takes(self, message: Message) -> bool:
        """Move the train on, if that is all that the plain way would do with this message."""
        train, packets = self._train, message.packets
        if message.nid != 136 or len(packets) != 1 or packets[0].nid != 0:
            return False
        before, was_at = train.report, train.locator.position
        report = PositionReport.read(packets[0])
        if not (before and was_at) or report.front is None:
            return False
        if _state_of(report) != _state_of(before) or (not report.speed) != (not before.speed):
            return False
        if not (limits := self._limits or self._begin(was_at)):
            return False
        at = Position.reported(report, was_at.lrbg_at, was_at.nominal, self._length)
        if not _is_within(limits, at):
            return False
        train.session.heard()
        train.report, train.locator.position = report, at
        return True

    def _begin(self, at: Position) -> tuple[float, ...] | None:
        train, path = self._train, self._train.locator.path
        is_ours = train.is_supervised and train.session.is_live
        if not (path and is_ours and train.planner.held and train.is_under_authority):
            return None
        if train.applications:  # they are told of every report
            return None
        if train.locator.has_track_to_shed() or not path.start <= at.lrbg_at < path.end:
            return None
        for procedure in train.reviewed:
            if not procedure.is_idle():
                return None
        limits: tuple[float, ...] = at.lrbg_at, train.planner.stands_until()
        for place in at.min_rear, at.min_front, at.front, at.max_front:
            begin, end = path.bounds_at(place)
            limits += begin, end - _MARGIN
        if _is_within(limits, at):
            self._limits, self._length = limits, train.data.length
        return self._limits


def _is_within(limits: tuple[float, ...], at: Position) -> bool:
    """The limits of the front, and then where each of the four legs begins and ends."""
    return (
        limits[0] <= at.front < limits[1]
        and limits[2] <= at.min_rear < limits[3]
        and limits[4] <= at.min_front < limits[5]
        and limits[6] <= at.front < limits[7]
        and limits[8] <= at.max_front < limits[9]
    )
