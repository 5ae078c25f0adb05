"""`rbc lab`: every RBC of a lab file in one process."""

import asyncio
from typing import Annotated

import structlog
import typer

from euroradio.tcp import TcpNetwork
from rbc.cli._common import (
    LabArgument,
    LogLevel,
    LogOption,
    NoMacOption,
    open_lab,
    refusing_the_unusable,
    show,
    show_message,
    show_ready,
)
from rbc.cli._data import DataOption, NoDataOption, data_folder
from rbc.lab import Lab
from rbc.server import logs, loop


def lab(
    file: LabArgument = None,
    no_trains: Annotated[
        bool, typer.Option("--no-trains", help="Leave the line free for your own trains.")
    ] = False,
    free_ports: Annotated[
        bool, typer.Option("--free-ports", help="Listen on any free ports.")
    ] = False,
    allow_no_mac: NoMacOption = False,
    data: DataOption = None,
    no_data: NoDataOption = False,
    trace: Annotated[bool, typer.Option("--trace", help="Show every message.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON lines.")] = False,
    log: LogOption = LogLevel.INFO,
) -> None:
    """Run the RBCs, the interlocking and the trains of a lab until stopped."""
    logs.configure_logs(log)
    config = open_lab(file, allow_no_mac=allow_no_mac)
    folder = data_folder(file, config, data, no_data)
    logger = structlog.get_logger()

    async def main(network: TcpNetwork, stop: asyncio.Event) -> None:
        wanted = config.on_free_ports() if free_ports else config
        running = Lab(wanted, network, grace=loop.GRACE, use_adapters=True, data=folder)
        running.monitor.on_breach.append(lambda breach: logger.error(str(breach)))
        if trace:
            name = running.name_of
            running.wiretap.on_sent.append(
                lambda seen: show_message(seen, name(seen.sender), name(seen.receiver), as_json)
            )
        try:
            running.start(trains=not no_trains)
            for warning in config.keys.warnings:
                logger.warning(warning)
            show_ready([running.directory[name] for name in running.rbcs], as_json)
            if not as_json:
                show("\nConnect an EVC to the address, or type the identity and number in its cab.")
                show("Ctrl-C stops the lab.")
            await stop.wait()
        finally:
            running.close()

    with refusing_the_unusable():
        loop.run(main)
