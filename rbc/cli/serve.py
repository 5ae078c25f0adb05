"""`rbc serve`: one RBC of a lab file."""

import asyncio
from pathlib import Path
from typing import Annotated

import typer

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
from rbc.cli._deployment import (
    AnnounceOption,
    BindOption,
    ReachOption,
    directory_of,
    listening_on,
    with_key_from_environment,
)
from rbc.config.errors import no_such
from rbc.server import RbcNode, logs, loop
from rbc.server.health import report_health
from rbc.server.interlocking import simulated_interlocking


def serve(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A lab file.")],
    name: Annotated[str, typer.Option(help="Which of its RBCs to run.")],
    bind: BindOption = None,
    reach: ReachOption = None,
    announce: AnnounceOption = None,
    allow_no_mac: NoMacOption = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON lines.")] = False,
    log: LogOption = LogLevel.INFO,
) -> None:
    """Run one RBC, with an interlocking of its own, until stopped."""
    logs.configure_logs(log)
    lab = open_lab(file, allow_no_mac=allow_no_mac)
    if name not in lab.rbcs:
        fail(f"{file} has the RBCs {', '.join(lab.rbcs)}, but {no_such('RBC', name, lab.rbcs)}")
    lab = listening_on(bind, with_key_from_environment(lab))
    directory = directory_of(lab, reach, announce)

    async def main(network: TcpNetwork, stop: asyncio.Event) -> None:
        node = RbcNode(network, lab, name, simulated_interlocking(lab, network).adapter())
        try:
            directory[name] = node.listen(directory[name])
            node.start(directory)
            for warning in lab.keys.warnings:
                node.note("warning", warning)
            show_ready([directory[name]], as_json)
            report_health(network, lambda: node.has_interlocking)
            await stop.wait()
        finally:
            node.close()

    with refusing_the_unusable():
        loop.run(main)
