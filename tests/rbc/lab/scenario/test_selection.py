"""Choosing scenarios by suite, id and profile."""

import pytest

from rbc.lab.scenario import load_scenarios
from rbc.lab.scenario.file import SHIPPED_SCENARIOS
from rbc.lab.scenario.selection import Selection

FILE = """
format: scenario/1
name: start
lab: station
covers: [esc:SOM_001, handover:4.2.1]
variants: {hr3: {profile: rfi-hr3}, plain: {}, own: {rbcs: {rbc: {profile: rfi-af3}}}}
steps: [{wait: 1}]
"""


@pytest.mark.parametrize(
    ("selection", "variants"),
    [
        (Selection(), "hr3 plain own"),
        (Selection(suites=["esc"], profiles=["default", "rfi-af3"]), "plain own"),
        (Selection(ids=["SOM_001"], profiles=["rfi-hr3"]), "hr3"),
        (Selection(ids=["handover:4.2"]), "hr3 plain own"),
        (Selection(ids=["SOM_00"]), ""),
        (Selection(suites=["rules"], ids=["SOM_001"]), ""),
    ],
)
def test_a_scenario_must_match_each_kind_of_choice(tmp_path, selection, variants):
    path = tmp_path / "start.yaml"
    path.write_text(FILE)
    chosen = [each.name for each in load_scenarios(path) if selection.admits(each)]
    assert chosen == [f"start [{name}]" for name in variants.split()]


def test_a_shipped_scenario_is_in_the_suites_of_its_folders():
    (scenario,) = load_scenarios(SHIPPED_SCENARIOS / "handover/functions/timed-overlap.yaml")
    names = ("handover", "functions", "accepting")
    assert [Selection([name]).admits(scenario) for name in names] == [True, True, False]
