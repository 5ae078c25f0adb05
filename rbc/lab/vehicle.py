"""A train as it really is: where it stands on the track, and how it moves."""

from collections.abc import Iterator

from rbc.track import BaliseGroup, Marker, Path, Steering

_KEPT_BEHIND = 40_000.0  # so that the monitor can still place an old LRBG


class Vehicle:
    """Its axis has 0 where its front began. It takes points as they lie when it gets to them."""

    def __init__(self, path: Path, length: float, steering: Steering) -> None:
        self.path = path
        self.length = length
        self.front = 0.0
        self.speed = 0.0  # m/s
        self._steering = steering

    @property
    def sections(self) -> tuple[str, ...]:
        return self.path.sections(self.front - self.length, self.front)

    @property
    def area(self) -> str:
        return self.path.leg_at(self.front).edge.area

    def ahead(self, distance: float) -> Path:
        """The track behind it, and that on which it would run if no points moved."""
        return self.path.covering(self.path.start, self.front + distance, self._steering)

    def distance_to(self, marker: Marker) -> float | None:
        """Negative once passed. None unless the marker is on the track under its front."""
        leg = self.path.leg_at(self.front)
        if (leg.edge.track, leg.direction) != (marker.track, marker.facing):
            return None
        return leg.offset_of(marker.km) - leg.offset_of(self.path.km_at(self.front))

    def run(
        self, seconds: float, acceleration: float
    ) -> Iterator[tuple[float, tuple[BaliseGroup, bool] | None]]:
        """Yield the distance run up to each balise group on the way, and then the rest."""
        speed = max(self.speed + acceleration * seconds, 0.0)
        goal = self.front + (self.speed + speed) / 2 * seconds
        self.speed = speed
        if goal >= self.path.end:
            self.path = self.ahead(goal - self.front).between(self.front - _KEPT_BEHIND, goal)
        if goal >= self.path.end:  # the buffer stop
            goal, self.speed = self.path.end, 0.0
        for leg, begin, _ in self.path.stretches(self.front, goal + 0.001):
            for offset, group in leg.groups:
                if self.front < begin + offset <= goal:
                    run, self.front = begin + offset - self.front, begin + offset
                    yield run, (group, group.nominal is leg.direction)
        run, self.front = goal - self.front, goal
        yield run, None

    def run_back(
        self, seconds: float, acceleration: float
    ) -> Iterator[tuple[float, tuple[BaliseGroup, bool] | None]]:
        """As `run`, in negative distances. Nominal is still said of the way that it faces."""
        speed = max(self.speed + acceleration * seconds, 0.0)
        goal = self.front - (self.speed + speed) / 2 * seconds
        self.path = self.path.covering(goal - self.length, self.front, self._steering)
        if goal - self.length < self.path.start:  # the buffer stop
            goal, speed = self.front, 0.0
        self.speed = speed
        for at, group, nominal in reversed(list(self.path.groups())):
            if goal < at <= self.front:
                run, self.front = at - self.front, at
                yield run, (group, nominal)
        run, self.front = goal - self.front, goal
        yield run, None
