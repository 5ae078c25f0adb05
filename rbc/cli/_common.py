"""What the commands share: options, the exit status for unusable input, and printing."""

import json
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated, NoReturn

import typer
from rich.console import Console
from rich.text import Text

from ixl_adapter import AdapterError
from rbc.config import DEMO_LAB, ConfigError, LabConfig, load_lab
from rbc.lab import Seen
from rbc.lab.summary import gist, title
from rbc.server import Endpoint, ListenError, StateError

FAILED, UNUSABLE = 1, 2


class LogLevel(StrEnum):
    DEBUG = "debug"
    INFO = "info"
    WARNING = "warning"
    ERROR = "error"


LogOption = Annotated[LogLevel, typer.Option("--log", help="The least that is logged.")]
NoMacOption = Annotated[
    bool, typer.Option("--allow-no-mac", help="Also accept trains that send zeros for a MAC.")
]
LabArgument = Annotated[
    Path | None, typer.Argument(metavar="FILE", help="A lab file. Without it, the demo lab.")
]


def fail(cause: object, status: int = UNUSABLE) -> NoReturn:
    typer.echo(str(cause), err=True)
    raise typer.Exit(status)


@contextmanager
def refusing_the_unusable() -> Iterator[None]:
    try:
        yield
    except (AdapterError, ConfigError, ListenError, StateError) as error:
        fail(error)


def lab_path(path: Path) -> Path:
    """A folder stands for the lab file in it."""
    return path / "lab.yaml" if os.path.isdir(path) else path  # noqa: PTH112 (never raises)


def open_lab(path: Path | None, *, allow_no_mac: bool = False) -> LabConfig:
    with refusing_the_unusable():
        lab = load_lab(lab_path(path or DEMO_LAB))
    return lab.with_entries(lambda _: {"allow_no_mac": True}) if allow_no_mac else lab


def show(text: str | Text = "") -> None:
    """Print a line at once. A reader that has gone away, as `head` does, is no fault."""
    try:
        if isinstance(text, Text) and sys.stdout.isatty():
            Console(highlight=False).print(text, soft_wrap=True)
        else:
            encoding = sys.stdout.encoding or "ascii"
            print(str(text).encode(encoding, "backslashreplace").decode(encoding), flush=True)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def printable(text: str) -> str:
    """With escapes for what a terminal would obey."""
    return "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)


def show_json(**entries: object) -> None:
    show(json.dumps(entries))


def show_message(seen: Seen, sender: str, receiver: str, as_json: bool = False) -> None:
    if as_json:
        show_json(
            time=round(seen.time, 3),
            **{"from": sender, "to": receiver},
            link=seen.link,
            version=seen.version,
            nid=seen.nid,
            hex=seen.data.hex(),
        )
        return
    colour = "magenta" if seen.link == "rbc" else "cyan" if isinstance(seen.sender, str) else ""
    show(
        Text.assemble(
            (f"{seen.time:7.1f}  ", "dim"),
            f"{sender:>8} > {receiver:<8} ",
            (f"{seen.nid:>3} {title(seen)}", colour),
            (f"  {gist(seen)}".rstrip(), "dim"),
        )
    )


def show_ready(endpoints: list[Endpoint], as_json: bool, console: str | None = None) -> None:
    if as_json:
        rbcs = [
            {
                "name": each.rbc.name,
                "nid_c": each.rbc.entry.nid_c,
                "nid_rbc": each.rbc.entry.nid_rbc,
                "m_version": each.rbc.entry.m_version,
                "port": each.ports[0],
            }
            for each in endpoints
        ]
        show_json(event="ready", rbcs=rbcs, console=console)
        return
    for each in endpoints:
        entry, contact = each.rbc.entry, each.contact
        host, first_port = each.public_address
        ports = first_port, *each.ports[1:]
        macs = "checked unless all zeros" if entry.allow_no_mac else "checked"
        show(f"RBC {each.rbc.name}, system version {entry.m_version >> 4}.{entry.m_version & 15}")
        show(f"  TCP           {host}, port {' or '.join(map(str, ports))}")
        show(f"  RBC identity  {contact.nid}  (NID_C {contact.nid_c}, NID_RBC {contact.nid_rbc})")
        show(f"  Phone number  {contact.phone or 'none: the host is not an IPv4 address'}")
        show(f"  MACs          {macs}")
    if console:
        show(f"Console         {console}")
