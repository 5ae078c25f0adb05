"""Bounds the console's connections, which draw on the same open files as those of the trains."""

import asyncio
from collections.abc import Callable
from typing import cast

from aiohttp import web

MOST_CONNECTIONS = 128


class Door:
    """One too many closes the oldest that has had no request granted, or else the oldest."""

    def __init__(self) -> None:
        self._strangers: dict[asyncio.Transport, None] = {}
        self._guests: dict[asyncio.Transport, None] = {}

    def before(self, serve: Callable[[], asyncio.Protocol]) -> Callable[[], asyncio.Protocol]:
        return lambda: _Entrance(self._enter, serve())

    def recognise(self, request: web.Request) -> None:
        if transport := request.transport:
            self._strangers.pop(transport, None)
            self._guests[transport] = None

    def _enter(self, transport: asyncio.Transport) -> None:
        self._strangers = {each: None for each in self._strangers if not each.is_closing()}
        self._guests = {each: None for each in self._guests if not each.is_closing()}
        if len(self._strangers) + len(self._guests) >= MOST_CONNECTIONS:
            next(iter(self._strangers or self._guests)).abort()
        self._strangers[transport] = None


class _Entrance(asyncio.Protocol):
    """Learns of a connection's transport, and then hands it over."""

    def __init__(
        self, enter: Callable[[asyncio.Transport], None], served: asyncio.Protocol
    ) -> None:
        self._enter = enter
        self._served = served

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._enter(cast(asyncio.Transport, transport))
        transport.set_protocol(self._served)
        self._served.connection_made(transport)
