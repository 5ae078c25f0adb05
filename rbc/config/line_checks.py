"""Checks of a line file that need no track graph, and of the sections in the finished graph."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping

from rbc.config.document import Document
from rbc.config.errors import no_such
from rbc.config.line_file import EndEntry, LineFile, TrackEntry
from rbc.config.values import Place, parse_group
from rbc.track import Leg, Line, format_km


def tables_of(track: TrackEntry) -> dict[str, Mapping[float, object]]:
    return {
        "rbc": track.rbc,
        "sections": track.sections,
        "speed": track.speed,
        "gradient": track.gradient,
        "level": track.level,
        **({"traction": track.traction} if track.traction is not None else {}),
        **{f"category_speeds.{name}": steps for name, steps in track.category_speeds.items()},
    }


def ends_of(track: TrackEntry) -> dict[str, EndEntry]:
    ends = {"from_end": track.from_end, "to_end": track.to_end}
    return {key: end for key, end in ends.items() if end}


def check_on_paper(file: LineFile, document: Document) -> tuple[bool, set[tuple[str, str, str]]]:
    """Whether the tracks can be laid, and the equipment that cannot, by track, table and name."""
    before = len(document.mistakes)
    for name in file.tracks:
        _check_extent(file, name, document)
    can_be_laid = len(document.mistakes) == before
    _check_references(file, document)
    return can_be_laid, set(_misplaced(file, document))


def _check_extent(file: LineFile, name: str, document: Document) -> None:
    track, checking = file.tracks[name], document.checking
    if track.end <= track.start:
        with checking("tracks", name, "to"):
            raise ValueError("must be beyond `from`; `direction` says which way trains run")
        return
    for table, steps in tables_of(track).items():
        with checking("tracks", name, *table.split(".")):
            if not steps or min(steps) > track.start:
                raise ValueError(f"has no value at {format_km(track.start)}, the track's start")
            if max(steps) >= track.end:
                raise ValueError(f"{format_km(max(steps))} is not before the track's end")
    for key, end in ends_of(track).items():
        with checking("tracks", name, key):
            _check_on_track(file, end.joins)
    with checking("tracks", name):
        _check_not_dangling(file, name)


def _check_not_dangling(file: LineFile, name: str) -> None:
    """Without a marker, a track is of use only between two others, or as the tail of one."""
    track = file.tracks[name]
    own = ends_of(track)
    is_joined = any(
        end.joins.track == name for other in file.tracks.values() for end in ends_of(other).values()
    )
    is_tail = any(not end.points for end in own.values())
    if len(file.tracks) > 1 and not (track.markers or is_joined or is_tail or len(own) == 2):
        missing = " and ".join(f"`{key}`" for key in ("from_end", "to_end") if key not in own)
        raise ValueError(f"dangles: give it {missing}, or a marker at which routes can end")


def _check_on_track(file: LineFile, place: Place) -> None:
    _check_known("track", place.track, file.tracks)
    track = file.tracks[place.track]
    if track.start < track.end and not track.start <= place.km <= track.end:
        extent = f"{format_km(track.start)} to {format_km(track.end)}"
        raise ValueError(f"{format_km(place.km)} is not on track {place.track} ({extent})")


def _misplaced(file: LineFile, document: Document) -> Iterator[tuple[str, str, str]]:
    first: dict[tuple[str, object], tuple[str, ...]] = {}
    for name, track in file.tracks.items():
        for table, key, positions in _equipment(track):
            where, is_sound = ("tracks", name, table, key), False
            with document.checking(*where):
                identity = parse_group(key, file.nid_c) if table == "balise_groups" else key
                if (earlier := first.setdefault((table, identity), where)) != where:
                    line = document.line_of(earlier)
                    raise ValueError(f"is already used on track {earlier[1]}, in line {line}")
                for km in positions:
                    _check_on_track(file, Place(name, km))
                if len(set(positions)) < len(positions):
                    raise ValueError("has no length")
                is_sound = True
            if not is_sound:
                yield name, table, key


def _equipment(track: TrackEntry) -> Iterator[tuple[str, str, tuple[float, ...]]]:
    yield from (("markers", key, (each.at,)) for key, each in track.markers.items())
    yield from (("balise_groups", key, (each.at,)) for key, each in track.balise_groups.items())
    for table, entries in track.stretches.items():
        yield from ((table, key, (each.start, each.end)) for key, each in entries.items())
    yield from (("hot_box_detectors", key, (d.at,)) for key, d in track.hot_box_detectors.items())


def _check_references(file: LineFile, document: Document) -> None:
    tracks = file.tracks.values()
    markers = {name for track in tracks for name in track.markers}
    points = {end.points for track in tracks for end in ends_of(track).values() if end.points}
    for name, route in (file.routes or {}).items():
        references = [("marker", each, markers) for each in (route.entry, route.exit)]
        for reference in *references, *(("set of points", each, points) for each in route.points):
            with document.checking("routes", name):
                _check_known(*reference)
    for name, track in file.tracks.items():
        for key, detector in track.hot_box_detectors.items():
            with document.checking("tracks", name, "hot_box_detectors", key):
                for marker in detector.inspection:
                    _check_known("marker", marker, markers)
        for key, parallel in track.parallels.items():
            with document.checking("tracks", name, "parallels", key):
                if parallel.track == name:
                    raise ValueError("a track does not run beside itself")
                for km in parallel.start, parallel.end:
                    _check_on_track(file, Place(parallel.track, km))
    _check_level_crossings(file, document)


def _check_level_crossings(file: LineFile, document: Document) -> None:
    sections = {name for track in file.tracks.values() for name in track.sections.values()}
    for name, track in file.tracks.items():
        numbered: dict[int, str] = {}
        for key, crossing in track.level_crossings.items():
            with document.checking("tracks", name, "level_crossings", key):
                if crossing.treadle:
                    _check_known("section", crossing.treadle, sections)
                if (other := numbered.setdefault(crossing.nid_lx, key)) != key:
                    raise ValueError(f"has the same `nid_lx` as {other}")


def _check_known(kind: str, name: str, known: Collection[str]) -> None:
    if name not in known:
        raise LookupError(no_such(kind, name, sorted(known)))


def check_sections(line: Line, document: Document) -> None:
    """A section is one piece of track. Two pieces are a name that was used twice."""
    legs_of: dict[str, list[Leg]] = defaultdict(list)
    for leg in line.legs:
        legs_of[leg.edge.section].append(leg)
    for section, legs in legs_of.items():
        reached, waiting = {legs[0]}, [legs[0]]
        while waiting:
            leg = waiting.pop()
            beside = {leg.reverse, *(way.leg for way in leg.exits)} - reached
            waiting += (each for each in beside if each.edge.section == section)
            reached |= beside
        if apart := next((leg.edge for leg in legs if leg not in reached), None):
            places = (f"{edge.track} {format_km(edge.start)}" for edge in (legs[0].edge, apart))
            with document.checking("tracks", apart.track, "sections"):
                raise ValueError(f"{section} is in two pieces, at {' and '.join(places)}")
