"""The recorded side of the on-board cesarBLG/ETCS, played over TCP to a running RBC."""

import asyncio
import json
from itertools import accumulate

import pytest

from euroradio.language import decode, encode
from rbc.config import load_lab
from rbc.server.loop import until
from tests.rbc.server.radio_client import PATIENCE, UNKNOWN, Socket, authority_length

# The recordings begin at 1+000, and meet their balise groups after 30, 210 and 360 m.
LINE = """
format: line/1
name: Test track
nid_c: 1
tracks:
  main:
    from: 0
    to: 4200
    rbc: only
    speed: {0: 100, 2000: 140}
    gradient: {0: 2, 1500: -6}
    sections: {0: A, 2550: B}
    markers: {M1: 0, M2: {at: 2500, danger_point: 50}, M3: {at: 4000, danger_point: 120}}
    balise_groups: {101: 1030, 102: 1210, 103: 1360}
"""
LAB = """
format: lab/1
name: Test lab
line: line.yaml
keys: test-keys
rbcs:
  only: {{nid_c: 1, nid_rbc: 1, m_version: {}, allow_no_mac: {}}}
"""
GROUPS = {1 << 14 | 101: 1030, 1 << 14 | 102: 1210, 1 << 14 | 103: 1360}
KNOWN_TO_THE_EVC = {2, 3, 6, 8, 9, 15, 16, 18, 24, 27, 28, 32, 33, 34, 39, 40, 41, 43, 45}


@pytest.fixture(scope="module")
def runs(vectors):
    recorded = json.loads((vectors / "third-party-evc.json").read_text())
    return {run["name"]: run for run in recorded["runs"]}


@pytest.fixture
def rbc(tmp_path, start_lab):
    def start(m_version=33, allow_no_mac=True):
        (tmp_path / "line.yaml").write_text(LINE)
        (tmp_path / "lab.yaml").write_text(LAB.format(m_version, allow_no_mac))
        return start_lab(load_lab(tmp_path / "lab.yaml"))

    return start


class Player:
    """Sends each recorded frame once the RBC has dealt with the one before."""

    def __init__(self, lab, run, *, acknowledge=True):
        self.lab, self.acknowledge = lab, acknowledge
        self.frames = [each for each in run["log"] if each.get("direction") == "evc_to_rbc"]
        self.engine = run["connections"][0]["nid_engine"]
        self.version = lab.config.rbcs["only"].version
        self.sockets, self.dialogue, self.answers = {}, [], []
        self.unacknowledged, self.reported = [], {UNKNOWN}
        self.sent, self.arrived = [], asyncio.Queue()
        lab.wiretap.on_sent.append(lambda s: s.receiver == self.engine and self.sent.append(s))
        lab.wiretap.on_arrived.append(
            lambda seen: seen.sender == self.engine and self.arrived.put_nowait(seen)
        )

    async def play(self, until=lambda: False):
        while self.frames and not until():
            await self.step()
        return self

    async def step(self):
        frame = self.frames.pop(0)
        data, number = bytes.fromhex(frame["hex"]), frame["connection"]
        if frame["label"] == "AU1":
            self.close()
            self.sockets[number] = await Socket.open(self.lab.directory["only"].ports[0])
        socket = self.sockets[number]
        if "message" in frame:
            return await self._exchange(socket, data)
        socket.writer.write(data)
        answer = await socket.read()
        if frame["label"] == "AU1":
            assert (answer[0], answer[1][:9].hex(), len(answer[1])) == (2, "010040012500400101", 25)
        elif frame["label"] == "AU3":
            assert (answer[0], answer[1][0], len(answer[1])) == (3, 0x13, 9)
        return None

    async def _exchange(self, socket, data):
        message = decode(data[11:-8], self.version, lenient=True)
        if message.nid == 146 and self.acknowledge and self.unacknowledged:
            # The recording quotes the time stamps of another RBC.
            message = message.replace(T_TRAIN_REF=self.unacknowledged.pop())
            data = data[:11] + encode(message, self.version) + data[-8:]
        if message.nid == 155:
            self.reported = {UNKNOWN}
        if position := message.packet(0, 1):
            self.reported.add(position["NID_LRBG"])
        socket.writer.write(data)
        await asyncio.wait_for(self.arrived.get(), PATIENCE)
        await self._let_the_rbc_finish()
        answers = []
        while len(self.answers) < len(self.sent):
            packet_type, body = await socket.read()
            assert (packet_type, body[0]) == (3, 0x0B)
            answers.append(self._take(decode(body[1:-8], self.version)))
        self.dialogue.append((message, answers))

    async def _let_the_rbc_finish(self):
        """It sends one message in each 10 ms, so that its time stamps rise."""
        network, before = self.lab.network, None
        while before != len(self.sent):
            before, passed = len(self.sent), asyncio.Event()
            network.call_at(network.now() + 0.021, passed.set)
            await passed.wait()

    def _take(self, answer):
        """What this on-board demands of every message."""
        assert answer.nid in KNOWN_TO_THE_EVC
        assert not answer.packet(44, 80, 145, 207)
        assert answer["NID_LRBG"] in self.reported
        if answer["NID_LRBG"] == UNKNOWN:
            assert all(packet["Q_DIR"] == 2 for packet in answer.packets)
        else:
            self.reported.discard(UNKNOWN)
        assert (self.answers[-1]["T_TRAIN"] if self.answers else 0) < answer["T_TRAIN"] < 2**32 - 1
        if answer["M_ACK"]:
            self.unacknowledged.append(answer["T_TRAIN"])
        self.answers.append(answer)
        return answer

    def answers_to(self, nid):
        """For each such message, the numbers of its answers, less general messages."""
        return [[a.nid for a in got if a.nid != 24] for m, got in self.dialogue if m.nid == nid]

    def has(self, nid):
        return any(answer.nid == nid for answer in self.answers)

    def close(self):
        for socket in self.sockets.values():
            socket.close()


def steps(rows, distance, value):
    return list(zip(accumulate(row[distance] for row in rows), map(value, rows), strict=True))


@pytest.mark.parametrize("acknowledge", [True, False], ids=["acknowledging", "verbatim"])
@pytest.mark.parametrize("m_version", [33, 16])
async def test_a_mission_gets_an_authority_that_fits_the_line(rbc, runs, m_version, acknowledge):
    evc = Player(rbc(m_version), runs[f"mission-v{m_version}"], acknowledge=acknowledge)
    await evc.play(until=lambda: evc.has(3))

    assert evc.answers[0]["M_VERSION"] == m_version
    assert evc.answers_to(155) == [[32]]
    assert evc.answers_to(157) == [[41]]
    assert evc.answers_to(129) == [[8]] * (2 if m_version == 16 else 1)
    assert evc.answers_to(132) == [[2]]
    cause, answers = evc.dialogue[-1]
    assert (cause.nid, cause.packet(0)["NID_LRBG"]) == (136, 1 << 14 | 101)
    assert all(got[0]["T_TRAIN"] >= sent["T_TRAIN"] for sent, got in evc.dialogue if got)

    message = [answer for answer in answers if answer.nid == 3][-1]
    authority = message.packets[0]
    assert (message["NID_LRBG"], authority.nid, authority["Q_DIR"]) == (1 << 14 | 101, 15, 1)
    assert (authority_length(message), authority["D_DP"], authority["V_EMA"]) == (2970, 120, 0)
    speeds = steps(message.packet(27).rows("speeds"), "D_STATIC", lambda row: row["V_STATIC"])
    assert speeds[:2] == [(0, 100 // 5), (970, 140 // 5)]
    slopes = message.packet(21).rows("gradients")
    gradients = steps(slopes, "D_GRADIENT", lambda row: (row["Q_GDIR"], row["G_A"]))
    assert gradients[:2] == [(0, (1, 2)), (470, (0, 6))]
    assert (speeds[2][1], gradients[2][1][1]) == (127, 255)
    assert min(speeds[2][0], gradients[2][0]) >= 2970 + 120
    links = steps(message.packet(5).rows("links"), "D_LINK", lambda row: row["NID_BG"])
    assert links == [(180, 102), (330, 103)]
    evc.close()


@pytest.mark.parametrize("m_version", [33, 16])
async def test_the_rest_of_a_mission_is_answered_to_its_end(rbc, runs, m_version):
    lab = rbc(m_version)
    evc = await Player(lab, runs[f"mission-v{m_version}"]).play()
    trip = next(got for m, got in evc.dialogue if m.packet(0) and m.packet(0)["M_MODE"] == 8)
    assert 6 in [answer.nid for answer in trip]
    assert evc.answers_to(132)[-2] == [3]
    for message in (answer for answer in evc.answers if answer.nid == 3):
        assert GROUPS[message["NID_LRBG"]] + authority_length(message) == 4000
    (order,) = next(got for message, got in evc.dialogue if message.nid == 150)
    assert order.packet(42)["Q_RBC"] == 0
    assert evc.answers_to(156) == [[39]]
    assert lab.rbcs["only"].trains() == []
    evc.close()


@pytest.mark.parametrize(
    ("name", "m_version"), [("short-number", 33), ("version-17", 17), ("version-32", 32)]
)
async def test_a_session_opens(rbc, runs, name, m_version):
    lab = rbc(m_version)
    evc = await Player(lab, runs[name]).play()
    assert (evc.answers[0]["M_VERSION"], evc.answers_to(157)) == (m_version, [[41]])
    assert [note.event for note in lab.warnings[1:]] == []
    evc.close()


async def test_a_train_that_refuses_the_version_can_end_its_session(rbc, runs):
    evc = await Player(rbc(), runs["version-48"]).play()
    assert [answer.nid for answer in evc.answers] == [32, 39]
    evc.close()


async def test_a_session_goes_on_after_a_new_handshake_without_155(rbc, runs):
    lab = rbc()
    evc = await Player(lab, runs["reconnect"]).play()
    assert len(evc.sockets) == 2
    assert evc.answers_to(155) == [[32]]
    assert not any(answer.packet(42) for answer in evc.answers)
    assert [train.engine for train in lab.rbcs["only"].trains()] == [evc.engine]

    lab.interlocking.cancel_route("M2-M3")
    _, body = await evc.sockets[2].read()
    assert decode(body[1:-8], 2).nid in (3, 15)
    evc.close()


async def test_a_valid_position_needs_no_acceptance(rbc, runs):
    lab = rbc()
    evc = await Player(lab, runs["valid-position"]).play()
    assert evc.answers_to(157) == [[41], []]
    assert evc.answers[-1]["NID_LRBG"] == 1 << 14 | 101
    evc.close()


async def test_a_request_to_shunt_is_answered(rbc, runs):
    evc = await Player(rbc(), runs["shunting"]).play()
    assert evc.answers_to(130) in ([[27]], [[28]])
    evc.close()


async def test_new_train_data_is_acknowledged_before_the_next_authority(rbc, runs):
    evc = await Player(rbc(), runs["train-data-change"]).play()
    change = max(index for index, (message, _) in enumerate(evc.dialogue) if message.nid == 129)
    later = [answer.nid for _, got in evc.dialogue[change:] for answer in got if answer.nid != 24]
    assert later[:2] == [8, 3]
    evc.close()


async def test_several_trains_may_all_call_as_identity_0(rbc, runs):
    lab = rbc()
    evcs = [Player(lab, runs[name]) for name in ("mission-v33", "shunting", "reconnect")]
    for _ in range(7):  # in turn, up to the train data
        for evc in evcs:
            await evc.step()
    assert [(evc.answers_to(157), evc.answers_to(129)) for evc in evcs] == [([[41]], [[8]])] * 3
    assert {train.engine for train in lab.rbcs["only"].trains()} == {evc.engine for evc in evcs}
    for evc in evcs:
        evc.close()


async def test_zero_macs_are_refused_unless_allowed(rbc, runs):
    lab = rbc(allow_no_mac=False)
    au1, au3, *_ = Player(lab, runs["mission-v33"]).frames
    socket = await Socket.open(lab.directory["only"].ports[0])
    for frame in au1, au3:
        socket.writer.write(bytes.fromhex(frame["hex"]))
        answer = await socket.read()
    assert answer == (4, bytes([0x11, 4, 3]))
    assert await socket.read() is None
    await asyncio.wait_for(until(lambda: lab.warnings), PATIENCE)
    (warning,) = lab.warnings
    assert "allow_no_mac" in warning.details["cause"]
    socket.close()
