"""A whole lab in one process: RBCs, an interlocking, simulated trains and the safety monitor."""

from rbc.lab.lab import Lab
from rbc.lab.monitor import Breach
from rbc.lab.train import SimulatedTrain
from rbc.lab.wiretap import Seen

__all__ = ["Breach", "Lab", "Seen", "SimulatedTrain"]
