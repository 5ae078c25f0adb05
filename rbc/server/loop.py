"""Running on uvloop, or on plain asyncio without it, until a signal says to stop."""

import asyncio
import signal
import socket
from collections.abc import Callable, Coroutine
from contextlib import suppress
from traceback import format_exception
from typing import Any, TypeVar

import structlog

from euroradio.tcp import TcpNetwork

GRACE = 1.0
"""Seconds that the safety monitor allows an RBC for acting at once, on real sockets."""

_Result = TypeVar("_Result")
Main = Callable[[TcpNetwork, asyncio.Event], Coroutine[None, None, _Result]]


def run(main: Main[_Result], speed: float = 1.0) -> _Result:
    """`main` gets the network, and an event that SIGINT and SIGTERM set."""

    async def supervised() -> _Result:
        stop = asyncio.Event()
        for number in signal.SIGINT, signal.SIGTERM:
            with suppress(NotImplementedError):  # Windows has only KeyboardInterrupt
                asyncio.get_running_loop().add_signal_handler(number, stop.set)
        asyncio.get_running_loop().set_exception_handler(_log_fault)
        network = TcpNetwork(speed)
        try:
            return await main(network, stop)
        finally:
            await network.aclose()

    with asyncio.Runner(loop_factory=new_loop) as runner:
        return runner.run(supervised())


def _log_fault(loop: asyncio.AbstractEventLoop, context: dict[str, Any]) -> None:
    """In the log's own form, so that a JSON log stays readable by machine."""
    error = context.get("exception")
    if isinstance(error, socket.gaierror):
        return  # uvloop's late answer to a call that has timed out, and was logged then
    trace = "".join(format_exception(error)) if error else None
    structlog.get_logger().error("internal fault", cause=context["message"], exception=trace)


def new_loop() -> asyncio.AbstractEventLoop:
    try:
        import uvloop
    except ImportError:
        return asyncio.new_event_loop()
    return uvloop.new_event_loop()


async def until(condition: Callable[[], object]) -> None:
    while not condition():  # noqa: ASYNC110 (the simulation has no event for each thing it does)
        await asyncio.sleep(0.02)
