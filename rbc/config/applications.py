"""Each RBC's applications: its own entries laid over the lab's, and checked by the application."""

from collections.abc import Mapping
from contextlib import suppress

from rbc.applications import (
    ApplicationError,
    ApplicationSetup,
    application_names,
    find_application,
)
from rbc.config.document import Document, Where
from rbc.config.errors import ConfigError, no_such
from rbc.config.lab_file import ApplicationEntries, LabFile
from rbc.config.profile_file import overlay

_Setups = dict[str, ApplicationSetup]


def read_applications(document: Document, file: LabFile) -> dict[str, tuple[ApplicationSetup, ...]]:
    """By RBC. Mistakes are noted in the document."""
    shared = _read(document, ("applications",), file.applications, {})
    return {
        name: tuple(
            _read(document, ("rbcs", name, "applications"), rbc.applications, shared).values()
        )
        for name, rbc in file.rbcs.items()
    }


def _read(document: Document, where: Where, entries: ApplicationEntries, base: _Setups) -> _Setups:
    setups = {name: setup for name, setup in base.items() if name not in entries}
    for name, given in entries.items():
        if given is False:
            continue
        with suppress(ConfigError), document.checking(*where, name):
            own = given if isinstance(given, Mapping) else {}
            setup = _setup(document, (*where, name), name, own, base.get(name))
            nid = setup.factory.nid_xuser
            for other in (each for each in setups.values() if each.factory.nid_xuser == nid):
                raise ValueError(f"applications {other.name} and {name} both use NID_XUSER {nid}")
            setups[name] = setup
    return setups


def _setup(
    document: Document,
    where: Where,
    name: str,
    own: Mapping[str, object],
    base: ApplicationSetup | None,
) -> ApplicationSetup:
    if name not in (known := application_names()):
        raise LookupError(f"{no_such('application', name, known)} (installed: {', '.join(known)})")
    try:
        factory = find_application(name)
    except ApplicationError as error:
        raise LookupError(error) from None
    inherited = base.options.model_dump(by_alias=True, exclude_unset=True) if base else {}
    options = document.validate(factory.options, overlay(inherited, own), where)
    return ApplicationSetup(name, factory, options)
