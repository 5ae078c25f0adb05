"""How a package offers an adapter, and how one is found by its name."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from importlib.metadata import entry_points
from typing import Any, Generic, TypeVar

from pydantic import BaseModel, ConfigDict

from ixl_adapter.interface import Adapter, AdapterError, Log
from ixl_adapter.layout import Layout
from ixl_adapter.unknown import KnownOnly

ENTRY_POINT_GROUP = "rbc.interlocking"


class AdapterOptions(BaseModel):
    """An adapter's entries in a lab file. A `Path` is taken from the folder of that file."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", use_attribute_docstrings=True, allow_inf_nan=False
    )


@dataclass(frozen=True, slots=True, kw_only=True)
class AdapterContext:
    """What an adapter is told about the RBC that it serves."""

    rbc: str
    layout: Layout
    log: Log
    itineraries: Mapping[int, Sequence[str]] = field(default_factory=dict)
    """The routes that are planned for trains, by NID_ENGINE."""


_Options = TypeVar("_Options", bound=AdapterOptions)


@dataclass(frozen=True)
class AdapterFactory(Generic[_Options]):
    """What an entry point names. `create` runs in the event loop, and may raise AdapterError."""

    options: type[_Options]
    create: Callable[[_Options, AdapterContext], Adapter]

    def open(self, options: _Options, context: AdapterContext) -> Adapter:
        """The adapter as an RBC uses it: an unknown element is logged once, and left out."""
        return KnownOnly(self.create(options, context), context.layout, context.log)


def adapter_names() -> list[str]:
    return sorted(entry_points(group=ENTRY_POINT_GROUP).names)


def find_adapter(name: str) -> AdapterFactory[Any]:
    """Raises AdapterError."""
    found = {each.value: each for each in entry_points(group=ENTRY_POINT_GROUP, name=name)}
    if not found:
        raise AdapterError(f"no adapter {name!r} is installed, only {', '.join(adapter_names())}")
    if len(found) > 1:
        raise AdapterError(f"adapter {name!r} is installed twice: {' and '.join(sorted(found))}")
    target, entry_point = found.popitem()
    try:
        factory = entry_point.load()
    except Exception as error:  # another package's code may raise anything
        raise AdapterError(f"adapter {name!r} cannot be loaded: {error!r}") from error
    if not isinstance(factory, AdapterFactory):
        raise AdapterError(f"adapter {name!r} cannot be loaded: {target} is no AdapterFactory")
    return factory
