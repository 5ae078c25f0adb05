"""Running a scenario: on virtual time, or over real sockets."""

import asyncio
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from euroradio import VirtualNetwork
from euroradio.tcp import TcpNetwork
from rbc.lab.scenario.file import Scenario
from rbc.lab.scenario.stage import ScenarioFailure, Stage
from rbc.lab.scenario.steps import Step
from rbc.lab.scenario.story import Story
from rbc.lab.train import CYCLE
from rbc.server import ListenError, loop

_LATENCY = 0.02
_TCP_SPEED = 40.0


@dataclass(frozen=True, slots=True)
class Result:
    name: str
    path: Path
    covers: tuple[str, ...]
    failure: str | None
    lab_seconds: float
    wall_seconds: float
    trace: tuple[str, ...]
    """Every message and action."""
    chart: str = ""
    """The same in HTML, if it was asked for."""

    @property
    def passed(self) -> bool:
        return self.failure is None


class Bench:
    """A scenario's lab, started. Time passes only while steps are being played.

    An external RBC means real sockets and real time. Otherwise `tcp` runs many times faster.
    """

    def __init__(self, scenario: Scenario, *, tcp: bool = False) -> None:
        self._runner: asyncio.Runner | None = None
        self._network: VirtualNetwork | TcpNetwork
        if tcp or scenario.cast.has_external_rbc:
            self._runner = asyncio.Runner(loop_factory=loop.new_loop)
            speed = 1.0 if scenario.cast.has_external_rbc else _TCP_SPEED
            self._network = self._runner.run(_tcp_network(speed))
            self._grace = loop.GRACE
            self.stage = Stage(scenario.cast, self._network, _LATENCY, self._grace)
        else:
            self._network = VirtualNetwork(_LATENCY)
            self._grace = CYCLE / 2
            self.stage = Stage(scenario.cast, self._network, 0, self._grace)
        try:
            self._on_loop(self.stage.start)
        except ListenError:
            self.close()
            raise

    def play(self, steps: Sequence[Step]) -> None:
        """Raises ScenarioFailure."""
        self.stage.play(steps)
        self._run_until(self.stage.has_played)

    def finish(self) -> None:
        """Let any `meanwhile` end, and give the safety monitor time for the last things done."""
        stage = self.stage
        self._run_until(lambda: stage.is_idle)
        stage.attempt(stage.scan)
        stage.watches.clear()
        end = stage.now + self._grace + 2 * CYCLE
        self._run_until(lambda: stage.failure or stage.now >= end)

    def close(self) -> None:
        if self.stage.is_closed:
            return
        self._on_loop(self.stage.close)
        if self._runner and isinstance(self._network, TcpNetwork):
            self._runner.run(self._network.aclose())
            self._runner.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _run_until(self, condition: Callable[[], object]) -> None:
        if isinstance(self._network, VirtualNetwork):
            self._network.run_until(condition, float("inf"))
        elif self._runner:
            self._runner.run(self._pause_at(condition))
        if self.stage.failure:
            raise self.stage.failure

    def _on_loop(self, action: Callable[[], None]) -> None:
        async def act() -> None:
            action()

        if self._runner:
            self._runner.run(act())
        else:
            action()

    async def _pause_at(self, condition: Callable[[], object]) -> None:
        reached = asyncio.Event()
        self.stage.after_poll = lambda: reached.set() if condition() else None
        if not condition():
            await reached.wait()


async def _tcp_network(speed: float) -> TcpNetwork:
    return TcpNetwork(speed)


def run_scenario(scenario: Scenario, *, tcp: bool = False, chart: bool = False) -> Result:
    """Raises ListenError if a port that an external RBC must call is taken."""
    began, failure = time.monotonic(), None
    with Bench(scenario, tcp=tcp) as bench:
        story = Story(bench.stage) if chart else None
        try:
            bench.play(scenario.steps)
            bench.finish()
        except ScenarioFailure as error:
            failure = str(error)
        trace = tuple(bench.stage.trace())
        seconds = bench.stage.now, time.monotonic() - began
        drawn = story.chart() if story else ""
    return Result(scenario.name, scenario.path, scenario.covers, failure, *seconds, trace, drawn)
