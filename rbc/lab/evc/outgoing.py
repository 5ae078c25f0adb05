"""The packets that a train sends."""

from dataclasses import dataclass
from math import ceil

from euroradio.language import UNKNOWN_LRBG, Level, Mode, Packet, Record, to_bcd
from rbc.lab.evc.odometer import Odometer

_UNKNOWN = 32767
_NO_DIRECTION = 2

# Version 1 codes, by those of version 2 (Subset-026 6.6.3).
CANT_DEFICIENCIES = (1, 2, 3, 4, 5, 6, 13, 7, 12, 0, 8)
KINDS = (9, 10, 11)
HALF_TONNES = (32, 34, 36, 36, 40, 40, 40, 45, 45, 45, 45, 50, 50)


@dataclass(frozen=True, slots=True)
class TrainData:
    running_number: str
    length: int
    max_speed: int  # km/h
    deceleration: float  # of the service brake, in m/s2
    cant_deficiency: int = 3  # NC_CDTRAIN: 150 mm
    kind: int = 2  # the bit of NC_TRAIN: passenger
    axle_load: int = 1  # M_AXLELOADCAT: HS17
    national_system: int | None = 0  # NID_NTC, if it has a working one


def train_data(data: TrainData, version: int) -> Packet:
    """It runs under 25 kV."""
    common = Packet(
        11,
        L_TRAIN=data.length,
        V_MAXTRAIN=data.max_speed // 5,
        M_AIRTIGHT=0,
        national_systems=[],
    )
    if version == 1:
        return common.replace(
            NID_OPERATIONAL=to_bcd(data.running_number, 8),
            NC_TRAIN=1 << CANT_DEFICIENCIES[data.cant_deficiency] | 1 << KINDS[data.kind],
            M_LOADINGGAUGE=0,
            M_AXLELOAD=HALF_TONNES[data.axle_load],
            tractions=[],
        )
    return common.replace(
        NC_CDTRAIN=data.cant_deficiency,
        NC_TRAIN=1 << data.kind,
        M_LOADINGGAUGE=1,
        M_AXLELOADCAT=data.axle_load,
        N_AXLE=min(4 * ceil(data.length / 25), 1022),
        tractions=[Record(M_VOLTAGE=1, NID_CTRACTION=12)],
    )


def running_number(data: TrainData) -> Packet:
    return Packet(5, NID_OPERATIONAL=to_bcd(data.running_number, 8))


def position_report(
    odometer: Odometer, mode: Mode, level: Level, national_system: int = 0, backwards: bool = False
) -> Packet:
    """Packet 0, or packet 1 while the LRBG's orientation is unknown (Subset-026 3.4.2.3.3)."""
    lrbg = odometer.lrbg
    report = Packet(
        1 if lrbg and lrbg.nominal is None else 0,
        Q_SCALE=1,
        NID_LRBG=UNKNOWN_LRBG,
        D_LRBG=_UNKNOWN,
        Q_DIRLRBG=_NO_DIRECTION,
        Q_DLRBG=_NO_DIRECTION,
        L_DOUBTOVER=_UNKNOWN,
        L_DOUBTUNDER=_UNKNOWN,
        Q_LENGTH=0,
        V_TRAIN=round(odometer.speed * 3.6 / 5),
        Q_DIRTRAIN=_NO_DIRECTION,
        M_MODE=mode,
        M_LEVEL=level,
        NID_NTC=national_system if level is Level.NTC else None,
    )
    if not lrbg:
        return report
    run = odometer.front - lrbg.at
    q_scale, unit = (1, 1) if abs(run) < _UNKNOWN - 1 else (2, 10)
    distance = round(abs(run) / unit)
    doubt = ceil((odometer.doubt + abs(distance * unit - abs(run))) / unit)
    report = report.replace(
        Q_SCALE=q_scale, NID_LRBG=lrbg.group, D_LRBG=distance, L_DOUBTOVER=doubt, L_DOUBTUNDER=doubt
    )
    nominal = lrbg.nominal
    if nominal is None:
        has_previous = len(odometer.fixes) > 1
        previous = odometer.fixes[-2].group if has_previous else UNKNOWN_LRBG
        report = report.replace(NID_PRVLRBG=previous)
        if not has_previous:
            return report
        nominal = True
    return report.replace(
        Q_DIRLRBG=int(nominal),
        Q_DLRBG=int(nominal == (run >= 0)),
        Q_DIRTRAIN=int(nominal != backwards),
    )
