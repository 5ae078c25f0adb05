"""Declared layouts as `construct` structures, which parse to records and build from them."""

# `construct` has no type information, so its classes are Any to mypy.
# mypy: disable-error-code="misc"

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from construct import BitsInteger, Construct, IfThenElse, Struct, Subconstruct

from euroradio.language._coding import Variable
from euroradio.language._notation import Condition, Field, Nodes, Payload, Rows, leaves
from euroradio.language._records import Record, Value
from euroradio.language._streams import Reader, Writer


class Checked(Subconstruct):
    """One variable, refused when it is missing, too wide or spare."""

    def __init__(self, field: Field, variable: Variable) -> None:
        super().__init__(BitsInteger(variable.width, signed=variable.signed))
        self.flagbuildnone = True
        self.field = field
        self.variable = variable
        self.span = variable.span

    def read(self, stream: Reader) -> int:
        name, variable, offset = self.field.name, self.variable, stream.tell()
        if offset + variable.width > stream.end:
            whole = "the message" if stream.end == stream.size else "L_PACKET"
            bits = "1 bit" if variable.width == 1 else f"{variable.width} bits"
            raise stream.error(name, f"needs {bits}, but {whole} leaves {stream.remaining}")
        value: int = self.subcon._parse(stream, None, name)
        if stream.listing:
            stream.listing.add(name, value, variable)
        if variable.is_spare(value):
            if not variable.is_tolerated(value):
                raise stream.error(name, self._spare(value), offset)
            stream.departure(name, self._spare(value), offset)
        return value

    def write(self, stream: Writer, value: object) -> None:
        key, span = self.field.key, self.span
        if value is None:
            raise stream.error(key, "is missing")
        if not isinstance(value, int):
            raise stream.error(key, f"must be an integer, not {type(value).__name__}")
        if not span.start <= value < span.stop:
            raise stream.error(key, out_of_range(value, span))
        if self.variable.is_spare(value):
            raise stream.error(key, self._spare(value))
        self.subcon._build(value, stream, None, key)

    def _spare(self, value: int) -> str:
        return f"{self.variable.show(value)} is a spare value"

    def _parse(self, stream: Reader, context: Any, path: str) -> int | None:
        if self.field.tolerate_missing and stream.remaining < 8:
            stream.departure(self.field.name, "is missing")
            return None
        return self.read(stream)

    def _build(self, value: object, stream: Writer, context: Any, path: str) -> object:
        self.write(stream, value)
        return value


def out_of_range(value: int, span: range) -> str:
    # Python refuses to print very long integers.
    shown = str(value) if value.bit_length() <= 128 else f"a value of {value.bit_length()} bits"
    return f"{shown} is outside {span.start}..{span.stop - 1}"


def opaque(width: int) -> Checked:
    """Bits that the language gives no meaning."""
    return Checked(Field(Payload.key, Payload.key), Variable(width))


class Absent(Construct):
    """The place of a field whose condition does not hold."""

    def __init__(self, key: str, condition: Condition) -> None:
        super().__init__()
        self.flagbuildnone = True
        self.key = key
        self.condition = condition

    def _parse(self, stream: Reader, context: Any, path: str) -> None:
        return None

    def _build(self, value: object, stream: Writer, context: Any, path: str) -> None:
        if value is not None:
            raise stream.error(self.key, f"is present only when {self.condition}")


class PayloadLength(Construct):
    """The number of bits that are left in the packet. It takes none itself."""

    def __init__(self) -> None:
        super().__init__()
        self.flagbuildnone = True

    def _parse(self, stream: Reader, context: Any, path: str) -> int:
        return stream.remaining

    def _build(self, value: object, stream: Writer, context: Any, path: str) -> int:
        if not isinstance(value, int) or not 0 <= value < 2**13:
            raise stream.error(Payload.length_key, f"must give the bits in {Payload.key}, 0..8191")
        return value


class PayloadBits(Construct):
    """As many bits as the `PayloadLength` before it says."""

    def __init__(self) -> None:
        super().__init__()
        self.flagbuildnone = True

    def _parse(self, stream: Reader, context: Any, path: str) -> int:
        return opaque(stream.remaining).read(stream) if stream.remaining else 0

    def _build(self, value: object, stream: Writer, context: Any, path: str) -> None:
        if width := context[Payload.length_key]:
            opaque(width).write(stream, value)
        elif value != 0:
            raise stream.error(Payload.key, f"must be 0 when {Payload.length_key} is 0")


class Fields(Subconstruct):
    """A `Struct` that holds exactly the fields that are on the wire."""

    def __init__(self, struct: Struct) -> None:
        super().__init__(struct)
        self.keys = tuple(member.name for member in struct.subcons)

    def _parse(self, stream: Reader, context: Any, path: str) -> dict[str, Value | None]:
        parsed = self.subcon._parse(stream, context, path)
        return {key: parsed[key] for key in self.keys}

    def _build(self, fields: Mapping[str, Value], stream: Writer, context: Any, path: str) -> None:
        for key in fields:
            if key not in self.keys:
                raise stream.error(key, "is not a field of this layout in this version")
        self.subcon._build(dict(fields), stream, context, path)


class Repeated(Subconstruct):
    """Rows and their counter, which may stand after the first of them."""

    def __init__(self, rows: Rows, counter: Checked, row: Fields) -> None:
        super().__init__(row)
        self.flagbuildnone = True
        self.rows = rows
        self.counter = counter
        self.titled = len(row.keys) > 1

    def _parse(self, stream: Reader, context: Any, path: str) -> list[Record]:
        leading = self.rows.leading
        rows = [self._parse_row(index, stream, context, path) for index in range(leading)]
        for index in range(leading, leading + self.counter.read(stream)):
            rows.append(self._parse_row(index, stream, context, path))
        return rows

    def _parse_row(self, index: int, stream: Reader, context: Any, path: str) -> Record:
        if self.titled:
            stream.open_section(f"{self.rows.key}[{index}]")
        row = Record(**self.subcon._parse(stream, context, path))
        if self.titled:
            stream.close_section()
        return row

    def _build(self, rows: object, stream: Writer, context: Any, path: str) -> None:
        key, leading = self.rows.key, self.rows.leading
        if rows is None:
            raise stream.error(key, "is missing")
        if not isinstance(rows, tuple) or not all(isinstance(row, Record) for row in rows):
            raise stream.error(key, "must be a list of records")
        most = leading + self.counter.span[-1]
        if not leading <= len(rows) <= most:
            raise stream.error(key, f"has {len(rows)} rows, but takes {leading} to {most}")
        for row in rows[:leading]:
            self.subcon._build(row.fields, stream, context, path)
        self.counter.write(stream, len(rows) - leading)
        for row in rows[leading:]:
            self.subcon._build(row.fields, stream, context, path)


@dataclass(frozen=True)
class _InContext:
    """A condition as `construct` evaluates it."""

    condition: Condition

    def __call__(self, context: Any) -> bool:
        while self.condition.key not in context:
            context = context["_"]
        return self.condition.holds(context[self.condition.key])


def structure(nodes: Nodes, version: int, variables: Mapping[str, Variable]) -> Fields:
    """The fields of a layout in one system version. Its packets are left to the caller."""
    members = []
    for leaf, conditions in leaves(nodes, version):
        parts: dict[str, Construct] = {}
        if isinstance(leaf, Field):
            parts[leaf.key] = Checked(leaf, variables[leaf.name])
        elif isinstance(leaf, Rows):
            counter = Checked(Field(leaf.counter, leaf.counter), variables[leaf.counter])
            parts[leaf.key] = Repeated(leaf, counter, structure(leaf.body, version, variables))
        elif isinstance(leaf, Payload):
            parts = {leaf.length_key: PayloadLength(), leaf.key: PayloadBits()}
        for key, part in parts.items():
            for condition in reversed(conditions):
                part = IfThenElse(_InContext(condition), part, Absent(key, condition))
            members.append(key / part)
    return Fields(Struct(*members))
