"""The lab file's limits reach the listeners, and a peer cannot flood the log."""

import asyncio
import socket
from dataclasses import replace
from pathlib import Path

import pytest
from structlog.testing import capture_logs

from euroradio import EtcsId, VirtualNetwork, call_rbc
from rbc.config import DEMO_LAB, load_lab
from rbc.config.lab_file import LimitsEntry
from rbc.console.alarms import AlarmList
from rbc.core.outputs import Note
from rbc.lab import Lab
from rbc.server.interlocking import simulated_hub
from rbc.server.loop import until
from rbc.server.throttle import Throttle
from tests.euroradio.support import Recorder, dial
from tests.rbc.server.radio_client import PATIENCE, Radio


@pytest.fixture(scope="module")
def demo():
    return load_lab(DEMO_LAB)


class Watched:
    def __init__(self, config, **limits):
        self.network = VirtualNetwork()
        self.lab = Lab(replace(config, limits=LimitsEntry(**limits)), self.network)
        self.notes, self.alarms = [], AlarmList(self.network.now)
        self.lab.wiretap.on_note += [lambda _, note: self.notes.append(note), self.alarms.take]
        self.lab.start(trains=False)
        self.address = self.lab.directory["west"].address

    def call(self, engine):
        config = self.lab.config
        keys, rbc = config.keys.for_engine(engine), config.rbcs["west"].identity
        return call_rbc(self.network, self.address, EtcsId.engine(engine), rbc, keys, Recorder())

    def details(self, event):
        return [note.details for note in self.notes if note.event == event]


def test_as_many_trains_as_an_rbc_holds_may_call_from_one_address_at_once(demo):
    watched = Watched(demo.with_entries(lambda _: {"max_trains": 450}))
    channels = [watched.call(engine) for engine in range(1, 451)]
    watched.network.run_for(1)
    assert all(channel.authenticated for channel in channels)
    assert len(watched.details("train connected")) == 450


def test_failed_calls_are_logged_a_few_times_and_then_counted(demo):
    watched = Watched(demo, log_lines=3)
    for _ in range(100):
        dial(watched.network, watched.address).stream.write(b"GET / HTTP/1.1\r\n")
    watched.network.run_for(10)
    held_back = [each.get("held_back") for each in watched.details("call failed")]
    assert held_back == [None, None, None, 97]
    (alarm,) = watched.alarms.latest_first()
    assert (alarm.event, alarm.count) == ("call failed", 100)
    dial(watched.network, watched.address).stream.write(b"GET / HTTP/1.1\r\n")
    watched.network.run_for(1)
    assert len(watched.details("call failed")) == 5


def test_a_noisy_train_does_not_hide_the_warnings_of_another(demo):
    watched = Watched(demo, log_lines=3)
    noisy, quiet = watched.call(1), watched.call(2)
    watched.network.run_for(1)
    for channel in [noisy] * 50 + [quiet]:
        channel.send(b"\xff")
    watched.network.run_for(1)
    watched.lab.close()  # what is held back is owned up to
    dropped = [
        (each["engine"], each.get("held_back")) for each in watched.details("message dropped")
    ]
    assert dropped == [(1, None)] * 3 + [(2, None), (1, 47)]


def test_a_peer_with_many_names_gains_nothing():
    network, passed = VirtualNetwork(), []
    throttle = Throttle(network, passed.append, notes=2, subjects=5)
    for name in range(1000):
        throttle.offer(Note("warning", "noise", {}), name)
    network.run_for(10)
    assert [note.details.get("held_back") for note in passed] == [None] * 7 + [993]


def test_the_log_of_a_served_interlocking_is_limited_too(demo):
    network = VirtualNetwork()
    with capture_logs() as lines:
        hub = simulated_hub(demo, network, "west")
        for number in range(100):
            hub.log.warning("call refused", cause=f"cause {number}")
        network.run_for(10)
    assert [line.get("held_back") for line in lines] == [None] * 20 + [80]


def open_files():
    return len(list(Path("/dev/fd").iterdir()))


@pytest.mark.skipif(not Path("/dev/fd").is_dir(), reason="counts open files")
async def test_callers_that_never_hang_up_leave_few_files_open(start_lab, demo):
    lab = start_lab(replace(demo, limits=LimitsEntry(handshakes=10, log_lines=1000)))
    address = lab.directory["west"].address
    train = await Radio.open(address.port)
    await train.open_session()
    before = open_files()
    callers = [socket.create_connection(address) for _ in range(300)]
    await asyncio.wait_for(until(lambda: len(lab.warnings) == 290), PATIENCE)
    await asyncio.sleep(0)
    assert open_files() - before - len(callers) <= 10 + 128 + 5
    train.send(156)
    await train.expect(39)
    for each in (train, *callers):
        each.close()
