"""What becomes of an RBC's trains when it reconnects or restarts."""

import pytest

from ixl_adapter import EntryConsent, Picture, RouteRequest, SignalHold, TrainGone, TrainReport
from ixl_adapter.wire import ProtocolError
from ixl_adapter.wire.hub import MAX_TRAINS
from tests.ixl_adapter.support import hub_of, new_interlocking

SEVEN, EIGHT = TrainReport(7, ("a",)), TrainReport(8, ("Süd",))


class Bench(Picture):
    def __init__(self, *more):
        super().__init__()
        self.box, self.timers = new_interlocking(), []
        self.box.adapter().start(self.apply)
        self.hub = hub_of(self.box, lambda seconds, action: self.timers.append(action))
        self.snapshot("first", SEVEN, EIGHT, RouteRequest(7, ("B-C",)), *more)

    def snapshot(self, run, *requests):
        self.hub.take("west", run, requests, complete=True)

    @property
    def occupants(self):
        return [self.section(name).occupant for name in ("a", "Süd")]


def test_a_train_that_the_same_run_no_longer_names_is_gone_at_once():
    bench = Bench()
    bench.snapshot("first", EIGHT)
    assert (bench.occupants, bench.route("B-C").train, bench.timers) == ([None, 8], None, [])


def test_a_restarted_rbc_has_time_to_find_its_trains_again():
    bench = Bench()
    bench.snapshot("second")
    assert (bench.occupants, bench.route("B-C").train) == ([7, 8], 7)
    bench.hub.take("west", "second", [EIGHT], complete=False)
    bench.snapshot("second", EIGHT)
    assert bench.occupants == [7, 8]
    bench.timers.pop()()
    assert (bench.occupants, bench.route("B-C").train) == ([None, 8], None)
    assert bench.hub.log.details_of("train taken off the track") == [{"peer": "west", "engine": 7}]


def test_a_train_that_leaves_in_good_order_after_a_restart_is_no_orphan():
    bench = Bench()
    bench.snapshot("second", EIGHT)
    bench.hub.take("west", "second", [TrainGone(8)], complete=False)
    bench.timers.pop()()
    assert bench.hub.log.details_of("train taken off the track") == [{"peer": "west", "engine": 7}]


def test_a_train_that_has_left_and_returned_within_an_outage_loses_its_old_routes():
    bench = Bench()
    bench.snapshot("first", SEVEN, EIGHT)
    assert bench.route("B-C").train == 7
    for _ in range(2):
        bench.snapshot("first", TrainReport(7, ("a",), visit=1), EIGHT)
        assert (bench.occupants, bench.route("B-C").train) == ([7, 8], None)
    for _ in range(2):  # the same snapshot again takes nothing away
        bench.snapshot("first", TrainReport(7, ("a",), visit=2), EIGHT, RouteRequest(7, ("B-C",)))
        assert bench.route("B-C").train == 7


def test_each_restart_has_the_full_time():
    bench = Bench()
    bench.snapshot("second")
    bench.snapshot("third")
    bench.timers[0]()
    assert bench.occupants == [7, 8]
    bench.timers[1]()
    assert bench.occupants == [None, None]


def test_a_restart_withdraws_what_permits_at_once_and_what_protects_later():
    bench = Bench(SignalHold("B", True), EntryConsent("A", True, True), RouteRequest(9, ("A-B",)))
    bench.snapshot("second")
    assert bench.box.signals.entry_consents["A"] == EntryConsent("A", False, False)
    assert bench.box.signals.held == {"B"}
    bench.box.remove_train(7)
    assert bench.route("A-B").train is None
    bench.timers.pop()()
    assert bench.box.signals.held == set()


def test_the_number_of_trains_is_limited():
    with pytest.raises(ProtocolError, match="trains"):
        Bench().snapshot("first", *(TrainReport(n, ()) for n in range(MAX_TRAINS + 1)))
