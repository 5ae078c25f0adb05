"""The routes of the API."""

from functools import cached_property
from inspect import cleandoc
from typing import Any, Literal

from aiohttp import web
from prometheus_client import generate_latest
from pydantic import BaseModel

from rbc.console.board import Alarms, Board, Measures, Topic, Trains
from rbc.console.commands import Done, Request
from rbc.console.interlocking import Interlocking
from rbc.console.line import LinePlan
from rbc.console.messages import Decoded, Messages, Octets, Selection, decoded
from rbc.console.metrics import registry_of
from rbc.console.models import Model
from rbc.console.openapi import describe
from rbc.console.operation import JSON, Operation
from rbc.console.status import Status
from rbc.console.stream import Stream

PREFIX = "/api/v1"
_METRICS_TYPE = "text/plain; version=0.0.4; charset=utf-8"
_LIVE: dict[str, tuple[type[BaseModel], str]] = {
    "status": (Status, "The RBCs, and the health of their links and interlockings."),
    "interlocking": (Interlocking, "Sections, points, signals, level crossings and routes."),
    "trains": (Trains, "Every train, once for each RBC that knows it."),
    "measures": (Measures, "Restrictions, stops and simulated faults that are in force."),
    "alarms": (Alarms, "What is wrong now, and the warnings that nobody has acknowledged."),
}


class Health(Model):
    status: Literal["ok", "degraded"]
    """Degraded if an RBC lacks its interlocking or a neighbour."""


class Api:
    def __init__(self, board: Board) -> None:
        self._board = board
        self._stream = Stream(board)
        self._registry = registry_of(board, self._stream)
        self.operations = [
            _reading("line", board.line, LinePlan, "The line, laid out as a schematic."),
            *(_reading(name, topic, *_LIVE[name]) for name, topic in board.live_topics.items()),
            *self._message_operations(),
            *map(self._command, board.commands),
            *self._service_operations(),
        ]

    def _message_operations(self) -> list[Operation]:
        async def decode(_: web.Request, octets: Octets) -> Decoded:
            return decoded(octets)

        return [
            Operation(
                name="messages",
                path=f"{PREFIX}/messages",
                description="Recent messages between trains, RBCs and neighbours.",
                takes=Selection,
                gives=Messages,
                answer=lambda _, wanted: self._board.messages.select(wanted),
            ),
            Operation(
                name="decode",
                path=f"{PREFIX}/decode",
                description="A message, field by field.",
                takes=Octets,
                gives=Decoded,
                answer=decode,
            ),
            Operation(
                name="events",
                path=f"{PREFIX}/events",
                description=(
                    "Server-sent events, as `x-events` lists them: each part of the state at first "
                    "and when it has changed, and the messages that the parameters select."
                ),
                takes=Selection,
                gives="text/event-stream",
                refusals={503: "The stream has too many viewers."},
                answer=self._stream.serve,
            ),
        ]

    def _command(self, command: type[Request]) -> Operation:
        async def carry_out(_: web.Request, request: Request) -> Done:
            return self._board.carry_out(request)

        return Operation(
            name=command.command_name(),
            method="POST",
            path=f"{PREFIX}/commands/{command.command_name()}",
            description=cleandoc(command.__doc__ or ""),
            tag="Simulation" if command.needs_simulation else "Operator",
            takes=command,
            gives=Done,
            refusals={409: "An RBC or the interlocking refuses."},
            extensions={"x-dangerous": command.is_dangerous},
            answer=carry_out,
        )

    def _service_operations(self) -> list[Operation]:
        return [
            Operation(
                name="openapi",
                path=f"{PREFIX}/openapi.json",
                description="This description. It has only the commands that this console has.",
                tag="Service",
                gives=JSON,
                answer=self._openapi,
            ),
            Operation(
                name="metrics",
                path="/metrics",
                description="Metrics for Prometheus.",
                tag="Service",
                gives="text/plain",
                answer=self._metrics,
            ),
            Operation(
                name="health",
                path="/healthz",
                description="Answers for as long as the process does its work.",
                tag="Service",
                gives=Health,
                needs_token=False,
                answer=self._health,
            ),
        ]

    @cached_property
    def _description(self) -> dict[str, Any]:
        events = {name: model for name, (model, _) in _LIVE.items()}
        return describe(self.operations, events | {"messages": Messages})

    async def _openapi(self, request: web.Request, _: None) -> web.Response:
        return web.json_response(self._description)

    async def _metrics(self, request: web.Request, _: None) -> web.Response:
        body = generate_latest(self._registry)
        return web.Response(body=body, headers={"Content-Type": _METRICS_TYPE})

    async def _health(self, request: web.Request, _: None) -> Health:
        is_well = all(
            rbc.has_interlocking and all(link.connections for link in rbc.links)
            for rbc in self._board.status.content.rbcs
        )
        return Health(status="ok" if is_well else "degraded")


def _reading(name: str, topic: Topic[Any], model: type[BaseModel], description: str) -> Operation:
    async def read(request: web.Request, _: None) -> web.Response:
        return web.json_response(text=topic.json)

    path = f"{PREFIX}/{name}"
    return Operation(name=name, path=path, description=description, gives=model, answer=read)
