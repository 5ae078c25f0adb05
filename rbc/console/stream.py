"""The live stream, as server-sent events.

Nothing is queued for a viewer. Each takes the latest state and the messages that are new to it
once its last share has left, so a slow one gets fewer updates and costs the RBC less.
"""

import asyncio
from contextlib import suppress

from aiohttp import web

from rbc.console.board import Board
from rbc.console.messages import Selection
from rbc.console.models import Refusal

MOST_VIEWERS = 32
PERIOD = 0.4  # seconds; like those below, of the wall clock
PATIENCE = 30.0  # with a viewer that has stopped reading
_QUIET = 10.0  # before a comment shows that the stream is alive
_BUSY_SHARE = 0.1  # of the time, the most that goes on working out the state


class Stream:
    def __init__(self, board: Board) -> None:
        self.viewers = 0
        self._board = board
        self._state: dict[str, str] = {}
        self._fresh_until = 0.0

    async def serve(self, request: web.Request, wanted: Selection) -> web.StreamResponse:
        if self.viewers >= MOST_VIEWERS:
            raise Refusal(503, f"the stream has its {MOST_VIEWERS} viewers already")
        response = web.StreamResponse(headers={"Content-Type": "text/event-stream"})
        self.viewers += 1
        try:
            with suppress(ConnectionError, TimeoutError):
                await response.prepare(request)
                await self._feed(response, wanted)
        finally:
            self.viewers -= 1
            if request.transport:  # to close it would be to wait until the viewer has read all
                request.transport.abort()
        return response

    async def _feed(self, response: web.StreamResponse, wanted: Selection) -> None:
        clock = asyncio.get_running_loop().time
        shown: dict[str, str] = {}
        written_at = clock()
        while True:
            state = self._shared_state()
            events = {name: text for name, text in state.items() if shown.get(name) != text}
            shown = state
            batch = await self._board.messages.select(wanted)
            wanted = wanted.model_copy(update={"after": batch.latest})
            if batch.messages:
                events["messages"] = batch.model_dump_json()
            if events or clock() > written_at + _QUIET:
                text = "".join(f"event: {name}\ndata: {data}\n\n" for name, data in events.items())
                async with asyncio.timeout(PATIENCE):
                    await response.write((text or ":\n\n").encode())
                written_at = clock()
            await asyncio.sleep(PERIOD)

    def _shared_state(self) -> dict[str, str]:
        clock = asyncio.get_running_loop().time
        if (began := clock()) >= self._fresh_until:
            self._state = {name: topic.json for name, topic in self._board.live_topics.items()}
            self._fresh_until = began + max(PERIOD * 0.9, (clock() - began) / _BUSY_SHARE)
        return self._state
