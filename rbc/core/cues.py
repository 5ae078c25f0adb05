"""The texts that go with an authority, each with the place where the driver is to see it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from ixl_adapter import Protection
from rbc.core.authority import Restriction
from rbc.core.planner import Grant
from rbc.core.site import Site
from rbc.core.wire.texts import Cue
from rbc.settings import DriverText
from rbc.track import LevelCrossing, Notice, Path, format_km

_FAILED = (Protection.PASSABLE, Protection.ON_SIGHT)

Keyed = tuple[tuple[object, ...], Cue]
"""A cue, after what makes it the same one while the authority grows."""


def cue(
    style: DriverText,
    start: float | None = None,
    end: float | None = None,
    values: Mapping[str, object] | None = None,
) -> Cue:
    return Cue(style, style.wording.format_map(defaultdict(str, values or {})), start, end)


def cues_for(grant: Grant, site: Site, start_ends_at: float) -> Iterator[Keyed]:
    """`start_ends_at` is the marker up to which the train's start is On Sight."""
    for source in _of_routes(grant, site, start_ends_at), _of_restrictions(grant, site):
        yield from (each for each in source if each[1].words)
    yield from _of_features(grant, site)


def stop_cue(restriction: Restriction, since: float, path: Path, site: Site) -> Cue:
    """For a restriction with a stop, up to where it begins."""
    style, values = site.profile.texts.restriction_with_stop, _values(restriction, path, site)
    return cue(style, since, restriction.start, values)


def _of_routes(grant: Grant, site: Site, start_ends_at: float) -> Iterator[Keyed]:
    texts = site.profile.texts
    for route, start, on_sight, _ in grant.stop.passages:
        window = start - route.entry.window
        if route.text:
            yield (route, "text"), cue(_named(route.text, site), window, start)
        if on_sight and route is not grant.stop.passages[0].route:
            yield (route, "on sight"), cue(texts.on_sight_ahead, window)
        elif start == start_ends_at and not on_sight:
            yield (route, "full supervision"), cue(texts.full_supervision_ahead, window)


def _of_restrictions(grant: Grant, site: Site) -> Iterator[Keyed]:
    texts = site.profile.texts
    for each in grant.authority.restrictions:
        imposed, values = site.restrictions.imposed_as(each.nid), _values(each, grant.path, site)
        key = each.nid, *values.values()
        if imposed and imposed.with_stop and site.profile.restrictions.carrier == "authority":
            warned = each.start - texts.warning_distance
            yield (*key, "stop"), stop_cue(each, warned, grant.path, site)
        for area in grant.authority.mode_areas:
            if area.start < each.end and each.start < area.end:
                shown = max(area.start - area.acknowledgement, each.start - texts.warning_distance)
                yield (*key, "on sight"), cue(texts.restriction_on_sight, shown, None, values)


def _values(restriction: Restriction, path: Path, site: Site) -> dict[str, object]:
    """Of our own, where all of it lies. Of a neighbour's, as if our kilometres ran on."""
    imposed = site.restrictions.imposed_as(restriction.nid)
    ends = imposed.span[1:] if imposed else sorted(map(path.km_at, restriction[:2]))
    return {"speed": restriction.speed, "from": format_km(ends[0]), "to": format_km(ends[1])}


def _of_features(grant: Grant, site: Site) -> Iterator[Keyed]:
    path, texts = grant.path, site.profile.texts
    for start, _, notice in site.line.along(path, Notice, path.start, grant.stop.at):
        if path.leg_at(start).direction is notice.facing:
            end = path.far_end_of(notice.span, start)
            yield (notice,), cue(_named(notice.text, site), start, end)
    for start, end, crossing in site.line.along(path, LevelCrossing, path.start, grant.stop.at):
        has_failed = site.picture.protection(crossing.name) in _FAILED
        if has_failed and texts.level_crossing.wording:
            values = {"km": format_km(crossing.span.start), "name": crossing.name}
            warned = start - texts.warning_distance
            yield (crossing,), cue(texts.level_crossing, warned, end, values)


def _named(name: str, site: Site) -> DriverText:
    plain = name.replace("{", "{{").replace("}", "}}")
    return site.profile.texts.places.get(name) or DriverText.model_construct(wording=plain)
