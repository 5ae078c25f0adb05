"""One RBC core, a simulated interlocking and scripted trains that speak in bytes."""

from collections import deque
from functools import cache
from itertools import accumulate

from euroradio.language import UNKNOWN_LRBG, Level, Message, Mode, Packet, decode, encode
from ixl_adapter.simulated import SimulatedInterlocking
from rbc.config import DEMO_LAB, load_lab
from rbc.core import Rbc
from rbc.core.outputs import Note, ReleaseConnection, ToInterlocking, ToTrain
from rbc.lab.evc.outgoing import TrainData, train_data
from rbc.server.interlocking import layout_of
from rbc.settings import Contact, Profile, RbcSettings

UNKNOWN = 32767
WRAP = 2**32


@cache
def demo_line():
    return load_lab(DEMO_LAB).line


def group(nid_bg):
    return 256 << 14 | nid_bg


def position(nid_bg=None, distance=0, *, facing=1, side=None, scale=1, doubt=5, previous=None):
    """Packet 0, or packet 1 with `previous`. Distances are in the unit of `scale`."""
    if nid_bg is None:
        distance, doubt, facing = UNKNOWN, UNKNOWN, 2
    return Packet(
        1 if previous else 0,
        Q_SCALE=scale,
        NID_LRBG=UNKNOWN_LRBG if nid_bg is None else group(nid_bg),
        NID_PRVLRBG=previous and group(previous),
        D_LRBG=distance,
        Q_DIRLRBG=facing,
        Q_DLRBG=facing if side is None else side,
        L_DOUBTOVER=doubt,
        L_DOUBTUNDER=doubt,
        Q_LENGTH=0,
        V_TRAIN=0,
        Q_DIRTRAIN=facing,
        M_MODE=Mode.SB,
        M_LEVEL=Level.L2,
    )


def eoa(message):
    return message.packet(15)["L_ENDSECTION"]


def places(packet, rows, distance):
    """Each row of an incremental list, with its distance from the reference."""
    listed = packet.rows(rows)
    return zip(accumulate(row[distance] for row in listed), listed, strict=True)


def speeds(message):
    rows = places(message.packet(27), "speeds", "D_STATIC")
    return [(at, None if row["V_STATIC"] == 127 else row["V_STATIC"] * 5) for at, row in rows]


def gradients(message):
    rows = places(message.packet(21), "gradients", "D_GRADIENT")
    return [(at, None if r["G_A"] == 255 else r["G_A"] * (2 * r["Q_GDIR"] - 1)) for at, r in rows]


def links(message):
    rows = places(message.packet(5), "links", "D_LINK")
    return [(at, row["NID_BG"], row["Q_LINKORIENTATION"]) for at, row in rows]


class Bench:
    """RBC west of the demo line, with no neighbour. With `routes`, only those are ever set."""

    def __init__(self, routes=None, *, line=None, version=2, describer=True, trains=200, **profile):
        self.line = line or demo_line()
        self.version = version
        self.now = 0.0
        self.notes = []
        self.requests = []
        self.trains = {}
        self.released = set()
        self.expects_faults = False
        settings = RbcSettings(
            "west", Contact(256, 1), {1: 16, 2: 33}[version], trains, profile=Profile(**profile)
        )
        self.rbc = Rbc(settings, self.line)
        self.interlocking = SimulatedInterlocking(
            layout_of(self.line),
            lambda seconds, action: None,  # approach locking never runs out
            automatic_routes=routes is None,
            train_describer=describer,
        )
        self._outputs = deque()
        self.port = self.interlocking.adapter()
        self.port.start(self.indicate)
        for route in routes or ():
            self.interlocking.set_route(route)

    def indicate(self, update):
        self.carry_out(self.rbc.interlocking_reported(update, self.now))

    def command(self, command):
        self.carry_out(self.rbc.command(command, self.now))

    def carry_out(self, outputs):
        is_nested = bool(self._outputs)
        self._outputs += outputs
        while self._outputs and not is_nested:
            match self._outputs[0]:
                case ToTrain(connection, _, data):
                    assert connection not in self.released
                    if self.trains[connection].connection == connection:
                        self.trains[connection].hear(data)
                case ReleaseConnection(connection):
                    self.released.add(connection)
                    self.carry_out(self.rbc.train_disconnected(connection, self.now))
                case ToInterlocking(request):
                    self.requests.append(request)
                    self.port.submit(request)
                case Note() as note:
                    self.notes.append(note)
                    assert note.severity != "error" or self.expects_faults, note.details
            self._outputs.popleft()

    def wait(self, seconds=0.2):
        """Let time pass, in which trains acknowledge what they should."""
        end = self.now + seconds
        while True:
            for train in self.trains.values():
                train.acknowledge()
            deadline = self.rbc.deadline
            if deadline is None or deadline > end:
                break
            self.now = max(self.now, deadline)
            self.carry_out(self.rbc.tick(self.now))
        self.now = end

    def view(self, engine=1):
        return next(view for view in self.rbc.trains() if view.engine == engine)

    def causes(self, event):
        return [note.details.get("cause") for note in self.notes if note.event == event]

    def train(self, engine=1, clock=1000):
        return ScriptedTrain(self, engine, clock)

    def running(self, at, engine=1):
        """A train in Full Supervision, and the authority that took it there."""
        train = self.train(engine)
        authority = train.start(at)[-1]
        assert authority.nid in (3, 33)
        train.report(mode=Mode.FS)
        return train, authority


class ScriptedTrain:
    """It checks the time stamp and the length of every message that it gets."""

    def __init__(self, bench, engine, clock):
        self.bench = bench
        self.engine = engine
        self.at = position()
        self.mode = Mode.SB
        self.acknowledges = True
        self.owed = []
        self.last_sent = None
        self._offset = clock
        self._inbox = []
        self._latest = None
        self.connect()

    @property
    def clock(self):
        return (self._offset + int(self.bench.now * 100 + 1e-6)) % WRAP

    @property
    def is_released(self):
        return self.connection in self.bench.released

    def connect(self, proved=True):
        bench = self.bench
        self.connection = len(bench.trains)
        bench.trains[self.connection] = self
        engine = self.engine if proved else None
        bench.carry_out(bench.rbc.train_connected(self.connection, engine, bench.now))

    def disconnect(self):
        self.bench.carry_out(self.bench.rbc.train_disconnected(self.connection, self.bench.now))

    def hear(self, data):
        assert len(data) <= 500
        message = decode(data, self.bench.version)
        stamp = message["T_TRAIN"]
        assert stamp != WRAP - 1
        assert (self.clock - stamp) % WRAP < WRAP // 2, "stamped ahead of the train's clock"
        assert (
            message.nid == 32
            or self._latest is None
            or 0 < (stamp - self._latest) % WRAP < WRAP // 2
        )
        self._latest = stamp
        self._inbox.append(message)
        if message["M_ACK"] and self.acknowledges:
            self.owed.append(stamp)

    def acknowledge(self):
        while self.owed:
            self.put(Message(146, T_TRAIN_REF=self.owed.pop(0)))

    def put(self, message):
        """Send, with no time for an answer."""
        self._offset += self.clock == WRAP - 1
        header = {"T_TRAIN": self.clock, "NID_ENGINE": self.engine}
        self.last_sent = message.replace(**{k: v for k, v in header.items() if k not in message})
        self.put_bytes(encode(self.last_sent, self.bench.version))

    def put_bytes(self, data):
        self.bench.carry_out(self.bench.rbc.train_sent(self.connection, data, self.bench.now))

    def news(self, seconds=0.2):
        """What has come since the last look, and comes within this time."""
        self.bench.wait(seconds)
        messages, self._inbox = self._inbox, []
        return messages

    def send(self, message):
        self.put(message)
        return self.news()

    def tell(self, nid, *packets, **fields):
        """Send a message that has a position report."""
        return self.send(Message(nid, self.at.replace(M_MODE=self.mode), *packets, **fields))

    def report(self, at=None, mode=None):
        self.at, self.mode = at or self.at, self.mode if mode is None else mode
        return self.tell(136)

    def open(self):
        return self.send(Message(155)) + self.send(Message(159))

    def begin(self, at, status=None):
        self.at, self.mode = at, Mode.SB
        known = 2 if at["NID_LRBG"] == UNKNOWN_LRBG else 1
        return self.tell(157, Q_STATUS=known if status is None else status)

    def send_data(self, length=100):
        return self.tell(129, train_data(TrainData("4711", length, 160, 1), self.bench.version))

    def request(self):
        reason = {"Q_MARQSTREASON": 1} if self.bench.version == 2 else {"Q_TRACKDEL": 0}
        return self.tell(132, **reason)

    def start(self, at):
        """A whole start of mission. Returns the answer to the driver's Start."""
        self.open()
        self.begin(at)
        self.send_data()
        return self.request()

    def answer_stop(self, stop, code):
        return self.tell(147, NID_EM=stop["NID_EM"], Q_EMERGENCYSTOP=code)


def nids(messages):
    return [message.nid for message in messages]
