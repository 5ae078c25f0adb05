"""What every command of the API has in common."""

from abc import abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar

from pydantic import BeforeValidator, Field
from pydantic.alias_generators import to_snake

from rbc.config import values
from rbc.config.errors import no_such
from rbc.console.alarms import AlarmList
from rbc.console.models import Model
from rbc.console.plant import Plant
from rbc.core import CommandError
from rbc.core.commands import Command


def naming(kind: str) -> Any:
    """Tells a form where to find the choices for a field."""
    return Field(json_schema_extra={"x-names": kind})


def _as_text(value: object) -> object:
    """So that neither `true` nor an integer too long for a float passes for a number."""
    return str(value) if isinstance(value, int) else value


Name = Annotated[str, Field(min_length=1, max_length=80)]
Position = Annotated[values.Position, BeforeValidator(_as_text)]
Engine = Annotated[int, Field(ge=0, le=0xFFFFFF)]


@dataclass(frozen=True, slots=True)
class Desk:
    """All that a command can reach."""

    plant: Plant
    alarms: AlarmList

    def send(self, command: Command, rbcs: Iterable[str]) -> list[str]:
        """To one RBC after another. Those that have obeyed stay so if a later one refuses."""
        obeyed: list[str] = []
        for name in rbcs:
            if name not in self.plant.rbcs:
                raise CommandError(no_such("RBC", name, self.plant.rbcs))
            try:
                self.plant.command(name, command)
            except CommandError as error:
                if not obeyed:
                    raise
                raise CommandError(f"{', '.join(obeyed)} obeyed, not {name}: {error}") from None
            obeyed.append(name)
        return obeyed


class Request(Model):
    """The body of a command. Its class gives the name, and its docstring the description."""

    is_dangerous: ClassVar[bool] = False
    """Whether the page asks before it sends it."""
    needs_simulation: ClassVar[bool] = False

    @classmethod
    def command_name(cls) -> str:
        return to_snake(cls.__name__).replace("_", "-")

    @abstractmethod
    def carry_out(self, desk: Desk) -> list[str]:
        """Returns the RBCs that obeyed. Raises CommandError or InterlockingError if refused."""


class Done(Model):
    rbcs: list[str]
    """The RBCs that obeyed. None, if the command was not for an RBC."""
