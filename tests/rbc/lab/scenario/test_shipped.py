"""Every scenario that ships passes, and the same files pass over real sockets."""

import pytest

from rbc.lab.scenario import find_scenarios
from rbc.lab.scenario.file import SHIPPED_SCENARIOS
from rbc.testing import run_file

FILES = [str(path.relative_to(SHIPPED_SCENARIOS)) for path in find_scenarios([SHIPPED_SCENARIOS])]


def failures(name, tcp):
    results = run_file(SHIPPED_SCENARIOS / name, tcp=tcp)
    assert results
    return "\n\n".join(f"{each.name}\n{each.failure}" for each in results if not each.passed)


@pytest.mark.parametrize("name", FILES)
def test_on_virtual_time(name):
    assert not (text := failures(name, tcp=False)), text


@pytest.mark.parametrize(
    "name", ["handover/traffic/three-borders-at-once.yaml", "handover/link/neighbour-restarts.yaml"]
)
def test_over_sockets(name):
    assert not (text := failures(name, tcp=True)), text
