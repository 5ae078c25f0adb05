"""Mistakes in the files that users write."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path


@dataclass(frozen=True, slots=True)
class Mistake:
    file: Path
    line: int | None
    cause: str

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else str(self.file)
        return f"{place}: {self.cause}"


class ConfigError(Exception):
    """A file cannot be used. Its text has one line for each mistake."""

    def __init__(self, *mistakes: Mistake) -> None:
        super().__init__("\n".join(map(str, mistakes)))
        self.mistakes = mistakes


def no_such(kind: str, name: str, known: Iterable[str]) -> str:
    """Says that a name is unknown, and suggests the nearest."""
    by_folded = {each.casefold(): each for each in known}
    nearest = get_close_matches(name.casefold(), by_folded, n=1, cutoff=0.5)
    hint = f"; did you mean {by_folded[nearest[0]]!r}?" if nearest else ""
    return f"there is no {kind} {name!r}{hint}"
