"""The demo lab in virtual time, with trains and settings of a test's choosing."""

import json
from dataclasses import replace
from functools import cache

from euroradio import VirtualNetwork
from euroradio.language import Mode, encode
from rbc.config import DEMO_LAB
from rbc.config.document import Document
from rbc.config.lab import build_lab
from rbc.config.lab_file import LabFile
from rbc.lab import Lab
from rbc.settings import Profile


@cache
def _config(wishes):
    trains, version, describer, line, profile = json.loads(wishes)
    demo = Document(DEMO_LAB, "lab")
    data = {key: value for key, value in demo.data.items() if key != "format"}
    m_version = {1: 16, 2: 33}[version]
    data["rbcs"] = {name: rbc | {"m_version": m_version} for name, rbc in data["rbcs"].items()}
    data["interlocking"] = {"train_describer": describer}
    data["trains"] = {chr(65 + n): {"engine": n + 1} | train for n, train in enumerate(trains)}
    if line:
        data |= {"line": line, "rbcs": {"west": data["rbcs"]["west"]}, "links": []}

    def adjust(_, base):
        groups = base.model_dump().items()
        return Profile(**{name: group | profile.get(name, {}) for name, group in groups})

    return build_lab(demo, LabFile(**data), adjust)


class World(Lab):
    """Trains are given as in a lab file, and are named A, B, ... with engines 1, 2, ..."""

    def __init__(self, *trains, version=2, describer=True, line=None, **profile):
        wishes = json.dumps([trains, version, describer, line, profile], default=str)
        super().__init__(_config(wishes), VirtualNetwork())
        self.seen = []
        self.wiretap.on_sent.append(self.seen.append)
        self.start()

    def train(self, name="A"):
        return self.trains.get(name) or next(t for t in self.history if t.name == name)

    def km(self, name="A"):
        vehicle = self.train(name).vehicle
        return vehicle.path.km_at(vehicle.front)

    def run_for(self, seconds):
        self.network.run_for(seconds)

    def run_until(self, condition, timeout=600):
        assert self.network.run_until(condition, timeout), (self.problems(), self.views())

    def run_until_authorised(self, name="A"):
        self.run_until(lambda: name in self.trains and self.train(name).onboard.mode is Mode.FS, 60)
        self.run_for(1)

    def run_until_standing(self, name="A"):
        self.run_until(lambda: self.train(name).vehicle.speed > 1)
        self.run_until(lambda: self.train(name).vehicle.speed == 0)

    def finish(self, trips=0):
        """Every train reaches its destination, and nothing is found wrong on the way."""
        self.run_until(lambda: self.is_idle, 900)
        assert self.problems() == []
        assert all(train.driver.has_arrived for train in self.history)
        assert sum(len(train.onboard.trips) for train in self.history) == trips
        assert self.monitor.authorities_checked > 0

    def views(self):
        return [view for node in self.rbcs.values() for view in node.trains()]

    def sent(self, sender, receiver, *nids):
        between = (s for s in self.seen if (s.sender, s.receiver) == (sender, receiver))
        return [seen.message for seen in between if not nids or seen.nid in nids]

    def lose(self, is_lost):
        self.wiretap.interfere = lambda seen, onward: is_lost(seen) or onward(seen.data)

    def broken_rules(self):
        return {breach.rule for breach in self.monitor.breaches}

    def forge(self, seen, message):
        """Show the monitor another message in the place of one that was sent."""
        self.monitor.sent(
            replace(seen, time=self.network.now(), data=encode(message, seen.version))
        )
