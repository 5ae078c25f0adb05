"""The trains of the containers' lab against its RBCs, each with its own interlocking."""

from dataclasses import replace

import pytest

from euroradio import VirtualNetwork
from rbc.config import load_lab
from rbc.config.shipped import SHIPPED
from rbc.lab.traffic import Traffic
from rbc.server import Endpoint, RbcNode
from rbc.server.interlocking import simulated_interlocking

CHAIN = load_lab(SHIPPED / "labs" / "chain.yaml")


class Served:
    def __init__(self, lab=CHAIN):
        self.lab = lab
        self.network = VirtualNetwork()
        self.directory = {name: Endpoint.as_configured(rbc) for name, rbc in lab.rbcs.items()}
        self.interlockings = {name: simulated_interlocking(lab, self.network) for name in lab.rbcs}
        self.nodes = {}
        self.told = []
        for name in lab.rbcs:
            self.start(name)
        self.traffic = Traffic(
            self.network, lab, self.directory, lambda *said: self.told.append(" ".join(said))
        )

    def start(self, name):
        node = RbcNode(self.network, self.lab, name, self.interlockings[name].adapter())
        node.listen()
        node.start(self.directory)
        self.nodes[name] = node

    def wait(self, seconds):
        self.network.run_until(lambda: False, seconds)

    def arrivals(self):
        places = "Up ended its mission at up 2+5", "Down ended its mission at down 0+6"
        return min(sum(line.startswith(place) for line in self.told) for place in places)


def test_trains_cross_both_borders_again_and_again_without_stopping():
    served = Served()
    assert served.network.run_until(lambda: served.arrivals() == 3, 330)
    assert [line.partition(" at ")[0] for line in served.told if line.startswith("Up")] == 3 * [
        "Up begins its mission",
        "Up crosses the border from west to middle",
        "Up crosses the border from middle to east",
        "Up stands",
        "Up ended its mission",
    ]
    assert served.traffic.complaints == 0


@pytest.mark.parametrize("moment", [34, 46, 58], ids=["approaching", "entering", "inside"])
def test_traffic_recovers_wherever_it_is_when_the_middle_rbc_stops(moment):
    served = Served()
    served.wait(moment)
    served.nodes["middle"].close()
    served.wait(60)
    served.start("middle")
    assert served.network.run_until(lambda: served.arrivals() == 2, 300), served.told
    assert served.traffic.complaints == 0


def test_a_train_waits_for_its_time_and_for_its_place():
    def once(name, **changes):
        journey = CHAIN.journeys["Up"]
        train = journey.train.model_copy(update={"repeat": False, **changes})
        return replace(journey, name=name, train=train)

    journeys = {"A": once("A", departs=10), "B": once("B", engine=2, departs=11)}
    served = Served(replace(CHAIN, journeys=journeys))
    served.wait(9)
    assert served.told == []
    served.wait(15)
    assert served.told == ["A begins its mission at up 0+250"]
    assert served.network.run_until(lambda: served.traffic.is_over, 400)
    assert served.told[-1].startswith("B ended its mission at up 2+5")
