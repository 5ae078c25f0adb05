"""The ways in which a variable codes its value: what is spare, and what the rest means."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import TypeAlias

_METRES_BY_Q_SCALE = (0.1, 1, 10)


def _quantity(amount: float, unit: str) -> str:
    return f"{amount:.12g} {unit}".rstrip()


@dataclass(frozen=True)
class Variable:
    """A plain number of `width` bits, and the base of all other codings.

    Values above `top` are spare unless `special` gives them a meaning. `tolerated` holds the
    spare values that real equipment is known to send.
    """

    width: int
    _: KW_ONLY
    top: int | None = None
    special: Mapping[int, str] = field(default_factory=dict)
    tolerated: Collection[int] = ()
    signed: bool = False

    @property
    def span(self) -> range:
        """Every value that fits the width, spare or not."""
        lowest = -(1 << self.width - 1) if self.signed else 0
        return range(lowest, lowest + (1 << self.width))

    @property
    def may_be_spare(self) -> bool:
        """False where no value is spare, so that none needs testing."""
        return self.top is not None or type(self).is_spare is not Variable.is_spare

    def is_spare(self, value: int) -> bool:
        return self.top is not None and value > self.top and value not in self.special

    def is_tolerated(self, value: int) -> bool:
        return value in self.tolerated

    def show(self, value: int) -> str:
        """The raw value as an engineer would write it."""
        return str(value)

    def explain(self, value: int, q_scale: int) -> str:
        """What the value means; empty when the number says it all."""
        return self.special.get(value) or self._meaning(value, q_scale)

    def _meaning(self, value: int, q_scale: int) -> str:
        return ""


@dataclass(frozen=True)
class Quantity(Variable):
    """A count of steps of a fixed size."""

    step: float
    unit: str = ""

    def _meaning(self, value: int, q_scale: int) -> str:
        return _quantity(value * self.step, self.unit)


class Distance(Variable):
    """A distance in the unit that Q_SCALE sets."""

    def _meaning(self, value: int, q_scale: int) -> str:
        return _quantity(value * _METRES_BY_Q_SCALE[q_scale], "m")


class Code(Variable):
    """One of the values in `special`. All others are spare."""

    def is_spare(self, value: int) -> bool:
        return value not in self.special


@dataclass(frozen=True)
class BitSet(Variable):
    """A bit for each member, the first being the least significant. Higher bits are spare."""

    members: Sequence[str]

    def is_spare(self, value: int) -> bool:
        return value not in self.special and not 0 < value < 1 << len(self.members)

    def _meaning(self, value: int, q_scale: int) -> str:
        return ", ".join(name for bit, name in enumerate(self.members) if value >> bit & 1)


@dataclass(frozen=True)
class Digits(Variable):
    """Binary coded decimal, filled up with F. `pattern` matches the nibbles of a valid value."""

    pattern: str = "[0-9]+F*"
    tolerated_pattern: str = ""

    def _nibbles(self, value: int) -> str:
        return f"{value:0{self.width // 4}X}"

    def is_spare(self, value: int) -> bool:
        return value not in self.special and not re.fullmatch(self.pattern, self._nibbles(value))

    def is_tolerated(self, value: int) -> bool:
        return bool(re.fullmatch(self.tolerated_pattern, self._nibbles(value)))

    def show(self, value: int) -> str:
        return f"0x{self._nibbles(value)}"

    def _meaning(self, value: int, q_scale: int) -> str:
        return self._nibbles(value).strip("F")


class BaliseGroup(Variable):
    """NID_C and NID_BG in one number."""

    def _meaning(self, value: int, q_scale: int) -> str:
        return "{}/{}".format(*divmod(value, 2**14))


class SystemVersion(Variable):
    """X in the upper three bits and Y in the lower four. There is no 1.2 or above."""

    def is_spare(self, value: int) -> bool:
        return 18 <= value <= 31

    def _meaning(self, value: int, q_scale: int) -> str:
        return "{}.{}".format(*divmod(value, 16))


def code(width: int, *meanings: str) -> Code:
    """A code whose values count up from 0."""
    return Code(width, special=dict(enumerate(meanings)))


VariableTable: TypeAlias = Mapping[int, Mapping[str, Variable]]
"""Variables by system version X, then by name."""


def variable_table(
    rows: Mapping[str, Variable | tuple[Variable, Variable]], extends: VariableTable | None = None
) -> VariableTable:
    """Index rows that each name some variables. A pair codes them for versions 1 and 2."""
    table = {version: dict(extends[version]) if extends else {} for version in (1, 2)}
    for names, coding in rows.items():
        for name in names.split():
            table[1][name], table[2][name] = coding if isinstance(coding, tuple) else 2 * (coding,)
    return table
