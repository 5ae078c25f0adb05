"""The commands that every console has."""

from abc import abstractmethod
from collections.abc import Iterable
from typing import Annotated

from pydantic import Field

from rbc.config.errors import no_such
from rbc.console.commands.base import Desk, Engine, Name, Position, Request, naming
from rbc.console.plant import Plant
from rbc.core import CommandError, Role, commands
from rbc.settings import Speed
from rbc.track import Span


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
        if self.track not in plant.line.tracks:
            raise CommandError(no_such("track", self.track, plant.line.tracks))
        if self.start == self.end:
            raise CommandError("the stretch has no length")
        return Span(self.track, *sorted((self.start, self.end)))

    def concerned(self, plant: Plant) -> list[str]:
        return _owning(plant, [self.span(plant)])


def _owning(plant: Plant, spans: Iterable[Span]) -> list[str]:
    areas = {edge.area for span in spans for edge in plant.line.edges_of(span)}
    if not (owners := [name for name in plant.rbcs if name in areas]):
        raise CommandError("no RBC here has track there")
    return owners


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
        if self.name not in plant.line.conditions:
            raise CommandError(no_such("track condition", self.name, plant.line.conditions))
        return _owning(plant, [plant.line.conditions[self.name].span])


class AcknowledgeAlarm(Request):
    """Take a warning or an error off the list of alarms."""

    id: int | None = None
    """Without it, all of them."""

    def carry_out(self, desk: Desk) -> list[str]:
        desk.alarms.acknowledge(self.id)
        return []
