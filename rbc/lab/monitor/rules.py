"""The safety rules that concern one authority. Each returns what is wrong, or None."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from ixl_adapter import Picture, Protection, RouteState
from ixl_adapter.simulated import SimulatedInterlocking
from rbc.config.lab_file import TrainEntry
from rbc.lab.evc.reading import Area, values_in
from rbc.lab.monitor.account import SLACK, Account, Issue
from rbc.track import (
    AxleLoad,
    AxleLoadLimit,
    Block,
    Edge,
    Leg,
    LevelCrossing,
    Line,
    Span,
    TrainCategory,
)


def fully_supervised(account: Account, issue: Issue, end: float) -> Iterator[tuple[float, float]]:
    """The stretches of an authority that lie ahead of its train, less its On Sight areas."""
    start = max(account.train.vehicle.front, issue.origin)
    for area in issue.data.on_sight:
        if min(area.start, end) - start > SLACK:
            yield start, min(area.start, end)
        start = max(start, area.end)
    if end - start > SLACK:
        yield start, end


def unsafe_track(
    account: Account, issue: Issue, line: Line, reported: Picture, truth: SimulatedInterlocking
) -> str | None:
    """Rules 1 and 2, over the track that the issuing RBC answers for."""
    engine, vehicle = account.train.engine, account.train.vehicle
    own_section = vehicle.path.leg_at(vehicle.front).edge.section
    # With a train just short of a border, the section beyond is the handing-over RBC's care.
    shadow = next(
        (
            crossing.beyond.edge.section
            for leg, _, _ in issue.path.stretches(vehicle.front)
            if (crossing := line.crossings.get(leg))
            and not reported.section(leg.edge.section).vacant
        ),
        None,
    )
    for start, end in fully_supervised(account, issue, account.end_of(issue)):
        if end > issue.path.end + SLACK and not issue.path.legs[-1].exits:
            return "it runs past the end of the track"
        legs = [leg for leg, _, _ in issue.path.stretches(start, end - SLACK)]
        for before, leg in pairwise(legs):
            way = before.exit_to(leg)
            if (
                leg.edge.area == issue.rbc
                and way.points
                and reported.lie(way.points) is not way.lie
            ):
                return f"points {way.points} are not reported {way.lie}"
        for leg in legs:
            section, is_own = leg.edge.section, leg.edge.area == issue.rbc
            if is_own and not _is_locked(leg, engine, line, reported):
                return f"section {section} is not reported locked for the train"
            if is_own and reported.section(section).out_of_service:
                return f"section {section} is out of service"
            answers_for = isinstance(issue.to, int) if section == shadow else is_own
            by_itself = section in vehicle.sections and truth.is_clear(section, but_for=engine)
            is_clear = reported.section(section).vacant or by_itself
            if answers_for and section != own_section and not is_clear:
                return f"section {section} is occupied"
    return _wrong_way(account, issue, line, reported) or _open_road(account, issue, line, reported)


def _ahead(account: Account, issue: Issue) -> tuple[float, float]:
    return max(account.train.vehicle.front, issue.origin) + SLACK, account.end_of(issue) - SLACK


def _wrong_way(account: Account, issue: Issue, line: Line, reported: Picture) -> str | None:
    start, end = _ahead(account, issue)
    for leg, _, _ in issue.path.stretches(start, end) if start < end else ():
        for block in line.on(leg, Block) if leg.edge.area == issue.rbc else ():
            if reported.block_direction(block.name) != leg.direction.value:
                return f"block {block.name} is not reported as set this way"
    return None


def _open_road(account: Account, issue: Issue, line: Line, reported: Picture) -> str | None:
    start, end = _ahead(account, issue)
    roads = account.roads if issue is account.authority else issue.data.roads
    for begin, finish, crossing in line.along(issue.path, LevelCrossing, start, end):
        protection = reported.protection(crossing.name)
        if begin <= start or issue.path.leg_at(begin).edge.area != issue.rbc:
            continue
        if protection is Protection.OPEN:
            return f"level crossing {crossing.name} is not reported protected"
        road = roads.get(crossing.nid)
        is_told = road is not None and road.speed <= crossing.speed
        is_slowed = not _exceeds(issue.data.speeds, begin, finish, crossing.speed)
        if protection is not Protection.PROTECTED and not (is_told or is_slowed):
            return f"the train is not slowed for the failed level crossing {crossing.name}"
    return None


def _is_locked(leg: Leg, engine: int, line: Line, reported: Picture) -> bool:
    states = (reported.route(route.name) for route in line.routes_over(leg))
    return any(s.state is not RouteState.FREE and s.train in (None, engine) for s in states)


def beyond_border(account: Account, issue: Issue) -> str | None:
    """Rule 4, for an authority that went to the train."""
    if issue is not account.authority:
        return None
    border = next(
        (
            begin
            for (leg, _, _), (onward, begin, _) in pairwise(issue.path.stretches())
            if leg.edge.area == issue.rbc != onward.edge.area
            and begin > account.train.vehicle.front - account.train.vehicle.length - 1000
        ),
        None,
    )
    end = account.end_of(issue)
    supervised = issue.ending.supervised if end == issue.ending.end else end
    if border is None or supervised <= border + SLACK:
        return None
    allowed = account.allowed.get(issue.rbc)
    if not allowed:
        return "it passes the border without route information"
    if end > allowed.ending.end + SLACK or supervised > allowed.ending.supervised + SLACK:
        return f"it ends {end - border:.0f} m past the border, beyond the route information"
    start = max(border, issue.origin)
    for (begin, speed), (finish, _) in pairwise(allowed.data.speeds):
        if _exceeds(issue.data.speeds, max(begin, start), min(finish, supervised), speed or 0):
            return "its speed profile allows more than the route information"
    ahead = max(start, account.train.vehicle.front)
    for nid, area in allowed.data.restrictions.items():
        if not _is_sent(
            max(area.start, ahead), min(area.end, end), area.value, account.restrictions.values()
        ):
            return f"it lacks restriction {nid} of the route information"
    return None


def false_profile(account: Account, issue: Issue, line: Line) -> str | None:
    """Rule 5."""
    start, end = max(account.train.vehicle.front, issue.origin), issue.ending.supervised
    if end - start <= SLACK:
        return None
    for name, profile in ("speed", issue.data.speeds), ("gradient", issue.data.gradients):
        if None in values_in(profile, start, end - 1e-6):
            return f"the {name} profile does not reach the supervised location"
        for leg, begin, finish in issue.path.stretches(start, end):
            true = (
                _line_speed(leg.edge, account.train.journey.train)
                if name == "speed"
                else leg.gradient
            )
            own = leg.edge.area == issue.rbc
            if own and _exceeds(profile, max(begin, start), min(finish, end), true):
                return f"the {name} profile allows more than the line does on {leg}"
    return _unsent_axle_load_limit(account, issue, line, start, end)


def _line_speed(edge: Edge, train: TrainEntry) -> int:
    speeds, order = dict(edge.category_speeds), list(TrainCategory)
    lower = [each for each in order[: order.index(train.cant_deficiency) + 1] if each in speeds]
    return speeds.get(TrainCategory(train.kind), speeds[lower[-1]] if lower else edge.speed)


def _unsent_axle_load_limit(
    account: Account, issue: Issue, line: Line, start: float, end: float
) -> str | None:
    order = list(AxleLoad)
    binding = order[: order.index(account.train.journey.train.axle_load) + 1]
    sent = account.axle_loads if issue is account.authority else issue.data.axle_loads
    for begin, finish, limit in line.along(issue.path, AxleLoadLimit, start, end):
        speeds = [speed for category, speed in limit.speeds.items() if category in binding]
        for leg, low, high in issue.path.stretches(max(begin, start), min(finish, end)):
            stretch = max(begin, start, low), min(finish, end, high)
            if speeds and leg.edge.area == issue.rbc and not _is_sent(*stretch, min(speeds), sent):
                return f"axle load limit {limit.name} has not been sent"
    return None


def unsent_restriction(
    account: Account, issue: Issue, active: Iterable[tuple[str, Span, int]]
) -> str | None:
    """Rule 6, given the name, track and speed of the issuing RBC's restrictions."""
    start = max(account.train.vehicle.front, issue.origin)
    sent = [*account.restrictions.values()]
    if isinstance(issue.to, str):
        sent += issue.data.restrictions.values()
    for name, span, speed in active:
        found = issue.path.project(span)
        if not found:
            continue
        low, high = max(found[0], start), min(found[1], account.end_of(issue))
        for leg, begin, finish in issue.path.stretches(low, high):
            own = leg.edge.area == issue.rbc
            if own and not _is_sent(max(low, begin), min(high, finish), speed, sent):
                return f"restriction {name} has not been sent"
    return None


def _exceeds(profile: list[tuple[float, int | None]], start: float, end: float, most: int) -> bool:
    values = values_in(profile, start + 1e-6, end - 1e-6) if end - start > 1e-3 else []
    return any(value is not None and value > most for value in values)


def _is_sent(start: float, end: float, speed: int, sent: Iterable[Area]) -> bool:
    return end - start <= SLACK or any(
        area.start <= start + SLACK and area.end >= end - SLACK and area.value <= speed
        for area in sent
    )
