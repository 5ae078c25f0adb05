"""What a console looks at and acts on: the RBCs of this process."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Self

from euroradio import Network
from rbc.config import LabConfig
from rbc.console.simulation import Simulation
from rbc.core.commands import Command
from rbc.core.overview import Overview
from rbc.lab.wiretap import Wiretap
from rbc.server import RbcNode
from rbc.track import Line


@dataclass(frozen=True, slots=True)
class Plant:
    config: LabConfig
    line: Line
    network: Network
    wiretap: Wiretap
    rbcs: Mapping[str, RbcNode]
    command: Callable[[str, Command], None]
    simulation: Simulation | None = None

    @classmethod
    def of_lab(cls, simulation: Simulation) -> Self:
        lab = simulation.lab
        config = lab.config
        return cls(config, config.line, lab.network, lab.wiretap, lab.rbcs, lab.command, simulation)

    @classmethod
    def of_rbc(cls, node: RbcNode, config: LabConfig, network: Network, tap: Wiretap) -> Self:
        """`tap` is the one that the node was given."""
        line, rbcs = config.line_of(node.name), {node.name: node}
        return cls(config, line, network, tap, rbcs, lambda _, command: node.command(command))

    def overviews(self) -> dict[str, Overview]:
        return {name: view for name, node in self.rbcs.items() if (view := node.overview())}

    def train_names(self) -> dict[int, str]:
        journeys = self.simulation.journeys if self.simulation else self.config.journeys
        return {journey.train.engine: name for name, journey in journeys.items()}
