"""Long and dense lines, and track conditions."""

import pytest

from rbc.core import commands
from rbc.track import Span
from tests.rbc.core.bench import Bench, eoa, gradients, links, places, position, speeds
from tests.rbc.core.lines import DENSE, km, line


def test_a_long_authority_uses_tens_of_metres_and_rounds_to_the_safe_side(tmp_path):
    long = line(
        tmp_path,
        50_000,
        [0, 40_409],
        speed={km(0): 160, km(10_405): 80, km(20_405): 160},
        gradient={km(0): 0, km(5_407): -8, km(15_403): 3},
        balise_groups={101: km(400), 102: km(30_404)},
    )
    _, authority = Bench(line=long, authority={"max_length": 50_000}).running(position(101, 50))
    assert {packet["Q_SCALE"] for packet in authority.packets} == {2}
    assert (eoa(authority), authority.packet(15)["D_DP"]) == (4000, 5)  # 40 009 m and 40 056 m
    assert speeds(authority) == [(0, 160), (1000, 80), (2001, 160), (4006, None)]
    assert gradients(authority) == [(0, 0), (500, -8), (1501, 3), (4006, None)]
    assert links(authority) == [(3000, 102, 1)]
    assert authority.packet(5).rows("links")[0]["Q_LOCACC"] == 5 + 4


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize(("side", "nid", "reference"), [(1, 3, 400), (0, 33, 350)])
def test_a_dense_line_keeps_within_the_limits_of_subset_040(
    tmp_path, version, side, nid, reference
):
    bench = Bench(line=line(tmp_path, **DENSE), version=version)
    for index in range(25):
        at = 500 + 90 * index
        bench.command(commands.SetRestriction(f"works {index}", Span("up", at, at + 20), 40))
    messages = bench.train().start(position(101, 50, side=side))  # it checks the 500 octets
    authority = messages[-1]
    assert (authority.nid, eoa(authority)) == (nid, 3000 - reference)  # M2 needs 57 steps
    assert speeds(authority)[-1] == gradients(authority)[-1] == (3047 - reference, None)
    counts = [sum(packet.nid == 65 for packet in message.packets) for message in messages]
    assert (sum(counts), max(counts)) == (25, 10)
    (linking,) = (message for message in messages if message.packet(5))
    assert linking.nid == 24
    assert links(linking) == [(60 * n, 101 + n, 1) for n in range(1, 31)]


def test_steps_between_a_train_and_its_lrbg_ahead_count_towards_the_limit(tmp_path):
    dense = line(tmp_path, **DENSE | {"markers": [0, 2000, 3400, 8900], "conditions": {}})
    _, authority = Bench(line=dense).running(position(101, 250, side=0))
    assert eoa(authority) == 2000 - 150  # M2 is 31 steps from the LRBG, but 34 from the train


def test_a_track_condition_that_is_switched_off_is_reset_on_board(tmp_path):
    conditions = {
        "neutral": {"kind": "main_switch_off", "from": km(1000), "to": km(1200)},
        "tunnel": {"kind": "no_stopping", "from": km(1500), "to": km(2500)},
    }
    bench = Bench(line=line(tmp_path, 4000, [0, 3000], conditions=conditions))
    train, authority = bench.running(position(101, 50))

    def areas(message):
        rows = places(message.packet(68), "conditions", "D_TRACKCOND")
        return [(at, row["L_TRACKCOND"], row["M_TRACKCOND"]) for at, row in rows]

    assert areas(authority) == [(600, 200, 9), (1100, 1000, 0)]
    bench.command(commands.SwitchCondition("neutral", False))
    reset, authority = train.news()
    assert (reset.packet(68)["Q_TRACKINIT"], reset.packet(68)["D_TRACKINIT"]) == (1, 0)
    assert areas(authority) == [(1100, 1000, 0)]
