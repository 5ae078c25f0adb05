"""An exception in the handling of one train ends that session with a stop, and raises an alarm."""

import pytest

from euroradio import VirtualNetwork
from euroradio.language import Mode
from handover import HandingOver as Transaction
from ixl_adapter.simulated.port import Port
from rbc.config import load_lab
from rbc.config.shipped import SHIPPED
from rbc.console.board import Board
from rbc.console.plant import Plant
from rbc.console.simulation import Simulation
from rbc.core.planner import Planner
from rbc.core.procedures.handing_over import HandingOver
from rbc.core.procedures.position_report import PositionReports
from rbc.core.procedures.route_release import RouteRelease
from rbc.core.procedures.shortening import Shortening
from rbc.core.radio import Radio

STRUCK, SOUND = 1, 3  # both run under RBC west, towards different neighbours


@pytest.fixture(scope="module")
def config():
    return load_lab(SHIPPED / "labs" / "three-areas.yaml")


class Scene:
    def __init__(self, config, monkeypatch):
        self.network, self._monkeypatch = VirtualNetwork(), monkeypatch
        simulation = Simulation(config, self.network)
        self.lab, self.board, self.sent = simulation.lab, Board(Plant.of_lab(simulation)), []
        self.lab.start(trains=False)
        for name in "Up", "Branch":
            self.lab.add_train(config.journeys[name])
        self.network.run_for(15)
        assert [train.onboard.mode for train in self.lab.trains.values()] == [Mode.FS] * 2
        self.lab.wiretap.on_sent.append(self.sent.append)

    def break_once(self, owner, name, is_struck=lambda self: self._train.engine == STRUCK):
        original, self.has_struck = getattr(owner, name), False

        def broken(instance, *arguments, **keywords):
            if not self.has_struck and is_struck(instance):
                self.has_struck = True
                raise RuntimeError("injected")
            return original(instance, *arguments, **keywords)

        self._monkeypatch.setattr(owner, name, broken)

    def errors(self):
        assert self.network.run_until(lambda: self.has_struck, 60)
        self.network.run_for(0.5)
        alarms = self.board.alarm_list.latest_first()
        return [(a.event, a.engine, a.detail) for a in alarms if a.severity == "error"]

    def stopped(self):
        return [seen.receiver for seen in self.sent if seen.nid in (15, 16)]

    def assert_only_that_session_has_ended(self):
        assert self.errors() == [("internal fault", STRUCK, "RuntimeError: injected")]
        assert self.stopped() == [STRUCK]
        assert [view.engine for view in self.lab.rbcs["west"].trains()] == [SOUND]
        struck, sound = self.lab.trains.values()
        assert struck.onboard.mode is Mode.TR
        self.network.run_for(10)
        assert sound.onboard.mode is Mode.FS and sound.vehicle.speed > 0
        assert self.lab.monitor.breaches == []


@pytest.fixture
def scene(config, monkeypatch):
    return Scene(config, monkeypatch)


def test_in_a_message(scene):
    scene.break_once(PositionReports, "take")
    scene.assert_only_that_session_has_ended()


def test_in_a_timer(scene):
    scene.break_once(Radio, "send", lambda self: self.train.engine == STRUCK)  # the keep-alive
    scene.assert_only_that_session_has_ended()


def test_in_an_interlocking_change(scene):
    scene.break_once(Planner, "plan")
    scene.lab.interlocking.close_signal("U3")
    assert scene.has_struck
    scene.assert_only_that_session_has_ended()


def test_in_a_request_of_the_signaller(scene):
    scene.break_once(Shortening, "ask_to_stop_at")
    scene.lab.interlocking.request_release("U3-U4")
    scene.assert_only_that_session_has_ended()
    assert scene.lab.interlocking.release_consents == {}


@pytest.mark.parametrize("layer", ["transaction", "procedure"])
def test_in_a_neighbours_message(scene, layer):
    if layer == "procedure":
        scene.break_once(HandingOver, "take")
    else:
        scene.break_once(Transaction, "_receive", lambda self: self.key.engine == STRUCK)
    scene.lab.interlocking.close_signal("U4")
    assert not scene.has_struck
    scene.assert_only_that_session_has_ended()
    assert 204 in [seen.nid for seen in scene.sent if seen.receiver == "middle"]


def test_a_fault_that_is_no_trains_holds_back_no_stop(scene):
    scene.break_once(RouteRelease, "route_changed", lambda _: True)
    scene.lab.interlocking_ports["west"].cut()
    assert scene.errors() == [("internal fault", None, "RuntimeError: injected")]
    assert set(scene.stopped()) == {STRUCK, SOUND}


def test_an_adapter_that_raises_does_not_silence_the_rbc(scene):
    west = scene.lab.interlocking_ports["west"]
    scene.break_once(Port, "submit", lambda self: self is west)
    scene.lab.interlocking.close_signal("U3")
    assert scene.errors() == [("internal fault", None, "RuntimeError: injected")]
    west.cut()
    scene.network.run_for(0.5)
    assert set(scene.stopped()) == {STRUCK, SOUND}
