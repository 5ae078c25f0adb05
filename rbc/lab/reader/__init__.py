"""A simulated virtual balise reader. It knows its map, its satellites and what the EVC tells it."""

from rbc.lab.reader.chart import Spot
from rbc.lab.reader.reader import Reader, ReaderMode, ReaderSettings

__all__ = ["Reader", "ReaderMode", "ReaderSettings", "Spot"]
