"""Start and end of mission, train data, parameters, and locating a train on the demo line."""

import pytest

from euroradio.language import UNKNOWN_LRBG, Message, Mode
from ixl_adapter import Lie
from tests.rbc.core.bench import Bench, eoa, group, links, nids, position, speeds

BOTH_VERSIONS = pytest.mark.parametrize("version", [1, 2])


def opened(bench):
    train = bench.train()
    train.open()
    return train


@BOTH_VERSIONS
def test_a_valid_position_gets_parameters_and_no_other_answer(version):
    bench = Bench(version=version, national_values={"contact_time": 25, "on_sight_speed": 20})
    (message,) = opened(bench).begin(position(101, 50))
    assert (message.nid, message["NID_LRBG"]) == (24, group(101))
    assert {(packet.nid, packet["Q_DIR"]) for packet in message.packets} == {
        (3, 2),
        (57, 2),
        (58, 2),
    }
    values = message.packet(3)
    assert (values["T_NVCONTACT"], values["M_NVCONTACT"]) == (25, 1)
    assert (values["V_NVONSIGHT"], values["V_NVSTFF"]) == (4, 8)
    assert [row["NID_C"] for row in values.rows("countries")] == [256]
    assert values["D_VALIDNV"] == {1: 0, 2: 32767}[version]
    assert (message.packet(57)["T_MAR"], message.packet(57)["T_CYCRQST"]) == (30, 20)
    assert (message.packet(58)["T_CYCLOC"], message.packet(58)["M_LOC"]) == (5, 1)


def test_national_values_wait_for_an_lrbg_in_version_1():
    train = opened(Bench(version=1))
    assert not any(message.packet(3) for message in train.begin(position()))
    assert train.report(position(101, 5), Mode.SR)[0].packet(3)


@BOTH_VERSIONS
@pytest.mark.parametrize(("at", "status"), [(position(), 2), (position(101, 50), 0)])
def test_a_train_that_is_not_located_runs_in_sr_to_a_balise_group(version, at, status):
    train = opened(Bench(["W1-W3"], version=version))
    accepted = train.begin(at, status)[0]
    assert (accepted.nid, accepted["NID_LRBG"]) == (41, UNKNOWN_LRBG)
    train.at = position()
    train.send_data()
    (sr,) = train.request()
    assert (sr.nid, sr["NID_LRBG"], sr["Q_SCALE"], sr["D_SR"]) == (2, UNKNOWN_LRBG, 1, 2000)
    train.report(mode=Mode.SR)
    assert eoa(train.report(position(101, 5))[-1]) == 450


def test_an_invalid_position_is_not_used_while_the_train_keeps_reporting_it():
    bench = Bench()
    train = opened(bench)
    train.begin(position(101, 50), status=0)
    assert train.send_data()[0]["NID_LRBG"] == UNKNOWN_LRBG
    assert nids(train.request()) == [2]


@pytest.mark.parametrize(("distance", "answer"), [(52, 43), (80, 41)])
def test_an_invalid_position_is_confirmed_only_where_the_last_mission_ended(distance, answer):
    bench = Bench()
    train, _ = bench.running(position(101, 50))
    train.mode = Mode.SB
    assert train.tell(150)[-1].packet(42)["Q_RBC"] == 0
    assert bench.view().authority_ends is None
    train.send(Message(156))
    train.open()
    assert train.begin(position(101, distance), status=0)[0].nid == answer


def test_a_profile_can_reject_a_train_that_is_not_located():
    train = opened(Bench(mission={"accept_unknown_position": False}))
    (rejected,) = train.begin(position())
    assert (rejected.nid, rejected["NID_LRBG"]) == (40, UNKNOWN_LRBG)
    train.send_data()
    assert train.request() == []


@BOTH_VERSIONS
def test_train_data_is_acknowledged_with_its_own_stamp_before_any_authority(version):
    train = opened(Bench(version=version))
    train.begin(position(101, 50))
    assert train.request() == []
    stamp = train.clock
    answer, authority = train.send_data()
    assert (answer.nid, answer["T_TRAIN_REF"], authority.nid) == (8, stamp, 3)


def test_a_train_that_is_too_long_is_sent_away():
    train = opened(Bench(mission={"max_train_length": 400}))
    train.begin(position(101, 50))
    (order,) = train.send_data(length=401)
    assert order.packet(42)["Q_RBC"] == 0
    assert train.request() == []


def test_shunting_is_refused_with_the_stamp_of_the_request():
    train = opened(Bench())
    stamp = train.clock
    assert [(each.nid, each["T_TRAIN_REF"]) for each in train.tell(130)] == [(27, stamp)]


@pytest.mark.parametrize(
    ("at", "place"),
    [
        (position(101, 1200, scale=0), "up 0+520"),
        (position(101, 120), "up 0+520"),
        (position(101, 12, scale=2), "up 0+520"),
        (position(101, 120, side=0), "up 0+280"),
        (position(101, 120, facing=0), "up 0+280"),
        (position(101, 120, facing=0, side=1), "up 0+520"),
        (position(211, 100), "down 4+600"),
        (position(211, 100, facing=0), "down 4+800"),
        (position(132, 400), "up 2+100"),  # trailing points leave no doubt
        (position(102, 300), None),  # facing points may have moved since
        (position(101, 500, facing=0), None),  # beyond the buffer stop
        (position(999, 10), None),
    ],
)
def test_a_stored_position_is_located(at, place):
    bench = Bench()
    opened(bench).begin(at)
    assert bench.view().position == place


@pytest.mark.parametrize(("lie", "track"), [(Lie.NORMAL, "up"), (Lie.REVERSE, "west loop")])
def test_a_moving_train_is_located_as_the_points_lay_when_it_passed(lie, track):
    bench = Bench([])
    bench.interlocking.move_points("1", lie)
    train = bench.train()
    train.start(position())
    train.report(position(102, 10), Mode.SR)
    train.report(position(102, 300))
    bench.interlocking.fail_points("1")
    train.report(position(102, 320))
    assert bench.view().position == f"{track} 1+120"


@pytest.mark.parametrize(
    ("lrbg", "previous", "orientation", "route", "end"),
    [(102, 101, 1, "W1-W3", 50), (211, 212, 0, "W15-W17", 1250)],
)
def test_packet_1_is_answered_with_the_orientation_first(lrbg, previous, orientation, route, end):
    train = Bench([route]).train()
    train.start(position())
    assignment, authority = train.report(position(lrbg, 10, previous=previous), Mode.SR)
    assert (assignment.nid, assignment["NID_LRBG"]) == (45, group(lrbg))
    assert assignment["Q_ORIENTATION"] == authority.packet(15)["Q_DIR"] == orientation
    assert eoa(authority) == end


def test_the_orientation_is_given_again_in_a_new_mission():
    train = opened(Bench([]))
    for _ in range(2):
        assert 45 in nids(train.begin(position(102, 10, previous=101)))
        train.report(position(102, 10))


@pytest.mark.parametrize(
    ("at", "route", "d_ref", "end", "lrbg"),
    [
        (position(101, 100, side=0), "W1-W3", -100, 850 - 300, (100, 101, 1)),
        (position(211, 80, facing=0, side=1), "W15-W17", 80, 5950 - 4620, (80, 211, 0)),
    ],
)
def test_an_lrbg_ahead_of_the_train_needs_a_shifted_reference(at, route, d_ref, end, lrbg):
    _, authority = Bench([route]).running(at)
    assert (authority.nid, authority["Q_SCALE"], authority["D_REF"]) == (33, 1, d_ref)
    assert eoa(authority) == end
    assert speeds(authority)[0][0] == 0
    assert links(authority)[0] == lrbg


def test_a_train_that_turns_round_gets_an_authority_the_other_way():
    bench = Bench()
    train, first = bench.running(position(211, 200, facing=0))  # down 4+900, facing the border
    assert (first.packet(15)["Q_DIR"], eoa(first)) == (0, 6000 - 4700)
    train.begin(position(211, 100, facing=1, side=0))
    train.send_data()
    (second,) = train.request()
    assert (second.nid, second["D_REF"], second.packet(15)["Q_DIR"]) == (33, -100, 1)
    assert eoa(second) == 4800 - 100


def test_track_ahead_free_comes_before_full_supervision():
    train = Bench(["W1-W3"], mission={"track_ahead_free": True}).train()
    train.start(position())
    (question,) = train.report(position(101, 20, side=0), Mode.SR)
    assert (question.nid, question["D_REF"], question["L_TAFDISPLAY"]) == (34, -20, 470)
    assert nids(train.tell(149)) == [33]
