"""What an RBC knows, in places on the track, for a display. Nothing here changes the RBC."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple

from euroradio.language import Level
from handover import State
from ixl_adapter import HotBox
from rbc.core import commands
from rbc.core.view import Role, TrainView
from rbc.track import Direction, Path, Span

if TYPE_CHECKING:
    from rbc.core.site import Site
    from rbc.core.train import Train

SessionState = Literal["none", "opening", "open", "interrupted", "ending", "lost"]
_HAIR = 0.001  # metres: keeps a place at a joint on the track that leads up to it


class Heading(NamedTuple):
    """A place, and a way to face there."""

    track: str
    metres: float
    direction: Direction


@dataclass(frozen=True, slots=True, kw_only=True)
class HandoverOverview:
    side: Literal["handing_over", "accepting"]
    neighbour: str
    state: State
    announced: bool


@dataclass(frozen=True, slots=True, kw_only=True)
class TrainOverview:
    view: TrainView
    session: SessionState
    authenticated: bool
    level: Level | None
    length: int | None
    max_speed: int | None
    lrbg: int | None
    front: Heading | None
    extent: tuple[Span, ...]
    authority: tuple[Span, ...]  # ahead of the train or, while it approaches, of the border
    authority_end: Heading | None
    authority_left: float | None
    emergency_stop: bool
    handover: HandoverOverview | None
    expected_at: Heading | None  # the border at which a neighbour has announced it
    applications: dict[str, dict[str, str]]  # what each says of it, by subject


class Overview:
    """A window on one RBC."""

    def __init__(self, site: Site) -> None:
        self._site = site
        self.picture = site.picture

    def trains(self) -> list[TrainOverview]:
        return list(map(_overview_of, self._site.trains.values()))

    def roles(self) -> list[Role]:
        return [train.role for train in self._site.trains.values()]

    def role_of(self, engine: int) -> Role | None:
        return train.role if (train := self._site.trains.get(engine)) else None

    def hot_boxes(self) -> dict[int, HotBox]:
        """By engine. An alarm that holds a signal outlasts its train's session."""
        carried = {engine: train.hot_box.alarm for engine, train in self._site.trains.items()}
        held = {engine: alarm.verdict for engine, alarm in self._site.alarms.by_engine.items()}
        return {e: alarm for e, alarm in (carried | held).items() if alarm is not HotBox.NONE}

    def stops_for_all(self) -> list[commands.Command]:
        """The commands that stop every train that is supervised now."""
        trains = self._site.trains.values()
        return [commands.StopTrain(train.engine) for train in trains if train.is_supervised]

    def revocations_for_all(self) -> list[commands.Command]:
        return [commands.RevokeStop(engine) for engine in self._site.closures.stopped_engines]

    def in_force(self) -> list[commands.Command]:
        """The operator's measures, as the commands that would put them in force."""
        closures, detectors = self._site.closures, sorted(self._site.alarms.released_detectors)
        return [
            *map(commands.StopTrain, closures.stopped_engines),
            *(commands.StopArea(name, span) for name, span in closures.stop_areas.items()),
            *(commands.SwitchMarker(marker.name, True) for marker in closures.closed_markers),
            *(commands.SwitchShuntingArea(name, True) for name in closures.shunting_areas),
            *(commands.SwitchDetector(name, False) for name in detectors),
            *self._site.restrictions.in_force(),
        ]


def _overview_of(train: Train) -> TrainOverview:
    path, at, held = train.locator.path, train.locator.position, train.planner.held
    crossing, data = train.accepting.crossing, train.data.packet
    start = 0 if crossing else at.front if at else None
    ahead: tuple[Span, ...] = ()
    end = left = None
    if held and start is not None and start < held.authority.end:
        # What a neighbour allows lies beyond the path that was planned here.
        whole = held.path.covering(held.path.start, held.authority.end, train.site.picture.lie)
        ahead = _joined(whole.spans(start, held.authority.end))
        end, left = _heading(whole, held.authority.end), held.authority.end - start
    return TrainOverview(
        view=train.view(),
        session=_session(train),
        authenticated=train.session.is_authenticated,
        level=train.report.level if train.report else None,
        length=None if data is None else data["L_TRAIN"],
        max_speed=None if data is None else data["V_MAXTRAIN"] * 5,
        lrbg=train.report.lrbg if train.report else None,
        front=_heading(path, at.front) if path and at else None,
        extent=_joined(train.locator.extent()),
        authority=ahead,
        authority_end=end,
        authority_left=left,
        emergency_stop=train.stops.unconditional,
        handover=_handover(train),
        expected_at=_heading(Path([crossing.beyond]), 0) if crossing else None,
        applications=train.applications.statuses() if train.applications else {},
    )


def _joined(spans: Iterable[Span]) -> tuple[Span, ...]:
    """Consecutive spans of one track as one."""
    kept: list[Span] = []
    for span in spans:
        if kept and kept[-1].track == span.track:
            last = kept.pop()
            span = Span(span.track, min(last.start, span.start), max(last.end, span.end))
        kept.append(span)
    return tuple(kept)


def _heading(path: Path, distance: float) -> Heading | None:
    if not path.start <= distance <= path.end:
        return None
    leg = path.leg_at(distance - _HAIR)
    return Heading(leg.edge.track, round(path.km_at(distance - _HAIR), 1), leg.direction)


def _session(train: Train) -> SessionState:
    if not train.session.exists:
        return "lost" if train.session.is_lost else "none"
    if train.radio.connection is None:
        return "interrupted"
    if train.session.is_ending:
        return "ending"
    return "open" if train.session.is_open else "opening"


def _handover(train: Train) -> HandoverOverview | None:
    procedure = train.accepting if train.accepting.crossing else train.handing_over
    neighbour, transaction = procedure.neighbour, procedure.transaction
    if not (neighbour and transaction):
        return None
    return HandoverOverview(
        side="accepting" if procedure is train.accepting else "handing_over",
        neighbour=neighbour,
        state=transaction.state,
        announced=transaction.announced,
    )
