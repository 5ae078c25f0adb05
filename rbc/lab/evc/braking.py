"""Speed supervision: ceiling speeds, and one parabola to each target. Speeds are in m/s."""

from collections.abc import Iterator
from math import inf, sqrt

from rbc.lab.evc.odometer import Odometer
from rbc.lab.evc.reading import Ending, OnSight, values_in
from rbc.lab.evc.store import Parameters, Store

KMH = 1 / 3.6
_GRAVITY = 9.81
_LEAST_DECELERATION = 0.1
_COMPUTED_ON_BOARD, _NATIONAL = 126, 127


def approach_speed(distance: float, target: float, deceleration: float) -> float:
    return sqrt(target**2 + 2 * deceleration * max(distance, 0))


class Curves:
    def __init__(
        self, store: Store, parameters: Parameters, odometer: Odometer, length: float
    ) -> None:
        self._store = store
        self._parameters = parameters
        self._odometer = odometer
        self._length = length

    def permitted(self, deceleration: float, margin: float = 0, released: bool = True) -> float:
        """The highest speed from which braking so hard meets every target `margin` early."""
        store, front = self._store, self._odometer.max_front
        if not store.ending:
            return 0
        slowed = self._on_gradient(deceleration, store.ending.supervised)
        rear = self._odometer.min_front - self._length
        speeds = [
            approach_speed(start - margin - front, kmh * KMH, slowed)
            for start, end, kmh in self._limits()
            if end > rear
        ]
        return min(self.towards(store.ending, deceleration, margin, released), *speeds, inf)

    def towards(
        self, ending: Ending, deceleration: float, margin: float = 0, released: bool = True
    ) -> float:
        odometer, target = self._odometer, ending.target_speed * KMH
        slowed = self._on_gradient(deceleration, ending.supervised)
        speed = min(
            approach_speed(ending.end - margin - odometer.front, target, slowed),
            approach_speed(ending.supervised - margin - odometer.max_front, target, slowed),
        )
        return max(speed, self._release_speed(ending, slowed)) if released else speed

    def release_speed(self, deceleration: float) -> float:
        if not (ending := self._store.ending):
            return 0
        return self._release_speed(ending, self._on_gradient(deceleration, ending.supervised))

    def _limits(self) -> Iterator[tuple[float, float, int]]:
        store = self._store
        for index, (start, kmh) in enumerate(store.speeds):
            if kmh is not None:
                following = store.speeds[index + 1 : index + 2]
                yield start, following[0][0] if following else inf, kmh
        yield from store.restrictions.values()
        yield from store.axle_loads
        for area in store.on_sight:
            yield area.start, area.end, self.speed_in(area)
        for nid, road in store.roads.items():  # these hold only for the train's front
            must_stop = road.stop_from is not None and nid not in store.stopped_for
            yield road.start, road.end - self._length, 0 if must_stop else road.speed

    def speed_in(self, area: OnSight) -> int:
        """In km/h."""
        is_national = area.speed_code == _NATIONAL
        return self._parameters.on_sight_speed if is_national else area.speed_code * 5

    def _release_speed(self, ending: Ending, deceleration: float) -> float:
        if ending.release_code is None:
            return 0
        if ending.release_code == _COMPUTED_ON_BOARD:
            # A train that is tripped at the EoA must still stop short of the SvL.
            room = ending.supervised - ending.end - 2 * self._odometer.doubt
            return approach_speed(room, 0, deceleration)
        national = ending.release_code == _NATIONAL
        return (self._parameters.release_speed if national else ending.release_code * 5) * KMH

    def _on_gradient(self, deceleration: float, until: float) -> float:
        ahead = values_in(self._store.gradients, self._odometer.front, until)
        steepest = min((value for value in ahead if value is not None), default=0)
        return max(deceleration + _GRAVITY * min(steepest, 0) / 1000, _LEAST_DECELERATION)
