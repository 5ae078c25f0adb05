"""Reading and checking the files that users write."""

from rbc.config.errors import ConfigError, Mistake
from rbc.config.lab import LabConfig, load_lab
from rbc.config.line_builder import load_line
from rbc.config.profile_file import load_profile
from rbc.config.shipped import DEMO_LAB

__all__ = [
    "DEMO_LAB",
    "ConfigError",
    "LabConfig",
    "Mistake",
    "load_lab",
    "load_line",
    "load_profile",
]
