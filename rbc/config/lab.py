"""A lab: its file and those that it names, read and held against one another."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import combinations
from pathlib import Path
from typing import TypeVar

from euroradio import Defence, EtcsId, LinkSettings, ServiceClass
from rbc.config.document import Document
from rbc.config.errors import ConfigError, no_such
from rbc.config.journeys import Journey, plan_journey
from rbc.config.key_file import Keys
from rbc.config.lab_file import InterlockingEntry, LabFile, LinkEntry, RbcEntry
from rbc.config.line_builder import load_line
from rbc.config.profile_file import load_profile
from rbc.config.shipped import locate
from rbc.settings import Profile
from rbc.track import Line

_DEFENCES = {"time_stamps": Defence.TTS, "execution_cycles": Defence.EC}
_TSR_IDS = range(127, 255)
_STOPPING_ROOM = 600  # before a marker, that a train must be able to have with the next route
_Loaded = TypeVar("_Loaded")


@dataclass(frozen=True, slots=True)
class RbcConfig:
    name: str
    entry: RbcEntry
    profile: Profile
    tsr_ids: range

    @property
    def identity(self) -> EtcsId:
        return EtcsId.rbc(self.entry.nid_c, self.entry.nid_rbc)

    @property
    def version(self) -> int:
        return self.entry.m_version >> 4


@dataclass(frozen=True, slots=True)
class LinkConfig:
    caller: str
    called: str
    version: int
    connections: int
    settings: LinkSettings

    def other_end(self, name: str) -> str:
        return self.called if name == self.caller else self.caller


@dataclass(frozen=True, slots=True)
class LabConfig:
    name: str
    line: Line
    keys: Keys
    interlocking: InterlockingEntry
    rbcs: Mapping[str, RbcConfig]
    links: tuple[LinkConfig, ...]
    journeys: Mapping[str, Journey] = field(default_factory=dict)

    def links_of(self, name: str) -> list[LinkConfig]:
        return [link for link in self.links if name in (link.caller, link.called)]

    def with_entries(self, change: Callable[[RbcEntry], Mapping[str, object]]) -> LabConfig:
        """The same lab, with entries of every RBC that is not external changed."""
        changed = {
            name: replace(rbc, entry=rbc.entry.model_copy(update=change(rbc.entry)))
            for name, rbc in self.rbcs.items()
            if not rbc.entry.external
        }
        return replace(self, rbcs={**self.rbcs, **changed})

    def on_free_ports(self) -> LabConfig:
        """An external RBC must still find the ports that it calls."""
        called = {link.called for link in self.links if self.rbcs[link.caller].entry.external}
        fixed = [self.rbcs[name].entry for name in called]
        return self.with_entries(
            lambda entry: (
                {"ports": (0,)}
                | ({} if entry in fixed else {"link_ports": (0,) * len(entry.link_ports)})
            )
        )


def load_lab(path: Path) -> LabConfig:
    """Raises ConfigError with every mistake that can be told apart."""
    document = Document(path, "lab")
    return build_lab(document, document.validate(LabFile))


def build_lab(
    document: Document, file: LabFile, adjust: Callable[[str, Profile], Profile] | None = None
) -> LabConfig:
    """`adjust` may change the profile of each RBC."""
    identities = {name: EtcsId.rbc(each.nid_c, each.nid_rbc) for name, each in file.rbcs.items()}
    line = _load(document, ("line",), "line", file.line, load_line)
    keys = _load(document, ("keys",), "key", file.keys, lambda path: Keys(path, identities))
    profiles = {
        name: _load(
            document,
            ("rbcs", name, "profile") if entry.profile else ("profile",),
            "profile",
            entry.profile or file.profile,
            load_profile,
        )
        for name, entry in file.rbcs.items()
    }
    for index, link in enumerate(file.links):
        for end in {link.caller, link.called} - set(file.rbcs):
            document.complain(("links", index), f"links: {no_such('RBC', end, file.rbcs)}")
    document.raise_mistakes()
    assert line is not None and keys is not None

    tsr_ids = _share_tsr_ids(file)
    rbcs = {
        name: RbcConfig(name, file.rbcs[name], adjust(name, p) if adjust else p, tsr_ids[name])
        for name, p in profiles.items()
        if p
    }
    links = tuple(_link(entry, rbcs) for entry in file.links)
    journeys = {}
    for name, train in file.trains.items():
        with document.checking("trains", name):
            journeys[name] = plan_journey(name, train, line)
    lab = LabConfig(file.name, line, keys, file.interlocking, rbcs, links, journeys)
    for where, cause in _mistakes(lab):
        document.complain(where, cause)
    document.raise_mistakes()
    return lab


def _load(
    document: Document,
    where: tuple[str, ...],
    kind: str,
    reference: str,
    load: Callable[[Path], _Loaded],
) -> _Loaded | None:
    with document.checking(*where):
        try:
            return load(locate(reference, kind, document.source_of(where)))
        except ConfigError as error:
            document.mistakes += (each for each in error.mistakes if each not in document.mistakes)
    return None


def _share_tsr_ids(file: LabFile) -> dict[str, range]:
    """Unless told otherwise, neighbours split the identities evenly between them."""
    shares: dict[str, int] = {}
    for name in file.rbcs:
        pairs = [{link.caller, link.called} for link in file.links]
        taken = {share for other, share in shares.items() if {name, other} in pairs}
        shares[name] = next(share for share in range(len(file.rbcs)) if share not in taken)
    size = len(_TSR_IDS) // (max(shares.values()) + 1)
    return {
        name: file.rbcs[name].tsr_ids or _TSR_IDS[share * size : (share + 1) * size]
        for name, share in shares.items()
    }


def _link(entry: LinkEntry, rbcs: Mapping[str, RbcConfig]) -> LinkConfig:
    caller, called = rbcs[entry.caller], rbcs[entry.called]
    options = caller.profile.link
    settings = LinkSettings(
        service_class=ServiceClass(entry.service_class or options.service_class),
        defence=_DEFENCES[entry.defence or options.defence],
        retry_period=options.retry,
    )
    version = entry.version or min(caller.version, called.version)
    return LinkConfig(entry.caller, entry.called, version, entry.connections, settings)


def _mistakes(lab: LabConfig) -> Iterator[tuple[tuple[str | int, ...], str]]:
    areas = dict.fromkeys(leg.edge.area for leg in lab.line.legs)
    for area in areas:
        if area not in lab.rbcs:
            yield ("rbcs",), f"the line names an area, but {no_such('RBC', area, lab.rbcs)}"
    for name, rbc in lab.rbcs.items():
        if name not in areas:
            yield ("rbcs", name), f"no track of the line belongs to RBC {name}"
        most = rbc.profile.authority.max_length
        for route in lab.line.routes.values():
            beyond = route.overlap.length if route.overlap else route.exit.danger_point
            needed = route.length + beyond + _STOPPING_ROOM
            if needed > most and any(leg.edge.area == name for leg in route.legs):
                cause = f"route {route.name} needs an authority.max_length of {needed:.0f} m"
                yield ("rbcs", name), f"{cause}, but the profile of {name} has {most}"
                break
    for one, other in combinations(lab.rbcs.values(), 2):
        if one.identity == other.identity:
            yield ("rbcs", other.name), f"{one.name} and {other.name} are both {one.identity}"
    linked: list[set[str]] = []
    for index, link in enumerate(lab.links):
        if {link.caller, link.called} in linked or link.caller == link.called:
            yield ("links", index), f"{link.caller} is already linked to {link.called}"
        linked.append({link.caller, link.called})
        yield from ((("links", index), cause) for cause in _link_mistakes(lab, link))
    for pair in dict.fromkeys(
        tuple(sorted((c.leaves, c.enters))) for c in lab.line.crossings.values()
    ):
        if set(pair) not in linked and set(pair) <= set(lab.rbcs):
            yield ("links",), f"{pair[0]} and {pair[1]} share a border, but no link"
    for one_train, other_train in combinations(lab.journeys.values(), 2):
        if one_train.train.engine == other_train.train.engine:
            yield ("trains", other_train.name), f"{one_train.name} has the same engine number"
    for name in lab.journeys.keys() & lab.rbcs.keys():
        yield ("trains", name), f"{name} is already the name of an RBC"


def _link_mistakes(lab: LabConfig, link: LinkConfig) -> Iterator[str]:
    caller, called = lab.rbcs[link.caller], lab.rbcs[link.called]
    if not called.entry.link_ports:
        yield f"{called.name} is called, so it needs `link_ports`"
    if link.version > min(caller.version, called.version):
        yield f"version {link.version} is newer than one of the two RBCs"
    if set(caller.tsr_ids) & set(called.tsr_ids) and caller is not called:
        yield f"the `tsr_ids` of {caller.name} and {called.name} overlap"
    if not lab.keys.has_default and called.identity not in lab.keys.for_rbc(caller.name):
        yield f"the key file has no key for {caller.name} and {called.name}"
    for watcher, sender in (caller, called), (called, caller):
        timeout = watcher.profile.handover.life_sign_timeout
        if timeout <= sender.profile.handover.life_sign_period:
            yield f"the life_sign_timeout of {watcher.name} is not above {sender.name}'s period"
