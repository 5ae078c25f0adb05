"""From a track's entries with a `from` and a `to` to what lies along the line."""

from collections.abc import Iterator

from rbc.config.line_file import StretchEntry, TrackEntry
from rbc.track import (
    AxleLoadLimit,
    Block,
    Condition,
    Feature,
    LengthLimit,
    LevelCrossing,
    Notice,
    Parallel,
    ReversingArea,
    ShuntingArea,
    Span,
)


def conditions_of(name: str, track: TrackEntry) -> dict[str, Condition]:
    return {
        key: Condition(key, each.kind, _span(name, each), each.active)
        for key, each in track.conditions.items()
    }


def features_of(name: str, track: TrackEntry) -> Iterator[Feature]:
    for key, block in track.blocks.items():
        yield Block(key, _span(name, block))
    for key, road in track.level_crossings.items():
        span = _span(name, road)
        yield LevelCrossing(key, span, road.nid_lx, road.speed, road.stopping_area, road.treadle)
    for key, limit in track.axle_load_limits.items():
        yield AxleLoadLimit(key, _span(name, limit), limit.speeds)
    for key, short in track.length_limits.items():
        yield LengthLimit(key, _span(name, short), short.length)
    for key, parallel in track.parallels.items():
        yield Parallel(key, _span(name, parallel), parallel.track)
    for key, yard in track.shunting_areas.items():
        yield ShuntingArea(key, _span(name, yard), yard.active)
    for key, area in track.reversing_areas.items():
        facing = area.facing or track.direction
        yield ReversingArea(key, _span(name, area), facing, area.distance, area.speed)
    for key, notice in track.texts.items():
        yield Notice(key, _span(name, notice), notice.facing or track.direction, notice.text)


def _span(track: str, entry: StretchEntry) -> Span:
    return Span(track, *sorted((entry.start, entry.end)))
