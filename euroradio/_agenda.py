"""Callbacks in order of time; those for the same time in order of arrival."""

from collections.abc import Callable
from heapq import heappop, heappush
from itertools import count


class Appointment:
    __slots__ = ("callback",)

    def __init__(self, callback: Callable[[], object]) -> None:
        self.callback: Callable[[], object] | None = callback

    def cancel(self) -> None:
        self.callback = None


class Agenda:
    def __init__(self) -> None:
        self._heap: list[tuple[float, int, Appointment]] = []
        self._arrivals = count()

    def __len__(self) -> int:
        return len(self._heap)

    def add(self, when: float, callback: Callable[[], object]) -> Appointment:
        appointment = Appointment(callback)
        heappush(self._heap, (when, next(self._arrivals), appointment))
        return appointment

    def next_time(self) -> float | None:
        while self._heap and self._heap[0][2].callback is None:
            heappop(self._heap)
        return self._heap[0][0] if self._heap else None

    def run_next(self) -> None:
        if callback := heappop(self._heap)[2].callback:
            callback()
