"""A train and a neighbour that send just what a scenario tells them to.

They share no logic with the RBC or the simulated on-board. By themselves they only acknowledge,
and give life signs. A `drop` step silences those.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import partial

from euroradio import Address, Channel, EtcsId, Network, RbcLinks, call_rbc
from euroradio.language import DecodeError, Level, Message, Mode
from rbc.config.journeys import Journey
from rbc.lab.lab import Lab
from rbc.lab.wiretap import LANGUAGES
from rbc.server import Endpoint, Transmission
from rbc.server.links import open_links

_TRANSACTION = ("NID_ENGINE", "NID_C_BG", "NID_BG")


@dataclass(eq=False)
class Wire:
    """One safe connection of a scripted party, and the handler of its channel."""

    party: ScriptedParty
    peer: str
    version: int
    channel: Channel | None = None
    is_up: bool = False
    heard: dict[int, Message] = field(default_factory=dict)  # the latest of each number, in order

    def latest(self, *nids: int) -> Message | None:
        found = [m for m in self.heard.values() if not nids or m.nid in nids]
        return found[-1] if found else None

    def put(self, data: bytes) -> None:
        if self.channel and self.is_up:
            transmission = Transmission(self.party.identity, self.peer, self.version, data)
            self.party.lab.wiretap.sending(transmission, self.channel.send)

    def connected(self, channel: Channel) -> None:
        self.is_up = True
        self.party.connected(self)

    def received(self, channel: Channel, message: bytes) -> None:
        transmission = Transmission(self.peer, self.party.identity, self.version, message)
        self.party.lab.wiretap.receiving(transmission, partial(self._take, transmission.link))

    def fault(self, channel: Channel, text: str) -> None:
        """A frame with a wrong MAC is simply not heard."""

    def disconnected(self, channel: Channel, text: str, normal: bool) -> None:
        self.is_up = False
        self.party.disconnected(self)

    def _take(self, link: str, data: bytes) -> None:
        try:
            message = LANGUAGES[link].decode(data, self.version)
        except DecodeError:
            return
        self.heard.pop(message.nid, None)
        self.heard[message.nid] = message
        self.party.received(self, message)


class ScriptedParty:
    def __init__(self, lab: Lab, network: Network, identity: str | int) -> None:
        self.lab = lab
        self.identity = identity
        self.wires: dict[str, Wire] = {}
        self._network = network
        self._ticks = 0
        lab.wiretap.tapped.add(identity)

    def stamp(self) -> int:
        self._ticks = max(self._ticks + 1, int(self._network.now() * 100))
        return self._ticks

    def wire_to(self, peer: str) -> Wire:
        return self.wires[peer]

    def send(self, wire: Wire, message: Message) -> None:
        link = "rbc" if isinstance(self.identity, str) else "radio"
        wire.put(LANGUAGES[link].encode(message, wire.version))

    def connected(self, wire: Wire) -> None:
        """A safe connection is up."""

    def disconnected(self, wire: Wire) -> None:
        """A safe connection is gone."""

    def received(self, wire: Wire, message: Message) -> None:
        raise NotImplementedError

    def close(self) -> None:
        raise NotImplementedError


class ScriptedTrain(ScriptedParty):
    """It calls an RBC when it first has something to send to it."""

    def __init__(self, lab: Lab, network: Network, journey: Journey) -> None:
        super().__init__(lab, network, journey.train.engine)
        self.journey = journey  # where it says that it is
        self.mode, self.level, self.speed = Mode.SB, Level.L2, 0
        lab.interlocking.plan(journey.train.engine, journey.routes or ())

    def wire_to(self, peer: str) -> Wire:
        if peer not in self.wires:
            endpoint, engine = self.lab.directory[peer], self.journey.train.engine
            wire = self.wires[peer] = Wire(self, peer, endpoint.rbc.version)
            keys = self.lab.config.keys.for_engine(engine)
            own, rbc = EtcsId.engine(engine), endpoint.rbc.identity
            wire.channel = call_rbc(self._network, endpoint.address, own, rbc, keys, wire)
        return self.wires[peer]

    def received(self, wire: Wire, message: Message) -> None:
        if message.get("M_ACK"):
            header = {"T_TRAIN": self.stamp(), "NID_ENGINE": self.journey.train.engine}
            self.send(wire, Message(146, T_TRAIN_REF=message["T_TRAIN"], **header))
        if message.nid == 39 and wire.channel:
            wire.channel.close()

    def disconnected(self, wire: Wire) -> None:
        del self.wires[wire.peer]

    def close(self) -> None:
        for wire in list(self.wires.values()):
            if wire.channel:
                wire.channel.abort()


class ScriptedRbc(ScriptedParty):
    """It speaks to its neighbours only. No train can call it."""

    def __init__(self, lab: Lab, network: Network, name: str) -> None:
        super().__init__(lab, network, name)
        self.rbc = lab.config.rbcs[name]
        self._links = RbcLinks(network, self.rbc.identity, lab.config.keys.for_rbc(name))
        self._informed: dict[tuple[Wire, int], Message] = {}  # the 221 of each open transaction
        self._last_sent: dict[Wire, float] = {}
        self._is_closed = False
        bind, ports = self.rbc.entry.bind, self.rbc.entry.link_ports
        bound = tuple(self._links.listen(Address(bind, port)).port for port in ports)
        lab.directory[name] = Endpoint(self.rbc, self.rbc.entry.ports, bound)

    def start(self) -> None:
        config, name = self.lab.config, self.rbc.name
        for link in config.links_of(name):
            peer = link.other_end(name)
            self.wires[peer] = Wire(self, peer, link.version)
        channels = open_links(name, config, self.lab.directory, self._links, self.wires.__getitem__)
        for peer, channel in channels.items():
            self.wires[peer].channel = channel
        self._give_life_signs()

    def header(self) -> dict[str, int]:
        entry = self.rbc.entry
        return {"NID_C": entry.nid_c, "NID_RBC": entry.nid_rbc, "T_RBC": self.stamp()}

    def send(self, wire: Wire, message: Message) -> None:
        super().send(wire, message)
        self._last_sent[wire] = self._network.now()
        if message.nid == 221:
            self._informed[wire, message["NID_ENGINE"]] = message
        elif message.nid in (204, 222):
            self._informed.pop((wire, message["NID_ENGINE"]), None)

    def connected(self, wire: Wire) -> None:
        if wire.version == 2:
            self.send(wire, Message(223, **self.header()))

    def received(self, wire: Wire, message: Message) -> None:
        if message.get("M_ACK"):
            self.send(wire, self._about(message, 205).replace(T_RBCACK=message["T_RBC"]))
        if message.nid == 204:
            self._informed.pop((wire, message["NID_ENGINE"]), None)

    def close(self) -> None:
        self._is_closed = True
        self._links.close()

    def _about(self, transaction: Message, nid: int) -> Message:
        key = {name: transaction[name] for name in _TRANSACTION}
        return Message(nid, M_ACK=0, **key, **self.header())

    def _give_life_signs(self) -> None:
        if self._is_closed:
            return
        now = self._network.now()
        self._network.call_at(now + 0.5, self._give_life_signs)
        period = self.rbc.profile.handover.life_sign_period
        for wire in self.wires.values():
            if now - self._last_sent.get(wire, 0) < period - 0.5:
                continue
            if wire.version == 2:
                self.send(wire, Message(223, **self.header()))
            for (informed, _), information in list(self._informed.items()):
                if informed is wire and wire.version == 1:
                    self.send(wire, self._about(information, 223))
