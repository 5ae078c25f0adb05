"""`interlocking:` in a lab file, as users write it."""

from contextlib import suppress
from typing import Any

from pydantic import ConfigDict

from ixl_adapter import AdapterError, adapter_names, find_adapter
from ixl_adapter.simulated import SimulatedOptions
from rbc.config.values import Entry

SIMULATED = "simulated"


def _with_installed_adapters(schema: dict[str, Any]) -> None:
    """Lets an editor offer their entries. Which of them fit together is left to `load_lab`."""
    meanings: dict[str, list[str]] = {}
    for name in adapter_names():
        with suppress(AdapterError):
            for key, field in find_adapter(name).options.model_fields.items():
                meanings.setdefault(field.alias or key, []).append(
                    f"{name}: {field.description or ''}"
                )
    for key, texts in meanings.items():
        schema["properties"].setdefault(key, {"description": " ".join(texts)})
    schema["properties"]["adapter"]["examples"] = adapter_names()
    schema["additionalProperties"] = False


class _Choice(Entry):
    adapter: str = SIMULATED
    """`simulated`, `tcp`, `mqtt`, or the name of an installed plug-in."""


class InterlockingEntry(SimulatedOptions, _Choice):
    """Any other entry is an option of the adapter."""

    model_config = ConfigDict(extra="allow", json_schema_extra=_with_installed_adapters)
