r"""The simulated interlocking, as an RBC sees it.

A>     B>          C>
--a--+--p--+--m--+--n--     <D runs from n to <E, at the far end of a
        \--+--s-- S>
"""

import pytest

from ixl_adapter import (
    BlockDirection,
    HotBox,
    InterlockingError,
    Lie,
    Picture,
    ReleaseConsent,
    RouteRequest,
    RouteState,
    SectionStatus,
    TrainGone,
    TrainReport,
    Update,
)
from ixl_adapter.simulated import Layout, RoutePlan, SimulatedInterlocking

FREE, LOCKED, IN_USE = RouteState
NORMAL, REVERSE = {"1": Lie.NORMAL}, {"1": Lie.REVERSE}
LAYOUT = Layout(
    sections=["a", "p", "m", "n", "s"],
    points={"1": "p"},
    routes=[
        RoutePlan("AB", "A", "B", ["a"], overlap_sections=["p"], overlap_points=NORMAL),
        RoutePlan("BC", "B", "C", ["p", "m"], NORMAL),
        RoutePlan("BS", "B", "S", ["p", "s"], REVERSE),
        RoutePlan("CN", "C", "N", ["n"]),
        RoutePlan("DE", "D", "E", ["m", "p"], NORMAL),
    ],
    hot_box_detectors=["h"],
)


class Rbc(Picture):
    def __init__(self, interlocking):
        super().__init__()
        self.port = interlocking.adapter()
        self.port.start(self.apply)
        self.submit = self.port.submit

    def states(self, *routes):
        return [self.route(name).state for name in routes]


@pytest.fixture
def timers():
    return []


@pytest.fixture
def box(timers):
    return SimulatedInterlocking(LAYOUT, lambda *timer: timers.append(timer), approach_locking=45)


@pytest.fixture
def rbc(box):
    return Rbc(box)


def refusal(command, *arguments, **options):
    with pytest.raises(InterlockingError) as caught:
        command(*arguments, **options)
    return str(caught.value)


def test_what_is_not_reported_is_most_restrictive():
    picture = Picture()
    assert (picture.route("x").state, picture.lie("x")) == (FREE, None)
    assert not (picture.section("x").vacant or picture.signal("x").proceed)
    assert picture.hot_box("x").alarm is HotBox.DEGRADED
    update = Update((SectionStatus("x", vacant=True),))
    assert (picture.apply(update), picture.apply(update)) == ([(SectionStatus, "x")], [])
    assert picture.apply(Update(complete=True)) == [(SectionStatus, "x")]


def test_a_route_moves_and_locks_its_points_and_clears_its_signal(box, rbc):
    assert (rbc.lie("1"), rbc.signal("B").proceed) == (Lie.NORMAL, False)
    box.set_route("BS")
    assert (rbc.states("BS"), rbc.lie("1"), rbc.signal("B").proceed) == (
        [LOCKED],
        Lie.REVERSE,
        True,
    )
    assert refusal(box.move_points, "1", Lie.NORMAL) == "points 1 are locked by route BS"
    assert refusal(box.set_route, "XY") == "the line has no route XY"


@pytest.mark.parametrize(("first", "second"), [("BC", "BS"), ("BC", "DE"), ("AB", "DE")])
def test_conflicting_routes_exclude_one_another(box, rbc, first, second):
    box.set_route(first)
    assert f"is held by route {first}" in refusal(box.set_route, second)
    assert rbc.states(first, second) == [LOCKED, FREE]


def test_points_do_not_move_under_a_train(box):
    box.place_train(1, ["p"])
    assert refusal(box.move_points, "1", Lie.REVERSE) == "points 1 are under a train"


def test_an_occupied_route_is_set_only_on_sight(box, rbc):
    box.place_train(1, ["m"])
    assert "section m is occupied" in refusal(box.set_route, "BC")
    box.set_route("BC", on_sight=True)
    assert rbc.route("BC").on_sight and rbc.signal("B").proceed


@pytest.mark.parametrize(
    ("route", "is_permissive"),
    [
        (RoutePlan("AB", "A", "B", ["a"], blocks={"b": BlockDirection.RISING}), True),
        (RoutePlan("AB", "A", "B", ["a"], NORMAL, blocks={"b": BlockDirection.RISING}), False),
        (RoutePlan("AB", "A", "B", ["a"]), False),
    ],
)
def test_only_plain_line_in_a_permissive_block_is_on_sight_by_itself(route, is_permissive):
    layout = Layout(sections=["a"], points={"1": "a"}, routes=[route])
    box = SimulatedInterlocking(layout, None, permissive_blocks=True)
    rbc = Rbc(box)
    box.set_route("AB")
    box.fail_section("a")
    assert rbc.route("AB").on_sight is rbc.signal("A").proceed is is_permissive
    box.fail_section("a", False)
    assert rbc.signal("A").proceed and not rbc.route("AB").on_sight


def test_an_overlap_locks_its_points_and_is_shared_with_the_route_onwards(box, rbc):
    box.set_route("AB", train=1)
    assert "locked by route AB" in refusal(box.move_points, "1", Lie.REVERSE)
    box.set_route("BC", train=1)
    assert rbc.route("AB").overlap_locked


def test_an_overlap_gives_way_to_its_own_train_only(box, rbc):
    box.set_route("AB", train=1)
    assert "locked by route AB" in refusal(box.set_route, "BS", train=2)
    rbc.submit(RouteRequest(1, ("BS",)))
    assert (rbc.states("AB", "BS"), rbc.lie("1")) == ([LOCKED, LOCKED], Lie.REVERSE)
    assert not rbc.route("AB").overlap_locked
    box.remove_train(1)
    assert box.is_free("p")


@pytest.mark.parametrize(
    ("command", "element"),
    [
        ("fail_section", "m"),
        ("fail_points", "1"),
        ("take_out_of_service", "m"),
        ("close_signal", "B"),
    ],
)
def test_a_fault_closes_the_signal_while_it_lasts(box, rbc, command, element):
    box.set_route("BC")
    getattr(box, command)(element)
    assert not rbc.signal("B").proceed
    getattr(box, command)(element, False)
    assert rbc.signal("B").proceed


def test_a_train_releases_its_route_section_by_section(box, rbc):
    box.set_route("BC")
    box.place_train(1, ["a", "p"])
    assert (rbc.states("BC"), rbc.route("BC").train, rbc.signal("B").proceed) == (
        [IN_USE],
        1,
        False,
    )
    box.place_train(1, ["p", "m"])
    assert "section p is held" in refusal(box.set_route, "BS")
    box.place_train(1, ["m"])
    box.set_route("BS")
    assert rbc.states("BC", "BS") == [IN_USE, LOCKED]
    box.place_train(1, ["n"])
    assert rbc.states("BC") == [FREE]


def test_a_cancelled_route_holds_its_track_until_the_time_is_up(box, rbc, timers):
    box.set_route("BC")
    box.cancel_route("BC")
    assert (rbc.states("BC"), rbc.signal("B").proceed) == ([FREE], False)
    assert "held by route BC" in refusal(box.set_route, "BS")
    ((seconds, expire),) = timers
    expire()
    box.set_route("BS")
    assert (seconds, rbc.states("BS")) == (45, [LOCKED])


def test_a_train_that_overruns_a_cancelled_route_keeps_it(box, timers):
    box.set_route("BC")
    box.cancel_route("BC")
    box.place_train(1, ["p"])
    timers[0][1]()
    assert not box.is_free("m")


def test_an_old_timer_does_not_release_a_route_that_was_set_again(box, rbc, timers):
    box.set_route("BC", train=1)
    box.cancel_route("BC")
    box.set_route("BC", train=2)
    assert rbc.route("BC").train == 2
    box.cancel_route("BC")
    timers[0][1]()
    assert not box.is_free("m")


@pytest.mark.parametrize(("granted", "state"), [(True, FREE), (False, LOCKED)])
def test_a_release_needs_the_consent_of_the_rbc(box, rbc, granted, state):
    box.set_route("BC")
    box.request_release("BC")
    assert rbc.route("BC").release_requested
    rbc.submit(ReleaseConsent("BC", granted))
    assert (rbc.states("BC"), box.is_free("m")) == ([state], granted)


def test_requests_are_served_in_order_as_the_track_frees(box, rbc):
    box.place_train(9, ["m"])
    rbc.submit(RouteRequest(1, ("DE",)))
    rbc.submit(RouteRequest(2, ("BC", "BS")))
    assert rbc.states("DE", "BC", "BS") == [FREE] * 3
    box.remove_train(9)
    assert rbc.states("DE", "BC", "BS") == [LOCKED, FREE, FREE]
    rbc.submit(TrainGone(1))
    assert (rbc.states("DE", "BC"), rbc.route("BC").train) == ([FREE, LOCKED], 2)


def test_an_itinerary_chooses_the_route_and_ends_the_journey(box, rbc):
    box.plan(1, ["BS"])
    rbc.submit(RouteRequest(1, ("BC", "BS")))
    box.plan(2, ["BC"])
    rbc.submit(RouteRequest(2, ("CN",)))
    assert rbc.states("BC", "BS", "CN") == [FREE, LOCKED, FREE]


def test_a_cancelled_route_is_not_set_again_by_itself(box, rbc):
    box.cancel_route("BC")
    rbc.submit(RouteRequest(1, ("BC",)))
    assert rbc.states("BC") == [FREE]


def test_a_train_that_starts_inside_a_route_gets_the_rest_of_it(box, rbc):
    rbc.submit(TrainReport(1, ("m",)))
    rbc.submit(RouteRequest(1, ("BC",), standing_in="m"))
    assert (rbc.states("BC"), box.is_free("p")) == ([IN_USE], True)


def test_both_automatic_setting_and_the_describer_can_be_off():
    box = SimulatedInterlocking(LAYOUT, None, automatic_routes=False, train_describer=False)
    rbc = Rbc(box)
    rbc.submit(RouteRequest(1, ("BC",)))
    rbc.submit(TrainReport(1, ("a",)))
    assert (rbc.states("BC"), rbc.section("a")) == ([FREE], SectionStatus("a"))


def test_reports_occupy_sections_unless_the_track_detects_the_train(box, rbc):
    rbc.submit(TrainReport(1, ("a",)))
    assert rbc.section("a") == SectionStatus("a", vacant=False, occupant=1)
    box.place_train(1, ["p"])
    rbc.submit(TrainReport(1, ("a",)))
    assert [rbc.section(name).vacant for name in "ap"] == [True, False]


def test_a_route_that_goes_by_between_two_reports_is_released(box, rbc):
    for name in "BC", "CN":
        box.set_route(name, train=1)
    rbc.submit(TrainReport(1, ("n",)))
    assert rbc.states("BC", "CN") == [FREE, IN_USE]


def test_a_reported_train_stays_until_no_rbc_follows_it(box, rbc):
    other = Rbc(box)
    for each in rbc, other:
        each.submit(TrainReport(1, ("m",)))
    other.port.close()
    assert not rbc.section("m").vacant
    rbc.submit(TrainGone(1))
    assert rbc.section("m").vacant


def test_a_late_report_from_another_rbc_does_not_move_a_train_back(box, rbc):
    other = Rbc(box)
    box.set_route("BC", train=1)
    rbc.submit(TrainReport(1, ("p",)))
    other.submit(TrainReport(1, ("a",)))
    assert (rbc.states("BC"), rbc.section("p").vacant) == ([IN_USE], False)
    other.submit(TrainReport(1, ("p", "m")))
    rbc.submit(TrainReport(1, ("a", "p")))
    assert [rbc.section(name).vacant for name in "apm"] == [True, False, False]


def test_lost_contact_is_most_restrictive_and_recovers(box, rbc):
    box.set_route("BC")
    rbc.port.cut()
    rbc.submit(RouteRequest(1, ("CN",)))
    box.fail_section("s")
    assert (rbc.states("BC"), rbc.lie("1"), rbc.section("a").vacant) == ([FREE], None, False)
    rbc.port.restore()
    assert rbc.states("BC", "CN") == [LOCKED, LOCKED]
    assert [rbc.section(name).vacant for name in "as"] == [True, False]


def test_a_fault_in_one_rbc_does_not_silence_the_interlocking(box):
    box.adapter().start(lambda update: update.complete or 1 / 0)
    rbc = Rbc(box)
    for name in "BC", "CN":
        with pytest.raises(ZeroDivisionError):
            box.set_route(name)
    assert rbc.states("BC", "CN") == [LOCKED, LOCKED]


def test_a_request_from_an_outage_does_not_replace_the_answer_to_the_snapshot(box):
    port, picture = box.adapter(), Picture()

    def report(update):
        picture.apply(update)
        if update.complete and update.indications:
            port.submit(RouteRequest(1, ("BC",)))

    box.fail_section("m")
    port.start(report)
    port.cut()
    port.submit(RouteRequest(1, ()))
    port.restore()
    box.fail_section("m", False)
    assert picture.route("BC").train == 1


def test_the_front_one_of_two_trains_in_a_section_gets_its_route(box, rbc):
    box.place_train(1, ["m"])
    box.place_train(2, ["m"])
    box.fail_section("m")
    rbc.submit(RouteRequest(1, ("BC",), standing_in="m"))
    assert rbc.states("BC") == [FREE]
    box.fail_section("m", False)
    assert (rbc.states("BC"), rbc.route("BC").train) == ([IN_USE], 1)


def test_what_an_rbc_asked_during_an_outage_ends_with_that_rbc():
    interlocking = SimulatedInterlocking(LAYOUT, after=lambda seconds, action: None)
    stopping, other = Rbc(interlocking), Rbc(interlocking)
    stopping.port.cut()
    stopping.submit(RouteRequest(1, ("CN",)))
    stopping.port.close()
    stopping.port.restore()
    stopping.submit(RouteRequest(1, ("BC",)))
    assert other.states("CN", "BC") == [FREE, FREE]
