"""Messages from a scripted train or a scripted neighbour."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field, PrivateAttr

from euroradio.language import Level, Mode
from rbc.config.journeys import Journey, plan_journey
from rbc.config.values import parse_group
from rbc.lab.scenario import usual
from rbc.lab.scenario.cast import Cast
from rbc.lab.scenario.composing import Composer, check_sendable
from rbc.lab.scenario.scripted import ScriptedParty, ScriptedRbc, ScriptedTrain, Wire
from rbc.lab.scenario.stage import Stage, Thread, Unmet
from rbc.lab.scenario.steps.base import Duration, Names
from rbc.lab.scenario.steps.expectations import AboutMessages
from rbc.lab.scenario.terms import Term

_CONNECTING = 10.0
_ANSWERS = {137, 138, 146, 147, 205, 206}
_FALLBACK = {"Q_SCALE": 1, "T_EMA": 1023, "T_OL": 1023}


class Send(AboutMessages):
    """Whatever the step leaves out has its usual value. Nothing checks the message's sense."""

    verbs = ("send",)

    hex: str | None = None
    every: Annotated[Duration, Field(gt=0)] | None = None
    # From a train. Each holds for its later messages too.
    at: str | None = None
    lrbg: str | None = None
    mode: str | None = None
    level: str | None = None
    speed: Annotated[int, Field(ge=0, le=600)] | None = None
    # From an RBC.
    train: Annotated[str | None, Names("train")] = Field(default=None, alias="about")
    border: str | None = None

    _journey: Journey | None = PrivateAttr(None)
    _codes: dict[str, int] = PrivateAttr(default_factory=dict)

    def prepare(self, cast: Cast) -> None:
        super().prepare(cast)
        pattern = self._pattern
        if (
            pattern.sender is None
            or pattern.receiver is None
            or pattern.excludes
            or len(pattern.nids) > 1
        ):
            raise ValueError("`send` needs one sender, one receiver and one message")
        sender = cast.name_of(pattern.sender)
        cast.check("scripted train or RBC", sender)
        check_sendable(pattern.shape)
        if self.hex is not None and not bytes.fromhex(self.hex):
            raise ValueError("`hex` is empty")
        if isinstance(pattern.sender, str):
            self._prepare_for_rbc(cast, pattern.sender)
        else:
            self._prepare_for_train(cast, sender)

    def _prepare_for_rbc(self, cast: Cast, name: str) -> None:
        if self.model_fields_set & {"at", "lrbg", "mode", "level", "speed"}:
            raise ValueError("only a train has a position, a mode or a speed")
        if self._pattern.receiver not in [link.other_end(name) for link in cast.lab.links_of(name)]:
            raise ValueError(
                f"{name} is scripted, and can send only to an RBC that it is linked to"
            )
        if not cast.lab.journeys:
            raise ValueError("the scenario needs a train for the message to be about")
        self._journey = cast.lab.journeys[self.train or next(iter(cast.lab.journeys))]
        if self.border:
            self._codes["border"] = parse_group(self.border, cast.lab.line.nid_c)

    def _prepare_for_train(self, cast: Cast, name: str) -> None:
        if self.train or self.border or (self.lrbg and not self.at):
            raise ValueError("`about` and `border` are for an RBC, and `lrbg` needs `at`")
        for key in self.model_fields_set & {"mode", "level"}:
            self._codes[key] = Term.parse(getattr(self, key), cast).value({})
        if self.at:
            first = cast.lab.journeys[name]
            changes: dict[str, object] = {"position": "unknown"}
            if self.at != "unknown":
                facing = first.path.leg_at(0).direction
                changes = {"start": cast.place(self.at), "facing": facing, "position": "valid"}
            changes |= {"lrbg": self.lrbg, "destination": None, "via": ()}
            self._journey = plan_journey(
                name, first.train.model_copy(update=changes), cast.lab.line
            )

    def play(self, stage: Stage, thread: Thread) -> Iterator[None]:
        assert self._pattern.sender is not None
        party = stage.scripted[stage.cast.name_of(self._pattern.sender)]
        wire, deadline = party.wire_to(str(self._pattern.receiver)), stage.now + _CONNECTING
        while not wire.is_up:
            if stage.now > deadline:
                raise Unmet(f"there is no safe connection after {_CONNECTING:g} s")
            yield
        while self._pattern.nids <= _ANSWERS and stage.is_in_flight_to(party.identity):
            yield  # it must hear what it answers
        self._send(stage, party, wire)
        stage.catch_up(thread)
        if self.label and (message := stage.record[-1].message):
            stage.labels[self.label], stage.label_indices[self.label] = message, thread.cursor - 1
        if self.every:
            self._repeat(stage, party, wire, self.every)

    def _repeat(self, stage: Stage, party: ScriptedParty, wire: Wire, period: float) -> None:
        def again() -> None:
            self._repeat(stage, party, wire, period)
            self._send(stage, party, wire)

        timer = stage.network.call_at(stage.now + period, again)
        if self.label:
            stage.liftable[self.label] = lambda _: timer.cancel()

    def _send(self, stage: Stage, party: ScriptedParty, wire: Wire) -> None:
        if self.hex:
            wire.put(bytes.fromhex(self.hex))
            return
        layout, shape, fallback = self._pattern.layout, self._pattern.shape, dict(_FALLBACK)
        if isinstance(party, ScriptedTrain):
            party.journey = self._journey or party.journey
            party.mode = Mode(self._codes.get("mode", party.mode))
            party.level = Level(self._codes.get("level", party.level))
            party.speed = party.speed if self.speed is None else self.speed
            message = usual.from_train(party, wire, layout.nid)
        else:
            assert isinstance(party, ScriptedRbc) and self._journey
            crossing = usual.crossing_for(party, wire, layout.nid, self._codes.get("border"))
            fallback["Q_DIR"] = int(crossing.nominal)
            message = usual.from_rbc(
                party, wire, layout.nid, self._journey, crossing, shape.ends_at
            )
        party.send(
            wire, Composer(wire.version, fallback, stage.labels).message(layout, shape, message)
        )
