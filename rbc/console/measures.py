"""What operators have put in force, each with the command that lifts it."""

from collections.abc import Iterator
from typing import Literal

from pydantic import JsonValue

from rbc.console.commands import Request, operator, simulated
from rbc.console.models import Model, Stretch
from rbc.console.plant import Plant
from rbc.console.simulation import Fault
from rbc.core import commands
from rbc.track import Line, ShuntingArea, Span

Kind = Literal[
    "restriction",
    "train_stop",
    "area_stop",
    "condition",
    "shunting_area",
    "closed_marker",
    "released_detector",
    "failed_section",
    "failed_points",
    "failed_level_crossing",
    "cut_link",
    "cut_interlocking",
    "cut_radio",
]


class Call(Model):
    """A command by its name, and its body."""

    command: str
    arguments: dict[str, JsonValue]


class Measure(Model):
    kind: Kind
    name: str
    rbc: str | None = None
    """Null for a fault of the simulation."""
    stretches: list[Stretch] = []  # noqa: RUF012 (pydantic copies it)
    speed: int | None = None
    lifted_by: Call


def measures_of(plant: Plant) -> list[Measure]:
    measures = [
        measure
        for rbc, overview in plant.overviews().items()
        for command in overview.in_force()
        for measure in _of_operator(rbc, command, plant.config.line_of(rbc))
    ]
    return measures + list(map(_of_fault, plant.simulation.faults if plant.simulation else ()))


def _call(request: Request) -> Call:
    return Call(command=request.command_name(), arguments=request.model_dump(mode="json"))


def _of_operator(rbc: str, command: commands.Command, line: Line) -> Iterator[Measure]:
    kind: Kind
    lift: Request
    spans: list[Span] = []
    speed: int | None = None
    match command:
        case commands.SetRestriction(name=name, span=span, speed=speed):
            kind, spans, lift = (
                "restriction",
                [span],
                operator.RevokeRestriction(rbc=rbc, name=name),
            )
        case commands.StopTrain(engine=engine):
            kind, name = "train_stop", f"engine {engine}"
            lift = operator.RevokeStop(rbc=rbc, engine=engine)
        case commands.StopArea(name=name, span=span):
            kind, spans, lift = "area_stop", [span], operator.RevokeAreaStop(rbc=rbc, name=name)
        case commands.SwitchCondition(name=name, active=True):
            kind, spans = "condition", [line.conditions[name].span]
            lift = operator.SwitchCondition(rbc=rbc, name=name, active=False)
        case commands.SwitchShuntingArea(name=name, active=True):
            kind, spans = "shunting_area", [line.named(ShuntingArea)[name].span]
            lift = operator.SwitchShuntingArea(rbc=rbc, name=name, active=False)
        case commands.SwitchMarker(name=name, closed=True):
            kind, lift = "closed_marker", operator.SwitchMarker(rbc=rbc, name=name, closed=False)
        case commands.SwitchDetector(name=name, active=False):
            kind = "released_detector"
            lift = operator.SwitchDetector(rbc=rbc, name=name, active=True)
        case _:
            return
    # An RBC also holds what its line file has in other areas, to no effect.
    if all(any(edge.area == rbc for edge in line.edges_of(span)) for span in spans):
        stretches = list(map(Stretch.of, spans))
        yield Measure(
            kind=kind, name=name, rbc=rbc, stretches=stretches, speed=speed, lifted_by=_call(lift)
        )


def _of_fault(fault: Fault) -> Measure:
    kind: Kind
    lift: Request
    name = fault.name
    match fault.kind:
        case "section":
            kind, lift = "failed_section", simulated.FailSection(name=name, failed=False)
        case "points":
            kind, lift = "failed_points", simulated.FailPoints(name=name, failed=False)
        case "level_crossing":
            kind = "failed_level_crossing"
            lift = simulated.FailLevelCrossing(name=name, failed=False)
        case "interlocking":
            kind, lift = "cut_interlocking", simulated.CutInterlocking(rbc=name, cut=False)
        case "radio":
            kind, lift = "cut_radio", simulated.CutRadio(train=name, cut=False)
        case "link":
            assert fault.other
            kind, lift = "cut_link", simulated.CutLink(rbc=name, neighbour=fault.other, cut=False)
            name = f"{name} to {fault.other}"
    return Measure(kind=kind, name=name, lifted_by=_call(lift))
