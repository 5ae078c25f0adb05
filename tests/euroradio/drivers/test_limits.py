"""Each limit refuses at once, says why, and leaves the others' connections alone."""

import pytest

from euroradio import EtcsId, Limits, LinkSettings, RadioServer, RbcLinks, VirtualNetwork, call_rbc
from euroradio.ale.packets import ConnectRequest, Packet, PacketType
from euroradio.drivers.lobby import Lobby
from tests.euroradio.support import (
    ANY_PORT,
    EAST,
    KEYS,
    WEST,
    CabledNetwork,
    Recorder,
    Socket,
    dial,
)


class Cell:
    """An RBC with one train connected, which must never notice anything."""

    def __init__(self, **limits):
        self.network, self.rbc = VirtualNetwork(), Recorder()
        server = RadioServer(self.network, WEST, KEYS, self.rbc, limits=Limits(**limits))
        self.address = server.listen(ANY_PORT)
        self.bystander, _ = self.call(1)

    def call(self, engine, wait=0.5):
        train = Recorder()
        channel = call_rbc(self.network, self.address, EtcsId.engine(engine), WEST, KEYS, train)
        self.network.run_for(wait)
        return channel, train

    def causes(self):
        self.bystander.send(b"still here")
        self.network.run_for(0.5)
        assert self.rbc.messages[-1] == b"still here"
        return [text for text, _ in self.rbc.ends]


def test_a_full_rbc_refuses_with_a_di_until_a_place_is_free():
    cell = Cell(connections=2)
    second, _ = cell.call(2)
    _, third = cell.call(3)
    assert third.story == ["down"] and "DI 127/127" in third.ends[0][0]
    assert cell.causes() == [
        "the RBC already has 2 connections (limit on connections) (DI 127/127 sent)"
    ]
    second.close()
    assert cell.call(3)[1].up


def test_one_engine_cannot_take_every_connection():
    cell = Cell(connections=4, connections_per_engine=2)
    calls = [cell.call(2) for _ in range(3)]
    assert [train.up for _, train in calls] == [True, True, False]
    assert ["engine 2 already has 2" in cause for cause in cell.causes()] == [True]
    calls[0][0].close()
    assert cell.call(2)[1].up and cell.call(3)[1].up


def test_idle_callers_lock_no_train_out_and_take_no_connection():
    cell = Cell(connections=2, handshakes=3)
    idlers = [dial(cell.network, cell.address) for _ in range(10)]
    assert cell.call(2)[1].up
    assert [bool(idler.causes) for idler in idlers] == [True] * 8 + [False] * 2
    assert ["limit on handshakes" in cause for cause in cell.causes()] == [True] * 8


def test_the_host_with_the_most_calls_makes_room():
    lobby = Lobby(3)
    assert lobby.enter("train", "10.0.0.1") is None
    for number in range(10):
        displaced = lobby.enter(number, "10.0.0.2")
        assert displaced == (number - 2 if number >= 2 else None)
        lobby.leave(displaced)
    assert list(lobby) == ["train", 8, 9]


def test_trickling_does_not_prolong_a_handshake():
    cell = Cell(handshake_timeout=3)
    caller = dial(cell.network, cell.address)
    for octet in Packet(PacketType.CONNECT_REQUEST, bytes(22)).encode()[:7]:
        caller.stream.write(bytes([octet]))
        cell.network.run_for(0.5)
    assert cell.causes() == ["set-up not finished within 3 s while waiting for AU1"]


def test_a_long_frame_is_refused_on_its_header():
    cell = Cell()
    caller = dial(cell.network, cell.address)
    caller.stream.write(Packet(PacketType.DATA, bytes(2039)).encode()[:10])
    assert cell.causes() == [
        "an ALE packet of 2049 octets is over 2048 (limit on frame size) while waiting for AU1"
    ]
    assert caller.causes


def test_a_train_may_keep_to_the_rate_for_ever_and_catch_up_after_a_stall():
    cell = Cell(message_rate=10)
    channel, _ = cell.call(2)
    for _ in range(300):
        channel.send(b"report")
        cell.network.run_for(0.1)
    cell.network.run_for(9)
    for _ in range(90):
        channel.send(b"report")
    assert cell.causes() == []
    assert cell.rbc.messages.count(b"report") == 390


def test_a_flood_ends_its_connection():
    cell = Cell(message_rate=10)
    channel, train = cell.call(2)
    for _ in range(1000):
        channel.send(b"flood")
    assert cell.causes() == ["more than 10 packets a second (limit on message rate)"]
    assert 99 <= cell.rbc.messages.count(b"flood") <= 100
    assert train.story == ["up", "down"]


def test_a_limit_must_be_positive():
    with pytest.raises(ValueError, match="message_rate must be above 0, not 0"):
        Limits(message_rate=0)


class Border:
    def __init__(self, **limits):
        self.network, self.east, self.refusals = CabledNetwork(), Recorder(), []
        called = RbcLinks(
            self.network, EAST, KEYS, on_refused=self.refusals.append, limits=Limits(**limits)
        )
        self.address = called.listen(ANY_PORT)
        called.expect(WEST, LinkSettings(), self.east)
        self.to_east = self.call()

    def call(self):
        links = RbcLinks(self.network, WEST, KEYS)
        channel = links.call(EAST, [self.address], LinkSettings(retry_period=999), Recorder())
        self.network.run_for(1)
        assert channel.authenticated
        return channel

    def callers(self, openings):
        sockets = [Socket() for _ in openings]
        for socket, opening in zip(sockets, openings, strict=True):
            self.network.dial(self.address, socket)
            self.network.run_for(0.05)
            socket.stream.write(opening)
        self.network.run_for(0.1)
        return sockets

    def assert_unharmed(self):
        self.to_east.send(b"still here")
        self.network.run_for(0.1)
        assert (self.east.story, self.east.messages) == (["up"], [b"still here"])


def au1_as_west(number):
    au1 = b"\x22" + WEST.value.to_bytes(3) + b"\x01" + number.to_bytes(8)
    return Packet(PacketType.CONNECT_REQUEST, ConnectRequest(WEST, EAST, 3, au1).encode()).encode()


@pytest.mark.parametrize("opening", [lambda _: b"", au1_as_west], ids=["silent", "after AU1"])
def test_half_open_calls_on_the_link_port_are_few_and_brief(opening):
    border = Border(link_handshakes=4, handshake_timeout=5)
    callers = border.callers([opening(number) for number in range(10)])
    assert [bool(caller.causes) for caller in callers] == [True] * 6 + [False] * 4
    assert ["limit on handshakes" in text for text in border.refusals] == [True] * 6
    border.assert_unharmed()
    border.call()  # the neighbour itself still gets in, as after a restart
    border.network.run_for(5)
    assert all(caller.causes for caller in callers)
    assert "within 5 s" in border.refusals[-1]


def test_a_long_first_frame_on_the_link_port():
    border = Border()
    border.callers([Packet(PacketType.CONNECT_REQUEST, bytes(60_000)).encode()[:10]])
    assert ["limit on frame size" in text for text in border.refusals] == [True]
    border.assert_unharmed()


def test_a_flood_on_a_stream_that_joins_a_link_ends_only_that_stream():
    border = Border(link_message_rate=10)
    overheard = border.network.cables[0].written[0]
    (caller,) = border.callers([overheard * 200])
    assert caller.causes
    assert ["limit on message rate" in text for text in border.east.faults] == [True]
    border.assert_unharmed()


def test_a_neighbour_that_floods_is_cut_off():
    border = Border(link_message_rate=10)
    for _ in range(200):
        border.to_east.send(b"flood")
    border.network.run_for(0.1)
    assert border.east.ends == [("more than 10 packets a second (limit on message rate)", False)]
    assert len(border.east.messages) <= 100
