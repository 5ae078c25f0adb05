"""What a scenario says of one value: `5`, `FS`, `256/110`, `> 0`, `10..20`, `1 | 2`, `absent`."""

import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from euroradio.language import UNKNOWN_LRBG, Level, Message, Mode
from rbc.applications.subpackets import subpackets_of
from rbc.config.values import parse_group
from rbc.lab.scenario.cast import Cast
from rbc.virtual_balises.packets import points_ids

Labels = Mapping[str, Message]
"""The messages that earlier steps have named with `as`."""

_Value = Callable[[Labels], int]
_Compare = Callable[[int, int], bool]

_OPERATORS: dict[str, _Compare] = {
    ">=": operator.ge,
    "<=": operator.le,
    "!=": operator.ne,
    ">": operator.gt,
    "<": operator.lt,
    "": operator.eq,
}
_WORDS: Mapping[str, int] = {**Mode.__members__, **Level.__members__, "unknown": UNKNOWN_LRBG}
_COMPARISON = re.compile(r"(>=|<=|!=|>|<|)\s*(.+)", re.DOTALL)
_REFERENCE = re.compile(r"(.+)\.([A-Z][A-Z0-9_]*)(?:\s*([+-])\s*(\d+))?")


@dataclass(frozen=True, slots=True)
class Term:
    text: str
    _choices: tuple[tuple[tuple[_Compare, _Value], ...], ...]

    @classmethod
    def parse(cls, given: object, cast: Cast) -> "Term":
        if not isinstance(given, str | int):
            raise ValueError("expected one value, such as 5, FS, '> 0', 10..20 or absent")
        text = given.strip() if isinstance(given, str) else str(int(given))
        if text in ("absent", "present"):
            return cls(text, ((),) if text == "present" else ())
        return cls(text, tuple(_choice(each.strip(), cast) for each in text.split("|")))

    def admits(self, value: int | None, labels: Labels) -> bool:
        if value is None:
            return self.text == "absent"
        return any(
            all(compare(value, wanted(labels)) for compare, wanted in choice)
            for choice in self._choices
        )

    @property
    def is_exact(self) -> bool:
        return [[compare for compare, _ in each] for each in self._choices] == [[operator.eq]]

    def value(self, labels: Labels) -> int:
        """Of an exact term."""
        return self._choices[0][0][1](labels)

    def spelt(self, labels: Labels) -> str:
        """As written, with the numbers that any names in it stand for."""
        values = [str(wanted(labels)) for choice in self._choices for _, wanted in choice]
        plain = all(value in self.text for value in values)
        return self.text if plain else f"{self.text} ({', '.join(values)})"


def _choice(text: str, cast: Cast) -> tuple[tuple[_Compare, _Value], ...]:
    if ".." in text:
        low, _, high = text.partition("..")
        return (operator.ge, _value(low.strip(), cast)), (operator.le, _value(high.strip(), cast))
    if not (found := _COMPARISON.fullmatch(text)):
        raise ValueError("a value is missing")
    return ((_OPERATORS[found[1]], _value(found[2], cast)),)


def _value(text: str, cast: Cast) -> _Value:
    if found := _REFERENCE.fullmatch(text):
        label, name, sign, amount = found.groups()
        cast.check("label", label)
        offset = int(sign + amount) if sign else 0
        return lambda labels: _field_of(labels, label, name) + offset
    constant = _constant(text, cast)
    return lambda _: constant


def _constant(text: str, cast: Cast) -> int:
    if re.fullmatch(r"-?\d+|0[xX][0-9A-Fa-f]+", text):
        return int(text, 16 if "x" in text.lower() else 10)
    if text in _WORDS:
        return _WORDS[text]
    if text in cast.lab.journeys:
        return cast.lab.journeys[text].train.engine
    if re.fullmatch(r"\d+/\d+", text):
        return parse_group(text, 0)
    if text in cast.lab.line.points:
        return points_ids(cast.lab.line)[text]
    raise ValueError(f"{text!r} is not a number, a mode, a level, a train or a balise group")


def _field_of(labels: Labels, label: str, name: str) -> int:
    if label not in labels:
        raise LookupError(f"no message has the label {label!r} yet")
    message = labels[label]
    for record in (message, *message.packets, *subpackets_of(message)):
        if name in record:
            return record[name]
    raise LookupError(f"the message {label!r} has no {name}")
