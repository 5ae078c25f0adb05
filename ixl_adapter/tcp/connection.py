"""A session on an asyncio stream."""

import asyncio
from collections.abc import Callable, Iterable
from typing import Generic

from ixl_adapter.tcp.session import In, Opened, Out, Received, Session
from ixl_adapter.wire.access import cause_of
from ixl_adapter.wire.frames import MAX_FRAME, ProtocolError

MAX_UNSENT = 2 * MAX_FRAME
_CHUNK = 1 << 16


class Connection(Generic[In, Out]):
    def __init__(
        self, session: Session[In, Out], reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        self._session = session
        self._reader = reader
        self._writer = writer
        self._loop = asyncio.get_running_loop()
        self._now = self._loop.time
        self._alarm: tuple[float, asyncio.Handle] | None = None
        self._cause: str | None = None

    async def run(self, handle: Callable[[Opened | Received[In]], None]) -> str:
        """Until the connection ends. Returns why it did."""
        try:
            while not self._cause:
                self._flush()
                if not (data := await self._reader.read(_CHUNK)):
                    raise ProtocolError("the connection was closed")
                for event in self._session.receive(data, self._now()):
                    if not self._cause:
                        handle(event)
        except ProtocolError as error:
            self.close(str(error))
        except OSError as error:
            self.close(cause_of(error))
        finally:
            self.close("stopped")
        return self._cause or ""

    def send(self, items: Iterable[Out], *, complete: bool = False) -> None:
        if self._session.is_open and not self._cause:
            self._session.send(items, self._now(), complete=complete)
            self._flush()

    def close(self, cause: str) -> None:
        if not self._cause:
            self._cause = cause
            self._session.say_bye(cause)
            self._flush()
            if self._writer.transport.get_write_buffer_size():
                self._writer.transport.abort()  # closing would wait for a peer that does not read
            else:
                self._writer.close()

    def _tick(self) -> None:
        self._alarm = None
        try:
            self._session.tick(self._now())
        except ProtocolError as error:
            self.close(str(error))
        else:
            self._flush()

    def _flush(self) -> None:
        if (data := self._session.data_to_send()) and not self._writer.is_closing():
            self._writer.write(data)
            if self._writer.transport.get_write_buffer_size() > MAX_UNSENT:
                self.close(f"more than {MAX_UNSENT} bytes are waiting to be read")
        self._set_alarm()

    def _set_alarm(self) -> None:
        """Every frame puts the deadline back. The alarm then rings early, and is set again."""
        deadline = self._session.deadline
        if self._alarm and (self._cause or deadline < self._alarm[0]):
            self._alarm[1].cancel()
            self._alarm = None
        if not (self._alarm or self._cause):
            self._alarm = deadline, self._loop.call_at(deadline, self._tick)
