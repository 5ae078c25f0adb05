"""The adapters as a lab file chooses them: checked, served and run."""

import json
import re
import signal
import socket
import subprocess
import sys
from pathlib import Path

import pytest
import structlog
from jsonschema import Draft202012Validator
from ruamel.yaml import YAML

from euroradio.tcp import TcpNetwork
from ixl_adapter.mqtt import MqttServer
from ixl_adapter.tcp import TcpServer
from ixl_adapter.testing import eventually
from rbc.cli import main
from rbc.config import DEMO_LAB, ConfigError, load_lab
from rbc.config.schemas import json_schema
from rbc.lab import Lab
from rbc.server.interlocking import simulated_hub
from rbc.testing import run_file
from tests.ixl_adapter.support import free_port

LAB = """format: lab/1
name: Adapters
line: border
keys: test-keys
interlocking: {}
rbcs:
  west: {{nid_c: 256, nid_rbc: 1, ports: 0, interlocking: {}}}
  east: {{nid_c: 256, nid_rbc: 2, ports: 0, link_ports: 0, interlocking: {}}}
links: [{{caller: west, called: east}}]
trains:
  A: {{engine: 101, start: main 2+500, to: E6, max_speed: 80}}
"""


@pytest.fixture
def write(tmp_path):
    def write(shared, west=None, east=None):
        entries = (json.dumps(each or {}, default=str) for each in (shared, west, east))
        (tmp_path / "lab.yaml").write_text(LAB.format(*entries))
        return tmp_path / "lab.yaml"

    return write


def mistakes(path):
    with pytest.raises(ConfigError) as caught:
        load_lab(path)
    return [(each.line, each.cause) for each in caught.value.mistakes]


def test_an_rbcs_entries_are_laid_over_the_labs(write, tmp_path):
    shared = {"adapter": "tcp", "host": "box", "secret_file": "absent", "train_describer": False}
    lab = load_lab(write(shared, {"port": 1, "approach_locking": 5}, {"adapter": "simulated"}))
    west, east = (lab.rbcs[name].interlocking for name in ("west", "east"))
    assert (west.adapter, west.options.host, west.options.port) == ("tcp", "box", 1)
    assert west.options.secret_file == tmp_path / "absent"
    assert (west.simulated.train_describer, west.simulated.approach_locking) == (False, 5)
    assert east.is_simulated
    assert (east.options.train_describer, east.options.approach_locking) == (False, 60)


def test_each_mistake_is_shown_once_where_it_was_made(write):
    shared = {"adapter": "tcp", "timeot": 1, "approach_locking": "long"}
    found = mistakes(write(shared, {"host": "box:1"}, {"adapter": "mqt"}))
    assert [line for line, _ in found] == [5, 5, 7, 8]
    text = "\n".join(cause for _, cause in found)
    for part in "did you mean 'timeout'", "'long'", "port separately", "did you mean 'mqtt'":
        assert part in text
    found = mistakes(write({"adapter": "tcp"}, {"timeout": 1}, {"adapter": "mqtt", "ca_file": "x"}))
    assert found == [
        (7, "rbcs.west.interlocking: 'port' is missing"),
        (8, "rbcs.east.interlocking: certificates need `tls: true`"),
    ]
    assert "did you mean 'automatic_routes'" in mistakes(write({"automatic_route": False}))[0][1]


def test_the_lab_in_the_manual_is_sound_and_meets_the_schema(tmp_path):
    page = (Path(__file__).parents[2] / "docs/adapters.md").read_text("utf-8")
    text = re.search(r"(?s)```yaml\n(.*?)```", page)[1]
    (tmp_path / "lab.yaml").write_text(text)
    rbcs = load_lab(tmp_path / "lab.yaml").rbcs.values()
    assert [rbc.interlocking.options.port for rbc in rbcs] == [7900, 7901]
    validator = Draft202012Validator(json_schema("lab"))
    assert validator.is_valid(YAML().load(text))
    assert not validator.is_valid(YAML().load(text.replace("timeout", "timeot")))


@pytest.mark.parametrize("sets", [True, False])
def test_a_scenario_uses_the_simulated_interlocking_whatever_the_lab_says(write, tmp_path, sets):
    write({"adapter": "tcp", "port": free_port()})
    (tmp_path / "scenario.yaml").write_text(
        f"format: scenario/1\nname: x\nlab: lab.yaml\ninterlocking: {{automatic_routes: {sets}}}\n"
        "steps: [{expect: west > A 3, within: 30}]"
    )
    [result] = run_file(tmp_path / "scenario.yaml")
    assert result.passed is sets


@pytest.fixture(params=["tcp", "mqtt"])
def medium(request):
    if request.param == "tcp":
        return {"adapter": "tcp", "timeout": 3}, {"port": free_port()}, {"port": free_port()}
    return ({"adapter": "mqtt", "timeout": 3, **request.getfixturevalue("broker").plain},)


@pytest.fixture
async def running(write, medium):
    """Both RBCs, each with a served interlocking, and a train that waits with a handover begun."""
    config, network = load_lab(write(*medium)), TcpNetwork(20)
    lab = Lab(config, network, grace=60, use_adapters=True)
    lab.servers, lab.between = {}, []
    for name, rbc in config.rbcs.items():
        hub, options = simulated_hub(config, network, name), rbc.interlocking.options
        is_tcp = rbc.interlocking.adapter == "tcp"
        lab.servers[name] = (
            TcpServer(hub, options) if is_tcp else MqttServer(hub, options, options.topics(name))
        )
        await lab.servers[name].start()
    lab.wiretap.on_sent.append(lambda seen: seen.link == "rbc" and lab.between.append(seen))
    lab.start()
    yield lab
    lab.close()
    for server in lab.servers.values():
        await server.stop()
    await network.aclose()
    assert lab.problems() == []


async def next_sent(lab, sender, nid, fits=lambda message: True):
    """From one RBC to the other. Those before it are forgotten."""

    def found():
        while lab.between:
            seen = lab.between.pop(0)
            if (seen.sender, seen.nid) == (sender, nid) and fits(seen.message):
                return True
        return False

    await eventually(found, f"{sender} sends {nid}", 60)


def reach(message):
    return message.packet(15)["L_ENDSECTION"]


async def test_the_handing_over_rbc_cancels_when_it_loses_its_interlocking(running):
    await next_sent(running, "east", 221, reach)
    await running.servers["west"].stop()
    await next_sent(running, "west", 204)
    await running.servers["west"].start()
    await next_sent(running, "west", 201)


async def test_the_accepting_rbc_takes_the_route_back_and_gives_it_again(running):
    await next_sent(running, "east", 221, reach)
    await running.servers["east"].stop()
    await next_sent(running, "east", 221, lambda message: not reach(message))
    await running.servers["east"].start()
    await next_sent(running, "east", 221, reach)
    assert running.monitor.authorities_checked


async def test_behind_other_points_a_train_steers_by_linking_and_is_not_judged(tmp_path):
    text = DEMO_LAB.read_text().partition("trains:\n")[0]
    text = text.replace("adapter: simulated", f"{{adapter: tcp, port: {free_port()}}}")
    train = "trains: {A: {engine: 1, start: up 9+700, to: E9, acceleration: 3, deceleration: 3}}"
    (tmp_path / "lab.yaml").write_text(text + train)
    config, network = load_lab(tmp_path / "lab.yaml").on_free_ports(), TcpNetwork(30)
    options = config.rbcs["east"].interlocking.options
    server = TcpServer(simulated_hub(config, network, "east"), options)
    await server.start()
    lab = Lab(config, network, use_adapters=True)
    lab.start()
    try:
        await eventually(lambda: lab.is_idle, "the mission ends", 60)
    finally:
        lab.close()
        await server.stop()
        await network.aclose()
    assert lab.history[0].driver.has_arrived
    assert (lab.problems(), lab.monitor.authorities_checked) == ([], 0)


def rbc(*arguments):
    command = [sys.executable, "-m", "rbc", *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


def test_rbc_serve_finds_rbc_ixl_and_both_stop_cleanly(write, monkeypatch):
    monkeypatch.setenv("RBC_IXL_SECRET", "hush-hush")
    port, lab = free_port(), write({})
    box = rbc("ixl", lab, "--name=east", f"--port={port}", "--json")
    east = rbc("serve", lab, "--name=east", f"--interlocking=localhost:{port}")
    try:
        ready = json.loads(box.stdout.readline())
        assert any("interlocking connected" in line for line in east.stderr)
    finally:
        box.send_signal(signal.SIGINT)
        east.terminate()
        logs = [each.communicate()[1] for each in (box, east)]
    assert (ready["event"], ready["host"], ready["port"]) == ("ready", "127.0.0.1", port)
    assert (box.returncode, east.returncode) == (0, 0)
    assert "RBC connected" in logs[0] and "hush" not in "".join(logs)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["ixl", "--name=west"], "Address already in use"),
        (["ixl", "--name=west", "--bind=0.0.0.0"], "needs a secret"),
        (["ixl", "--name=east"], "has the adapter simulated"),
        (["serve", "--name=east", "--interlocking=box"], "--interlocking"),
        (["serve", "--name=east", "--interlocking=box.invalid:1"], "needs a secret"),
    ],
)
def test_what_cannot_work_is_one_line_and_status_2(write, monkeypatch, capsys, arguments, cause):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        lab = write({}, {"adapter": "tcp", "port": taken.getsockname()[1]})
        monkeypatch.setattr(sys, "argv", ["rbc", *arguments, str(lab)])
        with pytest.raises(SystemExit) as ending:
            main()
    structlog.reset_defaults()
    out, errors = capsys.readouterr()
    assert (ending.value.code, out, errors.count("\n")) == (2, "", 1)
    assert cause in errors
