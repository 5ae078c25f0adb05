"""Authentication keys and their validity (Subset-037 7.2.3.2.4, Subset-114)."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Self

from euroradio.identity import EtcsId

KEY_OCTETS = 24
_DAWN = datetime.min.replace(tzinfo=UTC)
_DOOMSDAY = datetime.max.replace(tzinfo=UTC)


@dataclass(frozen=True, slots=True)
class Key:
    """Three DES keys, K1 | K2 | K3. No text made from a key shows any part of it."""

    octets: bytes = field(repr=False)

    def __post_init__(self) -> None:
        if len(self.octets) != KEY_OCTETS:
            raise ValueError(f"a key has {KEY_OCTETS} octets, not {len(self.octets)}")

    @classmethod
    def parse(cls, text: str) -> Self:
        """Read 48 hex digits, which spaces or colons may separate."""
        digits = re.sub(r"[\s:]", "", text)
        if not re.fullmatch("[0-9a-fA-F]*", digits):
            raise ValueError("a key holds only hex digits, spaces and colons")
        if len(digits) != 2 * KEY_OCTETS:
            raise ValueError(f"a key has {2 * KEY_OCTETS} hex digits, not {len(digits)}")
        return cls(bytes.fromhex(digits))

    @property
    def has_odd_parity(self) -> bool:
        """DES ignores parity, so a key without it works; it may have been mistyped, though."""
        return all(octet.bit_count() % 2 for octet in self.octets)


@dataclass(frozen=True, slots=True)
class KeyEntry:
    """The KMAC shared with one peer. The start counts, the end does not; no zone means UTC."""

    peer: EtcsId
    key: Key
    valid_from: datetime | None = None
    valid_until: datetime | None = None

    def __post_init__(self) -> None:
        if self._start >= self._end:
            raise ValueError(f"the key for {self.peer} must become valid before it expires")

    def is_valid(self, utc: datetime) -> bool:
        return self._start <= _aware(utc) < self._end

    def overlaps(self, other: Self) -> bool:
        return self._start < other._end and other._start < self._end

    @property
    def _start(self) -> datetime:
        return _aware(self.valid_from or _DAWN)

    @property
    def _end(self) -> datetime:
        return _aware(self.valid_until or _DOOMSDAY)


class KeyTable:
    """The keys of one entity. The default serves only peers that have no entry at all."""

    def __init__(self, entries: Iterable[KeyEntry] = (), default: Key | None = None) -> None:
        self._default = default
        self._entries: dict[EtcsId, list[KeyEntry]] = {}
        for entry in entries:
            known = self._entries.setdefault(entry.peer, [])
            if any(entry.overlaps(other) for other in known):
                raise ValueError(f"two keys for {entry.peer} are valid at the same time")
            known.append(entry)

    def find(self, peer: EtcsId, utc: datetime) -> Key | None:
        if peer not in self._entries:
            return self._default
        return next((entry.key for entry in self._entries[peer] if entry.is_valid(utc)), None)

    def __contains__(self, peer: EtcsId) -> bool:
        """Whether the peer has an entry of its own, valid now or not."""
        return peer in self._entries


def _aware(moment: datetime) -> datetime:
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)
