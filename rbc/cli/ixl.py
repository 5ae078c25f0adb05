"""`rbc ixl`: a simulated interlocking for RBCs in other processes."""

import asyncio
from pathlib import Path
from typing import Annotated

import typer

from euroradio.tcp import TcpNetwork
from ixl_adapter.mqtt import MqttOptions, MqttServer
from ixl_adapter.tcp import TcpOptions, TcpServer
from ixl_adapter.wire.access import address_text, is_loopback
from rbc.cli._common import (
    LogLevel,
    LogOption,
    fail,
    open_lab,
    refusing_the_unusable,
    show,
    show_json,
)
from rbc.config.errors import no_such
from rbc.config.interlocking import InterlockingConfig
from rbc.server import logs, loop
from rbc.server.health import report_health
from rbc.server.interlocking import simulated_hub


def ixl(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A lab file.")],
    name: Annotated[str, typer.Option(help="The RBC whose interlocking this is.")],
    bind: Annotated[
        str | None, typer.Option(metavar="HOST", help="Listen here, and not on loopback.")
    ] = None,
    port: Annotated[
        int | None,
        typer.Option(min=1, max=65535, help="Serve TCP on this port, whatever the lab file says."),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON lines.")] = False,
    log: LogOption = LogLevel.INFO,
) -> None:
    """Serve a simulated interlocking over TCP or MQTT until stopped."""
    logs.configure_logs(log)
    lab = open_lab(file)
    if name not in lab.rbcs:
        fail(f"{file} has the RBCs {', '.join(lab.rbcs)}, but {no_such('RBC', name, lab.rbcs)}")
    options = _served(name, lab.rbcs[name].interlocking, port)
    if bind and isinstance(options, MqttOptions):
        fail(f"--bind: {name} has the adapter mqtt, and there only the broker listens")

    async def main(network: TcpNetwork, stop: asyncio.Event) -> None:
        hub = simulated_hub(lab, network, name)
        server: TcpServer | MqttServer
        if isinstance(options, TcpOptions):
            adapter, server = "tcp", TcpServer(hub, options, bind or _loopback_for(options))
        else:
            adapter, server = "mqtt", MqttServer(hub, options, options.topics(name))
        await server.start()
        try:
            await loop.until(lambda: server.is_serving or stop.is_set())
            if server.is_serving:
                _show_ready(name, adapter, server.host, server.port, as_json)
            report_health(network, lambda: server.is_serving)
            await stop.wait()
        finally:
            await server.stop()

    with refusing_the_unusable():
        loop.run(main)


def _served(name: str, config: InterlockingConfig, port: int | None) -> TcpOptions | MqttOptions:
    options = (config.over_tcp(port=port) if port else config).options
    if not isinstance(options, TcpOptions | MqttOptions):
        fail(f"{name} has the adapter {config.adapter}: choose tcp or mqtt for it, or give --port")
    return options


def _loopback_for(options: TcpOptions) -> str:
    """The loopback address that the RBC calls, which need not be the usual one."""
    return options.host if is_loopback(options.host) else "127.0.0.1"


def _show_ready(name: str, adapter: str, host: str, port: int, as_json: bool) -> None:
    if as_json:
        show_json(event="ready", interlocking=name, adapter=adapter, host=host, port=port)
    else:
        show(f"Interlocking of {name}, over {adapter} at {address_text(host, port)}")
