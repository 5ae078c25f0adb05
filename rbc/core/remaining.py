"""What is left for a neighbour, once our own part of an authority is counted."""

from math import floor

from handover import Limits
from handover.limits import NO_DISTANCE_LIMIT, NO_INTERVAL_LIMIT
from rbc.core.locator import Position
from rbc.core.planner import Grant
from rbc.settings import AuthorityOptions

_DISTANCE_STEP = 500
"""The distance on offer grows in steps, so that not every position report brings a request."""


def remaining_limits(own: Grant, at: Position, options: AuthorityOptions) -> Limits:
    most = Limits()
    border = own.stop.at
    part = own.authority.ahead_of(min(at.lrbg_at, border - 1))
    distance = floor((options.max_length - (border - at.front)) / _DISTANCE_STEP) * _DISTANCE_STEP
    intervals = NO_INTERVAL_LIMIT
    if options.max_blocks != "unlimited":
        # The block that holds the border is the neighbour's to count.
        intervals = options.max_blocks - sum(1 for _ in own.path.markers(at.min_rear, border))
    return Limits(
        distance=min(max(distance, 0), NO_DISTANCE_LIMIT),
        intervals=max(intervals, 0),
        gradients=max(most.gradients - len(part.gradients), 0),
        speeds=max(most.speeds - len(part.speeds), 0),
        sections=most.sections - 1,
        conditions=max(most.conditions - len(part.conditions), 0),
        mode_profiles=max(options.max_mode_profiles - len(part.mode_areas), 0),
        axle_load_speeds=max(most.axle_load_speeds - len(part.axle_loads), 0),
        level_crossings=max(most.level_crossings - len(part.level_crossings), 0),
        traction_changes=0 if part.traction_changes else 1,
        level_transitions=0 if part.level_changes else 1,
    )
