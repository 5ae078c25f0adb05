"""The core's short cuts give what the plain way gives: the same outputs at the same times.

The inputs are those of shipped scenarios, as they came and then damaged at random. With
RBC_ALL_SHORT_CUTS set, every scenario is used.
"""

import os
from collections import Counter
from contextlib import suppress
from random import Random

import pytest

from euroradio.language import DecodeError, EncodeError, decode, encode
from ixl_adapter import LevelCrossingStatus, Protection, SectionStatus, Update
from rbc.core import CommandError, Rbc, commands, planner
from rbc.core.authority import Authority
from rbc.core.cruise import Cruise
from rbc.core.description import Describer, LatestDescription
from rbc.core.outputs import Note
from rbc.lab.scenario import find_scenarios, load_scenarios, run_scenario
from rbc.lab.scenario.file import SHIPPED_SCENARIOS
from rbc.track import LevelCrossing, Span

INPUTS = (
    "register",
    "tick",
    "train_connected",
    "train_sent",
    "train_disconnected",
    "neighbour_connected",
    "neighbour_sent",
    "neighbour_disconnected",
    "interlocking_reported",
    "command",
)
SAMPLE = [
    "handover/nominal.yaml",
    "esc/l2ntc-001-exit-over-a-treadle-crossing.yaml",
    "functions/hot-box-unread-twice.yaml",
    "esc/dpol-005-one-block-near-danger-points.yaml",
]
FILES = [SHIPPED_SCENARIOS / name for name in SAMPLE]
if os.environ.get("RBC_ALL_SHORT_CUTS"):
    FILES = list(find_scenarios([SHIPPED_SCENARIOS]))


def inputs_of(path):
    """For each RBC of a scenario: its settings, its line, and all that it was given."""
    runs = {}

    def recording(name, method):
        def record(core, *arguments):
            run = runs.setdefault(core, (core.settings, core._site.line, []))
            run[2].append((name, *arguments))
            return method(core, *arguments)

        return record

    with pytest.MonkeyPatch.context() as patch:
        for name in INPUTS:
            patch.setattr(Rbc, name, recording(name, getattr(Rbc, name)))
        run_scenario(load_scenarios(path)[0])
    return list(runs.values())


def outputs_of(settings, line, inputs):
    core, outputs = Rbc(settings, line), []
    for name, *arguments in inputs:
        with suppress(CommandError):
            given = core.tick(arguments[-1]) + getattr(core, name)(*arguments)
            assert not [
                each for each in given if isinstance(each, Note) and each.severity == "error"
            ]
            outputs.append((name, arguments, given, core.trains()))
    return outputs


def plain_outputs_of(*run):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Cruise, "takes", lambda *_: False)
        patch.setattr(planner, "would_find_again", lambda *_: False)
        patch.setattr(LatestDescription, "of", lambda _, describer, *a: describer.describe(*a))
        patch.setattr(Authority, "ahead_of", Authority._cut_at)
        return outputs_of(*run)


def damaged(settings, line, inputs, random):
    """With more reports from round about the real ones, lost inputs, and things in the way."""
    for name, *arguments, now in inputs:
        if name == "register" or random.random() > 0.01:
            yield name, *arguments, now
        for _ in range(4) if name == "train_sent" else ():
            with suppress(DecodeError, EncodeError):
                message = decode(arguments[1], settings.version)
                if message.nid == 136:
                    report = encode(shifted(message, random), settings.version)
                    yield name, arguments[0], report, now
        if random.random() < 0.1:
            yield *happening(line, random), now


def shifted(message, random):
    report = message.packets[0]
    changes = {
        "D_LRBG": max(report["D_LRBG"] + random.randint(-40, 120), 0),
        "L_DOUBTOVER": random.randint(0, 40),
        "L_DOUBTUNDER": random.randint(0, 40),
        "V_TRAIN": random.choice([0, *[report["V_TRAIN"]] * 9]),
    }
    return type(message)(136, report.replace(**changes), **message.fields)


def happening(line, random):
    edge = random.choice(line.legs).edge
    span = Span(edge.track, edge.start, edge.end)
    section = SectionStatus(edge.section, vacant=random.random() < 0.7)
    roads = [
        LevelCrossingStatus(name, protection=random.choice(list(Protection)))
        for name in line.named(LevelCrossing)
    ]
    return random.choice(
        [
            ("interlocking_reported", Update(tuple(roads))),
            ("interlocking_reported", Update((section,))),
            ("command", commands.SetRestriction("works", span, random.choice([40, 80]))),
            ("command", commands.RevokeRestriction("works")),
            ("command", commands.SwitchMarker(random.choice(list(line.markers)), False)),
        ]
    )


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_the_short_cuts_change_no_output(path):
    for settings, line, inputs in inputs_of(path):
        for each in inputs, list(damaged(settings, line, inputs, Random(path.stem))):
            pairs = outputs_of(settings, line, each), plain_outputs_of(settings, line, each)
            for short, plain in zip(*pairs, strict=True):
                assert short == plain


def test_each_short_cut_is_taken(monkeypatch):
    """A procedure that is never idle, for one, would be safe and would make every train slow."""
    counts = Counter()

    def count(owner, name):
        method = getattr(owner, name)

        def counting(*arguments):
            result = method(*arguments)
            counts[name] += bool(result)
            return result

        monkeypatch.setattr(owner, name, counting)

    runs = inputs_of(SHIPPED_SCENARIOS / "functions/level-crossing-fails.yaml")
    count(Cruise, "takes")
    count(planner, "would_find_again")
    count(LatestDescription, "of")
    count(Describer, "describe")
    for run in runs:
        outputs_of(*run)
    assert counts["takes"]
    assert counts["would_find_again"]
    assert counts["describe"] < counts["of"]
