"""Indices from track elements to trains, so that a change touches only the trains it concerns."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import count

from ixl_adapter import Element, SectionStatus
from rbc.track import Span

Wake = Callable[[], None]


class Traffic:
    def __init__(self) -> None:
        self.visits = count()
        """A number for each time that a train becomes known."""
        # Dicts serve as ordered sets, so that every run repeats exactly.
        self._watchers: dict[Element, dict[Wake, None]] = defaultdict(dict)
        self._watched: dict[Wake, frozenset[Element]] = {}
        self._claims = _Register()
        self._presence = _Register()
        self._extents: dict[int, Callable[[], Iterable[Span]]] = {}

    def watch(self, wake: Wake, elements: Iterable[Element]) -> None:
        """Call `wake` when any of these changes, and no longer for any other."""
        before, now = self._watched.pop(wake, frozenset()), frozenset(elements)
        for element in before - now:
            del self._watchers[element][wake]
        for element in now - before:
            self._watchers[element][wake] = None
        if now:
            self._watched[wake] = now

    def changed(self, elements: Iterable[Element]) -> None:
        for element in elements:
            for wake in tuple(self._watchers.get(element, ())):
                wake()

    def sections_changed(self, sections: Iterable[str]) -> None:
        self.changed((SectionStatus, name) for name in sections)

    def claim(self, engine: int, sections: tuple[str, ...]) -> None:
        """The sections that a train's authority covers."""
        self.sections_changed(self._claims.enter(engine, sections))

    def claimants(self, section: str, but_for: int | None = None) -> list[int]:
        return [engine for engine in self._claims.trains[section] if engine != but_for]

    def place(
        self, engine: int, sections: tuple[str, ...], extent: Callable[[], Iterable[Span]]
    ) -> None:
        """The sections that a train has reported to be on, and the track that it covers."""
        self._extents[engine] = extent
        if not sections:
            del self._extents[engine]
        self.sections_changed(self._presence.enter(engine, sections))

    def vacated(self, section: str) -> None:
        """The interlocking knows better than a position report that has grown old."""
        self._presence.trains[section].clear()

    def others_in(self, section: str, engine: int) -> list[tuple[int, Iterable[Span]]]:
        present = self._presence.trains[section]
        return [(other, self._extents[other]()) for other in present if other != engine]


class _Register:
    def __init__(self) -> None:
        self.trains: dict[str, dict[int, None]] = defaultdict(dict)
        self._sections: dict[int, tuple[str, ...]] = {}

    def enter(self, engine: int, sections: tuple[str, ...]) -> list[str]:
        """Return the sections that the train has gained or lost."""
        before = self._sections.pop(engine, ())
        if sections:
            self._sections[engine] = sections
        lost = [name for name in before if name not in sections]
        for name in lost:
            self.trains[name].pop(engine, None)
        for name in sections:
            self.trains[name][engine] = None
        return lost + [name for name in sections if name not in before]
