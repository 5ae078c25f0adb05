"""The command line. Results go to standard output, and logs to standard error."""

from importlib.metadata import version
from typing import Annotated

import typer

from rbc.cli.check import check
from rbc.cli.decode import decode
from rbc.cli.demo import demo
from rbc.cli.encode import encode
from rbc.cli.init import init
from rbc.cli.lab import lab
from rbc.cli.serve import serve
from rbc.cli.train import train

__all__ = ["main"]

_app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
for _command in demo, lab, serve, train, init, check, decode, encode:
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
    _app(prog_name="rbc")
