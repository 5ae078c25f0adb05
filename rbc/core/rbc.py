"""The RBC as its shell sees it."""

import traceback
from collections.abc import Callable, Sequence
from functools import partial

from ixl_adapter import BerthStatus, HotBox, RouteStatus, SectionStatus, SignalStatus, Update
from rbc.applications import Application, ApplicationSetup
from rbc.core.applications import Host
from rbc.core.commands import Command
from rbc.core.desk import Desk
from rbc.core.neighbours import Neighbours
from rbc.core.outputs import Output
from rbc.core.overview import Overview
from rbc.core.procedures.closed_track import ClosedTrack
from rbc.core.procedures.escape_points import EscapePoints
from rbc.core.procedures.route_release import RouteRelease
from rbc.core.procedures.running_number import ANY_BERTH
from rbc.core.site import Site
from rbc.core.switchboard import Switchboard
from rbc.core.view import TrainView
from rbc.settings import RbcSettings
from rbc.track import Line


class Rbc:
    """Each input comes with the time in seconds, and returns all that follows from it.

    Call `tick` at `deadline`. A connection is named by any hashable value of the shell's choosing.
    """

    def __init__(self, settings: RbcSettings, line: Line) -> None:
        self.settings = settings
        self._site = Site(settings, line)
        self._switchboard = Switchboard(self._site)
        self._route_release = RouteRelease(self._site)
        self._escape_points = EscapePoints(self._site)
        self._closed_track = ClosedTrack(self._site)
        self._desk = Desk(self._site)
        self._neighbours = Neighbours(self._site)

    @property
    def deadline(self) -> float | None:
        return self._site.agenda.deadline

    def trains(self) -> list[TrainView]:
        return [train.view() for train in self._site.trains.values()]

    def overview(self) -> Overview:
        return Overview(self._site)

    def tsr_identities(self) -> tuple[dict[str, int], list[int]]:
        """Each restriction's NID_TSR, and the free ones in the order in which they will be used."""
        return self._site.restrictions.identities()

    def order_tsr_identities(self, order: Sequence[int]) -> None:
        """After a restart, so that restrictions get the identities that trains know them by."""
        self._site.restrictions.order_identities(order)

    def restore_stop(self, engine: int) -> None:
        """After a restart. Unlike the command, it needs no train in session."""
        self._site.closures.stopped_engines[engine] = None

    def held_alarms(self) -> dict[int, HotBox]:
        """The hot-box alarms that hold a signal, by engine, whether or not it is in session."""
        return {engine: alarm.verdict for engine, alarm in self._site.alarms.by_engine.items()}

    def register(self, setup: ApplicationSetup, now: float) -> list[Output]:
        """Start an application of packet 44, before any train calls."""
        self._site.agenda.now = now
        self._site.applications[setup.name] = Host(self._site, setup)
        return self._step(now, lambda: None)

    def tell_application(
        self, name: str, news: Callable[[Application], object], now: float
    ) -> list[Output]:
        """The way in for whatever an application learns from outside. Raises KeyError."""
        return self._step(now, partial(self._site.applications[name].tell, news))

    def tick(self, now: float) -> list[Output]:
        for action in self._site.agenda.expired(now):
            self._site.tasks.append(action)
            self._settle()
        return self._step(now, lambda: None)

    def train_connected(self, connection: object, engine: int | None, now: float) -> list[Output]:
        """`engine` is the identity that the handshake has proved, if any."""
        return self._step(now, lambda: self._switchboard.connected(connection, engine))

    def train_sent(self, connection: object, message: bytes, now: float) -> list[Output]:
        return self._step(now, partial(self._switchboard.received, connection, message))

    def train_disconnected(self, connection: object, now: float) -> list[Output]:
        return self._step(now, lambda: self._switchboard.lost(connection))

    def neighbour_connected(self, name: str, now: float) -> list[Output]:
        return self._step(now, self._site.neighbours[name].connected)

    def neighbour_sent(self, name: str, message: bytes, now: float) -> list[Output]:
        return self._step(now, lambda: self._neighbours.received(name, message))

    def neighbour_disconnected(self, name: str, now: float) -> list[Output]:
        return self._step(now, self._site.neighbours[name].disconnected)

    def interlocking_reported(self, update: Update, now: float) -> list[Output]:
        return self._step(now, lambda: self._take_update(update))

    def command(self, command: Command, now: float) -> list[Output]:
        """Raises CommandError, having changed nothing, if the command is refused."""
        self._site.agenda.now = now
        self._desk.obey(command)
        return self._step(now, lambda: None)

    def _step(self, now: float, action: Callable[[], object]) -> list[Output]:
        site = self._site
        site.agenda.now = now
        site.tasks.append(action)
        self._settle()
        outputs, site.outputs = site.outputs, []
        return outputs

    def _settle(self) -> None:
        self._site.reviews.clear()
        while self._site.tasks:
            try:
                self._site.tasks.popleft()()
            except Exception:  # the tasks after it may be other trains' emergency stops
                self._site.note("error", "internal fault", exception=traceback.format_exc())

    def _take_update(self, update: Update) -> None:
        site = self._site
        if update.complete and not update.indications:
            site.note("warning", "interlocking lost")
        changed = site.picture.apply(update)
        try:
            # Before the trains are planned anew: a request may come with its signal going to stop.
            for kind, name in changed:
                if kind is SectionStatus:
                    self._section_changed(name)
                    self._closed_track.section_changed(name)
                elif kind is RouteStatus:
                    self._route_release.route_changed(name)
                elif kind is SignalStatus:
                    self._escape_points.signal_changed(name)
                elif kind is BerthStatus:
                    site.traffic.changed([ANY_BERTH])
        finally:
            site.traffic.changed(changed)

    def _section_changed(self, name: str) -> None:
        site = self._site
        vacant = site.picture.section(name).vacant
        site.ties.section_changed(name, vacant)
        if vacant:
            site.traffic.vacated(name)
