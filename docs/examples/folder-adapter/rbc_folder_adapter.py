"""An interlocking that is two files in a folder.

It replaces `state.json` with all its indications at least once in every `timeout`, and reads what
the RBC appends to `<RBC>.jsonl`.
"""

import asyncio
import json
import time
from collections.abc import Callable
from pathlib import Path

from pydantic import PositiveFloat

from ixl_adapter import (
    AdapterContext,
    AdapterError,
    AdapterFactory,
    AdapterOptions,
    Request,
    Update,
)
from ixl_adapter.wire import INDICATIONS, REQUESTS, ProtocolError

FORMAT = "folder/1"


class FolderOptions(AdapterOptions):
    folder: Path
    """Where the files are."""
    timeout: PositiveFloat = 5
    """The age in seconds at which the state counts no more."""


class FolderAdapter:
    def __init__(self, options: FolderOptions, context: AdapterContext) -> None:
        try:
            self._requests = (options.folder / f"{context.rbc}.jsonl").open("a", buffering=1)
        except OSError as error:
            raise AdapterError(f"{error.filename} cannot be written: {error.strerror}") from None
        self._options = options
        self._log = context.log
        self._task: asyncio.Task[None] | None = None

    def start(self, report: Callable[[Update], None]) -> None:
        self._task = asyncio.create_task(self._poll(report))

    def submit(self, request: Request) -> None:
        print(
            json.dumps({"format": FORMAT, "items": REQUESTS.encode([request])}), file=self._requests
        )

    def close(self) -> None:
        self._requests.close()
        if self._task:
            self._task.cancel()

    async def _poll(self, report: Callable[[Update], None]) -> None:
        last = None
        while True:
            try:
                update, cause = self._read(), None
            except (OSError, ValueError, ProtocolError) as error:
                update, cause = Update(complete=True), str(error)  # most restrictive
            if update != last:
                last = update
                if cause:
                    self._log.warning("no interlocking", cause=cause)
                report(update)
            await asyncio.sleep(self._options.timeout / 20)

    def _read(self) -> Update:
        path = self._options.folder / "state.json"
        if abs(time.time() - path.stat().st_mtime) > self._options.timeout:
            raise ValueError(f"{path} is stale")
        state = json.loads(path.read_bytes())
        if not isinstance(state, dict) or state.get("format") != FORMAT:
            raise ValueError(f"{path} is not in the format {FORMAT}")
        return Update(INDICATIONS.decode(state.get("items")), complete=True)


FACTORY = AdapterFactory(FolderOptions, FolderAdapter)
