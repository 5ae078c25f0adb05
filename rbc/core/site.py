"""What the procedures of one RBC share."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, NamedTuple

from euroradio.agenda import Agenda
from handover import Neighbour
from ixl_adapter import Picture, Request
from rbc.core.alarms import Alarms
from rbc.core.closures import Closures
from rbc.core.outputs import Note, Output, Severity, ToInterlocking
from rbc.core.restrictions import Restrictions
from rbc.core.ties import Ties
from rbc.core.traffic import Traffic
from rbc.settings import RbcSettings
from rbc.track import LengthLimit, Line, Marker, Span

if TYPE_CHECKING:
    from rbc.core.applications import Host
    from rbc.core.train import Train


class Parked(NamedTuple):
    """Where and when a mission ended."""

    lrbg: int
    nominal: bool
    front: float  # from the LRBG
    time: float
    was_in_full_supervision: bool
    was_interrupted: bool = False  # by a new session, while the train held its authority


class Site:
    def __init__(self, settings: RbcSettings, line: Line) -> None:
        self.settings = settings
        self.profile = settings.profile
        self.line = line
        self.agenda = Agenda()
        self.picture = Picture()
        self.traffic = Traffic()
        self.restrictions = Restrictions(line, settings.name, settings.tsr_ids)
        self.closures = Closures(line, settings.name, self.profile.shunting.exclusive)
        self.alarms = Alarms(self.tell_interlocking)
        self.length_limits = tuple(line.named(LengthLimit).values())
        self.ties = Ties()
        self.trains: dict[int, Train] = {}
        self.neighbours: dict[str, Neighbour] = {}
        self.applications: dict[str, Host] = {}  # of packet 44, by name
        self.parked: dict[int, Parked] = {}  # by engine
        self.last_over_detector: dict[str, int] = {}
        self.outputs: list[Output] = []
        self.tasks: deque[Callable[[], object]] = deque()  # to be done before this step ends
        self.reviews: dict[int, int] = {}  # how many each engine has had among those tasks

    def note(self, severity: Severity, event: str, /, **details: object) -> None:
        self.outputs.append(Note(severity, event, details))

    def owns(self, marker: Marker) -> bool:
        return self.line.area_of(marker) == self.settings.name

    def track_changed(self, spans: Iterable[Span]) -> None:
        """Have the trains that depend on this track planned anew."""
        edges = (edge for span in spans for edge in self.line.edges_of(span))
        self.traffic.sections_changed(edge.section for edge in edges)

    def tell_interlocking(self, request: Request) -> None:
        self.outputs.append(ToInterlocking(request))
