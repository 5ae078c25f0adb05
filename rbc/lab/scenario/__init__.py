"""Scenarios: a lab, and steps that act on it and say what must follow."""

from rbc.lab.scenario.bench import Bench, Result, run_scenario
from rbc.lab.scenario.file import Scenario, find_scenarios, load_scenarios
from rbc.lab.scenario.stage import ScenarioFailure

__all__ = [
    "Bench",
    "Result",
    "Scenario",
    "ScenarioFailure",
    "find_scenarios",
    "load_scenarios",
    "run_scenario",
]
