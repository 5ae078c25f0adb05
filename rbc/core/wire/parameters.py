"""National values, and the parameters for position reports and authority requests."""

from collections.abc import Iterable

from euroradio.language import Packet, Record
from handover.translation import DEFAULT_BRAKING_VALUES
from rbc.core.wire.codes import ENDLESS_DISTANCE, ENDLESS_TIME, NOW, REACTIONS
from rbc.core.wire.scale import BOTH_DIRECTIONS
from rbc.settings import NationalValues, SessionOptions

_NO_CONTACT_TIME = 255
_AT_EVERY_GROUP = 1


def request_parameters(options: SessionOptions) -> Packet:
    return Packet(
        57,
        Q_DIR=BOTH_DIRECTIONS,
        T_MAR=options.request_ahead,
        T_TIMEOUTRQST=ENDLESS_TIME,
        T_CYCRQST=options.request_period,
    )


def report_parameters(options: SessionOptions) -> Packet:
    return Packet(
        58,
        Q_DIR=BOTH_DIRECTIONS,
        Q_SCALE=1,
        T_CYCLOC=options.report_period,
        D_CYCLOC=ENDLESS_DISTANCE,
        M_LOC=_AT_EVERY_GROUP,
        locations=[],
    )


def national_values(values: NationalValues, countries: Iterable[int], version: int) -> Packet:
    """What a profile does not set has its default of Subset-026 A.3.2."""
    contact_time = values.contact_time
    packet = Packet(
        3,
        Q_DIR=BOTH_DIRECTIONS,
        Q_SCALE=1,
        D_VALIDNV=0,
        countries=[Record(NID_C=nid_c) for nid_c in countries],
        V_NVSHUNT=values.shunting_speed // 5,
        V_NVSTFF=values.staff_responsible_speed // 5,
        V_NVONSIGHT=values.on_sight_speed // 5,
        V_NVUNFIT=values.unfitted_speed // 5,
        V_NVREL=values.release_speed // 5,
        D_NVROLL=values.roll_away_distance,
        Q_NVSBTSMPERM=1,
        Q_NVEMRRLS=int(values.early_brake_release),
        V_NVALLOWOVTRP=0,
        V_NVSUPOVTRP=values.override_speed // 5,
        D_NVOVTRP=values.override_distance,
        T_NVOVTRP=values.override_time,
        D_NVPOTRP=values.post_trip_distance,
        M_NVCONTACT=REACTIONS.index(values.contact_reaction),
        T_NVCONTACT=_NO_CONTACT_TIME if contact_time == "unlimited" else contact_time,
        M_NVDERUN=1,
        D_NVSTFF=ENDLESS_DISTANCE,
        Q_NVDRIVER_ADHES=0,
    )
    if version == 1:
        return packet
    braking = DEFAULT_BRAKING_VALUES.fields
    return packet.replace(D_VALIDNV=NOW, V_NVLIMSUPERV=100 // 5, Q_NVLOCACC=12, **braking)
