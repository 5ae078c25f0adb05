"""The record's format: a JSON object on each line, after a first that says whose record it is."""

import json
from datetime import datetime
from functools import lru_cache
from typing import NamedTuple

from ixl_adapter import Request, Update
from ixl_adapter.wire.codec import INDICATIONS, REQUESTS
from rbc.config import LabConfig
from rbc.core.commands import Command
from rbc.core.outputs import Note
from rbc.server.state.commands import FORMS, members_of
from rbc.server.tap import Transmission

FORMAT, VERSION = "record", 1
_ENCODER = json.JSONEncoder(separators=(",", ":"), default=str)


class Commanded(NamedTuple):
    command: Command
    refusal: str | None


class ConnectionChanged(NamedTuple):
    peer: str | int
    is_up: bool


class Lost(NamedTuple):
    entries: int
    cause: str


Happening = Transmission | Note | Update | Request | Commanded | ConnectionChanged | Lost


def header_line(lab: LabConfig, rbc: str) -> bytes:
    return _line(
        format=f"{FORMAT}/{VERSION}",
        rbc=rbc,
        rbcs={name: [each.entry.nid_c, each.entry.nid_rbc] for name, each in lab.rbcs.items()},
        trains={name: journey.train.engine for name, journey in lab.journeys.items()},
    )


def entry_line(moment: datetime, happening: Happening) -> bytes:
    time = moment.timestamp()
    match happening:
        case Transmission():
            # Nearly every line is one of these, and this thread shares the interpreter.
            fixed = _message_members(happening.sender, happening.receiver, happening.version)
            return f'{{"time":{time:.6f},{fixed},"hex":"{happening.data.hex()}"}}\n'.encode()
        case Note(severity, event, details):
            given = {name: value for name, value in details.items() if value is not None}
            return _line(time=time, kind="note", severity=severity, event=event, details=given)
        case Update(indications, complete):
            items = INDICATIONS.encode(indications)
            return _line(time=time, kind="interlocking", complete=complete, indications=items)
        case Commanded(command, refusal):
            members = {"kind": FORMS[type(command)].kind, **members_of(command)}
            return _line(time=time, kind="command", command=members, refusal=refusal)
        case ConnectionChanged(peer, is_up):
            return _line(time=time, kind="connection", peer=peer, up=is_up)
        case Lost(entries, cause):
            return _line(time=time, kind="lost", entries=entries, cause=cause)
        case _:
            return _line(time=time, kind="request", request=REQUESTS.encode([happening])[0])


@lru_cache(maxsize=16384)
def _message_members(sender: str | int, receiver: str | int, version: int) -> str:
    members = {"kind": "message", "from": sender, "to": receiver, "version": version}
    return json.dumps(members, separators=(",", ":"))[1:-1]


def _line(**members: object) -> bytes:
    return _ENCODER.encode(members).encode() + b"\n"
