"""Well-formed messages that make no sense, in any order, never cause an internal fault."""

import random
from contextlib import suppress

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from euroradio.language import EncodeError, Level, Message, Mode
from rbc.core import CommandError, commands
from rbc.track import Span
from tests.rbc.core.bench import Bench, position

GROUPS = [None, 101, 102, 103, 105, 106, 109, 110, 111, 131, 132, 209, 210, 211, 215, 999]
DISTANCES = [0, 1, 50, 120, 450, 2000, 32766, 32767]
MODES = [*Mode, *[Mode.FS, Mode.FS, Mode.SB, Mode.SR, Mode.PT] * 4]


def wander(train, dice):
    pick = dice.choice
    if dice.random() < 0.5:
        train.mode = pick(MODES)
        return
    train.at = position(
        pick(GROUPS),
        pick(DISTANCES),
        facing=pick([0, 1, 1, 1, 2]),
        side=pick([None, None, 0, 1, 2]),
        scale=pick([0, 1, 1, 2]),
        doubt=pick([5, 5, 5, *DISTANCES]),
        previous=pick([None] * 30 + GROUPS),
    ).replace(M_LEVEL=pick([Level.L2] * 8 + [Level.L0, Level.L1, Level.L3]))


def act(bench, train, dice):
    pick, interlocking = dice.choice, bench.interlocking
    stamp = (train.clock - dice.randrange(40)) % 2**32
    start = dice.randrange(0, 5000, 50)
    actions = [
        *[train.report, train.request] * 4,
        train.open,
        train.connect,
        lambda: train.start(position(pick(GROUPS), 50)),
        lambda: train.send(Message(pick([154, 155, 156, 159]))),
        lambda: train.send(Message(146, T_TRAIN_REF=stamp)),
        lambda: train.begin(train.at, pick([0, 1, 2])),
        lambda: train.send_data(pick([0, 1, 400, 4095])),
        lambda: train.tell(pick([130, 149, 150])),
        lambda: train.tell(pick([137, 138]), T_TRAIN_REF=stamp),
        lambda: train.tell(147, NID_EM=dice.randrange(4), Q_EMERGENCYSTOP=dice.randrange(4)),
        lambda: bench.wait(pick([1, 4, 20])),
        lambda: bench.command(pick([commands.StopTrain, commands.RevokeStop])(train.engine)),
        lambda: bench.command(commands.SetRestriction("works", Span("up", start, start + 99), 40)),
        lambda: interlocking.fail_section(pick(bench.line.sections), pick([True, False])),
        lambda: interlocking.fail_points(pick("1234"), pick([True, False])),
    ]
    with suppress(CommandError, EncodeError):  # a value may be spare in this version
        pick(actions)()


@pytest.mark.parametrize("version", [1, 2])
@settings(max_examples=8, phases=[Phase.generate])
@given(seed=st.integers(0, 2**32))
def test_no_sequence_of_messages_causes_an_internal_fault(version, seed):
    dice = random.Random(seed)
    bench = Bench(version=version, describer=dice.random() < 0.5)
    trains = [bench.running(position(101, 50), 1)[0], bench.running(position(211, 20), 2)[0]]
    for _ in range(50):
        train = dice.choice(trains)
        if train.is_released:
            train.connect()
        if dice.random() < 0.4:
            wander(train, dice)
        act(bench, train, dice)
    assert [note for note in bench.notes if note.severity == "error"] == []
