"""What a scenario says of a message's content, held against the declared layouts."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from euroradio.language import Message, Packet, Record
from euroradio.language.declare import Field, MessageLayout, Nodes, Payload, Rows, leaves
from handover.limits import reach_of
from rbc.applications.subpackets import languages, subpackets_of
from rbc.config.errors import no_such
from rbc.config.values import Place
from rbc.lab.evc.display import words_of
from rbc.lab.evc.reading import UNITS
from rbc.lab.scenario.cast import Cast
from rbc.lab.scenario.terms import Labels, Term
from rbc.track import Line, format_km

_PACKET = re.compile(r"packet\s*(\d+)")
_SUBPACKET = re.compile(r"packet\s*44\s*/\s*(\d+)")
_QUANTIFIERS = ("first", "last", "any", "every", "none")
_FURTHEST = 330_000.0

_Keys = Mapping[str, "_Keys | None"]
"""The names in a record. Those of lists have the names in their rows."""


@dataclass(slots=True)
class Several:
    """Of the rows of a list, or of the packets with one number."""

    count: Term | None = None
    exactly: Sequence[Shape] | None = None
    some: dict[str, Shape] = field(default_factory=dict)  # by quantifier

    def mismatches(self, records: Sequence[Record], line: Line, labels: Labels) -> Iterator[str]:
        def wrong(shape: Shape, record: Record) -> list[str]:
            return list(shape.mismatches(record, line, labels))

        if self.count and not self.count.admits(len(records), labels):
            yield f"there are {len(records)}, not {self.count.spelt(labels)}"
        if self.exactly is not None and len(self.exactly) != len(records):
            yield f"there are {len(records)}, not {len(self.exactly)}"
        elif self.exactly is not None:
            for number, (shape, record) in enumerate(zip(self.exactly, records, strict=True), 1):
                yield from (f"number {number}: {text}" for text in wrong(shape, record))
        for quantifier, shape in self.some.items():
            results = [wrong(shape, record) for record in records]
            if quantifier == "none":
                yield from ("one is as it must not be" for result in results if not result)
            elif not results:
                yield "there is none"
            elif quantifier == "any":
                yield from min(results, key=len)
            else:
                chosen = {"first": results[:1], "last": results[-1:], "every": results}[quantifier]
                yield from (text for result in chosen for text in result)


@dataclass(slots=True)
class Shape:
    fields: dict[str, Term] = field(default_factory=dict)
    lists: dict[str, Several] = field(default_factory=dict)
    packets: dict[int, Several] = field(default_factory=dict)
    subpackets: dict[int, Several] = field(default_factory=dict)  # in packet 44
    ends_at: Place | None = None
    text: str | None = None  # of packet 72

    def mismatches(self, record: Record, line: Line, labels: Labels) -> Iterator[str]:
        for name, term in self.fields.items():
            if not term.admits(value := record.get(name), labels):
                yield f"{name} is {'absent' if value is None else value}, not {term.spelt(labels)}"
        for name, several in self.lists.items():
            rows = record.rows(name) if name in record else ()
            yield from (f"{name}: {text}" for text in several.mismatches(rows, line, labels))
        if self.text is not None and isinstance(record, Packet) and words_of(record) != self.text:
            yield f"the text is {words_of(record)!r}, not {self.text!r}"
        if not isinstance(record, Message):
            return
        for nid, several in self.packets.items():
            packets = [packet for packet in record.packets if packet.nid == nid]
            yield from (
                f"packet {nid}: {text}" for text in several.mismatches(packets, line, labels)
            )
        for nid, several in self.subpackets.items():
            inner = [each for each in subpackets_of(record) if each.nid == nid]
            yield from (
                f"packet 44/{nid}: {text}" for text in several.mismatches(inner, line, labels)
            )
        if self.ends_at and (text := _misplaced_end(record, self.ends_at, line)):
            yield text


def parse_shape(given: Mapping[str, object], layouts: Sequence[MessageLayout], cast: Cast) -> Shape:
    """A name that no layout has is refused: a misspelt one would make a check pass unseen."""
    own = {
        key: value
        for key, value in given.items()
        if key != "ends_at" and not (_PACKET.fullmatch(key) or _SUBPACKET.fullmatch(key))
    }
    shape = _record(own, _merged([_keys(layout.body) for layout in layouts]), cast)
    for key, value in given.items():
        if key == "ends_at":
            shape.ends_at = cast.place(str(value))
        elif found := _PACKET.fullmatch(key):
            nid = int(found[1])
            bodies = [m.packets.layouts[nid].body for m in layouts if nid in m.packets.layouts]
            if not bodies:
                raise ValueError(f"there is no packet {nid} in this direction")
            keys = _merged([{"Q_DIR": None}, *map(_keys, bodies)])
            shape.packets[nid] = _several(value, keys, cast)
        elif found := _SUBPACKET.fullmatch(key):
            shape.subpackets[int(found[1])] = _several(value, _subpacket_keys(int(found[1])), cast)
    return shape


def _subpacket_keys(nid: int) -> _Keys:
    bodies = [each.messages[nid].body for each in languages().values() if nid in each.messages]
    if not bodies:
        raise ValueError(f"no installed application has a packet 44/{nid}")
    return _merged([{"Q_DIR": None}, *map(_keys, bodies)])


def distances_to(place: Place, group: int, nominal: bool, line: Line) -> list[float]:
    """From a balise group to a place, the shortest way, if the place lies in that direction."""
    if group not in line.groups:
        return []
    path = line.path_from(line.groups[group], nominal)
    return [
        path.start + begin + leg.offset_of(place.km)
        for begin, leg in path.legs[0].reach(_FURTHEST)
        if leg.edge.track == place.track and leg.edge.start <= place.km <= leg.edge.end
    ]


def _misplaced_end(message: Message, place: Place, line: Line) -> str | None:
    authority = message.packet(15)
    if not authority:
        return "it has no authority"
    group = message.get("NID_LRBG") or message["NID_C_BG"] << 14 | message["NID_BG"]
    nominal = authority["Q_DIR"] == 1
    shift = (message.get("D_REF") or 0) * UNITS[message.get("Q_SCALE") or 0]
    end = reach_of(authority).end + (shift if nominal else -shift)
    wanted = distances_to(place, group, nominal, line)
    if any(abs(distance - end) <= max(UNITS[authority["Q_SCALE"]], 1) for distance in wanted):
        return None
    where = f"{place.track} {format_km(place.km)}"
    there = f"{where} is {wanted[0]:g} m from it" if wanted else f"{where} does not lie that way"
    return f"it ends {end:g} m from {group >> 14}/{group & 0x3FFF}, but {there}"


def _keys(body: Nodes) -> _Keys:
    keys: dict[str, _Keys | None] = {}
    for version in 1, 2:
        for leaf, _ in leaves(body, version):
            if isinstance(leaf, Field):
                keys[leaf.key] = None
            elif isinstance(leaf, Payload):
                keys |= {leaf.key: None, leaf.length_key: None}
            elif isinstance(leaf, Rows):
                keys[leaf.key] = _merged([keys.get(leaf.key) or {}, _keys(leaf.body)])
    return keys


def _merged(each: Sequence[_Keys]) -> _Keys:
    return {name: rows for keys in each for name, rows in keys.items()}


def _record(given: object, keys: _Keys, cast: Cast) -> Shape:
    if not isinstance(given, Mapping):
        raise ValueError("expected entries of the form NAME: value")
    shape = Shape()
    for name, value in given.items():
        if name == "text" and "characters" in keys:
            shape.text = str(value)
            continue
        if name not in keys:
            raise LookupError(no_such("field", name, keys))
        try:
            if (rows := keys[name]) is None:
                shape.fields[name] = Term.parse(value, cast)
            else:
                shape.lists[name] = _several(value, rows, cast)
        except (ValueError, LookupError) as error:
            raise ValueError(f"{name}: {error}") from None
    return shape


def _several(given: object, keys: _Keys, cast: Cast) -> Several:
    if isinstance(given, list | tuple):
        return Several(exactly=[_record(each, keys, cast) for each in given])
    if not isinstance(given, Mapping):
        return Several(
            count=Term.parse({"absent": 0, "present": "> 0"}.get(str(given), given), cast)
        )
    if not given or not set(given) <= {"count", *_QUANTIFIERS}:
        return Several(some={"any": _record(given, keys, cast)})
    return Several(
        count=Term.parse(given["count"], cast) if "count" in given else None,
        some={key: _record(given[key], keys, cast) for key in _QUANTIFIERS if key in given},
    )
