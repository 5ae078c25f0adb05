"""`rbc demo`: the demo lab from start to end, over loopback TCP."""

import asyncio
from contextlib import suppress
from dataclasses import replace
from typing import Annotated

import typer

from euroradio.tcp import TcpNetwork
from rbc.cli._common import (
    FAILED,
    LogLevel,
    LogOption,
    fail,
    open_lab,
    refusing_the_unusable,
    show,
    show_message,
)
from rbc.lab import Lab, Seen
from rbc.lab.summary import is_routine
from rbc.server import logs, loop

_SPEED = 30
_PATIENCE = 36.0  # seconds on the wall clock


def demo(
    as_json: Annotated[bool, typer.Option("--json", help="One line for each message.")] = False,
    everything: Annotated[
        bool, typer.Option("--all", help="Show the routine messages too, such as reports.")
    ] = False,
    log: LogOption = LogLevel.WARNING,
) -> None:
    """Run simulated trains from one RBC to the next, and show the messages."""
    logs.configure_logs(log)
    config = open_lab(None).on_free_ports()

    async def main(network: TcpNetwork, stop: asyncio.Event) -> Lab | None:
        lab = Lab(config, network, grace=loop.GRACE)
        requested: set[int] = set()

        def is_news(seen: Seen) -> bool:
            if seen.nid != 202 or not seen.message:
                return not is_routine(seen)
            is_first = seen.message["NID_ENGINE"] not in requested
            requested.add(seen.message["NID_ENGINE"])
            return is_first

        def trace(seen: Seen) -> None:
            if as_json or everything or is_news(seen):
                show_message(seen, lab.name_of(seen.sender), lab.name_of(seen.receiver), as_json)

        lab.wiretap.on_sent.append(trace)
        if not as_json:
            show(f"{config.line.name}: two RBCs on loopback TCP, at {_SPEED} times real speed.\n")
        try:
            lab.start(trains=False)
            for journey in config.journeys.values():
                once = replace(journey, train=journey.train.model_copy(update={"repeat": False}))
                lab.add_train(once, journey.train.departs)
            with suppress(TimeoutError):
                async with asyncio.timeout(_PATIENCE):
                    await loop.until(lambda: lab.is_idle or stop.is_set())
        finally:
            lab.close()
        return None if stop.is_set() else lab

    with refusing_the_unusable():
        lab = loop.run(main, _SPEED)
    if not lab:
        return
    arrived = [train.name for train in lab.history if train.driver.has_arrived]
    late = [f"{name} has not arrived" for name in config.journeys if name not in arrived]
    if problems := lab.problems() + late:
        fail("\n".join(problems), FAILED)
    if not as_json:
        checked = lab.monitor.authorities_checked
        show(f"\n{', '.join(arrived)} crossed the border and ended their missions.")
        show(f"The safety monitor checked {checked} authorities and found no breach.")
