"""The servers under test, each in a process of its own that cannot outlive this one."""

import asyncio
import ctypes
import json
import os
import signal
import subprocess
import sys
import time
from collections.abc import AsyncIterator
from contextlib import AbstractAsyncContextManager, asynccontextmanager, suppress
from pathlib import Path

from euroradio import Address, EtcsId
from ixl_adapter.tcp.options import SECRET_VARIABLE
from rbc.lab.bench.line import LOOPBACK
from rbc.server.loop import until

PATIENCE = 120.0
"""Seconds for any one step that is not itself timed."""

_LAST_WORDS = 20.0  # seconds for a server to write out its record
_SET_PARENT_DEATH_SIGNAL = 1  # prctl(2)


class BenchError(Exception):
    """The benchmark cannot go on. The text says why."""


@asynccontextmanager
async def patiently(what: str) -> AsyncIterator[None]:
    try:
        async with asyncio.timeout(PATIENCE):
            yield
    except TimeoutError:
        raise BenchError(f"gave up waiting for {what} after {PATIENCE:g} s") from None


class Server:
    """It has printed the `ready` line of `rbc serve --json`."""

    def __init__(self, pid: int, ready: bytes, log: Path, start_seconds: float) -> None:
        announced = json.loads(ready)
        (rbc,) = announced["rbcs"]
        self.address = Address(LOOPBACK, rbc["port"])
        self.identity = EtcsId.rbc(rbc["nid_c"], rbc["nid_rbc"])
        self.console: str = announced["console"]
        self.start_seconds = start_seconds
        self._pid = pid
        self._log = log

    def cpu_seconds(self) -> float:
        """Of all its threads, in user space and in the kernel."""
        try:
            return time.clock_gettime(~self._pid << 3 | 2)  # as clock_getcpuclockid(3) gives it
        except OSError:
            raise BenchError(f"the server has ended: {_last_line(self._log)}") from None

    def resident_kib(self) -> int:
        try:
            pages = int(Path(f"/proc/{self._pid}/statm").read_text().split()[1])
        except OSError:
            raise BenchError(f"the server has ended: {_last_line(self._log)}") from None
        return pages * os.sysconf("SC_PAGE_SIZE") // 1024

    def logged(self, *marks: str) -> int:
        """How many lines of its log hold one of these texts."""
        lines = self._log.read_text(errors="replace").splitlines()
        return sum(any(mark in line for mark in marks) for line in lines)

    async def until_logged(self, event: str) -> None:
        async with patiently(f"the RBC to log {event!r}"):
            await until(lambda: self.logged(event))

    def warnings(self) -> int:
        return self.logged('"level": "warning"', '"level": "error"')


def served_rbc(lab: Path, name: str) -> AbstractAsyncContextManager[Server]:
    """With its console, log, state and recorder, as a user gets them."""
    return _served(lab.with_name(f"{name}.log"), "rbc", "serve", str(lab), "--name", name, "--json")


def served_floor(folder: Path) -> AbstractAsyncContextManager[Server]:
    return _served(folder / "floor.log", "rbc.lab.bench.floor")


@asynccontextmanager
async def _served(log: Path, module: str, *arguments: str) -> AsyncIterator[Server]:
    began = time.monotonic()
    process = _start(log, module, *arguments)
    assert process.stdout
    try:
        async with patiently(f"{module} to start"):
            ready = await asyncio.to_thread(process.stdout.readline)
        if not ready:
            raise BenchError(f"{module} did not start: {_last_line(log)}")
        yield Server(process.pid, ready, log, time.monotonic() - began)
    finally:
        # Nothing is awaited here, so a second Ctrl-C cannot cut it short.
        process.terminate()
        with suppress(subprocess.TimeoutExpired):
            process.wait(_LAST_WORDS)
        process.kill()
        process.wait()
        process.stdout.close()


def _start(log: Path, module: str, *arguments: str) -> subprocess.Popen[bytes]:
    prctl = ctypes.CDLL(None).prctl
    # The user's own key, data folder and token are not for this lab. Both ends read the secret.
    environment = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith("RBC_") or name == SECRET_VARIABLE
    }
    with log.open("wb") as errors:
        return subprocess.Popen(
            [sys.executable, "-m", module, *arguments],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=errors,
            env=environment,
            preexec_fn=lambda: prctl(_SET_PARENT_DEATH_SIGNAL, signal.SIGKILL),
        )


def _last_line(log: Path) -> str:
    return log.read_text(errors="replace").strip().rpartition("\n")[2] or "it logged nothing"
