"""`rbc test`: run scenarios."""

import os
import signal
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import partial
from multiprocessing import Pool
from pathlib import Path
from typing import Annotated

import typer
from rich.text import Text

from rbc.cli._common import FAILED, fail, refusing_the_unusable, show, show_json
from rbc.config import ConfigError, Mistake
from rbc.lab.scenario import Result, Scenario, find_scenarios, load_scenarios, run_scenario
from rbc.lab.scenario.file import SHIPPED_SCENARIOS
from rbc.lab.scenario.junit import junit_xml
from rbc.lab.scenario.report import Report
from rbc.lab.scenario.selection import Selection
from rbc.server import logs

_WORTH_SPREADING = 8


def test(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(metavar="PATH", help="Files or folders. Without any, all that ship."),
    ] = None,
    tcp: Annotated[bool, typer.Option("--tcp", help="Over real sockets on loopback.")] = False,
    suites: Annotated[
        list[str] | None,
        typer.Option("--suite", help="Only those of this list of ids, or of this shipped folder."),
    ] = None,
    ids: Annotated[
        list[str] | None,
        typer.Option("--id", "--covers", help="Only those that cover this id, or an id under it."),
    ] = None,
    profiles: Annotated[
        list[str] | None, typer.Option("--profile", help="Only those with an RBC of this profile.")
    ] = None,
    junit: Annotated[Path | None, typer.Option(metavar="FILE", help="Write JUnit XML.")] = None,
    report: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write an HTML report with charts.")
    ] = None,
    trace: Annotated[bool, typer.Option("--trace", help="Show every message.")] = False,
    jobs: Annotated[int | None, typer.Option(min=1, help="How many to run at once.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="One line for each scenario.")] = False,
) -> None:
    """Run scenarios on virtual time, with the safety monitor on."""
    logs.configure_logs("critical")
    selection = Selection(suites or (), ids or (), profiles or ())
    with refusing_the_unusable():
        chosen = [each for each in _load(paths or [SHIPPED_SCENARIOS]) if selection.admits(each[1])]
    if not chosen:
        fail(f"no scenario {selection}")
    _write(junit, [])  # so that an unusable path is known before the run, not after
    with _writing(report):
        pages = Report(report) if report else None
    results: list[Result] = []
    try:
        with refusing_the_unusable():
            for result in _run(chosen, tcp, bool(pages), jobs):
                results.append(replace(result, chart=""))
                if pages:
                    with _writing(report):
                        pages.add(result)
                _show(result, f"{len(results)}/{len(chosen)}", trace, as_json)
    finally:
        _write(junit, results)
    failed = sum(not result.passed for result in results)
    if not as_json:
        show(f"\n{len(results) - failed} passed, {failed} failed")
    if failed:
        raise typer.Exit(FAILED)


def _load(paths: Sequence[Path]) -> list[tuple[int, Scenario]]:
    """Each scenario with its place among the variants of its file."""
    scenarios: list[tuple[int, Scenario]] = []
    mistakes: list[Mistake] = []
    for path in dict.fromkeys(find_scenarios(paths)):
        try:
            scenarios += enumerate(load_scenarios(path))
        except ConfigError as error:
            mistakes += error.mistakes
    if mistakes:
        raise ConfigError(*dict.fromkeys(mistakes))
    return scenarios


def _run(
    chosen: Sequence[tuple[int, Scenario]], tcp: bool, chart: bool, jobs: int | None
) -> Iterator[Result]:
    if any(scenario.cast.has_external_rbc for _, scenario in chosen):
        jobs = 1  # they would meet one another at that RBC
    jobs = jobs or (os.cpu_count() or 1 if len(chosen) >= _WORTH_SPREADING else 1)
    with ExitStack() as stack:
        if jobs == 1:
            yield from (run_scenario(scenario, tcp=tcp, chart=chart) for _, scenario in chosen)
        else:
            pool = stack.enter_context(Pool(min(jobs, len(chosen)), _prepare_worker))
            places = [(scenario.path, variant, scenario.name) for variant, scenario in chosen]
            yield from pool.imap(partial(_run_from_file, tcp, chart), places)


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    logs.configure_logs("critical")


def _run_from_file(tcp: bool, chart: bool, place: tuple[Path, int, str]) -> Result:
    path, variant, name = place
    scenarios = load_scenarios(path)
    if variant >= len(scenarios) or scenarios[variant].name != name:
        raise ConfigError(Mistake(path, None, "has changed since this run began"))
    return run_scenario(scenarios[variant], tcp=tcp, chart=chart)


def _show(result: Result, progress: str, trace: bool, as_json: bool) -> None:
    if as_json:
        show_json(name=result.name, covers=list(result.covers), passed=result.passed)
        if result.failure:
            typer.echo(f"{result.name}\n{result.failure}", err=True)
        return
    verdict = ("pass", "green") if result.passed else ("FAIL", "bold red")
    show(Text.assemble((f"{progress:>9}  ", "dim"), verdict, f"  {result.name}"))
    for line in result.trace if trace else ():
        show(f"    {line}")
    if result.failure:
        show(f"\n{result.failure}\n")


def _write(path: Path | None, results: Sequence[Result]) -> None:
    if path:
        with _writing(path):
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(junit_xml(results))


@contextmanager
def _writing(path: Path | None) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        fail(f"{path}: cannot be written: {error.strerror}")
