"""The RBC itself. It takes an input and the time, and returns what to do."""

from rbc.core import commands, outputs
from rbc.core.commands import CommandError
from rbc.core.rbc import Rbc
from rbc.core.view import Role, TrainView

__all__ = ["CommandError", "Rbc", "Role", "TrainView", "commands", "outputs"]
