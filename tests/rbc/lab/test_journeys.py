"""Simulated trains and real RBCs together, under the safety monitor."""

import pytest

from euroradio.language import Mode
from rbc.core import commands
from rbc.track import Span
from tests.rbc.core.lines import DENSE, write_line
from tests.rbc.lab.world import World

SHORT = {"start": "up 0+450", "to": "W5"}
CROSSINGS = pytest.mark.parametrize(
    ("journey", "leaves", "enters", "border"),
    [
        ({"start": "up 4+520", "to": "E1"}, "west", "east", 110),
        ({"start": "down 7+480", "to": "W2"}, "east", "west", 209),
    ],
)
BOTH_VERSIONS = pytest.mark.parametrize("version", [1, 2])


@pytest.mark.parametrize(
    ("train", "version"),
    [
        ({"position": "invalid"}, 2),
        ({"position": "unknown", "start": "up 0+350", "baseline": 2}, 1),
        ({"start": "up 0+350", "lrbg": "101", "clock": 2**32 - 3000}, 2),
        ({"start": "up 1+120", "lrbg": "102"}, 2),  # facing points lie between the two
        ({"start": "west loop 1+650", "length": 120, "to": "W9"}, 1),
    ],
)
def test_a_mission_from_any_beginning(train, version):
    world = World(SHORT | train, version=version)
    world.finish()
    assert world.views() == []


@BOTH_VERSIONS
@CROSSINGS
def test_a_handover_with_two_radios(version, journey, leaves, enters, border):
    world = World(journey, version=version)
    world.run_until(lambda: world.trains and world.train().vehicle.area == enters)
    assert world.train().vehicle.speed > 30  # as fast as it can be after 1480 m at 0.7 m/s2
    world.finish()
    between = [seen for seen in world.seen if seen.link == "rbc" and seen.nid not in (205, 223)]
    firsts = list(dict.fromkeys((seen.sender, seen.nid) for seen in between))
    assert firsts[:3] == [(leaves, 201), (leaves, 202), (enters, 221)]
    assert set(firsts[3:]) - {(leaves, 203)} == {(enters, 222)}
    assert {(seen.message["NID_BG"], seen.version) for seen in between} == {(border, version)}
    order = next(filter(None, (message.packet(131) for message in world.sent(leaves, 1))))
    assert order["NID_RBC"] == {"west": 1, "east": 2}[enters]
    assert world.sent(1, leaves)[-1].nid == world.sent(1, enters)[-1].nid == 156


@BOTH_VERSIONS
@CROSSINGS
def test_a_withdrawn_route_cancels_the_handover(version, journey, leaves, enters, border):
    route, marker = {"west": ("W13-E1", 5950), "east": ("E12-W2", 6050)}[leaves]
    world = World(journey, version=version)
    world.run_until(lambda: world.sent(1, enters, 129))
    world.interlocking.cancel_route(route)
    world.run_until_standing()
    assert [message["NID_BG"] for message in world.sent(leaves, enters, 204)] == [border]
    assert world.rbcs[enters].trains() == []
    assert world.train().vehicle.area == leaves
    assert abs(world.km() - marker) < 50
    world.interlocking.set_route(route)
    world.finish()


@pytest.mark.parametrize(("version", "describer"), [(2, True), (1, False)])
def test_a_fast_train_follows_a_slow_one_across_the_border(version, describer):
    slow = {"start": "up 3+450", "to": "E3", "max_speed": 100}
    world = World(slow, {"start": "up 2+760", "to": "E1"}, version=version, describer=describer)
    world.finish()
    assert bool(world.sent("west", 2, 15)) is not describer


def test_a_train_takes_the_loop_and_both_crossovers_without_a_train_describer():
    world = World({"start": "up 0+450", "via": ["W7", "W15"], "to": "E9"}, describer=False)
    world.finish()
    lrbgs = [message.packet(0)["NID_LRBG"] & 0x3FFF for message in world.sent(1, "east", 136)]
    assert list(dict.fromkeys(lrbgs))[-7:] == [207, 206, 205, 113, 114, 141, 142]


def test_a_train_is_held_before_an_occupied_section_and_goes_on_when_it_clears():
    world = World({"start": "up 0+450", "to": "W9"}, describer=False)
    world.run_until(lambda: world.trains and world.km() > 1150)
    world.interlocking.fail_section("P2")
    world.run_until_standing()
    assert 1700 < world.km() < 1750
    world.interlocking.fail_section("P2", False)
    world.finish()


def test_a_train_obeys_a_speed_restriction_until_its_rear_has_left_it():
    world = World(SHORT)
    world.run_until_authorised()
    world.command("west", commands.SetRestriction("works", Span("up", 1000, 1100), 40))
    for place in 1000, 1300:
        world.run_until(lambda place=place: world.km() > place - 5)
        assert 35 < world.train().vehicle.speed * 3.6 <= 40.1
    world.finish()


@BOTH_VERSIONS
def test_a_train_recovers_from_an_operators_stop(version):
    world = World(SHORT, version=version)
    world.run_until(lambda: world.trains and world.km() > 600)
    world.command("west", commands.StopTrain(1))
    world.run_for(40)
    assert world.train().onboard.mode is Mode.PT
    world.command("west", commands.RevokeStop(1))
    world.finish(trips=1)


def test_a_tripped_train_that_rolls_across_the_border_holds_nothing_there():
    world = World({"start": "up 4+520", "to": "E1"})
    world.run_until(lambda: world.trains and world.km() > 5800)
    world.interlocking.cancel_route("W11-W13")
    world.run_until(lambda: world.sent("east", "west", 222))
    world.interlocking.cancel_route("W13-E1")
    world.run_for(1)
    assert world.train().onboard.mode is Mode.TR
    assert world.problems() == []


def test_a_shorter_authority_gets_through_a_radio_that_loses_messages():
    world = World({"start": "up 0+450", "to": "W9"})
    world.run_until_authorised()
    until = world.network.now() + 10
    world.lose(lambda seen: seen.receiver == 1 and seen.time < until)
    world.interlocking.cancel_route("W5-W9")
    world.run_until_standing()
    assert 1700 < world.km() < 1750
    assert world.problems() == []


def test_a_train_begins_anew_after_its_rbc_has_restarted():
    world = World(SHORT)
    world.run_until(lambda: world.trains and world.km() > 500)
    world.stop_rbc("west")
    world.start_rbc("west")
    world.finish()
    assert len(world.sent(1, "west", 157)) == 2


def test_a_train_runs_over_a_dense_line_with_single_balises(tmp_path):
    groups = {nid: {"at": at, "balises": 1} for nid, at in DENSE["balise_groups"].items()}
    line = write_line(tmp_path, **DENSE | {"balise_groups": groups})
    world = World({"start": "up 0+350", "position": "unknown", "to": "M1"}, line=line)
    for index in range(12):
        at = 1000 + 90 * index
        world.command("west", commands.SetRestriction(str(index), Span("up", at, at + 20), 90))
    world.finish()
    assert world.sent("west", 1, 45)[0]["Q_ORIENTATION"] == 1
