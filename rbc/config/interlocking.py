"""Each RBC's interlocking: its own entries laid over the lab's, and checked by their adapter."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Annotated, Any

from pydantic import BaseModel, Field, create_model

from ixl_adapter import (
    AdapterError,
    AdapterFactory,
    AdapterOptions,
    adapter_names,
    find_adapter,
    tcp,
)
from ixl_adapter.simulated import FACTORY, SimulatedOptions
from rbc.config.document import Document, Where
from rbc.config.errors import ConfigError, no_such
from rbc.config.interlocking_entry import SIMULATED, InterlockingEntry
from rbc.config.values import Entry

_Layer = tuple[Where, dict[str, Any]]


@dataclass(frozen=True, slots=True)
class InterlockingConfig:
    adapter: str = SIMULATED
    factory: AdapterFactory[Any] = field(default=FACTORY, repr=False)
    options: AdapterOptions = field(default_factory=SimulatedOptions)
    simulated: SimulatedOptions = field(default_factory=SimulatedOptions)
    """For the interlocking that `rbc ixl` serves, whatever the adapter."""

    @property
    def is_simulated(self) -> bool:
        return self.adapter == SIMULATED

    def over_tcp(self, **changes: object) -> "InterlockingConfig":
        """With the adapter `tcp`, and its options if it is that already."""
        kept = dict(self.options) if isinstance(self.options, tcp.TcpOptions) else {}
        options = tcp.TcpOptions.model_validate(kept | changes)
        return InterlockingConfig("tcp", tcp.FACTORY, options, self.simulated)


def read_interlockings(document: Document, lab: Mapping[str, Any]) -> dict[str, InterlockingConfig]:
    """By RBC, from a lab file's entries in whatever state. Mistakes are noted in the document."""
    shared = _given(lab.get("interlocking"))
    configs = {}
    rbcs = lab.get("rbcs")
    for name, rbc in rbcs.items() if isinstance(rbcs, dict) else ():
        own = _given(_given(rbc).get("interlocking"))
        is_ours = str(_given(rbc).get("external")).lower() not in ("true", "yes", "on")
        inherited = shared
        if "adapter" in own and own["adapter"] != shared.get("adapter", own["adapter"]):
            inherited = _only(shared, SimulatedOptions)  # the rest is for another adapter
        layers: list[_Layer] = [(("interlocking",), inherited)]
        if own:
            layers.append((("rbcs", name, "interlocking"), own))
        with suppress(ConfigError):
            configs[name] = _read(document, layers) if own or is_ours else InterlockingConfig()
    return configs


def _read(document: Document, layers: list[_Layer]) -> InterlockingConfig:
    merged = {key: value for _, entries in layers for key, value in entries.items()}
    name = str(merged.get("adapter", SIMULATED))
    factory = FACTORY if name == SIMULATED else _find(document, layers, name)
    # First each by itself, so that a mistake is shown on the line where it was made.
    if not all([_is_sound(document, layer, factory.options) for layer in layers]):  # noqa: C419
        raise ConfigError
    where = layers[-1][0]
    options = document.validate(factory.options, _only(merged, factory.options), where)
    paths = {key: document.path.parent / value for key, value in options if isinstance(value, Path)}
    simulated = document.validate(SimulatedOptions, _only(merged, SimulatedOptions), where)
    return InterlockingConfig(name, factory, options.model_copy(update=paths), simulated)


def _find(document: Document, layers: list[_Layer], name: str) -> AdapterFactory[Any]:
    try:
        return find_adapter(name)
    except AdapterError as error:
        where = next(where for where, entries in reversed(layers) if "adapter" in entries)
        known = adapter_names()
        missing = f"{no_such('adapter', name, known)} (installed: {', '.join(known)})"
        with document.checking(*where, "adapter"):
            raise LookupError(error if name in known else missing) from None
        raise ConfigError from None


def _is_sound(document: Document, layer: _Layer, options: type[AdapterOptions]) -> bool:
    try:
        document.validate(_any_part_of(options), layer[1], layer[0])
    except ConfigError:
        return False
    return True


@cache
def _any_part_of(options: type[AdapterOptions]) -> type[BaseModel]:
    """A model of the adapter's entries and the common ones, none of them required."""
    fields: dict[str, Any] = {
        name: (Annotated[each.annotation, *each.metadata, Field(alias=each.alias)], None)
        for name, each in (InterlockingEntry.model_fields | options.model_fields).items()
    }
    base = type("Base", (Entry,), {"model_config": options.model_config})
    return create_model(options.__name__, __base__=base, **fields)


def _given(entries: object) -> dict[str, Any]:
    items = entries.items() if isinstance(entries, dict) else ()
    return {key: value for key, value in items if value not in ({}, None)}


def _only(entries: Mapping[str, Any], model: type[BaseModel]) -> dict[str, Any]:
    known = {each.alias or name for name, each in model.model_fields.items()}
    return {key: value for key, value in entries.items() if key in known}
