"""Single tracks that stretch the limits of the language."""

import json
from itertools import pairwise

from rbc.config import load_line


def write_line(folder, length, markers, **entries):
    """A section ends 50 m after each marker. Routes are named `M0-M1` and so on."""
    names = [f"M{index}" for index in range(len(markers))]
    track = {
        "from": km(0),
        "to": km(length),
        "rbc": "west",
        "speed": 160,
        "sections": {km(at and at + 50): f"S{index}" for index, at in enumerate(markers)},
        "markers": {
            n: {"at": km(at), "danger_point": 47} for n, at in zip(names, markers, strict=True)
        },
        "balise_groups": {101: km(400)},
    }
    routes = {f"{a}-{b}": {"from": a, "to": b} for a, b in pairwise(names)}
    line = {"format": "line/1", "name": "Test", "nid_c": 256, "routes": routes}
    path = folder / "line.yaml"
    path.write_text(json.dumps(line | {"tracks": {"up": track | entries}}, indent=1))
    return path


def line(folder, length, markers, **entries):
    return load_line(write_line(folder, length, markers, **entries))


def km(metres):
    return f"{metres // 1000}+{metres % 1000:03}"


DENSE = {
    "length": 9000,
    "markers": [0, 3000, 6000, 8900],
    "speed": {km(at): 100 + at % 200 // 5 for at in range(0, 9000, 100)},
    "gradient": {km(at): at % 200 // 50 for at in range(0, 9000, 100)},
    "balise_groups": {101 + index: km(400 + 60 * index) for index in range(140)},
    "conditions": {
        f"hole {index}": {"kind": "radio_hole", "from": km(at), "to": km(at + 30)}
        for index, at in enumerate(range(600, 2600, 100))
    },
}
"""Something changes every 100 m."""
