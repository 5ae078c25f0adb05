"""What an authority holds, and how it follows the interlocking. Values are the demo line's."""

import pytest

from euroradio.language import Mode
from ixl_adapter import RouteRequest, RouteState, RouteStatus, SectionStatus, Update
from rbc.core import CommandError, commands
from rbc.track import Span
from tests.rbc.core.bench import Bench, eoa, gradients, group, links, nids, position, speeds

MAIN = ["W1-W3", "W3-W5", "W5-W9"]
START = position(101, 50)  # up 0+450; distances count from 0+400
BOTH_VERSIONS = pytest.mark.parametrize("version", [1, 2])


@BOTH_VERSIONS
def test_an_authority_on_the_up_line(version):
    _, authority = Bench(MAIN, version=version).running(START)
    assert (authority.nid, authority["NID_LRBG"]) == (3, group(101))
    assert {(p["Q_DIR"], p["Q_SCALE"]) for p in authority.packets} == {(1, 1)}
    ending = authority.packet(15)
    assert (eoa(authority), ending["D_DP"], ending["D_OL"], ending["V_EMA"]) == (2400, 50, 200, 0)
    assert (ending["V_RELEASEDP"], ending["T_OL"]) == (126, 1023)
    assert speeds(authority) == [(0, 120), (1600, 160), (2600, None)]
    assert gradients(authority) == [(0, 0), (2000, 4), (2600, None)]
    assert links(authority) == [(400, 102, 1), (750, 103, 1), (1300, 104, 1), (2350, 105, 1)]
    first = authority.packet(5).rows("links")[0]
    assert (first["Q_LOCACC"], first["Q_LINKREACTION"]) == (5, 1)


def test_the_same_slope_falls_for_a_train_on_the_down_line():
    _, authority = Bench(["E12-W2", "W2-W4", "W4-W6", "W6-W8", "W8-W10"]).running(
        position(210, 200)
    )
    assert eoa(authority) == 5800
    assert gradients(authority) == [(0, 0), (900, -4), (3500, 0), (5850, None)]
    assert speeds(authority) == [(0, 160), (3900, 120), (5850, None)]
    assert authority.packet(15)["V_RELEASEDP"] == 15 // 5


def test_an_authority_through_the_loop_and_over_the_crossover():
    _, authority = Bench(["W1-W3", "W3-W7", "W7-W9", "W9-W15"]).running(START)
    assert eoa(authority) == 4150
    assert speeds(authority) == [
        *[(0, 120), (600, 60), (1500, 120), (1600, 160)],
        *[(2700, 80), (2900, 160), (4200, None)],
    ]
    assert links(authority) == [
        *[(400, 102, 1), (750, 131, 1), (1300, 132, 1), (2350, 105, 1), (3250, 212, 0)]
    ]


def test_an_authority_grows_with_each_route_and_is_otherwise_not_resent():
    bench = Bench(["W1-W3"])
    train, _ = bench.running(START)
    assert train.report(position(101, 200)) + train.report(position(102, 5)) == []
    bench.interlocking.set_route("W3-W5")
    (longer,) = train.news()
    assert (longer["NID_LRBG"], eoa(longer)) == (group(102), 950)


@pytest.mark.parametrize(
    ("limit", "first", "later"),
    [({"max_length": 2000}, 1350, 2000), ({"max_blocks": 2}, 1350, 1650)],
)
def test_a_limited_authority_moves_on_with_its_train(limit, first, later):
    train, authority = Bench(MAIN, authority=limit).running(START)
    assert eoa(authority) == first
    at = position(102, 205) if "max_length" in limit else position(103, 5)
    assert eoa(train.report(at)[-1]) == later


@pytest.mark.parametrize(
    ("action", "name", "reason"),
    [
        ("cancel_route", "W5-W9", "no route is locked from W5"),
        ("close_signal", "W5", "signal W5 is at stop"),
        ("fail_section", "U3", "section U3 is occupied"),
        ("fail_points", "2", "points 2 are not detected"),
        ("take_out_of_service", "U3", "section U3 is out of service"),
    ],
)
def test_each_interlocking_cause_shortens_at_once_and_its_end_extends(action, name, reason):
    bench = Bench(MAIN)
    train, _ = bench.running(START)
    getattr(bench.interlocking, action)(name)
    (shorter,) = train.news(0)
    assert (eoa(shorter), speeds(shorter)[-1]) == (1350, (1400, None))
    assert reason in bench.view().reason
    if action == "cancel_route":
        bench.interlocking.set_route(name)
    else:
        getattr(bench.interlocking, action)(name, False)
    assert eoa(train.news()[-1]) == 2400


def test_a_lost_overlap_brings_the_supervised_location_back_to_the_danger_point():
    bench = Bench(MAIN)
    train, _ = bench.running(START)
    bench.indicate(Update((RouteStatus("W5-W9", state=RouteState.LOCKED),)))
    (shorter,) = train.news(0)
    assert (eoa(shorter), shorter.packet(15)["Q_OVERLAP"]) == (2400, 0)
    assert speeds(shorter)[-1] == (2450, None)


def test_points_that_fail_inside_the_trains_own_route_end_the_authority_there():
    bench = Bench(MAIN)
    train, _ = bench.running(START)
    train.report(position(102, 120))
    bench.interlocking.fail_points("1")
    (shorter,) = train.news(0)
    assert (eoa(shorter), shorter.packet(15)["D_DP"]) == (200, 0)


def test_an_on_sight_route_comes_with_a_mode_profile():
    bench = Bench(["W1-W3"])
    bench.interlocking.fail_section("U2")
    bench.interlocking.set_route("W3-W5", on_sight=True)
    _, authority = bench.running(START)
    (area,) = authority.packet(80).rows("modes")
    assert (area["D_MAMODE"], area["L_MAMODE"], area["M_MAMODE"]) == (450, 900, 0)


@BOTH_VERSIONS
def test_the_loss_of_the_interlocking_trips_a_train_which_then_recovers(version):
    bench = Bench(MAIN, version=version)
    train, _ = bench.running(START)
    bench.indicate(Update(complete=True))
    stop, repeat = train.news(4)
    assert (stop.nid, repeat.nid, repeat["NID_EM"]) == (16, 16, stop["NID_EM"])
    train.mode = Mode.TR
    assert train.answer_stop(stop, 2) + train.news(4) == []
    recognition, revocation = train.report(mode=Mode.PT)
    assert (recognition.nid, revocation.nid, revocation["NID_EM"]) == (6, 18, stop["NID_EM"])
    assert train.request() == []
    bench.indicate(bench.interlocking.snapshot())
    assert eoa(train.news()[-1]) == 2400


def test_an_operators_stop_holds_until_it_is_revoked():
    bench = Bench(MAIN)
    train, _ = bench.running(START)
    bench.command(commands.StopTrain(1))
    (stop,) = train.news(0)
    train.mode = Mode.TR
    train.answer_stop(stop, 2)
    assert nids(train.report(mode=Mode.PT) + train.request()) == [6]
    bench.command(commands.RevokeStop(1))
    revocation, authority = train.news()
    assert (revocation.nid, revocation["M_ACK"], eoa(authority)) == (18, 1, 2400)


@pytest.mark.parametrize(
    "command",
    [
        commands.StopTrain(9),
        commands.RevokeStop(1),
        commands.ReleaseAlarm(1),
        commands.RevokeRestriction("none"),
        commands.SwitchCondition("none", True),
        commands.SetRestriction("odd", Span("up", 500, 600), 42),
        commands.SetRestriction("east", Span("up", 7000, 7100), 40),
        commands.SetRestriction("empty", Span("up", 600, 600), 40),
        commands.SetRestriction("backwards", Span("up", 600, 500), 40),
    ],
)
def test_a_senseless_command_is_refused(command):
    bench = Bench(MAIN)
    train, _ = bench.running(START)
    with pytest.raises(CommandError):
        bench.command(command)
    assert train.news() == []


@pytest.mark.parametrize(("answer", "is_free"), [(137, True), (138, False)])
def test_a_route_is_given_back_only_if_the_train_agrees(answer, is_free):
    bench = Bench(MAIN)
    train, _ = bench.running(START)
    bench.interlocking.request_release("W5-W9")
    (proposal,) = train.news()
    assert (proposal.nid, eoa(proposal)) == (9, 1350)
    train.tell(answer, T_TRAIN_REF=proposal["T_TRAIN"])
    assert bench.interlocking.is_free("U3") is is_free
    assert ("W5" if is_free else "W9") in bench.view().authority_ends


def entering_points_1(**options):
    """Detection shows section P1, which begins at 0+900, before the train's next report."""
    bench = Bench(MAIN, **options)
    train, _ = bench.running(position(102, 10))
    bench.interlocking.place_train(1, ["U1", "P1"])
    return bench, train


def test_a_named_occupant_needs_no_question():
    _, train = entering_points_1()
    assert train.news() == []


@pytest.mark.parametrize(("version", "rejected"), [(1, 1), (2, 3)])
def test_a_train_that_has_entered_a_section_rejects_the_conditional_stop(version, rejected):
    bench, train = entering_points_1(version=version, describer=False)
    (stop,) = train.news(0)
    assert (stop.nid, stop["Q_DIR"], stop["D_EMERGENCYSTOP"]) == (15, 1, 900 - 50 - 800)
    train.at = position(102, 103)
    assert train.answer_stop(stop, rejected) + train.news(4) == []
    assert "W9" in bench.view().authority_ends


@BOTH_VERSIONS
def test_a_foreign_occupation_stops_the_train_until_it_clears(version):
    bench = Bench(MAIN, version=version, describer=False)
    train, _ = bench.running(START)
    bench.indicate(Update((SectionStatus("P1"),)))
    (stop,) = train.news(0)
    assert (stop.nid, stop["D_EMERGENCYSTOP"]) == (15, 450)
    assert train.answer_stop(stop, 0) + train.news(4) == []
    bench.indicate(Update((SectionStatus("P1", vacant=True),)))
    revocation, authority = train.news()
    assert (revocation.nid, eoa(authority)) == (18, 2400)


def test_a_wide_confidence_interval_does_not_explain_another_trains_occupation():
    bench = Bench(["W5-W9", "W9-W11"])
    train = bench.train()
    bench.indicate(Update((RouteStatus("W9-W11", state=RouteState.IN_USE),)))
    bench.indicate(Update((SectionStatus("U4", occupant=7),)))
    assert train.start(position(106, 0, doubt=60)) == []
    assert bench.view().reason == "section U4 is occupied"


@pytest.mark.parametrize(("occupant", "is_on_sight"), [(None, True), (1, False)])
def test_an_occupation_that_may_not_be_the_trains_own_is_entered_on_sight(occupant, is_on_sight):
    bench = Bench(["W5-W9", "W9-W11"])
    train = bench.train()
    bench.indicate(Update((RouteStatus("W9-W11", state=RouteState.IN_USE),)))
    bench.indicate(Update((SectionStatus("U4", occupant=occupant),)))
    (authority,) = train.start(position(106, 0, doubt=60))
    areas = authority.packet(80).rows("modes") if authority.packet(80) else []
    assert [(a["D_MAMODE"], a["L_MAMODE"] >= eoa(authority)) for a in areas] == [
        (0, True)
    ] * is_on_sight


def test_of_two_trains_in_one_section_only_the_leading_one_may_go():
    bench = Bench([])
    leading, following = bench.train(1), bench.train(2)
    leading.open()
    leading.begin(position(101, 300))
    assert following.start(START) == []
    leading.send_data()
    leading.request()
    assert [each.train for each in bench.requests if isinstance(each, RouteRequest)] == [1]
    bench.indicate(Update((RouteStatus("W1-W3", state=RouteState.IN_USE),)))
    assert nids(leading.news()) == [3]
    assert following.news() == []
    assert bench.view(2).reason == "engine 1 is ahead in section U1"


def test_a_train_that_jumps_off_the_known_track_is_stopped():
    train, _ = Bench(MAIN).running(START)
    assert nids(train.report(position(999, 10))) == [16]


def restrictions(message):
    return [(p["D_TSR"], p["L_TSR"], p["V_TSR"] * 5) for p in message.packets if p.nid == 65]


def test_a_speed_restriction_is_sent_changed_and_revoked_under_one_identity():
    bench = Bench(MAIN)
    train, _ = bench.running(START)
    bench.command(commands.SetRestriction("other line", Span("down", 1200, 1500), 40))
    assert train.news() == []
    bench.command(commands.SetRestriction("works", Span("up", 1200, 1500), 40))
    (first,) = train.news()
    assert restrictions(first) == [(800, 300, 40)]
    bench.command(commands.SetRestriction("works", Span("up", 1200, 1600), 20))
    (second,) = train.news()
    assert restrictions(second) == [(800, 400, 20)]
    bench.command(commands.RevokeRestriction("works"))
    revocation = train.news()[-1].packet(66)
    assert revocation["NID_TSR"] == first.packet(65)["NID_TSR"] == second.packet(65)["NID_TSR"]


def test_a_restriction_between_a_train_and_its_lrbg_ahead_is_sent():
    bench = Bench(MAIN)
    train, _ = bench.running(position(101, 200, side=0))
    bench.command(commands.SetRestriction("works", Span("up", 250, 350), 20))
    (authority,) = train.news()
    assert (authority["D_REF"], restrictions(authority)) == (-200, [(50, 100, 20)])


def test_a_restriction_reaches_a_train_that_can_take_no_authority():
    bench = Bench(MAIN, describer=False)
    train, _ = bench.running(START)
    bench.indicate(Update((SectionStatus("P1"),)))
    train.answer_stop(train.news()[0], 0)
    bench.command(commands.SetRestriction("works", Span("up", 600, 700), 20))
    (message,) = train.news()
    assert (message.nid, restrictions(message)) == (24, [(200, 100, 20)])
