"""Train detection: which sections are occupied, and by what."""

from collections import defaultdict
from collections.abc import Collection, Sequence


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


class ReportOrder:
    """In a handover two RBCs report one train, and either may lag behind the other."""

    def __init__(self) -> None:
        self._latest: dict[int, tuple[object, Sequence[str]]] = {}

    def is_news(
        self, source: object, train: int, sections: Sequence[str], ahead: Collection[str]
    ) -> bool:
        """Another source than the last must put the train where it was, or further on.

        `ahead` holds the sections that are locked for it.
        """
        leader, latest = self._latest.get(train, (source, ()))
        if leader is not source and sections and latest:
            rear_is_back = sections[0] not in latest and sections[0] not in ahead
            if rear_is_back or sections[-1] in latest[:-1]:
                return False
        self._latest[train] = source, sections
        return True

    def forget(self, source: object, train: int) -> None:
        if train in self._latest and self._latest[train][0] is source:
            del self._latest[train]
