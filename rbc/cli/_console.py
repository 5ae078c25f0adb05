"""The console's options, for the commands that serve one."""

import os
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from pathlib import Path
from typing import Annotated

import typer

from euroradio import Address
from rbc.cli._common import fail
from rbc.console.access import TOKEN_VARIABLE, Access
from rbc.console.plant import Plant

ConsoleOption = Annotated[
    str | None,
    typer.Option("--console", metavar="ADDRESS", help="The console's PORT, or HOST:PORT."),
]
NoConsoleOption = Annotated[bool, typer.Option("--no-console", help="Serve no console or API.")]
ConsoleHostOption = Annotated[
    list[str] | None,
    typer.Option(metavar="NAME", help="A name by which the console is called. May be repeated."),
]
ConsoleTokenOption = Annotated[
    Path | None,
    typer.Option(metavar="FILE", help=f"Holds the console's token, in place of {TOKEN_VARIABLE}."),
]


def console_access(
    address: str | None,
    is_off: bool,
    token_file: Path | None,
    hosts: Sequence[str] | None,
    default_port: int,
) -> Access | None:
    if is_off:
        return fail("--console and --no-console contradict each other") if address else None
    text = address or str(default_port)
    try:
        listened_on = Address.parse(f"127.0.0.1:{text}" if text.isdecimal() else text)
    except ValueError:
        fail(f"--console: {text!r} is not PORT or HOST:PORT, with a port of 0 to 65535")
    # An empty variable counts as unset, because a compose file cannot leave one out.
    token = _token_in(token_file) if token_file else os.environ.get(TOKEN_VARIABLE) or None
    try:
        return Access(listened_on, token, tuple(hosts or ()))
    except ValueError as error:
        fail(error)


def _token_in(file: Path) -> str:
    try:
        return file.read_text("utf-8-sig", errors="replace").strip()
    except OSError as error:
        fail(
            f"--console-token-file: cannot be read: {error.strerror}"
        )  # it may be the token itself


@asynccontextmanager
async def console_for(plant: Plant, access: Access | None) -> AsyncIterator[str | None]:
    """Gives its URL. Enter it before the RBCs start, so that it hears their first warnings."""
    if not access:
        yield None
        return
    from rbc.console.server import Console  # aiohttp takes long to import

    console = Console(plant, access)
    try:
        yield await console.open()
    finally:
        await console.close()
