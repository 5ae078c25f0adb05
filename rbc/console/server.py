"""The console's HTTP server."""

import asyncio
import logging
import os
import socket
from importlib.resources import files

from aiohttp import web
from aiohttp.typedefs import Handler

from euroradio import Address
from rbc.console.access import Access
from rbc.console.api import Api
from rbc.console.board import Board
from rbc.console.door import Door
from rbc.console.guard import add_headers, guard
from rbc.console.plant import Plant
from rbc.server import ListenError

_LONGEST_BODY = 16_384
_LAST_WORDS = 0.1  # seconds for open requests when the console closes; a stream never ends
_MEDIA_TYPES = {
    "html": "text/html",
    "css": "text/css",
    "js": "text/javascript",
    "svg": "image/svg+xml",
}
_LOOPBACK_FOR = {"0.0.0.0": "127.0.0.1", "::": "::1"}

# aiohttp would log a malformed request with its headers, and so perhaps with the token.
_SILENT = logging.Logger("rbc.console")
_SILENT.disabled = True


class Console:
    """Make it before the RBCs start, so that it hears their first warnings."""

    def __init__(self, plant: Plant, access: Access) -> None:
        self.board = Board(plant)
        self._address = access.address
        operations, page = Api(self.board).operations, _page()
        # The page's own files hold no data, and it is the page that asks for the token.
        open_paths = {*page, *(each.path for each in operations if not each.needs_token)}
        self.app = web.Application(
            middlewares=[guard(access, open_paths)], client_max_size=_LONGEST_BODY
        )
        self._door = Door()
        self._listening: asyncio.Server | None = None

        async def note_granted(request: web.Request, response: web.StreamResponse) -> None:
            if response.status < 400 and request.path not in open_paths:
                self._door.recognise(request)

        self.app.on_response_prepare.extend([add_headers, note_granted])
        for operation in operations:
            self.app.router.add_route(operation.method, operation.path, operation.handle)
        for path, handler in page.items():
            self.app.router.add_get(path, handler)
        self._runner = web.AppRunner(
            self.app,
            access_log=None,
            logger=_SILENT,
            handler_cancellation=True,
            shutdown_timeout=_LAST_WORDS,
        )

    async def open(self) -> str:
        """Returns its URL. Raises ListenError if the port cannot be had."""
        host = self._address.host
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        try:
            listener = socket.create_server(tuple(self._address), family=family)
        except OSError as error:
            cause = os.strerror(error.errno) if error.errno and error.errno > 0 else error.strerror
            raise ListenError(
                f"the console cannot listen on {self._address}: {cause}; "
                "give --console another port, or use --no-console"
            ) from None
        await self._runner.setup()
        assert self._runner.server
        self._listening = await asyncio.get_running_loop().create_server(
            self._door.before(self._runner.server), sock=listener
        )
        return f"http://{Address(_LOOPBACK_FOR.get(host, host), listener.getsockname()[1])}/"

    async def close(self) -> None:
        if self._listening:
            self._listening.close()
        await self._runner.cleanup()


def _page() -> dict[str, Handler]:
    def serving(body: bytes, media_type: str) -> Handler:
        async def serve(request: web.Request) -> web.Response:
            return web.Response(body=body, content_type=media_type, charset="utf-8")

        return serve

    return {
        "/" if file.name == "index.html" else f"/static/{file.name}": serving(
            file.read_bytes(), media_type
        )
        for file in (files("rbc.console") / "static").iterdir()
        if (media_type := _MEDIA_TYPES.get(file.name.rpartition(".")[2]))
    }
