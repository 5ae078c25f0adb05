"""Routes: each is found in the graph from its two markers."""

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from ixl_adapter import Lie
from rbc.config.document import Document
from rbc.config.line_file import RouteEntry
from rbc.track import Leg, Line, Marker, Overlap, OverlapTimer, Route

_MAX_WAYS = 256  # from one marker


def build_routes(
    line: Line, entries: Mapping[str, RouteEntry] | None, document: Document
) -> dict[str, Route]:
    """The routes that a file lists or, if it lists none, one from each marker to each next one."""
    routes: dict[str, Route] = {}
    if entries is None:
        for marker in line.markers.values():
            with document.checking("tracks", marker.track, "markers", marker.name):
                for legs, end in _ways_from(line, marker):
                    name = f"{marker.name}-{end.name}"
                    routes.setdefault(name, _route(name, marker, end, legs))
    for name, entry in (entries or {}).items():
        with document.checking("routes", name):
            if {entry.entry, entry.exit} <= line.markers.keys():  # or it is already reported
                routes[name] = _listed(line, name, entry)
    return routes


def run_beyond(line: Line, marker: Marker, length: float, lies: Mapping[str, Lie]) -> Overlap:
    """The track beyond a marker, over points that lie normal unless `lies` says otherwise."""
    start = line.path_at(marker.track, marker.km, marker.facing)
    path = start.covering(0, length, lambda points: lies.get(points, Lie.NORMAL))
    if path.end < length:
        raise ValueError(f"the track ends less than {length:g} m beyond marker {marker.name}")
    legs = tuple(leg for leg, _, _ in path.stretches(0, length))
    return Overlap(length, legs, _points(legs), _own_sections(legs))


def _listed(line: Line, name: str, entry: RouteEntry) -> Route:
    start, end = line.markers[entry.entry], line.markers[entry.exit]
    ways = list(_ways_from(line, start))
    matching = [
        legs
        for legs, reached in ways
        if reached is end
        and all(entry.points.get(points, lie) is lie for points, lie in _points(legs).items())
    ]
    if not matching:
        following = ", ".join(dict.fromkeys(reached.name for _, reached in ways)) or "none"
        how = " with the points as given" if entry.points else ""
        raise ValueError(
            f"no way leads from {start.name} to {end.name}{how}; the next markers are: {following}"
        )
    if len(matching) > 1:
        raise ValueError(
            f"{len(matching)} ways lead from {start.name} to {end.name}: give `points`"
        )
    if 0 < entry.overlap <= end.danger_point:
        raise ValueError(f"the overlap must reach beyond the danger point of {end.name}")
    route = _route(name, start, end, matching[0])
    return replace(route, overlap=_overlap(line, end, entry), text=entry.text)


def _overlap(line: Line, marker: Marker, entry: RouteEntry) -> Overlap | None:
    timer, release_speed = entry.overlap_timer, entry.overlap_release_speed
    if not entry.overlap:
        if timer or release_speed is not None:
            raise ValueError("an overlap's timer or release speed needs `overlap`")
        return None
    return replace(
        run_beyond(line, marker, entry.overlap, entry.points),
        timer=OverlapTimer(timer.start, timer.seconds) if timer else None,
        release_speed=release_speed,
    )


def _route(name: str, start: Marker, end: Marker, legs: tuple[Leg, ...]) -> Route:
    if not (sections := _own_sections(legs)):
        raise ValueError(f"markers {start.name} and {end.name} need a section joint between them")
    return Route(name, start, end, legs, _points(legs), sections)


def _ways_from(line: Line, marker: Marker) -> Iterator[tuple[tuple[Leg, ...], Marker]]:
    """Each way to a next marker. Those with the fewest reversed points come first."""
    path = line.path_at(marker.track, marker.km, marker.facing)
    first = path.legs if path.end > 0 else tuple(way.leg for way in path.legs[0].exits)
    unfinished: deque[tuple[Leg, ...]] = deque((leg,) for leg in first)
    found = []
    while unfinished:
        legs = unfinished.popleft()
        if legs[-1].marker:
            found.append((legs, legs[-1].marker))
        else:
            unfinished += ((*legs, way.leg) for way in legs[-1].exits if way.leg not in legs)
        if len(found) + len(unfinished) > _MAX_WAYS:
            raise ValueError(f"more than {_MAX_WAYS} ways lead on from {marker.name}: add markers")
    yield from sorted(found, key=lambda way: list(_points(way[0]).values()).count(Lie.REVERSE))


def _points(legs: Sequence[Leg]) -> dict[str, Lie]:
    ways = (before.exit_to(after) for before, after in pairwise(legs))
    return {way.points: way.lie for way in ways if way.points}


def _own_sections(legs: Sequence[Leg]) -> tuple[str, ...]:
    """A marker often stands short of the joint. The section around it is the last route's."""
    behind = {way.leg.edge.section for way in legs[0].reverse.exits} if legs else set()
    sections = dict.fromkeys(leg.edge.section for leg in legs)
    return tuple(section for section in sections if section not in behind)
