"""The API's commands. A public class in one of these modules is a route, and a form in the page."""

from rbc.console.commands import operator, simulated
from rbc.console.commands.base import Desk, Done, Request

__all__ = ["COMMANDS", "Desk", "Done", "Request"]

COMMANDS: tuple[type[Request], ...] = tuple(
    member
    for module in (operator, simulated)
    for name, member in vars(module).items()
    if isinstance(member, type) and member.__module__ == module.__name__ and name[0] != "_"
)
