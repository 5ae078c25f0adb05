import io
import json
from collections import Counter
from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from euroradio import EtcsId, Key
from euroradio.ale.packets import Packet
from euroradio.capture import CaptureError, Reconstruction, Station, dissect
from tests.euroradio.capture.captures import (
    LINK_LAYERS,
    Sent,
    conversation,
    of_exchange,
    of_run,
    pcap,
    pcapng,
)

MESSAGES = [bytes([number]) * (10 + 7 * number) for number in range(1, 7)]
PACKETS = [Packet(3, b"\x0a" + each + bytes(8), each[0]).encode() for each in MESSAGES]
SEGMENTS = conversation((40000, 7911, packet) for packet in PACKETS)
OTHER_KEY = Key(bytes(range(24)))


def messages(capture):
    return [frame.message for frame in capture.frames if frame.message]


def verdicts(capture):
    return Counter(frame.mac for frame in capture.frames if frame.mac)


@pytest.fixture(scope="module")
def exchanges(vectors):
    return json.loads((vectors / "rbc-rbc-exchanges.json").read_text())["exchanges"]


@pytest.mark.parametrize("layer", LINK_LAYERS)
def test_each_link_layer_in_each_kind_of_file(layer):
    for write in pcap, pcapng:
        for order, nanoseconds in ("<", False), (">", False), ("<", True), (">", True):
            capture = dissect(write(SEGMENTS, layer, order, nanoseconds))
            assert (messages(capture), capture.remarks) == (MESSAGES, [])
            assert [frame.time for frame in capture.frames] == [2.5, 3.5, 4.5, 5.5, 6.5, 7.5]


@settings(max_examples=60)
@given(st.data())
def test_segments_split_joined_repeated_and_out_of_order(data):
    stream = b"".join(PACKETS)
    places = st.integers(0, len(stream))
    cuts = sorted({0, len(stream), *data.draw(st.lists(places, max_size=20))})
    repeats = data.draw(st.lists(st.tuples(places, places), max_size=5))
    spans = [*pairwise(cuts), *repeats]
    segments = [Sent(40000, 7911, 2**32 - 39 + start, stream[start:end]) for start, end in spans]
    segments += SEGMENTS[: data.draw(st.sampled_from([0, 2]))]
    capture = dissect(pcap(data.draw(st.permutations(segments))))
    assert (messages(capture), capture.remarks) == (MESSAGES, [])


def test_a_capture_that_begins_inside_a_packet():
    stream = b"".join(PACKETS)
    for start in range(1, len(PACKETS[0])):
        capture = dissect(pcap([Sent(40000, 7911, 5, stream[start:])]))
        assert messages(capture) == MESSAGES[1:]
        assert f"{len(PACKETS[0]) - start} octets are no whole ALE packet" in capture.remarks[0]
    assert str(capture.frames[0].receiver) == "127.0.0.1:7911"


def test_a_segment_that_was_not_captured():
    capture = dissect(pcap(SEGMENTS[:3] + SEGMENTS[4:]))
    assert messages(capture) == [MESSAGES[0], *MESSAGES[2:]]
    assert capture.remarks == [
        "packet 4, 127.0.0.1:40000 > 127.0.0.1:7911: 43 octets were not captured"
    ]


@pytest.mark.parametrize("write", [pcap, pcapng])
def test_a_file_cut_at_any_octet_gives_what_came_before(write):
    file, counts = write(SEGMENTS), []
    for size in range(12, len(file)):
        capture = dissect(file[:size])
        assert messages(capture) == MESSAGES[: len(capture.frames)]
        assert capture.remarks in ([], ["it is cut short"])
        assert not capture.is_damaged
        counts.append(len(capture.frames))
    assert counts == sorted(counts) and counts[-1] == len(MESSAGES) - 1


def test_ports_used_again_and_other_traffic():
    again = conversation([(40000, 7911, PACKETS[0])], first=2**32 - 20)
    web = conversation([(40001, 80, b"GET / HTTP/1.0\r\n\r\n" * 9)])
    capture = dissect(pcap([*SEGMENTS, *web, *again]))
    assert (messages(capture), capture.remarks) == ([*MESSAGES, MESSAGES[0]], [])
    assert capture.frames[0].connection != capture.frames[-1].connection


def test_an_outside_link_of_class_d_gives_each_packet_once(exchanges):
    for exchange in exchanges:
        chunks = list(of_exchange(exchange))
        file = pcapng(conversation(chunks))
        capture = dissect(file, [OTHER_KEY, Key.parse(exchange["kmac"])])
        distinct = {(source < 40000, data[4:6], data[10:]) for source, _, data in chunks}
        assert len(capture.frames) == len(distinct) < len(chunks)
        assert [frame.kind for frame in capture.frames[:4]] == ["AU1", "AU2", "AU3", "AR"]
        assert capture.frames[0].sender.identity.value == int(exchange["initiator_id"][2:], 16)
        assert {(frame.link, frame.fault) for frame in capture.frames} == {("rbc", None)}
        assert messages(capture)
        assert set(verdicts(capture)) == {"good"}
        assert set(verdicts(dissect(file, [OTHER_KEY]))) == {"wrong"}
        assert set(verdicts(dissect(file))) == {"unchecked"}


def test_links_of_class_d_are_paired_without_their_handshake(exchanges):
    chunks = list(of_exchange(exchanges[0]))
    keys = [Key.parse(exchanges[0]["kmac"])]
    late = dissect(pcap(conversation(chunks[8:], handshake=False)), keys)
    assert messages(late) == messages(dissect(pcap(conversation(chunks))))
    assert set(verdicts(late)) == {"unchecked"}


def test_a_link_that_takes_over_is_known_by_its_macs(exchanges):
    chunks = [each for each in of_exchange(exchanges[0]) if 5000 in each[:2]]
    moved = [(source + 7, destination + 7, data) for source, destination, data in chunks[6:]]
    capture = dissect(pcap(conversation(chunks[:6] + moved)), [Key.parse(exchanges[0]["kmac"])])
    assert len({frame.connection for frame in capture.frames}) == 1
    assert set(verdicts(capture)) == {"good"}


def test_one_changed_bit_spoils_one_mac(exchanges):
    chunks = [each for each in of_exchange(exchanges[0]) if 5000 in each[:2]]
    *ports, data = chunks[-2]
    chunks[-2] = *ports, data[:-9] + bytes([data[-9] ^ 1]) + data[-8:]
    capture = dissect(pcap(conversation(chunks)), [Key.parse(exchanges[0]["kmac"])])
    assert verdicts(capture)["wrong"] == 1 and capture.frames[-2].mac == "wrong"


def test_the_runs_of_an_outside_on_board(vectors):
    runs = json.loads((vectors / "third-party-evc.json").read_text())["runs"]
    nominal = [run for run in runs if run["kind"] == "nominal"]
    assert nominal
    for run in nominal:
        keys = [Key.parse(each["kmac"]) for each in run["connections"]]
        capture = dissect(pcap(conversation(of_run(run))), keys)
        assert messages(capture) == [
            bytes.fromhex(e["message"]) for e in run["log"] if "message" in e
        ]
        by_type = {(frame.sender.identity.type, frame.mac) for frame in capture.frames if frame.mac}
        assert by_type == {(1, "good"), (2, "zero")}


def reconstructed():
    west, east, north = (Station(EtcsId.rbc(1, n), f"rbc {n}") for n in (1, 2, 3))
    train = Station(EtcsId.engine(7), "Zug ü")
    sent = [(west, train), (train, west), (west, east), (west, north), (east, west)] * 2
    stream = io.BytesIO()
    capture = Reconstruction(stream)
    for number, ends in enumerate(sent):
        capture.message(1.7e9 + number, *ends, MESSAGES[0], "a comment")
        if number == 4:
            capture.disconnect(1.7e9 + number, west, east)
    return stream.getvalue(), sent


def test_a_reconstruction_reads_back():
    file, sent = reconstructed()
    capture = dissect(file)
    found = [frame for frame in capture.frames if frame.message == MESSAGES[0]]
    assert [(each.time, each.sender.identity, each.receiver.identity) for each in found] == [
        (1.7e9 + number, one.identity, other.identity) for number, (one, other) in enumerate(sent)
    ]
    assert len({frame.connection for frame in found}) == 4
    assert (capture.remarks, set(verdicts(capture))) == ([], {"zero"})


@settings(max_examples=120)
@given(st.sampled_from([reconstructed()[0], pcap(SEGMENTS, "ethernet, IPv6")]), st.data())
def test_a_damaged_file_raises_only_our_error(file, data):
    damaged = bytearray(file)
    for _ in range(data.draw(st.integers(1, 8))):
        at = data.draw(st.integers(0, len(file)))
        octets = data.draw(st.binary(min_size=1, max_size=4))
        damaged[at : at + len(octets)] = octets
    try:
        capture = dissect(bytes(damaged), [OTHER_KEY])
    except CaptureError:
        assert damaged[:12] != file[:12]
    else:
        assert all(frame.message in damaged for frame in capture.frames if frame.link == "radio")


_HEADERS = st.sampled_from([0x42, 0x22, 0x25, 0x06, 0x13, 0x0A, 0x0B, 0x10, 0xFF])
_SAPDUS = st.builds(
    lambda header, size, rest: bytes([header]) + rest[:size],
    _HEADERS,
    st.sampled_from([0, 2, 8, 12, 20, 30]),
    st.binary(min_size=30, max_size=30),
)
_ALE_PACKETS = st.builds(
    lambda kind, lead, sapdu: Packet(kind, b"\1" * lead + sapdu),
    st.sampled_from([1, 2, 3, 4, 77, 251]),
    st.sampled_from([0, 0, 4, 9]),
    _SAPDUS,
)


@settings(max_examples=80)
@given(st.lists(st.tuples(st.booleans(), _ALE_PACKETS), max_size=8), st.sampled_from([16, 27]))
def test_senseless_packets_in_sound_frames_are_each_reported(packets, application):
    chunks = [
        (*((1, 2) if forth else (2, 1)), replace(packet, application=application).encode())
        for forth, packet in packets
    ]
    assert len(dissect(pcap(conversation(chunks)), [OTHER_KEY]).frames) == len(packets)
