import asyncio
import json

from ixl_adapter.testing import RBC, AdapterContract
from ixl_adapter.wire import INDICATIONS, REQUESTS


class FolderEnd:
    """The interlocking's side of the two files."""

    def __init__(self, interlocking, folder):
        self.options = {"folder": folder, "timeout": 0.3}
        self._interlocking = interlocking
        self._port = interlocking.adapter()
        self._folder = folder
        self._lines_read = 0
        self._timer = None

    async def start(self):
        self._exchange()

    async def stop(self):
        if self._timer:
            self._timer.cancel()

    def _exchange(self):
        for line in (self._folder / f"{RBC}.jsonl").read_text().splitlines()[self._lines_read :]:
            self._lines_read += 1
            for request in REQUESTS.decode(json.loads(line)["items"]):
                self._port.submit(request)
        items = INDICATIONS.encode(self._interlocking.snapshot().indications)
        draft = self._folder / "state.new"
        draft.write_text(json.dumps({"format": "folder/1", "items": items}))
        draft.replace(self._folder / "state.json")
        self._timer = asyncio.get_running_loop().call_later(0.02, self._exchange)


class TestFolderAdapter(AdapterContract):
    adapter = "folder"

    def far_end(self, interlocking, folder):
        return FolderEnd(interlocking, folder)
