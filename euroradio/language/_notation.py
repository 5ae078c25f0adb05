"""The notation in which layouts are declared.

A layout is plain data, a tuple of nodes. Wherever a function here takes parts, a string stands
for the variables that it names, in order, and a tuple for a group declared earlier.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TypeAlias

VERSIONS = (1, 2)


@dataclass(frozen=True)
class Field:
    """A variable. `key` is its name in a record, which differs where a name occurs twice."""

    name: str
    key: str
    tolerate_missing: bool = False


@dataclass(frozen=True)
class Rows:
    """A group repeated `counter` times, after `leading` rows that precede the counter."""

    key: str
    body: Nodes
    counter: str
    leading: int


@dataclass(frozen=True)
class Payload:
    """Opaque bits up to the end of the packet. A record holds their number beside them."""

    key: str = "OTHER_DATA"
    length_key: str = "L_OTHER_DATA"


@dataclass(frozen=True)
class Condition:
    """A test on an earlier field of the same row, or of one that encloses it."""

    key: str
    values: tuple[int, ...]
    negated: bool

    def holds(self, value: object) -> bool:
        return (value in self.values) != self.negated

    def __str__(self) -> str:
        verb = "is not" if self.negated else "is"
        return f"{self.key} {verb} {' or '.join(map(str, self.values))}"


@dataclass(frozen=True)
class When:
    """A group that is present only under a condition."""

    condition: Condition
    body: Nodes


@dataclass(frozen=True)
class InVersion:
    """A group that is present in one system version only."""

    version: int
    body: Nodes


@dataclass(frozen=True)
class Mandatory:
    """Exactly one packet, with one of these numbers, at this place in a message."""

    nids: tuple[int, ...]


@dataclass(frozen=True)
class Optional:
    """Packets that may follow the mandatory ones, in any order."""

    nids: tuple[int, ...]
    at_most_one: bool = False
    only_tolerated: bool = False


Leaf: TypeAlias = Field | Rows | Payload | Mandatory | Optional
Node: TypeAlias = Leaf | When | InVersion
Nodes: TypeAlias = tuple[Node, ...]
Part: TypeAlias = str | Node | Nodes


@dataclass(frozen=True, eq=False)
class PacketLayout:
    """What follows the header of a packet.

    A `repeatable` packet may occur many times in a message, each with its own value of
    `identity` if it has one. `tolerated_surplus` is a number of extra bits seen in the field.
    """

    nid: int
    name: str
    body: Nodes
    versions: tuple[int, ...]
    repeatable: bool
    identity: str | None
    tolerated_surplus: int


@dataclass(frozen=True, eq=False)
class PacketSet:
    """The packets of one direction. The header is NID_PACKET, Q_DIR if `directed`, L_PACKET."""

    layouts: Mapping[int, PacketLayout]
    directed: bool


@dataclass(frozen=True, eq=False)
class MessageLayout:
    """What follows the number and L_MESSAGE of a message."""

    nid: int
    name: str
    body: Nodes
    versions: tuple[int, ...]
    packets: PacketSet


def group(*parts: Part) -> Nodes:
    """Parts that follow each other."""
    nodes: list[Node] = []
    for part in parts:
        if isinstance(part, str):
            nodes += [Field(name, name) for name in part.split()]
        else:
            nodes += part if isinstance(part, tuple) else [part]
    return tuple(nodes)


def renamed(name: str, key: str) -> Field:
    """The second use of a variable in one record."""
    return Field(name, key)


def when(condition: str, *parts: Part) -> When:
    """Parts under a condition such as "Q_LENGTH=1,2" or "M_VOLTAGE!=0"."""
    key, values = condition.split("=")
    test = Condition(key.rstrip("!"), tuple(map(int, values.split(","))), key.endswith("!"))
    return When(test, group(*parts))


def v1(*parts: Part) -> InVersion:
    """Parts of system version 1 only."""
    return InVersion(1, group(*parts))


def v2(*parts: Part) -> InVersion:
    """Parts of system version 2 only."""
    return InVersion(2, group(*parts))


def zero_or_more(key: str, *parts: Part, counter: str = "N_ITER") -> Rows:
    """N_ITER, then that many rows."""
    return Rows(key, group(*parts), counter, leading=0)


def one_or_more(key: str, *parts: Part) -> Rows:
    """A row, N_ITER, then that many more rows."""
    return Rows(key, group(*parts), "N_ITER", leading=1)


def mandatory(*nids: int) -> Mandatory:
    """One packet, of any of these numbers."""
    return Mandatory(nids)


def optional(*nids: int, at_most_one: bool = False) -> Optional:
    """Optional packets. With `at_most_one`, they are alternatives."""
    return Optional(nids, at_most_one)


def tolerated(*nids: int) -> Optional:
    """Packets that do not belong in the message, but that real equipment puts there."""
    return Optional(nids, only_tolerated=True)


def packet(
    nid: int,
    name: str,
    *parts: Part,
    only: int | None = None,
    repeatable: bool = False,
    identity: str | None = None,
    tolerated_surplus: int = 0,
) -> PacketLayout:
    """A packet of both system versions, or of `only` one."""
    versions = (only,) if only else VERSIONS
    return PacketLayout(nid, name, group(*parts), versions, repeatable, identity, tolerated_surplus)


def packet_set(*layouts: PacketLayout, directed: bool) -> PacketSet:
    """The packets of one direction."""
    return PacketSet({layout.nid: layout for layout in layouts}, directed)


def message(
    nid: int, name: str, *parts: Part, packets: PacketSet, only: int | None = None
) -> MessageLayout:
    """A message of both system versions, or of `only` one."""
    return MessageLayout(nid, name, group(*parts), (only,) if only else VERSIONS, packets)


def leaves(
    nodes: Nodes, version: int, conditions: tuple[Condition, ...] = ()
) -> Iterator[tuple[Leaf, tuple[Condition, ...]]]:
    """The nodes of one version in wire order, each with its conditions from the outermost in."""
    for node in nodes:
        if isinstance(node, When):
            yield from leaves(node.body, version, (*conditions, node.condition))
        elif not isinstance(node, InVersion):
            yield node, conditions
        elif node.version == version:
            yield from leaves(node.body, version, conditions)
