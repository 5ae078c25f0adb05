"""Where one RBC keeps its state and its record."""

from dataclasses import dataclass
from pathlib import Path
from typing import Self
from urllib.parse import quote

from rbc.config import LabConfig
from rbc.server.record.files import RecordFiles
from rbc.server.record.lines import header_line
from rbc.server.state import Store

_MEGABYTE = 1_000_000


@dataclass(frozen=True, slots=True)
class Storage:
    """It outlives an RBC that is stopped and started again. The store's lock guards both parts."""

    store: Store
    record: RecordFiles | None = None

    @classmethod
    def open(cls, lab: LabConfig, rbc: str, data: Path | None = None) -> Self:
        """`data` is the folder of the whole lab. Without it, the state is in memory only.

        Raises StateError.
        """
        identity = lab.rbcs[rbc].identity
        if not data:
            return cls(Store(None, identity))
        folder = data / quote(rbc, safe=" ").replace(".", "%2E")
        store = Store(folder / "state.sqlite", identity)
        if not (limit := round(lab.data.record_megabytes * _MEGABYTE)):
            return cls(store)
        return cls(store, RecordFiles(folder / "records", header_line(lab, rbc), limit))

    def close(self) -> None:
        self.store.close()
