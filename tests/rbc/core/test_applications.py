"""Packet 44 as an application meets it."""

import pytest

from euroradio.language import Message, Mode
from ixl_adapter import Lie
from rbc.applications import (
    MOST_OCTETS,
    MOST_UNACKNOWLEDGED,
    ApplicationFactory,
    ApplicationOptions,
    ApplicationSetup,
    Handler,
    Payload,
)
from tests.rbc.core import lines
from tests.rbc.core.bench import Bench, nids, position

USER = 7
HELLO = Payload(0b101, 3)


class Probe(Handler):
    """An application with one channel, which notes what it is told."""

    def __init__(self, bench, **behaviour):
        self.heard, self.points, self.events, self.riders = [], [], [], []
        vars(self).update(behaviour)
        factory = ApplicationFactory(USER, ApplicationOptions, self.create)
        setup = ApplicationSetup("probe", factory, ApplicationOptions())
        bench.carry_out(bench.rbc.register(setup, bench.now))

    def create(self, options, context):
        self.context = context
        return self

    def open(self, channel):
        self.channel = channel
        self.events.append("open")
        return self

    def reported(self, payloads):
        self.heard += payloads

    def with_authority(self, points):
        self.points.append(dict(points))
        return self.riders

    def closed(self):
        self.events.append("closed")


def act(bench, action):
    bench.carry_out(bench.rbc.tell_application("probe", lambda _: action(), bench.now))


def payloads(messages):
    return [Payload.carried_by(p) for each in messages for p in each.packets if p.nid == 44]


def test_without_an_application_packet_44_is_ignored():
    bench = Bench()
    train, authority = bench.running(position(101, 50))
    assert train.tell(136, HELLO.as_packet(USER)) == []
    assert not authority.packet(44)
    assert [note for note in bench.notes if note.severity == "warning"] == []


@pytest.mark.parametrize("version", [1, 2])
def test_it_hears_only_its_own_nid_xuser_and_rides_on_authorities(version):
    bench = Bench(version=version)
    probe = Probe(bench, riders=[HELLO])
    train, authority = bench.running(position(101, 50))
    train.tell(136, Payload(1, 1).as_packet(USER + 1), HELLO.as_packet(USER))
    assert probe.heard == [HELLO]
    assert authority.packet(44) == HELLO.as_packet(USER, q_dir=2)
    here = bench.line.groups[train.at["NID_LRBG"]]
    assert probe.channel.location[:2] == (here.track, here.km + 50)


def test_it_is_told_of_the_points_in_the_authority():
    bench = Bench()
    probe = Probe(bench)
    bench.running(position(101, 50))
    assert list(probe.points[-1].items())[:3] == [(name, Lie.NORMAL) for name in "123"]
    assert probe.channel.lie_of("1") is Lie.NORMAL


def test_an_authority_without_room_for_its_rider_follows_it(tmp_path):
    bench = Bench(line=lines.line(tmp_path, 4000, [0, 1000, 3900]))
    large = Payload.of(bytes(MOST_OCTETS - 4))
    Probe(bench, riders=[large])
    answer = bench.train().start(position(101, 50))  # the train checks each message's length
    assert (nids(answer), payloads(answer[:1])) == ([24, 3], [large])


def test_only_what_asks_for_acknowledgement_waits_out_an_outage():
    bench = Bench()
    probe = Probe(bench)
    train, _ = bench.running(position(101, 50))
    train.disconnect()
    act(bench, lambda: probe.channel.send(Payload(0, 1)))
    for number in range(MOST_UNACKNOWLEDGED + 1):
        act(bench, lambda number=number: probe.channel.deliver(Payload(number, 8)))
    assert not probe.channel.is_connected
    train.connect()
    assert payloads(train.news(1)) == [Payload(n + 1, 8) for n in range(MOST_UNACKNOWLEDGED)]
    assert payloads(train.news(20)) == []
    assert bench.causes("application data dropped") == ["too much is unacknowledged"]
    assert probe.events == ["open"]


def test_the_channel_and_its_timers_end_with_the_train():
    bench = Bench()
    probe = Probe(bench)
    train, _ = bench.running(position(101, 50))
    for seconds in 1, 5:
        probe.channel.timer(lambda seconds=seconds: probe.events.append(seconds)).start(seconds)
    bench.wait(2)
    train.send(Message(156))
    bench.wait(10)
    assert probe.events == ["open", 1, "closed"]


def test_the_channel_outlasts_a_new_session_over_the_old():
    bench = Bench()
    probe = Probe(bench, session_opened=lambda: probe.events.append("session"))
    train, _ = bench.running(position(101, 50))
    probe.channel.timer(lambda: probe.channel.send(HELLO)).start(3)
    train.disconnect()
    act(bench, lambda: probe.channel.deliver(Payload(0, 1)))
    again = bench.train(clock=5000)
    again.open()
    assert payloads(again.begin(position(101, 50)) + again.news(10)) == [HELLO]
    assert probe.events == ["open", "session", "session"]


def fail(*_):
    raise RuntimeError("the application's own")


@pytest.mark.parametrize(
    "behaviour",
    [
        *({hook: fail} for hook in ("create", "open", "reported", "review", "with_authority")),
        {"session_opened": fail, "closed": fail},
        {"riders": [Payload(4, 2)]},
        {"riders": [Payload.of(bytes(MOST_OCTETS))]},
        {"riders": [b"no payload"]},
    ],
    ids=lambda behaviour: "-".join(behaviour),
)
def test_a_faulty_application_leaves_the_train_its_authority(behaviour):
    bench = Bench()
    bench.expects_faults = True
    Probe(bench, **behaviour)
    _, authority = bench.running(position(101, 50))
    assert not authority.packet(44)
    assert (bench.view().mode, bench.view().in_session) == (Mode.FS, True)
    assert {note.event for note in bench.notes if note.severity == "error"} == {"application fault"}


def test_the_national_systems_nid_xuser_is_refused():
    with pytest.raises(ValueError, match="not 102"):
        ApplicationFactory(102, ApplicationOptions, fail)
