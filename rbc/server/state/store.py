"""One RBC's SQLite file. It is locked for as long as it is open."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

from euroradio import EtcsId

SCHEMA_VERSION = 1
_APPLICATION_ID = int.from_bytes(b"RBCs")
_SCHEMA = f"""
PRAGMA application_id = {_APPLICATION_ID};
PRAGMA user_version = {SCHEMA_VERSION};
CREATE TABLE owner (nid_c INTEGER NOT NULL, nid_rbc INTEGER NOT NULL);
CREATE TABLE settings (
    position INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    command TEXT NOT NULL,
    nid_tsr INTEGER,
    covers_from REAL,
    covers_to REAL,
    UNIQUE (kind, name)
);
CREATE TABLE free_tsr_ids (position INTEGER PRIMARY KEY, nid_tsr INTEGER NOT NULL);
"""
_COLUMNS = "kind, name, command, nid_tsr, covers_from, covers_to"


class StateError(Exception):
    """A store cannot be used. The text names it and the cause, in one line."""


class Setting(NamedTuple):
    kind: str
    name: str
    command: str
    """Its members, as a JSON object."""
    nid_tsr: int | None = None
    covers_from: float | None = None
    """With `covers_to`: the part of its span that was this RBC's track."""
    covers_to: float | None = None


class State(NamedTuple):
    settings: tuple[Setting, ...] = ()
    free_tsr_ids: tuple[int, ...] = ()
    """In the order in which they are to be used."""


class Store:
    """Without a path it is in memory. Every method raises StateError."""

    def __init__(self, path: Path | None, owner: EtcsId) -> None:
        self.path = path
        self.name = str(path or "the store in memory")
        with self._failing("cannot be opened"):
            if path and not os.path.lexists(path):
                _create(path, owner)
            self._database = sqlite3.connect(path or ":memory:", timeout=0)
        try:
            with self._failing("is unreadable"):
                if not path:
                    _lay_out(self._database, owner)
                self._take(owner)
        except StateError:
            self.close()
            raise

    def load(self) -> State:
        with self._failing("is unreadable"):
            rows = self._database.execute(f"SELECT {_COLUMNS} FROM settings ORDER BY position")
            settings = tuple(Setting(*row) for row in rows)
            free = self._database.execute("SELECT nid_tsr FROM free_tsr_ids ORDER BY position")
            return State(settings, tuple(nid for (nid,) in free))

    def save(self, state: State) -> None:
        """All of it or none, and on the disk when this returns."""
        with self._failing("cannot be written"), self._database as database:
            if self.path:
                self.path.stat()  # SQLite would go on writing to a file that has been deleted
            database.execute("DELETE FROM settings")
            database.execute("DELETE FROM free_tsr_ids")
            database.executemany(
                f"INSERT INTO settings ({_COLUMNS}) VALUES (?, ?, ?, ?, ?, ?)", state.settings
            )
            database.executemany(
                "INSERT INTO free_tsr_ids (nid_tsr) VALUES (?)", zip(state.free_tsr_ids)
            )

    def close(self) -> None:
        self._database.close()

    def _take(self, owner: EtcsId) -> None:
        database = self._database
        database.executescript(
            "PRAGMA locking_mode = EXCLUSIVE; PRAGMA synchronous = FULL; BEGIN EXCLUSIVE; ROLLBACK"
        )
        application, version, verdict = (
            database.execute(f"PRAGMA {name}").fetchone()[0]
            for name in ("application_id", "user_version", "integrity_check")
        )
        if application != _APPLICATION_ID:
            raise StateError(f"{self.name} is unreadable: it is not the store of an RBC")
        if version > SCHEMA_VERSION:
            raise StateError(
                f"{self.name} is from a newer release: it has schema version {version}, "
                f"and this release reads up to {SCHEMA_VERSION}"
            )
        found = database.execute("SELECT nid_c, nid_rbc FROM owner").fetchone()
        if verdict != "ok" or not found:
            raise StateError(f"{self.name} is unreadable: it is damaged")
        if found != (owner.nid_c, owner.nid_rbc):
            raise StateError(f"{self.name} belongs to RBC {found[0]}/{found[1]}, not to {owner}")

    @contextmanager
    def _failing(self, failure: str) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError, UnicodeError) as error:
            if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_BUSY:
                raise StateError(f"{self.name} is in use by another process") from None
            cause = " ".join(str(getattr(error, "strerror", None) or error).split())
            raise StateError(f"{self.name} {failure}: {cause}") from None


def _lay_out(database: sqlite3.Connection, owner: EtcsId) -> None:
    with database:
        database.executescript(f"BEGIN; {_SCHEMA}")
        database.execute("INSERT INTO owner VALUES (?, ?)", (owner.nid_c, owner.nid_rbc))


def _create(path: Path, owner: EtcsId) -> None:
    """It appears whole, so that an empty file is known for a damaged store and not a new one."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f"{path.name}.{os.urandom(4).hex()}")
    try:
        with closing(sqlite3.connect(draft)) as database:
            _lay_out(database, owner)
        # A journal left by a store that was moved away must not be played into this one.
        if not path.exists():
            path.with_name(f"{path.name}-journal").unlink(missing_ok=True)
        try:
            os.link(draft, path)  # unlike a rename, it never replaces another process's store
        except OSError:
            if not path.exists():  # the file system has no links
                draft.rename(path)
    finally:
        draft.unlink(missing_ok=True)
