"""Which messages a step means: `west > east 201`, `west > IC 501 3|33`, `east > * any`."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from euroradio.language.declare import MessageLayout
from rbc.lab.scenario.cast import Cast
from rbc.lab.scenario.shapes import Shape, parse_shape
from rbc.lab.scenario.terms import Labels
from rbc.lab.wiretap import LANGUAGES, Seen
from rbc.track import Line

_FORM = re.compile(r"(.+?)\s*>\s*(.+?)\s+(any|(?:any but\s+)?\d+(?:\s*\|\s*\d+)*)")
_LAYOUTS = {nid: each for language in LANGUAGES.values() for nid, each in language.messages.items()}


@dataclass(frozen=True, slots=True)
class Pattern:
    text: str
    sender: str | int | None  # None: anyone
    receiver: str | int | None
    nids: frozenset[int]
    excludes: bool  # any number but these
    shape: Shape
    line: Line

    @classmethod
    def parse(cls, text: str, content: Mapping[str, object], cast: Cast) -> "Pattern":
        if not (found := _FORM.fullmatch(text.strip())):
            raise ValueError(f"{text!r} is not of the form `sender > receiver number`")
        sender, receiver = (
            None if name == "*" else cast.party(name) for name in found.groups()[:2]
        )
        nids = frozenset(map(int, re.findall(r"\d+", found[3])))
        for nid in sorted(nids - set(_LAYOUTS)):
            raise ValueError(f"there is no message {nid}")
        excludes = found[3].startswith("any")
        possible = [nid for nid in _LAYOUTS if _can_pass(nid, sender, receiver)]
        for nid in sorted(nids - set(possible)):
            raise ValueError(f"message {nid} does not go from {found[1]} to {found[2]}")
        layouts = [_LAYOUTS[nid] for nid in possible if (nid in nids) != excludes]
        shape = parse_shape(content, layouts, cast)
        return cls(text.strip(), sender, receiver, nids, excludes, shape, cast.lab.line)

    @property
    def layout(self) -> MessageLayout:
        """Of a pattern with one number."""
        return _LAYOUTS[min(self.nids)]

    def has_parties_of(self, seen: Seen) -> bool:
        return self.sender in (None, seen.sender) and self.receiver in (None, seen.receiver)

    def has_number_of(self, seen: Seen) -> bool:
        return (seen.nid in self.nids) != self.excludes

    def concerns(self, seen: Seen) -> bool:
        """Whatever its content."""
        return self.has_number_of(seen) and self.has_parties_of(seen)

    def mismatches(self, seen: Seen, labels: Labels) -> list[str]:
        if self.shape == Shape():
            return []
        if not seen.message:
            return ["it cannot be decoded"]
        return list(self.shape.mismatches(seen.message, self.line, labels))

    def matches(self, seen: Seen, labels: Labels) -> bool:
        return self.concerns(seen) and not self.mismatches(seen, labels)


def _can_pass(nid: int, sender: str | int | None, receiver: str | int | None) -> bool:
    kinds = (str, str) if nid > 200 else (int, str) if nid > 127 else (str, int)
    pairs = zip((sender, receiver), kinds, strict=True)
    return all(party is None or isinstance(party, kind) for party, kind in pairs)
