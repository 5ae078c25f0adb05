"""A simulated train's entry in a lab file, held against the line."""

import heapq
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

from ixl_adapter import Lie
from rbc.config.errors import no_such
from rbc.config.lab_file import TrainEntry
from rbc.config.values import parse_group
from rbc.track import BaliseGroup, Line, Marker, Path, Route

_STORED_REACH = 10_000.0


@dataclass(frozen=True, slots=True)
class Journey:
    name: str
    train: TrainEntry
    path: Path  # under the train, whose front is at 0
    stored: tuple[float, BaliseGroup, bool] | None  # its LRBG: where, and whether faced nominally
    destination: Marker | None
    routes: tuple[str, ...] | None  # None: wherever the interlocking leads it


def plan_journey(name: str, train: TrainEntry, line: Line) -> Journey:
    """Raises ValueError or LookupError, with a text for the user."""
    track = train.start.track
    if track not in line.tracks:
        raise LookupError(no_such("track", track, line.tracks))
    for marker in (*train.via, *filter(None, [train.destination])):
        if marker not in line.markers:
            raise LookupError(no_such("marker", marker, line.markers))
    path = line.path_at(track, train.start.km, train.facing or line.directions[track])
    path = path.covering(-train.length, 0, _straight)
    if path.start > -train.length:
        raise ValueError(f"there is no room for {train.length} m of train behind its start")
    stops = [line.markers[marker] for marker in (*train.via, train.destination) if marker]
    if train.via and not train.destination:
        raise ValueError("`via` needs `to`")
    return Journey(
        name,
        train,
        path,
        None if train.position == "unknown" else _stored_position(train, path, line),
        stops[-1] if stops else None,
        tuple(route.name for route in _itinerary(line, path, stops)) if stops else None,
    )


def _straight(points: str) -> Lie:
    return Lie.NORMAL


def _stored_position(train: TrainEntry, path: Path, line: Line) -> tuple[float, BaliseGroup, bool]:
    around = list(path.covering(-_STORED_REACH, _STORED_REACH, _straight).groups())
    if train.lrbg is None:
        found = [each for each in around if each[0] <= 0][-1:]
    else:
        nid = parse_group(train.lrbg, line.nid_c)
        found = [each for each in around if each[1].nid == nid]
    if not found:
        which = (
            "no balise group lies behind it" if train.lrbg is None else "that LRBG is not near it"
        )
        raise ValueError(f"{which}, so its `position` can only be unknown")
    return found[0]


def _itinerary(line: Line, path: Path, stops: Sequence[Marker]) -> list[Route]:
    routes: list[Route] = []
    for stop in stops:
        first = line.routes_from(routes[-1].exit) if routes else line.routes_over(path.leg_at(0))
        routes += _shortest(line, first, stop)
    return routes


def _shortest(line: Line, first: Sequence[Route], goal: Marker) -> tuple[Route, ...]:
    """By running time, so that a train keeps to the main line unless told otherwise."""
    order = count()
    queue: list[tuple[float, int, tuple[Route, ...]]] = []
    seen: set[Marker] = set()

    def consider(time: float, so_far: tuple[Route, ...], routes: Sequence[Route]) -> None:
        for route in routes:
            more = sum(leg.length / leg.edge.speed for leg in route.legs)
            heapq.heappush(queue, (time + more, next(order), (*so_far, route)))

    consider(0, (), first)
    while queue:
        time, _, routes = heapq.heappop(queue)
        if routes[-1].exit is goal:
            return routes
        if routes[-1].exit not in seen:
            seen.add(routes[-1].exit)
            consider(time, routes, line.routes_from(routes[-1].exit))
    raise ValueError(f"no routes lead from its start to marker {goal.name}")
