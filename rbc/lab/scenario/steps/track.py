"""What the signaller does, and what happens on the track."""

from typing import Annotated

from pydantic import Field

from ixl_adapter import HotBox, Lie
from rbc.lab.scenario.stage import Stage
from rbc.lab.scenario.steps.base import Action, Names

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


class WithdrawRoute(Action):
    """`cancel_route` takes it at once. `request_release` asks the RBC, which asks the train."""

    verbs = ("cancel_route", "request_release")

    subject: Annotated[str, Names("route")]

    def act(self, stage: Stage) -> None:
        interlocking = stage.lab.interlocking
        cancels = self.verb == "cancel_route"
        (interlocking.cancel_route if cancels else interlocking.request_release)(self.subject)


class Signal(Action):
    verbs = ("close_signal", "open_signal")

    subject: Annotated[str, Names("marker")]

    def act(self, stage: Stage) -> None:
        stage.lab.interlocking.close_signal(self.subject, self.verb == "close_signal")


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
