"""The elements of a line, and its control table."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ixl_adapter.indications import BlockDirection, Lie


@dataclass(frozen=True, slots=True)
class RoutePlan:
    name: str
    entry: str  # marker names
    exit: str
    sections: Sequence[str]  # in running order
    points: Mapping[str, Lie] = field(default_factory=dict)
    overlap_sections: Sequence[str] = ()
    overlap_points: Mapping[str, Lie] = field(default_factory=dict)
    blocks: Mapping[str, BlockDirection] = field(default_factory=dict)
    level_crossings: Sequence[str] = ()


@dataclass(frozen=True, slots=True)
class Layout:
    sections: Sequence[str]
    points: Mapping[str, str]  # the section that each lies in
    routes: Sequence[RoutePlan]
    hot_box_detectors: Sequence[str] = ()
    markers: Sequence[str] = ()  # those at the ends of routes need not be listed
    treadles: Mapping[str, str] = field(default_factory=dict)  # by level crossing, their sections
