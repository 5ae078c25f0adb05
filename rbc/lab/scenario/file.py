"""Scenario files: a lab, what differs from it, and the steps."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from ixl_adapter.simulated import SimulatedOptions
from rbc.config.document import Document
from rbc.config.errors import ConfigError, Mistake
from rbc.config.lab import build_lab
from rbc.config.lab_file import LabFile
from rbc.config.profile_file import overlay
from rbc.config.shipped import SHIPPED, locate
from rbc.config.values import OneOrMore
from rbc.lab.scenario.cast import Cast
from rbc.lab.scenario.script import Script, StepsFile
from rbc.lab.scenario.steps import Step
from rbc.settings import Options, Profile

SHIPPED_SCENARIOS = SHIPPED / "scenarios"

_REFERENCES = {"line": "line", "keys": "key", "profile": "profile"}
_HEAD = 1 << 20
_OTHER_FORMAT = re.compile(rb"""(?m)^[\x80-\xff]*format: *["']?(lab|line|profile|keys|steps)/""")
_Entries = dict[str, Any]


class _Setting(Options):
    """Each entry is laid over the one of the same name in the lab file."""

    lab: str = "demo"
    line: str | None = None
    keys: str | None = None
    profile: str | None = None
    options: _Entries = Field(default_factory=dict)
    interlocking: _Entries = Field(default_factory=dict)
    applications: _Entries = Field(default_factory=dict)
    rbcs: dict[str, _Entries] = Field(default_factory=dict)
    links: list[_Entries] | None = None
    trains: dict[str, _Entries] | None = None
    given: _Entries = Field(default_factory=dict, alias="with")


class ScenarioFile(_Setting, StepsFile):
    name: str
    description: str = ""
    covers: Annotated[tuple[Annotated[str, Field(pattern=r"^[\w-]+:\S+$")], ...], OneOrMore] = ()
    variants: dict[str, _Setting] = Field(default_factory=dict)
    steps: list[Any]


class _Flags(Options):
    scripted: bool = False
    waits: bool = False


@dataclass(frozen=True, slots=True)
class Scenario:
    name: str
    path: Path
    covers: tuple[str, ...]
    steps: tuple[Step, ...]
    cast: Cast
    script: Script


def find_scenarios(paths: Iterable[Path]) -> Iterator[Path]:
    """Files as they are. In a folder, every YAML file that does not say it is something else."""
    for path in paths:
        if not path.is_dir():
            yield path
            continue
        files = sorted(each for each in path.rglob("*") if each.suffix.lower() in (".yaml", ".yml"))
        found = [each for each in files if not _is_something_else(each)]
        if not found:
            raise ConfigError(Mistake(path, None, "holds no scenario"))
        yield from found


def _is_something_else(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            text = file.read(_HEAD).replace(b"\0", b"")  # in whichever encoding
    except OSError:
        return False  # loading it will say why
    return bool(_OTHER_FORMAT.search(text))


def load_scenarios(path: Path) -> list[Scenario]:
    """One for each variant of the file. Raises ConfigError."""
    document = Document(path, "scenario")
    scenarios = scenarios_of(document)
    if not scenarios[0].steps:
        raise document.error(("steps",), "a scenario needs at least one step")
    return scenarios


def scenarios_of(document: Document) -> list[Scenario]:
    file = document.validate(ScenarioFile)
    common = _given_in(file)
    scenarios = []
    for suffix, variant in file.variants.items() or [("", _Setting())]:
        setting = _Setting.model_validate(overlay(common, _given_in(variant)))
        cast = _cast(document, setting)
        script = Script(cast)
        script.learn(document, file)
        steps = script.read(document, ("steps",), file.steps, setting.given)
        name = f"{file.name} [{suffix}]" if suffix else file.name
        scenarios.append(Scenario(name, document.path, file.covers, tuple(steps), cast, script))
    return scenarios


def _given_in(setting: _Setting) -> _Entries:
    return setting.model_dump(include=set(_Setting.model_fields), by_alias=True, exclude_unset=True)


def _cast(document: Document, setting: _Setting) -> Cast:
    data = _lab_entries(document, setting.lab)
    known_trains = data.pop("trains", {})
    wanted = known_trains if setting.trains is None else setting.trains
    trains = {
        name: {**known_trains.get(name, {}), **entries, "repeat": False}
        for name, entries in wanted.items()
    }
    rbcs = {name: dict(entries) for name, entries in setting.rbcs.items()}
    own_options = {name: entries.pop("options", {}) for name, entries in rbcs.items()}
    flags = {
        name: document.validate(_Flags, _taken(entries, _Flags.model_fields), (group, name))
        for group, parties in (("rbcs", rbcs), ("trains", trains))
        for name, entries in parties.items()
    }
    laid_over = {*_REFERENCES, "interlocking", "applications", "links"}
    changes = setting.model_dump(include=laid_over, exclude_none=True)
    file = document.validate(LabFile, overlay(data, {**changes, "rbcs": rbcs, "trains": trains}))

    def adjust(name: str, profile: Profile) -> Profile:
        own = own_options.get(name, {})
        where = ("rbcs", name, "options") if own else ("options",)
        if not isinstance(own, dict):
            raise document.error(where, "options: expected entries of the form key: value")
        entries = overlay(overlay(profile.model_dump(), setting.options), own)
        return document.validate(Profile, entries, where)

    return Cast(
        build_lab(document, file, adjust),
        scripted=frozenset(name for name, each in flags.items() if each.scripted),
        waiting=frozenset(name for name, each in flags.items() if each.waits),
        profiles=frozenset(Path(rbc.profile or file.profile).stem for rbc in file.rbcs.values()),
    )


def _taken(entries: _Entries, keys: Iterable[str]) -> _Entries:
    return {key: entries.pop(key) for key in keys if key in entries}


def _lab_entries(document: Document, reference: str) -> _Entries:
    """The lab file's entries, with the paths in them made independent of where it lies."""
    with document.checking("lab"):
        path = locate(reference, "lab", document.path)
    document.raise_mistakes()
    lab = Document(path, "lab")
    lab.validate(LabFile)
    for where, entries in ((), lab.data), *((("rbcs", n), e) for n, e in lab.data["rbcs"].items()):
        _anchor(lab, where, entries)
    lab.raise_mistakes()
    _simulate_interlocking(lab.data)
    return lab.data


def _simulate_interlocking(entries: _Entries) -> None:
    """Scenarios work the simulated one, so a lab's own adapter, with its secrets, is left out."""
    chosen = entries.pop("interlocking", {})
    entries["interlocking"] = {
        k: v for k, v in chosen.items() if k in SimulatedOptions.model_fields
    }
    for rbc in entries["rbcs"].values():
        rbc.pop("interlocking", None)


def _anchor(lab: Document, where: tuple[str, ...], entries: _Entries) -> None:
    for key in _REFERENCES.keys() & entries.keys():
        with lab.checking(*where, key):
            entries[key] = str(locate(entries[key], _REFERENCES[key], lab.path).resolve())
