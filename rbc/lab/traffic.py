"""The trains of a lab file, running to their timetable against RBCs in other processes."""

from collections.abc import Callable
from functools import partial

from euroradio import Network, Timer
from rbc.config import LabConfig
from rbc.config.journeys import Journey
from rbc.lab.train import CYCLE, SimulatedTrain
from rbc.server.directory import Directory
from rbc.server.tap import Tap

_TURNROUND = 5.0  # seconds before a train that repeats its journey is back at its start


class Traffic:
    """`tell` gets what a bystander would see, as a train's name and a sentence about it.

    No interlocking is at hand, so a train waits for its place only while another of these is there.
    """

    def __init__(
        self,
        network: Network,
        lab: LabConfig,
        directory: Directory,
        tell: Callable[[str, str], None],
        tap: Tap | None = None,
    ) -> None:
        self.complaints = 0
        """How many messages the trains have refused."""
        self._network = network
        self._lab = lab
        self._directory = directory
        self._tell = tell
        self._tap = tap
        self._running: list[SimulatedTrain] = []
        self._last_failure: dict[str, list[str]] = {}
        now = network.now()
        self._waiting = [(now + each.train.departs, each) for each in lab.journeys.values()]
        self._timer: Timer = network.call_at(now, partial(self._step, now))

    @property
    def is_over(self) -> bool:
        return not self._running and not self._waiting

    def close(self) -> None:
        self._timer.cancel()
        for train in self._running:
            train.switch_off()

    def _step(self, due: float) -> None:
        following = max(due + CYCLE, self._network.now())
        self._timer = self._network.call_at(following, partial(self._step, following))
        for waiting in [each for each in self._waiting if each[0] <= due]:
            if self._has_room(waiting[1]):
                self._waiting.remove(waiting)
                self._put_on_track(waiting[1])
        for train in list(self._running):
            self._drive(train)

    def _has_room(self, journey: Journey) -> bool:
        place = set(journey.path.sections(-journey.train.length, 0))
        return all(place.isdisjoint(train.vehicle.sections) for train in self._running)

    def _put_on_track(self, journey: Journey) -> None:
        keys = self._lab.keys.for_engine(journey.train.engine)
        train = SimulatedTrain(
            self._network, self._lab.line, journey, self._directory, keys, tap=self._tap
        )
        self._running.append(train)
        self._tell(train.name, f"begins its mission at {_place_of(train)}")

    def _drive(self, train: SimulatedTrain) -> None:
        vehicle = train.vehicle
        area, was_moving = vehicle.area, vehicle.speed > 0
        train.step()
        train.transmit()
        if vehicle.area != area:
            self._tell(train.name, f"crosses the border from {area} to {vehicle.area}")
        if was_moving and not vehicle.speed:
            self._tell(train.name, f"stands at {_place_of(train)}")
        self._tell_troubles(train)
        if train.is_finished:
            self._tell(train.name, f"ended its mission at {_place_of(train)}")
            self._running.remove(train)
            if train.journey.train.repeat:
                self._waiting.append((self._network.now() + _TURNROUND, train.journey))

    def _tell_troubles(self, train: SimulatedTrain) -> None:
        failure = train.failed_calls[-1:]
        if failure and failure != self._last_failure.get(train.name):  # it calls again and again
            self._tell(train.name, f"called in vain: {failure[0]}")
        self._last_failure[train.name] = failure
        while train.onboard.complaints:
            self.complaints += 1
            self._tell(train.name, f"refused a message: {train.onboard.complaints.pop(0).text}")


def _place_of(train: SimulatedTrain) -> str:
    return train.vehicle.path.name_of(train.vehicle.front)
