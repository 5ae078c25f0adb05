"""On the RBC-RBC link, only what the neighbour sent is delivered: once, and in order."""

from dataclasses import replace

import pytest

from euroradio import LinkSettings, RbcLinks
from euroradio.ale.packets import Packet, PacketType
from tests.euroradio.support import EAST, KEYS, WEST, Border, dial, flip, packets

pytestmark = pytest.mark.parametrize(
    ("service_class", "defence"), [("A", "TTS"), ("A", "EC"), ("D", "TTS"), ("D", "EC")]
)


@pytest.fixture
def border(service_class, defence):
    return Border(1, service_class=service_class, defence=defence).connect()


def withheld(border, *messages):
    """Their frames, which have not reached the neighbour."""
    cable = border.cable(0)
    cable.damage = lambda data: b""
    for message in messages:
        border.to_east.send(message)
    cable.damage = lambda data: data
    return cable.written[-len(messages) :]


def inject(border, *frames):
    """With fresh ALE numbers, since those are not signed."""
    cable = border.cable(0)
    latest = max(packet.sequence for packet in packets(b"".join(cable.written)))
    for number, packet in enumerate(packets(b"".join(frames)), latest + 1):
        cable.stream.write(replace(packet, sequence=number).encode())
    border.network.run_for(0.1)


def restart_east(border):
    border.east_links.close()
    border.east_links = RbcLinks(border.network, EAST, KEYS)
    border.east_links.listen(border.addresses[0])
    border.to_west = border.east_links.expect(WEST, LinkSettings(), border.east)


def test_a_replay(border):
    (frame,) = withheld(border, b"once")
    inject(border, frame, frame, frame)
    assert border.east.messages == [b"once"]


def test_an_overtaken_message(border):
    first, second = withheld(border, b"first", b"second")
    inject(border, second, first)
    assert border.east.messages == [b"second"]


def test_a_forgery(border):
    (frame,) = withheld(border, b"genuine")
    inject(border, *(flip(frame, at) for at in range(11, len(frame))), frame)
    assert border.east.messages == [b"genuine"]


def test_a_message_that_is_turned_back_on_its_sender(border):
    border.to_west.send(b"for west")
    border.network.run_for(0.1)
    (own,) = [each for each in packets(border.cable(0).data) if b"for west" in each.body]
    inject(border, own.encode(), replace(own, body=flip(own.body, 0)).encode())
    assert border.east.messages == []


@pytest.mark.parametrize("end", [lambda border: border.to_east.close(), restart_east])
def test_the_frames_of_an_earlier_connection(border, end):
    stale = withheld(border, b"stale", b"stale", b"stale")
    recording = b"".join(border.cable(0).written)
    end(border)
    border.network.run_for(0.5)
    border.connect()

    player = dial(border.network, border.addresses[0])
    player.stream.write(recording + Packet(PacketType.DISCONNECT, b"\x10\0\0").encode())
    border.talk()
    assert player.causes
    inject(border, *stale)
    assert (border.east.story, border.east.messages) == (["up", "down", "up"], border.sent)


def test_strangers_that_pose_as_standby_links(border):
    for _ in range(6):
        stranger = dial(border.network, border.addresses[0])
        for kind in PacketType.KEEP_ALIVE_STANDBY, PacketType.SWITCH_TO_REDUNDANT:
            stranger.stream.write(Packet(kind, normal=False).encode())
        border.talk()
    stranger.stream.write(Packet(PacketType.DISCONNECT, b"\x10\0\0").encode())
    border.talk()
    border.assert_unharmed()
    assert stranger.causes
