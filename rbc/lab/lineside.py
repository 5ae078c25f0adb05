"""What a simulated train meets beside and between the rails: telegrams, boards and signals."""

from collections.abc import Callable
from itertools import pairwise
from math import inf

from euroradio.language import Level, Packet
from rbc.core.wire.texts import Cue, render_text
from rbc.lab.evc.reading import Contact
from rbc.lab.evc.telegrams import Telegram
from rbc.lab.vehicle import Vehicle
from rbc.settings import DriverText
from rbc.track import BaliseGroup, Line

_SIGHT = 10_000.0
_ON_THE_BORDER = 0.01


def _text(words: str) -> Packet:
    return render_text(Cue(DriverText(mode="SR", confirm="driver"), words), None, version=2)


class Lineside:
    def __init__(self, line: Line, vehicle: Vehicle, contact_of: Callable[[str], Contact]) -> None:
        self._line = line
        self._vehicle = vehicle
        self._contact_of = contact_of

    def telegram(self, group: BaliseGroup, nominal: bool) -> Telegram:
        """Of the group under the train's front. Only a level border's serves both directions."""
        level = self._level_border() if group.orders_level else None
        if not nominal:
            return Telegram(level=level if level and level[0] == 0 else None)
        return Telegram(
            transition=self._rbc_border() if group.orders_transition else None,
            level=level,
            session=self._contact_of(self._vehicle.area) if group.orders_session else None,
            stop_if_in_staff_responsible=group.stops_staff_responsible,
            staff_responsible_speed=group.staff_responsible_speed,
            stop_if_in_shunting=group.stops_shunting,
            text=_text(words) if (words := group.staff_responsible_text) else None,
        )

    def line_speed(self) -> int:
        """The lowest under the train, in km/h."""
        vehicle = self._vehicle
        under = vehicle.path.stretches(vehicle.front - vehicle.length, vehicle.front)
        return min(leg.edge.speed for leg, _, _ in under)

    def entry_signal(self) -> tuple[float, float] | None:
        """How far it is to the signal before level 2, while that is ahead, and to the border."""
        border, front = self._level_border(), self._vehicle.front
        if not border or border[1] is not Level.L2:
            return None
        markers = self._vehicle.ahead(_SIGHT).markers(-inf, front + border[0] + _ON_THE_BORDER)
        signal = max((at for at, _ in markers), default=-inf)
        return (signal - front, border[0]) if signal >= front else None

    def _level_border(self) -> tuple[float, Level] | None:
        front = self._vehicle.front
        stretches = self._vehicle.ahead(_SIGHT).stretches(front - _ON_THE_BORDER)
        for (leg, _, at), (onward, _, _) in pairwise(stretches):
            if leg.edge.level is not onward.edge.level:
                return 0 if at - front < _ON_THE_BORDER else at - front, onward.edge.level
        return None

    def _rbc_border(self) -> tuple[float, Contact] | None:
        front = self._vehicle.front
        for leg, _, end in self._vehicle.ahead(_SIGHT).stretches(front):
            if crossing := self._line.crossings.get(leg):
                return end - front, self._contact_of(crossing.enters)
        return None
