"""Whether the parts of a lab fit together. Each check yields an entry and what is wrong there."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import TYPE_CHECKING

from euroradio import EtcsId
from rbc.config.document import Where
from rbc.config.errors import no_such
from rbc.config.journeys import Journey
from rbc.config.key_file import Keys
from rbc.config.lab_file import LabFile, LinkEntry
from rbc.track import Line

if TYPE_CHECKING:
    from rbc.config.lab import RbcConfig

Findings = Iterator[tuple[Where, str]]
_STOPPING_ROOM = 600  # before a marker, that a train must be able to have with the next route


def check_entries(file: LabFile) -> Findings:
    for (one, first), (other, second) in combinations(file.rbcs.items(), 2):
        if (first.nid_c, first.nid_rbc) == (second.nid_c, second.nid_rbc):
            yield ("rbcs", other), f"{one} and {other} are both {first.nid_c}/{first.nid_rbc}"
    users: dict[tuple[str, int], str] = {}
    for name, entry in file.rbcs.items():
        host = "127.0.0.1" if entry.host == "localhost" else entry.host
        for key, ports in ("ports", entry.ports), ("link_ports", entry.link_ports):
            for port in ports:
                if port and (host, port) in users:
                    yield ("rbcs", name, key), f"{users[host, port]} already has port {port}"
                elif not port and entry.external:
                    yield ("rbcs", name, key), f"{name} is external, so its port cannot be 0"
                users.setdefault((host, port), name)
    engines: dict[int, str] = {}
    for name, train in file.trains.items():
        if (owner := engines.setdefault(train.engine, name)) != name:
            yield ("trains", name, "engine"), f"{owner} already has engine number {train.engine}"
        if name in file.rbcs:
            yield ("trains", name), f"{name} is already the name of an RBC"


def check_links(file: LabFile, rbcs: Mapping[str, RbcConfig], keys: Keys | None) -> Findings:
    linked: list[set[str]] = []
    for index, link in enumerate(file.links):
        ends = {link.caller, link.called}
        causes = [no_such("RBC", end, file.rbcs) for end in sorted(ends - file.rbcs.keys())]
        if len(ends) == 1:
            causes.append(f"{link.caller} cannot be linked to itself")
        elif ends in linked:
            causes.append(f"{link.caller} is already linked to {link.called}")
        elif ends <= rbcs.keys():
            causes += _link_mistakes(link, rbcs[link.caller], rbcs[link.called], keys)
        linked.append(ends)
        yield from ((("links", index), cause) for cause in causes)


def _link_mistakes(
    link: LinkEntry, caller: RbcConfig, called: RbcConfig, keys: Keys | None
) -> Iterator[str]:
    if not called.entry.link_ports:
        yield f"{called.name} is called, so it needs `link_ports`"
    if link.version and link.version > min(caller.version, called.version):
        yield f"version {link.version} is newer than one of the two RBCs"
    if set(caller.tsr_ids) & set(called.tsr_ids):
        ranges = (f"{r.name} ({r.tsr_ids[0]}-{r.tsr_ids[-1]})" for r in (caller, called))
        yield f"the `tsr_ids` of {' and '.join(ranges)} overlap"
    if keys is not None and not keys.serves(caller.name, called.identity):
        yield f"the key file has no key for {caller.name} and {called.name}"
    for watcher, sender in (caller, called), (called, caller):
        timeout = watcher.profile.handover.life_sign_timeout
        if timeout <= (period := sender.profile.handover.life_sign_period):
            yield (
                f"the life_sign_timeout of {watcher.name} ({timeout} s) is not above "
                f"the life_sign_period of {sender.name} ({period} s)"
            )


def check_against_line(
    file: LabFile,
    rbcs: Mapping[str, RbcConfig],
    line: Line,
    journeys: Mapping[str, Journey],
    keys: Keys | None,
) -> Findings:
    areas = dict.fromkeys(leg.edge.area for leg in line.legs)
    for area in (each for each in areas if each not in file.rbcs):
        yield ("rbcs",), f"the line names an area, but {no_such('RBC', area, file.rbcs)}"
    for name, rbc in rbcs.items():
        if name not in areas:
            yield ("rbcs", name), f"no track of the line belongs to RBC {name}"
        elif rbc.line:
            yield from ((("rbcs", name, "line"), c) for c in _disagreements(name, rbc.line, line))
        if cause := _route_too_long(rbc, rbc.line or line):
            yield ("rbcs", name), cause
    linked = [{link.caller, link.called} for link in file.links]
    if all(ends <= file.rbcs.keys() for ends in linked):
        for one, other in sorted({(c.leaves, c.enters) for c in line.crossings.values()}):
            if one < other and {one, other} not in linked and {one, other} <= file.rbcs.keys():
                yield ("links",), f"{one} and {other} share a border, but no link"
    for name, journey in journeys.items():
        legs = (leg for route in journey.routes or () for leg in line.routes[route].legs)
        engine = EtcsId.engine(journey.train.engine)
        for area in dict.fromkeys(leg.edge.area for leg in (journey.path.leg_at(0), *legs)):
            if keys is not None and area in file.rbcs and not keys.serves(area, engine):
                yield ("trains", name), f"the key file has no key for {engine} and {area}"


def _route_too_long(rbc: RbcConfig, line: Line) -> str | None:
    most = rbc.profile.authority.max_length
    needs = [
        (route.length + (route.overlap.length if route.overlap else route.exit.danger_point), name)
        for name, route in line.routes.items()
        if any(leg.edge.area == rbc.name for leg in route.legs)
    ]
    length, name = max(needs, default=(-_STOPPING_ROOM, ""))
    if length + _STOPPING_ROOM <= most:
        return None
    return (
        f"route {name} needs an authority.max_length of {length + _STOPPING_ROOM:.0f} m, "
        f"but the profile of {rbc.name} has {most}"
    )


def _disagreements(name: str, own: Line, shared: Line) -> Iterator[str]:
    """Each RBC's own line is held against the lab's, so any two neighbours agree as well."""
    own_borders, shared_borders = _borders(name, own), _borders(name, shared)
    if own_borders != shared_borders:
        here = "; ".join(sorted(own_borders - shared_borders)) or "no such border"
        there = "; ".join(sorted(shared_borders - own_borders)) or "no such border"
        yield f"the borders of {name} differ: its line has {here}, and the lab's line has {there}"
    for kind, names, known in (
        ("section", own.sections, shared.sections),
        ("set of points", own.points, shared.points),
        ("marker", own.markers, shared.markers),
        ("route", own.routes, shared.routes),
    ):
        for each in sorted(set(names) - set(known)):
            yield f"the interlocking works from the lab's line, where {no_such(kind, each, known)}"


def _borders(name: str, line: Line) -> set[str]:
    return {
        f"{each.group} from {each.leaves} to {each.enters}"
        for each in line.crossings.values()
        if each.nominal and name in (each.leaves, each.enters)
    }
