"""The load: trains that follow one another at a steady speed, and report at a steady rate.

Fewer trains report more often and run faster by the same factor, so that every load has as many
reports a second, and as many routes and occupations for each report.
"""

import asyncio
import gc
from collections.abc import Awaitable, Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from math import ceil
from random import Random
from typing import NamedTuple, TypeVar

from euroradio import Network
from rbc.lab.bench.line import BLOCK
from rbc.lab.bench.process import Server, patiently
from rbc.lab.bench.train import SPEED, Train

STRIDE = SPEED / 3.6
"""Metres from one report to the next."""

HEADWAY = 5
"""Blocks from one train to the next."""

_CALLS_AT_ONCE = 16
_LONGEST_WARM_UP = 2.0

_Item = TypeVar("_Item")


@dataclass(frozen=True, slots=True)
class Load:
    trains: int
    period: float  # seconds between the reports of one train
    seconds: float  # that are measured

    @property
    def warm_up(self) -> float:
        return min(self.seconds / 10, _LONGEST_WARM_UP)

    @property
    def blocks(self) -> int:
        """That the trains stand on, and that the first will run over."""
        run = (self.warm_up + self.seconds + self.period) / self.period * STRIDE
        return (self.trains + 1) * HEADWAY + ceil(run / BLOCK)

    def placed(self, network: Network) -> list[Train]:
        """Each somewhere in its block, so that no two pass their joints in step."""
        random = Random(0)
        fronts = ((1 + n * HEADWAY + random.random()) * BLOCK for n in range(self.trains))
        return [Train(network, engine, front) for engine, front in enumerate(fronts, 1)]


class Window(NamedTuple):
    """The measured part of a run."""

    seconds: float
    reports: int
    cpu_seconds: float

    @property
    def cpu_per_report(self) -> float:
        return self.cpu_seconds / self.reports


class Timetable:
    """Moves the trains and has them report, each at its own moment within the period."""

    def __init__(self, network: Network, load: Load) -> None:
        self.is_measuring = False
        self.reports = 0
        self._network = network
        self._load = load
        self._departure = network.now()
        self._end = self._departure + load.warm_up + load.seconds
        self._phases = Random(1)

    def add(self, train: Train, report: Callable[[Train], None]) -> None:
        period, start = self._load.period, train.front

        def step(due: float) -> None:
            train.front = start + (due - self._departure) / period * STRIDE
            self.reports += 1
            report(train)
            self._at(due + period, step)

        train.speed = SPEED
        self._at(self._departure + self._phases.random() * period, step)

    def in_every_block(self, train: Train, offset: float, action: Callable[[float], None]) -> None:
        """Call `action` with the train's front, whenever that is so far into a block."""
        start, pace = train.front, self._load.period / STRIDE

        def plan(place: float) -> None:
            def arrive(_: float) -> None:
                action(place)
                plan(place + BLOCK)

            self._at(self._departure + (place - start) * pace, arrive)

        plan(ceil((start - offset) / BLOCK) * BLOCK + offset)

    async def run(self, server: Server, is_answered: Callable[[], bool]) -> Window:
        """The CPU time includes whatever the server has yet to do when the load ends."""
        network = self._network
        with _without_collector():
            await asyncio.sleep(self._departure + self._load.warm_up - network.now())
            self.is_measuring = True
            began, reports, cpu = network.now(), self.reports, server.cpu_seconds()
            await asyncio.sleep(self._end - began)
            seconds = network.now() - began
            await at_most(5, is_answered)
            return Window(seconds, self.reports - reports, server.cpu_seconds() - cpu)

    def _at(self, due: float, action: Callable[[float], None]) -> None:
        if due < self._end:
            self._network.call_at(due, lambda: action(due))


async def at_most(seconds: float, condition: Callable[[], object]) -> None:
    for _ in range(ceil(seconds * 100)):
        await asyncio.sleep(0.01)
        if condition():
            return


async def a_few_at_once(items: Iterable[_Item], call: Callable[[_Item], Awaitable[None]]) -> None:
    """As an RBC limits the handshakes that are under way."""
    waiting = iter(items)

    async def work() -> None:
        for item in waiting:
            await call(item)

    async with patiently("the trains"):
        await together(work() for _ in range(_CALLS_AT_ONCE))


async def together(work: Iterable[Awaitable[None]]) -> None:
    """Raises the first failure as it is, and leaves nothing running."""
    tasks = [asyncio.ensure_future(each) for each in work]
    try:
        await asyncio.gather(*tasks)
    finally:
        for task in tasks:
            task.cancel()


@contextmanager
def _without_collector() -> Iterator[None]:
    """A pause of the load's own would be put down to the server."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()
