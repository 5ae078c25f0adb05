"""The interlocking's end: it serves a hub to the RBCs that call."""

import asyncio
from functools import partial
from secrets import token_hex

from ixl_adapter.indications import Indication, Update
from ixl_adapter.interface import AdapterError
from ixl_adapter.requests import Request
from ixl_adapter.tcp.connection import Connection
from ixl_adapter.tcp.options import TcpOptions
from ixl_adapter.tcp.session import InterlockingSession, Opened, Received
from ixl_adapter.unknown import Once
from ixl_adapter.wire.access import address_text, cause_of
from ixl_adapter.wire.hub import Hub

MAX_CALLERS = 64  # that have yet to prove themselves

_Connection = Connection[Request, Indication]


class TcpServer:
    """It listens on `bind`. The `host` of the options is for those who call."""

    def __init__(self, hub: Hub, options: TcpOptions, bind: str = "127.0.0.1") -> None:
        self.host, self.port = bind, options.port
        self._hub = hub
        self._options = options
        self._secret = options.secret_for(bind)
        self._skipped = partial(Once(hub.log, "unknown kind"), "request")
        self._server: asyncio.Server | None = None
        self._tasks: set[asyncio.Task[None]] = set()
        self._callers: list[_Connection] = []
        self._rbcs: dict[str, _Connection] = {}
        self._last_refusal: str | None = None

    @property
    def is_serving(self) -> bool:
        return self._server is not None

    async def start(self) -> None:
        """Raises AdapterError if the port cannot be had."""
        try:
            self._server = await asyncio.start_server(self._accept, self.host, self.port)
        except OSError as error:
            address = address_text(self.host, self.port)
            raise AdapterError(
                f"the interlocking cannot listen on {address}: {cause_of(error)}"
            ) from None
        self._hub.listeners.append(self._publish)

    async def stop(self) -> None:
        """It may be started again."""
        if self._server:
            self._server.close()
            self._server = None
            self._hub.listeners.remove(self._publish)
        for connection in (*self._callers, *self._rbcs.values()):
            connection.close("the interlocking has stopped")
        await asyncio.gather(*self._tasks)

    def _publish(self, update: Update) -> None:
        for connection in self._rbcs.values():
            connection.send(update.indications, complete=update.complete)

    def _accept(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        if not self._server:
            writer.close()
            return
        session = InterlockingSession(
            asyncio.get_running_loop().time(),
            self._hub.rbcs,
            timeout=self._options.timeout,
            secret=self._secret,
            nonce=token_hex(16),
            skipped=self._skipped,
        )
        connection = Connection(session, reader, writer)
        self._callers.append(connection)
        if len(self._callers) > MAX_CALLERS:  # the oldest, so that idle ones lock no RBC out
            self._callers.pop(0).close("too many callers")
        task = asyncio.create_task(self._serve(session, connection))
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    async def _serve(self, session: InterlockingSession, connection: _Connection) -> None:
        def handle(event: Opened | Received[Request]) -> None:
            if isinstance(event, Opened):
                self._admit(session.rbc, connection)
            else:
                self._hub.take(session.rbc, session.run, event.items, complete=event.complete)

        try:
            cause = await connection.run(handle)
        finally:
            if connection in self._callers:
                self._callers.remove(connection)
            if self._rbcs.get(session.rbc) is connection:
                del self._rbcs[session.rbc]
        if session.is_open:
            log = self._hub.log.warning if self._server else self._hub.log.info
            log("RBC disconnected", peer=session.rbc, cause=cause)
        elif cause != self._last_refusal:  # a refused RBC calls again and again
            self._last_refusal = cause
            self._hub.log.warning("call refused", cause=cause)

    def _admit(self, rbc: str, connection: _Connection) -> None:
        self._callers.remove(connection)
        if earlier := self._rbcs.get(rbc):
            earlier.close(f"another connection is now that of {rbc}")
        self._rbcs[rbc] = connection
        self._last_refusal = None
        self._hub.log.info("RBC connected", peer=rbc)
        connection.send(self._hub.snapshot(), complete=True)
