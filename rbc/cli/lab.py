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
from rbc.cli._console import (
    ConsoleHostOption,
    ConsoleOption,
    ConsoleTokenOption,
    NoConsoleOption,
    console_access,
    console_for,
)
from rbc.cli._data import DataOption, NoDataOption, data_folder
from rbc.console.access import DEFAULT_PORT
from rbc.console.plant import Plant
from rbc.console.simulation import Simulation
from rbc.server import logs, loop

_ADVICE = """
Connect an EVC to the address, or type the identity and number in its cab.
Ctrl-C stops the lab."""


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
    console: ConsoleOption = None,
    no_console: NoConsoleOption = False,
    console_host: ConsoleHostOption = None,
    console_token_file: ConsoleTokenOption = None,
    trace: Annotated[bool, typer.Option("--trace", help="Show every message.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON lines.")] = False,
    log: LogOption = LogLevel.INFO,
) -> None:
    """Run the RBCs, the interlocking and the trains of a lab until stopped."""
    logs.configure_logs(log)
    config = open_lab(file, allow_no_mac=allow_no_mac)
    port = 0 if free_ports else DEFAULT_PORT
    access = console_access(console, no_console, console_token_file, console_host, port)
    folder = data_folder(file, config, data, no_data)
    logger = structlog.get_logger()

    async def main(network: TcpNetwork, stop: asyncio.Event) -> None:
        wanted = config.on_free_ports() if free_ports else config
        simulation = Simulation(wanted, network, grace=loop.GRACE, use_adapters=True, data=folder)
        running = simulation.lab
        running.monitor.on_breach.append(lambda breach: logger.error(str(breach)))
        if trace:
            name = running.name_of
            running.wiretap.on_sent.append(
                lambda seen: show_message(seen, name(seen.sender), name(seen.receiver), as_json)
            )
        try:
            async with console_for(Plant.of_lab(simulation), access) as url:
                running.start(trains=not no_trains)
                for warning in config.keys.warnings:
                    logger.warning(warning)
                show_ready([running.directory[name] for name in running.rbcs], as_json, url)
                if not as_json:
                    show(_ADVICE)
                await stop.wait()
        finally:
            running.close()

    with refusing_the_unusable():
        loop.run(main, send_buffer=config.limits.send_queue_kib * 1024)
