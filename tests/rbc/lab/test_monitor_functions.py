"""The monitor catches an RBC that ignores a block, a level crossing or a kind of train."""

import pytest

from rbc.core.description import Describer
from rbc.core.traffic import Traffic
from rbc.testing import ScenarioFailure


def held_with_authority(rbc_lab, **train):
    lab = rbc_lab("valley", trains={"A": train})
    lab.step(drive="A", speed=0)
    lab.step(train="A", authority_ends_at="main 7+000", within=20)
    lab.step(wait=1)
    return lab


@pytest.mark.parametrize(
    ("cause", "finding"),
    [
        ({"set_block": "A-B", "to": "falling"}, "block A-B is not reported as set this way"),
        ({"level_crossing": "road", "reports": "open"}, "road is not reported protected"),
        ({"level_crossing": "road", "reports": "passable"}, "not slowed for the failed level"),
    ],
)
def test_rule_2_catches_an_rbc_that_does_not_react(rbc_lab, monkeypatch, cause, finding):
    lab = held_with_authority(rbc_lab)
    monkeypatch.setattr(Traffic, "changed", lambda *_: None)
    lab.step(**cause)
    with pytest.raises(ScenarioFailure, match=f"safety rule 2 .*{finding}"):
        lab.step(wait=1)


def test_rule_5_catches_a_missing_category_speed(rbc_lab, monkeypatch):
    monkeypatch.setattr("rbc.core.description.category_rows", lambda _: ())
    with pytest.raises(ScenarioFailure, match=r"safety rule 5 .*allows more than the line"):
        held_with_authority(rbc_lab, kind="freight_p")


def test_rule_5_catches_a_missing_axle_load_limit(rbc_lab, monkeypatch):
    monkeypatch.setattr(Describer, "_axle_loads", lambda *_: ())
    held_with_authority(rbc_lab, axle_load="C3")
    with pytest.raises(ScenarioFailure, match=r"safety rule 5 .*axle load limit bridge"):
        held_with_authority(rbc_lab, axle_load="C4")
