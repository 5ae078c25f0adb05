"""What an RBC's operator does."""

from typing import Annotated, Literal

from pydantic import Field, PrivateAttr

from rbc.core import CommandError, commands
from rbc.lab.scenario.cast import Cast
from rbc.lab.scenario.stage import Stage, Unmet
from rbc.lab.scenario.steps.base import Action, Names, OwnRbc
from rbc.settings import Speed
from rbc.track import Span


class OperatorCommand(Action):
    """It must be obeyed or, with `refused: true`, refused."""

    rbc: OwnRbc = Field(alias="at")
    refused: bool = False

    def act(self, stage: Stage) -> None:
        if self.rbc not in stage.lab.rbcs:
            raise Unmet(f"RBC {self.rbc} is not running")
        try:
            stage.lab.command(self.rbc, self.command(stage.cast))
        except CommandError as error:
            if not self.refused:
                raise Unmet(f"RBC {self.rbc} refuses: {error}") from None
        else:
            if self.refused:
                raise Unmet(f"RBC {self.rbc} obeys, and should have refused")

    def command(self, cast: Cast) -> commands.Command:
        raise NotImplementedError


class AboutTrain(OperatorCommand):
    verbs = ("stop_train", "revoke_stop", "release_alarm")

    subject: Annotated[str, Names("train")]

    def command(self, cast: Cast) -> commands.Command:
        engine = cast.lab.journeys[self.subject].train.engine
        if self.verb == "release_alarm":
            return commands.ReleaseAlarm(engine)
        return (
            commands.StopTrain(engine) if self.verb == "stop_train" else commands.RevokeStop(engine)
        )


class AboutAllTrains(Action):
    verbs = ("stop_trains", "revoke_stops")

    subject: Literal["all"]
    rbc: OwnRbc = Field(alias="at")

    def act(self, stage: Stage) -> None:
        node = stage.lab.rbcs.get(self.rbc)
        if not (view := node.overview() if node else None):
            raise Unmet(f"RBC {self.rbc} is not running")
        for each in (
            view.stops_for_all() if self.verb == "stop_trains" else view.revocations_for_all()
        ):
            stage.lab.command(self.rbc, each)


class AssignShuntingArea(OperatorCommand):
    verbs = ("assign_shunting",)

    subject: Annotated[str, Names("shunting area")]
    train: Annotated[str, Names("train")] = Field(alias="to")

    def command(self, cast: Cast) -> commands.Command:
        return commands.AssignShuntingArea(cast.lab.journeys[self.train].train.engine, self.subject)


class SendText(OperatorCommand):
    verbs = ("send_text",)

    subject: str
    train: Annotated[str, Names("train")] = Field(alias="to")

    def command(self, cast: Cast) -> commands.Command:
        return commands.SendText(cast.lab.journeys[self.train].train.engine, self.subject)


class OverSpan(OperatorCommand):
    subject: str
    start: str = Field(alias="from")
    end: str = Field(alias="to")

    _span: Span = PrivateAttr()

    def prepare(self, cast: Cast) -> None:
        super().prepare(cast)
        start, end = cast.place(self.start), cast.place(self.end)
        if start.track != end.track or start == end:
            raise ValueError("`from` and `to` must be two places on one track")
        self._span = Span(start.track, *sorted((start.km, end.km)))


class SetRestriction(OverSpan):
    verbs = ("set_tsr",)

    speed: Speed
    with_stop: bool = False

    def command(self, cast: Cast) -> commands.Command:
        return commands.SetRestriction(self.subject, self._span, self.speed, self.with_stop)


class StopArea(OverSpan):
    verbs = ("stop_area",)

    def command(self, cast: Cast) -> commands.Command:
        return commands.StopArea(self.subject, self._span)


class RevokeAreaStop(OperatorCommand):
    verbs = ("revoke_area_stop",)

    subject: str

    def command(self, cast: Cast) -> commands.Command:
        return commands.RevokeAreaStop(self.subject)


class RevokeRestriction(OperatorCommand):
    verbs = ("revoke_tsr",)

    subject: str

    def command(self, cast: Cast) -> commands.Command:
        return commands.RevokeRestriction(self.subject)


class SwitchCondition(OperatorCommand):
    verbs = ("activate", "deactivate")

    subject: Annotated[str, Names("track condition")]

    def command(self, cast: Cast) -> commands.Command:
        return commands.SwitchCondition(self.subject, self.verb == "activate")


class SwitchShuntingArea(OperatorCommand):
    verbs = ("activate_shunting", "deactivate_shunting")

    subject: Annotated[str, Names("shunting area")]

    def command(self, cast: Cast) -> commands.Command:
        return commands.SwitchShuntingArea(self.subject, self.verb == "activate_shunting")


class SwitchMarker(OperatorCommand):
    verbs = ("close_marker", "reopen_marker")

    subject: Annotated[str, Names("marker")]

    def command(self, cast: Cast) -> commands.Command:
        return commands.SwitchMarker(self.subject, self.verb == "close_marker")


class SwitchDetector(OperatorCommand):
    verbs = ("release_detector", "restore_detector")

    subject: Annotated[str, Names("hot-box detector")]

    def command(self, cast: Cast) -> commands.Command:
        return commands.SwitchDetector(self.subject, self.verb == "restore_detector")
