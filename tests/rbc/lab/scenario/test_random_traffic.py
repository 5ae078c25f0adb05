"""Two RBCs under random traffic and faults: always safe, and every train gets across in the end."""

import random
from itertools import islice

import pytest

from rbc.testing import ScenarioLab
from tests.soak.disturbances import KINDS, Ground, disturbances

# Each starts so near the border that the faults fall into its handover.
JOURNEYS = {
    "up": {"engine": 1, "start": "up 5+300", "to": "E3"},
    "up, following": {"engine": 2, "start": "up 4+400", "to": "E1"},
    "down": {"engine": 3, "start": "down 6+700", "to": "W4"},
    "down, following": {"engine": 4, "start": "down 7+900", "to": "W2"},
}
LINKS = [{"caller": "west", "called": "east", "connections": 2}]


@pytest.mark.parametrize(
    ("profile", "west", "east"),
    [("default", 16, 33), ("default", 33, 33), ("rfi-av", 33, 16), ("rfi-av", 16, 16)],
)
def test_the_monitor_stays_silent_and_every_train_gets_across(profile, west, east):
    dice = random.Random(f"{profile} {west} {east}")
    names = dice.sample(list(JOURNEYS), dice.randint(2, 3))
    signals, sections = ["W13", "E1", "E12", "W2"], ["U6", "U7", "D6", "D7"]
    ground = Ground(LINKS, names, signals, sections, {"west": 5500, "east": 6300})
    timeline = []
    for _, begin, end in islice(disturbances(dice, ground), KINDS):
        start = dice.randint(0, 90)
        timeline += (start, begin), (start + dice.randint(1, 30), end)
    with ScenarioLab(
        "demo",
        profile=profile,
        rbcs={"west": {"m_version": west}, "east": {"m_version": east, "link_ports": [1, 2]}},
        links=LINKS,
        interlocking={"train_describer": dice.random() < 0.5},
        trains={name: {**JOURNEYS[name], "radios": dice.randint(1, 2)} for name in names},
    ) as lab:
        for time, step in sorted(timeline, key=lambda entry: entry[0]):
            lab.step(wait_until=time)
            lab.step(**step)
            if "restart" in step:
                lab.step(wait=0.5)
        for train in names:
            lab.step(train=train, arrived=True, within=900)
