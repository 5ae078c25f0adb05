"""How a package offers an application, and how one is found by its name."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib.metadata import entry_points
from typing import Any, Generic, NamedTuple, TypeVar

from euroradio.language.declare import Language
from rbc.applications.interface import Application, Context
from rbc.settings import Options

ENTRY_POINT_GROUP = "rbc.applications"
_NATIONAL_SYSTEM = 102  # this NID_XUSER is followed by a NID_NTC


class ApplicationError(Exception):
    """An application cannot be used. The text says why."""


class ApplicationOptions(Options):
    """An application's entries in a lab file."""


_Options = TypeVar("_Options", bound=ApplicationOptions)


@dataclass(frozen=True)
class ApplicationFactory(Generic[_Options]):
    """What an entry point names."""

    nid_xuser: int
    options: type[_Options]
    create: Callable[[_Options, Context], Application]
    language: Language | None = None
    """If each payload is a message of this language, listings and scenarios can look inside."""

    def __post_init__(self) -> None:
        if not 0 <= self.nid_xuser < 2**9 or self.nid_xuser == _NATIONAL_SYSTEM:
            raise ValueError(f"NID_XUSER must be 0 to 511 and not 102, but is {self.nid_xuser}")


class ApplicationSetup(NamedTuple):
    """An application as a lab file chooses it for one RBC."""

    name: str
    factory: ApplicationFactory[Any]
    options: ApplicationOptions


def application_names() -> list[str]:
    return sorted(entry_points(group=ENTRY_POINT_GROUP).names)


def find_application(name: str) -> ApplicationFactory[Any]:
    """Raises ApplicationError."""
    offers = {each.value: each for each in entry_points(group=ENTRY_POINT_GROUP, name=name)}
    if len(offers) != 1:
        state = f"installed twice: {' and '.join(sorted(offers))}" if offers else "not installed"
        raise ApplicationError(f"application {name!r} is {state}")
    ((target, offer),) = offers.items()
    try:
        factory = offer.load()
        if not isinstance(factory, ApplicationFactory):
            raise TypeError(f"{target} is no ApplicationFactory")
    except Exception as error:  # another package's code may raise anything
        raise ApplicationError(f"application {name!r} cannot be loaded: {error!r}") from error
    return factory
