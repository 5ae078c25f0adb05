"""The numbered files of one record. Each is only ever appended to, and the oldest go first."""

import os
import re
from bisect import bisect_right
from collections import deque
from contextlib import suppress
from io import FileIO
from itertools import accumulate, islice
from pathlib import Path

_NAME = re.compile(r"record-([0-9]+)\.jsonl")
_PARTS = 10
_LARGEST_FILE = 20_000_000


def files_in(folder: Path) -> dict[int, Path]:
    """By number, oldest first."""
    named = ((_NAME.fullmatch(path.name), path) for path in folder.iterdir())
    return dict(sorted((int(found[1]), path) for found, path in named if found))


class RecordFiles:
    def __init__(self, folder: Path, header: bytes, limit: int) -> None:
        """`limit` is in octets, for all files together."""
        self.folder = folder
        self._header = header
        self._limit = limit
        self._file_size = min(limit // _PARTS, _LARGEST_FILE)
        self._file: FileIO | None = None
        self._room = 0

    def append(self, lines: deque[bytes]) -> None:
        """After an OSError, `lines` holds those that were not written in full."""
        try:
            while lines:
                if not self._file or len(lines[0]) > self._room:
                    self._begin_file(lines)
                else:
                    self._write(self._file, lines)
        except OSError:
            self.close()  # its last line may be torn, so nothing more is added to it
            raise

    def close(self) -> None:
        file, self._file = self._file, None
        if file:
            with suppress(OSError), file:
                os.fsync(file.fileno())

    def _begin_file(self, lines: deque[bytes]) -> None:
        self.close()
        self.folder.mkdir(parents=True, exist_ok=True)
        earlier = files_in(self.folder)
        start = self._header + lines[0]
        self._make_room(list(earlier.values()), max(self._file_size, len(start)))
        path = self.folder / f"record-{max(earlier, default=0) + 1:06}.jsonl"
        self._file, self._room = FileIO(path, "x"), self._file_size
        try:
            self._write(self._file, deque([start]))
        except OSError:
            self.close()
            path.unlink()  # or a full disk would gain an empty file with each try
            raise
        lines.popleft()

    def _make_room(self, paths: list[Path], wanted: int) -> None:
        sizes = {path: path.stat().st_size for path in paths}
        excess = sum(sizes.values()) + wanted - self._limit
        for path, size in sizes.items():
            if excess > 0:
                path.unlink(missing_ok=True)
                excess -= size

    def _write(self, file: FileIO, lines: deque[bytes]) -> None:
        """The first line, and as many more as the file has room for."""
        count = bisect_right(list(accumulate(map(len, lines))), self._room, 1)
        chunk = b"".join(islice(lines, count))
        written = 0
        try:
            while written < len(chunk):
                written += file.write(chunk[written:])
        finally:
            self._room -= written
            while lines and len(lines[0]) <= written:
                written -= len(lines.popleft())
