"""The load against the floor."""

from collections import deque
from pathlib import Path
from typing import NamedTuple

from euroradio import Network
from euroradio.language import Mode
from rbc.lab.bench.call import Call
from rbc.lab.bench.load import Load, Timetable, Window, a_few_at_once
from rbc.lab.bench.process import BenchError, served_floor
from rbc.lab.bench.train import Train


class FloorRun(NamedTuple):
    window: Window
    round_trips: list[float]


async def run_floor(network: Network, load: Load, folder: Path) -> FloorRun:
    round_trips: list[float] = []
    calls: dict[Train, Call] = {}
    unanswered: dict[Train, deque[float]] = {}

    async def connect(train: Train) -> None:
        def answered(_: bytes) -> None:
            sent_at = unanswered[train].popleft()
            if timetable.is_measuring:
                round_trips.append(call.heard_at - sent_at)

        train.mode, unanswered[train] = Mode.FS, deque()
        call = calls[train] = Call(network, train.engine, floor, answered)
        await call.until(lambda: call.is_up)

    def report(train: Train) -> None:
        calls[train].send(train.encoded(136, train.position()))
        unanswered[train].append(calls[train].sent_at)

    async with served_floor(folder) as floor:
        await a_few_at_once(load.placed(network), connect)
        timetable = Timetable(network, load)
        for train in calls:
            timetable.add(train, report)
        window = await timetable.run(floor, lambda: not any(unanswered.values()))
    if missing := sum(map(len, unanswered.values())):
        raise BenchError(f"the floor left {missing} reports unanswered")
    return FloorRun(window, round_trips)
