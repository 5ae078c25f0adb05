"""Frames that a train did not send then and there are never acted on."""

import pytest

from euroradio import EtcsId, Key, KeyTable, call_rbc
from euroradio.ale.packets import Packet, PacketType
from euroradio.language import Message, decode, encode
from rbc.config import DEMO_LAB, load_lab
from rbc.lab import Lab
from tests.euroradio.support import CabledNetwork, Recorder, dial, flip
from tests.rbc.core.bench import position


@pytest.fixture(scope="module")
def demo():
    return load_lab(DEMO_LAB)


@pytest.fixture
def lab(demo):
    lab = Lab(demo, CabledNetwork())
    lab.start(trains=False)
    lab.network.run_for(1)
    yield lab
    assert lab.faults == []


class Call:
    """One safe connection of a train, whose frames can be held back and played again."""

    def __init__(self, lab, engine=7, keys=None):
        self.network, self.engine, self.heard = lab.network, engine, Recorder()
        address, rbc = lab.directory["west"].address, lab.config.rbcs["west"].identity
        keys = keys or lab.config.keys.for_engine(engine)
        self.channel = call_rbc(self.network, address, EtcsId.engine(engine), rbc, keys, self.heard)
        self.cable = self.network.cables[-1]
        self.network.run_for(0.5)

    def frame(self, nid, *packets, **fields):
        """Signed, but not sent."""
        header = {"T_TRAIN": int(self.network.now() * 100), "NID_ENGINE": self.engine}
        self.cable.damage = lambda data: b""
        self.channel.send(encode(Message(nid, *packets, **header | fields), 2))
        self.network.run_for(0.05)
        return self.cable.written[-1]

    def play(self, *frames):
        """Returns the answers."""
        self.heard.messages.clear()
        for frame in frames:
            self.cable.stream.write(frame)
        self.network.run_for(0.3)
        return [decode(data, 2).nid for data in self.heard.messages]

    def open_session(self):
        frames = [self.frame(155), self.frame(159)]
        assert 32 in self.play(*frames)
        return frames

    def ask(self):
        """A request for shunting, which is always answered."""
        return self.frame(130, position())

    def is_served(self):
        return 27 in self.play(self.ask())


def sessions(lab):
    return [view.engine for view in lab.rbcs["west"].trains() if view.in_session]


def test_within_a_session(lab):
    call = Call(lab)
    opening = call.open_session()
    overtaken, request, ending = call.frame(156), call.ask(), call.frame(156)
    assert 27 in call.play(request)
    assert call.play(request, overtaken, *opening) == []
    assert call.play(*(flip(ending, at) for at in range(11, len(ending)))) == []
    assert call.is_served()
    assert call.play(call.frame(156)) == [39]


def test_a_session_that_has_ended_is_not_played_again_on_its_connection(lab):
    call = Call(lab)
    frames = [*call.open_session(), call.ask(), call.frame(156)]
    assert 39 in call.play(*frames[2:])
    assert call.play(*frames) == []
    assert lab.rbcs["west"].trains() == []
    call.open_session()
    assert call.play(*frames) == []
    assert call.is_served()


@pytest.mark.parametrize("restart", [False, True], ids=["reconnection", "restart"])
def test_on_a_later_connection(lab, restart):
    first = Call(lab)
    first.open_session()
    first.cable.cut()
    if restart:
        lab.stop_rbc("west")
        lab.start_rbc("west")
    second = Call(lab)
    if restart:
        second.open_session()
    # Signed for the first connection, and later than all that the RBC has heard.
    stamp = int(lab.network.now() * 100) + 100
    signer = first.channel.session.connection.safety
    ending = signer._signed(b"\x0a" + encode(Message(156, T_TRAIN=stamp, NID_ENGINE=7), 2))
    assert second.play(Packet(PacketType.DATA, ending).encode()) == []
    assert second.is_served()


@pytest.mark.parametrize("restart", [False, True], ids=["same run", "restart"])
def test_a_whole_recorded_call_does_not_authenticate(lab, restart):
    call = Call(lab)
    call.open_session()
    call.frame(156)
    if restart:
        lab.stop_rbc("west")
        lab.start_rbc("west")
    player = dial(lab.network, lab.directory["west"].address)
    player.stream.write(b"".join(call.cable.written))
    lab.network.run_for(0.5)
    assert player.data.endswith(b"\x11\x04\x03") and player.causes  # DI: wrong MAC in AU3
    assert sessions(lab) == ([] if restart else [7])
    assert restart or call.is_served()


@pytest.mark.parametrize("later_is_lost", [False, True])
def test_what_was_held_up_on_an_earlier_connection_does_not_end_the_session(lab, later_is_lost):
    earlier = Call(lab)
    held_up = earlier.frame(155)
    later = Call(lab)
    later.open_session()
    if later_is_lost:
        later.cable.cut()
        lab.network.run_for(0.1)
    assert earlier.play(held_up) == []
    assert sessions(lab) == [7]
    assert (Call(lab) if later_is_lost else later).is_served()


def test_a_caller_without_the_key_cannot_end_or_take_a_session(lab):
    call = Call(lab)
    call.open_session()
    stranger = Call(lab, keys=KeyTable(default=Key(bytes(range(24)))))
    assert stranger.heard.story == ["down"]
    au1, di = call.cable.written[0], Packet(PacketType.DISCONNECT, b"\x10\0\0").encode()
    for data in di, au1 + di, au1 + call.frame(156):
        dial(lab.network, lab.directory["west"].address).stream.write(data)
    lab.network.run_for(0.5)
    assert call.is_served()


@pytest.mark.parametrize("in_session", [True, False])
@pytest.mark.parametrize("impostor", [8, 0])
def test_an_authenticated_train_cannot_speak_for_another(lab, impostor, in_session):
    victim = Call(lab)
    if in_session:
        victim.open_session()
    call = Call(lab, impostor)
    assert call.play(call.frame(155, NID_ENGINE=7)) == []
    assert call.heard.story == ["up", "down"]
    assert [view.engine for view in lab.rbcs["west"].trains()] == [7] * in_session
    assert not in_session or victim.is_served()
