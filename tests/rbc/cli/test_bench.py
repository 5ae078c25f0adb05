"""Counts and keys only. Speed is for the benchmark itself to judge."""

import asyncio
import json
import os
import re
import sys
from contextlib import asynccontextmanager, closing, redirect_stderr
from dataclasses import replace
from pathlib import Path

import pytest

from rbc.config import load_lab
from rbc.lab.bench.figures import Figure, Measurements
from rbc.lab.bench.floor import _Floor
from rbc.lab.bench.floor_run import run_floor
from rbc.lab.bench.handovers import run_handovers
from rbc.lab.bench.line import LOOPBACK, NID_C
from rbc.lab.bench.load import Load
from rbc.lab.bench.offline import ScenarioRun, time_codec
from rbc.lab.bench.process import Server
from rbc.lab.bench.rbc_run import run_rbc
from rbc.server import Endpoint, RbcNode, logs, loop
from rbc.server.interlocking import open_adapter

TARGETS = {
    "trains",
    "report_cpu_vs_floor",
    "authority_p99_vs_floor",
    "cost_growth_10x",
    "kib_per_train",
    "codec_speedup",
}


def children():
    return Path(f"/proc/self/task/{os.getpid()}/children").read_text().split()


def measure_briefly(folder, monkeypatch):
    """Every part once. A process takes seconds to start, so only one server gets its own."""
    load = Load(trains=5, period=0.012, seconds=0.45)  # each train runs more than a block
    log = folder / "log"

    def here(number, port):
        ready = {"rbcs": [{"nid_c": NID_C, "nid_rbc": number, "port": port}], "console": None}
        return Server(os.getpid(), json.dumps(ready), log, 0)

    @asynccontextmanager
    async def floor_here(_):
        server = await asyncio.get_running_loop().create_server(_Floor, LOOPBACK, 0)
        with closing(server):
            yield here(1, server.sockets[0].getsockname()[1])

    async def main(network, stop):
        @asynccontextmanager
        async def rbc_here(file, name):
            lab = load_lab(file)
            with closing(RbcNode(network, lab, name, open_adapter(lab, name))) as node:
                port = node.listen().ports[0]
                node.start({each: Endpoint.as_configured(rbc) for each, rbc in lab.rbcs.items()})
                yield here(lab.rbcs[name].entry.nid_rbc, port)

        monkeypatch.setattr("rbc.lab.bench.floor_run.served_floor", floor_here)
        monkeypatch.setattr("rbc.lab.bench.handovers.served_rbc", rbc_here)
        return await asyncio.gather(
            run_floor(network, load, folder),
            run_rbc(network, load, load.blocks, folder / "one"),
            run_handovers(network, 2, folder / "two"),
        )

    with log.open("w") as file, redirect_stderr(file):
        logs.configure_logs()
        floor, run, handovers = loop.run(main)
    codec = time_codec(run.authority, calls=1)
    return Measurements(
        floor, run, replace(run, trains=1), handovers, *codec, ScenarioRun(1, 0, 9, 1)
    )


def test_a_small_benchmark_gives_every_figure_and_leaves_no_process(rbc, tmp_path, monkeypatch):
    before = children()
    measured = measure_briefly(tmp_path, monkeypatch)
    assert children() == before
    assert measured.floor.round_trips
    assert len(measured.full.delays) >= 5
    monkeypatch.setattr(sys.modules["rbc.cli.bench"], "measure", lambda *_: measured)

    status, output, _ = rbc("bench", "--json")
    figures = json.loads(output.splitlines()[-1])
    assert status == 0, figures
    assert figures.keys() >= TARGETS | {"handovers_per_second", "stop_all_ms", "scenario_speedup"}
    assert figures["trains"] == 5
    assert "trains" in figures["missed"]

    measured.full.faults["sessions_lost"] = 1
    status, output, _ = rbc("bench")
    assert status == 1
    assert re.search(r"sessions_lost .* MISSED", output)
    assert re.search(r"authorities_missed +0 .* met", output)


@pytest.mark.parametrize("arguments", [("--trains", 9), ("--seconds", 0), ("--seconds", "nan")])
def test_an_unusable_size_is_refused(rbc, arguments):
    status, _, errors = rbc("bench", *arguments)
    assert status == 2
    assert arguments[0] in errors


@pytest.mark.parametrize(
    ("value", "bound", "is_missed"),
    [
        (3, {"most": 3}, False),
        (3.001, {"most": 3}, True),
        (1, {"most": 0}, True),
        (8, {"least": 8}, False),
        (7.999, {"least": 8}, True),
        (None, {"most": 10}, True),
        (None, {}, False),
    ],
)
def test_a_target_is_missed_beyond_its_bound_or_without_a_sample(value, bound, is_missed):
    assert Figure("key", value, "", **bound).is_missed is is_missed
