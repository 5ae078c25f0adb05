"""One ALE alone, facing packets made by the test."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from euroradio import LinkSettings
from euroradio.ale.class_a import ClassA
from euroradio.ale.class_d import ClassD
from euroradio.ale.packets import Framer, Packet, PacketType
from euroradio.events import CloseLink, Disconnected, Fault, Transmit
from tests.euroradio.support import flip, only, packets

DATA = PacketType.DATA


def established(kind, **settings):
    """A caller's ALE with two links, just after AU2."""
    ale = kind(LinkSettings(**settings), calling=True, is_next=lambda _: True)
    ale.open(0, 0)
    ale.send(PacketType.CONNECT_REQUEST, b"AU1", 0)
    feed(ale, 0, PacketType.CONNECT_CONFIRM, b"AU2")
    ale.open(1, 0, normal=False)
    return ale


def feed(ale, link, packet_type, body=b"", sequence=0, now=0):
    return list(ale.receive(link, Packet(packet_type, body, sequence).encode(), now))


def sent(events):
    return [(event.link, packets(event.data)[0].type) for event in only(Transmit, events)]


def delivered(ale, *sequences):
    events = [e for number in sequences for e in feed(ale, 0, DATA, b"x", number)]
    return [packet.sequence for packet in only(Packet, events)], len(only(Fault, events))


@given(st.lists(st.binary(max_size=40), max_size=6), st.integers(1, 60))
def test_the_framer_finds_the_same_packets_in_any_split(bodies, size):
    originals = [Packet(DATA, body, number) for number, body in enumerate(bodies)]
    stream = b"".join(packet.encode() for packet in originals)
    framer, found = Framer(), []
    for start in range(0, len(stream), size):
        framer.feed(stream[start : start + size])
        found += iter(framer.next_packet, None)
    assert found == originals
    assert framer.unfinished == 0


def test_class_d_sends_one_number_on_both_links_with_different_flags():
    copies = [packets(event.data)[0] for event in established(ClassD).send(DATA, b"x", 0)]
    assert [(copy.sequence, copy.normal) for copy in copies] == [(1, True), (1, False)]


def test_class_d_gap_policies():
    assert delivered(established(ClassD), 1, 1, 3, 2, 4) == ([1, 3, 4], 0)
    assert delivered(established(ClassD, deliver_after_gap=False), 1, 3, 4, 2, 3) == ([1, 2, 3], 1)


def test_class_d_numbers_wrap():
    ale = established(ClassD)
    numbers = [30000, 60000, 65535, 0, 1]
    assert delivered(ale, *numbers, 65535) == (numbers, 0)
    ale._next_sequence = 65535
    assert [packets(ale.send(DATA, b"x", 0)[0].data)[0].sequence for _ in "ab"] == [65535, 0]


def test_class_d_repeats_only_recent_packets_on_a_restored_link():
    ale = established(ClassD)
    assert ale.lose(1, "cut", 0) == [CloseLink(1)]
    for now, body in [(0, b"old"), (6, b"recent"), (7, b"latest")]:
        ale.send(DATA, body, now)
    repeated = [packets(event.data)[0] for event in ale.open(2, 8, normal=False)]
    assert [(p.sequence, p.body) for p in repeated] == [(0, b"AU1"), (2, b"recent"), (3, b"latest")]


def test_class_d_reports_a_packet_of_class_a_once_for_both_copies():
    ale = established(ClassD)
    events = [event for link in (0, 1) for event in feed(ale, link, PacketType.KEEP_ALIVE_ACTIVE)]
    assert [type(event) for event in events] == [Fault]


def test_a_link_that_leads_to_another_responder_is_closed():
    events = feed(established(ClassD), 1, PacketType.CONNECT_CONFIRM, b"another AU2")
    assert [type(event) for event in events] == [CloseLink, Fault]


@pytest.mark.parametrize("kind", [ClassA, ClassD])
def test_a_wrong_checksum_closes_that_link_and_only_the_last_one_disconnects(kind):
    ale, spoilt = established(kind), flip(Packet(DATA, b"x", 1).encode(), 9)
    assert [type(event) for event in ale.receive(1, spoilt, 0)] == [CloseLink, Fault]
    assert [type(event) for event in ale.receive(0, spoilt, 0)] == [CloseLink, Disconnected]


def test_class_a_sends_unnumbered_data_on_the_active_link_and_keeps_both_alive():
    ale = established(ClassA)
    (data,) = ale.send(DATA, b"x", 0.5)
    assert (data.link, packets(data.data)[0].sequence) == (0, 0)
    assert sent(ale.tick(ale.deadline)) == [(1, 254)]
    assert sent(ale.tick(ale.deadline)) == [(0, 255)]


def test_class_a_ignores_the_checksum_of_a_keep_alive():
    spoilt = flip(Packet(PacketType.KEEP_ALIVE_ACTIVE).encode())
    assert list(established(ClassA).receive(0, spoilt, 0)) == []


def test_class_a_repeats_its_switch_until_the_peer_follows_and_does_not_switch_back():
    ale = established(ClassA)
    assert sent(ale.lose(0, "cut", 0)) == [(1, 251)]
    assert sent(ale.tick(1)) == [(1, 251)]
    feed(ale, 1, PacketType.KEEP_ALIVE_ACTIVE, now=1)
    assert sent(ale.open(2, 1, normal=True)) == [(2, 254)]
    assert sent(ale.tick(2)) == [(1, 255), (2, 254)]
    assert sent(ale.lose(1, "cut", 2)) == [(2, 253)]


def test_class_a_follows_a_switch_and_delivers_its_sapdu():
    ale = established(ClassA)
    assert only(Packet, feed(ale, 1, PacketType.SWITCH_TO_REDUNDANT, b"x")) == [Packet(DATA, b"x")]
    assert sent(ale.send(DATA, b"y", 0)) == [(1, DATA)]


@pytest.mark.parametrize(("link", "packet_type"), [(0, 254), (1, 255), (1, DATA)])
def test_class_a_names_its_active_link_when_the_ends_disagree(link, packet_type):
    assert sent(feed(established(ClassA), link, packet_type)) == [(0, 253)]


def test_class_a_caller_wins_when_switches_cross():
    ale = established(ClassA)
    feed(ale, 0, PacketType.KEEP_ALIVE_STANDBY)
    feed(ale, 1, PacketType.SWITCH_TO_REDUNDANT)
    assert sent(ale.send(DATA, b"x", 0)) == [(0, DATA)]


def test_class_a_gives_up_a_silent_link():
    ale = established(ClassA)
    feed(ale, 1, PacketType.KEEP_ALIVE_STANDBY, now=4.5)
    events = ale.tick(5)
    assert (only(CloseLink, events), sent(events)) == ([CloseLink(0)], [(1, 251)])
