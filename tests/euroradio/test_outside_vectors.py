"""Published examples, and traffic recorded from other implementations."""

import json
from collections import defaultdict
from dataclasses import replace

import pytest

from euroradio import EtcsId, Key, KeyTable, LinkSettings
from euroradio.ale.packets import ConnectRequest, PacketType, checksum
from euroradio.connection import Connection
from euroradio.events import Connected, Disconnected, Fault, Received, Transmit
from euroradio.rbc_connection import RbcConnection
from euroradio.safety import pdus
from euroradio.safety.handshake import Initiator
from euroradio.safety.mac import Mac, session_key, triple_des
from euroradio.safety.states import Role, State
from euroradio.sai import messages
from euroradio.sai.layer import Origins
from euroradio.sai.messages import MessageType
from euroradio.sai.time_stamps import TimeStamps
from tests.euroradio.support import only, packets, party

unhex = bytes.fromhex


def load(vectors, name):
    return json.loads((vectors / f"{name}.json").read_text())


def by_kind(vectors, name, *kinds):
    entries = load(vectors, name)["vectors"]
    assert [entry["kind"] for entry in entries] == list(kinds), "a vector is going untested"
    return entries


def test_published_macs(vectors):
    cbc, ecb, au2 = by_kind(vectors, "euroradio-mac", "cbc_mac", "triple_des_ecb", "au2")
    assert Mac(Key.parse(cbc["key"])).cbc_mac(unhex(cbc["mac_input"])).hex() == cbc["mac"]
    ciphertext = triple_des(Key.parse(ecb["key"])).update(unhex(ecb["plaintext"]))
    assert ciphertext.hex() == ecb["ciphertext"]

    kmac, ra, rb = Key.parse(au2["kmac"]), unhex(au2["ra"]), unhex(au2["rb"])
    assert not kmac.has_odd_parity
    assert session_key(kmac, ra, rb) == Key.parse(au2["ksmac_derived"])
    assert Mac(session_key(kmac, ra, rb)).cbc_mac(unhex(au2["mac_input"])).hex() == au2["mac"]

    caller, called = (
        EtcsId(au2["id_type"], int(au2[name], 16)) for name in ("initiator_id", "responder_id")
    )
    initiator = Initiator(party(caller, KeyTable(default=kmac), rb), called, 0)
    initiator.connect(0)
    initiator.receive(unhex(au2["mac_input"])[5:18] + unhex(au2["mac"]))
    assert initiator.state is State.WFAR


def test_published_checksums(vectors):
    examples = load(vectors, "rbc-rbc-ale-checksum")["vectors"]
    assert examples
    for example in examples:
        assert checksum(unhex(example["header"])).hex() == example["checksum"]


def test_published_sai_examples(vectors):
    offsets, age, frame = by_kind(vectors, "rbc-rbc-sai", "offsets", "age_check", "message")
    settings = LinkSettings(max_offset_error=offsets["toff_max"] / 100, max_age=age["tmax"] / 100)
    initiator = TimeStamps(settings, Origins(), calling=True)
    responder = TimeStamps(settings, Origins(), calling=False)
    at = {name: value / 100 for name, value in offsets.items() if name[1].isdigit()}

    # The example's ends pause before they reply, and ours do not: so restamp each reply.
    def sent_at(events, step):
        octets = events[0].data
        return octets[:3] + offsets[step].to_bytes(4) + octets[7:]

    answer_1 = responder.receive(initiator.start(at["I1"])[0].data, at["R1"])
    answer_2 = initiator.receive(sent_at(answer_1, "R2"), at["I2"])
    estimate = responder.receive(sent_at(answer_2, "I3"), at["R3"])
    assert (initiator.min_offset, initiator.max_offset) == (offsets["Imin"], offsets["Imax"])
    assert (responder.min_offset, responder.max_offset) == (offsets["Rmin"], offsets["Rmax"])
    initiator.receive(estimate[0].data, at["I3"] + 0.5)
    assert initiator.connected is offsets["accepted"]

    assert initiator.min_offset == age["own_min_offset"]
    assert initiator.age(age["ts1"], age["now"] / 100) == age["age"]
    data = messages.encode(MessageType.TTS_DATA, 2, ts1=age["ts1"], data=b"x")
    assert (initiator.receive(data, age["now"] / 100) == [Received(b"x")]) is age["accepted"]

    fields = {name: frame[name] for name in ("sequence", "ts1", "ts2", "ts3", "cycle")}
    decoded = messages.decode(unhex(frame["hex"]))
    assert {name: decoded[name] for name in fields} == fields
    assert messages.encode(MessageType(frame["type"]), **fields).hex() == frame["hex"]


def sai_part(packet):
    if pdus.kind_of(packet.body) is pdus.Kind.DT and packet.type == PacketType.DATA:
        return messages.decode(pdus.split_mac(packet.body)[0][1:])
    return None


class Replay:
    """Plays one side of a recorded RBC-RBC exchange, with that side's randoms and clock."""

    def __init__(self, exchange, side):
        self.side, self.now, self.events = side, 0.0, []
        self.script = [
            (entry["from"] == side, entry["link"], packets(unhex(entry["hex"]))[0])
            for entry in exchange["packets"]
        ]
        calling = side == "initiator"
        ids = {
            name: EtcsId(1, int(exchange[f"{name}_id"][2:], 16))
            for name in ("initiator", "responder")
        }
        keys = KeyTable(default=Key.parse(exchange["kmac"]))
        first = self.sai_messages(ours=True)[0]
        self.origins = Origins(first.sequence, first.ts1, first.get("counter", 0))
        self.connection = RbcConnection(
            Role[side.upper()],
            party(ids.pop(side), keys, unhex(exchange["rb" if calling else "ra"])),
            *ids.values(),
            # The independent side sends nothing in idle cycles, which would raise the alarm.
            LinkSettings(defence=exchange["defence"] if calling else None, alarm_level=20),
            self.now,
            origins=self.origins,
        )

    def sai_messages(self, *, ours):
        parts = (sai_part(p) for own, link, p in self.script if own == ours and link == 0)
        return [part for part in parts if part]

    def run(self):
        for link in (0, 1):
            self.connection.link_opened(link, self.now, normal=link == 0)
        for position, (ours, link, packet) in enumerate(self.script):
            if not ours:
                self._arrive(link, packet, self.script[position:])
            elif link == 0 and (message := sai_part(packet)):
                self._act(message)
        self.events = self.connection.take_events()

    def _arrive(self, link, packet, rest):
        """The recorded side's next time stamp tells when the packet reached it."""
        replies = [part for ours, _, later in rest if ours and (part := sai_part(later))]
        if sai_part(packet) and replies and replies[0].ts2 == sai_part(packet).ts1 != 0:
            self.now = (replies[0].ts3 - self.origins.clock) / 100
        self.connection.receive(link, packet.encode(), self.now)

    def _act(self, message):
        """Do what the recorded side's application or timers did to cause this message."""
        if message.type is MessageType.TTS_DATA:
            self.now = (message.ts1 - self.origins.clock) / 100
        if message.get("data"):
            self.connection.send(message.data, self.now)
        elif message.type is MessageType.EC_DATA_ASKING:
            self.connection.probe(self.now)
        elif message.type in (MessageType.EC_DATA, MessageType.EC_DATA_ACKNOWLEDGING):
            self.now = self.connection.deadline
            self.connection.tick(self.now)

    def sent(self, link):
        return b"".join(event.data for event in only(Transmit, self.events) if event.link == link)

    def recorded(self, link):
        return [packet for ours, number, packet in self.script if ours and number == link]


@pytest.fixture(params=range(3))
def exchange(request, vectors):
    exchanges = load(vectors, "rbc-rbc-exchanges")["exchanges"]
    assert len(exchanges) == 3
    return exchanges[request.param]


def test_against_the_independent_rbc_we_send_what_it_accepted(exchange):
    side = "initiator" if exchange["independent_side"] == "responder" else "responder"
    replay = Replay(exchange, side)
    if side == "responder" and exchange["defence"] == "EC":
        # The recorded peer sent one more message before it read the DI.
        release = next(i for i, step in enumerate(replay.script) if step[2].type == 4)
        replay.script = replay.script[: release + 1]
    replay.run()

    recorded = {b"".join(packet.encode() for packet in replay.recorded(link)) for link in (0, 1)}
    assert {replay.sent(0), replay.sent(1)} == recorded
    their_data = [part.data for part in replay.sai_messages(ours=False) if part.get("data")]
    assert [event.message for event in only(Received, replay.events)] == their_data != []
    assert only(Fault, replay.events) == []
    assert only(Disconnected, replay.events) == [Disconnected("released by the peer (DI 127/0)")]


def test_in_the_independent_rbcs_place_we_send_what_it_sent(exchange):
    replay = Replay(exchange, exchange["independent_side"])
    replay.run()

    # Not imitated: its N/R flags, its DI 127/0, and acknowledging within the same cycle.
    expected = [replace(p, normal=True) for p in replay.recorded(0) if p.type != 4]
    ours = packets(replay.sent(0))
    if exchange["defence"] == "EC":
        theirs, ours = sai_part(expected.pop()), ours[: len(expected) + 1]
        acknowledgement = sai_part(ours.pop())
        assert (acknowledgement.type, acknowledgement.counter) == (theirs.type, theirs.counter + 1)
    assert ours == expected
    assert only(Fault, replay.events) == []


@pytest.fixture(scope="module")
def evc_calls(vectors):
    """Each TCP connection of the open on-board: its run's name, its particulars, its frames."""
    calls = []
    for run in load(vectors, "third-party-evc")["runs"]:
        frames = defaultdict(list)
        for entry in run["log"]:
            if "hex" in entry:
                frames[entry["connection"]].append(entry)
        calls += [(run["name"], about, frames[about["connection"]]) for about in run["connections"]]
    assert calls
    return calls


def answer_evc(about, frames, *, allow_no_mac=True):
    keys = KeyTable(default=Key.parse(about["kmac"]) if "kmac" in about else None)
    rbc = party(EtcsId.rbc(about["nid_c"], about["nid_rbc"]), keys, unhex(about["ra"]))
    connection = Connection.from_train(rbc, 0, allow_no_mac=allow_no_mac)
    connection.link_opened(0, 0)
    for frame in frames:
        if frame["direction"] == "evc_to_rbc":
            connection.receive(0, unhex(frame["hex"]), 0)
        elif "message" in frame and connection.connected:
            connection.send(unhex(frame["message"]), 0)
        elif frame["label"].startswith("DI"):
            connection.release(0)
    return connection.take_events()


def test_the_open_on_board_is_understood_and_gets_the_frames_it_accepted(evc_calls):
    for name, about, frames in evc_calls:
        if name == "wrong-rbc-identity":
            continue
        events = answer_evc(about, frames)
        heard = [f["message"] for f in frames if f["direction"] == "evc_to_rbc" and "message" in f]
        assert [event.message.hex() for event in only(Received, events)] == heard, name
        assert only(Connected, events) and not only(Fault, events), name
        assert all(event.normal for event in only(Disconnected, events)), name

        ours = [event.data for event in only(Transmit, events)]
        theirs = [unhex(frame["hex"]) for frame in frames if frame["direction"] == "rbc_to_evc"]
        if about["rbc_mac"] == "random":
            theirs = [frame[:-8] + pdus.NO_MAC for frame in theirs]
        if name == "bad-checksum":  # One frame was spoilt on purpose.
            theirs = [frame[:8] + checksum(frame[:8]) + frame[10:] for frame in theirs]
        assert ours == theirs, name


def test_the_open_on_board_is_refused_while_macs_are_checked(evc_calls):
    _, about, frames = evc_calls[0]
    events = answer_evc(about, frames, allow_no_mac=False)
    assert not only(Connected, events)
    assert only(Transmit, events)[-1].data[-2:] == bytes([4, 3])
    assert "allow_no_mac" in events[-1].text


def test_every_frame_of_the_open_on_board_is_read_as_recorded(evc_calls):
    for frame in (f for *_, frames in evc_calls for f in frames if f["direction"] == "evc_to_rbc"):
        (packet,) = packets(unhex(frame["hex"]))
        names = ("version", "application_type", "sequence", "nr_flag", "packet_type")
        header = [packet.version, packet.application, packet.sequence, packet.normal, packet.type]
        assert header == [frame["ale"][name] for name in names]
        assert packet.encode().hex() == frame["hex"]
        sapdu = ConnectRequest.decode(packet.body).sapdu if "called" in frame else packet.body
        assert sapdu.hex() == frame["sapdu"]
