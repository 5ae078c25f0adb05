"""Virtual balises: satellites, the augmentation service, and the states at either end."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field, PrivateAttr

from rbc.applications import Application
from rbc.config.values import parse_group
from rbc.lab.reader import Reader, ReaderMode
from rbc.lab.scenario.cast import Cast
from rbc.lab.scenario.stage import Stage, Unmet
from rbc.lab.scenario.steps.base import Action, Names, OwnRbc, TrainName
from rbc.lab.scenario.steps.state import Fact, State
from rbc.lab.scenario.terms import Term
from rbc.server import RbcNode
from rbc.virtual_balises import SimulatedAugmentation, VirtualBalises

_APPLICATION = "virtual-balises"


def _check_reader(cast: Cast, train: str) -> None:
    if not cast.lab.journeys[train].train.reader:
        raise ValueError(f"train {train} has no `reader`")


def _check_application(cast: Cast, rbc: str) -> None:
    if all(each.name != _APPLICATION for each in cast.lab.rbcs[rbc].applications):
        raise ValueError(f"RBC {rbc} does not have {_APPLICATION} among its `applications`")


def _reader_of(stage: Stage, train: str) -> Reader:
    reader = stage.train(train).reader
    assert reader
    return reader


def _running(stage: Stage, rbc: str) -> RbcNode:
    if rbc not in stage.lab.rbcs:
        raise Unmet(f"RBC {rbc} is not running")
    return stage.lab.rbcs[rbc]


class ReaderFault(Action):
    verbs = ("lose_satellites", "regain_satellites", "fail_reader")

    subject: TrainName

    def prepare(self, cast: Cast) -> None:
        super().prepare(cast)
        _check_reader(cast, self.subject)

    def act(self, stage: Stage) -> None:
        if self.verb == "fail_reader":  # each takes the other with it
            stage.train(self.subject).do(lambda onboard: onboard.fail())
        else:
            receiver = _reader_of(stage, self.subject).receiver
            receiver.has_reception = self.verb == "regain_satellites"


class _AugmentationEvent(Action):
    @property
    def rbc(self) -> str:
        raise NotImplementedError

    def happen(self, service: SimulatedAugmentation) -> None:
        raise NotImplementedError

    def prepare(self, cast: Cast) -> None:
        super().prepare(cast)
        _check_application(cast, self.rbc)

    def act(self, stage: Stage) -> None:
        def tell(application: Application) -> None:
            assert isinstance(application, VirtualBalises)
            assert isinstance(application.service, SimulatedAugmentation)
            self.happen(application.service)

        _running(stage, self.rbc).tell_application(_APPLICATION, tell)


class Anomaly(_AugmentationEvent):
    verbs = ("satellite_anomaly",)

    subject: OwnRbc

    @property
    def rbc(self) -> str:
        return self.subject

    def happen(self, service: SimulatedAugmentation) -> None:
        service.find_anomaly()


class ReferenceStations(_AugmentationEvent):
    verbs = ("reference_stations",)

    subject: Annotated[int, Field(ge=0)]
    at: OwnRbc

    @property
    def rbc(self) -> str:
        return self.at

    def happen(self, service: SimulatedAugmentation) -> None:
        service.set_reference_stations(self.subject)


class NewSatellite(ReferenceStations):
    verbs = ("new_satellite",)

    subject: Annotated[int, Field(ge=1, le=32)]

    def happen(self, service: SimulatedAugmentation) -> None:
        service.add_satellite(self.subject)


class ReaderState(State):
    """A simulated train's reader as it really is."""

    verbs = ("reader",)

    subject: TrainName
    mode: ReaderMode | None = None
    corrections: bool | None = None
    unconfirmed: int | None = None
    confirmed: str | None = None
    doubt: str | int | None = None
    knows_points: int | None = None
    warns: str | None = None

    _doubt: Term | None = PrivateAttr(None)

    def prepare(self, cast: Cast) -> None:
        super().prepare(cast)
        _check_reader(cast, self.subject)
        if self.doubt is not None:
            self._doubt = Term.parse(self.doubt, cast)
        if self.confirmed not in (None, "none"):
            line = cast.lab.line
            if (nid := parse_group(self.confirmed, line.nid_c)) not in line.groups:
                raise LookupError(f"the line has no balise group {self.confirmed}")
            self.confirmed = str(line.groups[nid])

    def facts(self, stage: Stage) -> Iterator[Fact]:
        reader = _reader_of(stage, self.subject)
        anchor = reader.confirmations.anchor
        yield "mode", self.mode, reader.mode
        yield "corrections", self.corrections, reader.has_corrections
        yield "unconfirmed", self.unconfirmed, len(reader.confirmations.detections)
        confirmed = str(reader.chart.line.groups[anchor.group]) if anchor else "none"
        yield "confirmed", self.confirmed, confirmed
        yield "doubt", self._doubt, round(stage.train(self.subject).onboard.odometer.doubt)
        yield "knows_points", self.knows_points, len(reader.chart.lies)
        yield "warns", self.warns, reader.warning or "none"


class VerificationState(State):
    """A reader as the trackside knows it."""

    verbs = ("verification",)

    subject: OwnRbc
    sees: Annotated[str, Names("train")]
    status: Literal["none", "unchecked", "checking", "absent", "active", "inactive"] | None = None
    augmentation: Literal["open", "closed"] | None = None

    def prepare(self, cast: Cast) -> None:
        super().prepare(cast)
        _check_application(cast, self.subject)
        if not (self.status or self.augmentation):
            raise ValueError("the step needs `status` or `augmentation`")

    def facts(self, stage: Stage) -> Iterator[Fact]:
        overview = _running(stage, self.subject).overview()
        engine = stage.lab.config.journeys[self.sees].train.engine
        trains = overview.trains() if overview else []
        said = (each.applications for each in trains if each.view.engine == engine)
        words = next(said, {}).get(_APPLICATION, {})
        yield "status", self.status, words.get("reader", "none")
        yield "augmentation", self.augmentation, words.get("augmentation", "closed")
