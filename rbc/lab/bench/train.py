"""A train with no more wit than the load needs, so that one core can drive thousands.

It speaks the real protocol and decodes strictly, but it neither brakes nor supervises itself.
"""

from collections.abc import Callable

from euroradio import Network
from euroradio.language import DecodeError, Level, Message, Mode, Packet, Record, decode, encode
from rbc.lab.bench import line
from rbc.lab.bench.call import Call
from rbc.lab.bench.process import Server
from rbc.lab.evc import outgoing

SPEED = 160  # km/h
LENGTH = 200
VERSION = 2

_START = 1  # Q_MARQSTREASON
_VALID = 1  # Q_STATUS


class Train:
    def __init__(self, network: Network, engine: int, front: float) -> None:
        self.network = network
        self.engine = engine
        self.front = front
        self.mode = Mode.SB
        self.speed = 0
        self.authority_ends = 0
        self._stamp = 0

    @property
    def block(self) -> int:
        return int(self.front // line.BLOCK)

    def position(self) -> Packet:
        run = int(self.front % line.BLOCK)
        doubt = 5 + run // 50
        return Packet(
            0,
            Q_SCALE=1,
            NID_LRBG=line.group_of(self.block),
            D_LRBG=run,
            Q_DIRLRBG=1,
            Q_DLRBG=1,
            L_DOUBTOVER=doubt,
            L_DOUBTUNDER=doubt,
            Q_LENGTH=0,
            V_TRAIN=self.speed // 5,
            Q_DIRTRAIN=1,
            M_MODE=self.mode,
            M_LEVEL=Level.L2,
        )

    def encoded(self, nid: int, *packets: Packet, **fields: int) -> bytes:
        self._stamp = max(self._stamp + 1, int(self.network.now() * 100))
        message = Message(nid, *packets, T_TRAIN=self._stamp, NID_ENGINE=self.engine, **fields)
        return encode(message, VERSION)


class Session:
    """A train's session with one RBC."""

    def __init__(self, train: Train, rbc: Server) -> None:
        self.call = Call(train.network, train.engine, rbc, self._take)
        self.heard: dict[int, float] = {}  # when each kind of message first came
        self.packets: set[int] = set()
        self.authority = b""  # the latest
        self.longest_silence = 0.0
        self.has_refused = False  # something undecodable, or a shorter authority
        self.on_authority: Callable[[], None] = lambda: None
        self._train = train
        self._heard_at = self.call.heard_at

    async def open(self, *, begins_mission: bool) -> None:
        train, until = self._train, self.call.until
        data = outgoing.TrainData(str(train.engine), LENGTH, SPEED, deceleration=0.9)
        await until(lambda: self.call.is_up)
        self.send(155)
        await until(lambda: 32 in self.heard)
        self.send(159, Packet(2, versions=[Record(M_VERSION=33)]))
        if begins_mission:
            self.send(157, train.position(), Q_STATUS=_VALID)
        self.send(136, train.position(), outgoing.running_number(data))
        self.send(129, train.position(), outgoing.train_data(data, VERSION))
        await until(lambda: 8 in self.heard)
        if begins_mission:
            self.send(132, train.position(), Q_MARQSTREASON=_START)
            await until(lambda: 3 in self.heard)
            train.mode = Mode.FS
            self.report()

    async def close(self) -> None:
        self.send(156)
        await self.call.until(lambda: 39 in self.heard)
        self.call.release()

    def report(self) -> None:
        self.send(136, self._train.position())

    def send(self, nid: int, *packets: Packet, **fields: int) -> None:
        self.call.send(self._train.encoded(nid, *packets, **fields))

    def end_silence(self, now: float) -> None:
        self.longest_silence = max(self.longest_silence, now - self._heard_at)
        self._heard_at = now

    def _take(self, data: bytes) -> None:
        try:
            message = decode(data, VERSION)
        except DecodeError:
            self.has_refused = True
            return
        self.end_silence(self.call.heard_at)
        self.heard.setdefault(message.nid, self.call.heard_at)
        self.packets.update(packet.nid for packet in message.packets)
        if message["M_ACK"]:
            self.send(146, T_TRAIN_REF=message["T_TRAIN"])
        if message.nid == 3 and (ending := message.packet(15)):
            length = ending["L_ENDSECTION"] + sum(s["L_SECTION"] for s in ending.rows("sections"))
            end = line.group_at(message["NID_LRBG"]) + length
            self.has_refused |= end < self._train.authority_ends
            self._train.authority_ends, self.authority = end, data
            self.on_authority()
