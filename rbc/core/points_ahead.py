"""The points that an authority leads over."""

from collections.abc import Sequence
from itertools import pairwise

from ixl_adapter import Lie
from rbc.core.authority import Link
from rbc.core.planner import Grant
from rbc.track import Leg, Path

_ROUNDING = 10.0  # metres; the coarsest scale of a neighbour's linking


def points_in(grant: Grant, start: float) -> dict[str, Lie]:
    """From a place to the end of the authority, nearest first."""
    end = grant.authority.end
    return points_on(_continued(grant.path, end, grant.authority.links), start, end)


def points_on(path: Path, start: float, end: float) -> dict[str, Lie]:
    joints = pairwise(path.stretches())
    ways = (leg.exit_to(onward) for (leg, _, at), (onward, _, _) in joints if start <= at <= end)
    return {way.points: way.lie for way in ways if way.points}


def _continued(path: Path, end: float, links: Sequence[Link]) -> Path:
    """Route information does not say how a neighbour's points lie, but its linking can show it.

    The path ends at the first facing points that the next linked group does not decide.
    """
    while path.end < end:
        ways = path.legs[-1].exits
        if len(ways) > 1:
            link = next((each for each in links if each.at > path.end + _ROUNDING), None)
            ways = tuple(way for way in ways if link and _leads_to(link, way.leg, path.end))
        if len(ways) != 1:
            break
        path = path.followed_by([ways[0].leg])
    return path


def _leads_to(link: Link, first: Leg, begin: float) -> bool:
    to_try = {(first, begin)}
    while to_try:
        leg, at = to_try.pop()
        for offset, group in leg.groups:
            if group.nid == link.group and abs(at + offset - link.at) <= _ROUNDING:
                return True
        if at + leg.length <= link.at + _ROUNDING:
            to_try.update((way.leg, at + leg.length) for way in leg.exits)
    return False
