"""The commands that every console has."""

from abc import abstractmethod
from collections.abc import Mapping
from typing import Annotated, TypeVar

from pydantic import Field

from rbc.config.errors import no_such
from rbc.console.commands.base import Desk, Engine, Name, Position, Request, naming
from rbc.console.plant import Plant
from rbc.core import CommandError, Role, commands
from rbc.settings import Speed
from rbc.track import ShuntingArea, Span

_Thing = TypeVar("_Thing")


class _ForRbcs(Request):
    rbc: Annotated[Name | None, naming("rbc")] = None
    """The RBC that is to obey. Without it, every RBC here that the command concerns."""

    def carry_out(self, desk: Desk) -> list[str]:
        command = self.for_core(desk.plant)
        return desk.send(command, [self.rbc] if self.rbc else self.concerned(desk.plant))

    @abstractmethod
    def for_core(self, plant: Plant) -> commands.Command: ...

    @abstractmethod
    def concerned(self, plant: Plant) -> list[str]:
        """At least one RBC, or CommandError."""


class _OnTrain(_ForRbcs):
    engine: Annotated[Engine, naming("train")]
    """The train's NID_ENGINE."""

    def concerned(self, plant: Plant) -> list[str]:
        roles = {name: view.role_of(self.engine) for name, view in plant.overviews().items()}
        knowing = [name for name, role in roles.items() if role]
        if not knowing:
            raise CommandError(f"no RBC here knows an engine {self.engine}")
        return [name for name in knowing if roles[name] is Role.SUPERVISED] or knowing[:1]


class _OnStretch(_ForRbcs):
    name: Name
    """A name of your choice, by which to revoke it."""
    track: Annotated[Name, naming("track")]
    start: Position
    """One end, in metres or as km+metres."""
    end: Position
    """The other end."""

    def span(self, plant: Plant) -> Span:
        _known("track", self.track, plant.line.tracks)
        if self.start == self.end:
            raise CommandError("the stretch has no length")
        return Span(self.track, *sorted((self.start, self.end)))

    def concerned(self, plant: Plant) -> list[str]:
        return _owning(plant, self.span(plant))


def _owning(plant: Plant, span: Span) -> list[str]:
    areas = {edge.area for edge in plant.line.edges_of(span)}
    if not (owners := [name for name in plant.rbcs if name in areas]):
        raise CommandError("no RBC here has track there")
    return owners


def _known(noun: str, name: str, things: Mapping[str, _Thing]) -> _Thing:
    if name not in things:
        raise CommandError(no_such(noun, name, things))
    return things[name]


def _holding(
    plant: Plant, kind: type[commands.SetRestriction | commands.StopArea], name: str, noun: str
) -> list[str]:
    holders = [
        rbc
        for rbc, view in plant.overviews().items()
        if any(isinstance(each, kind) and each.name == name for each in view.in_force())
    ]
    if not holders:
        raise CommandError(f"there is no {noun} {name}")
    return holders


class StopTrain(_OnTrain):
    """Send a train an unconditional emergency stop. It holds until it is revoked."""

    is_dangerous = True

    def for_core(self, plant: Plant) -> commands.Command:
        return commands.StopTrain(self.engine)


class RevokeStop(_OnTrain):
    """Revoke the operator's stop of a train, so that it can get an authority again."""

    is_dangerous = True

    def for_core(self, plant: Plant) -> commands.Command:
        return commands.RevokeStop(self.engine)

    def concerned(self, plant: Plant) -> list[str]:
        """A stop outlasts its train's session."""
        stop = commands.StopTrain(self.engine)
        holders = [name for name, view in plant.overviews().items() if stop in view.in_force()]
        return holders or super().concerned(plant)


class StopAllTrains(Request):
    """Stop every train that is supervised now. Each stop holds until it is revoked."""

    is_dangerous = True

    def carry_out(self, desk: Desk) -> list[str]:
        views = desk.plant.overviews().items()
        return _send_each(desk, {rbc: view.stops_for_all() for rbc, view in views})


class RevokeAllStops(Request):
    """Revoke the operator's stop of every train."""

    is_dangerous = True

    def carry_out(self, desk: Desk) -> list[str]:
        views = desk.plant.overviews().items()
        return _send_each(desk, {rbc: view.revocations_for_all() for rbc, view in views})


def _send_each(desk: Desk, by_rbc: Mapping[str, list[commands.Command]]) -> list[str]:
    if not (concerned := [rbc for rbc, each in by_rbc.items() if each]):
        raise CommandError("it concerns no train here")
    for rbc in concerned:
        for command in by_rbc[rbc]:
            desk.send(command, [rbc])
    return concerned


class AssignShuntingArea(_OnTrain):
    """Vouch that a train which is not located stands in an active shunting area."""

    is_dangerous = True

    name: Annotated[Name, naming("shunting_area")]

    def for_core(self, plant: Plant) -> commands.Command:
        return commands.AssignShuntingArea(self.engine, self.name)


class SendText(_OnTrain):
    """Show the driver a text, to be confirmed."""

    text: Annotated[str, Field(min_length=1, max_length=255)]
    """Up to 255 characters of ISO 8859-1."""

    def for_core(self, plant: Plant) -> commands.Command:
        return commands.SendText(self.engine, self.text)


class ReleaseAlarm(_OnTrain):
    """Free a train from its hot-box alarm, and from the stop or speed limit that goes with it."""

    is_dangerous = True

    def for_core(self, plant: Plant) -> commands.Command:
        return commands.ReleaseAlarm(self.engine)

    def concerned(self, plant: Plant) -> list[str]:
        views = plant.overviews().items()
        return [rbc for rbc, v in views if self.engine in v.hot_boxes()] or super().concerned(plant)


class StopArea(_OnStretch):
    """Stop every train on a stretch, now or later, and keep authorities out of it."""

    is_dangerous = True

    def for_core(self, plant: Plant) -> commands.Command:
        return commands.StopArea(self.name, self.span(plant))


class RevokeAreaStop(_ForRbcs):
    """Let trains run in a stopped area again."""

    is_dangerous = True

    name: Annotated[Name, naming("area_stop")]

    def for_core(self, plant: Plant) -> commands.Command:
        return commands.RevokeAreaStop(self.name)

    def concerned(self, plant: Plant) -> list[str]:
        return _holding(plant, commands.StopArea, self.name, "area stop")


class SetRestriction(_OnStretch):
    """Set a temporary speed restriction. In each RBC it replaces any of the same name."""

    speed: Speed
    """km/h, a multiple of 5."""
    with_stop: bool = False
    """Tell drivers to stop where it begins."""

    def for_core(self, plant: Plant) -> commands.Command:
        return commands.SetRestriction(self.name, self.span(plant), self.speed, self.with_stop)


class RevokeRestriction(_ForRbcs):
    """Revoke a temporary speed restriction, so that trains may run at line speed there."""

    is_dangerous = True

    name: Annotated[Name, naming("restriction")]

    def for_core(self, plant: Plant) -> commands.Command:
        return commands.RevokeRestriction(self.name)

    def concerned(self, plant: Plant) -> list[str]:
        return _holding(plant, commands.SetRestriction, self.name, "restriction")


class SwitchCondition(_ForRbcs):
    """Turn one of the line's track conditions on or off."""

    name: Annotated[Name, naming("condition")]
    active: bool = True

    def for_core(self, plant: Plant) -> commands.Command:
        return commands.SwitchCondition(self.name, self.active)

    def concerned(self, plant: Plant) -> list[str]:
        return _owning(plant, _known("track condition", self.name, plant.line.conditions).span)


class SwitchShuntingArea(_ForRbcs):
    """Activate one of the line's shunting areas, or deactivate it."""

    is_dangerous = True

    name: Annotated[Name, naming("shunting_area")]
    active: bool = True

    def for_core(self, plant: Plant) -> commands.Command:
        return commands.SwitchShuntingArea(self.name, self.active)

    def concerned(self, plant: Plant) -> list[str]:
        areas = plant.line.named(ShuntingArea)
        return _owning(plant, _known("shunting area", self.name, areas).span)


class SwitchMarker(_ForRbcs):
    """Close a marker to authorities whatever its signal shows, or reopen it."""

    is_dangerous = True

    name: Annotated[Name, naming("marker")]
    closed: bool = True

    def for_core(self, plant: Plant) -> commands.Command:
        return commands.SwitchMarker(self.name, self.closed)

    def concerned(self, plant: Plant) -> list[str]:
        marker = _known("marker", self.name, plant.line.markers)
        return [plant.line.area_at(marker.track, marker.km, marker.facing)]


class SwitchDetector(_ForRbcs):
    """Release a hot-box detector's alarms for every train, or let them act again."""

    is_dangerous = True

    name: Annotated[Name, naming("detector")]
    active: bool = False

    def for_core(self, plant: Plant) -> commands.Command:
        return commands.SwitchDetector(self.name, self.active)

    def concerned(self, plant: Plant) -> list[str]:
        _known("hot-box detector", self.name, plant.line.detectors)
        # Its alarms follow a train over borders.
        return [rbc for rbc in plant.rbcs if self.name in plant.config.line_of(rbc).detectors]


class AcknowledgeAlarm(Request):
    """Take a warning or an error off the list of alarms."""

    id: int | None = None
    """Without it, all of them."""

    def carry_out(self, desk: Desk) -> list[str]:
        desk.alarms.acknowledge(self.id)
        return []
