"""The long-running commands, as real processes on loopback TCP."""

import json
import os
import signal
import socket
from contextlib import ExitStack

import pytest

from euroradio.language import decode
from handover import messages
from tests.rbc.server.radio_client import (
    FS,
    SB,
    SR,
    TEST_KEY,
    TRAIN_DATA,
    Radio,
    authority_length,
    bits,
    report,
)

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs signals and terminals")

DEMO_GROUPS = {101: 400, 104: 1700, 106: 3350, 107: 4500, 109: 5900, 110: 6000}
TINY_LINE = """
format: line/1
name: Tiny
nid_c: 1
tracks:
  main:
    from: 0
    to: 900
    rbc: {0: a, 110: b}
    speed: 100
    sections: {0: A, 110: B}
    markers: {M1: 0, M2: 108, M3: 800}
    balise_groups: {1: 90, 2: 110}
"""
TINY_LAB = """
format: lab/1
name: Tiny
line: line.yaml
keys: test-keys
profile: profile.yaml
rbcs:
  a: {{nid_c: 1, nid_rbc: 1, ports: {}}}
  b: {{nid_c: 1, nid_rbc: 2, ports: {}, link_ports: {}}}
links: [{{caller: a, called: b}}]
trains:
  T: {{engine: 5, start: main 100, length: 5, acceleration: 3}}
"""


def group(nid_bg):
    return 256 << 14 | nid_bg


def end_of(authority):
    return DEMO_GROUPS[authority["NID_LRBG"] & 0x3FFF] + authority_length(authority)


def free_ports(count):
    with ExitStack() as stack:
        held = [stack.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in range(count)]
        return [each.getsockname()[1] for each in held]


async def test_an_outside_train_runs_through_the_demo_lab(spawn):
    lab = spawn("lab", "--no-trains", "--free-ports", "--json", "--log", "debug")
    ready = lab.read_json()
    ports = [each.pop("port") for each in ready["rbcs"]]
    assert ready.pop("console").startswith("http://127.0.0.1:")
    assert ready == {
        "event": "ready",
        "rbcs": [
            {"name": "west", "nid_c": 256, "nid_rbc": 1, "m_version": 33},
            {"name": "east", "nid_c": 256, "nid_rbc": 2, "m_version": 33},
        ],
    }

    west = await Radio.open(ports[0])
    assert await west.open_session() == 33
    west.send(157, bits((2, 2)) + report(SB))
    await west.expect(41)
    west.writer.write(west.signed(b"\xff\xff"))
    west.send(129, report(SB) + TRAIN_DATA)
    await west.expect(8)
    west.send(132, bits((5, 1)) + report(SB))
    await west.expect(2)
    west.send(136, report(SR, group(101), 10, 20))
    first = await west.expect(3)
    assert first["NID_LRBG"] == group(101)
    assert end_of(first) == 4550  # marker W11

    for nid_bg in 101, 103, 104, 105, 106:
        west.send(136, report(FS, group(nid_bg), 20, 100))
    announced = await west.expect(3, packet=131)
    order = announced.packet(131)
    assert (order["NID_C"], order["NID_RBC"]) == (256, 2)
    assert DEMO_GROUPS[announced["NID_LRBG"] & 0x3FFF] + order["D_RBCTR"] == 6000
    number = int(f"{order['NID_RADIO']:016x}".rstrip("f"))
    assert divmod(number, 65536) == (0x7F000001, ports[1])

    east = await Radio.open(number % 65536, rbc=group(2))
    east.clock = west.clock
    assert await east.open_session() == 33
    east.send(129, report(FS, group(106), 20, 100) + TRAIN_DATA)
    await east.expect(8)
    west.send(136, report(FS, group(107), 20, 100))
    while end_of(await west.expect(3)) < 7350:  # marker E1, beyond the border
        pass
    for position in report(FS, group(109), 20, 100), report(FS, group(110), 20, 100):
        west.send(136, position)
        east.send(136, position)
    while (end := end_of(await east.expect(3))) < 9800:
        pass
    assert end == 9800  # marker E5, the last within the profile's 4500 m
    west.send(136, report(FS, group(110), 300, 100))
    assert (await west.expect(24, packet=42)).packet(42)["Q_RBC"] == 0
    west.send(156)
    await west.expect(39)
    assert not {15, 16} & {message.nid for message in west.heard + east.heard}

    log = lab.stop(signal.SIGINT)
    west.close()
    east.close()
    assert all({"timestamp", "level", "event"} <= line.keys() for line in log)
    faults = [line["event"] for line in log if line["level"] in ("warning", "error")]
    assert faults == ["message dropped"], "\n".join(map(str, log))
    for key in TEST_KEY, west.key, east.key:
        assert key.hex()[:16] not in json.dumps(log).lower()


def test_a_new_lab_runs_and_logs_readably_on_a_terminal(rbc, spawn):
    assert rbc("init", "mine", "--rbcs", 3)[0] == rbc("check", "mine/lab.yaml")[0] == 0
    screen, terminal = os.openpty()
    lab = spawn("lab", "mine/lab.yaml", "--free-ports", "--allow-no-mac", stderr=terminal)
    _, address, identity, phone = (lab.popen.stdout.readline().split() for _ in range(4))
    lab.stop()
    log = os.read(screen, 1 << 16).decode()
    os.close(screen)
    os.close(terminal)
    assert identity[2] == str(256 * 16384 + 1)
    assert phone[2] == str(0x7F000001 * 65536 + int(address[-1]))
    assert "no MAC are accepted" in log
    assert '{"' not in log


def test_a_train_crosses_between_two_served_rbcs(spawn, tmp_path):
    (tmp_path / "line.yaml").write_text(TINY_LINE)
    (tmp_path / "lab.yaml").write_text(TINY_LAB.format(*free_ports(3)))
    (tmp_path / "profile.yaml").write_text("format: profile/1\nlink: {retry: 0.2}")
    caller = spawn("serve", "lab.yaml", "--name", "a", "--json")
    assert caller.read_json()["rbcs"][0]["nid_rbc"] == 1
    called = spawn("serve", "lab.yaml", "--name", "b", "--json")
    assert called.read_json()["rbcs"][0]["nid_rbc"] == 2

    train = spawn("train", "--lab", "lab.yaml", "--json")
    heard = []
    while ("b", 3) not in heard:
        line = train.read_json()
        heard.append((line["from"], line["nid"]))
        assert line["time"] < 120, heard
    assert train.stop(signal.SIGINT) == []
    assert heard.index(("a", 3)) < heard.index(("b", 32)) < heard.index(("b", 3))
    assert not {15, 16} & {nid for _, nid in heard}
    logs = caller.stop(signal.SIGINT) + called.stop()
    assert [line["event"] for line in logs].count("RBC stopped") == 2
    assert not [line for line in logs if line["level"] == "error"]


def test_the_demo_stops_on_a_signal(spawn):
    demo = spawn("demo", "--json")
    demo.read_json()
    assert demo.stop() == []


def test_the_demo_hands_every_train_over_at_line_speed(spawn):
    demo = spawn("demo", "--json")
    output, log = demo.popen.communicate(timeout=120)
    assert (demo.popen.returncode, log) == (0, "")
    trace = [json.loads(line) for line in output.splitlines()]
    for line in trace:
        assert list(line) == ["time", "from", "to", "link", "version", "nid", "hex"]
        read = {"radio": decode, "rbc": messages.decode}[line["link"]]
        line["message"] = read(bytes.fromhex(line["hex"]), line["version"])
        assert line["message"].nid == line["nid"]
    assert [line["time"] for line in trace] == sorted(line["time"] for line in trace)

    for name, engine, old, new, border in (
        ("IC 501", 501, "west", "east", 110),
        ("IC 502", 502, "east", "west", 209),
        ("RE 4711", 4711, "west", "east", 110),
    ):
        own = [
            line
            for line in trace
            if line["to"] == name or line["message"].get("NID_ENGINE") == engine
        ]
        firsts = list(dict.fromkeys((line["from"], line["to"], line["nid"]) for line in own))
        nominal = [
            (name, old, 155),
            (old, name, 3),
            (old, new, 201),
            (old, new, 202),
            (new, old, 221),
            (old, new, 203),
            (new, old, 222),
            (new, name, 3),
            (name, old, 156),
            (name, new, 150),
            (new, name, 39),
        ]
        assert [each for each in firsts if each in nominal] == nominal
        assert not {16, 204} & {line["nid"] for line in own}
        reports = (line["message"].packet(0) for line in own if line["nid"] == 136)
        at_border = next(each for each in reports if each["NID_LRBG"] == group(border))
        assert (at_border["M_MODE"], at_border["V_TRAIN"] * 5) == (FS, 160)
