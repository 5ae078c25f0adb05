"""The steps of a scenario. Importing a module makes its verbs known."""

from rbc.lab.scenario.steps import (
    driver,
    expectations,
    faults,
    flow,
    operator,
    readers,
    send,
    state,
    track,
)
from rbc.lab.scenario.steps.base import VERBS, Step

__all__ = [
    "VERBS",
    "Step",
    "driver",
    "expectations",
    "faults",
    "flow",
    "operator",
    "readers",
    "send",
    "state",
    "track",
]
