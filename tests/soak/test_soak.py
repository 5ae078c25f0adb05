"""A few minutes of the soak. `make soak` runs it for a day."""

from tests.soak.disturbances import KINDS
from tests.soak.run import Soak


def test_a_storm_of_every_fault_breaches_no_rule_and_leaves_nothing_behind():
    outcome = Soak(seed=1, storm=120, pause=5, turnrounds=[30]).run(0)
    assert outcome.problems == []
    assert outcome.faults.total() == 2 * KINDS
    assert outcome.journeys >= 4 and outcome.handovers >= 4 and outcome.authorities_checked >= 40
    assert min(outcome.wraps.values()) >= 1, outcome.wraps
