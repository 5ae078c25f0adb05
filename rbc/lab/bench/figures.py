"""The figures of a whole benchmark, and the targets that some of them have."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

from rbc.lab.bench.floor_run import FloorRun
from rbc.lab.bench.handovers import HandoverRun
from rbc.lab.bench.offline import CodecTimes, ScenarioRun
from rbc.lab.bench.rbc_run import RbcRun


class Figure(NamedTuple):
    key: str
    value: float | None  # None: the run gave no sample
    meaning: str
    least: float | None = None
    most: float | None = None

    @property
    def target(self) -> str:
        if self.least is not None:
            return f"at least {self.least:g}"
        return "" if self.most is None else f"at most {self.most:g}"

    @property
    def is_missed(self) -> bool:
        if self.value is None:
            return bool(self.target)
        is_low = self.least is not None and self.value < self.least
        return is_low or (self.most is not None and self.value > self.most)


@dataclass(frozen=True, slots=True)
class Measurements:
    floor: FloorRun
    full: RbcRun
    tenth: RbcRun
    handovers: HandoverRun
    decoding: CodecTimes
    encoding: CodecTimes
    scenarios: ScenarioRun

    def faults(self) -> dict[str, int]:
        """Of all runs together. Any at all means that the RBC did not do its work."""
        faults = Counter(self.full.faults)
        faults.update(self.tenth.faults)
        faults["rbc_warnings"] += self.handovers.warnings
        faults["scenarios_failed"] = self.scenarios.failed
        return faults

    def figures(self) -> list[Figure]:
        faults = (Figure(key, count, _FAULTS[key], most=0) for key, count in self.faults().items())
        return [*self._targets(), *faults, *self._absolutes()]

    def _targets(self) -> Iterator[Figure]:
        full, tenth, floor = self.full, self.tenth, self.floor
        cpu = full.window.cpu_per_report
        delay, trip = _percentile(full.delays, 99), _percentile(floor.round_trips, 99)
        yield Figure("trains", full.sound_trains, "Trains that met no fault", least=2000)
        yield Figure(
            "report_cpu_vs_floor",
            cpu / floor.window.cpu_per_report,
            "CPU for each report, over the floor's",
            most=3,
        )
        yield Figure(
            "authority_p99_vs_floor",
            delay / trip if delay and trip else None,
            "Route to authority, over the floor's round trip",
            most=10,
        )
        yield Figure(
            "cost_growth_10x",
            cpu / tenth.window.cpu_per_report,
            "CPU for each report, over that of a tenth",
            most=1.3,
        )
        # Each way can flatter: freed memory is reused, and a small run has its own overheads.
        yield Figure("kib_per_train", max(self._memory()), "The greater of the two below", most=100)
        speedup = min(self.decoding.speedup, self.encoding.speedup)
        yield Figure("codec_speedup", speedup, "The lesser of decoding and encoding", least=8)

    def _memory(self) -> tuple[float, float]:
        full, tenth = self.full, self.tenth
        return (
            (full.loaded_kib - full.idle_kib) / full.trains,
            (full.loaded_kib - tenth.loaded_kib) / (full.trains - tenth.trains),
        )

    def _absolutes(self) -> Iterator[Figure]:
        full, window, floor = self.full, self.full.window, self.floor
        yield Figure("reports_per_second", window.reports / window.seconds, "Position reports")
        yield Figure("authorities_per_second", len(full.delays) / window.seconds, "Extensions")
        yield Figure("report_cpu_us", window.cpu_per_report * 1e6, "CPU for each report")
        yield Figure("tenth_cpu_us", self.tenth.window.cpu_per_report * 1e6, "With a tenth")
        yield Figure("floor_cpu_us", floor.window.cpu_per_report * 1e6, "Of the floor")
        for name, samples, meaning in (
            ("authority", full.delays, "Route to authority"),
            ("floor", floor.round_trips, "The floor's round trip"),
        ):
            for rank in 50, 99:
                seconds = _percentile(samples, rank)
                yield Figure(f"{name}_p{rank}_ms", seconds and seconds * 1e3, meaning)
        yield Figure("longest_silence_s", full.longest_silence, "Towards any train")
        alone, with_line = self._memory()
        yield Figure("kib_per_session", alone, "Growth as the trains call")
        yield Figure("kib_per_train_with_line", with_line, "Growth from a tenth to the whole")
        yield Figure("resident_mib", full.loaded_kib / 1024, "The whole process")
        yield Figure("start_s", full.start_seconds, "Until it listens")
        yield Figure("stop_all_ms", full.stop_seconds * 1e3, "To stop every train at once")
        rate = self.handovers.handovers / self.handovers.seconds
        yield Figure("handovers_per_second", rate, "Between two RBCs")
        for name, times in ("decode_136", self.decoding), ("encode_3", self.encoding):
            yield Figure(f"{name}_us", times.fast * 1e6, "As the RBC does it")
            yield Figure(f"{name}_construct_us", times.interpreted * 1e6, "Interpreted")
        run = self.scenarios
        meaning = f"Times real time, over {run.scenarios} scenarios"
        yield Figure("scenario_speedup", run.lab_seconds / run.wall_seconds, meaning)


_FAULTS = {
    "sessions_lost": "Ended by the RBC, or a bad frame",
    "supervision_timeouts": "Trains left in silence",
    "authorities_missed": "Trains whose route was not granted",
    "wrong_messages": "Trains stopped, cut back or garbled",
    "rbc_warnings": "In the log",
    "stops_missed": "Trains that the last stop missed",
    "reports_unrecorded": "Missing from the record",
    "scenarios_failed": "Of those that were timed",
}


def _percentile(samples: Sequence[float], rank: int) -> float | None:
    """By nearest rank."""
    return sorted(samples)[ceil(rank * len(samples) / 100) - 1] if samples else None
