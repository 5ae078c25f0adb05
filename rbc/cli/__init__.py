"""The command line. Results go to standard output, and logs to standard error."""

import sys
from importlib.metadata import version
from typing import Annotated, Any

import typer

from rbc.cli._common import UNUSABLE
from rbc.cli.bench import bench
from rbc.cli.check import check
from rbc.cli.compose import compose
from rbc.cli.decode import decode
from rbc.cli.demo import demo
from rbc.cli.encode import encode
from rbc.cli.init import init
from rbc.cli.ixl import ixl
from rbc.cli.keygen import keygen
from rbc.cli.lab import lab
from rbc.cli.schema import schema
from rbc.cli.serve import serve
from rbc.cli.test import test
from rbc.cli.trace import trace
from rbc.cli.traffic import traffic
from rbc.cli.train import train

__all__ = ["main"]

_app = typer.Typer(add_completion=False, pretty_exceptions_enable=False)
_RUNNING = demo, lab, serve, ixl, train, traffic, test, bench
_TOOLS = init, check, compose, schema, keygen, trace, decode, encode
for _command in *_RUNNING, *_TOOLS:
    _app.command()(_command)


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(version("etcs-rbc"))
        raise typer.Exit


@_app.callback()
def _options(
    _: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """An ETCS Level 2 Radio Block Centre for laboratories."""


def main() -> None:
    try:
        sys.exit(_app(sys.argv[1:] or ["--help"], prog_name="rbc", standalone_mode=False))
    except Exception as error:
        # Typer exports no name for the class of all usage errors, only for this subclass.
        if not isinstance(error, typer.BadParameter.__mro__[1]):
            raise
        usage: Any = error
        command = usage.ctx.command_path if usage.ctx else "rbc"
        typer.echo(f"{command}: {' '.join(usage.format_message().split())}", err=True)
        sys.exit(UNUSABLE)
