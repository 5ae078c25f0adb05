"""`rbc train`: a simulated EVC against any RBC."""

import asyncio
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer
from pydantic import ValidationError

from euroradio import Address, Key, KeyTable
from euroradio.tcp import TcpNetwork
from rbc.cli._common import FAILED, fail, open_lab, show, show_message
from rbc.cli._deployment import ReachOption, directory_of
from rbc.config import LabConfig
from rbc.config.errors import no_such
from rbc.config.journeys import Journey, plan_journey
from rbc.config.lab_file import TrainEntry
from rbc.config.values import parse_group
from rbc.lab import Seen, SimulatedTrain
from rbc.lab.summary import is_routine
from rbc.lab.train import CYCLE
from rbc.lab.wiretap import Wiretap
from rbc.server import logs, loop
from rbc.track import Direction, Line, Marker

_CALLS = 3  # Subset-026 A.3.1
_NEAR = 100.0  # metres short of a marker, within which a train has reached it


def _option(text: str) -> object:
    return typer.Option(help=text, show_default=False)


def train(
    address: Annotated[
        str | None,
        typer.Argument(metavar="HOST:PORT", help="The first RBC. Without it, as in the lab file."),
    ] = None,
    file: Annotated[
        Path | None,
        typer.Option("--lab", help="The lab file with the line to run on. Without it, the demo."),
    ] = None,
    name: Annotated[
        str | None, _option("Which of its trains to be. Without it, the first.")
    ] = None,
    rbc: Annotated[str | None, _option("The first RBC's identity, as NID_C/NID_RBC.")] = None,
    reach: ReachOption = None,
    key: Annotated[
        str | None, typer.Option(envvar="RBC_KEY", help="A KMAC in place of the key file's.")
    ] = None,
    engine: Annotated[int | None, _option("NID_ENGINE.")] = None,
    start: Annotated[str | None, _option("Where its front stands, such as 'up 0+350'.")] = None,
    facing: Annotated[Direction | None, _option("Which way it faces.")] = None,
    to: Annotated[str | None, _option("The marker at which it ends its mission.")] = None,
    position: Annotated[str | None, _option("Stored position: valid, invalid or unknown.")] = None,
    radios: Annotated[int | None, _option("How many radios it has: 1 or 2.")] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Show reports and acknowledgements too.")
    ] = False,
    as_json: Annotated[bool, typer.Option("--json", help="One line for each message.")] = False,
) -> None:
    """Drive one simulated train, from its start of mission to its end."""
    logs.configure_logs("warning")
    lab = open_lab(file)
    changes = {"engine": engine, "start": start, "facing": facing, "to": to}
    changes |= {"position": position, "radios": radios}
    try:
        journey = _journey(lab, name, {k: v for k, v in changes.items() if v is not None})
        first = journey.path.leg_at(0).edge.area
        directory = directory_of(_with_first_rbc(lab, first, address, rbc), reach)
        keys = _keys(lab, journey.train.engine, key)
    except ValidationError as error:
        causes = (f"--{each['loc'][0]}: {each['msg']}" for each in error.errors())
        fail("\n".join(cause.replace("Value error, ", "") for cause in causes))
    except (ValueError, LookupError) as error:
        fail(error)

    def trace(seen: Seen) -> None:
        if as_json or everything or not is_routine(seen):
            names = (
                each if isinstance(each, str) else journey.name
                for each in (seen.sender, seen.receiver)
            )
            show_message(seen, next(names), next(names), as_json)

    async def main(network: TcpNetwork, stop: asyncio.Event) -> SimulatedTrain:
        tap = Wiretap(network)
        tap.on_sent.append(trace)
        running = SimulatedTrain(network, lab.line, journey, directory, keys, tap=tap)
        due = network.now()
        while not (stop.is_set() or running.is_finished or _cannot_begin(running)):
            if _dead_end(running, lab.line):
                running.driver.end_mission()
            running.step()
            running.transmit()
            due += CYCLE
            await asyncio.sleep(max(due - network.now(), 0))
        running.switch_off()
        return running

    finished = loop.run(main)
    if _cannot_begin(finished):
        fail(f"no session with the RBC: {finished.failed_calls[-1]}", FAILED)
    if complaints := finished.onboard.complaints:
        fail("\n".join(f"refused a message: {each.text}" for each in complaints), FAILED)
    if finished.is_finished and (end := _dead_end(finished, lab.line)):
        cause = "the interlocking has no itinerary for it: give the train in the RBC's lab file"
        fail(f"{journey.name} was led to {end.name}, not to its destination; {cause}", FAILED)
    if finished.is_finished and not as_json:
        place = finished.vehicle.path.name_of(finished.vehicle.front)
        show(f"{journey.name} ended its mission at {place}.")


def _cannot_begin(running: SimulatedTrain) -> bool:
    session = running.onboard.radios.supervising
    return len(running.failed_calls) >= _CALLS and session is not None and not session.is_open


def _dead_end(running: SimulatedTrain, line: Line) -> Marker | None:
    """The end of the line, if the train stands there and was bound for another place."""
    vehicle, destination = running.vehicle, running.journey.destination
    if vehicle.speed or not destination or running.driver.has_arrived:
        return None
    ahead = vehicle.ahead(_NEAR).markers(vehicle.front, vehicle.front + _NEAR)
    return next((m for _, m in ahead if m is not destination and not line.routes_from(m)), None)


def _keys(lab: LabConfig, engine: int, key: str | None) -> KeyTable:
    try:
        return KeyTable(default=Key.parse(key)) if key else lab.keys.for_engine(engine)
    except ValueError as error:
        raise ValueError(f"--key: {error}") from None


def _journey(lab: LabConfig, name: str | None, changes: dict[str, object]) -> Journey:
    if name is not None and name not in lab.journeys:
        raise LookupError(no_such("train", name, lab.journeys))
    model = lab.journeys[name] if name else next(iter(lab.journeys.values()), None)
    if not model and "start" not in changes:
        raise ValueError("the lab file has no trains, so give --start, such as 'up 0+350'")
    entries = model.train.model_dump(by_alias=True) | {"start": model.train.start} if model else {}
    if "to" in changes:
        entries["via"] = ()
    if "start" in changes:  # what the file says of the way no longer holds
        entries |= {"to": None, "via": (), "facing": None, "lrbg": None}
    entry = TrainEntry.model_validate({"engine": 1} | entries | changes)
    own_name = model.name if model and "engine" not in changes else f"engine {entry.engine}"
    return plan_journey(own_name, entry, lab.line)


def _with_first_rbc(
    lab: LabConfig, first: str, address: str | None, identity: str | None
) -> LabConfig:
    changes: dict[str, object] = {}
    if address:
        host, port = Address.parse(address)
        changes |= {"host": host, "ports": (port,), "phone": None}
    if identity:
        try:
            nid = parse_group(identity, 0) if "/" in identity else int(identity)
        except ValueError:
            raise ValueError(f"--rbc: {identity!r} is not NID_C/NID_RBC, such as 256/1") from None
        if not 0 <= nid < 1 << 24:
            raise ValueError(f"--rbc: {identity} does not fit in 24 bits")
        changes |= {"nid_c": nid >> 14, "nid_rbc": nid & 0x3FFF}
    own = lab.rbcs[first]
    rbcs = {**lab.rbcs, first: replace(own, entry=own.entry.model_copy(update=changes))}
    return replace(lab, rbcs=rbcs)
