"""A message as it lies on the wire, field by field, and the tree that people read."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from euroradio.language._coding import Variable

_INDENT = "  "


@dataclass(frozen=True)
class Reading:
    """A field as it was read."""

    depth: int
    name: str
    value: int
    variable: Variable

    @property
    def bit_pattern(self) -> int:
        return self.value % (1 << self.variable.width)


@dataclass(frozen=True)
class Remark:
    """The title of a message, packet or row, or a note on a departure."""

    depth: int
    text: str


class Listing:
    """Everything that a reader met, in wire order."""

    def __init__(self) -> None:
        self._entries: list[Reading | Remark] = []
        self._depth = 0

    def open_section(self, title: str) -> None:
        self._entries.append(Remark(self._depth, title))
        self._depth += 1

    def close_section(self) -> None:
        self._depth -= 1

    def add(self, name: str, value: int, variable: Variable) -> None:
        self._entries.append(Reading(self._depth, name, value, variable))

    def note(self, text: str) -> None:
        self._entries.append(Remark(self._depth, f"note: {text}"))

    def fields(self) -> list[tuple[str, int]]:
        """Names and unsigned values."""
        return [(e.name, e.bit_pattern) for e in self._entries if isinstance(e, Reading)]

    def tree(self) -> str:
        """Plain indented text, with names, raw values and meanings in columns."""
        lines = list(self._lines())
        names = max(len(name) for name, raw, _ in lines if raw)
        return "\n".join(
            f"{name:<{names}}  {raw:>10}  {meaning}".rstrip() for name, raw, meaning in lines
        )

    def _lines(self) -> Iterator[tuple[str, str, str]]:
        q_scale = 1
        for is_text, entries in groupby(self._entries, _is_character):
            if is_text:
                run = [entry for entry in entries if isinstance(entry, Reading)]
                # The characters are ISO 8859-1, and repr escapes those that a terminal would obey.
                text = repr(bytes(entry.value for entry in run).decode("latin-1"))
                yield _INDENT * run[0].depth + run[0].name, "...", text
                continue
            for entry in entries:
                indent = _INDENT * entry.depth
                if isinstance(entry, Remark):
                    yield indent + entry.text, "", ""
                    continue
                if entry.name == "Q_SCALE":
                    q_scale = entry.value
                meaning = entry.variable.explain(entry.value, q_scale)
                yield indent + entry.name, entry.variable.show(entry.value), meaning


def _is_character(entry: Reading | Remark) -> bool:
    return isinstance(entry, Reading) and entry.name == "X_TEXT"
