"""What the driver of a simulated train does, besides what an automatic one does unasked."""

from collections.abc import Callable
from dataclasses import replace
from math import inf
from typing import Annotated, Literal

from pydantic import Field

from euroradio.language import Mode
from rbc.config.lab_file import RunningNumber, TrainLength
from rbc.lab.evc import Onboard
from rbc.lab.evc.reporting import NEARING_THE_END
from rbc.lab.scenario.stage import Stage, Unmet
from rbc.lab.scenario.steps.base import Action, Duration, TrainName

_BUTTONS: dict[str, tuple[Callable[[Onboard], bool], Callable[[Onboard], None]]] = {
    "press_start": (lambda onboard: onboard.can_start, Onboard.press_start),
    "override": (lambda onboard: onboard.is_standing, Onboard.override),
    "acknowledge_trip": (lambda onboard: onboard.is_standing, Onboard.acknowledge_trip),
    "confirm_track_ahead": (
        lambda onboard: onboard.inbox.asks_track_ahead_free,
        Onboard.confirm_track_ahead_free,
    ),
    "acknowledge_on_sight": (lambda onboard: onboard.asks_on_sight, Onboard.acknowledge_on_sight),
    "confirm_text": (
        lambda onboard: onboard.display.asks_confirmation,
        Onboard.confirm_texts,
    ),
    "request_shunting": (lambda onboard: onboard.is_standing, Onboard.request_shunting),
    "shunt": (lambda onboard: onboard.mode is Mode.SH, lambda onboard: onboard.manoeuvres.shunt()),
    "leave_shunting": (
        lambda onboard: onboard.mode is Mode.SH and onboard.is_standing,
        lambda onboard: onboard.manoeuvres.leave_shunting(),
    ),
    "fail_onboard": (lambda _: True, Onboard.fail),
    "reverse": (lambda onboard: onboard.can_reverse, Onboard.reverse),
    "request_authority": (
        lambda onboard: onboard.store.ending is not None,
        lambda onboard: onboard.reporting.request_authority(NEARING_THE_END),
    ),
}


class AddTrain(Action):
    """Put a train on the track that `waits`, or one that has left it."""

    verbs = ("add_train",)

    subject: TrainName

    def act(self, stage: Stage) -> None:
        if self.subject in stage.lab.trains:
            raise Unmet(f"train {self.subject} is already on the track")
        stage.lab.add_train(stage.lab.config.journeys[self.subject])


class Drive(Action):
    verbs = ("drive",)

    subject: TrainName
    speed: Annotated[int, Field(ge=0)] | Literal["line"] | None = None
    automatic: bool | None = None

    def act(self, stage: Stage) -> None:
        driver = stage.train(self.subject).driver
        if self.speed is not None:
            driver.speed_limit = inf if self.speed == "line" else self.speed
        if self.automatic is not None:
            driver.is_automatic = self.automatic


class Press(Action):
    verbs = tuple(_BUTTONS)

    subject: TrainName

    def act(self, stage: Stage) -> None:
        train, (is_offered, press) = stage.train(self.subject), _BUTTONS[self.verb]
        if not is_offered(train.onboard):
            speed = round(train.vehicle.speed * 3.6)
            raise Unmet(f"the driver cannot, in mode {train.onboard.mode.name} at {speed} km/h")
        train.do(press)


class SetBack(Action):
    verbs = ("set_back",)

    subject: TrainName
    metres: Annotated[float, Field(gt=0)]

    def act(self, stage: Stage) -> None:
        onboard = stage.train(self.subject).onboard
        if onboard.mode is not Mode.PT:
            raise Unmet(f"the driver cannot, in mode {onboard.mode.name}")
        onboard.manoeuvres.set_back(self.metres)


class EndMission(Action):
    """Brake to a stand, close the desk, and leave the track."""

    verbs = ("end_mission",)

    subject: TrainName

    def act(self, stage: Stage) -> None:
        stage.train(self.subject).driver.end_mission()


class RestartMission(Action):
    """Close the desk, and open it again where the train stands."""

    verbs = ("restart_mission",)

    subject: TrainName
    after: Duration = 0

    def act(self, stage: Stage) -> None:
        train = stage.train(self.subject)
        if not train.onboard.is_standing:
            raise Unmet("the driver cannot, as the train is moving")
        train.do(lambda _: train.driver.begin_anew(stage.now, self.after))


class EnterTrainData(Action):
    verbs = ("enter_train_data",)

    subject: TrainName
    length: TrainLength | None = None
    running_number: RunningNumber | None = None

    def act(self, stage: Stage) -> None:
        train = stage.train(self.subject)
        data = train.onboard.data
        length, number = self.length or data.length, self.running_number or data.running_number
        train.do(
            lambda cab: cab.enter_train_data(replace(data, length=length, running_number=number))
        )
