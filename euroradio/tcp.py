"""The network on real sockets, under asyncio or uvloop."""

import asyncio
import os
import socket
import time
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime
from math import inf
from typing import cast

from euroradio._arithmetic import earliest, is_due
from euroradio.agenda import Agenda
from euroradio.network import Address, Listener, StreamHandler, Timer

__all__ = ["TcpNetwork"]

SEND_BUFFER = 2 << 20

_BACKLOG = 4096
_LINGER = 1.0  # seconds for a closed stream to drain
_MOST_LINGERING = 128  # so that refused callers cannot use up the process's files
_MAX_STRIDE = 0.1  # lab seconds in one pass of the loop, when the clock is sped up
_TIMER_RESOLUTION = 0.001

# Subset-037 Table 42. A system that lacks an option goes without it.
_SOCKET_OPTIONS = (
    (socket.SOL_SOCKET, "SO_KEEPALIVE", 1),
    (socket.IPPROTO_TCP, "TCP_NODELAY", 1),
    (socket.IPPROTO_TCP, "TCP_KEEPIDLE", 12),
    (socket.IPPROTO_TCP, "TCP_KEEPINTVL", 3),
    (socket.IPPROTO_TCP, "TCP_KEEPCNT", 3),
    (socket.IPPROTO_TCP, "TCP_USER_TIMEOUT", 20_000),
)


class TcpNetwork:
    """Create it inside a running loop.

    With `speed` above 1, `now` and `call_at` run that much faster than the wall clock, which
    suits only parties that share this object. `dial_timeout` is in wall-clock seconds. A peer
    that leaves more than `send_buffer` octets unread is cut off.
    """

    def __init__(
        self, speed: float = 1.0, *, dial_timeout: float = 5.0, send_buffer: int = SEND_BUFFER
    ) -> None:
        if not 0 < speed < inf:
            raise ValueError(f"speed must be above 0, not {speed}")
        self._loop = asyncio.get_running_loop()
        self._clock = _Clock(self._loop, speed)
        self._dial_timeout = dial_timeout
        self._send_buffer = send_buffer
        self._listeners: list[_Listener] = []
        self._streams: set[_Stream] = set()
        self._lingering: dict[_Stream, None] = {}
        self._dials: dict[asyncio.Task[None], _Stream] = {}
        self._closed = False

    def now(self) -> float:
        return self._clock.lab_time(time.monotonic())

    def utc(self) -> datetime:
        return datetime.now(UTC)

    def random(self, n: int) -> bytes:
        return os.urandom(n)

    def call_at(self, when: float, callback: Callable[[], object]) -> Timer:
        return self._clock.call_at(when, callback)

    def listen(self, address: Address, accept: Callable[[], StreamHandler]) -> Listener:
        family = socket.AF_INET6 if ":" in address.host else socket.AF_INET
        bound = socket.create_server(tuple(address), family=family, backlog=_BACKLOG)
        listener = _Listener(self._loop, bound, lambda: _Stream(self, accept()))
        self._listeners.append(listener)
        return listener

    def dial(self, address: Address, handler: StreamHandler) -> None:
        stream = _Stream(self, handler)
        if self._closed:
            self._loop.call_soon(stream.report_end, "the network is closed")
            return
        task = self._loop.create_task(self._connect(address, stream))
        self._dials[task] = stream
        task.add_done_callback(self._dialled)

    async def aclose(self) -> None:
        """Stop listening and dialling, let every stream drain and close, then stop the timers."""
        self._closed = True
        for listener in self._listeners:
            listener.close()
        for dial, stream in self._dials.items():
            if stream not in self._streams:  # One that has connected drains like any other.
                dial.cancel()
        starts = [listener.started for listener in self._listeners]
        await asyncio.gather(*self._dials, *starts, return_exceptions=True)
        while self._streams:
            for stream in list(self._streams):
                stream.close()
            await asyncio.wait([stream.gone for stream in self._streams])
        await asyncio.sleep(0)  # Reports of the last closes are still to be made.
        self._clock.stop()

    async def _connect(self, address: Address, stream: "_Stream") -> None:
        try:
            async with asyncio.timeout(self._dial_timeout):
                await self._loop.create_connection(lambda: stream, *address)
        except TimeoutError:
            stream.report_end(f"no answer within {self._dial_timeout:g} s")
        except (OSError, ValueError, OverflowError) as error:
            stream.report_end(_describe(error))

    def _dialled(self, task: asyncio.Task[None]) -> None:
        stream = self._dials.pop(task)
        if task.cancelled():
            stream.report_end("dial abandoned")


def _describe(error: Exception) -> str:
    if isinstance(error, socket.gaierror):
        return f"host not found ({error.strerror})"
    if isinstance(error, OSError) and error.errno:
        return os.strerror(error.errno).lower()
    return str(error) or type(error).__name__


class _Clock:
    """Lab time and its timers, on one timer of the loop.

    Sped up, a stall of 60 ms could pass for seconds of silence on a link. So lab time then
    gains at most one stride between two passes of the loop, and the rest of a stall is not counted.
    """

    def __init__(self, loop: asyncio.AbstractEventLoop, speed: float) -> None:
        self._loop = loop
        self._speed = speed
        self._stride = _MAX_STRIDE if speed > 1 else inf
        self._lab_base = 0.0
        self._wall_base = time.monotonic()  # uvloop's own time moves in whole milliseconds.
        self._agenda = Agenda()
        self._alarm: asyncio.Handle | None = None
        self._alarm_at = inf
        self._stopped = False
        self._set_alarm()

    def now(self) -> float:
        return self.lab_time(time.monotonic())

    def call_at(self, when: float, callback: Callable[[], object]) -> Timer:
        appointment = self._agenda.add(when, callback)
        if when < self._alarm_at:
            self._set_alarm()
        return appointment

    def stop(self) -> None:
        self._ring()
        self._stopped = True
        self._set_alarm()

    def lab_time(self, wall: float) -> float:
        gain = (wall - self._wall_base) * self._speed
        return self._lab_base + (gain if gain < self._stride else self._stride)

    def _set_alarm(self) -> None:
        if self._alarm:
            self._alarm.cancel()
        when = earliest(self._agenda.deadline, self._lab_base + self._stride / 2)
        self._alarm, self._alarm_at = None, inf
        if self._stopped or when is None or when == inf:
            return
        self._alarm_at = when
        delay = (when - self.now()) / self._speed
        if delay > 0:
            self._alarm = self._loop.call_later(max(delay, _TIMER_RESOLUTION), self._ring)
        else:
            self._alarm = self._loop.call_soon(self._ring)

    def _ring(self) -> None:
        """Run what is due by our own clock: the loop may have rung a little early."""
        wall = time.monotonic()
        self._lab_base, self._wall_base = self.lab_time(wall), wall
        self._alarm_at = -inf  # One new alarm at the end serves all that the callbacks add.
        try:
            for _ in range(self._agenda.queued):  # Bounded, so that sockets get their turn.
                if self._stopped or not is_due(self._agenda.deadline, self._lab_base):
                    break
                self._agenda.take_next()()
        finally:
            self._set_alarm()


class _Listener:
    def __init__(
        self,
        loop: asyncio.AbstractEventLoop,
        bound: socket.socket,
        accept: Callable[[], asyncio.Protocol],
    ) -> None:
        self.address = Address(*bound.getsockname()[:2])
        self._socket: socket.socket | None = bound
        self._server: asyncio.AbstractServer | None = None
        self._closed = False
        self.started = loop.create_task(self._serve(loop, accept))

    def close(self) -> None:
        self._closed = True
        for resource in (self._server, self._socket):
            if resource:
                resource.close()
        self._server = self._socket = None

    async def _serve(
        self, loop: asyncio.AbstractEventLoop, accept: Callable[[], asyncio.Protocol]
    ) -> None:
        bound, self._socket = self._socket, None  # The server owns it from here on.
        if bound:
            self._server = await loop.create_server(accept, sock=bound, backlog=_BACKLOG)
        if self._closed:
            self.close()


class _Stream(asyncio.Protocol):
    _transport: asyncio.Transport

    def __init__(self, network: TcpNetwork, handler: StreamHandler) -> None:
        self.peer_host = self.local_host = ""
        self.gone: asyncio.Future[None] = network._loop.create_future()
        self._network = network
        self._handler = handler
        self._open = False
        self._reported = False
        self._linger: asyncio.Handle | None = None

    def write(self, data: bytes) -> None:
        if not self._open or self._transport.is_closing():
            return
        self._transport.write(data)
        if self._transport.get_write_buffer_size() > self._network._send_buffer:
            self._end("the peer does not read what is sent to it")
            self._transport.abort()

    def close(self) -> None:
        """Half-close first: closing over unread data resets, and could cost the peer our DI."""
        if not self._open:
            return
        self._end("closed here")
        with suppress(OSError):
            if not self._transport.is_closing():
                self._transport.write_eof()

    def report_end(self, cause: str) -> None:
        if not self._reported:
            self._reported = True
            self._handler.closed(cause)

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        if self._reported or self._network._closed:
            self._transport.abort()  # Not waited for: uvloop never reports a cancelled dial lost.
            return
        self._network._streams.add(self)
        self._open = True
        self.peer_host = (transport.get_extra_info("peername") or ("",))[0]
        self.local_host = (transport.get_extra_info("sockname") or ("",))[0]
        for level, name, value in _SOCKET_OPTIONS:
            with suppress(AttributeError, OSError):
                transport.get_extra_info("socket").setsockopt(level, getattr(socket, name), value)
        self._handler.opened(self)

    def data_received(self, data: bytes) -> None:
        if self._open:
            self._handler.received(data)

    def eof_received(self) -> None:
        if self._open:
            self._end("closed by the peer")

    def connection_lost(self, exc: Exception | None) -> None:
        self._open = False
        self._network._streams.discard(self)
        self._network._lingering.pop(self, None)
        self.gone.set_result(None)
        if self._linger:
            self._linger.cancel()
        else:
            self.report_end(_describe(exc) if exc else "closed")

    def _end(self, cause: str) -> None:
        self._open = False
        self._network._loop.call_soon(self.report_end, cause)
        self._linger = self._network._loop.call_later(_LINGER, self._transport.abort)
        lingering = self._network._lingering
        lingering[self] = None
        if len(lingering) > _MOST_LINGERING:
            del lingering[oldest := next(iter(lingering))]
            oldest._transport.close()  # It still drains, but no longer waits for its peer.
