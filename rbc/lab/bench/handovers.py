"""Trains that cross between two `rbc serve` processes, as fast as those will let them."""

from pathlib import Path
from typing import NamedTuple

from euroradio import Network
from rbc.lab.bench import line
from rbc.lab.bench.interlocking import Interlocking
from rbc.lab.bench.load import a_few_at_once
from rbc.lab.bench.process import Server, served_rbc
from rbc.lab.bench.train import LENGTH, SPEED, Session, Train

_AREA = 4  # blocks. The RBCs take turns, so each train has a border to itself.
_PAST = 100  # metres, beyond any doubt of the train's


class HandoverRun(NamedTuple):
    handovers: int
    seconds: float
    warnings: int


async def run_handovers(network: Network, count: int, folder: Path) -> HandoverRun:
    """Each lasts from the route over the border until the train is the second RBC's alone."""
    blocks = (count + 1) * _AREA
    lab, port = line.write_lab(folder, blocks, count, _area_of)
    interlocking = Interlocking(network, blocks)
    trains = [Train(network, n, (n * _AREA - 0.5) * line.BLOCK) for n in range(1, count + 1)]
    for train in trains:
        interlocking.set_routes(train, [train.block])
        interlocking.detect(train, train.front)
    sessions: dict[Train, Session] = {}

    async def start(train: Train) -> None:
        sessions[train] = Session(train, rbcs[_area_of(train.block)])
        await sessions[train].open(begins_mission=True)

    async def cross(train: Train) -> None:
        await _cross(train, sessions[train], rbcs[_area_of(train.block + 1)], interlocking)

    caller, called = line.RBCS
    async with (
        interlocking.served(port),
        served_rbc(lab, called) as second,
        served_rbc(lab, caller) as first,
    ):
        rbcs = {caller: first, called: second}
        for rbc in rbcs.values():
            await rbc.until_logged("interlocking connected")
            await rbc.until_logged("link up")
        await a_few_at_once(trains, start)
        began = network.now()
        await a_few_at_once(trains, cross)
        seconds = network.now() - began
        return HandoverRun(count, seconds, first.warnings() + second.warnings())


def _area_of(block: int) -> str:
    return line.RBCS[block // _AREA % 2]


async def _cross(train: Train, old: Session, accepting: Server, interlocking: Interlocking) -> None:
    beyond = train.block + 1
    border = beyond * line.BLOCK
    interlocking.set_routes(train, [beyond, beyond + 1])
    await old.call.until(lambda: 131 in old.packets)
    new = Session(train, accepting)
    await new.open(begins_mission=False)
    await old.call.until(lambda: train.authority_ends > border)
    train.speed = SPEED
    for train.front in border + _PAST, border + _PAST + LENGTH:
        interlocking.detect(train, train.front)
        old.report()
        new.report()
        await new.call.until(lambda: 3 in new.heard)
    await old.call.until(lambda: 42 in old.packets)
    await old.close()
