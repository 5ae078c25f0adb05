"""What the signaller does, and what happens on the track."""

from typing import Annotated, Literal

from pydantic import Field

from ixl_adapter import BlockDirection, HotBox, Lie, Protection
from rbc.config.lab_file import RunningNumber
from rbc.lab.scenario.stage import Stage
from rbc.lab.scenario.steps.base import Action, Names
from rbc.settings import Speed

_AnyTrain = Annotated[str | None, Names("train")]


def _engine(stage: Stage, train: str | None) -> int | None:
    return stage.cast.lab.journeys[train].train.engine if train else None


class SetRoute(Action):
    verbs = ("set_route",)

    subject: Annotated[str, Names("route")]
    train: _AnyTrain = Field(default=None, alias="for")
    on_sight: bool = False

    def act(self, stage: Stage) -> None:
        engine = _engine(stage, self.train)
        stage.lab.interlocking.set_route(self.subject, train=engine, on_sight=self.on_sight)


class CancelRoute(Action):
    verbs = ("cancel_route",)

    subject: Annotated[str, Names("route")]

    def act(self, stage: Stage) -> None:
        stage.lab.interlocking.cancel_route(self.subject)


class RequestRelease(Action):
    """The interlocking asks the RBC, which asks the train."""

    verbs = ("request_release",)

    subject: Annotated[str, Names("route")]
    signal_to_stop: bool = False

    def act(self, stage: Stage) -> None:
        stage.lab.interlocking.request_release(self.subject, signal_to_stop=self.signal_to_stop)


class RequestStop(Action):
    """At a tunnel's escape point."""

    verbs = ("request_stop",)

    subject: Annotated[str, Names("marker")]

    def act(self, stage: Stage) -> None:
        stage.lab.interlocking.request_stop(self.subject)


class SetAspect(Action):
    verbs = ("set_aspect",)

    subject: Annotated[str, Names("marker")]
    speed: Speed | Literal["line"]

    def act(self, stage: Stage) -> None:
        stage.lab.interlocking.set_aspect(
            self.subject, None if self.speed == "line" else self.speed
        )


class SetBlock(Action):
    verbs = ("set_block",)

    subject: Annotated[str, Names("block")]
    to: BlockDirection | Literal["neither", "automatic"]

    def act(self, stage: Stage) -> None:
        if self.to == "automatic":
            stage.lab.interlocking.free_block(self.subject)
        else:
            stage.lab.interlocking.fix_block(
                self.subject, None if self.to == "neither" else self.to
            )


class LevelCrossing(Action):
    verbs = ("level_crossing",)

    subject: Annotated[str, Names("level crossing")]
    reports: Protection | Literal["working"]

    def act(self, stage: Stage) -> None:
        protection = None if self.reports == "working" else self.reports
        stage.lab.interlocking.fail_level_crossing(self.subject, protection)


class DescribeTrain(Action):
    """As traffic management. Without a number, the section has none."""

    verbs = ("describe_train",)

    subject: Annotated[str, Names("section")]
    running_number: RunningNumber | None = None

    def act(self, stage: Stage) -> None:
        stage.lab.interlocking.describe_train(self.subject, self.running_number)


class Signal(Action):
    verbs = ("close_signal", "open_signal")

    subject: Annotated[str, Names("marker")]

    def act(self, stage: Stage) -> None:
        stage.lab.interlocking.close_signal(self.subject, self.verb == "close_signal")


class DarkSignal(Action):
    verbs = ("fail_signal", "repair_signal")

    subject: Annotated[str, Names("marker")]

    def act(self, stage: Stage) -> None:
        stage.lab.interlocking.fail_signal(self.subject, self.verb == "fail_signal")


class Occupy(Action):
    """By no known train."""

    verbs = ("occupy", "vacate")

    subject: Annotated[str, Names("section")]

    def act(self, stage: Stage) -> None:
        stage.lab.interlocking.fail_section(self.subject, self.verb == "occupy")


class Service(Action):
    verbs = ("take_out_of_service", "return_to_service")

    subject: Annotated[str, Names("section")]

    def act(self, stage: Stage) -> None:
        stage.lab.interlocking.take_out_of_service(self.subject, self.verb == "take_out_of_service")


class MovePoints(Action):
    verbs = ("move_points",)

    subject: Annotated[str, Names("set of points")]
    to: Lie

    def act(self, stage: Stage) -> None:
        stage.lab.interlocking.move_points(self.subject, self.to)


class PointDetection(Action):
    verbs = ("fail_points", "repair_points")

    subject: Annotated[str, Names("set of points")]

    def act(self, stage: Stage) -> None:
        stage.lab.interlocking.fail_points(self.subject, self.verb == "fail_points")


class Detector(Action):
    verbs = ("detector",)

    subject: Annotated[str, Names("hot-box detector")]
    reports: HotBox
    train: _AnyTrain = Field(default=None, alias="for")

    def act(self, stage: Stage) -> None:
        stage.lab.interlocking.report_hot_box(
            self.subject, self.reports, _engine(stage, self.train)
        )
