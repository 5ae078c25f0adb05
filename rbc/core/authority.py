"""A movement authority with its track description, as distances along a train's path."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

from euroradio.language import Level, Mode, Packet, Record
from rbc.settings import Contact
from rbc.track import ConditionKind, ReleaseSpeed

MAX_LINKS = 30  # Subset-040 4.3.2


class Step(NamedTuple):
    """A speed in km/h or a gradient in per mille, from one place on."""

    start: float
    value: int
    until_rear: bool = True  # a speed holds until the train's rear has left it
    categories: tuple[Record, ...] = ()  # a neighbour's speeds by train category


class Link(NamedTuple):
    at: float
    group: int  # as NID_LRBG
    nominal: bool
    accuracy: int
    reaction: str


class Restriction(NamedTuple):
    start: float
    end: float
    nid: int
    speed: int
    until_rear: bool = True


class ConditionArea(NamedTuple):
    start: float
    end: float
    kind: ConditionKind


class ModeArea(NamedTuple):
    start: float
    end: float
    mode: Mode = Mode.OS
    speed: int | None = None  # None: the national value
    acknowledgement: float = 300  # how far in rear the driver is asked
    start_is_supervised: bool = True


class LevelChoice(NamedTuple):
    level: Level
    national_system: int | None = None
    acknowledgement: float = 200


class LevelChange(NamedTuple):
    at: float
    choices: tuple[LevelChoice, ...]


class Transition(NamedTuple):
    """The border at which a train must change RBC."""

    at: float
    rbc: Contact


class Relayed(NamedTuple):
    """A neighbour's packet that this RBC passes on without acting on it."""

    origin: float
    packet: Packet


class Timeout(NamedTuple):
    """A neighbour's timer, with the place where the train starts or stops it."""

    at: float
    seconds: float  # from the time at which the authority was given, for section timers


class Section(NamedTuple):
    end: float
    timeout: Timeout | None = None


class Beyond(NamedTuple):
    """A danger point or the end of an overlap."""

    at: float
    release_speed: ReleaseSpeed
    timeout: Timeout | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Ending:
    """All that packet 15 says."""

    sections: tuple[Section, ...]
    danger_point: Beyond | None = None
    overlap: Beyond | None = None
    end_timeout: Timeout | None = None
    target_speed: int = 0
    target_seconds: float | None = None
    given: float | None = None  # the time from which its timers count, if it has any


@dataclass(frozen=True, slots=True, kw_only=True)
class Authority:
    ending: Ending
    described_to: float
    speeds: tuple[Step, ...] = ()
    gradients: tuple[Step, ...] = ()
    links: tuple[Link, ...] = ()
    restrictions: tuple[Restriction, ...] = ()
    conditions: tuple[ConditionArea, ...] = ()
    mode_areas: tuple[ModeArea, ...] = ()
    level_changes: tuple[LevelChange, ...] = ()
    relayed: tuple[Relayed, ...] = ()
    transition: Transition | None = None

    @classmethod
    def ending_at(cls, end: float) -> Authority:
        """No track at all: with `end` at a border, the null complement."""
        return cls(ending=Ending(sections=(Section(end),)), described_to=end)

    @property
    def end(self) -> float:
        return self.ending.sections[-1].end

    @property
    def supervised(self) -> float:
        """The supervised location (Subset-026 3.8.4.6)."""
        beyond = self.ending.overlap or self.ending.danger_point
        return beyond.at if beyond else self.end

    def is_shorter_than(self, other: Authority) -> bool:
        return self.end < other.end or (
            self.end == other.end and self.supervised < other.supervised
        )

    def ahead_of(self, place: float) -> Authority:
        """As much of it as one message can carry, with its reference at `place`."""
        sections = tuple(each for each in self.ending.sections if each.end > place)
        return replace(
            self,
            ending=replace(self.ending, sections=sections or self.ending.sections[-1:]),
            speeds=_steps_from(place, self.speeds),
            gradients=_steps_from(place, self.gradients),
            links=tuple(link for link in self.links if link.at > place)[:MAX_LINKS],
            restrictions=_areas_from(place, self.restrictions),
            conditions=_areas_from(place, self.conditions),
            mode_areas=_areas_from(place, self.mode_areas),
            level_changes=tuple(each for each in self.level_changes if each.at >= place)[:1],
            transition=self.transition if self.transition and self.transition.at >= place else None,
        )

    def followed_by(self, complement: Authority) -> Authority:
        """This authority, which ends at a border, carried on by the neighbour's."""
        if complement.end <= self.end:
            return self
        ending = complement.ending
        if ending.sections[0].timeout:  # the timer must not reach back over our own track
            ending = replace(ending, sections=(Section(self.end), *ending.sections))
        return replace(
            self,
            ending=ending,
            described_to=complement.described_to,
            speeds=merged((*self.speeds, *complement.speeds)),
            gradients=merged((*self.gradients, *complement.gradients)),
            links=self.links + complement.links,
            restrictions=self.restrictions + complement.restrictions,
            conditions=self.conditions + complement.conditions,
            mode_areas=self.mode_areas + complement.mode_areas,
            level_changes=self.level_changes + complement.level_changes,
            relayed=complement.relayed,
        )


def merged(steps: Iterable[Step]) -> tuple[Step, ...]:
    """Without the steps that change nothing."""
    kept: list[Step] = []
    for step in steps:
        if not kept or kept[-1][1:] != step[1:]:
            kept.append(step)
    return tuple(kept)


def _steps_from(place: float, steps: tuple[Step, ...]) -> tuple[Step, ...]:
    in_force = [step._replace(start=place) for step in steps if step.start <= place][-1:]
    return (*in_force, *(step for step in steps if step.start > place))


_Area = TypeVar("_Area", Restriction, ConditionArea, ModeArea)


def _areas_from(place: float, areas: tuple[_Area, ...]) -> tuple[_Area, ...]:
    return tuple(a._replace(start=max(a.start, place)) for a in areas if a.end > place)
