"""All that a console shows. A part is worked out when it is asked for, and only if stale."""

from collections import Counter
from collections.abc import Callable
from functools import cached_property
from typing import Any, Generic, TypeVar

import structlog
from pydantic import BaseModel

from ixl_adapter import InterlockingError
from rbc.console.alarms import Alarm, AlarmList
from rbc.console.commands import COMMANDS, Desk, Done, Request
from rbc.console.interlocking import Interlocking, Ownership
from rbc.console.line import LinePlan, plan_of
from rbc.console.measures import Measure, measures_of
from rbc.console.messages import MessageRing
from rbc.console.models import Model, Refusal
from rbc.console.plant import Plant
from rbc.console.status import Status, standing_alarms, status_of
from rbc.console.trains import Train, train_of
from rbc.core import CommandError
from rbc.core.outputs import Note
from rbc.lab import Breach
from rbc.server import RbcNode

_Content = TypeVar("_Content", bound=BaseModel)


class Trains(Model):
    trains: list[Train]


class Measures(Model):
    measures: list[Measure]


class Alarms(Model):
    alarms: list[Alarm]
    """States first, and then events from the latest back."""


class Topic(Generic[_Content]):
    """A part of the state. All who ask share one copy, until its `revision` is another."""

    def __init__(self, build: Callable[[], _Content], revision: Callable[[], object]) -> None:
        self._build = build
        self._revision = revision
        self._latest: tuple[object, _Content, str] | None = None

    @property
    def content(self) -> _Content:
        return self._current()[1]

    @property
    def json(self) -> str:
        return self._current()[2]

    def _current(self) -> tuple[object, _Content, str]:
        revision = self._revision()
        if not self._latest or self._latest[0] != revision:
            content = self._build()
            self._latest = revision, content, content.model_dump_json()
        return self._latest


class Board:
    def __init__(self, plant: Plant) -> None:
        self.plant = plant
        self.messages = MessageRing()
        self.alarm_list = AlarmList(plant.network.now)
        self.commands = [c for c in COMMANDS if plant.simulation or not c.needs_simulation]
        self.command_counts: Counter[tuple[str, str]] = Counter()
        """By name and outcome."""
        self.line: Topic[LinePlan] = Topic(lambda: plan_of(plant.line), lambda: None)
        # A link can lose one of its two connections without the core's knowing.
        self.status: Topic[Status] = Topic(lambda: status_of(plant), object)
        self.trains = Topic(self._trains, lambda: self._count(lambda node: node.steps))
        self.interlocking = Topic(
            self._interlocking, lambda: self._count(lambda node: node.interlocking_updates)
        )
        self.measures = Topic(
            lambda: Measures(measures=measures_of(plant)),
            lambda: (self._count(lambda node: node.steps), self.command_counts.total()),
        )
        self.alarms = Topic(self._alarms, object)
        plant.wiretap.on_sent.append(self.messages.add)
        plant.wiretap.on_note.append(self.alarm_list.take)
        if plant.simulation:
            plant.simulation.lab.monitor.on_breach.append(self._breached)

    @property
    def live_topics(self) -> dict[str, Topic[Any]]:
        return {
            "status": self.status,
            "interlocking": self.interlocking,
            "trains": self.trains,
            "measures": self.measures,
            "alarms": self.alarms,
        }

    def carry_out(self, request: Request) -> Done:
        name = request.command_name()
        log = structlog.get_logger().bind(command=name, arguments=request.model_dump(mode="json"))
        try:
            rbcs = request.carry_out(Desk(self.plant, self.alarm_list))
        except (CommandError, InterlockingError) as error:
            self.command_counts[name, "refused"] += 1
            log.info("console command refused", cause=str(error))
            raise Refusal(409, str(error)) from None
        self.command_counts[name, "obeyed"] += 1
        log.info("console command")
        return Done(rbcs=rbcs)

    def _count(self, counter: Callable[[RbcNode], int]) -> object:
        return [(node, counter(node)) for node in self.plant.rbcs.values()]

    def _trains(self) -> Trains:
        names = self.plant.train_names()
        return Trains(
            trains=[
                train_of(rbc, train, names)
                for rbc, overview in self.plant.overviews().items()
                for train in overview.trains()
            ]
        )

    @cached_property
    def _ownership(self) -> Ownership:
        return Ownership(self.plant.line)

    def _interlocking(self) -> Interlocking:
        overviews = self.plant.overviews().items()
        return self._ownership.interlocking({rbc: each.picture for rbc, each in overviews})

    def _alarms(self) -> Alarms:
        return Alarms(alarms=[*standing_alarms(self.plant), *self.alarm_list.latest_first()])

    def _breached(self, breach: Breach) -> None:
        details = {"train": breach.train, "cause": breach.text}
        self.alarm_list.take(
            breach.rbc, Note("error", f"safety rule {breach.rule} breached", details)
        )
