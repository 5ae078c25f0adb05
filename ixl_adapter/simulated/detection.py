"""Train detection: which sections are occupied, and by what."""

from collections import defaultdict
from collections.abc import Sequence

_TRAIL = 16  # sections behind a train, over which a late report is known for one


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
        self._trails: dict[int, list[str]] = {}  # the sections of recent reports, in running order

    def is_news(self, source: object, train: int, sections: Sequence[str]) -> bool:
        """False for a report that is behind the latest from another source."""
        trail = self._trails.get(train, [])
        leader, latest = self._latest.get(train, (source, ()))
        if leader is not source and sections and latest and set(sections) <= set(trail):
            ends = (trail.index(sections[at]) < trail.index(latest[at]) for at in (0, -1))
            if any(ends):
                return False
        self._latest[train] = source, sections
        self._trails[train] = [name for name in trail if name not in sections][-_TRAIL:]
        self._trails[train] += sections
        return True

    def forget(self, source: object, train: int) -> None:
        if train in self._latest and self._latest[train][0] is source:
            del self._latest[train], self._trails[train]
