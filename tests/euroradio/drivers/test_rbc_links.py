from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from euroradio import LinkSettings, RbcLinks
from euroradio.ale.packets import Packet, PacketType
from tests.euroradio.support import (
    EAST,
    KEYS,
    NORTH,
    OTHER_KEYS,
    WEST,
    Border,
    Recorder,
    dial,
    flip,
    packets,
)

both_classes = pytest.mark.parametrize("service_class", ["A", "D"])
both_defences = pytest.mark.parametrize("defence", ["TTS", "EC"])


@both_classes
@both_defences
@pytest.mark.parametrize("links", [1, 2])
def test_the_responder_follows_its_caller_and_the_link_lasts(service_class, defence, links):
    periods = {"offset_refresh_period": 20, "delay_test_period": 20}
    border = Border(links, service_class=service_class, defence=defence, **periods).connect()
    border.talk(5, pause=10)
    border.assert_unharmed()
    assert border.west.faults == border.east.faults == border.refusals == []
    assert border.to_east.link_count == border.to_west.link_count == links
    assert all(len(packets(data)) == 1 for c in border.network.cables for data in c.written)


@pytest.mark.parametrize(
    ("fixed", "text"), [({"service_class": "A"}, "class octet 3"), ({"defence": "EC"}, "EC_START")]
)
def test_a_responder_with_a_fixed_choice_refuses_the_other(fixed, text):
    border = Border(east_settings=LinkSettings(**fixed))
    border.network.run_for(0.9)
    assert border.west.story == border.east.story == ["down"]
    assert text in border.east.ends[0][0]


@both_classes
def test_the_caller_may_start_first(service_class):
    border = Border(service_class=service_class)
    border.east_links.close()
    border.network.run_for(3)
    assert border.west.story == ["down"] * 3
    assert border.west.ends[0][0].startswith("cannot reach 127.0.0.1:")
    border.east_links.listen(border.addresses[1])  # The redundant link alone will do.
    border.to_west = border.east_links.expect(WEST, LinkSettings(), border.east)
    border.connect().east_links.listen(border.addresses[0])
    border.network.run_for(2)
    assert border.to_west.link_count == 2


@both_classes
@pytest.mark.parametrize("channel", ["to_east", "to_west"])
def test_close_ends_only_the_present_connection(service_class, channel):
    border = Border(service_class=service_class).connect()
    getattr(border, channel).close()
    assert border.west.story == border.east.story == ["up"]
    border.network.run_for(3)
    border.talk()
    assert border.west.story == border.east.story == ["up", "down", "up"]
    assert border.west.ends[0][1] and border.east.ends[0][1]
    assert border.west.messages == border.east.messages == border.sent


def test_closing_all_links_ends_the_redialling():
    border = Border().connect()
    border.west_links.close()
    border.network.run_for(60)
    assert border.west.story == border.east.story == ["up", "down"]
    assert len(border.network.cables) == 2


@settings(max_examples=30)
@given(
    st.sampled_from(["TTS", "EC"]),
    st.booleans(),
    st.lists(
        st.tuples(st.integers(0, 1), st.booleans(), st.floats(0, 0.4), st.integers(0, 4)),
        min_size=1,
        max_size=5,
    ),
)
def test_class_d_loses_and_duplicates_nothing_while_one_link_lives(defence, repeat_au1, outages):
    border = Border(defence=defence, repeat_au1=repeat_au1, retry_period=0.2).connect()
    for link, noticed, delay, pause in outages:
        border.talk(pause, pause=0.01)
        border.cable(link).cut(far_end_notices=noticed)
        survivor = border.cable(1 - link)
        survivor.delay = max(survivor.delay, delay)  # The restored link will overtake it.
        while border.cable(link).dead or not border.cable(link).data:
            border.talk(pause=0.03)
    border.assert_unharmed()
    assert border.west.faults == border.east.faults == border.refusals == []


@both_classes
@both_defences
@pytest.mark.parametrize("noticed", [True, False])
def test_an_idle_connection_survives_its_links_failing_in_turn(service_class, defence, noticed):
    border = Border(service_class=service_class, defence=defence, retry_period=0.3)
    border.connect().network.run_for(0.2)
    for link in (0, 1, 1, 0, 1, 0):
        border.cable(link).cut(far_end_notices=noticed)
        border.network.run_for(1)
    border.talk(3)
    border.assert_unharmed()
    border.to_east.close()
    border.network.run_for(0.5)
    assert border.east.ends[0][1]


def test_class_a_loses_only_what_was_under_way():
    border = Border(service_class="A").connect()
    border.cable(0).dead = True
    border.talk()
    border.network.run_for(6)
    border.talk()
    assert border.west.story == border.east.story == ["up"]
    assert border.west.messages == border.east.messages == [b"1"]
    assert len(border.west.faults) == len(border.east.faults) == 1


@pytest.mark.parametrize(
    ("damage", "text"), [(lambda data: flip(data, 9), "checksum"), (lambda d: d[:12], "truncated")]
)
def test_a_broken_frame_on_one_of_two_links_costs_only_that_link(damage, text):
    border = Border().connect()
    border.cable(0).damage = damage
    border.talk()
    border.cable(0).cut()
    border.talk(20)
    border.assert_unharmed()
    assert [text in fault for fault in border.east.faults] == [True]
    assert border.to_west.link_count == 2


@both_classes
def test_a_restarted_caller_displaces_its_dead_connection(service_class):
    border = Border(service_class=service_class).connect()
    for cable in border.network.cables:
        cable.dead = True
    border.west_links.close()
    channel, restarted = border.call_as(WEST)
    border.network.run_for(3)
    channel.send(b"back")
    border.network.run_for(1)
    assert (restarted.story, border.east.story) == (["up"], ["up", "down", "up"])
    assert (border.east.messages, border.to_west.link_count) == ([b"back"], 2)


@pytest.mark.parametrize(
    ("identity", "keys", "text"),
    [(NORTH, KEYS, "RBC 256/3 is not expected"), (WEST, OTHER_KEYS, "second call as RBC 256/1")],
)
def test_a_misconfigured_caller_is_refused_once_and_leaves_the_link_alone(identity, keys, text):
    border = Border().connect()
    _, caller = border.call_as(identity, keys)
    border.talk(5)
    assert caller.story == ["down"]
    assert [text in refusal for refusal in border.refusals] == [True]
    border.assert_unharmed()


@both_classes
@pytest.mark.parametrize("links", [1, 2])
def test_a_recording_played_on_a_new_stream_leaves_the_link_alone(service_class, links):
    border = Border(links, service_class=service_class).connect()
    border.talk(2)
    recording = packets(b"".join(border.cable(0).written))
    extras = [Packet(PacketType.SWITCH_TO_REDUNDANT)] if service_class == "A" else []
    for _ in range(6):
        socket = dial(border.network, border.addresses[0])
        for packet in recording + extras:
            socket.stream.write(replace(packet, sequence=packet.sequence + 100).encode())
        border.talk()
    socket.stream.write(Packet(PacketType.DISCONNECT, b"\x10\0\0", 200).encode())
    border.talk(2)
    border.assert_unharmed()
    assert border.east.faults == []
    assert socket.causes


@pytest.mark.parametrize(
    ("data", "text"),
    [
        (b"", "no packet within 40 s"),
        (b"GET / HTTP/1.1\r\n", "checksum"),
        (Packet(PacketType.CONNECT_REQUEST, b"short").encode(), "too short"),
        (Packet(PacketType.DISCONNECT, b"\x10\0\0").encode(), "belongs to no connection"),
        (Packet(PacketType.KEEP_ALIVE_STANDBY).encode(), "fits 0 connections"),
    ],
)
def test_a_stream_that_is_no_call_is_turned_away(data, text):
    border = Border().connect()
    socket = dial(border.network, border.addresses[0])
    socket.stream.write(data)
    border.network.run_for(41)
    assert [text in refusal for refusal in border.refusals] == [True]
    assert socket.causes
    border.assert_unharmed()


@pytest.mark.parametrize(
    ("service_class", "repeat_au1", "links"),
    [("D", True, 2), ("D", False, 2), ("A", True, 2), ("A", False, 1)],
)
def test_two_neighbours_on_one_host_restore_links_at_once(service_class, repeat_au1, links):
    border = Border(service_class=service_class, repeat_au1=repeat_au1).connect()
    from_north = Recorder()
    to_north = border.east_links.expect(NORTH, LinkSettings(), from_north)
    north_to_east, _ = border.call_as(NORTH)
    border.network.run_for(1)
    assert to_north.link_count == border.to_west.link_count == 2
    for cable in list(border.network.cables):
        if cable.address == border.addresses[0]:
            cable.cut()
    border.network.run_for(1.5)
    north_to_east.send(b"north")
    border.talk()
    border.assert_unharmed()
    assert from_north.messages == [b"north"]
    assert to_north.link_count == border.to_west.link_count == links
    assert bool(border.refusals) is (links == 1)  # Nameless standby links are never guessed at.


def test_misuse():
    border = Border()
    with pytest.raises(ValueError, match="already a link"):
        border.east_links.call(WEST, border.addresses, LinkSettings(), Recorder())
    with pytest.raises(ValueError, match="one or two addresses"):
        RbcLinks(border.network, NORTH, KEYS).call(EAST, [], LinkSettings(), Recorder())
