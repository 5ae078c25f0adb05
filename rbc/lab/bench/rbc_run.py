"""The load against `rbc serve`, with routes being set ahead of the trains."""

from collections import deque
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from euroradio import Network
from rbc.lab.bench import line
from rbc.lab.bench.interlocking import Interlocking
from rbc.lab.bench.load import Load, Timetable, Window, a_few_at_once, at_most
from rbc.lab.bench.process import PATIENCE, BenchError, Server, served_rbc
from rbc.lab.bench.train import LENGTH, Session, Train
from rbc.settings import SessionOptions

CONTACT_TIME = 1.5 * SessionOptions().keep_alive
"""A longer silence counts as a time-out. The default T_NVCONTACT would outlast the run."""

_ROUTES_AHEAD = 3  # beyond a train's own block, once it is halfway through that
_STOPS = {15, 16}


@dataclass(frozen=True, slots=True)
class RbcRun:
    window: Window
    trains: int
    sound_trains: int  # that met no fault
    faults: dict[str, int]
    delays: list[float]  # from each route being sent to its authority arriving
    longest_silence: float
    start_seconds: float
    idle_kib: int  # with its line and its interlocking, and no train
    loaded_kib: int
    stop_seconds: float
    authority: bytes  # one of those that it sent


class _Journey:
    def __init__(self, train: Train, session: Session, interlocking: Interlocking) -> None:
        self.train = train
        self.session = session
        self.delays: list[float] = []
        self.awaited: deque[tuple[int, float | None]] = deque()  # an end, and since when
        self._interlocking = interlocking
        session.on_authority = self._extended

    def join(self, timetable: Timetable) -> None:
        train, detect = self.train, partial(self._interlocking.detect, self.train)
        timetable.add(train, lambda _: self.session.report())
        timetable.in_every_block(train, 0, detect)
        timetable.in_every_block(train, LENGTH, detect)
        timetable.in_every_block(train, line.BLOCK / 2, partial(self._set_route, timetable))

    def faults(self) -> dict[str, bool]:
        session = self.session
        return {
            "sessions_lost": session.call.failure is not None or 42 in session.packets,
            "supervision_timeouts": session.longest_silence > CONTACT_TIME,
            "authorities_missed": bool(self.awaited),
            "wrong_messages": session.has_refused or not _STOPS.isdisjoint(session.heard),
        }

    def _set_route(self, timetable: Timetable, front: float) -> None:
        block = _last_route(front)
        self._interlocking.set_routes(self.train, [block])
        since = self._interlocking.changed_at if timetable.is_measuring else None
        self.awaited.append((line.marker_at(block + 1), since))

    def _extended(self) -> None:
        while self.awaited and self.awaited[0][0] <= self.train.authority_ends:
            if (since := self.awaited.popleft()[1]) is not None:
                self.delays.append(self.session.call.heard_at - since)


async def run_rbc(network: Network, load: Load, blocks: int, folder: Path) -> RbcRun:
    lab, port = line.write_lab(folder, blocks, load.trains)
    trains, interlocking = load.placed(network), Interlocking(network, blocks)
    for train in trains:
        interlocking.set_routes(train, range(train.block, _last_route(train.front) + 1))
        interlocking.detect(train, train.front)
    journeys: list[_Journey] = []

    async def start(train: Train) -> None:
        journeys.append(journey := _Journey(train, Session(train, rbc), interlocking))
        await journey.session.open(begins_mission=True)

    async with interlocking.served(port), served_rbc(lab, line.RBCS[0]) as rbc:
        await rbc.until_logged("interlocking connected")
        idle_kib = rbc.resident_kib()
        await a_few_at_once(trains, start)
        timetable = Timetable(network, load)
        for journey in journeys:
            journey.join(timetable)
        window = await timetable.run(rbc, lambda: not any(each.awaited for each in journeys))
        for journey in journeys:
            journey.session.end_silence(network.now())
        found = [journey.faults() for journey in journeys]
        faults = {name: sum(each[name] for each in found) for name in found[0]}
        faults["rbc_warnings"] = rbc.warnings()
        longest_silence = max(journey.session.longest_silence for journey in journeys)
        loaded_kib = rbc.resident_kib()
        sessions = [journey.session for journey in journeys]
        stop_seconds = await _stop_all(network, rbc, blocks, sessions)
        faults["stops_missed"] = sum(16 not in session.heard for session in sessions)
    # Each train has also sent two reports at its start.
    faults["reports_unrecorded"] = timetable.reports + 2 * load.trains - _recorded_reports(folder)
    return RbcRun(
        window=window,
        trains=load.trains,
        sound_trains=sum(not any(each.values()) for each in found),
        faults=faults,
        delays=[delay for journey in journeys for delay in journey.delays],
        longest_silence=longest_silence,
        start_seconds=rbc.start_seconds,
        idle_kib=idle_kib,
        loaded_kib=loaded_kib,
        stop_seconds=stop_seconds,
        authority=sessions[0].authority,
    )


def _last_route(front: float) -> int:
    return int(front / line.BLOCK - 0.5) + _ROUTES_AHEAD


async def _stop_all(network: Network, rbc: Server, blocks: int, sessions: list[Session]) -> float:
    """From the operator's command for the whole line, until the last train has its message 16."""
    from aiohttp import ClientError, ClientSession  # it takes long to import

    area = {"name": "all", "track": line.TRACK, "start": 0, "end": blocks * line.BLOCK}
    url = f"{rbc.console}api/v1/commands/stop-area"
    async with ClientSession(raise_for_status=True) as http:
        began = network.now()
        try:
            (await http.post(url, json=area)).release()
        except ClientError as error:
            raise BenchError(f"the console did not stop the trains: {error}") from None
    live = [session for session in sessions if session.call.is_up]
    await at_most(PATIENCE, lambda: all(16 in session.heard for session in live))
    return max(began, *(session.heard.get(16, began) for session in sessions)) - began


def _recorded_reports(folder: Path) -> int:
    return sum(file.read_bytes().count(b'"hex":"88') for file in folder.rglob("record-*.jsonl"))
