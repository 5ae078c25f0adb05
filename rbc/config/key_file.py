"""Key files, and the key table that each RBC and each train gets from one."""

from collections.abc import Mapping
from copy import copy
from pathlib import Path
from typing import Self

from euroradio import EtcsId, Key, KeyEntry, KeyTable
from rbc.config.document import Document
from rbc.config.errors import no_such
from rbc.config.lab_file import KeyFile, KeyFileEntry

_EVEN_PARITY = "the key's parity is not odd; it is used as it is"


def read_key_file(path: Path) -> KeyFile:
    """Its form only. The names in it mean something only to a lab."""
    document = Document(path, "keys", secret=True)
    file = document.validate(KeyFile)
    document.raise_mistakes()
    return file


class Keys:
    def __init__(self, path: Path, rbcs: Mapping[str, EtcsId]) -> None:
        document = Document(path, "keys", secret=True, patient=True)
        self._file = document.validate(KeyFile)
        self._rbcs = rbcs
        for index, entry in enumerate(self._file.keys):
            with document.checking("keys", index):
                self._check(entry)
        if self._file.default is None and not self._file.keys:
            document.complain((), "holds no key: add `default:` and one from `rbc keygen`")
        document.raise_mistakes()
        for name in rbcs:
            with document.checking("keys"):
                self.for_rbc(name)
        document.raise_mistakes()
        places = [(("keys", index), entry.key) for index, entry in enumerate(self._file.keys)]
        self.warnings = [
            f"{path}:{document.line_of(where)}: {_EVEN_PARITY}"
            for where, key in [(("default",), self._file.default), *places]
            if key and not key.has_odd_parity
        ]

    def with_default(self, key: Key, source: str) -> Self:
        """The same keys, with one from elsewhere in place of the file's `default`."""
        changed = copy(self)
        changed._file = self._file.model_copy(update={"default": key})
        if not key.has_odd_parity:
            changed.warnings = [*self.warnings, f"{source}: {_EVEN_PARITY}"]
        return changed

    @property
    def has_default(self) -> bool:
        return self._file.default is not None

    def __len__(self) -> int:
        return len(self._file.keys)

    def serves(self, rbc: str, peer: EtcsId) -> bool:
        """Whether an RBC has any key for a train or a neighbour."""
        return self.has_default or peer in self.for_rbc(rbc)

    def for_rbc(self, name: str) -> KeyTable:
        entries = []
        for entry in self._file.keys:
            if entry.engine is not None and name in (entry.rbcs or self._rbcs):
                entries.append(_entry(EtcsId.engine(entry.engine), entry))
            elif entry.engine is None and name in entry.rbcs:
                entries += (_entry(self._rbcs[peer], entry) for peer in entry.rbcs if peer != name)
        return KeyTable(entries, self._file.default)

    def for_engine(self, engine: int) -> KeyTable:
        entries = (
            _entry(self._rbcs[name], entry)
            for entry in self._file.keys
            if entry.engine == engine
            for name in entry.rbcs or self._rbcs
        )
        return KeyTable(entries, self._file.default)

    def _check(self, entry: KeyFileEntry) -> None:
        for name in entry.rbcs:
            if name not in self._rbcs:
                raise LookupError(no_such("RBC", name, self._rbcs))
        if entry.engine is None and len(set(entry.rbcs)) != 2:
            raise ValueError("a key is for an `engine`, or for a pair of `rbcs`")
        try:
            _entry(EtcsId.unknown(), entry)
        except ValueError:
            raise ValueError("`valid_from` must be before `valid_until`") from None


def _entry(peer: EtcsId, entry: KeyFileEntry) -> KeyEntry:
    return KeyEntry(peer, entry.key, entry.valid_from, entry.valid_until)
