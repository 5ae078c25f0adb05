"""A train with one radio is past the border, and not yet known to the accepting RBC by radio."""

import pytest

from euroradio import VirtualNetwork
from euroradio.language import Mode
from rbc.config import load_lab
from rbc.lab import Lab

LAB = """
format: lab/1
name: One radio
line: three-areas
keys: test-keys
interlocking: {train_describer: false}
rbcs:
  west: {nid_c: 256, nid_rbc: 1, ports: 7911}
  middle: {nid_c: 256, nid_rbc: 2, ports: 7921, link_ports: 7922}
  east: {nid_c: 256, nid_rbc: 3, ports: 7931, link_ports: 7932}
links:
  - {caller: west, called: middle}
  - {caller: middle, called: east}
  - {caller: west, called: east}
trains:
  T: {engine: 1, start: branch 3+300, to: U7, radios: 1, length: 700}
"""


@pytest.mark.parametrize("standing", [0, 60], ids=["too soon to be the train", "in doubt"])
def test_it_is_stopped_short_of_what_occupies_the_section_ahead(tmp_path, standing):
    (tmp_path / "lab.yaml").write_text(LAB)
    network = VirtualNetwork()
    lab = Lab(load_lab(tmp_path / "lab.yaml"), network)
    lab.start()
    assert network.run_until(lambda: not lab.interlocking.is_clear("b2"), 120)
    train = lab.trains["T"]
    line_speed, train.driver.speed_limit = train.driver.speed_limit, 0
    network.run_for(standing + 2)
    assert [view.role.name for view in lab.rbcs["east"].trains()] == ["APPROACHING"]

    lab.interlocking.fail_section("junction")
    train.driver.speed_limit = line_speed
    network.run_for(120)
    assert (train.vehicle.speed, train.onboard.mode) == (0, Mode.FS)
    assert list(train.vehicle.sections) == ["b2"]
    # In doubt, the RBC reacts only once it has the train, and the monitor rightly calls that late.
    assert [breach.rule for breach in lab.monitor.breaches] == ([2] if standing else [])
