"""The compose file that runs a lab in containers."""

from rbc.compose.errors import ComposeError
from rbc.compose.file import compose_file

__all__ = ["ComposeError", "compose_file"]
