"""`rbc traffic`: every train of a lab file, against RBCs that run elsewhere."""

import asyncio
from pathlib import Path
from typing import Annotated

import typer

from euroradio.tcp import TcpNetwork
from rbc.cli._common import FAILED, fail, open_lab, show, show_message
from rbc.cli._deployment import ReachOption, directory_of, with_key_from_environment
from rbc.lab import Seen
from rbc.lab.summary import is_routine
from rbc.lab.traffic import Traffic
from rbc.lab.wiretap import Wiretap
from rbc.server import logs, loop
from rbc.server.health import report_health


def traffic(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A lab file.")],
    reach: ReachOption = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Show reports and acknowledgements too.")
    ] = False,
    as_json: Annotated[bool, typer.Option("--json", help="One line for each message.")] = False,
) -> None:
    """Drive all trains of a lab against its served RBCs, until stopped or the last has arrived."""
    logs.configure_logs("warning")
    lab = with_key_from_environment(open_lab(file))
    directory = directory_of(lab, reach)
    if not lab.journeys:
        fail(f"{file} has no trains")
    trains = {journey.train.engine: name for name, journey in lab.journeys.items()}

    def name_of(party: str | int) -> str:
        return party if isinstance(party, str) else trains.get(party, f"engine {party}")

    def trace(seen: Seen) -> None:
        if as_json or everything or not is_routine(seen):
            show_message(seen, name_of(seen.sender), name_of(seen.receiver), as_json)

    async def main(network: TcpNetwork, stop: asyncio.Event) -> Traffic:
        def tell(train: str, sentence: str) -> None:
            line = f"{network.now():7.1f}  {train} {sentence}"
            if as_json:
                typer.echo(line, err=True)
            else:
                show(line)

        tap = Wiretap(network)
        tap.on_sent.append(trace)
        running = Traffic(network, lab, directory, tell, tap)
        report_health(network)
        await loop.until(lambda: stop.is_set() or running.is_over)
        running.close()
        return running

    if refused := loop.run(main).complaints:
        fail(f"messages that the trains refused: {refused}", FAILED)
