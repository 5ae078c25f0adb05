"""Whether the reader has a safe satellite fix. No range is computed: a fix is simply right."""

from math import inf
from typing import NamedTuple

from euroradio.language import Message
from rbc.virtual_balises.packets import NEVER, NO_TIME, WEEK

_SATELLITES_NEEDED = 4
_ACQUISITION = 1.0  # seconds from the last navigation data to a rough position
_VALID = 0  # Q_SATSTATUS


class _Corrections(NamedTuple):
    time: int  # T_GPS_PRC
    received: float
    run: float
    satellites: frozenset[int]


class SafeFix(NamedTuple):
    corrections_at: int  # in satellite time
    made_at: int
    satellites: frozenset[int]
    run: float  # the reader's total distance then


class Receiver:
    def __init__(self, has_reception: bool) -> None:
        self.has_reception = has_reception
        self.verdict_seconds = 30.0
        self._lifetime: tuple[float, float] = 30, inf  # seconds and metres
        self._navigation: set[int] = set()
        self._navigation_at = -inf
        self._corrections: _Corrections | None = None

    def take_parameters(self, packet: Message) -> None:
        seconds = packet["T_MAX_EXP_AG_TIME"]
        self._lifetime = inf if seconds == NEVER else seconds, 1000 * packet["D_MAX_EXP_AG_SPACE"]
        self.verdict_seconds = packet["T_MAX_EXP_IC_TIME"]

    def take_navigation(self, packet: Message, now: float) -> None:
        if not self.has_rough_position(now):
            self._navigation_at = now
        self._navigation.add(packet["NID_PRN"])

    def take_corrections(self, packet: Message, now: float, run: float) -> None:
        if packet["T_GPS_PRC"] != NO_TIME:
            rows = packet.rows("satellites")
            valid = frozenset(row["NID_PRN"] for row in rows if row["Q_SATSTATUS"] == _VALID)
            self._corrections = _Corrections(packet["T_GPS_PRC"], now, run, valid - {0})

    def forget_navigation(self) -> None:
        self._navigation.clear()

    def has_rough_position(self, now: float) -> bool:
        is_acquired = now - self._navigation_at >= _ACQUISITION
        return self.has_reception and is_acquired and len(self._navigation) >= _SATELLITES_NEEDED

    def has_corrections(self, now: float, run: float) -> bool:
        held, (seconds, metres) = self._corrections, self._lifetime
        return held is not None and now - held.received <= seconds and run - held.run <= metres

    def fix(self, now: float, run: float) -> SafeFix | None:
        if not (self._corrections and self.has_reception and self.has_corrections(now, run)):
            return None
        time, received, _, corrected = self._corrections
        used = corrected & self._navigation
        made_at = (time + round(1000 * (now - received))) % WEEK
        return SafeFix(time, made_at, used, run) if len(used) >= _SATELLITES_NEEDED else None
