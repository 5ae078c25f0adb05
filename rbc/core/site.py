"""What the procedures of one RBC share."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from typing import TYPE_CHECKING

from euroradio.agenda import Agenda
from handover import Neighbour
from ixl_adapter import Picture, Request
from rbc.core.outputs import Note, Output, Severity, ToInterlocking
from rbc.core.restrictions import Restrictions
from rbc.core.traffic import Traffic
from rbc.settings import RbcSettings
from rbc.track import Line

if TYPE_CHECKING:
    from rbc.core.train import Train


class Site:
    def __init__(self, settings: RbcSettings, line: Line) -> None:
        self.settings = settings
        self.profile = settings.profile
        self.line = line
        self.agenda = Agenda()
        self.picture = Picture()
        self.traffic = Traffic()
        self.restrictions = Restrictions(line, settings.name, settings.tsr_ids)
        self.trains: dict[int, Train] = {}
        self.neighbours: dict[str, Neighbour] = {}
        self.parked: dict[int, tuple[int, bool, float]] = {}  # where missions ended, by engine
        self.last_over_detector: dict[str, int] = {}
        self.outputs: list[Output] = []
        self.tasks: deque[Callable[[], object]] = deque()  # to be done before this step ends

    def note(self, severity: Severity, event: str, /, **details: object) -> None:
        self.outputs.append(Note(severity, event, details))

    def tell_interlocking(self, request: Request) -> None:
        self.outputs.append(ToInterlocking(request))
