"""Two SAI ends joined in memory, each with a clock of its own."""

import pytest

from euroradio import LinkSettings, LocalProtocolError, VirtualNetwork
from euroradio.events import Connected, Disconnected, Fault, Received, Send
from euroradio.sai import messages
from euroradio.sai.cycles import ExecutionCycles
from euroradio.sai.layer import Origins
from euroradio.sai.messages import MessageType
from euroradio.sai.time_stamps import TimeStamps
from tests.euroradio.support import only

both_defences = pytest.mark.parametrize("defence", [TimeStamps, ExecutionCycles])
NEAR_WRAP = Origins(sequence=65530, clock=2**32 - 300, cycle=2**32 - 5)
ANYWHERE = Origins(sequence=7, clock=12345, cycle=99)


class End:
    def __init__(self, world, sai):
        self.world, self.sai = world, sai
        self.rate, self.delay, self.passes = 1.0, 0.02, lambda message: True
        self.events, self.sent = [], []
        self._last_arrival, self._timer = 0, None

    @property
    def now(self):
        return self.world.now() * self.rate

    @property
    def reports(self):
        return only(Fault | Disconnected, self.events)

    @property
    def released(self):
        return bool(only(Disconnected, self.events))

    def take(self, events):
        for event in events:
            if isinstance(event, Send):
                self._transmit(event.data)
            elif not self.released:
                self.events.append(event)
        if self._timer:
            self._timer.cancel()
        if self.sai.deadline is not None and not self.released:
            when = self.sai.deadline / self.rate + 1e-9
            self._timer = self.world.call_at(when, lambda: self.take(self.sai.tick(self.now)))

    def send(self, message=b"x"):
        self.take(self.sai.send(message, self.now))

    def receive(self, octets):
        if not self.released:
            self.take(self.sai.receive(octets, self.now))

    def _transmit(self, octets):
        self.sent.append(messages.decode(octets))
        if self.passes(self.sent[-1]):
            self._last_arrival = max(self._last_arrival, self.world.now() + self.delay)
            self.world.call_at(self._last_arrival, lambda: self.peer.receive(octets))


def pair(defence, origins=(NEAR_WRAP, ANYWHERE), other=None, start=True, **settings):
    world = VirtualNetwork()
    a = End(world, defence(LinkSettings(**settings), origins[0], calling=True))
    b = End(world, defence(LinkSettings(**settings | (other or {})), origins[1], calling=False))
    a.peer, b.peer = b, a
    world.call_at(0, lambda: a.take(a.sai.start(0)))
    if start:
        world.run_for(0.2)
        assert a.events == b.events == [Connected()]
    return world, a, b


def chat(world, a, b, rounds, pause):
    for _ in range(rounds):
        a.send()
        b.send()
        world.run_for(pause)
    assert a.reports == b.reports == []
    assert len(only(Received, a.events)) == len(only(Received, b.events)) == rounds


def lose(end, count):
    end.passes = lambda message: False
    for _ in range(count):
        end.send()
    end.passes = lambda message: True


@both_defences
@pytest.mark.parametrize("clock", [0, 2**31 - 300, 2**31 - 299, 2**32 - 1])
def test_every_counter_wraps_whatever_the_offset(defence, clock):
    origins = NEAR_WRAP, Origins(clock=clock)
    chat(*pair(defence, origins, offset_refresh_period=2), rounds=20, pause=0.5)


@both_defences
@pytest.mark.parametrize(
    ("lost", "report", "delivered"), [(1, Fault, 1), (2, Fault, 1), (3, Disconnected, 0)]
)
def test_up_to_n_minus_one_messages_may_be_lost(defence, lost, report, delivered):
    world, a, b = pair(defence)
    lose(a, lost)
    a.send()
    world.run_for(0.1)
    assert [type(event) for event in b.reports] == [report]
    assert len(only(Received, b.events)) == delivered


@both_defences
@pytest.mark.parametrize(
    ("settings", "duplicated", "limit"),
    [({}, False, 2), ({}, True, 1), ({"error_limit": 4}, True, 4)],
)
def test_repeats_are_dropped_until_too_many_come_in_a_row(defence, settings, duplicated, limit):
    _, a, b = pair(defence, **settings)
    b.sai.duplicated = duplicated
    for repeats in (limit - 1, limit):  # The good message between the runs clears the count.
        assert not b.released
        octets = a.sai.send(b"x", a.now)[0].data
        for _ in range(1 + repeats):
            b.receive(octets)
    assert b.released
    assert len(only(Received, b.events)) == 2


@both_defences
@pytest.mark.parametrize(
    "spoil", [lambda o: o[:9], lambda o: b"\x55" + o[1:], lambda o: bytes([o[0] ^ 0x80]) + o[1:]]
)
def test_a_malformed_message_is_one_fault(defence, spoil):
    _, a, b = pair(defence)
    b.receive(spoil(a.sai.send(b"spoilt", a.now)[0].data))
    b.receive(a.sai.send(b"good", a.now)[0].data)
    assert [type(event) for event in b.events] == [Connected, Fault, Received]


@pytest.mark.parametrize(
    ("defence", "lost"),
    [(TimeStamps, number) for number in range(1, 6)] + [(ExecutionCycles, 0x81)],
)
def test_a_lost_start_up_message_times_out(defence, lost):
    world, a, b = pair(defence, start=False)
    a.passes = b.passes = lambda message: message.type != lost
    world.run_for(5.2)
    waiting = b if lost in (3, 5) else a
    assert waiting.events == [Disconnected("SAI start-up failed: no reply within 5 s")]


@both_defences
def test_no_data_before_start_up_and_none_too_long(defence):
    with pytest.raises(LocalProtocolError):
        pair(defence, start=False)[1].send()
    room = 985 if defence is TimeStamps else 981
    _, a, _ = pair(defence)
    assert len(a.sai.send(bytes(room), a.now)[0].data) == 1000
    with pytest.raises(LocalProtocolError):
        a.send(bytes(room + 1))


def test_offsets_are_refused_when_the_two_directions_differ_too_much():
    world, a, b = pair(TimeStamps, start=False)
    world.run_for(0.03)
    a.delay = 1.5
    world.run_for(4)
    assert "differ by 1.48 s" in a.events[0].text
    assert "refused the clock offsets" in b.events[0].text


@pytest.mark.parametrize(
    ("delay", "extra_delay", "outcome"), [(2.9, 0, Received), (3.1, 0, Fault), (2.9, 0.2, Fault)]
)
def test_the_age_check(delay, extra_delay, outcome):
    world, a, b = pair(TimeStamps, extra_delay=extra_delay)
    a.delay = delay
    a.send()
    world.run_for(4)
    assert [type(event) for event in b.events] == [Connected, outcome]


def test_a_message_from_the_future_is_dropped():
    _, a, b = pair(TimeStamps)
    b.receive(a.sai.send(b"x", a.now + 1)[0].data)
    assert "in the future" in b.reports[0].text


@pytest.mark.parametrize("rate", [1.0001, 0.9999])
def test_offset_refresh_follows_a_drifting_clock(rate):
    world, a, b = pair(TimeStamps)
    b.rate = rate
    chat(world, a, b, rounds=100, pause=400)  # The clocks part by 4 s, more than Tmax.


@pytest.mark.parametrize("period", [1, 7, 1000])
def test_an_idle_link_answers_each_refresh_once(period):
    world, a, b = pair(TimeStamps, offset_refresh_period=1, other={"offset_refresh_period": period})
    world.run_for(30)
    assert a.reports == b.reports == []
    assert 28 <= len(a.sent) - 3 <= 30 + 30 / period


def test_a_peer_that_answers_answers_is_not_answered():
    _, a, b = pair(TimeStamps)
    sequence = a.sent[-1].sequence
    for step, expected in ((1, 1), (2, 0)):
        clock, before = a.sent[-1].ts1 + 10, len(b.sent)
        stamps = {"ts1": clock, "ts2": b.sent[-1].ts1, "ts3": clock}
        b.receive(messages.encode(MessageType.TTS_DATA, sequence + step, data=b"", **stamps))
        assert len(b.sent) - before == expected
    assert b.reports == []


@both_defences
def test_an_unanswered_probe_is_repeated_and_then_releases(defence):
    periods = {"offset_refresh_period": 10, "delay_test_period": 10}
    world, a, b = pair(defence, alarm_level=100, **periods)
    b.passes = lambda message: False
    world.run_for(21)
    assert [type(event) for event in a.reports] == [Fault, Disconnected]
    assert a.reports[0].text.startswith(defence.probe_name)


def test_silence_of_a_cyclic_peer_is_noticed_on_request():
    world, a, b = pair(TimeStamps, supervise_peer_cycle=True, other={"sending_cycle": 1})
    chat(world, a, b, rounds=10, pause=1)
    world.run_for(8)
    assert [type(event) for event in a.reports] == [Fault, Disconnected]
    assert b.reports == []


@pytest.mark.parametrize("period", [0.1, 0.333, 0.5, 2])
def test_cycles_of_different_lengths_keep_in_step(period):
    chat(*pair(ExecutionCycles, other={"cycle_period": period}), rounds=10, pause=4)


@pytest.mark.parametrize("rate", [1.03, 0.97])
def test_cycle_drift_is_corrected(rate):
    world, a, b = pair(ExecutionCycles)
    b.rate = rate
    chat(world, a, b, rounds=10, pause=20)  # The counts part by twice the alarm level.
    faster, slower = (b, a) if rate > 1 else (a, b)
    assert any(message.type is MessageType.EC_DATA_ASKING for message in faster.sent)
    assert slower.sai.lag > -4


@pytest.mark.parametrize(("delay", "outcome"), [(2, Received), (4, Disconnected)])
def test_late_cycles_are_accepted_below_the_alarm_level(delay, outcome):
    world, a, b = pair(ExecutionCycles)
    a.delay = delay
    a.send()
    world.run_for(5)
    assert [type(event) for event in b.events] == [Connected, outcome]


@pytest.mark.parametrize(("catches_up", "outcome"), [(True, Received), (False, Disconnected)])
def test_a_message_at_the_alarm_level_shares_the_fate_of_its_cycle(catches_up, outcome):
    world, a, b = pair(ExecutionCycles)
    a.passes = lambda message: False
    last = a.sent[-1]
    assert world.run_until(lambda: b.sai.lag == 6, 5)

    def arrive(step, cycles, data):
        sequence, counter = (last.sequence + step) % 2**16, (last.counter + cycles) % 2**32
        b.receive(messages.encode(MessageType.EC_DATA, sequence, counter=counter, data=data))

    arrive(1, 0, b"late")
    if catches_up:
        arrive(2, 6, b"")
    world.run_for(0.6)
    assert [type(event) for event in b.events] == [Connected, outcome]


@pytest.mark.parametrize(("version", "period_ms"), [(2, 500), (1, 0)])
def test_an_unusable_cycle_start_releases(version, period_ms):
    _, _, b = pair(ExecutionCycles, start=False)
    fields = {"counter": 0, "version": version, "period_ms": period_ms}
    b.receive(messages.encode(MessageType.EC_START, 0, **fields))
    assert b.released
