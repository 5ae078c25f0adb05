"""The wire codes of typed values (Subset-026 7.5), for writing and for reading."""

from collections.abc import Sequence

from euroradio.language import Mode, Record
from rbc.track import AxleLoad, ConditionKind, ReleaseSpeed, TrainCategory

REACTIONS = ("trip", "service_brake", "none")
"""By Q_LINKREACTION and M_NVCONTACT."""

PROFILE_MODES = (Mode.OS, Mode.SH, Mode.LS)
"""By M_MAMODE."""

ENDLESS_TIME = 1023
ENDLESS_DISTANCE = NOW = 32767
NATIONAL_SPEED = 127
NOT_REVOCABLE = 255  # NID_TSR
END_OF_SPEEDS = 127
END_OF_GRADIENTS = 255

_CONDITIONS = tuple(ConditionKind)  # declared in the order of M_TRACKCOND
_CATEGORIES = tuple(TrainCategory)
_CANT_DEFICIENCIES = _CATEGORIES.index(TrainCategory.FREIGHT_P)
_ONLY_IN_VERSION_2 = {1, 2, 10}
_RELEASE_SPEEDS: dict[int, ReleaseSpeed] = {126: "onboard", NATIONAL_SPEED: "national"}


def condition_code(kind: ConditionKind, version: int) -> int | None:
    code = _CONDITIONS.index(kind)
    return None if version == 1 and code in _ONLY_IN_VERSION_2 else code


def condition_kind(code: int, version: int) -> ConditionKind:
    return ConditionKind.NO_STOPPING if version == 1 and code <= 2 else _CONDITIONS[code]


def category_rows(speeds: Sequence[tuple[TrainCategory, int]]) -> tuple[Record, ...]:
    """For packet 27 of version 2."""
    if not speeds:
        return ()
    coded = ((_CATEGORIES.index(category), speed // 5) for category, speed in speeds)
    return tuple(
        Record(Q_DIFF=0, NC_CDDIFF=code, V_DIFF=speed)
        if code < _CANT_DEFICIENCIES
        else Record(Q_DIFF=1, NC_DIFF=code - _CANT_DEFICIENCIES, V_DIFF=speed)
        for code, speed in coded
    )


def axle_load_code(category: AxleLoad) -> int:
    return tuple(AxleLoad).index(category)


def release_code(speed: ReleaseSpeed) -> int:
    if isinstance(speed, int):
        return speed // 5
    return next(code for code, name in _RELEASE_SPEEDS.items() if name == speed)


def release_speed(code: int) -> ReleaseSpeed:
    return _RELEASE_SPEEDS.get(code, code * 5)
