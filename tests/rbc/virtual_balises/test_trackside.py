"""The trackside against a reader that sends what no scenario's reader does."""

import pytest

from euroradio.language import Message, Mode, Record, encode
from euroradio.language.declare import RADIO
from rbc.applications import ApplicationSetup, Payload
from rbc.applications.subpackets import describe, subpackets_of
from rbc.virtual_balises import FACTORY, NID_XUSER, VirtualBaliseOptions
from rbc.virtual_balises.packets import read, write
from tests.rbc.core.bench import Bench, group, position

MATCH = write(100, Q_IFPROTOVERCHKRES=1, Q_DBVALIDATE=1)


def bench_with(**options):
    bench = Bench()
    setup = ApplicationSetup("virtual-balises", FACTORY, VirtualBaliseOptions(**options))
    bench.carry_out(bench.rbc.register(setup, bench.now))
    return bench


def ask(train, *payloads):
    answer = train.tell(136, *(each.as_packet(NID_XUSER) for each in payloads))
    return {each.nid: each for message in answer for each in subpackets_of(message)}


def status(bench, engine=1):
    train = next(each for each in bench.rbc.overview().trains() if each.view.engine == engine)
    return train.applications["virtual-balises"]


def test_the_encoding_is_the_documented_one():
    octets = int(
        "00000110" "0000001000" "000001" "00000101" "0000001" "0000000000000010" "10" "0000000", 2
    ).to_bytes(8)  # fmt: skip
    points = [Record(M_PTID=2, Q_PTSTATUS=2)]
    assert write(6, M_PTSTATUSID=5, points=points).octets == octets
    assert read(Payload.of(octets)).rows("points") == tuple(points)


@pytest.mark.parametrize(
    ("payload", "cause"),
    [
        (Payload(0, 0), "NID_VBRPACKET"),
        (Payload(5, 3), "not a whole number of octets"),
        (Payload.of(MATCH.octets[:-1]), "says 4 octets"),
        (Payload.of(bytes.fromhex("c80101c0")), "no message 200"),
        (Payload.of(bytes.fromhex("640102a0")), "M_VBRCODING"),
        (Payload.of(bytes.fromhex("640101e0")), "Q_DBVALIDATE"),
        (write(8, NID_PRN=1, M_IODE=0), "not one that a reader sends"),
    ],
)
def test_a_malformed_sub_packet_is_dropped_and_the_rest_counts(payload, cause):
    bench = bench_with()
    train = bench.train()
    train.open()
    train.begin(position(101, 50))
    train.mode = Mode.SR
    assert 11 in ask(train, payload, MATCH)
    assert bench.view().mode is Mode.SR
    [dropped] = bench.causes("sub-packet dropped")
    assert cause in dropped


def test_points_are_confirmed_only_from_a_list_that_was_sent():
    bench = bench_with()
    train, first = bench.running(position(101, 50))
    assert not first.packet(44)
    told = ask(train, MATCH)[6]  # the authority comes again
    list_id, points = told["M_PTSTATUSID"], told.rows("points")[0]["M_PTID"]
    for ids, verdict in ((list_id, points), 0), ((list_id + 1, points), 1), ((list_id, 999), 1):
        answer = ask(train, write(104, M_PTSTATUSID=ids[0], M_PTID=ids[1]))[9]
        assert (answer["M_PTSTATUSID"], answer["M_PTID"]) == ids
        assert answer["Q_PRINTEGRITYCHECK"] == verdict


@pytest.mark.parametrize(
    ("nid_bg", "corrected", "fixed", "verdict"),
    [(101, 1000, 4999, 0), (101, 1000, 5000, 1), (101, 5000, 6000, 0), (9999, 1000, 2000, 1)],
)
def test_a_fix_is_refused_if_an_anomaly_came_after_its_corrections(
    nid_bg, corrected, fixed, verdict
):
    bench = bench_with(anomalies=[5])
    train, _ = bench.running(position(101, 50))
    ask(train, MATCH)
    assert [each["T_GPS_PRC"] for m in train.news(6) for each in subpackets_of(m)] == [5000]
    times = {"T_GPS_BAL_PRC": corrected, "T_GPS_BAL_PVT": fixed}
    answer = ask(train, write(105, NID_VALBG=group(nid_bg), M_USED_PRN=15, **times))
    assert answer[10]["Q_PRINTEGRITYCHECK"] == verdict


def test_a_reader_beyond_the_limit_gets_the_next_free_place():
    bench = bench_with(max_trains=1)
    first, second = bench.train(1), bench.train(2)
    for train in first, second:
        train.open()
        train.begin(position())
    assert 11 in ask(first, MATCH)
    assert ask(second, MATCH) == {}
    assert status(bench, 2)["cause"] == "the limit of 1 readers is reached"
    first.send(Message(156))
    assert 11 in ask(second, MATCH)
    assert status(bench, 2)["reader"] == "active"


def test_a_new_session_keeps_its_place_but_is_checked_before_it_is_served():
    bench = bench_with()
    train, _ = bench.running(position(101, 50))
    ask(train, MATCH)
    train.open()
    heard = train.begin(position(101, 50)) + train.news(15)
    assert [each.nid for message in heard for each in subpackets_of(message)] == [1]
    assert status(bench) == {"reader": "checking", "augmentation": "open"}
    assert {11, 8, 3} == set(ask(train, MATCH))


def test_a_train_that_never_answers_has_no_reader_and_gets_nothing():
    bench = bench_with()
    train, _ = bench.running(position(101, 50))
    assert ask(train, write(103, candidates=[])) == {}
    assert status(bench)["reader"] == "checking"
    assert not any(message.packet(44) for message in train.news(31))
    assert status(bench) == {"reader": "absent", "augmentation": "closed"}


def test_a_listing_shows_what_the_sub_packets_hold():
    packets = [each.as_packet(NID_XUSER) for each in (MATCH, Payload(5, 3))]
    message = Message(136, position(), *packets, T_TRAIN=1, NID_ENGINE=1)
    lines = [" ".join(line.split()) for line in describe(RADIO, encode(message, 2), 2).splitlines()]
    assert lines[-7] == "Sub-packet 44/100: Result of the version check"
    assert lines[-2:] == [
        "Q_DBVALIDATE 1 match",
        "Sub-packet 44/?: malformed: 3 bits are not a whole number of octets",
    ]
