"""The state and reason tables of Subset-037 7.2.6 and 7.3.3.5, row by row."""

from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from euroradio import EtcsId, KeyEntry, KeyTable, LocalProtocolError
from euroradio.events import Authenticated, Connected, Disconnected, Fault, Received, Send
from euroradio.safety.handshake import Initiator, Responder
from euroradio.safety.mac import Mac, session_key
from euroradio.safety.reasons import Reason
from euroradio.safety.states import State
from tests.euroradio.support import EAST, KEY, KEYS, OTHER_KEYS, TRAIN, WEST, flip, only, party

RA, RB = b"responde", b"initiato"
MAC = Mac(session_key(KEY, RA, RB))
EXPIRED = KeyTable([KeyEntry(peer, KEY, None, datetime(2001, 1, 1)) for peer in (TRAIN, WEST)], KEY)


def signed(receiver, content, implied=b""):
    return content + MAC.sign(receiver, content + implied)


def au2(first=b"\x25", rbc=WEST, saf=b"\x01"):
    return signed(TRAIN, first + rbc.value.to_bytes(3) + saf + RA, RB + TRAIN.value.to_bytes(3))


AU1 = b"\x42" + TRAIN.value.to_bytes(3) + b"\x01" + RB
AU2 = au2()
AU3 = signed(WEST, b"\x06", RB + RA)
AR = signed(TRAIN, b"\x13")
UNSIGNED_AU3 = b"\x06" + bytes(8)


def train(state, keys=KEYS, calls=WEST):
    layer = Initiator(party(TRAIN, keys, RB), calls, 0)
    steps = iter([lambda: layer.connect(0), lambda: layer.receive(AU2), lambda: layer.receive(AR)])
    while layer.state.name != state:
        next(steps)()
    return layer


def rbc(state, keys=KEYS, allow_no_mac=False):
    layer = Responder(party(WEST, keys, RA), EtcsId.unknown(), 0)
    layer.allow_no_mac = allow_no_mac
    steps = iter([lambda: layer.receive(AU1), lambda: layer.receive(AU3), layer.accept])
    while layer.state.name != state:
        next(steps)()
    return layer


def di_in(events):
    """The reason codes sent, after checking that there is one report, at the end."""
    *sent, end = events
    assert isinstance(end, Disconnected) and end.text
    assert len(sent) <= 1
    return tuple(sent[0].data[1:]) if sent else None


def test_set_up_data_and_release():
    caller, called = train("IDLE"), rbc("IDLE")
    assert caller.connect(0) == [Send(AU1)]
    assert called.receive(AU1) == [Send(AU2)]
    assert caller.receive(AU2) == [Send(AU3)]
    assert called.receive(AU3) == [Authenticated(TRAIN)]
    assert called.accept() == [Send(AR), Connected()]
    assert caller.receive(AR) == [Connected()]
    assert caller.deadline is called.deadline is None

    assert caller.send(b"up") == [Send(signed(WEST, b"\x0aup"))]
    assert called.receive(signed(WEST, b"\x0aup")) == [Received(b"up")]
    assert called.send(b"down") == [Send(signed(TRAIN, b"\x0bdown"))]
    assert caller.receive(signed(TRAIN, b"\x0bdown")) == [Received(b"down")]

    assert caller.release()[0] == Send(b"\x10\x00\x00")
    assert called.release()[0] == Send(b"\x11\x00\x00")


@pytest.mark.parametrize(
    ("end", "state", "sapdu", "di"),
    [
        (rbc, "IDLE", AU1[:-1], (10, 1)),
        (rbc, "IDLE", b"", (10, 1)),
        (rbc, "IDLE", AU3, (8, 1)),
        (rbc, "IDLE", b"\x22" + AU1[1:], (8, 1)),
        (rbc, "IDLE", b"\x43" + AU1[1:], (6, 2)),
        (rbc, "IDLE", AU1[:4] + b"\x02" + RB, (3, 29)),
        (rbc, "WFAU3", AU3 + b"\0", (10, 3)),
        (rbc, "WFAU3", AU1, (9, 2)),
        (rbc, "WFAU3", flip(AU3), (4, 3)),
        (rbc, "WFAU3", UNSIGNED_AU3, (4, 3)),
        (rbc, "WFAU3", signed(WEST, b"\x07", RB + RA), (6, 2)),
        (rbc, "WFAU3", signed(WEST, b"\x46", RB + RA), (8, 1)),
        (rbc, "WFRESP", signed(WEST, b"\x0ax"), (8, 1)),
        (rbc, "DATA", signed(WEST, b"\x0a"), (10, 5)),
        (rbc, "DATA", signed(WEST, b"\x0a" + bytes(1024)), (10, 5)),
        (rbc, "DATA", signed(WEST, b"\x0bx"), (6, 2)),
        (rbc, "DATA", signed(WEST, b"\x0cx"), (8, 1)),
        (rbc, "DATA", AU1, (5, 1)),
        (rbc, "DATA", AU3, (5, 1)),
        (train, "WFAR", AR[:-1], (10, 8)),
        (train, "WFAR", AU2, (9, 3)),
        (train, "WFAR", flip(AR), (4, 4)),
        (train, "WFAR", signed(TRAIN, b"\x12"), (6, 1)),
        (train, "WFAR", signed(TRAIN, b"\x33"), (8, 1)),
        (train, "DATA", signed(TRAIN, b"\x0ax"), (6, 1)),
        (train, "DATA", AU2, (5, 1)),
        (train, "DATA", AR, (5, 1)),
    ],
    ids=lambda value: value[:2].hex() if isinstance(value, bytes) else None,
)
def test_a_bad_sapdu_is_answered_with_its_reason(end, state, sapdu, di):
    layer = end(state)
    assert di_in(layer.receive(sapdu)) == di
    assert layer.receive(sapdu) == []


@pytest.mark.parametrize(
    ("sapdu", "reason"),
    [
        (AU2[:-1], Reason.AU2_LENGTH),
        (AR, Reason.NOT_AU2),
        (flip(AU2), Reason.AU2_MAC),
        (au2(rbc=EAST), Reason.WRONG_RESPONDER),
        (au2(first=b"\x45"), Reason.WRONG_RESPONDER),
        (au2(first=b"\x24"), Reason.DIRECTION_0),
        (au2(saf=b"\x02"), Reason.SAFETY_FEATURE),
    ],
)
def test_a_bad_au2_is_released_without_a_di(sapdu, reason):
    (end,) = train("WFTC").receive(sapdu)
    assert end.text.startswith(reason.text)


STATES = [
    # end, state, DI on a local release, DI when Testab expires
    (train, "IDLE", None, None),
    (train, "WFTC", None, None),
    (train, "WFAR", (0, 0), (7, 3)),
    (train, "DATA", (0, 0), "no timer"),
    (rbc, "IDLE", None, None),
    (rbc, "WFAU3", None, None),
    (rbc, "WFRESP", (0, 0), None),
    (rbc, "DATA", (0, 0), "no timer"),
]


@pytest.mark.parametrize(("end", "state", "on_release", "on_timeout"), STATES)
def test_every_way_to_end_in_every_state(end, state, on_release, on_timeout):
    assert di_in(end(state).release()) == on_release
    assert di_in(end(state).lose("gone")) is None
    assert di_in(end(state).receive(b"\x10\x03\x02")) is None
    assert end(state).tick(39.9) == []
    expiry = end(state).tick(40)
    assert (di_in(expiry) if expiry else "no timer") == on_timeout


@pytest.mark.parametrize("reason", Reason)
def test_a_received_di_is_put_into_words(reason):
    (end,) = rbc("DATA").receive(bytes([0x10, reason.code, reason.sub_code]))
    assert reason.text in end.text
    assert end.normal is (reason.code == 0)


def test_a_malformed_di_still_releases():
    assert rbc("DATA").receive(b"\x10\x00") == [
        Disconnected("released by the peer with a malformed DI")
    ]


@pytest.mark.parametrize(("keys", "di"), [(KeyTable(), (3, 2)), (EXPIRED, (3, 4))])
def test_no_valid_key(keys, di):
    assert di_in(rbc("IDLE", keys).receive(AU1)) == di
    assert di_in(train("IDLE", keys).connect(0)) is None


@pytest.mark.parametrize("sapdu", [flip(signed(WEST, b"\x0ax")), signed(TRAIN, b"\x0bx")])
def test_a_wrong_mac_is_found_before_a_wrong_direction_and_only_costs_the_message(sapdu):
    layer = rbc("DATA")
    assert layer.receive(sapdu) == [Fault("wrong MAC in DT: message dropped")]
    assert layer.receive(signed(WEST, b"\x0ay")) == [Received(b"y")]


def test_reserved_bits_of_a_dt_are_ignored():
    assert rbc("DATA").receive(signed(WEST, b"\xeax")) == [Received(b"x")]


def test_a_call_to_the_unknown_rbc_adopts_the_responder():
    assert train("DATA", calls=EtcsId.rbc(0, 16383)).peer == WEST


@pytest.mark.parametrize("keys", [KEYS, OTHER_KEYS, KeyTable(), EXPIRED])
def test_allow_no_mac_accepts_zeros_with_or_without_a_key(keys):
    layer = rbc("WFAU3", keys, allow_no_mac=True)
    assert layer.receive(UNSIGNED_AU3) == [Authenticated(TRAIN)]
    layer.accept()
    assert not layer.checks_macs
    assert layer.receive(b"\x0ax" + bytes(8)) == [Received(b"x")]


def test_allow_no_mac_holds_a_signing_peer_to_its_macs():
    layer = rbc("DATA", allow_no_mac=True)
    assert layer.checks_macs
    assert only(Fault, layer.receive(b"\x0ax" + bytes(8)))
    assert layer.send(b"x") == [Send(signed(TRAIN, b"\x0bx"))]


@pytest.mark.parametrize(("keys", "di"), [(OTHER_KEYS, (4, 3)), (KeyTable(), (3, 2))])
def test_allow_no_mac_refuses_a_mac_that_it_cannot_confirm(keys, di):
    assert di_in(rbc("WFAU3", keys, allow_no_mac=True).receive(AU3)) == di


@pytest.mark.parametrize(
    "misuse",
    [
        lambda: train("WFAR").send(b"early"),
        lambda: train("DATA").connect(0),
        lambda: train("DATA").send(b""),
        lambda: train("DATA").send(bytes(1024)),
        lambda: rbc("WFAU3").accept(),
    ],
)
def test_misuse_is_our_own_error(misuse):
    with pytest.raises(LocalProtocolError):
        misuse()


@given(st.sampled_from(STATES), st.binary(max_size=30))
def test_an_arbitrary_sapdu_gets_one_report_and_is_never_delivered(row, sapdu):
    layer = row[0](row[1])
    events = layer.receive(sapdu)
    assert not only(Received | Connected | Authenticated, events)
    assert len(only(Fault | Disconnected, events)) == (0 if layer.state is State.WFAU3 else 1)
