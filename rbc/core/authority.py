"""A movement authority with its track description, as distances along a train's path."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple, TypeVar

from euroradio.language import Level, Mode, Packet, Record
from rbc.settings import Contact
from rbc.track import AxleLoad, ConditionKind, LevelCrossing, ReleaseSpeed, Traction

MAX_LINKS = 30  # Subset-040 4.3.2
_COARSEST_UNIT = 10.0  # mode areas any nearer could overlap once rounded


class Step(NamedTuple):
    """A speed in km/h or a gradient in per mille, from one place on."""

    start: float
    value: int
    until_rear: bool = True  # a speed holds until the train's rear has left it
    categories: tuple[Record, ...] = ()  # speeds by train category, as version 2 has them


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


class AxleLoadArea(NamedTuple):
    start: float
    end: float
    speeds: Mapping[AxleLoad, int]


class RoadArea(NamedTuple):
    """A level crossing."""

    start: float
    end: float
    crossing: LevelCrossing
    is_protected: bool


class Reversing(NamedTuple):
    start: float
    end: float
    distance: float
    speed: int


class TractionChange(NamedTuple):
    at: float
    traction: Traction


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
    """A timer, with the place where the train starts or stops it."""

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
    given: float | None = None  # when a neighbour's timers began. Ours begin with each message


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
    axle_loads: tuple[AxleLoadArea, ...] = ()
    level_crossings: tuple[RoadArea, ...] = ()
    reversing: tuple[Reversing, ...] = ()
    traction_changes: tuple[TractionChange, ...] = ()
    level_changes: tuple[LevelChange, ...] = ()
    relayed: tuple[Relayed, ...] = ()
    transition: Transition | None = None
    _parts: dict[float, Authority | None] = field(
        default_factory=dict, init=False, repr=False, compare=False
    )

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
        if other is self:
            return False
        own, others = ((a.end, a.ending.target_speed, a.supervised) for a in (self, other))
        return own < others

    def ahead_of(self, place: float) -> Authority:
        """As much of it as one message can carry, with its reference at `place`."""
        # Checking, comparing and rendering all ask for the same part.
        if place not in self._parts:
            part = self._cut_at(place)
            part._parts[place] = None  # it is its own
            self._parts.clear()
            self._parts[place] = part
        return self._parts[place] or self

    def _cut_at(self, place: float) -> Authority:
        ending = self.ending
        if len(ending.sections) > 1:
            sections = tuple(each for each in ending.sections if each.end > place)
            ending = replace(ending, sections=sections or ending.sections[-1:])
        return replace(
            self,
            ending=ending,
            speeds=_steps_from(place, self.speeds),
            gradients=_steps_from(place, self.gradients),
            links=tuple(link for link in self.links if link.at > place)[:MAX_LINKS],
            restrictions=_areas_from(place, self.restrictions),
            conditions=_areas_from(place, self.conditions),
            mode_areas=_areas_from(place, self.mode_areas),
            axle_loads=_areas_from(place, self.axle_loads),
            level_crossings=_areas_from(place, self.level_crossings),
            # A train stores only one of each of these. The next is news once the first is passed.
            reversing=_areas_from(place, self.reversing)[:1],
            traction_changes=tuple(each for each in self.traction_changes if each.at >= place)[:1],
            level_changes=tuple(each for each in self.level_changes if each.at >= place)[:1],
            transition=self.transition if self.transition and self.transition.at >= place else None,
        )

    def for_front_at(self, min_front: float) -> Authority:
        """Without the mode areas that the train has left, though its LRBG may lie in one."""
        kept = tuple(area for area in self.mode_areas if area.end > min_front)
        return self if kept == self.mode_areas else replace(self, mode_areas=kept)

    def with_modes_from(self, place: float) -> Authority:
        return replace(self, mode_areas=_areas_from(place, self.mode_areas))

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


def lowered(steps: tuple[Step, ...], start: float, end: float, speed: int) -> tuple[Step, ...]:
    """A speed profile that allows every train at most `speed` between two places."""
    before = (step for step in steps if step.start < start)
    within = (step for step in _steps_from(start, steps) if step.start < end)
    slow = (
        Step(step.start, min(speed, step.value, *(row["V_DIFF"] * 5 for row in step.categories)))
        for step in within
    )
    return merged((*before, *slow, *_steps_from(end, steps)))


def joined(areas: Iterable[ModeArea]) -> tuple[ModeArea, ...]:
    """In order, and as one where they touch."""
    kept: list[ModeArea] = []
    for area in sorted(areas, key=lambda each: each.start):
        if kept and area.start <= kept[-1].end + _COARSEST_UNIT:
            kept[-1] = kept[-1]._replace(end=max(kept[-1].end, area.end))
        elif area.start < area.end:
            kept.append(area)
    return tuple(kept)


def _steps_from(place: float, steps: tuple[Step, ...]) -> tuple[Step, ...]:
    in_force = [step for step in steps if step.start <= place]
    ahead = [step for step in steps if step.start > place]
    return (Step(place, *in_force[-1][1:]), *ahead) if in_force else tuple(ahead)


_Area = TypeVar("_Area", Restriction, ConditionArea, ModeArea, AxleLoadArea, RoadArea, Reversing)


def _areas_from(place: float, areas: tuple[_Area, ...]) -> tuple[_Area, ...]:
    return areas and tuple(a._replace(start=max(a.start, place)) for a in areas if a.end > place)
