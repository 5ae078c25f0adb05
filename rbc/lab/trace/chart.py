"""A sequence chart in HTML. A click on a row opens it."""

from collections.abc import Callable, Sequence
from html import escape

from rbc.lab.summary import gist, title
from rbc.lab.trace.events import Event, Parties, Remark, Tampered, described
from rbc.lab.trace.selection import is_background
from rbc.lab.wiretap import Seen

MOST_ROWS = 10_000
_OCTETS_IN_LINE = 16
_Lanes = dict[str | int, int]


def chart(events: Sequence[Event], parties: Parties, clock: Callable[[float], str]) -> str:
    """Part of a page. It shows the first MOST_ROWS events, and says if there are more."""
    shown = events[:MOST_ROWS]
    if not shown:
        return "<p>There is nothing to show.</p>"
    lanes = _lanes(shown, parties)
    heads = "".join(f"<div><b>{escape(_heading(party, parties))}</b></div>" for party in lanes)
    rows = "\n".join(_row(event, lanes, parties, clock(event.time)) for event in shown)
    limit = f" Only the first {MOST_ROWS} rows are shown." if len(events) > MOST_ROWS else ""
    checked = " checked" if all(map(_is_hidden, shown)) else ""
    return f"""<p>Click a row for the decoded message and its bytes.{limit}</p>
<input type="checkbox" id="routine"{checked}>
<label for="routine">Show position reports, acknowledgements and other routine</label>
<div class="chart" style="--lanes:{len(lanes) or 1}">
<div class="parties">{heads}</div>
<div class="rows">
{rows}
</div>
</div>"""


def _lanes(events: Sequence[Event], parties: Parties) -> _Lanes:
    """The RBCs as the lab has them, each after the trains that first speak to it."""
    rbcs: dict[str, list[int]] = {name: [] for name in parties.rbcs}
    present: set[str | int | None] = set()
    for event in events:
        ends = [event.rbc] if isinstance(event, Remark) else [event.sender, event.receiver]
        names = [rbcs.setdefault(end, []) for end in ends if isinstance(end, str)]
        for engine in (end for end in ends if isinstance(end, int) and end not in present):
            (names[0] if names else rbcs.setdefault("", [])).append(engine)
        present.update(ends)
    order: list[str | int] = []
    for number, name in enumerate(name for name in rbcs if name in present or rbcs[name]):
        # Past the first RBC, trains stand on the far side, and keep out from between neighbours.
        order += [name, *rbcs[name]] if number else [*rbcs[name], name]
    return {party: lane for lane, party in enumerate(order)}


def _heading(party: str | int, parties: Parties) -> str:
    return f"RBC {party}" if isinstance(party, str) else parties.name_of(party)


def _is_hidden(event: Event) -> bool:
    return is_background(event) and not isinstance(event, Tampered)


def _row(event: Event, lanes: _Lanes, parties: Parties, time: str) -> str:
    if isinstance(event, Remark):
        figure, texts = _remark(event, lanes), [event.text]
    else:
        way = f"{parties.name_of(event.sender)} > {parties.name_of(event.receiver)}"
        about = f"{way}, version {event.version}, {len(event.data)} octets"
        figure, texts = _arrow(event, lanes), [described(event), f"{about}\n\n{_dump(event.data)}"]
    kind = ' class="routine"' if _is_hidden(event) else ""
    detail = "".join(f"<pre>{escape(text)}</pre>" for text in texts)
    return (
        f"<details{kind}><summary><time>{escape(time)}</time>{figure}</summary>"
        f'<div class="detail">{detail}</div></details>'
    )


def _arrow(seen: Seen, lanes: _Lanes) -> str:
    start, end = lanes[seen.sender], lanes[seen.receiver]
    classes = ["arrow", seen.link if isinstance(seen.sender, str) else "train"]
    classes += ["back"] if end < start else []
    label = f"<b>{seen.nid} {escape(title(seen))}</b> <small>{escape(gist(seen))}</small>"
    if isinstance(seen, Tampered):
        classes.append("tampered")
        label += f" <em>{escape(seen.fate)}</em>"
    place = f"--at:{min(start, end)};--span:{abs(end - start)}"
    return _figure(classes, place, label)


def _remark(remark: Remark, lanes: _Lanes) -> str:
    classes = ["remark", remark.kind]
    classes += [remark.severity] if remark.severity in ("warning", "error") else []
    prefix = "" if remark.kind in ("note", "step") else f"<b>{remark.kind}</b> "
    lane = 0 if remark.rbc is None else lanes[remark.rbc]
    return _figure(classes, f"--at:{lane}", prefix + escape(remark.text))


def _figure(classes: list[str], place: str, label: str) -> str:
    inner = f'<span class="label">{label}</span>'
    return f'<span class="{" ".join(classes)}" style="{place}">{inner}</span>'


def _dump(data: bytes) -> str:
    starts = range(0, len(data), _OCTETS_IN_LINE)
    return "\n".join(data[at : at + _OCTETS_IN_LINE].hex(" ") for at in starts)
