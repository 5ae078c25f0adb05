"""`rbc compose`: the compose file for a lab."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from rbc.cli._common import fail, lab_path, refusing_the_unusable
from rbc.compose import ComposeError, compose_file
from rbc.compose.file import FIRST_LINE


def compose(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A lab file.")],
    output: Annotated[
        Path | None,
        typer.Option(help="Where to write it. Without it, it is printed, for use in this folder."),
    ] = None,
    image: Annotated[
        str | None, typer.Option(help="An image to use, in place of building one from the source.")
    ] = None,
) -> None:
    """Write the compose file that runs a lab in containers."""
    try:
        with refusing_the_unusable():
            text = compose_file(lab_path(file), output.parent if output else Path(), image)
    except ComposeError as error:
        fail(f"{lab_path(file)}: {error}")
    if not output:
        sys.stdout.buffer.write(text.encode())
        return
    try:
        kept = output.read_bytes() if output.is_file() else b""
        if kept and not kept.startswith(FIRST_LINE.encode()):
            fail(f"{output} exists, and `rbc compose` did not write it; nothing was written")
        output.write_bytes(text.encode())
    except OSError as error:
        fail(f"{output}: cannot be written: {error.strerror}")
