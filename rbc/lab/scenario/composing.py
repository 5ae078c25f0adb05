"""A whole message from the little that a `send` step says of it."""

from collections.abc import Mapping, Sequence

from euroradio.language import Message, Packet, Record
from euroradio.language.declare import Field, Mandatory, MessageLayout, Nodes, Rows, leaves
from rbc.lab.scenario.shapes import Several, Shape
from rbc.lab.scenario.terms import Labels

_Fields = dict[str, int | Sequence[Record]]


def check_sendable(shape: Shape) -> None:
    if shape.text is not None:
        raise ValueError("a text that is sent needs its `characters` written out")
    if shape.subpackets:
        raise ValueError("a packet 44 that is sent needs its OTHER_DATA and L_OTHER_DATA")
    for name, term in shape.fields.items():
        if not term.is_exact:
            raise ValueError(f"{name}: a message that is sent needs one value, not {term.text!r}")
    for several in (*shape.lists.values(), *shape.packets.values()):
        if set(several.some) - {"any"} or (
            several.count and several.count.text not in ("0", "> 0")
        ):
            raise ValueError("a message that is sent needs its packets and rows written out")
        for each in _written_out(several):
            check_sendable(each)


class Composer:
    """A field has the step's value, else the usual message's, else that in `fallback`, else 0."""

    def __init__(self, version: int, fallback: Mapping[str, int], labels: Labels) -> None:
        self._version = version
        self._fallback = fallback
        self._labels = labels

    def message(
        self, layout: MessageLayout, shape: Shape, usual: Message, keeps_packets: bool = False
    ) -> Message:
        fields = self._fields(layout.body, shape, usual, {})
        nids = [packet.nid for packet in usual.packets] if keeps_packets else []
        for leaf, conditions in leaves(layout.body, self._version):
            holds = all(condition.holds(fields.get(condition.key)) for condition in conditions)
            if isinstance(leaf, Mandatory) and holds and not set(leaf.nids) & set(nids):
                nids.append(next((nid for nid in leaf.nids if nid in shape.packets), leaf.nids[0]))
        packets: list[Packet] = []
        for nid in dict.fromkeys((*nids, *shape.packets)):
            if keeps_packets and nid not in shape.packets:
                packets += (packet for packet in usual.packets if packet.nid == nid)
                continue
            shapes = _written_out(shape.packets[nid]) if nid in shape.packets else [Shape()]
            base = usual.packet(*((0, 1) if nid < 2 else (nid,))) or Record()
            for each in shapes:
                header = (Field("Q_DIR", "Q_DIR"),) if layout.packets.directed else ()
                body = (*header, *layout.packets.layouts[nid].body)
                packets.append(Packet(nid, **self._fields(body, each, base, {})))
        return Message(layout.nid, *packets, **fields)

    def _fields(self, body: Nodes, shape: Shape, usual: Record, outer: _Fields) -> _Fields:
        fields: _Fields = {name: term.value(self._labels) for name, term in shape.fields.items()}
        for leaf, conditions in leaves(body, self._version):
            known = outer | fields
            if not all(condition.holds(known.get(condition.key)) for condition in conditions):
                continue
            if isinstance(leaf, Field) and leaf.key not in fields:
                fields[leaf.key] = usual.fields.get(leaf.key, self._fallback.get(leaf.key, 0))
            elif isinstance(leaf, Rows) and leaf.key not in shape.lists and leaf.key in usual:
                fields[leaf.key] = usual.rows(leaf.key)
            elif isinstance(leaf, Rows):
                given = shape.lists.get(leaf.key)
                rows = _written_out(given) if given else [Shape()] * leaf.leading
                fields[leaf.key] = [
                    Record(**self._fields(leaf.body, row, Record(), known)) for row in rows
                ]
        return fields


def _written_out(several: Several) -> Sequence[Shape]:
    if several.count:
        return [] if several.count.text == "0" else [Shape()]
    return several.exactly if several.exactly is not None else list(several.some.values())
