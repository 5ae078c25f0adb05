"""docker-compose.yml on a real engine. The tests run in order, on the same containers."""

import json
import re
import subprocess
import sys
from contextlib import contextmanager
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

import pytest

from euroradio.language import address_of
from rbc.config.values import parse_group, parse_position
from rbc.lab import Seen
from rbc.lab.evc.reading import contact_in
from tests.containers.stack import PATIENCE, run, wait_for

RBCS = ["rbc-west", "rbc-middle", "rbc-east"]
INTERLOCKINGS = ["ixl-west", "ixl-middle", "ixl-east"]
AREAS = {"Up": ("west", "middle", "east"), "Down": ("east", "middle", "west")}
FIRST_BORDERS = {"Up": 1200, "Down": 2000}


class Watched:
    """What the service `trains` prints about one train, from now on."""

    def __init__(self, stack, lab, name):
        self.name = name
        self._stack = stack
        self._groups = lab.line.groups
        self._ahead = 1 if name == "Up" else -1
        self.forget_the_past()

    def forget_the_past(self):
        self._begin = len(self._stack.printed("trains"))

    def lines(self):
        return self._stack.printed("trains")[self._begin :]

    def pass_over(self, sentence):
        """Wait for a sentence about the train. Returns its rest, and the lines before it."""
        pattern = re.compile(rf"\s*[\d.]+  {self.name} {sentence}(.*)")

        def find():
            lines = self.lines()
            for index, line in enumerate(lines):
                if found := pattern.match(line):
                    self._begin += index + 1
                    return found[1].strip(), lines[:index]
            return None

        return wait_for(f"{self.name} {sentence}", find)

    def beyond_border(self, metres):
        return (metres - FIRST_BORDERS[self.name]) * self._ahead

    def authorities(self, lines=None):
        """How far beyond its first border each one ends, in metres."""
        pattern = rf"> {self.name} +3 .*?  ([\d.]+) m from (\d+/\d+)"
        return [
            self.beyond_border(self._groups[parse_group(group, 0)].km + self._ahead * float(metres))
            for metres, group in re.findall(pattern, "\n".join(lines or self.lines()))
        ]

    def wait_until_cleared_over_the_border(self):
        self.pass_over("begins its mission")
        wait_for("an authority passes the border", lambda: max(self.authorities(), default=0) > 0)

    def check_that_it_stops_at_the_border(self):
        place, before = self.pass_over("stands at")
        *earlier, last = self.authorities(before)
        assert max(earlier) > 0
        assert -100 <= last <= 0
        assert self.beyond_border(parse_position(place.split()[-1])) < 0

    def check_that_it_runs_through(self):
        first, second, third = AREAS[self.name]
        self.pass_over(f"crosses the border from {first} to {second}")
        self.pass_over(f"crosses the border from {second} to {third}")
        self.pass_over("ended its mission")


@pytest.fixture
def trains(stack, lab):
    return [Watched(stack, lab, name) for name in AREAS]


@contextmanager
def on_the_host(stack, *arguments):
    command = sys.executable, "-m", "rbc", *arguments, "--key", stack.variables["RBC_KEY"]
    with subprocess.Popen(command, cwd=stack.folder, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process
        finally:
            process.kill()


@contextmanager
def expecting_recovery(trains):
    for train in trains:
        train.forget_the_past()
    yield
    for train in trains:
        train.check_that_it_runs_through()


def handovers(stack, rbc, engine):
    return stack.logged(rbc, event="train taken over", engine=engine)


def test_it_comes_up_without_trains(stack):
    stack.compose("up", "--detach", "--scale", "trains=0")
    assert sorted(stack.services()) == sorted(RBCS + INTERLOCKINGS)
    for service in INTERLOCKINGS + RBCS:
        wait_for(f"{service} is healthy", lambda service=service: stack.is_healthy(service))
        assert run("docker", "exec", stack.container(service), "id", "-u").stdout == "10001\n"
        published = stack.inspect(service)["NetworkSettings"]["Ports"].values()
        hosts = {binding["HostIp"] for bindings in published for binding in bindings or ()}
        assert hosts == ({stack.variables["RBC_ADDRESS"]} if service in RBCS else set())
    for neighbour in "west", "east":
        wait_for(
            f"the link to {neighbour} is up",
            lambda name=neighbour: stack.logged("rbc-middle", event="link up", neighbour=name),
        )


def test_a_console_answers_on_the_host_to_its_token_alone(stack):
    def get(path, token=stack.variables["RBC_CONSOLE_TOKEN"]):
        url = f"http://{stack.variables['RBC_CONSOLE_ADDRESS']}:7920{path}"
        request = Request(url, headers={"Authorization": f"Bearer {token}"})
        with build_opener(ProxyHandler({})).open(request, timeout=PATIENCE) as response:
            return response.read()

    assert [rbc["name"] for rbc in json.loads(get("/api/v1/status"))["rbcs"]] == ["middle"]
    assert b"static/main.js" in get("/")
    with pytest.raises(HTTPError, match="401"):
        get("/metrics", "published-test-token")


def test_its_trains_and_one_from_the_host_cross_both_borders(stack):
    address = stack.variables["RBC_ADDRESS"]
    journey = "--engine", "3", "--start", "test 0+250", "--to", "T5", "--json"
    with on_the_host(
        stack, "train", f"{address}:7911", "--lab", "config/labs/chain.yaml", *journey
    ) as train:
        stack.compose("up", "--detach")
        output, _ = train.communicate(timeout=PATIENCE)
    assert train.returncode == 0

    received = [
        (line["from"], Seen(0, 0, 0, "radio", line["version"], bytes.fromhex(line["hex"])).message)
        for line in map(json.loads, output.splitlines())
        if line["nid"] < 128
    ]
    announced = {
        (sender, address_of(contact_in(packet).phone))
        for sender, message in received
        for packet in message.packets
        if packet.nid == 131
    }
    assert announced == {("west", (address, 7921)), ("middle", (address, 7931))}
    assert {sender for sender, message in received if message.nid == 3} == set(AREAS["Up"])
    for rbc, engine in ("middle", 1), ("east", 1), ("middle", 2), ("west", 2), ("east", 3):
        wait_for(
            f"{rbc} has taken engine {engine} over",
            lambda rbc=rbc, engine=engine: handovers(stack, f"rbc-{rbc}", engine),
        )


def test_the_middle_rbc_is_killed_and_started_again(stack, trains):
    up, _ = trains
    up.wait_until_cleared_over_the_border()
    run("docker", "kill", stack.container("rbc-middle"))
    up.check_that_it_stops_at_the_border()
    assert stack.logged("rbc-west", event="handover cancelled", engine=1)
    assert stack.is_healthy("rbc-west")

    with expecting_recovery(trains):
        run("docker", "start", stack.container("rbc-middle"))


def test_the_middle_rbc_leaves_the_network_and_returns_at_another_address(stack, trains):
    _, down = trains
    middle, old_address = stack.container("rbc-middle"), stack.address_of("rbc-middle")
    down.wait_until_cleared_over_the_border()
    run("docker", "network", "disconnect", stack.network, middle)
    down.check_that_it_stops_at_the_border()
    assert stack.logged("rbc-east", event="handover cancelled", engine=2)
    wait_for("it is unhealthy without its interlocking", lambda: not stack.is_healthy("rbc-middle"))

    with expecting_recovery(trains), stack.occupying_an_address():
        run("docker", "network", "connect", "--alias", "rbc-middle", stack.network, middle)
    assert stack.address_of("rbc-middle") != old_address
    wait_for("it is healthy again", lambda: stack.is_healthy("rbc-middle"))


def test_it_stops_cleanly_and_has_logged_no_fault_and_no_secret(stack):
    stack.compose("stop", "--timeout", "60")
    statuses = {name: stack.inspect(name)["State"]["ExitCode"] for name in stack.services()}
    assert statuses == dict.fromkeys([*RBCS, *INTERLOCKINGS, "trains"], 0)
    for service in statuses:
        assert stack.logged(service, level="error") == []
    output = stack.all_output()
    assert "RBC stopped" in output
    for variable in "RBC_KEY", "RBC_IXL_SECRET", "RBC_CONSOLE_TOKEN":
        assert stack.variables[variable] not in output
