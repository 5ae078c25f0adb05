"""The authority for a road: its end, and the track description up to the supervised location."""

from collections.abc import Iterator
from itertools import pairwise

from rbc.core.authority import (
    Authority,
    Beyond,
    Ending,
    LevelChange,
    LevelChoice,
    Link,
    ModeArea,
    Section,
    Step,
    merged,
)
from rbc.core.restrictions import Restrictions
from rbc.core.road import Stop
from rbc.settings import AuthorityOptions
from rbc.track import Path


def path_to(stop: Stop, road: Path) -> Path:
    """The track that an authority ending at this stop describes, and the leg after it."""
    if stop.overlap:
        path = road.up_to(stop.at).followed_by(stop.overlap.legs)
    else:
        path = road.up_to(stop.at)
    return path.covering(path.start, stop.supervised, lambda points: None)


def describe(
    path: Path, start: float, stop: Stop, restrictions: Restrictions, options: AuthorityOptions
) -> Authority:
    """The same for a train, from its rear, and for a neighbour, from the border."""
    supervised = _supervised(path, stop)
    stretches = list(path.stretches(start, supervised))
    return Authority(
        ending=_ending(stop, supervised),
        described_to=supervised,
        speeds=merged(Step(max(begin, start), leg.edge.speed) for leg, begin, _ in stretches),
        gradients=merged(Step(max(begin, start), leg.gradient) for leg, begin, _ in stretches),
        links=tuple(
            Link(at, group.nid, nominal, group.accuracy, options.linking_reaction)
            for at, group, nominal in path.groups()
            if start < at <= supervised
        ),
        restrictions=tuple(sorted(restrictions.speeds_on(path, start, supervised))),
        conditions=tuple(sorted(restrictions.conditions_on(path, start, supervised))),
        mode_areas=()
        if stop.on_sight_from is None
        else (ModeArea(max(stop.on_sight_from, start), stop.at),),
        level_changes=tuple(_level_changes(path, start, supervised)),
    )


def _supervised(path: Path, stop: Stop) -> float:
    """A danger point may not lie in a neighbour's area, of which this RBC knows nothing."""
    pairs = pairwise(path.stretches(stop.at - 0.001, stop.supervised))
    borders = (end for (leg, _, end), (onward, _, _) in pairs if leg.edge.area != onward.edge.area)
    return next(borders, stop.supervised)


def _ending(stop: Stop, supervised: float) -> Ending:
    release_speed = stop.marker.release_speed if stop.marker and not stop.crossing else "onboard"
    danger_point = stop.at + stop.marker.danger_point if stop.marker else stop.at
    return Ending(
        sections=(Section(stop.at),),
        danger_point=Beyond(min(danger_point, supervised), release_speed),
        overlap=Beyond(supervised, release_speed) if stop.overlap else None,
    )


def _level_changes(path: Path, start: float, end: float) -> Iterator[LevelChange]:
    for (leg, _, at), (onward, _, _) in pairwise(path.stretches(start)):
        if leg.edge.level is not onward.edge.level and at <= end:
            yield LevelChange(at, (LevelChoice(onward.edge.level),))
