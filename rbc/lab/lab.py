"""Puts a lab file's RBCs, interlocking and trains on a network, real or virtual."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from euroradio import Network, Timer
from ixl_adapter import Adapter, Picture, Request, RouteState, Update
from ixl_adapter.simulated.port import Port
from rbc.config import LabConfig
from rbc.config.journeys import Journey
from rbc.core.commands import Command
from rbc.core.outputs import Note
from rbc.lab.monitor import SafetyMonitor
from rbc.lab.train import CYCLE, SimulatedTrain
from rbc.lab.wiretap import Wiretap
from rbc.server import Endpoint, RbcNode, Storage
from rbc.server.interlocking import open_adapter, simulated_interlocking

_TURNROUND = 20.0  # seconds before a train that repeats its journey is back at its start


class Lab:
    """External RBCs are not started. `network_for` may give each party a network of its own.

    All RBCs share one simulated interlocking, unless `use_adapters` lets the lab file give them
    others. Those know of the lab's trains only what the RBCs tell them.

    `data` is the folder for state and records. Without it, state lasts as long as the lab does.
    """

    def __init__(
        self,
        config: LabConfig,
        network: Network,
        *,
        network_for: Callable[[str], Network] | None = None,
        grace: float = CYCLE / 2,
        use_adapters: bool = False,
        data: Path | None = None,
    ) -> None:
        self.config = config
        self.network = network
        self.interlocking = simulated_interlocking(config, network)
        self.wiretap = Wiretap(network)
        self.monitor = SafetyMonitor(config, self.interlocking, network.now, grace)
        self.directory = {name: Endpoint.as_configured(rbc) for name, rbc in config.rbcs.items()}
        self.rbcs: dict[str, RbcNode] = {}
        self.interlocking_ports: dict[str, Port] = {}
        self.trains: dict[str, SimulatedTrain] = {}
        """Those on the track now."""
        self.history: list[SimulatedTrain] = []
        """The latest run of each train that has left the track."""
        self.faults: list[str] = []
        """Internal faults of the RBCs."""
        self._network_for = network_for or (lambda _: network)
        self._with_adapter = {
            name
            for name, rbc in config.rbcs.items()
            if use_adapters and not (rbc.entry.external or rbc.interlocking.is_simulated)
        }
        self._works_all_points = not any(
            leg.edge.area in self._with_adapter and any(way.points for way in leg.exits)
            for leg in config.line.legs
        )
        self._pictures: dict[str, Picture] = {}  # of what each RBC has been told
        self._data = data
        self._storages: dict[str, Storage] = {}
        self._waiting: list[tuple[float, Journey]] = []
        self._timer: Timer | None = None
        self.wiretap.on_sent.append(self.monitor.sent)
        self.wiretap.on_arrived.append(self.monitor.arrived)
        self.wiretap.on_connection.append(self.monitor.connection_changed)
        self.wiretap.on_note.append(self._noted)

    def start(self, *, trains: bool = True) -> None:
        """Raises ListenError, AdapterError or StateError for an unusable port, adapter or store."""
        for name, rbc in self.config.rbcs.items():
            if not rbc.entry.external:
                self._listen(name)
        for node in self.rbcs.values():
            node.start(self.directory)
        for journey in self.config.journeys.values() if trains else ():
            self.add_train(journey, journey.train.departs)
        self._step(self.network.now())

    def close(self) -> None:
        if self._timer:
            self._timer.cancel()
        for name in list(self.rbcs):
            self.stop_rbc(name)
        for storage in self._storages.values():
            storage.close()
        for train in self.trains.values():
            train.switch_off()

    @property
    def is_idle(self) -> bool:
        """No train is on the track, or due to be."""
        return not self.trains and not self._waiting

    def problems(self, *, links_are_sound: bool = True) -> list[str]:
        """Safety breaches, internal faults, and whatever the trains found wrong with an RBC.

        Where links damage messages, one that is garbled or out of order is not the RBC's fault.
        """
        complaints = [
            f"train {train.name} refused a message: {complaint.text}"
            for train in (*self.history, *self.trains.values())
            for complaint in train.onboard.complaints
            if links_are_sound or complaint.kind == "content"
        ]
        return [*map(str, self.monitor.breaches), *self.faults, *complaints]

    def name_of(self, party: str | int) -> str:
        if isinstance(party, str):
            return party
        journeys = (train.journey for train in (*self.trains.values(), *self.history))
        return next((j.name for j in journeys if j.train.engine == party), f"engine {party}")

    def command(self, rbc: str, command: Command) -> None:
        """Raises CommandError if the RBC refuses."""
        self.rbcs[rbc].command(command, obeyed=lambda: self.monitor.commanded(rbc, command))

    def add_train(self, journey: Journey, delay: float = 0) -> None:
        """It appears once the delay is over and its place on the track is free."""
        self._waiting.append((self.network.now() + delay, journey))

    def current_journeys(self) -> list[Journey]:
        """Of the trains that are on the track, or due to be."""
        waiting = (journey for _, journey in self._waiting)
        return [*(train.journey for train in self.trains.values()), *waiting]

    def stop_rbc(self, name: str) -> None:
        self.monitor.unwatch(name)
        self.rbcs.pop(name).close()

    def start_rbc(self, name: str) -> None:
        """Start one again that was stopped. It remembers only its operator's settings."""
        self._listen(name).start(self.directory)

    def _listen(self, name: str) -> RbcNode:
        if name not in self._storages:
            self._storages[name] = Storage.open(self.config, name, self._data)
        if name in self._with_adapter:
            adapter = open_adapter(self.config, name)
        else:
            adapter = self.interlocking_ports[name] = self.interlocking.adapter()
        self._pictures[name] = self.monitor.watch(name)
        adapter = _Witnessed(adapter, self._pictures[name])
        network, storage = self._network_for(name), self._storages[name]
        node = self.rbcs[name] = RbcNode(network, self.config, name, adapter, self.wiretap, storage)
        for command in node.keeper.commands():  # some may be from before this lab began
            self.monitor.commanded(name, command)
        self.wiretap.tapped.add(name)
        self.directory[name] = node.listen(self.directory[name])
        return node

    def _step(self, due: float) -> None:
        following = max(due + CYCLE, self.network.now())
        self._timer = self.network.call_at(following, partial(self._step, following))
        for waiting in [each for each in self._waiting if each[0] <= due]:
            if self._has_room(waiting[1]):
                self._waiting.remove(waiting)
                self._put_on_track(waiting[1])
        for train in list(self.trains.values()):
            train.step()
            self.interlocking.place_train(train.engine, train.vehicle.sections)
            train.transmit()
            if train.is_finished:
                self._take_off_track(train)
        self.monitor.check()

    def _has_room(self, journey: Journey) -> bool:
        path, rear = journey.path, -journey.train.length
        elsewhere = (
            self._pictures[leg.edge.area].route(route.name)
            for leg, _, _ in path.stretches(rear, 0)
            if leg.edge.area in self._with_adapter
            for way in (leg, leg.reverse)
            for route in self.config.line.routes_over(way)
        )
        is_free = all(map(self.interlocking.is_free, path.sections(rear, 0)))
        return is_free and all(route.state is RouteState.FREE for route in elsewhere)

    def _put_on_track(self, journey: Journey) -> None:
        engine = journey.train.engine
        train = self.trains[journey.name] = SimulatedTrain(
            self._network_for(journey.name),
            self.config.line,
            journey,
            self.directory,
            self.config.keys.for_engine(engine),
            steering=self.interlocking.lie if self._works_all_points else None,
            tap=self.wiretap,
        )
        self.interlocking.plan(engine, journey.routes or ())
        self.wiretap.tapped.add(engine)
        if self._works_all_points:  # or the track that an authority leads over is only a guess
            self.monitor.follow(train)

    def _take_off_track(self, train: SimulatedTrain) -> None:
        del self.trains[train.name]
        self.history = [*(each for each in self.history if each.name != train.name), train]
        self.monitor.unfollow(train)
        self.interlocking.remove_train(train.engine)
        if train.journey.train.repeat:
            self.add_train(train.journey, _TURNROUND)

    def _noted(self, rbc: str, note: Note) -> None:
        if note.severity == "error":
            self.faults.append(f"RBC {rbc}: {note.event}: {note.details.get('exception', '')}")


class _Witnessed:
    """An adapter whose reports the monitor sees, just before the RBC does."""

    def __init__(self, adapter: Adapter, witness: Picture) -> None:
        self._adapter = adapter
        self._witness = witness

    def start(self, report: Callable[[Update], None]) -> None:
        def both(update: Update) -> None:
            self._witness.apply(update)
            report(update)

        self._adapter.start(both)

    def submit(self, request: Request) -> None:
        self._adapter.submit(request)

    def close(self) -> None:
        self._adapter.close()
