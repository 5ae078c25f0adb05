"""A train is past the border, and has not yet reached the accepting RBC by radio."""

import pytest

from euroradio import VirtualNetwork
from euroradio.language import Mode
from rbc.config import load_lab
from rbc.lab import Lab
from rbc.lab.scenario.network import FaultyNetwork

LAB = """
format: lab/1
name: Late call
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
  T: {engine: 1, start: branch 3+300, to: U7, length: 700}
"""


@pytest.mark.parametrize("standing", [0, 60], ids=["too soon to be the train", "in doubt"])
def test_it_is_stopped_short_of_what_occupies_the_section_ahead(tmp_path, standing):
    (tmp_path / "lab.yaml").write_text(LAB)
    network = VirtualNetwork()
    radio, config = FaultyNetwork(network), load_lab(tmp_path / "lab.yaml")
    lab = Lab(config, network, network_for=lambda name: radio if name == "T" else network)
    lab.start()
    radio.cut(lab.directory["east"].address)
    assert network.run_until(lambda: not lab.interlocking.is_clear("b2"), 120)
    train = lab.trains["T"]
    line_speed, train.driver.speed_limit = train.driver.speed_limit, 0
    network.run_for(standing + 2)
    assert [view.role.name for view in lab.rbcs["east"].trains()] == ["APPROACHING"]

    lab.interlocking.fail_section("junction")
    network.run_for(1)
    radio.restore(lab.directory["east"].address)
    assert network.run_until(lambda: lab.rbcs["east"].trains()[0].in_session, 60)
    train.driver.speed_limit = line_speed
    modes = set()
    network.run_until(lambda: modes.add(train.onboard.mode), 120)
    assert train.vehicle.speed == 0 and modes == {Mode.FS}
    assert list(train.vehicle.sections) == ["b2"]
    # In doubt, the RBC reacts only once it has the train, and the monitor rightly calls that late.
    assert {breach.rule for breach in lab.monitor.breaches} == ({2} if standing else set())
