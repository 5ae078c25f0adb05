"""What is measured without a network: the codec, and scenarios on virtual time."""

import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from statistics import median
from timeit import Timer
from typing import NamedTuple

from euroradio import VirtualNetwork
from euroradio.language.declare import RADIO
from rbc.lab.bench.line import BLOCK
from rbc.lab.bench.train import VERSION, Train
from rbc.lab.scenario import find_scenarios, load_scenarios, run_scenario
from rbc.lab.scenario.file import SHIPPED_SCENARIOS

_ROUNDS = 15
_EVERY = 16  # of the scenario files that ship


class CodecTimes(NamedTuple):
    """CPU seconds for one message."""

    fast: float
    interpreted: float

    @property
    def speedup(self) -> float:
        return self.interpreted / self.fast


class ScenarioRun(NamedTuple):
    scenarios: int
    failed: int
    lab_seconds: float
    wall_seconds: float


def time_codec(authority: bytes, calls: int) -> tuple[CodecTimes, CodecTimes]:
    """Decoding a report of the load, and encoding a message 3 that the RBC has sent to it."""
    train = Train(VirtualNetwork(), 1, 1.5 * BLOCK)
    report, message = train.encoded(136, train.position()), RADIO.decode(authority, VERSION)
    plain = RADIO.interpreted()

    return (
        _compare(
            lambda: RADIO.decode(report, VERSION), lambda: plain.decode(report, VERSION), calls
        ),
        _compare(
            lambda: RADIO.encode(message, VERSION), lambda: plain.encode(message, VERSION), calls
        ),
    )


def _compare(fast: Callable[[], object], plain: Callable[[], object], calls: int) -> CodecTimes:
    """In turns, and the median of each: a virtual machine's speed changes from moment to moment."""

    def seconds(call: Callable[[], object], times: int) -> float:
        return Timer(call, timer=time.process_time).timeit(times) / times

    def one_round(_: int) -> tuple[float, float]:
        return seconds(fast, 10 * calls), seconds(plain, calls)

    # On an empty stack. At some depths CPython maps and unmaps a page of frames for every call.
    with ThreadPoolExecutor(1) as thread:
        rounds = list(thread.map(one_round, range(_ROUNDS)))
    return CodecTimes(*map(median, zip(*rounds, strict=True)))


def time_scenarios(seconds: float) -> ScenarioRun:
    """A sample from all suites, which ends early once it has taken so long."""
    results = []
    end = time.monotonic() + seconds
    for path in list(find_scenarios([SHIPPED_SCENARIOS]))[::_EVERY]:
        results.append(run_scenario(load_scenarios(path)[0]))
        if time.monotonic() >= end:
            break
    return ScenarioRun(
        scenarios=len(results),
        failed=sum(not each.passed for each in results),
        lab_seconds=sum(each.lab_seconds for each in results),
        wall_seconds=sum(each.wall_seconds for each in results),
    )
