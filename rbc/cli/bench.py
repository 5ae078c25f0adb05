"""`rbc bench`: the benchmark."""

import sys
from typing import Annotated

import typer
from rich.text import Text

from ixl_adapter import AdapterError
from rbc.cli._common import FAILED, fail, show, show_json
from rbc.lab.bench.figures import Figure
from rbc.lab.bench.measuring import measure
from rbc.lab.bench.process import BenchError
from rbc.server import logs

_MOST_TRAINS = 2200  # beyond which the interlocking's snapshot outgrows a frame


def bench(
    trains: Annotated[
        int, typer.Option(min=10, max=_MOST_TRAINS, help="How many trains report once a second.")
    ] = 2000,
    seconds: Annotated[
        float, typer.Option(min=0.1, max=60, help="How long each load is measured.")
    ] = 20,
    as_json: Annotated[bool, typer.Option("--json", help="One line with all figures.")] = False,
) -> None:
    """Measure `rbc serve` under load, against a bare server. It takes about two minutes."""
    if not sys.platform.startswith("linux"):
        fail("rbc bench needs Linux, to read another process's CPU time and memory")
    if not seconds > 0:
        fail("--seconds must be a number")
    logs.configure_logs("critical")
    try:
        measured = measure(trains, seconds, lambda step: typer.echo(step, err=True))
    except (BenchError, AdapterError, OSError) as error:
        fail(f"rbc bench: {error}", FAILED)
    figures = measured.figures()
    if as_json:
        values = {each.key: each.value and round(each.value, 3) for each in figures}
        show_json(format="bench/1", **values, missed=[f.key for f in figures if f.is_missed])
    else:
        for figure in figures:
            show(_row(figure))
    if any(measured.faults().values()):
        raise typer.Exit(FAILED)


def _row(figure: Figure) -> Text:
    value = figure.value
    shown = "none" if value is None else f"{value:.{0 if isinstance(value, int) else 2}f}"
    verdict = ("MISSED", "bold red") if figure.is_missed else ("met   ", "green")
    return Text.assemble(
        f"{figure.key:<24}{shown:>9}  {figure.target:<14}",
        verdict if figure.target else " " * 6,
        (f"  {figure.meaning}", "dim"),
    )
