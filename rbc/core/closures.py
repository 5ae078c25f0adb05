"""Where no authority may lead, by the RBC's own decision: closed markers and closed areas."""

from collections.abc import Iterator
from typing import NamedTuple

from rbc.core.commands import CommandError
from rbc.track import Line, Marker, ShuntingArea, Span


class Barrier(NamedTuple):
    """At a marker."""

    reason: str
    yields_to_on_sight: bool = False


class Closure(NamedTuple):
    span: Span
    reason: str


class Closures:
    """Each command returns the track that it affects."""

    def __init__(self, line: Line, area: str, shunting_is_exclusive: bool) -> None:
        self.stop_areas: dict[str, Span] = {}
        self.stopped_engines: dict[int, None] = {}  # by the operator, in session or not
        self.shunting_areas = {n: a.span for n, a in line.named(ShuntingArea).items() if a.active}
        self.closed_markers: dict[Marker, None] = {}
        self.closing_signals: dict[Marker, None] = {}  # consented to, and not yet seen at stop
        self._line = line
        self._area = area
        self._shunting_is_exclusive = shunting_is_exclusive

    def spans(self) -> Iterator[Closure]:
        for name, span in self.stop_areas.items():
            yield Closure(span, f"the operator has stopped area {name}")
        for name, span in self.shunting_areas.items() if self._shunting_is_exclusive else ():
            yield Closure(span, f"shunting area {name} is active")

    def barriers(self) -> dict[Marker, Barrier]:
        return {
            **{m: Barrier(f"signal {m.name} is being put to stop") for m in self.closing_signals},
            **{m: Barrier(f"the operator has closed {m.name}") for m in self.closed_markers},
        }

    def stop_area(self, name: str, span: Span) -> list[Span]:
        if name in self.stop_areas:
            raise CommandError(f"area {name} is already stopped")
        self.stop_areas[name] = own_part(self._line, self._area, span, f"area {name}")
        return [self.stop_areas[name]]

    def revoke_area_stop(self, name: str) -> list[Span]:
        if name not in self.stop_areas:
            raise CommandError(f"there is no stopped area {name}")
        return [self.stop_areas.pop(name)]

    def switch_shunting_area(self, name: str, active: bool) -> list[Span]:
        if not (area := self._line.named(ShuntingArea).get(name)):
            raise CommandError(f"the line has no shunting area {name}")
        own_part(self._line, self._area, area.span, f"shunting area {name}")
        self.shunting_areas[name] = area.span
        if not active:
            del self.shunting_areas[name]
        return [area.span]

    def switch_marker(self, name: str, closed: bool) -> list[Span]:
        if not (marker := self._line.markers.get(name)):
            raise CommandError(f"the line has no marker {name}")
        if self._line.area_of(marker) != self._area:
            raise CommandError(f"marker {name} is not in the area of RBC {self._area}")
        self.closed_markers[marker] = None
        if not closed:
            del self.closed_markers[marker]
        return [around(marker)]


def around(marker: Marker) -> Span:
    return Span(marker.track, marker.km - 1, marker.km + 1)


def own_part(line: Line, area: str, span: Span, title: str) -> Span:
    """As much of an operator's span as lies in one RBC's area."""
    if span.end <= span.start:
        raise CommandError(f"{title} must end at a higher kilometre than it starts")
    own = [edge for edge in line.edges_of(span) if edge.area == area]
    if not own:
        raise CommandError(f"{title} covers no track of RBC {area}")
    return Span(span.track, max(span.start, own[0].start), min(span.end, own[-1].end))
