"""Three RBCs under endless traffic, in rounds: a storm of faults, and then a calm."""

import gc
import random
import sys
from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace
from functools import partial

from euroradio import VirtualNetwork
from euroradio.drivers.session import Session
from handover.transaction import Transaction
from rbc.core.train import Train
from rbc.lab.scenario.file import scenarios_of
from rbc.lab.scenario.stage import Stage, Thread
from rbc.lab.train import CYCLE
from rbc.lab.wiretap import _decoded
from rbc.testing import _Written
from tests.soak.clocks import TICKS, RbcNetwork, Wraps, counters_near_their_end
from tests.soak.disturbances import Ground, disturbances

PATIENCE = 900  # seconds of calm in which each train must arrive
TRAINS = {
    "up": {"engine": 1, "start": "up 2+100", "to": "U7"},
    "up, following": {"engine": 2, "start": "up 1+400", "to": "U6"},
    "down": {"engine": 3, "start": "down 4+500", "to": "D6"},
    "branch": {"engine": 4, "start": "branch 2+700", "to": "U7"},
}
LINKS = [
    {"caller": "west", "called": "middle", "connections": 2},
    {"caller": "middle", "called": "east", "defence": "execution_cycles"},
    {"caller": "west", "called": "east", "service_class": "A", "version": 1},
]
GROUND = Ground(
    links=LINKS,
    trains=list(TRAINS),
    signals=["U3", "U4", "U5", "U6", "D3", "D4", "D5", "B1", "B2"],
    sections=["u3", "u4", "u5", "u6", "junction", "d3", "d4", "d5", "d6", "b2"],
    restrictions={"west": 2500, "middle": 3150, "east": 3800},
)


@dataclass
class Outcome:
    seconds: float = 0
    journeys: int = 0
    handovers: int = 0
    authorities_checked: int = 0
    faults: Counter = field(default_factory=Counter)
    wraps: Counter = field(default_factory=Counter)
    problems: list = field(default_factory=list)


def memory():
    """Objects that the collector tracks, and all blocks that Python has allocated."""
    _decoded.cache_clear()
    gc.collect()
    return len(gc.get_objects()), sys.getallocatedblocks()


def _census():
    gc.collect()
    kinds = Train, Transaction, Session
    return Counter(
        k.__name__ for each in gc.get_objects() for k in kinds if k in type(each).__mro__
    )


class _ForgetfulStage(Stage):
    """It goes on after a problem, and keeps no more messages than explain one."""

    def __init__(self, cast, network, problems):
        super().__init__(cast, network, 0, CYCLE / 2)
        self._problems = problems
        self._reported = set()

    def check_lab(self):
        # Every wrong message of these links is one that a fault has made.
        for text in self.lab.problems(links_are_sound=False):
            if text not in self._reported:
                self._reported.add(text)
                self.complain(text)

    def complain(self, text):
        before = "".join(f"\n  {line}" for line in self.trace(routine=False)[-80:])
        self._problems.append(f"at {self.now:.0f} s: {text}{before}")

    def forget(self):
        self.record.clear()
        self.fates.clear()
        self.actions.clear()
        self.faults.clear()
        self.liftable.clear()
        self.cast.labels.clear()


class Soak:
    def __init__(self, seed, storm=600, pause=20, turnrounds=(120, 600, 600)):
        """A storm lasts `storm` seconds, with `pause` seconds between faults on average.

        Each round has one of `turnrounds` as the longest wait before a train comes again.
        """
        self.outcome = Outcome()
        self._storm, self._pause, self._turnrounds = storm, pause, turnrounds
        self._dice = dice = random.Random(seed)
        self._disturbances = disturbances(dice, GROUND, downtimes=(0, 0, 5, 40))
        head = {
            "format": "scenario/1",
            "name": "soak",
            "lab": "three-areas",
            "profile": dice.choice(["default", "rfi-av"]),
            "rbcs": {"middle": {"link_ports": [1, 2]}},
            "links": LINKS,
            "interlocking": {"train_describer": dice.random() < 0.5},
            "trains": {name: {**entry, "waits": True} for name, entry in TRAINS.items()},
            "steps": [],
        }
        (self._scenario,) = scenarios_of(_Written(head))
        self._network = VirtualNetwork(seed=seed)
        self._stage = _ForgetfulStage(self._scenario.cast, self._network, self.outcome.problems)
        self._lab = self._stage.lab
        self._wraps, self._stamps = Wraps(), defaultdict(dict)
        self._running = {}  # by name, each train on the track
        self._due = set()
        self._longest_turnround = 10
        self._is_ending = False
        for name in GROUND.rbcs:
            self._stage.networks[name] = RbcNetwork(self._network, self._wraps)
            self._stage.networks[name].wrap_in(dice.randint(10, 90))
        self._lab.wiretap.on_sent.append(self._sent)
        self._lab.wiretap.on_note.append(self._noted)

    def run(self, seconds, after_round=lambda outcome: None):
        before = _census()
        with counters_near_their_end(self._dice):
            self._stage.start()
            self._dispatch()
            while not self._is_ending and not self._stage.failure:
                self._blow()
                self._is_ending = self._network.now() >= seconds
                self._calm()
                self._take_stock()
                after_round(self.outcome)
            self._check_nothing_is_left(before)
            self._stage.close()
        if self._stage.failure:
            self.outcome.problems.append(str(self._stage.failure))
        return self.outcome

    def _blow(self):
        dice, network, timeline = self._dice, self._network, []
        self._longest_turnround = dice.choice(self._turnrounds)
        for _ in range(self._storm // self._pause):
            kind, begin, end = next(self._disturbances)
            self.outcome.faults[kind] += 1
            start = network.now() + dice.uniform(0, self._storm)
            longest = self._storm * 2 / 3 if dice.random() < 0.05 else 45  # beyond any time-out
            timeline += (start, begin), (start + dice.uniform(1, longest), end)
        for time, step in sorted(timeline, key=lambda entry: entry[0]):
            network.run_for(max(time - network.now(), 0))
            if rbc := step.get("restart") or step.get("at"):
                network.run_until(lambda rbc=rbc: rbc in self._lab.rbcs, PATIENCE)
            self._play(step)
            if "restart" in step:
                self._stage.networks[rbc].wrap_in(dice.randint(10, 200))

    def _play(self, step):
        document = _Written({"format": "scenario/1", "steps": [step]})
        steps = self._scenario.script.read(document, ("steps",), document.data["steps"], {})
        for each in steps:  # each of them is over at once
            self._stage.attempt(partial(list, each.play(self._stage, Thread())))

    def _calm(self):
        """Trains go on appearing meanwhile, so the next storm finds them anywhere."""
        lab, caught = self._lab, list(self._lab.trains.values())

        def is_over():
            return lab.is_idle if self._is_ending else all(each.is_finished for each in caught)

        end = self._network.now() + PATIENCE
        while not is_over() and self._network.now() < end:
            self._network.run_for(1)
        for train in [] if is_over() else list(lab.trains.values()):
            views = [v for n in lab.rbcs.values() for v in n.trains() if v.engine == train.engine]
            self._stage.complain(
                f"train {train.name} is stuck in {train.onboard.mode.name}: {views}"
            )
            train.driver.end_mission()
        self._stage.forget()

    def _dispatch(self):
        """Each train comes again some time after it has left, with its clock about to wrap."""
        dice, lab, now = self._dice, self._lab, self._network.now()
        self._network.call_at(now + 1, self._dispatch)
        for name, journey in lab.config.journeys.items():
            if (train := self._running.get(name)) and name not in lab.trains:
                del self._running[name]
                self.outcome.journeys += 1
                if not train.driver.has_arrived:
                    self._stage.complain(f"train {name} has left without arriving")
            if name in lab.trains:
                self._running[name] = lab.trains[name]
                self._due.discard(name)
            elif name not in self._due and not self._is_ending:
                delay = dice.uniform(0, self._longest_turnround)
                clock = -int((now + delay + dice.uniform(0, 150)) * 100) % (TICKS - 1)
                changes = {"clock": clock, "radios": dice.choice([1, 2, 2])}
                lab.add_train(
                    replace(journey, train=journey.train.model_copy(update=changes)), delay
                )
                self._due.add(name)

    def _sent(self, seen):
        if seen.link == "rbc" or isinstance(seen.sender, int):
            counter = "T_RBC" if seen.link == "rbc" else "T_TRAIN"
            self._wraps.see(
                self._stamps[seen.sender, seen.receiver], counter, seen.message[counter]
            )

    def _noted(self, rbc, note):
        self.outcome.handovers += note.event == "train taken over"

    def _take_stock(self):
        self.outcome.seconds = self._network.now()
        self.outcome.authorities_checked = self._lab.monitor.authorities_checked
        self.outcome.wraps = self._wraps.counts

    def _check_nothing_is_left(self, before):
        """Once the line is empty and every time-out has passed, only the links remain."""
        self._network.run_for(
            max(r.profile.session.timeout for r in self._lab.config.rbcs.values()) + 10
        )
        self._lab.history.clear()
        left = _census() - before - Counter(Session=2 * len(LINKS))
        if left:
            self._stage.complain(f"still in memory on an empty line: {dict(left)}")
