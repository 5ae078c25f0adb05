"""A neighbour's packets that go on to the train with only their reference changed."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeVar

from euroradio.language import Packet, Record
from rbc.core.authority import Relayed
from rbc.core.wire.codes import ENDLESS_DISTANCE
from rbc.core.wire.scale import METRES, Frame, Ruler

_Row = TypeVar("_Row", bound=Record)


class _Layout(NamedTuple):
    rows: str | None  # the name of its list, if it has one
    distance: str
    length: str | None = None
    other_scaled: tuple[str, ...] = ()


LAYOUTS = {
    3: _Layout(None, "D_VALIDNV", None, ("D_NVROLL", "D_NVOVTRP", "D_NVPOTRP", "D_NVSTFF")),
    39: _Layout(None, "D_TRACTION"),
    40: _Layout(None, "D_CURRENT"),
    51: _Layout("restrictions", "D_AXLELOAD", "L_AXLELOAD"),
    52: _Layout("restrictions", "D_PBDSR", "L_PBDSR", ("D_PBD",)),
    69: _Layout("platforms", "D_TRACKCOND", "L_TRACKCOND"),
    70: _Layout("suitabilities", "D_SUITABILITY"),
    71: _Layout(None, "D_ADHESION", "L_ADHESION"),
    88: _Layout(None, "D_LX", "L_LX", ("L_STOPLX",)),
}


def relay(relayed: Iterable[Relayed], frame: Frame, ruler: Ruler) -> Iterator[Packet]:
    for origin, packet in relayed:
        layout = LAYOUTS[packet.nid]
        source = Ruler(origin, packet["Q_SCALE"])
        header = packet.replace(Q_DIR=frame.q_dir, Q_SCALE=ruler.q_scale)
        if layout.rows is None:
            yield from _moved([header], layout, source, ruler)
        elif rows := list(_moved(packet.rows(layout.rows), layout, source, ruler)):
            yield header.replace(**{layout.rows: rows})


def _moved(rows: Iterable[_Row], layout: _Layout, source: Ruler, target: Ruler) -> Iterator[_Row]:
    distance = previous = 0
    for row in rows:
        distance += row[layout.distance]
        start = target.down(source.place(distance))
        changes = {layout.distance: start - previous}
        if layout.length:
            changes[layout.length] = target.up(source.place(distance + row[layout.length])) - start
            if changes[layout.length] <= 0:
                continue  # wholly behind the reference
        for name in layout.other_scaled:
            if row.get(name) not in (None, ENDLESS_DISTANCE):
                changes[name] = target.length(row[name] * METRES[source.q_scale])
        previous = start
        yield row.replace(**{name: min(value, ENDLESS_DISTANCE) for name, value in changes.items()})
