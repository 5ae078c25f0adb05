"""A lab whose links can be cut and whose track can fail while it runs."""

from collections import defaultdict
from typing import Any, Literal, NamedTuple

from euroradio import Address, Network
from ixl_adapter import Protection
from ixl_adapter.simulated import SimulatedInterlocking
from rbc.config import LabConfig
from rbc.config.errors import no_such
from rbc.config.journeys import plan_journey
from rbc.config.lab_file import TrainEntry
from rbc.core import CommandError
from rbc.lab import Lab
from rbc.lab.scenario.network import FaultyNetwork

FaultKind = Literal["section", "points", "level_crossing", "link", "interlocking", "radio"]
_MOST_TRAINS = 2000


class Fault(NamedTuple):
    kind: FaultKind
    name: str
    other: str | None = None  # the called RBC of a link


class Simulation:
    def __init__(self, config: LabConfig, network: Network, **lab_options: Any) -> None:
        self._networks: dict[str, FaultyNetwork] = defaultdict(lambda: FaultyNetwork(network))
        self.lab = Lab(config, network, network_for=self._networks.__getitem__, **lab_options)
        self.journeys = dict(config.journeys)
        self.faults: dict[Fault, None] = {}
        """In the order in which they were made."""

    @property
    def interlocking(self) -> SimulatedInterlocking:
        if not self.lab.interlocking_ports:
            raise CommandError("no RBC of this lab uses the simulated interlocking")
        return self.lab.interlocking

    def fail_section(self, name: str, failed: bool) -> None:
        self.interlocking.fail_section(name, failed)
        self._record(Fault("section", name), failed)

    def fail_points(self, name: str, failed: bool) -> None:
        self.interlocking.fail_points(name, failed)
        self._record(Fault("points", name), failed)

    def fail_level_crossing(self, name: str, reports: Protection | None) -> None:
        self.interlocking.fail_level_crossing(name, reports)
        self._record(Fault("level_crossing", name), reports is not None)

    def cut_link(self, one: str, other: str, cut: bool) -> None:
        links = self.lab.config.links_of(one)
        link = next((each for each in links if each.other_end(one) == other), None)
        if not link or self.lab.rbcs.keys().isdisjoint((one, other)):
            raise CommandError(f"this lab runs no link between {one} and {other}")
        called = self.lab.directory[link.called]
        for address in called.link_addresses(link.connections):
            if link.caller in self.lab.rbcs:
                self._cut(link.caller, address, cut)
            else:
                self._cut(link.called, Address(called.rbc.entry.bind, address.port), cut)
        self._record(Fault("link", link.caller, link.called), cut)

    def cut_interlocking(self, rbc: str, cut: bool) -> None:
        if not (port := self.lab.interlocking_ports.get(rbc)):
            raise CommandError(f"no RBC {rbc} here uses the simulated interlocking")
        (port.cut if cut else port.restore)()
        self._record(Fault("interlocking", rbc), cut)

    def cut_radio(self, train: str, cut: bool) -> None:
        if train not in self.journeys:
            raise CommandError(no_such("simulated train", train, self.journeys))
        for endpoint in self.lab.directory.values():
            self._cut(train, endpoint.address, cut)
        self._record(Fault("radio", train), cut)

    def add_train(self, name: str, entry: TrainEntry) -> None:
        """A name or an engine can be used again once its train has left the track."""
        if name in self.lab.config.rbcs:
            raise CommandError(f"{name} is the name of an RBC")
        for journey in self.lab.current_journeys():
            if name == journey.name or entry.engine == journey.train.engine:
                raise CommandError(
                    f"train {journey.name} has engine {journey.train.engine} already"
                )
        if any(entry.engine == t.engine for rbc in self.lab.rbcs.values() for t in rbc.trains()):
            raise CommandError(f"an RBC already knows an engine {entry.engine}")
        if name not in self.journeys and len(self.journeys) >= _MOST_TRAINS:
            raise CommandError(f"the lab has had {_MOST_TRAINS} trains: use a name again")
        try:
            journey = plan_journey(name, entry, self.lab.config.line)
        except (LookupError, ValueError) as error:
            raise CommandError(str(error)) from None
        self.journeys.pop(name, None)  # the latest name of an engine comes last, and counts
        self.journeys[name] = journey
        self.lab.add_train(journey)

    def _cut(self, party: str, address: Address, cut: bool) -> None:
        network = self._networks[party]
        (network.cut if cut else network.restore)(address)

    def _record(self, fault: Fault, is_there: bool) -> None:
        if is_there:
            self.faults[fault] = None
        else:
            self.faults.pop(fault, None)
