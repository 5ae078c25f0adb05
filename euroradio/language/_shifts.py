"""Declared layouts as Python functions that shift integers: the code of the fast path.

A message is one integer, `bits`. A reader counts the bits that are `left` to its right, and a
writer the `size` so far. Fields that follow each other unconditionally move as one `run`:

    left -= 24
    run = bits >> left & 16777215
    v1 = run >> 9 & 32767
    v2 = run >> 8 & 1
    v3 = run & 255
    fields['D_GRADIENT'] = v1
    ...

The functions explain nothing. They raise any exception at anything but a strictly valid input.
Their text comes from the declarations alone, never from a message.
"""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from itertools import count, groupby
from typing import Any, NamedTuple, TypeAlias

from euroradio.language._coding import Variable
from euroradio.language._notation import (
    Condition,
    Field,
    Leaf,
    Nodes,
    Payload,
    Rows,
    leaves,
)
from euroradio.language._records import Record, Value

Read: TypeAlias = Callable[[int, int], tuple[dict[str, Value], int, int]]
"""From `bits` and `left` to the fields, the length that the header states, and what is left."""

Write: TypeAlias = Callable[[int, dict[str, Value]], tuple[int, int]]
"""From a number and the fields to `bits` and `size`. The length in the header is left at zero."""

_Scope: TypeAlias = dict[str, str]
"""The local variable that holds each field so far, by its key."""

_WIDEST_TABLE = 8
_PAYLOAD_LIMIT = 2**13


class Irregular(Exception):
    """The fast path does not take this input."""


class Header(NamedTuple):
    """The variables that open a message or packet, from its number to its length."""

    number: str
    qualifiers: tuple[str, ...]
    length: str

    @property
    def names(self) -> tuple[str, ...]:
        return (self.number, *self.qualifiers, self.length)


class _Function:
    """The text of a function while it is written, and what reading and writing share."""

    def __init__(self, header: Header, version: int, variables: Mapping[str, Variable]) -> None:
        self._header = header
        self._version = version
        self._variables = variables
        self._lines: list[str] = []
        self._depth = 0
        self._numbers = count(1)
        self._globals: dict[str, Any] = {
            "Irregular": Irregular,
            "Record": Record,
            "new": object.__new__,
        }

    def _line(self, text: str) -> None:
        self._lines.append("    " * self._depth + text)

    @contextmanager
    def _block(self, opening: str) -> Iterator[None]:
        self._line(f"{opening}:")
        self._depth += 1
        yield
        self._depth -= 1

    def _name(self, stem: str) -> str:
        return f"{stem}{next(self._numbers)}"

    def _constant(self, value: object) -> str:
        name = self._name("constant")
        self._globals[name] = value
        return name

    def _refuse(self, test: str) -> None:
        self._line(f"if {test}: raise Irregular")

    def _refuse_spare(self, local: str, variable: Variable) -> None:
        if not variable.may_be_spare:
            return
        if variable.width > _WIDEST_TABLE:
            self._refuse(f"{self._constant(variable.is_spare)}({local})")
        elif spare := frozenset(filter(variable.is_spare, variable.span)):
            self._refuse(f"{local} in {self._constant(spare)}")

    def _with_header(self, body: Nodes) -> Nodes:
        return (*(Field(name, name) for name in self._header.names), *body)

    def _is_kept(self, key: str) -> bool:
        return key not in (self._header.number, self._header.length)

    def _record(self, nodes: Nodes, outer: _Scope, fields: str) -> _Scope:
        """The code for one record, whose values are in the dictionary named `fields`."""
        scope = dict(outer)
        parts = [
            (leaf, conditions)
            for leaf, conditions in leaves(nodes, self._version)
            if isinstance(leaf, Field | Rows | Payload)
        ]
        tested = set(_tested_keys(nodes, self._version))
        for conditions, group in groupby(parts, lambda part: part[1]):
            members: list[Leaf] = [leaf for leaf, _ in group]
            test = " and ".join(_test(condition, scope) for condition in conditions)
            for field in members:
                if isinstance(field, Field):
                    scope[field.key] = self._name("v")
                    if conditions and field.key in tested:
                        self._line(f"{scope[field.key]} = None")
            if conditions:
                with self._block(f"if {test}"):
                    self._members(members, scope, fields)
            else:
                self._members(members, scope, fields)
        return scope

    def _members(self, members: list[Leaf], scope: _Scope, fields: str) -> None:
        for _, group in groupby(members, type):
            alike = list(group)
            if run := [leaf for leaf in alike if isinstance(leaf, Field)]:
                self._run(run, scope, fields)
            for leaf in alike:
                if isinstance(leaf, Rows):
                    self._rows(leaf, scope, fields)
                elif isinstance(leaf, Payload):
                    self._payload(leaf, scope, fields)

    def _run(self, run: list[Field], scope: _Scope, fields: str) -> None:
        raise NotImplementedError

    def _rows(self, rows: Rows, scope: _Scope, fields: str) -> None:
        raise NotImplementedError

    def _payload(self, payload: Payload, scope: _Scope, fields: str) -> None:
        raise NotImplementedError

    def _compiled(self, name: str) -> Any:
        exec(compile("\n".join(self._lines), f"<{name} by shifts>", "exec"), self._globals)
        return self._globals[name]


def _test(condition: Condition, scope: _Scope) -> str:
    return f"{scope[condition.key]} {'not in' if condition.negated else 'in'} {condition.values}"


def _tested_keys(nodes: Nodes, version: int) -> Iterator[str]:
    for leaf, conditions in leaves(nodes, version):
        yield from (condition.key for condition in conditions)
        if isinstance(leaf, Rows):
            yield from _tested_keys(leaf.body, version)


class Reading(_Function):
    """Writes the function that reads a layout. Past the end, a shift is negative and raises."""

    def function(self, body: Nodes) -> Read:
        with self._block("def read(bits, left)"):
            self._line("start = left")
            scope = self._new_record(self._with_header(body), {}, "fields")
            self._line(f"return fields, {scope[self._header.length]}, left")
        read: Read = self._compiled("read")
        return read

    def _new_record(self, nodes: Nodes, outer: _Scope, fields: str) -> _Scope:
        self._line(f"{fields} = {{}}")
        return self._record(nodes, outer, fields)

    def _take(self, locals_: list[tuple[str, Variable]]) -> None:
        width = sum(variable.width for _, variable in locals_)
        self._line(f"left -= {width}")
        self._line(f"run = bits >> left & {2**width - 1}")
        for local, variable in locals_:
            width -= variable.width
            value = f"run >> {width}" if width else "run"
            value += f" & {2**variable.width - 1}"
            if sign := -variable.span.start:
                value = f"({value} ^ {sign}) - {sign}"
            self._line(f"{local} = {value}")
            self._refuse_spare(local, variable)

    def _run(self, run: list[Field], scope: _Scope, fields: str) -> None:
        self._take([(scope[field.key], self._variables[field.name]) for field in run])
        for field in run:
            if field.tolerate_missing:  # With less than an octet left, it counts as padding.
                self._refuse(f"left + {self._variables[field.name].width} < 8")
            if self._is_kept(field.key):
                self._line(f"{fields}[{field.key!r}] = {scope[field.key]}")

    def _rows(self, rows: Rows, scope: _Scope, fields: str) -> None:
        found, counter = self._name("rows"), self._name("counter")
        self._line(f"{found} = []")
        for _ in range(rows.leading):
            self._row(rows, scope, found)
        self._take([(counter, self._variables[rows.counter])])
        with self._block(f"for _ in range({counter})"):
            self._row(rows, scope, found)
        self._line(f"{fields}[{rows.key!r}] = tuple({found})")

    def _row(self, rows: Rows, scope: _Scope, found: str) -> None:
        fields = self._name("fields")
        self._new_record(rows.body, scope, fields)
        self._line("row = new(Record)")
        self._line(f"row._fields = {fields}")
        self._line(f"{found}.append(row)")

    def _payload(self, payload: Payload, scope: _Scope, fields: str) -> None:
        self._line(f"width = {scope[self._header.length]} - (start - left)")
        self._line("left -= width")
        self._line(f"{fields}[{payload.length_key!r}] = width")
        self._line(f"{fields}[{payload.key!r}] = bits >> left & (1 << width) - 1")


class Writing(_Function):
    """Writes the function that packs a layout. A missing field or a wrong type raises by itself."""

    def function(self, body: Nodes) -> Write:
        with self._block("def write(number, fields)"):
            self._line("bits = size = 0")
            self._whole_record(self._with_header(body), {}, "fields")
            self._line("return bits, size")
        write: Write = self._compiled("write")
        return write

    def _whole_record(self, nodes: Nodes, outer: _Scope, fields: str) -> None:
        self._line(f"unused_{fields} = len({fields})")
        self._record(nodes, outer, fields)
        self._refuse(f"unused_{fields}")

    def _put(self, locals_: list[tuple[str, Variable]]) -> None:
        total = width = sum(variable.width for _, variable in locals_)
        excess, shifted = [], []
        for local, variable in locals_:
            width -= variable.width
            sign = -variable.span.start
            excess.append(f"{local}{f' + {sign}' if sign else ''} >> {variable.width}")
            pattern = f"({local} & {2**variable.width - 1})" if sign else local
            shifted.append(f"{pattern} << {width}" if width else pattern)
        self._refuse(" or ".join(excess))
        for local, variable in locals_:
            self._refuse_spare(local, variable)
        self._line(f"bits = bits << {total} | ({' | '.join(shifted)})")
        self._line(f"size += {total}")

    def _run(self, run: list[Field], scope: _Scope, fields: str) -> None:
        unkept = {self._header.number: "number", self._header.length: "0"}
        for field in run:
            self._line(f"{scope[field.key]} = {unkept.get(field.key, f'{fields}[{field.key!r}]')}")
        self._put([(scope[field.key], self._variables[field.name]) for field in run])
        self._line(f"unused_{fields} -= {sum(self._is_kept(field.key) for field in run)}")

    def _rows(self, rows: Rows, scope: _Scope, fields: str) -> None:
        given, counter = self._name("rows"), self._name("counter")
        self._line(f"{given} = {fields}[{rows.key!r}]")
        self._refuse(f"type({given}) is not tuple")
        for index in range(rows.leading):
            self._line(f"row = {given}[{index}]")
            self._row(rows, scope)
        self._line(f"{counter} = len({given}) - {rows.leading}")
        self._put([(counter, self._variables[rows.counter])])
        with self._block(f"for row in {given}[{rows.leading}:]"):
            self._row(rows, scope)
        self._line(f"unused_{fields} -= 1")

    def _row(self, rows: Rows, scope: _Scope) -> None:
        fields = self._name("fields")
        self._refuse("not isinstance(row, Record)")
        self._line(f"{fields} = row._fields")
        self._whole_record(rows.body, scope, fields)

    def _payload(self, payload: Payload, scope: _Scope, fields: str) -> None:
        self._line(f"width, run = {fields}[{payload.length_key!r}], {fields}[{payload.key!r}]")
        self._refuse(f"width >= {_PAYLOAD_LIMIT} or run >> width")
        self._line("bits = bits << width | run")
        self._line("size += width")
        self._line(f"unused_{fields} -= 2")
