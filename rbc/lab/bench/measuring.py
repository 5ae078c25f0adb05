"""The whole benchmark, one part after another."""

import asyncio
import signal
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

from euroradio import Network
from rbc.lab.bench.figures import Measurements
from rbc.lab.bench.floor_run import FloorRun, run_floor
from rbc.lab.bench.handovers import HandoverRun, run_handovers
from rbc.lab.bench.load import Load
from rbc.lab.bench.offline import time_codec, time_scenarios
from rbc.lab.bench.process import BenchError
from rbc.lab.bench.rbc_run import RbcRun, run_rbc
from rbc.server import loop

_SPARE_FILES = 100
_Runs = tuple[FloorRun, RbcRun, RbcRun, HandoverRun]


def measure(trains: int, seconds: float, tell: Callable[[str], None]) -> Measurements:
    """Raises BenchError, or KeyboardInterrupt for a signal. Either way, nothing is left behind."""
    if (files := loop.allow_many_files()) < trains + _SPARE_FILES:
        raise BenchError(f"{trains} trains need more than the limit of {files} open files")

    async def until_stopped(network: Network, stop: asyncio.Event) -> _Runs | None:
        asyncio.get_running_loop().add_signal_handler(signal.SIGHUP, stop.set)
        with TemporaryDirectory(prefix="rbc-bench-") as folder:
            work = asyncio.create_task(_run_all(network, trains, seconds, Path(folder), tell))
            stopping = asyncio.create_task(stop.wait())
            stopping.add_done_callback(lambda _: work.cancel())
            await asyncio.wait([work])
            stopping.cancel()
        if stop.is_set():  # The signal may have ended a server first, which is then no fault.
            await asyncio.gather(work, return_exceptions=True)
            return None
        return work.result()

    if not (runs := loop.run(until_stopped)):
        raise KeyboardInterrupt
    floor, full, tenth, handovers = runs
    tell("Codec and scenarios")
    decoding, encoding = time_codec(full.authority, calls=max(round(seconds * 10), 1))
    scenarios = time_scenarios(seconds / 2)
    return Measurements(floor, full, tenth, handovers, decoding, encoding, scenarios)


async def _run_all(
    network: Network, trains: int, seconds: float, folder: Path, tell: Callable[[str], None]
) -> _Runs:
    few = trains // 10
    full, tenth = Load(trains, 1, seconds), Load(few, few / trains, seconds)
    # The faster trains need the longer run-out, so theirs is the line that sets the scale.
    blocks = tenth.blocks
    tell(f"{trains} trains against the floor")
    floor_run = await run_floor(network, full, folder)
    tell(f"{trains} trains against the RBC, on {10 * blocks} blocks")
    full_run = await run_rbc(network, full, 10 * blocks, folder / "full")
    tell(f"{few} trains against the RBC, on {blocks} blocks")
    tenth_run = await run_rbc(network, tenth, blocks, folder / "tenth")
    tell(f"{few} handovers between two RBCs")
    return floor_run, full_run, tenth_run, await run_handovers(network, few, folder / "pair")
