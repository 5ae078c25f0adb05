"""Parties, a recording handler, and a network whose streams a test can damage."""

from euroradio import (
    Address,
    EtcsId,
    Key,
    KeyTable,
    LinkSettings,
    RbcLinks,
    VirtualNetwork,
)
from euroradio.ale.packets import Framer
from euroradio.connection import Connection
from euroradio.events import Transmit
from euroradio.rbc_connection import RbcConnection
from euroradio.safety.layer import Party
from euroradio.safety.states import Role

KEY = Key(bytes(range(0, 48, 2)))
KEYS = KeyTable(default=KEY)
OTHER_KEYS = KeyTable(default=Key(bytes(range(100, 148, 2))))
TRAIN = EtcsId.engine(4711)
WEST, EAST, NORTH = (EtcsId.rbc(256, number) for number in (1, 2, 3))
KINDS = ["train", "D TTS", "D EC", "A TTS"]
ANY_PORT = Address("127.0.0.1", 0)


def party(identity, keys=KEYS, random=None):
    source = VirtualNetwork(seed=identity.value)
    return Party(identity, keys, (lambda _: random) if random else source.random, source.utc)


def only(kind, events):
    return [event for event in events if isinstance(event, kind)]


def packets(data):
    framer = Framer()
    framer.feed(data)
    return list(iter(framer.next_packet, None))


def flip(data, index=-1):
    damaged = bytearray(data)
    damaged[index] ^= 0x10
    return bytes(damaged)


def ends(kind):
    if kind == "train":
        pair = Connection.to_rbc(party(TRAIN), WEST, 0), Connection.from_train(party(WEST), 0)
    else:
        service_class, defence = kind.split()
        settings = LinkSettings(service_class=service_class, defence=defence)
        pair = (
            RbcConnection(Role.INITIATOR, party(EAST), WEST, settings, 0),
            RbcConnection(Role.RESPONDER, party(WEST), EAST, settings, 0),
        )
    for end in pair:
        end.link_opened(0, 0)
    return pair


def output(end):
    return b"".join(event.data for event in only(Transmit, end.take_events()))


def joined(kind, rounds=6):
    """Both ends after so many round trips, and all that the caller has sent."""
    caller, called = ends(kind)
    stream = b""
    for _ in range(rounds):
        caller.tick(0)
        stream += (data := output(caller))
        called.receive(0, data, 0)
        caller.receive(0, output(called), 0)
    return caller, called, stream


class Recorder:
    """A channel handler that notes all it is told."""

    def __init__(self):
        self.story, self.channels, self.messages, self.faults, self.ends = [], [], [], [], []

    @property
    def up(self):
        return self.story.count("up") > 0 and self.story[-1] == "up"

    def connected(self, channel):
        self.story.append("up")
        self.channels.append(channel)

    def received(self, channel, message):
        self.messages.append(message)

    def fault(self, channel, text):
        self.faults.append(text)

    def disconnected(self, channel, text, normal):
        self.story.append("down")
        self.ends.append((text, normal))


class Socket:
    """A stream handler that notes all it is told: a peer driven octet by octet."""

    def __init__(self):
        self.stream, self.data, self.causes = None, b"", []

    def opened(self, stream):
        self.stream = stream

    def received(self, data):
        self.data += data

    def closed(self, cause):
        self.causes.append(cause)


def dial(network, address):
    socket = Socket()
    network.dial(address, socket)
    assert network.run_until(lambda: socket.stream, 1)
    return socket


class Cable(Socket):
    """Stands between a dialled stream and its handler."""

    def __init__(self, network, address, handler):
        super().__init__()
        self.network, self.address, self.handler = network, address, handler
        self.written = []
        self.damage = lambda data: data
        self.delay = 0.0
        self.dead = False

    def opened(self, stream):
        self.stream, self.peer_host, self.local_host = stream, stream.peer_host, stream.local_host
        self.handler.opened(self)

    def write(self, data):
        self.written.append(data)
        damaged = self.damage(data)
        self._carry(lambda: self.stream.write(damaged))

    def received(self, data):
        super().received(data)
        self._carry(lambda: self.handler.received(data))

    def close(self):
        self._carry(self.stream.close)
        self._later(lambda: self._report("closed here"), 0)

    def closed(self, cause):
        self._carry(lambda: self._report(cause))

    def cut(self, *, far_end_notices=True):
        """Lose all that is under way."""
        self.dead = True
        self._later(lambda: self._report("cut"), 0)
        if far_end_notices:
            self.stream.close()

    def _report(self, cause):
        if not self.causes:
            self.causes.append(cause)
            self.handler.closed(cause)

    def _carry(self, action):
        self._later(lambda: self.dead or action(), self.delay)

    def _later(self, action, delay):
        self.network.call_at(self.network.now() + delay, action)


class CabledNetwork(VirtualNetwork):
    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        self.cables = []

    def dial(self, address, handler):
        self.cables.append(Cable(self, address, handler))
        super().dial(address, self.cables[-1])

    def cable_to(self, address):
        return [cable for cable in self.cables if cable.address == address and cable.stream][-1]


class Border:
    """West calls East."""

    def __init__(self, links=2, east_settings=None, **settings):
        self.network = CabledNetwork()
        self.settings = LinkSettings(**settings)
        self.west, self.east, self.refusals = Recorder(), Recorder(), []
        self.east_links = RbcLinks(self.network, EAST, KEYS, on_refused=self.refusals.append)
        self.addresses = [self.east_links.listen(ANY_PORT) for _ in range(links)]
        self.to_west = self.east_links.expect(WEST, east_settings or LinkSettings(), self.east)
        self.west_links = RbcLinks(self.network, WEST, KEYS)
        self.to_east = self.west_links.call(EAST, self.addresses, self.settings, self.west)
        self.sent = []

    def connect(self):
        assert self.network.run_until(lambda: self.west.up and self.east.up, 10)
        self.network.run_for(0.2)
        return self

    def cable(self, index):
        return self.network.cable_to(self.addresses[index])

    def talk(self, count=1, pause=0.1):
        """Send numbered messages both ways."""
        for _ in range(count):
            self.sent.append(b"%d" % len(self.sent))
            self.to_east.send(self.sent[-1])
            self.to_west.send(self.sent[-1])
            self.network.run_for(pause)

    def assert_unharmed(self):
        self.network.run_for(1)
        assert self.west.story == self.east.story == ["up"]
        assert self.west.messages == self.east.messages == self.sent

    def call_as(self, identity, keys=KEYS, settings=None):
        recorder = Recorder()
        links = RbcLinks(self.network, identity, keys)
        return links.call(EAST, self.addresses, settings or self.settings, recorder), recorder
