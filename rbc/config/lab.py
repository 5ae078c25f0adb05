"""A lab: its file and those that it names, read and held against one another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TypeVar

from euroradio import Defence, EtcsId, LinkSettings, ServiceClass
from rbc.applications import ApplicationSetup
from rbc.config.applications import read_applications
from rbc.config.document import Document
from rbc.config.errors import ConfigError
from rbc.config.interlocking import InterlockingConfig, read_interlockings
from rbc.config.interlocking_entry import InterlockingEntry
from rbc.config.journeys import Journey, plan_journey
from rbc.config.key_file import Keys, read_key_file
from rbc.config.lab_checks import check_against_line, check_entries, check_links
from rbc.config.lab_file import DataEntry, LabFile, LimitsEntry, LinkEntry, RbcEntry
from rbc.config.line_builder import load_line
from rbc.config.profile_file import load_profile
from rbc.config.shipped import locate
from rbc.settings import Profile
from rbc.track import Line

_DEFENCES = {"time_stamps": Defence.TTS, "execution_cycles": Defence.EC}
_TSR_IDS = range(127, 255)
_Loaded = TypeVar("_Loaded")


@dataclass(frozen=True, slots=True)
class RbcConfig:
    name: str
    entry: RbcEntry
    profile: Profile
    tsr_ids: range
    line: Line | None = None  # its own, in place of the lab's
    interlocking: InterlockingConfig = field(default_factory=InterlockingConfig)
    applications: tuple[ApplicationSetup, ...] = ()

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
    data: DataEntry = field(default_factory=DataEntry)
    limits: LimitsEntry = field(default_factory=LimitsEntry)

    def line_of(self, name: str) -> Line:
        """The line as one RBC knows it."""
        return self.rbcs[name].line or self.line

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
    document = Document(path, "lab", patient=True)
    try:
        file = document.validate(LabFile)
    except ConfigError:
        # The files that it names may have mistakes of their own.
        for kind, load in ("line", load_line), ("profile", load_profile), ("keys", read_key_file):
            if isinstance(reference := document.data.get(kind), str):
                _load(document, (kind,), kind.removesuffix("s"), reference, load)
        read_interlockings(document, document.data)
        document.raise_mistakes()
        raise
    return build_lab(document, file)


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
    own_lines = {
        name: _load(document, ("rbcs", name, "line"), "line", entry.line, load_line)
        for name, entry in file.rbcs.items()
        if entry.line
    }
    tsr_ids = _share_tsr_ids(file)
    interlockings = read_interlockings(document, _interlocking_entries(file))
    applications = read_applications(document, file)
    rbcs = {
        name: RbcConfig(
            name,
            file.rbcs[name],
            adjust(name, profile) if adjust else profile,
            tsr_ids[name],
            own_lines.get(name),
            interlockings.get(name) or InterlockingConfig(),
            applications[name],
        )
        for name, profile in profiles.items()
        if profile
    }
    journeys = {}
    for name, train in file.trains.items():
        with document.checking("trains", name):
            if line:
                journeys[name] = plan_journey(name, train, line)
    for where, cause in (
        *check_entries(file),
        *check_links(file, rbcs, keys),
        *(check_against_line(file, rbcs, line, journeys, keys) if line else ()),
    ):
        document.complain(where, cause)
    document.raise_mistakes()
    assert line is not None and keys is not None
    links = tuple(_link(entry, rbcs) for entry in file.links)
    return LabConfig(
        file.name, line, keys, file.interlocking, rbcs, links, journeys, file.data, file.limits
    )


def _load(
    document: Document,
    where: tuple[str, ...],
    kind: str,
    reference: str,
    load: Callable[[Path], _Loaded],
) -> _Loaded | None:
    with document.checking(*where):
        try:
            return load(locate(reference, kind, document.path))
        except ConfigError as error:
            document.mistakes += (each for each in error.mistakes if each not in document.mistakes)
    return None


def _interlocking_entries(file: LabFile) -> dict[str, object]:
    of_rbcs = {"__all__": {"interlocking", "external"}}
    return file.model_dump(include={"interlocking": True, "rbcs": of_rbcs}, exclude_unset=True)


def _share_tsr_ids(file: LabFile) -> dict[str, range]:
    """Unless told otherwise, neighbours split the identities evenly between them."""
    shares: dict[str, int] = {}
    neighbours = defaultdict(set)
    for link in file.links:
        neighbours[link.caller].add(link.called)
        neighbours[link.called].add(link.caller)
    for name in file.rbcs:
        taken = {shares.get(other) for other in neighbours[name]}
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
