"""The commands that only a simulated lab has."""

from abc import abstractmethod
from typing import Annotated, Literal

from pydantic import Field

from ixl_adapter import HotBox, Protection
from rbc.config.lab_file import TrainEntry, TrainLength
from rbc.config.values import Place
from rbc.console.commands.base import Desk, Engine, Name, Position, Request, naming
from rbc.console.simulation import Simulation
from rbc.settings import Speed
from rbc.track import Direction


class _Simulated(Request):
    needs_simulation = True

    def carry_out(self, desk: Desk) -> list[str]:
        assert desk.plant.simulation
        self.act(desk.plant.simulation)
        return []

    @abstractmethod
    def act(self, simulation: Simulation) -> None: ...


class SetRoute(_Simulated):
    """Set a route, and give its entry marker back to automatic route setting."""

    name: Annotated[Name, naming("route")]
    on_sight: bool = False
    """Lock it though it is not proved vacant."""

    def act(self, simulation: Simulation) -> None:
        simulation.interlocking.set_route(self.name, on_sight=self.on_sight)


class CancelRoute(_Simulated):
    """Cancel a route, even under a train's authority. Its entry marker then waits for you."""

    is_dangerous = True

    name: Annotated[Name, naming("route")]

    def act(self, simulation: Simulation) -> None:
        simulation.interlocking.cancel_route(self.name)


class FailSection(_Simulated):
    """Have a section show occupied by no known train, or repair it."""

    is_dangerous = True

    name: Annotated[Name, naming("section")]
    failed: bool = True

    def act(self, simulation: Simulation) -> None:
        simulation.fail_section(self.name, self.failed)


class FailPoints(_Simulated):
    """Have points lose their detection, or repair them."""

    is_dangerous = True

    name: Annotated[Name, naming("points")]
    failed: bool = True

    def act(self, simulation: Simulation) -> None:
        simulation.fail_points(self.name, self.failed)


class FailLevelCrossing(_Simulated):
    """Have a level crossing fail to close, or repair it."""

    is_dangerous = True

    name: Annotated[Name, naming("level_crossing")]
    failed: bool = True
    reports: Literal["open", "passable", "on_sight"] = "open"
    """Whether trains may not pass it, may at its own speed, or may in On Sight."""

    def act(self, simulation: Simulation) -> None:
        simulation.fail_level_crossing(self.name, Protection(self.reports) if self.failed else None)


class ReportHotBox(_Simulated):
    """Have a hot-box detector give its verdict on a train."""

    name: Annotated[Name, naming("detector")]
    alarm: HotBox = HotBox.HOT
    engine: Annotated[Engine | None, naming("train")] = None
    """Without it, the last train over the detector."""

    def act(self, simulation: Simulation) -> None:
        simulation.interlocking.report_hot_box(self.name, self.alarm, self.engine)


class CutLink(_Simulated):
    """Cut the link between two RBCs, or restore it."""

    is_dangerous = True

    rbc: Annotated[Name, naming("rbc")]
    neighbour: Annotated[Name, naming("neighbour")]
    cut: bool = True

    def act(self, simulation: Simulation) -> None:
        simulation.cut_link(self.rbc, self.neighbour, self.cut)


class CutInterlocking(_Simulated):
    """Cut an RBC off from the simulated interlocking, or restore the connection."""

    is_dangerous = True

    rbc: Annotated[Name, naming("rbc")]
    cut: bool = True

    def act(self, simulation: Simulation) -> None:
        simulation.cut_interlocking(self.rbc, self.cut)


class CutRadio(_Simulated):
    """Cut a simulated train's radio, or restore it."""

    is_dangerous = True

    train: Annotated[Name, naming("train_name")]
    """Its name."""
    cut: bool = True

    def act(self, simulation: Simulation) -> None:
        simulation.cut_radio(self.train, self.cut)


class AddTrain(_Simulated):
    """Put a simulated train on the track, as soon as its place is free."""

    name: Name
    engine: Engine
    """An NID_ENGINE that no other train has."""
    track: Annotated[Name, naming("track")]
    front: Position
    """Where its front stands, in metres or as km+metres."""
    facing: Direction | None = None
    """Without it, the direction of the track."""
    destination: Annotated[Name | None, naming("marker")] = None
    """The marker at which it ends its mission. Without it, where no route leads on."""
    length: TrainLength = 200
    """Metres."""
    max_speed: Annotated[Speed, Field(gt=0)] = 160
    """km/h."""
    position_known: bool = True
    """Whether it starts with a valid stored position."""

    def act(self, simulation: Simulation) -> None:
        entry = TrainEntry(
            engine=self.engine,
            start=Place(self.track, self.front),
            facing=self.facing,
            to=self.destination,
            length=self.length,
            max_speed=self.max_speed,
            position="valid" if self.position_known else "unknown",
        )
        simulation.add_train(self.name, entry)
