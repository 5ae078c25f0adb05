"""`rbc serve`: one RBC of a lab file."""

import asyncio
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer
from pydantic import ValidationError

from euroradio import Address
from euroradio.tcp import TcpNetwork
from rbc.cli._common import (
    LogLevel,
    LogOption,
    NoMacOption,
    fail,
    open_lab,
    refusing_the_unusable,
    show_ready,
)
from rbc.cli._console import (
    ConsoleHostOption,
    ConsoleOption,
    ConsoleTokenOption,
    NoConsoleOption,
    console_access,
    console_for,
)
from rbc.cli._data import DataOption, NoDataOption, data_folder
from rbc.cli._deployment import (
    AnnounceOption,
    BindOption,
    ReachOption,
    directory_of,
    listening_on,
    with_key_from_environment,
)
from rbc.config import LabConfig
from rbc.config.errors import no_such
from rbc.console.plant import Plant
from rbc.lab.wiretap import Wiretap
from rbc.server import RbcNode, Storage, collector, logs, loop
from rbc.server.health import report_health
from rbc.server.interlocking import open_adapter


def serve(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A lab file.")],
    name: Annotated[str, typer.Option(help="Which of its RBCs to run.")],
    bind: BindOption = None,
    reach: ReachOption = None,
    announce: AnnounceOption = None,
    interlocking: Annotated[
        str | None,
        typer.Option(metavar="HOST:PORT", help="Call the interlocking here, over TCP."),
    ] = None,
    allow_no_mac: NoMacOption = False,
    data: DataOption = None,
    no_data: NoDataOption = False,
    console: ConsoleOption = None,
    no_console: NoConsoleOption = False,
    console_host: ConsoleHostOption = None,
    console_token_file: ConsoleTokenOption = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON lines.")] = False,
    log: LogOption = LogLevel.INFO,
) -> None:
    """Run one RBC, with the interlocking that the lab file gives it, until stopped."""
    logs.configure_logs(log)
    with collector.loading():
        lab = open_lab(file, allow_no_mac=allow_no_mac)
    if name not in lab.rbcs:
        fail(f"{file} has the RBCs {', '.join(lab.rbcs)}, but {no_such('RBC', name, lab.rbcs)}")
    lab = listening_on(bind, with_key_from_environment(lab))
    lab = _calling(interlocking, lab, name) if interlocking else lab
    directory = directory_of(lab, reach, announce)
    # Any free port, because the lab's other RBCs may be served on this machine too.
    access = console_access(console, no_console, console_token_file, console_host, default_port=0)
    folder = data_folder(file, lab, data, no_data)

    async def main(network: TcpNetwork, stop: asyncio.Event) -> None:
        tap = Wiretap(network)
        node = RbcNode(network, lab, name, open_adapter(lab, name), tap, storage)
        try:
            async with console_for(Plant.of_rbc(node, lab, network, tap), access) as url:
                directory[name] = node.listen(directory[name])
                node.start(directory)
                for warning in lab.keys.warnings:
                    node.note("warning", warning)
                show_ready([directory[name]], as_json, url)
                report_health(network, lambda: node.has_interlocking)
                await stop.wait()
        finally:
            node.close()

    with refusing_the_unusable(), closing(Storage.open(lab, name, folder)) as storage:
        loop.run(main, send_buffer=lab.limits.send_queue_kib * 1024)


def _calling(address: str, lab: LabConfig, name: str) -> LabConfig:
    rbc = lab.rbcs[name]
    try:
        host, port = Address.parse(address)
        interlocking = rbc.interlocking.over_tcp(host=host, port=port)
    except ValidationError:
        fail(f"--interlocking: nobody can call {address}")
    except ValueError as error:
        fail(f"--interlocking: {error}")
    return replace(lab, rbcs={**lab.rbcs, name: replace(rbc, interlocking=interlocking)})
