"""Hot-box alarms that hold a signal, and so outlast their train's session."""

from collections.abc import Callable
from typing import NamedTuple

from ixl_adapter import HotBox, Request, SignalHold
from rbc.track import Detector, Marker


class Alarm(NamedTuple):
    verdict: HotBox
    detector: Detector
    markers: tuple[Marker, ...]  # those of its inspection markers that are ours


class Alarms:
    def __init__(self, tell_interlocking: Callable[[Request], None]) -> None:
        self.by_engine: dict[int, Alarm] = {}
        self.released_detectors: set[str] = set()
        self._tell_interlocking = tell_interlocking
        self._held: dict[str, None] = {}

    def hold(self, engine: int, alarm: Alarm) -> None:
        self.by_engine[engine] = alarm
        self._update_signals()

    def release(self, engine: int) -> bool:
        """Say whether there was one."""
        alarm = self.by_engine.pop(engine, None)
        self._update_signals()
        return alarm is not None

    def switch_detector(self, name: str, active: bool) -> None:
        if active:
            self.released_detectors.discard(name)
        else:
            self.released_detectors.add(name)
            self.by_engine = {e: a for e, a in self.by_engine.items() if a.detector.name != name}
            self._update_signals()

    def _update_signals(self) -> None:
        held = {marker.name: None for alarm in self.by_engine.values() for marker in alarm.markers}
        before, self._held = self._held, held
        for name in before | held:
            if (name in held) != (name in before):
                self._tell_interlocking(SignalHold(name, name in held))
