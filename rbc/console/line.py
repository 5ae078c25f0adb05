"""The line as the API describes it: all that never changes while the RBCs run."""

from collections.abc import Iterator, Mapping

from ixl_adapter import Lie
from rbc.console.layout import lay_out
from rbc.console.models import Model, Place, Stretch
from rbc.track import Block, Condition, Direction, Leg, LevelCrossing, Line, ShuntingArea


class Knot(Model):
    """A corner of a track in the schematic."""

    metres: float
    x: float
    """Metres along the schematic: the same, unless the track has kilometres of its own."""
    lane: float
    """Counted from 0 at the top."""


class Track(Model):
    name: str
    direction: Direction
    """In which it is normally run."""
    course: list[Knot]


class Edge(Stretch):
    """A piece of track over which nothing changes."""

    section: str
    rbc: str
    speed: int
    gradient: int


class Named(Place):
    name: str


class Group(Named):
    virtual: bool


class Points(Model):
    name: str
    rbc: str
    normal: Place
    """Where the normal branch begins, facing away from the toe."""
    reverse: Place


class Route(Model):
    name: str
    edges: list[int]
    """Indices into the line's `edges`, in running order."""


class Border(Place):
    """Where a train that faces this way leaves one RBC's area for another's."""

    leaves: str
    enters: str


class Area(Model):
    name: str
    stretch: Stretch


class LinePlan(Model):
    name: str
    tracks: list[Track]
    edges: list[Edge]
    points: list[Points]
    markers: list[Named]
    balise_groups: list[Group]
    hot_box_detectors: list[Named]
    conditions: list[Area]
    shunting_areas: list[Area]
    level_crossings: list[Area]
    blocks: list[Area]
    routes: list[Route]
    borders: list[Border]


def plan_of(line: Line) -> LinePlan:
    courses = lay_out(line)
    edges = [leg.edge for legs in line.tracks.values() for leg in legs]
    index = {edge: number for number, edge in enumerate(edges)}
    return LinePlan(
        name=line.name,
        tracks=[
            Track(
                name=name,
                direction=line.directions[name],
                course=[Knot(**knot._asdict()) for knot in course],
            )
            for name, course in courses.items()
        ],
        edges=[
            Edge(
                track=edge.track,
                start=edge.start,
                end=edge.end,
                section=edge.section,
                rbc=edge.area,
                speed=edge.speed,
                gradient=edge.gradient,
            )
            for edge in edges
        ],
        points=list(_points(line)),
        markers=[_named(m.name, m.track, m.km, m.facing) for m in line.markers.values()],
        balise_groups=[
            Group(**dict(_named(str(g), g.track, g.km, g.nominal)), virtual=g.is_virtual)
            for g in line.groups.values()
        ],
        hot_box_detectors=[
            _named(each.name, each.track, each.km, each.facing) for each in line.detectors.values()
        ],
        conditions=_areas(line.conditions),
        shunting_areas=_areas(line.named(ShuntingArea)),
        level_crossings=_areas(line.named(LevelCrossing)),
        blocks=_areas(line.named(Block)),
        routes=[
            Route(name=name, edges=[index[leg.edge] for leg in route.legs])
            for name, route in line.routes.items()
        ],
        borders=[
            Border(**dict(_beginning(each.beyond)), leaves=each.leaves, enters=each.enters)
            for each in line.crossings.values()
        ],
    )


def _named(name: str, track: str, metres: float, direction: Direction) -> Named:
    return Named(name=name, track=track, metres=metres, direction=direction)


def _areas(things: Mapping[str, Block | Condition | LevelCrossing | ShuntingArea]) -> list[Area]:
    return [Area(name=name, stretch=Stretch.of(each.span)) for name, each in things.items()]


def _beginning(leg: Leg) -> Place:
    return Place(track=leg.edge.track, metres=leg.km_at(0), direction=leg.direction)


def _points(line: Line) -> Iterator[Points]:
    for toe in line.legs:
        if len(toe.exits) == 2 and (name := toe.exits[0].points):
            branches = {way.lie: _beginning(way.leg) for way in toe.exits}
            yield Points(
                name=name,
                rbc=toe.edge.area,
                normal=branches[Lie.NORMAL],
                reverse=branches[Lie.REVERSE],
            )
