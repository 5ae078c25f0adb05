"""ALE, SaPDUs and the SAI.

The first octet of an input chooses a kind of link, an end, and how far its set-up has come. Steps
follow, each a control octet, a length and a body. Checksums and MACs are added where the control
octet asks, as no fuzzer would guess them.
"""

from contextlib import suppress
from itertools import product

from euroradio.ale.packets import ConnectConfirm, ConnectRequest, Packet, PacketType
from euroradio.errors import RemoteProtocolError
from euroradio.events import Disconnected, Received
from euroradio.safety import pdus
from euroradio.sai import messages
from tests.euroradio.support import KINDS, ends, joined, only, output, packets
from tests.fuzz.target import target

STAGES = list(product(KINDS, (0, 1), range(6)))
TYPES = [*PacketType, 0]
PAUSES = (0, 0, 0.3, 7)


def steps(data):
    at = 1
    while at + 2 <= len(data):
        control, size = data[at : at + 2]
        yield control, data[at + 2 : at + 2 + size]
        at += 2 + size


def script(stage, bodies):
    return bytes([stage]) + b"".join(bytes([control, len(body)]) + body for control, body in bodies)


def staged(data):
    """The end under test and its peer."""
    kind, side, rounds = STAGES[data[0] % len(STAGES) if data else 0]
    pair = joined(kind, rounds)
    return pair[side], pair[1 - side]


def what_comes_next():
    """For each stage, the packets that a sound peer goes on to send."""
    for stage, (kind, side, rounds) in enumerate(STAGES):
        pair, sent = ends(kind), []
        for number in range(8):
            pair[0].tick(0)
            for sender in 0, 1:
                if number == 7:
                    pair[sender].send(b"message", 0)
                pair[1 - sender].receive(0, data := output(pair[sender]), 0)
                sent += packets(data) if sender != side and number >= rounds else []
        yield stage, sent


def ends_exactly_once(end, now):
    for link in 0, 1:
        end.link_closed(link, "closed by the peer", now)
    events = end.take_events()
    assert len(only(Disconnected, events)) == 1
    assert end.deadline is None
    return events


def ale_seeds():
    for stage, sent in what_comes_next():
        yield script(stage, [(TYPES.index(p.type), bytes([p.sequence]) + p.body) for p in sent])
        if stage % 6 == 0:
            yield script(stage, [(15, packet.encode()) for packet in sent])


@target(ale_seeds)
def ale(data):
    end, _ = staged(data)
    now, links = 0, 1 if not hasattr(end, "sai") else 2
    if links == 2 and data[0] & 0x80:
        end.link_opened(1, now, normal=False)
    for control, body in steps(data):
        kind, link, normal = control & 15, (control >> 4) % links, not control & 0x20
        if kind < len(TYPES):
            body = Packet(TYPES[kind], body[1:], sum(body[:1]), normal).encode()
        end.receive(link, body, now)
        end.tick(now := now + PAUSES[control >> 6])
    events = ends_exactly_once(end, now)
    assert {event.message for event in only(Received, events)} <= {b"message"}


def sapdu_seeds():
    carriers = {
        PacketType.CONNECT_REQUEST: ConnectRequest,
        PacketType.CONNECT_CONFIRM: ConnectConfirm,
    }
    for stage, sent in what_comes_next():
        sapdus = [
            carriers[p.type].decode(p.body).sapdu if p.type in carriers else p.body for p in sent
        ]
        yield script(stage, [*((0, each) for each in sapdus), (1, b"\x0asigned"), (0, b"\x10\0\0")])


@target(sapdu_seeds)
def sapdu(data):
    end, peer = staged(data)
    for control, body in steps(data):
        body = peer.safety._signed(body) if control & 1 else body
        shortcut = end.safety.user_data_in(body)
        delivered = [event.message for event in only(Received, end.safety.receive(body))]
        assert not shortcut or delivered == [shortcut]
        assert not delivered or end.safety.is_signed(body)


def sai_seeds():
    for stage, sent in what_comes_next():
        signed = [p.body for p in sent if pdus.kind_of(p.body) is pdus.Kind.DT]
        if STAGES[stage][0] != "train" and STAGES[stage][2] >= 2:
            yield script(stage, [(0, pdus.split_mac(each)[0][1:]) for each in signed])


@target(sai_seeds)
def sai(data):
    end, peer = staged(data)
    now = 0
    for control, body in steps(data):
        with suppress(RemoteProtocolError):
            messages.decode(body)
        if body and peer.safety.state.name == "DATA":
            for event in peer.ale.send(PacketType.DATA, peer.safety.protect(body), now):
                end.receive(0, event.data, now)
        end.tick(now := now + PAUSES[control >> 6])
        if control & 1 and end.connected:
            end.send(b"message", now)
    ends_exactly_once(end, now)
