"""Sessions, time stamps, repetition and keep-alive."""

import pytest

from euroradio.language import UNKNOWN_LRBG, Message, Mode, encode
from ixl_adapter import Update
from rbc.core.wire.reports import PositionReport
from tests.rbc.core.bench import WRAP, Bench, eoa, nids, position

ROUTES = ["W1-W3", "W3-W5"]


@pytest.mark.parametrize(("version", "m_version"), [(1, 16), (2, 33)])
def test_a_session_opens_with_one_version_and_closes_in_silence(version, m_version):
    bench = Bench(version=version)
    train = bench.train()
    (answer,) = train.open()
    assert (answer.nid, answer["M_VERSION"], answer["NID_LRBG"]) == (32, m_version, UNKNOWN_LRBG)
    assert bench.view().in_session
    (goodbye,) = train.send(Message(156))
    assert (goodbye.nid, goodbye["M_ACK"]) == (39, 0)
    assert train.news(70) == []
    assert bench.rbc.trains() == []
    assert train.is_released


def test_a_train_without_our_version_can_end_its_session():
    train = Bench().train()
    train.send(Message(155))
    assert train.send(Message(154)) == []
    assert nids(train.send(Message(156))) == [39]


def test_a_resumed_session_gets_what_fell_due_meanwhile():
    bench = Bench(ROUTES)
    train, _ = bench.running(position(101, 50))
    train.disconnect()
    bench.interlocking.cancel_route("W3-W5")
    assert train.news(100) == []
    train.connect()
    (authority,) = train.news()
    assert eoa(authority) == 850 - 400


def test_a_silent_train_is_forgotten_after_five_minutes():
    bench = Bench(ROUTES)
    train, _ = bench.running(position(101, 50))
    train.acknowledges = False
    train.news(299)
    assert bench.view().in_session
    train.news(2)
    assert bench.rbc.trains() == []
    assert train.is_released


def test_a_train_with_nothing_to_report_is_kept_alive():
    bench = Bench()
    train = bench.train()
    train.open()
    messages = train.news(400)
    assert {(message.nid, len(message.packets)) for message in messages} == {(24, 0)}
    assert len(messages) == 400 // 8
    assert bench.view().in_session


def test_a_session_that_the_rbc_does_not_know_is_ordered_to_end():
    train = Bench().train()
    (order,) = train.report(position(101, 50), Mode.FS)
    packet = order.packet(42)
    assert (packet["Q_RBC"], packet["Q_DIR"], packet["NID_C"], packet["NID_RBC"]) == (0, 2, 256, 1)
    assert train.news(3)[0].packet(42) == packet
    assert nids(train.send(Message(156))) == [39]


def test_a_full_rbc_refuses_a_train_until_another_leaves():
    bench = Bench(trains=1)
    first, second = bench.train(1), bench.train(2)
    first.open()
    assert second.open() == []
    assert second.is_released
    first.send(Message(156))
    second.connect()
    assert nids(second.open()) == [32]


@pytest.mark.parametrize("proved", [True, False])
def test_a_train_cannot_speak_for_another_engine(proved):
    bench = Bench(ROUTES)
    victim, _ = bench.running(position(101, 50))
    other = bench.train(2)
    other.connect(proved)
    assert other.send(Message(156, NID_ENGINE=1)) == []
    assert other.is_released
    assert not victim.is_released
    assert bench.view().mode is Mode.FS


@pytest.mark.parametrize("clock", [0, *range(WRAP - 104, WRAP - 96), WRAP - 3, 2**31 - 50])
def test_time_stamps_rise_and_never_lead_wherever_the_clock_begins(clock):
    train = Bench(ROUTES).train(clock=clock)
    train.acknowledges = clock % 2
    train.start(position(101, 50))
    assert 3 in nids(train.request() + train.news(4))  # the train checks each stamp


def test_a_stamp_is_the_trains_own_plus_the_time_since():
    train = Bench().train(clock=5000)
    assert train.open()[0]["T_TRAIN"] == 5000
    assert train.news(8)[0]["T_TRAIN"] in (5799, 5800)


def test_two_answers_in_one_tick_get_different_stamps():
    train = Bench().train(clock=5000)
    train.open()
    first, second = train.begin(position())
    assert second["T_TRAIN"] == first["T_TRAIN"] + 1


@pytest.mark.parametrize("age", [0, 1])
def test_a_replayed_or_older_message_is_dropped(age):
    bench = Bench()
    train = bench.train()
    train.open()
    train.tell(130)
    stale = train.last_sent.replace(T_TRAIN=train.last_sent["T_TRAIN"] - age)
    train.put_bytes(encode(stale, 2))
    assert train.news() == []
    assert bench.causes("message dropped") == ["message 130 is not later than the one before"]


def test_an_unknown_stamp_does_not_shut_out_later_messages():
    train = Bench().train(clock=3_000_000_000)
    train.open()
    assert train.tell(130, T_TRAIN=WRAP - 1) == []
    assert nids(train.tell(130)) == [27]


@pytest.mark.parametrize("data", [b"", b"\x9b\x02", bytes(30)])
def test_an_undecodable_message_costs_one_warning(data):
    bench = Bench()
    train = bench.train()
    train.open()
    train.put_bytes(data)
    assert len(bench.causes("message dropped")) == 1
    assert nids(train.tell(130)) == [27]


def test_a_message_is_repeated_until_any_copy_is_acknowledged():
    bench = Bench(ROUTES)
    train, _ = bench.running(position(101, 50))
    train.acknowledges = False
    bench.interlocking.cancel_route("W3-W5")
    copies = train.news(7)
    assert [(eoa(copy), copy["M_ACK"]) for copy in copies] == [(450, 1)] * 3
    train.send(Message(146, T_TRAIN_REF=copies[0]["T_TRAIN"] - 1))
    assert nids(train.news(3)) == [3]
    train.send(Message(146, T_TRAIN_REF=copies[0]["T_TRAIN"]))
    assert 3 not in nids(train.news(20))


def test_an_internal_fault_stops_its_train_and_no_other(monkeypatch):
    bench = Bench()
    sound, _ = bench.running(position(211, 20), engine=2)
    struck, _ = bench.running(position(101, 50))
    bench.expects_faults = True
    with monkeypatch.context() as patch:
        struck.put(Message(130, struck.at.replace(M_MODE=Mode.FS)))  # its answer uses up this tick
        patch.setattr(PositionReport, "read", lambda packet: 1 / 0)
        assert nids(struck.report()) == [27, 16]
    assert struck.is_released
    assert [note.event for note in bench.notes if note.severity == "error"] == ["internal fault"]
    assert [view.engine for view in bench.rbc.trains()] == [2]
    assert nids(sound.news(3) + sound.request()) == [3]


def test_procedures_that_never_settle_are_an_internal_fault(monkeypatch):
    bench = Bench()
    struck, _ = bench.running(position(101, 50))
    bench.expects_faults = True
    train = bench.rbc._site.trains[1]
    monkeypatch.setattr(train.overlap, "review", train.planner.invalidate)
    assert nids(struck.request()) == [16]
    assert [note.event for note in bench.notes if note.severity == "error"] == ["internal fault"]
    assert not bench.rbc.trains()


def test_a_fault_in_clearing_up_does_not_hold_back_another_trains_stop(monkeypatch):
    bench = Bench()
    bench.running(position(101, 50))
    sound, _ = bench.running(position(211, 20), engine=2)
    bench.expects_faults = True
    struck = bench.rbc._site.trains[1]
    monkeypatch.setattr(struck.planner, "rest", lambda cause: 1 / 0)
    monkeypatch.setattr(struck.planner, "plan", lambda **_: 1 / 0)
    bench.indicate(Update(complete=True))
    assert nids(sound.news()) == [16]
