"""Expectations of a train, of an RBC's view of it, of a route or of a link."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field, PrivateAttr

from ixl_adapter import HotBox, Picture, RouteState
from rbc.config.values import Place
from rbc.core import Role
from rbc.core.overview import SessionState
from rbc.lab.scenario.cast import Cast
from rbc.lab.scenario.stage import Stage, Thread, Unmet
from rbc.lab.scenario.steps.base import Duration, Names, OwnRbc, Step, TrainName
from rbc.lab.scenario.terms import Term
from rbc.lab.train import SimulatedTrain
from rbc.track import Span

_SIGHT = 50_000.0
_ABOUT = 30.0  # metres; the on-board's idea of a place is only as good as its odometer

_CONSENTS = {None: "none", True: "granted", False: "refused"}

_Consent = Literal["none", "granted", "refused"]
Fact = tuple[str, object, object]
"""An entry's name, what is expected and what is so."""


class State(Step):
    """It must be so now, or come to be so `within` a time, and then stay so `for` a time."""

    within: Duration = 0
    duration: Duration = Field(default=0, alias="for")

    def prepare(self, cast: Cast) -> None:
        super().prepare(cast)
        if self.model_fields_set <= {"subject", "within", "duration"}:
            raise ValueError(f"the step says nothing of the {self.verb}")

    def play(self, stage: Stage, thread: Thread) -> Iterator[None]:
        deadline = stage.now + self.within
        while wrong := self._wrong(stage):
            if stage.now >= deadline:
                raise Unmet(f"At {stage.now:.2f} s: {'; '.join(wrong)}")
            yield
            stage.catch_up(thread)
        end = stage.now + self.duration
        while stage.now < end:
            yield
            stage.catch_up(thread)
            if wrong := self._wrong(stage):
                raise Unmet(f"No longer so at {stage.now:.2f} s: {'; '.join(wrong)}")

    def _wrong(self, stage: Stage) -> list[str]:
        try:
            facts = list(self.facts(stage))
        except Unmet as unmet:
            return [str(unmet)]
        return [
            f"{name} is {actual}, not {wanted.text if isinstance(wanted, Term) else wanted}"
            for name, wanted, actual in facts
            if wanted is not None and not _agrees(wanted, actual, stage)
        ]

    def facts(self, stage: Stage) -> Iterator[Fact]:
        raise NotImplementedError


def _agrees(wanted: object, actual: object, stage: Stage) -> bool:
    if isinstance(wanted, Term):
        return wanted.admits(actual if isinstance(actual, int) else None, stage.labels)
    return wanted == actual


class TrainState(State):
    """The simulated train as it really is."""

    verbs = ("train",)

    subject: TrainName
    mode: str | None = None
    level: str | None = None
    speed: str | int | None = None
    past: str | None = None
    before: str | None = None
    obeys: Annotated[str | None, Names("RBC")] = None
    sessions: Annotated[tuple[str, ...] | None, Names("RBC")] = None
    authority_ends_at: str | None = None
    supervised_to: str | None = None
    release_speed: str | int | None = None
    overriding: bool | None = None
    restrictions: tuple[int, ...] | None = None
    texts: tuple[str, ...] | None = None
    shows: str | None = None
    unprotected_crossings: int | None = None
    level_ahead: str | None = None
    trips: int | None = None
    arrived: bool | None = None

    _terms: dict[str, Term] = PrivateAttr(default_factory=dict)
    _places: dict[str, Place] = PrivateAttr(default_factory=dict)

    def prepare(self, cast: Cast) -> None:
        super().prepare(cast)
        for name in self.model_fields_set & {"mode", "level", "speed", "release_speed"}:
            self._terms[name] = Term.parse(getattr(self, name), cast)
        for name in self.model_fields_set & {
            "past",
            "before",
            "authority_ends_at",
            "supervised_to",
        }:
            self._places[name] = cast.place(getattr(self, name))

    def facts(self, stage: Stage) -> Iterator[Fact]:
        train = stage.train(self.subject)
        onboard, vehicle = train.onboard, train.vehicle
        names = {each.contact.nid: name for name, each in stage.lab.directory.items()}
        for name, value in ("mode", onboard.mode), ("level", onboard.level):
            if (term := self._terms.get(name)) and not term.admits(value, stage.labels):
                yield name, term.text, value.name
        yield (
            "speed",
            self._terms.get("speed"),
            max(round(vehicle.speed * 3.6), int(vehicle.speed > 0)),
        )
        if term := self._terms.get("release_speed"):
            released = onboard.curves.release_speed(onboard.data.deceleration)
            yield "release_speed", term, round(released * 3.6)
        yield "overriding", self.overriding, onboard.staff_responsible.is_overriding
        supervising = onboard.radios.supervising
        yield "obeys", self.obeys, names.get(supervising.contact.rbc) if supervising else None
        if self.sessions is not None:
            found = [names.get(s.contact.rbc, "?") for s in onboard.radios.sessions if s.is_open]
            yield "sessions", sorted(self.sessions), sorted(found)
        if self.restrictions is not None:
            speeds = [area.value for area in onboard.store.restrictions.values()]
            yield "restrictions", sorted(self.restrictions), sorted(speeds)
        shown, change = onboard.display.shown, onboard.store.level_change
        yield "texts", self.texts, tuple(shown)
        if self.shows is not None and self.shows not in shown:
            yield "the display", repr(self.shows), shown or "empty"
        yield "unprotected_crossings", self.unprotected_crossings, len(onboard.store.roads)
        yield "level_ahead", self.level_ahead, change[1].name if change else "none"
        yield "trips", self.trips, len(onboard.trips)
        yield "arrived", self.arrived, train.driver.has_arrived and train.is_finished
        yield from self._misplaced(train)

    def _misplaced(self, train: SimulatedTrain) -> Iterator[Fact]:
        vehicle, ending = train.vehicle, train.onboard.store.ending
        for name, place in self._places.items():
            path = vehicle.ahead(_SIGHT)
            found = path.project(Span(place.track, place.km - 0.01, place.km + 0.01))
            if name in ("past", "before"):
                if not found or (vehicle.front > found[0]) != (name == "past"):
                    yield (
                        "its front",
                        f"{name} {getattr(self, name)}",
                        f"at {path.name_of(vehicle.front)}",
                    )
                continue
            if not ending:
                yield name, getattr(self, name), "none"
                continue
            measured = ending.supervised if name == "supervised_to" else ending.end
            end = vehicle.front + measured - train.onboard.odometer.front
            if not found or abs(end - found[0]) > _ABOUT:
                yield name, getattr(self, name), path.name_of(end)


class RbcState(State):
    """A train as an RBC's operator sees it."""

    verbs = ("rbc",)

    subject: OwnRbc
    train: Annotated[str, Names("train")] = Field(alias="sees")
    role: Role | Literal["unknown"] | None = None
    handover: str | None = None
    reason: str | None = None
    hot_box: HotBox | None = None
    running_number: str | None = None
    session: SessionState | None = None
    located: bool | None = None
    authorised: bool | None = None
    stopped: bool | None = None

    def facts(self, stage: Stage) -> Iterator[Fact]:
        node, engine = stage.lab.rbcs.get(self.subject), stage.cast.party(self.train)
        view = (
            next((each for each in node.trains() if each.engine == engine), None) if node else None
        )
        if not view and node and engine in (alarms := node.held_alarms()):
            yield "role", self.role, "unknown"
            yield "hot_box", self.hot_box, alarms[int(engine)]
            return
        if not view:
            yield "role", self.role or "known", "unknown"
            return
        yield "role", self.role, view.role
        yield "handover", self.handover, view.handover or "none"
        yield "hot_box", self.hot_box, view.hot_box
        yield "running_number", self.running_number, view.running_number
        if self.reason and self.reason not in view.reason:
            yield "reason", repr(self.reason), repr(view.reason)
        yield "located", self.located, view.position is not None
        yield "authorised", self.authorised, view.authority_ends is not None
        if node and {"session", "stopped"} & self.model_fields_set and (whole := node.overview()):
            shown = next(each for each in whole.trains() if each.view.engine == engine)
            yield "session", self.session, shown.session
            yield "stopped", self.stopped, shown.emergency_stop


class Warned(State):
    """A warning that an RBC has given its operator, at any time so far."""

    verbs = ("warned",)

    subject: OwnRbc
    of: str

    def facts(self, stage: Stage) -> Iterator[Fact]:
        given = [text for rbc, text in stage.warnings if rbc == self.subject]
        if not any(self.of in text for text in given):
            yield "the list of warnings", f"one with {self.of!r}", given[-5:] or "empty"


class DetectorIs(State):
    """A hot-box detector as an RBC's operator sees it."""

    verbs = ("display",)

    subject: OwnRbc
    detector: Annotated[str, Names("hot-box detector")]
    state: HotBox = Field(alias="is")

    def facts(self, stage: Stage) -> Iterator[Fact]:
        node = stage.lab.rbcs.get(self.subject)
        if not (overview := node.overview() if node else None):
            raise Unmet(f"RBC {self.subject} is not running")
        yield "the detector", self.state, overview.picture.hot_box(self.detector).alarm


class RouteIs(State):
    verbs = ("route",)

    subject: Annotated[str, Names("route")]
    state: RouteState | None = Field(default=None, alias="is")
    consent: _Consent | None = None

    def facts(self, stage: Stage) -> Iterator[Fact]:
        yield "the route", self.state, _picture(stage).route(self.subject).state
        consent = stage.lab.interlocking.release_consents.get(self.subject)
        yield "consent", self.consent, _CONSENTS[consent]


class SignalIs(State):
    """At the interlocking, with what the RBCs have told it."""

    verbs = ("signal",)

    subject: Annotated[str, Names("marker")]
    shows: Literal["proceed", "stop"] | None = None
    held: bool | None = None
    consent: _Consent | None = None
    connected: bool | None = None
    authorised: bool | None = None

    def facts(self, stage: Stage) -> Iterator[Fact]:
        name, signals = self.subject, stage.lab.interlocking.signals
        entry = signals.entry_consents.get(name)
        yield "shows", self.shows, "proceed" if _picture(stage).signal(name).proceed else "stop"
        yield "held", self.held, name in signals.held
        yield "consent", self.consent, _CONSENTS[signals.stop_consents.get(name)]
        yield "connected", self.connected, bool(entry and entry.connected)
        yield "authorised", self.authorised, bool(entry and entry.authorised)


def _picture(stage: Stage) -> Picture:
    picture = Picture()
    picture.apply(stage.lab.interlocking.snapshot())
    return picture


class LinkState(State):
    verbs = ("link",)

    subject: Annotated[tuple[str, str], Names("RBC")]
    connections: int

    def facts(self, stage: Stage) -> Iterator[Fact]:
        for own, other in self.subject, self.subject[::-1]:
            if node := stage.lab.rbcs.get(own):
                yield f"connections at {own}", self.connections, node.link_count(other)
