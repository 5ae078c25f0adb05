"""Each safety rule catches an RBC that has been broken on purpose, or a forged message."""

from dataclasses import replace

import pytest

from euroradio.language import UNKNOWN_LRBG, Message, Packet
from ixl_adapter import Lie, PointStatus, SectionStatus, Update
from rbc.core import commands
from rbc.core.procedures.handing_over import HandingOver
from rbc.core.radio import Delivery
from rbc.core.restrictions import Restrictions
from rbc.core.traffic import Traffic
from rbc.track import Span
from tests.rbc.lab.world import World


def authorised(start="up 0+450", to="W9", **options):
    world = World({"start": start, "to": to}, **options)
    world.run_until_authorised()
    assert world.problems() == []
    return world


def last_authority(world, engine=1):
    return [seen for seen in world.seen if (seen.receiver, seen.nid) == (engine, 3)][-1]


def changed(message, *packets, without=()):
    new = {packet.nid: packet for packet in packets}
    kept = (new.get(p.nid, p) for p in message.packets if p.nid not in without)
    return Message(message.nid, *kept, **message.fields)


def findings(world, rule):
    return [breach.text for breach in world.monitor.breaches if breach.rule == rule]


def report(world, status):
    world.interlocking_ports["west"].publish(Update((status,)))


UNSAFE = pytest.mark.parametrize(
    ("cause", "finding"),
    [
        (
            lambda w: w.interlocking.cancel_route("W5-W9"),
            "section U2 is not reported locked for the train",
        ),
        (lambda w: w.interlocking.fail_section("U3"), "section U3 is occupied"),
        (lambda w: report(w, SectionStatus("U3")), "section U3 is occupied"),
        (lambda w: w.interlocking.take_out_of_service("U3"), "section U3 is out of service"),
        (lambda w: w.interlocking.fail_points("2"), "points 2 are not reported normal"),
        (
            lambda w: report(w, PointStatus("1", lie=Lie.REVERSE)),
            "points 1 are not reported normal",
        ),
    ],
)


@UNSAFE
def test_rule_1_catches_an_authority_over_unsafe_track(cause, finding):
    world = authorised()
    old = last_authority(world)
    cause(world)
    world.run_for(1)
    assert world.problems() == []
    world.forge(old, old.message)
    assert findings(world, 1) == [finding]


@UNSAFE
def test_rule_2_catches_an_rbc_that_does_not_react(monkeypatch, cause, finding):
    world = authorised()
    monkeypatch.setattr(Traffic, "changed", lambda self, elements: None)
    cause(world)
    world.run_for(0.5)
    assert findings(world, 2) == [finding]


@pytest.mark.parametrize("repeats", [True, False])
@pytest.mark.parametrize(
    "cause",
    [
        lambda world: world.interlocking.cancel_route("W5-W9"),
        lambda world: world.interlocking.fail_section("P1"),
        lambda world: world.command("west", commands.StopTrain(1)),
    ],
)
def test_rule_2_catches_a_restriction_that_is_not_repeated(monkeypatch, cause, repeats):
    world = authorised()
    send = Delivery.send
    if not repeats:
        monkeypatch.setattr(Delivery, "send", lambda self: self.times_sent or send(self))
    world.lose(lambda seen: seen.receiver == 1)
    cause(world)
    world.run_for(8)
    expected = [] if repeats else ["an unacknowledged restriction is not repeated"]
    assert findings(world, 2) == expected


@pytest.mark.parametrize(
    ("leading", "following", "end"),
    [("up 2+760", "up 0+450", 4550 - 400), ("up 7+320", "up 4+520", 8400 - 4500)],
)
def test_rule_3_catches_overlapping_authorities_even_across_a_border(leading, following, end):
    world = World({"start": leading}, {"start": following})
    world.run_until_authorised("A")
    world.run_until_authorised("B")
    assert world.problems() == []
    seen = last_authority(world, 2)
    world.forge(seen, changed(seen.message, seen.message.packet(15).replace(L_ENDSECTION=end)))
    world.run_for(0.5)
    assert 3 in world.broken_rules()


def test_rule_4_catches_an_authority_beyond_the_route_information():
    world = authorised("up 4+520", "E1")
    world.run_for(3)
    seen = last_authority(world)
    assert seen.message.packet(15)["L_ENDSECTION"] == 7350 - 4500
    world.forge(seen, changed(seen.message, seen.message.packet(15).replace(L_ENDSECTION=2900)))
    assert findings(world, 4) == ["it ends 1400 m past the border, beyond the route information"]


def test_rule_4_catches_an_rbc_that_ignores_newer_route_information(monkeypatch):
    world = authorised("up 4+520", "E3")
    world.run_for(3)
    monkeypatch.setattr(HandingOver, "_take_information", lambda *_: None)
    world.interlocking.cancel_route("E1-E3")
    world.run_for(1)
    assert world.broken_rules() == {4}


@pytest.mark.parametrize(
    ("nid", "rows", "index", "change", "finding"),
    [
        (27, "speeds", 0, {"V_STATIC": 25}, "the speed profile allows more"),
        (27, "speeds", 1, {"D_STATIC": 1599}, "the speed profile"),
        (27, "speeds", 2, {"D_STATIC": 800}, "the speed profile does not reach"),
        (21, "gradients", 1, {"G_A": 5}, "the gradient profile allows more"),
        (21, "gradients", 2, {"D_GRADIENT": 400}, "the gradient profile does not reach"),
    ],
)
def test_rule_5_catches_a_false_profile(nid, rows, index, change, finding):
    world = authorised()
    seen = last_authority(world)
    steps = list(seen.message.packet(nid).rows(rows))
    steps[index] = steps[index].replace(**change)
    world.forge(seen, changed(seen.message, seen.message.packet(nid).replace(**{rows: steps})))
    (text,) = findings(world, 5)
    assert text.startswith(finding)


def test_rule_5_counts_stored_profiles_until_a_shorter_authority_deletes_them():
    world = authorised()
    seen = last_authority(world)
    bare = changed(seen.message, without=(21, 27))
    world.forge(seen, bare)
    assert world.problems() == []
    world.forge(seen, changed(bare, bare.packet(15).replace(L_ENDSECTION=1350)))
    world.forge(seen, bare)
    assert world.broken_rules() == {5}


def test_rule_6_catches_a_restriction_that_is_not_sent(monkeypatch):
    world = authorised()
    monkeypatch.setattr(Restrictions, "speeds_on", lambda *_: ())
    world.command("west", commands.SetRestriction("works", Span("up", 1200, 1500), 40))
    world.run_for(0.5)
    assert findings(world, 6) == ["restriction works has not been sent"]


def test_rule_6_catches_the_revocation_of_an_active_restriction():
    world = authorised()
    world.command("west", commands.SetRestriction("works", Span("up", 1200, 1500), 40))
    world.run_for(1)
    assert world.problems() == []
    seen = last_authority(world)
    revocation = Packet(66, Q_DIR=2, NID_TSR=seen.message.packet(65)["NID_TSR"])
    header = seen.message.fields | {"NID_LRBG": UNKNOWN_LRBG}
    world.forge(seen, Message(24, revocation, **header))
    world.run_for(0.5)
    assert world.broken_rules() == {6}


@pytest.mark.parametrize(("rbc", "km"), [("east", 5000), ("west", 6100)])
def test_rule_7_catches_a_stop_from_the_rbc_on_the_other_side(rbc, km):
    world = authorised("up 4+520", "E1")
    world.run_until(lambda: world.km() > km)
    assert world.problems() == []
    seen = last_authority(world)
    world.forge(replace(seen, sender=rbc), Message(16, NID_EM=1, **seen.message.fields))
    assert [(breach.rule, breach.rbc) for breach in world.monitor.breaches] == [(7, rbc)]
