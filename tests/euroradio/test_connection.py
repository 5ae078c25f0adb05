"""Whole stacks joined in memory, and what they make of damaged streams."""

from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from euroradio import EtcsId, LinkSettings, LocalProtocolError
from euroradio.ale.packets import ConnectRequest, Packet, PacketType, checksum
from euroradio.events import CloseLink, Connected, Disconnected, Fault, Received, Transmit
from euroradio.rbc_connection import RbcConnection
from euroradio.safety.states import Role
from tests.euroradio.support import (
    EAST,
    KINDS,
    WEST,
    ends,
    flip,
    joined,
    only,
    output,
    packets,
    party,
)


def frame(caller, message=b"message"):
    caller.send(message, 0)
    return output(caller)


def heard(end, *chunks):
    for chunk in chunks:
        end.receive(0, chunk, 0)
    return end.take_events()


@given(st.sampled_from(KINDS), st.lists(st.integers(0, 300), max_size=12))
def test_any_split_or_coalescing_gives_the_same_messages(kind, cuts):
    caller, _, stream = joined(kind)
    stream += frame(caller, b"one") + frame(caller, b"two")
    cuts = [0, *sorted(cuts), len(stream) + 300]
    events = heard(ends(kind)[1], *(stream[a:b] for a, b in pairwise(cuts)))
    told = only(Connected | Received | Fault | Disconnected, events)
    assert told == [Connected(), Received(b"one"), Received(b"two")]


@pytest.mark.parametrize("kind", KINDS)
def test_damage_to_any_octet_of_a_frame_gets_one_report(kind):
    for index in range(len(frame(joined(kind)[0]))):
        caller, called, _ = joined(kind)
        events = heard(called, flip(frame(caller), index), frame(caller, b"next"))
        (report,) = only(Fault | Disconnected, events)
        if index < 10:
            assert "checksum" in report.text and not only(Transmit, events)
        elif index > 10:
            assert only(Fault | Received, events) == [report, Received(b"next")]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("kept", [1, 9, 10, 20])
def test_a_stream_that_ends_mid_frame_gets_one_report(kind, kept):
    caller, called, _ = joined(kind)
    called.receive(0, frame(caller)[:kept], 0)
    called.link_closed(0, "closed by the peer", 0)
    text = f"ALE packet truncated after {kept} octets: closed by the peer"
    assert called.take_events() == [CloseLink(0), Disconnected(text)]


def test_a_length_shorter_than_the_header_closes():
    fields = b"\x00\x07" + Packet(PacketType.DATA).encode()[2:8]
    events = heard(joined("train")[1], fields + checksum(fields))
    assert events == [CloseLink(0), Disconnected("ALE length 7 is shorter than the header")]


@pytest.mark.parametrize("numbers", [[0, 0, 0], [9, 5000, 3], [2, 2, 1]])
def test_the_train_link_ignores_the_peers_numbering(numbers):
    caller, called, _ = joined("train")
    (packet,) = packets(frame(caller))
    events = heard(called, *(replace(packet, sequence=number).encode() for number in numbers))
    assert events == [Received(b"message")] * 3


@pytest.mark.parametrize("packet_type", [0, 5, 251, 255])
def test_the_train_link_drops_other_packet_types(packet_type):
    assert [type(e) for e in heard(joined("train")[1], Packet(packet_type).encode())] == [Fault]


@pytest.mark.parametrize(
    ("changes", "answer"),
    [
        ({"class_octet": 0}, PacketType.CONNECT_CONFIRM),
        ({"called": EtcsId(1, 0x003FFF)}, PacketType.CONNECT_CONFIRM),
        ({"called": EtcsId.rbc(77, 16383)}, PacketType.CONNECT_CONFIRM),
        ({"called": EtcsId.unknown()}, PacketType.CONNECT_CONFIRM),
        ({"called": EAST}, PacketType.DISCONNECT),
    ],
)
def test_the_rbc_answers_calls_for_itself_or_for_nobody_in_particular(changes, answer):
    caller, called = ends("train")
    (packet,) = packets(output(caller))
    body = replace(ConnectRequest.decode(packet.body), **changes).encode()
    called.receive(0, replace(packet, body=body, version=0).encode(), 0)
    (reply,) = packets(output(called))
    assert (reply.type, reply.version, reply.application) == (answer, 0, 0x10)


@pytest.mark.parametrize(
    ("rounds", "packet", "di"),
    [
        (0, Packet(PacketType.CONNECT_REQUEST, b"short"), (10, 1)),
        (0, Packet(PacketType.DATA, bytes(13)), (8, 1)),
        (1, Packet(PacketType.CONNECT_REQUEST, bytes(22)), (9, 2)),
        (6, Packet(PacketType.CONNECT_REQUEST, bytes(22)), (5, 1)),
        (6, Packet(PacketType.DATA, b"", sequence=20), (10, 5)),
    ],
)
@pytest.mark.parametrize("kind", KINDS)
def test_a_packet_out_of_place_is_answered_with_a_di(kind, rounds, packet, di):
    sent, closed, end = heard(joined(kind, rounds)[1], packet.encode())
    assert (tuple(sent.data[-2:]), closed, type(end)) == (di, CloseLink(0), Disconnected)


def test_a_caller_cannot_use_its_own_key_under_a_neighbours_name():
    (packet,) = packets(output(ends("D TTS")[0]))
    neighbour = EtcsId.rbc(1, 1)
    called = RbcConnection(Role.RESPONDER, party(WEST), neighbour, LinkSettings(), 0)
    called.link_opened(0, 0)
    body = replace(ConnectRequest.decode(packet.body), calling=neighbour).encode()
    assert "AU1 names RBC 256/2" in heard(called, replace(packet, body=body).encode())[-1].text


def test_a_caller_that_never_starts_the_sai_is_released():
    _, called, _ = joined("D TTS", rounds=2)
    called.tick(called.deadline)
    assert "did not begin" in called.take_events()[-1].text


def test_misuse():
    caller, _ = ends("train")
    for misuse in (lambda: caller.send(b"early", 0), lambda: caller.link_opened(1, 0)):
        with pytest.raises(LocalProtocolError):
            misuse()


@given(st.sampled_from(KINDS[1:]), st.integers(2, 5), st.binary(min_size=1, max_size=30))
def test_arbitrary_signed_user_data_gets_one_report(kind, rounds, user_data):
    caller, called, _ = joined(kind, rounds)
    (sapdu,) = caller.safety.send(user_data)
    events = heard(called, Packet(PacketType.DATA, sapdu.data, 20).encode())
    assert len(only(Fault | Disconnected, events)) == 1
