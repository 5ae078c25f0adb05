import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

from euroradio.language import Message, Packet, Record
from euroradio.language.declare import RADIO, TO_TRAIN
from handover.messages import HANDOVER
from handover.translation import (
    DEFAULT_BRAKING_VALUES,
    TranslationError,
    translate_route_packets,
    translate_train_data,
)
from tests.euroradio.language import samples
from tests.euroradio.language.samples import AUTHORITY, GRADIENTS, SPEEDS, TRAIN_DATA

NUMBER = Packet(5, NID_OPERATIONAL=0x4711FFFF)
VERSIONS = Packet(2, versions=[Record(M_VERSION=33)])

# fmt: off
TRAIN_DATA_V1 = Packet(11, NID_OPERATIONAL=0x4711FFFF, NC_TRAIN=1 << 3 | 1 << 11, L_TRAIN=200,
                       V_MAXTRAIN=32, M_LOADINGGAUGE=0, M_AXLELOAD=40, M_AIRTIGHT=1, tractions=[],
                       national_systems=[Record(NID_NTC=9)])
NATIONAL_VALUES_V1 = Packet(
    3, Q_DIR=1, Q_SCALE=1, D_VALIDNV=0, countries=[Record(NID_C=256)], V_NVSHUNT=6, V_NVSTFF=8,
    V_NVONSIGHT=6, V_NVUNFIT=20, V_NVREL=8, D_NVROLL=2, Q_NVSBTSMPERM=1, Q_NVEMRRLS=0,
    V_NVALLOWOVTRP=0, V_NVSUPOVTRP=6, D_NVOVTRP=200, T_NVOVTRP=60, D_NVPOTRP=200, M_NVCONTACT=1,
    T_NVCONTACT=7, M_NVDERUN=1, D_NVSTFF=32767, Q_NVDRIVER_ADHES=0)
# fmt: on


def route(nid, **fields):
    return Packet(nid, Q_DIR=1, Q_SCALE=1, **fields)


def up(*packets):
    return translate_route_packets(packets, 1, 2)


def down(*packets):
    return translate_route_packets(packets, 2, 1)


def conditions(*rows, nid=68, name="M_TRACKCOND"):
    listed = [Record(D_TRACKCOND=at, L_TRACKCOND=10, **{name: kind}) for at, kind in rows]
    return route(nid, Q_TRACKINIT=0, conditions=listed)


def speeds(*categories):
    return SPEEDS.replace(speeds=[SPEEDS.rows("speeds")[0].replace(categories=categories)])


def axle_loads(name, *rows):
    listed = [Record(V_AXLELOAD=speed, **{name: load}) for load, speed in rows]
    restriction = Record(D_AXLELOAD=5, L_AXLELOAD=50, Q_FRONT=0, axle_loads=listed)
    return route(51, Q_TRACKINIT=0, restrictions=[restriction])


def modes(**fields):
    area = Record(D_MAMODE=0, M_MAMODE=0, V_MAMODE=127, L_MAMODE=100, L_ACKMAMODE=50)
    return route(80, modes=[area.replace(**fields)])


def suitability(*rows, nid=70):
    return route(nid, Q_TRACKINIT=0, suitabilities=rows)


def test_equal_versions_change_nothing():
    train = [TRAIN_DATA, VERSIONS, NUMBER]
    assert translate_train_data(train, 2, 2) == train
    assert translate_route_packets([conditions((5, 2))], 1, 1) == [conditions((5, 2))]


def test_a_version_is_x_alone():
    with pytest.raises(ValueError, match="1 or 2"):
        translate_train_data([], 33, 16)


def test_train_data_to_version_1_take_in_the_running_number():
    assert translate_train_data([TRAIN_DATA, VERSIONS, NUMBER], 2, 1) == [TRAIN_DATA_V1]
    assert translate_train_data([TRAIN_DATA], 2, 1)[0]["NID_OPERATIONAL"] == 0xFFFFFFFF
    assert translate_train_data([NUMBER], 2, 1) == []


def test_train_data_to_version_2_give_up_the_running_number():
    old = TRAIN_DATA_V1.replace(tractions=[Record(M_TRACTION=2), Record(M_TRACTION=99)])
    new = TRAIN_DATA.replace(M_LOADINGGAUGE=0, M_AXLELOADCAT=6, N_AXLE=1023)
    assert translate_train_data([old], 1, 2) == [new, NUMBER]
    assert translate_train_data([old.replace(NID_OPERATIONAL=0xFFFFFFFF)], 1, 2) == [new]


def test_a_running_number_is_sent_on_left_aligned():
    assert translate_train_data([NUMBER.replace(NID_OPERATIONAL=0xFFFF4711)], 2, 2) == [NUMBER]
    old = TRAIN_DATA_V1.replace(NID_OPERATIONAL=0xFFFF4711)
    assert translate_train_data([old], 1, 2)[1] == NUMBER


@pytest.mark.parametrize(("bits", "cant"), [(0, 0), (1, 9), (1 << 13, 6), (1 << 8 | 1 << 4, 3)])
def test_a_train_gets_the_lowest_of_its_cant_deficiencies(bits, cant):
    [data, _] = translate_train_data([TRAIN_DATA_V1.replace(NC_TRAIN=bits)], 1, 2)
    assert data["NC_CDTRAIN"] == cant


@pytest.mark.parametrize(
    ("half_tonnes", "of_train", "of_restriction"),
    [(20, 0, 0), (34, 1, 1), (35, 3, 2), (40, 6, 4), (45, 10, 7), (46, 12, 11), (126, 12, 11)],
)
def test_axle_loads_become_categories(half_tonnes, of_train, of_restriction):
    [data, _] = translate_train_data([TRAIN_DATA_V1.replace(M_AXLELOAD=half_tonnes)], 1, 2)
    assert data["M_AXLELOADCAT"] == of_train
    assert up(axle_loads("M_AXLELOAD", (half_tonnes, 8))) == [
        axle_loads("M_AXLELOADCAT", (of_restriction, 8))
    ]


def test_categories_of_one_axle_load_keep_the_lower_speed():
    assert down(axle_loads("M_AXLELOADCAT", (2, 10), (3, 8), (12, 4))) == [
        axle_loads("M_AXLELOAD", (36, 8), (50, 4))
    ]


def test_an_axle_load_reset_is_ignored():
    assert up(route(51, Q_TRACKINIT=1)) == []


def test_speed_categories_translate_both_ways():
    old = speeds(Record(NC_DIFF=0, V_DIFF=40), Record(NC_DIFF=10, V_DIFF=20))
    new = speeds(Record(Q_DIFF=0, NC_CDDIFF=9, V_DIFF=40), Record(Q_DIFF=1, NC_DIFF=1, V_DIFF=20))
    assert up(AUTHORITY, GRADIENTS, old) == [AUTHORITY, GRADIENTS, new]
    assert down(new) == [old]


def test_a_category_that_must_not_replace_the_basic_speed_cannot_raise_it():
    assert down(speeds(Record(Q_DIFF=2, NC_DIFF=2, V_DIFF=50))) == [
        speeds(Record(NC_DIFF=11, V_DIFF=32))
    ]


def test_national_values_are_completed_by_packet_203_or_by_configured_values():
    [default] = up(NATIONAL_VALUES_V1)
    assert (default["V_NVLIMSUPERV"], default["Q_NVLOCACC"], default["M_NVEBCL"]) == (20, 12, 9)
    braking = DEFAULT_BRAKING_VALUES.replace(M_NVEBCL=5)
    completed = [default.replace(M_NVEBCL=5)]
    assert up(Packet(203, Q_DIR=1, **braking.fields), NATIONAL_VALUES_V1) == completed
    assert translate_route_packets([NATIONAL_VALUES_V1], 1, 2, braking_values=braking) == completed
    assert down(default) == [NATIONAL_VALUES_V1]


def test_a_distance_never_turns_into_now_nor_now_into_a_distance():
    [far] = up(NATIONAL_VALUES_V1.replace(D_VALIDNV=32767))
    assert far["D_VALIDNV"] == 32766
    assert down(far.replace(D_VALIDNV=32767)) == [NATIONAL_VALUES_V1]


def test_traction_changes():
    old = route(39, D_TRACTION=70, M_TRACTION=43)
    new = route(39, D_TRACTION=70, M_VOLTAGE=2, NID_CTRACTION=6)
    assert (up(old), down(new)) == ([new], [old])
    assert up(old.replace(M_TRACTION=4)) == down(new.replace(NID_CTRACTION=999)) == []


def test_packets_of_version_1_1_replace_their_older_forms():
    gauge = Record(D_SUITABILITY=9, Q_SUITABILITY=0, M_LINEGAUGE=1)
    assert up(
        route(39, D_TRACTION=1, M_TRACTION=1),
        route(239, D_TRACTION=2, M_VOLTAGE=0),
        conditions((5, 2), nid=206, name="M_TRACKCONDBC"),
        conditions((5, 3)),
        suitability(Record(D_SUITABILITY=9, Q_SUITABILITY=2, M_TRACTION=0)),
        suitability(gauge, nid=207),
    ) == [route(39, D_TRACTION=2, M_VOLTAGE=0), conditions((5, 2)), suitability(gauge)]


def test_track_conditions_keep_their_places_when_others_drop_out():
    assert up(conditions((5, 1), (6, 2), (7, 3))) == [conditions((5, 0), (6, 0), (7, 3))]
    assert down(conditions((5, 2), (6, 10), (7, 3), (8, 4))) == [conditions((18, 3), (8, 4))]
    assert down(conditions((5, 1))) == []


def test_only_traction_suitability_is_forwarded():
    assert up(
        suitability(
            Record(D_SUITABILITY=100, Q_SUITABILITY=1, M_AXLELOAD=40),
            Record(D_SUITABILITY=20, Q_SUITABILITY=2, M_TRACTION=1),
        )
    ) == [suitability(Record(D_SUITABILITY=120, Q_SUITABILITY=2, M_VOLTAGE=3, NID_CTRACTION=10))]


def test_a_version_1_mode_area_starts_at_a_supervised_location():
    assert up(modes()) == [modes(Q_MAMODE=1)]
    assert down(modes(Q_MAMODE=0)) == [modes()]


CROSSING = route(88, NID_LX=130, D_LX=5, L_LX=10, Q_LXSTATUS=0)


def test_information_without_a_counterpart_is_left_out():
    assert down(CROSSING, route(40, D_CURRENT=5, M_CURRENT=10)) == []


@pytest.mark.parametrize(
    "packet",
    [
        CROSSING.replace(Q_LXSTATUS=1, V_LX=4, Q_STOPLX=0),
        route(52, Q_TRACKINIT=0, restrictions=[Record(D_PBD=100)]),
        modes(M_MAMODE=2, Q_MAMODE=0),
        conditions((30000, 2), (30000, 3)),
        route(131),
    ],
    ids=lambda packet: packet.nid,
)
def test_a_restriction_is_never_lost_silently(packet):
    with pytest.raises(TranslationError, match=f"packet {packet.nid}"):
        down(packet)


@pytest.mark.parametrize(("source", "target"), [(1, 2), (2, 1)])
@settings(max_examples=20)
@given(data=st.data())
def test_any_train_data_translate_to_valid_ones(source, target, data):
    message = data.draw(samples.messages(HANDOVER, source, 207))
    translated = translate_train_data(message.packets, source, target)
    samples.assert_round_trips(HANDOVER, Message(207, translated[0], **message.fields), target)


@pytest.mark.parametrize(
    ("source", "nid"),
    [(v, nid) for v in (1, 2) for nid in sorted(samples.carried(HANDOVER.messages[221], v))],
)
@settings(max_examples=4)
@given(data=st.data())
def test_any_route_packet_translates_to_valid_ones(source, nid, data):
    packet = data.draw(samples.packets(HANDOVER, source, TO_TRAIN, nid))
    try:
        translated = translate_route_packets([packet], source, 3 - source)
    except TranslationError:
        reject()
    carrier = samples.to_train(3, *([] if nid == 15 else [AUTHORITY]), *translated)
    samples.assert_round_trips(RADIO, carrier, 3 - source)
