"""Timers for logic that reads no clock: its owner tells it the time."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Iterator
from itertools import count

__all__ = ["Agenda", "Timer"]


class Agenda:
    """The present time in seconds, and the timers that are running."""

    def __init__(self, now: float = 0.0) -> None:
        self.now = now
        self._queue: list[tuple[float, int, Timer]] = []
        self._order = count()

    def timer(self, action: Callable[[], object]) -> Timer:
        """A timer that is not yet running."""
        return Timer(self, action)

    def add(self, when: float, action: Callable[[], object]) -> Timer:
        """A timer that runs until a given time. Those for the same time expire in this order."""
        timer = Timer(self, action)
        timer._run_until(when)
        return timer

    @property
    def queued(self) -> int:
        """No more timers than this are running."""
        return len(self._queue)

    @property
    def deadline(self) -> float | None:
        """When the next timer expires."""
        while self._queue:
            when, _, timer = self._queue[0]
            if when == timer._due:
                return when
            heapq.heappop(self._queue)
            if when == timer._queued:
                timer._queued = None
                if timer._due is not None:
                    timer._run_until(timer._due)
        return None

    def expired(self, now: float) -> Iterator[Callable[[], object]]:
        """Move the time on, and yield the action of each timer that has expired."""
        self.now = now
        while (deadline := self.deadline) is not None and deadline <= now:
            yield self.take_next()

    def take_next(self) -> Callable[[], object]:
        """End the timer of the `deadline` that has just been read, and give its action."""
        timer = heapq.heappop(self._queue)[2]
        timer._due = timer._queued = None
        return timer._action

    def advance(self, now: float) -> None:
        """Move the time on, and run the action of each timer that has expired."""
        for action in self.expired(now):
            action()


class Timer:
    __slots__ = ("_action", "_agenda", "_due", "_queued")

    def __init__(self, agenda: Agenda, action: Callable[[], object]) -> None:
        self._agenda = agenda
        self._action = action
        self._due: float | None = None
        self._queued: float | None = None

    @property
    def running(self) -> bool:
        return self._due is not None

    def start(self, seconds: float) -> None:
        """Start, or start again."""
        self._run_until(self._agenda.now + seconds)

    def stop(self) -> None:
        self._due = None

    def cancel(self) -> None:
        """Stop for good, and let go of the action and all that it refers to."""
        self._due, self._action = None, _nothing

    def _run_until(self, due: float) -> None:
        # A watchdog is pushed back with every message. It keeps its one early entry in the queue,
        # which is moved when it comes up.
        self._due = due
        if self._queued is None or due < self._queued:
            self._queued = due
            heapq.heappush(self._agenda._queue, (due, next(self._agenda._order), self))


def _nothing() -> None:
    pass
