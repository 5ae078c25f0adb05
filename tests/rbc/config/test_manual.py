import re

import pytest

from euroradio import VirtualNetwork
from rbc.config import load_lab
from rbc.lab import Lab
from tests.rbc.config.option_tables import DOCS, PAGES, current


@pytest.mark.parametrize("page", PAGES)
def test_the_tables_are_current(page):
    hint = "run `make docs`"
    assert "<!-- entries of " in current(page)
    assert (DOCS / page).read_text("utf-8") == current(page), hint


def test_the_examples_make_a_lab(tmp_path):
    for page in PAGES:
        text = (DOCS / page).read_text("utf-8")
        for example, kind in re.findall(r"(?s)```yaml\n(format: (\w+)/.*?)```", text):
            (tmp_path / f"{kind}.yaml").write_text(example)
    lab = load_lab(tmp_path / "lab.yaml")
    assert lab.journeys["IC 1"].routes == ("A-B", "B-D", "D-E", "E-F")
    assert lab.rbcs["north"].profile.session.report_period == 2

    network = VirtualNetwork()
    running = Lab(lab, network)
    running.start()
    assert network.run_until(lambda: running.is_idle, 600)
    assert running.history[0].driver.has_arrived
    assert running.problems() == []
