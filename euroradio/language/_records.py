"""Messages and packets as immutable collections of raw wire values."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import Any, Self, TypeAlias

Value: TypeAlias = "int | Sequence[Record]"


def _stored(fields: dict[str, Any]) -> dict[str, Value]:
    """The fields with tuples for lists and without None. The dictionary may be used for it."""
    for value in fields.values():
        if value is None or isinstance(value, list):
            break
    else:
        return fields
    return {
        name: tuple(value) if isinstance(value, list) else value
        for name, value in fields.items()
        if value is not None
    }


class Record:
    """Variables by name, and repeated groups as rows that are records themselves.

    A field given as None is left out, which suits those that depend on a qualifier.
    """

    __slots__ = ("_fields",)

    def __init__(self, /, **fields: Value | None) -> None:
        self._fields = _stored(fields)

    @property
    def fields(self) -> Mapping[str, Value]:
        """Every variable and repeated group."""
        return MappingProxyType(self._fields)

    def __getitem__(self, name: str) -> int:
        value = self._fields[name]
        if not isinstance(value, int):
            raise TypeError(f"{name} is not a single value: use rows({name!r})")
        return value

    def get(self, name: str) -> int | None:
        """A variable, or None where it is absent."""
        value = self._fields.get(name)
        return value if value is None or isinstance(value, int) else self[name]

    def rows(self, name: str) -> Sequence[Record]:
        """A repeated group, in wire order."""
        value = self._fields[name]
        if isinstance(value, int):
            raise TypeError(f"{name} is not a repeated group: use [{name!r}]")
        return value

    def replace(self, /, **changes: Value | None) -> Self:
        """A copy with these fields set, or removed where the change is None."""
        return type(self)(*self._positional(), **{**self._fields, **changes})

    def __contains__(self, name: object) -> bool:
        return name in self._fields

    def __iter__(self) -> Iterator[str]:
        return iter(self._fields)

    def _positional(self) -> tuple[Any, ...]:
        return ()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Record) or type(other) is not type(self):
            return NotImplemented
        return self._positional() == other._positional() and self._fields == other._fields

    def __hash__(self) -> int:
        return hash((self._positional(), frozenset(self._fields.items())))

    def __repr__(self) -> str:
        arguments = [repr(argument) for argument in self._positional()]
        for name, value in self._fields.items():
            arguments.append(f"{name}={list(value) if isinstance(value, tuple) else value!r}")
        return f"{type(self).__name__}({', '.join(arguments)})"


class Packet(Record):
    """A packet. Its direction is that of the message that carries it."""

    __slots__ = ("_nid",)

    def __init__(self, nid: int, /, **fields: Value | None) -> None:
        self._fields = _stored(fields)
        self._nid = nid

    @property
    def nid(self) -> int:
        """NID_PACKET."""
        return self._nid

    def _positional(self) -> tuple[Any, ...]:
        return (self._nid,)


class Message(Record):
    """A message: the variables of its header and body, and its packets."""

    __slots__ = ("_nid", "_packets")

    def __init__(self, nid: int, /, *packets: Packet, **fields: Value | None) -> None:
        self._fields = _stored(fields)
        self._nid = nid
        self._packets = packets

    @property
    def nid(self) -> int:
        """NID_MESSAGE, or NID_NRBCMESSAGE between RBCs."""
        return self._nid

    @property
    def packets(self) -> tuple[Packet, ...]:
        """The packets, in wire order."""
        return self._packets

    def packet(self, *nids: int) -> Packet | None:
        """The first packet with one of these numbers: `packet(0, 1)` is the position report."""
        for packet in self._packets:
            if packet._nid in nids:
                return packet
        return None

    def _positional(self) -> tuple[Any, ...]:
        return (self._nid, *self._packets)
