"""Running on uvloop, or on plain asyncio without it, until a signal says to stop."""

import asyncio
import signal
import socket
import sys
from collections.abc import Callable, Coroutine
from contextlib import suppress
from math import inf
from traceback import format_exception
from typing import Any, TypeVar

import structlog

from euroradio.tcp import SEND_BUFFER, TcpNetwork

GRACE = 1.0
"""Seconds that the safety monitor allows an RBC for acting at once, on real sockets."""

_MACOS_OPEN_MAX = 10_240  # it calls the hard limit infinite, and refuses that
_Result = TypeVar("_Result")
Main = Callable[[TcpNetwork, asyncio.Event], Coroutine[None, None, _Result]]


def run(main: Main[_Result], speed: float = 1.0, *, send_buffer: int = SEND_BUFFER) -> _Result:
    """`main` gets the network, and an event that SIGINT and SIGTERM set."""

    async def supervised() -> _Result:
        stop = asyncio.Event()
        for number in signal.SIGINT, signal.SIGTERM:
            with suppress(NotImplementedError):  # Windows has only KeyboardInterrupt
                asyncio.get_running_loop().add_signal_handler(number, stop.set)
        asyncio.get_running_loop().set_exception_handler(_log_fault)
        network = TcpNetwork(speed, send_buffer=send_buffer)
        try:
            return await main(network, stop)
        finally:
            await network.aclose()

    allow_many_files()
    with asyncio.Runner(loop_factory=new_loop) as runner:
        return runner.run(supervised())


def allow_many_files() -> float:
    """Raise the limit on open files, often 1,024, as far as we may. Returns it."""
    if sys.platform == "win32":
        return inf
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    for wanted in hard, _MACOS_OPEN_MAX:
        with suppress(ValueError, OSError):
            if wanted > soft >= 0:
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
                return wanted
    return soft if soft >= 0 else inf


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
