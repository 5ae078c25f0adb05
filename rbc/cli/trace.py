"""`rbc trace`: what a record holds, as text, as a chart or as a capture."""

import os
import re
import time
from collections.abc import Callable, Iterable, Iterator
from datetime import UTC, datetime
from itertools import chain, islice
from math import inf
from pathlib import Path
from typing import Annotated, BinaryIO

import typer
from rich.text import Text

from rbc.cli._common import fail, lab_path, open_lab, printable, show, show_json, show_message
from rbc.cli._data import folder_of
from rbc.lab.summary import gist, title
from rbc.lab.trace.capture import write_capture
from rbc.lab.trace.chart import MOST_ROWS, chart
from rbc.lab.trace.events import Event, Parties, Remark, described, events_in
from rbc.lab.trace.page import page
from rbc.lab.trace.selection import Selection
from rbc.server.record import RecordError, read_records

_SECONDS = {"s": 1, "m": 60, "h": 3600, "d": 86400}
_STYLES = {"warning": "yellow", "error": "red"}
_TIME_HELP = "An ISO 8601 time, in UTC unless it has a zone, or an age such as 10m."


def trace(
    paths: Annotated[
        list[Path],
        typer.Argument(metavar="PATH", help="Lab files, data folders or files of a record."),
    ],
    train: Annotated[
        list[str] | None, typer.Option(help="Its name or NID_ENGINE. May be repeated.")
    ] = None,
    link: Annotated[
        list[str] | None,
        typer.Option(help="radio, rbc, interlocking, or RBC:RBC. May be repeated."),
    ] = None,
    since: Annotated[str | None, typer.Option(metavar="TIME", help=_TIME_HELP)] = None,
    until: Annotated[str | None, typer.Option(metavar="TIME", help="Likewise.")] = None,
    brief: Annotated[
        bool, typer.Option("--brief", help="Leave out reports, acknowledgements and other routine.")
    ] = False,
    fields: Annotated[bool, typer.Option("--fields", help="Show every field.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON lines.")] = False,
    html: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write a sequence chart.")
    ] = None,
    pcapng: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a capture.")] = None,
) -> None:
    """Show what RBCs have recorded: messages, decisions, commands and the interlocking."""
    for each in link or ():
        if each not in ("radio", "rbc", "interlocking") and ":" not in each:
            fail(f"--link: {each!r} is not radio, rbc, interlocking, or two RBCs as in west:east")
    period = _moment("--since", since, -inf), _moment("--until", until, inf)
    selection = Selection(train or (), link or (), *period, routine=not brief)
    places, parties = [_records_of(path) for path in paths], Parties()

    def chosen() -> Iterator[Event]:
        events = selection.among(events_in(read_records(places), parties), parties)
        first = list(islice(events, 1))  # so that an unusable record is known before any output
        if not first:
            typer.echo("nothing in the record matches", err=True)
        return chain(first, events)

    try:
        if html:
            _write(html, chosen(), parties, _write_chart)
        if pcapng:
            _write(pcapng, chosen(), parties, write_capture)
        for event in () if html or pcapng else chosen():
            if as_json:
                _show_json(event, parties)
            else:
                _show(event, parties, fields)
    except RecordError as error:
        fail(error)


def _records_of(path: Path) -> Path:
    file = lab_path(path)
    is_lab = file.suffix in (".yaml", ".yml") and os.path.lexists(file)
    return folder_of(file, open_lab(file)) if is_lab else path


def _moment(option: str, text: str | None, default: float) -> float:
    if text is None:
        return default
    if age := re.fullmatch(r"([0-9]+(?:\.[0-9]+)?) ?([smhd])", text):
        return time.time() - float(age[1]) * _SECONDS[age[2]]
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        fail(f"{option}: {text!r} is not a time such as 2026-01-31T14:00, or an age such as 10m")
    return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()


def _stamp(seconds: float) -> str:
    return f"{datetime.fromtimestamp(seconds, UTC):%Y-%m-%dT%H:%M:%S.%f}"[:-3]


def _write(
    path: Path,
    events: Iterable[Event],
    parties: Parties,
    writer: Callable[[BinaryIO, Iterable[Event], Parties], None],
) -> None:
    try:
        with path.open("wb") as stream:
            writer(stream, events, parties)
    except OSError as error:
        fail(f"{path}: cannot be written: {error.strerror}")


def _write_chart(stream: BinaryIO, events: Iterable[Event], parties: Parties) -> None:
    rows = list(islice(events, MOST_ROWS + 1))
    if len(rows) > MOST_ROWS:
        typer.echo(f"the chart ends after {MOST_ROWS} rows: choose a train or a time", err=True)
    heading = f"Trace from {_stamp(rows[0].time)[:-4].replace('T', ' ')} UTC" if rows else "Trace"
    stream.write(page(heading, chart(rows, parties, lambda at: _stamp(at).partition("T")[2])))


def _show_json(event: Event, parties: Parties) -> None:
    if isinstance(event, Remark):
        about = {"kind": event.kind, "rbc": event.rbc, "severity": event.severity}
        show_json(time=round(event.time, 3), **about, text=event.text)
    else:
        show_message(event, parties.name_of(event.sender), parties.name_of(event.receiver), True)


def _show(event: Event, parties: Parties, fields: bool) -> None:
    line = Text.assemble((f"{_stamp(event.time)}  ", "dim"))
    if isinstance(event, Remark):
        text = printable(f"{event.rbc:>8} {event.kind:<10} {event.text}")
        show(line.append(text, _STYLES.get(event.severity, "dim")))
        return
    sender, receiver = parties.name_of(event.sender), parties.name_of(event.receiver)
    line.append(printable(f"{sender:>8} > {receiver:<8} "))
    line.append(f"{event.nid:>3} {title(event)}", "magenta" if event.link == "rbc" else "cyan")
    show(line.append(printable(f"  {gist(event)}".rstrip()), "dim"))
    if fields:
        show("".join(f"    {each}\n" for each in described(event).splitlines()))
