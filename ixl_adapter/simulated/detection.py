"""Train detection: which sections are occupied, and by what."""

from collections import defaultdict
from collections.abc import Sequence


class Detection:
    def __init__(self) -> None:
        self.failed: set[str] = set()  # occupied by no known train
        self._trains: dict[str, set[int]] = defaultdict(set)
        self._sections: dict[int, Sequence[str]] = {}

    def move(self, train: int, sections: Sequence[str]) -> set[str]:
        """Put a train on these sections, and return those that it entered or left."""
        before = self._sections.pop(train, ())
        if sections:
            self._sections[train] = sections
        for section in before:
            self._trains[section].discard(train)
        for section in sections:
            self._trains[section].add(train)
        return set(before) ^ set(sections)

    def under(self, train: int) -> Sequence[str]:
        return self._sections.get(train, ())

    def is_clear(self, section: str, but_for: int | None = None) -> bool:
        return section not in self.failed and self._trains[section] <= {but_for}

    def sole_occupant(self, section: str) -> int | None:
        trains = self._trains[section]
        return next(iter(trains)) if len(trains) == 1 and section not in self.failed else None
