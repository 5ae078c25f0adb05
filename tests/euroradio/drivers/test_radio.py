import pytest

from euroradio import Address, EtcsId, KeyTable, RadioServer, call_rbc
from euroradio.ale.packets import ConnectRequest, Packet, PacketType
from tests.euroradio.support import (
    ANY_PORT,
    KEYS,
    OTHER_KEYS,
    TRAIN,
    WEST,
    CabledNetwork,
    Recorder,
    dial,
    flip,
)


class Cell:
    """An RBC, and trains that call it."""

    def __init__(self, keys=KEYS, **options):
        self.network, self.rbc = CabledNetwork(), Recorder()
        self.server = RadioServer(self.network, WEST, keys, self.rbc, **options)
        self.address = self.server.listen(ANY_PORT)

    def call(self, keys=KEYS, rbc=WEST, wait=1):
        train = Recorder()
        channel = call_rbc(self.network, self.address, TRAIN, rbc, keys, train)
        self.network.run_for(wait)
        return channel, train

    def call_without_keys(self):
        socket = dial(self.network, self.address)
        request = ConnectRequest(EtcsId.engine(0), WEST, 0, b"\x42\0\0\0\x01" + bytes(8))
        socket.stream.write(Packet(PacketType.CONNECT_REQUEST, request.encode()).encode())
        socket.stream.write(Packet(PacketType.DATA, b"\x06" + bytes(8)).encode())
        self.network.run_for(1)
        return socket


def test_messages_pass_both_ways():
    cell = Cell()
    channel, train = cell.call(rbc=EtcsId.rbc(0, 16383))
    (answered,) = cell.rbc.channels
    assert (channel.peer, answered.peer) == (WEST, TRAIN)
    assert (answered.name, answered.local_host) == ("engine 4711 at 127.0.0.1", "127.0.0.1")
    assert channel.authenticated and answered.authenticated
    channel.send(b"up")
    answered.send(bytes(1023))
    cell.network.run_for(1)
    assert (cell.rbc.messages, train.messages) == ([b"up"], [bytes(1023)])


@pytest.mark.parametrize(("ending", "normal"), [("close", True), ("abort", False)])
def test_a_local_end_is_reported_once_to_both_and_never_from_within(ending, normal):
    cell = Cell()
    channel, train = cell.call()
    for _ in range(2):
        getattr(channel, ending)()
    channel.send(b"too late")
    assert train.story == ["up"]
    cell.network.run_for(60)
    assert train.story == cell.rbc.story == ["up", "down"]
    assert train.ends[0][1] is cell.rbc.ends[0][1] is normal
    assert cell.rbc.messages == []


def test_nothing_is_received_after_a_close_from_within_the_handler():
    cell = Cell()
    channel, _ = cell.call()
    held = []
    cell.network.cables[0].damage = lambda data: held.append(data) or b""
    channel.send(b"one")
    channel.send(b"two")

    def close_at_once(answered, message):
        answered.close()
        cell.rbc.story.append(message)

    cell.rbc.received = close_at_once
    cell.network.cables[0].stream.write(b"".join(held))
    cell.network.run_for(1)
    assert cell.rbc.story == ["up", b"one", "down"]


def test_a_call_can_be_given_up_while_it_is_dialled():
    cell = Cell()
    channel, train = cell.call(wait=0)
    channel.close()
    cell.network.run_for(60)
    assert train.story == cell.rbc.story == ["down"]


@pytest.mark.parametrize(
    ("rbc_keys", "train_hears", "rbc_hears"),
    [(KeyTable(), "DI 3/2", "no authentication key"), (OTHER_KEYS, "MAC in AU2", "for AU3")],
)
def test_a_failed_attempt_is_explained_at_both_ends(rbc_keys, train_hears, rbc_hears):
    cell = Cell(rbc_keys)
    _, train = cell.call(wait=60)
    assert train.story == cell.rbc.story == ["down"]
    assert train_hears in train.ends[0][0]
    assert rbc_hears in cell.rbc.ends[0][0]


def test_closing_the_server_drops_its_calls_and_refuses_more():
    cell = Cell()
    second = cell.server.listen(Address("0.0.0.0", 30993))
    _, first = cell.call()
    cell.server.close()
    cell.address = Address("127.0.0.1", second.port)
    _, late = cell.call()
    assert first.ends == [("closed by the peer", False)]
    assert late.ends == [("cannot reach 127.0.0.1:30993: connection refused", False)]
    assert cell.rbc.story == ["up", "down"]


def test_a_half_open_call_times_out():
    cell = Cell()
    socket = dial(cell.network, cell.address)
    cell.network.run_for(41)
    assert socket.causes == ["closed by the peer"]
    assert cell.rbc.ends == [("set-up not finished within 40 s while waiting for AU1", False)]


def test_a_wrongly_signed_message_is_one_fault():
    cell = Cell()
    channel, _ = cell.call()
    cell.network.cables[0].damage = flip
    channel.send(b"x")
    cell.network.run_for(1)
    assert (cell.rbc.story, cell.rbc.messages, len(cell.rbc.faults)) == (["up"], [], 1)


def test_many_keyless_trains_of_identity_0_run_beside_a_signing_one():
    cell = Cell(allow_no_mac=True)
    cell.call()
    for number in range(3):
        message = Packet(PacketType.DATA, bytes([0x0A, number]) + bytes(8))
        cell.call_without_keys().stream.write(message.encode())
    cell.network.run_for(1)
    assert [channel.authenticated for channel in cell.rbc.channels] == [True, False, False, False]
    assert (cell.rbc.messages, cell.rbc.ends) == ([b"\0", b"\1", b"\2"], [])


def test_keyless_trains_are_refused_by_default():
    cell = Cell()
    assert cell.call_without_keys().data.endswith(b"\x11\x04\x03")
    assert cell.rbc.story == ["down"]
