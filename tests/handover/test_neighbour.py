"""Two neighbours joined in memory. Whole handovers are in the scenarios."""

import re
from pathlib import Path

import pytest

from euroradio.agenda import Agenda
from euroradio.language import Message, Mode, Packet, Record
from handover import (
    HandoverSettings,
    Key,
    Limits,
    Neighbour,
    SequenceError,
    State,
    events,
    messages,
)

WEST, EAST = 256 << 14 | 1, 256 << 14 | 2
KEY = Key(7, 256 << 14 | 40)


class End:
    def __init__(self, own, peer, agenda, **settings):
        self.events, self.sent = [], []
        self.neighbour = Neighbour(
            own, peer, HandoverSettings(**settings), agenda, self.events.append
        )
        self.neighbour.connected()

    def take(self):
        data = [each.data for each in self.events if isinstance(each, events.Send)]
        self.events[:] = [each for each in self.events if not isinstance(each, events.Send)]
        self.sent += [messages.decode(each, 2) for each in data]
        return data


@pytest.fixture
def agenda():
    return Agenda()


@pytest.fixture
def ends(agenda):
    return End(WEST, EAST, agenda), End(EAST, WEST, agenda)


def exchange(west, east):
    for _ in range(3):
        for sender, receiver in (west, east), (east, west):
            for data in sender.take():
                receiver.neighbour.receive(data)


def route(length, speed=20):
    flags = dict.fromkeys(("Q_SECTIONTIMER", "Q_ENDTIMER", "Q_DANGERPOINT", "Q_OVERLAP"), 0)
    head = {"Q_DIR": 1, "Q_SCALE": 1}
    return [
        Packet(15, **head, V_EMA=0, T_EMA=1023, sections=[], L_ENDSECTION=length, **flags),
        Packet(21, **head, gradients=[Record(D_GRADIENT=0, Q_GDIR=1, G_A=0)]),
        Packet(27, **head, speeds=[Record(D_STATIC=0, V_STATIC=speed, Q_FRONT=0, categories=[])]),
    ]


def active(west, east):
    outgoing = west.neighbour.hand_over(KEY, Mode.NL, [])
    exchange(west, east)
    outgoing.request_route(Limits())
    exchange(west, east)
    return outgoing, east.events[0].transaction


def test_a_step_out_of_sequence_is_the_callers_misuse(ends):
    west, east = ends
    outgoing = west.neighbour.hand_over(KEY, Mode.NL, [])
    with pytest.raises(SequenceError, match="send 202 is not allowed in state pre-announced"):
        outgoing.request_route(Limits())
    with pytest.raises(SequenceError, match="engine 7"):
        west.neighbour.hand_over(KEY, Mode.NL, [])
    exchange(west, east)
    with pytest.raises(SequenceError, match="send 221"):
        east.events[0].transaction.inform(route(100))


def test_route_information_says_what_has_changed_until_that_is_acknowledged(ends):
    west, east = ends
    _, incoming = active(west, east)
    for packets, is_acknowledged in [
        (route(1000), True),
        (route(2000), True),
        (route(500), False),
        (route(3000), True),
        (route(3000, speed=10), False),
        (route(3000, speed=10), True),
        (route(3000, speed=10), True),
    ]:
        incoming.inform(packets)
        exchange(west, east) if is_acknowledged else east.take()
    changes = [(m["Q_RRIMACHANGE"], m.get("Q_TDCHANGE")) for m in east.sent if m.nid == 221]
    assert changes == [(1, None), (2, None), (3, None), (3, None), (0, 1), (0, 1), (0, 0)]


def test_both_cancelling_at_once_leaves_both_idle(ends):
    outgoing, incoming = active(*ends)
    outgoing.cancel()
    incoming.cancel()
    exchange(*ends)
    assert (outgoing.state, incoming.state) == (State.IDLE, State.IDLE)


def test_time_stamps_wrap(agenda):
    agenda.advance((2**32 - 2) / 100)
    west, east = End(WEST, EAST, agenda), End(EAST, WEST, agenda)
    outgoing, _ = active(west, east)
    assert west.sent[0]["T_RBC"] > 2**31 > west.sent[-1]["T_RBC"]
    assert outgoing.state is State.ACTIVE
    assert not [each for each in (*west.events, *east.events) if isinstance(each, events.Fault)]


@pytest.mark.parametrize(
    ("data", "text"),
    [
        (b"\xc9\x00", "undecodable"),
        (messages.encode(Message(223, NID_C=256, NID_RBC=9, T_RBC=5), 2), "another sender, 256/9"),
    ],
)
def test_a_bad_message_is_the_peers_fault_and_changes_nothing(ends, data, text):
    west, east = ends
    outgoing, _ = active(west, east)
    west.neighbour.receive(data)
    assert text in west.events[-1].text
    assert outgoing.state is State.ACTIVE


@pytest.mark.parametrize(
    ("limits", "excess"),
    [
        (Limits(distance=1000), None),
        (Limits(distance=999), "D_REMAINDISTANCE is 999, but 1000 are used"),
        (Limits(speeds=0), "N_REMAINSPEEDCHANGE is 0, but 1 are used"),
        (Limits(restrictions=0), "N_REMAINTSR is 0, but 1 are used"),
    ],
)
def test_limits(limits, excess):
    assert limits.exceeded_by([*route(1000), Packet(66, Q_DIR=1, NID_TSR=200)]) == excess


def test_the_example_in_the_manual():
    page = (Path(__file__).parents[2] / "docs" / "handover.md").read_text("utf-8")
    names = {}
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], names)
    assert names["sent"][1]["T_RBC"] == 300
