"""The RBC's end: it calls the interlocking, and calls again whenever contact is lost."""

import asyncio
from collections.abc import Callable
from functools import partial
from secrets import token_hex

from ixl_adapter.indications import Indication, Update
from ixl_adapter.plugins import AdapterContext, AdapterFactory
from ixl_adapter.requests import Request
from ixl_adapter.tcp.connection import Connection
from ixl_adapter.tcp.options import TcpOptions
from ixl_adapter.tcp.session import Opened, RbcSession, Received
from ixl_adapter.unknown import Once
from ixl_adapter.wire.access import address_text, cause_of
from ixl_adapter.wire.contact import Contact
from ixl_adapter.wire.frames import BEATS_IN_TIMEOUT
from ixl_adapter.wire.standing import StandingRequests


class TcpAdapter:
    def __init__(self, options: TcpOptions, context: AdapterContext) -> None:
        """Raises AdapterError if the secret cannot be had."""
        self._options = options
        self._rbc = context.rbc
        self._secret = options.secret_for(options.host)
        self._run = token_hex(8)
        self._contact = Contact(context.log, address_text(options.host, options.port))
        self._skipped = partial(Once(context.log, "unknown kind"), "indication")
        self._standing = StandingRequests()
        self._connection: Connection[Indication, Request] | None = None
        self._task: asyncio.Task[None] | None = None

    def start(self, report: Callable[[Update], None]) -> None:
        self._contact.report = report
        self._task = asyncio.create_task(self._keep_calling())

    def submit(self, request: Request) -> None:
        self._standing.take(request)
        if self._connection:
            self._connection.send([request])

    def close(self) -> None:
        self._contact.report = lambda _: None
        if self._connection:
            self._connection.close("the RBC has stopped")
        if self._task:
            self._task.cancel()

    async def _keep_calling(self) -> None:
        while True:
            self._contact.lost(await self._call())
            await asyncio.sleep(min(self._options.timeout / BEATS_IN_TIMEOUT, 1))

    async def _call(self) -> str:
        """Returns why it ended."""
        options = self._options
        try:
            async with asyncio.timeout(options.timeout):
                streams = await asyncio.open_connection(options.host, options.port)
        except TimeoutError:
            return f"no answer in {options.timeout:g} s"
        except OSError as error:
            return cause_of(error)
        session = RbcSession(
            asyncio.get_running_loop().time(),
            self._rbc,
            self._run,
            timeout=options.timeout,
            secret=self._secret,
            nonce=token_hex(16),
            skipped=self._skipped,
        )
        connection = self._connection = Connection(session, *streams)

        def handle(event: Opened | Received[Indication]) -> None:
            if isinstance(event, Opened):
                connection.send(self._standing, complete=True)
            else:
                self._contact.updated(Update(event.items, event.complete))

        return await connection.run(handle)


FACTORY = AdapterFactory(TcpOptions, TcpAdapter)
