"""`rbc schema`: a JSON Schema for editors."""

import json
from enum import StrEnum
from typing import Annotated

import typer

from rbc.cli._common import show
from rbc.config.schemas import json_schema


class FileKind(StrEnum):
    LAB = "lab"
    LINE = "line"
    PROFILE = "profile"
    KEYS = "keys"


def schema(kind: Annotated[FileKind, typer.Argument(metavar="KIND", help="Of file.")]) -> None:
    """Print the JSON Schema of a lab, line, profile or keys file."""
    show(json.dumps(json_schema(kind), indent=2))
