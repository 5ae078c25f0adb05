"""A lab on which steps are played: its record of messages, and what stands in force."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TYPE_CHECKING, Protocol

from euroradio import Network, Timer
from euroradio.language import Message
from ixl_adapter import InterlockingError
from rbc.core import CommandError
from rbc.core.outputs import Note
from rbc.lab.lab import Lab
from rbc.lab.scenario.cast import Cast
from rbc.lab.scenario.network import FaultyNetwork
from rbc.lab.scenario.scripted import ScriptedParty, ScriptedRbc, ScriptedTrain
from rbc.lab.summary import gist, is_routine, title
from rbc.lab.train import CYCLE, SimulatedTrain
from rbc.lab.wiretap import Onward, Seen
from rbc.server import ListenError

if TYPE_CHECKING:
    from rbc.lab.scenario.steps.base import Step

_TRACE_LINES = 25
_LONGEST_FLIGHT = 1.0


class ScenarioFailure(AssertionError):
    """The text says which step failed, what it expected, what came instead and what went before."""


class Unmet(Exception):
    """What a step found wrong. `at` is the message at fault, by its index in the record."""

    def __init__(self, text: str, step: Step | None = None, at: int | None = None) -> None:
        super().__init__(text)
        self.step = step
        self.at = at


class Watch(Protocol):
    """A standing expectation."""

    def scan(self, upto: int) -> None: ...


class Fault(Protocol):
    def take(self, seen: Seen, onward: Onward) -> str | None:
        """Deal with a message and say what became of it, or leave it alone."""


@dataclass(eq=False, slots=True)
class Thread:
    """Steps in a row. An expectation looks only at messages from the cursor on."""

    cursor: int = 0
    since: float = 0.0
    step: Step | None = None
    playing: Iterator[None] = field(default_factory=lambda: iter(()))


class Stage:
    def __init__(self, cast: Cast, network: Network, latency: float, grace: float) -> None:
        self.cast = cast
        self.network = network
        self.networks: dict[str, FaultyNetwork] = {
            name: FaultyNetwork(network, latency) for name in (*cast.lab.rbcs, *cast.lab.journeys)
        }
        # An external RBC gives trains our ports as the lab file has them.
        config = cast.lab if cast.has_external_rbc else cast.lab.on_free_ports()
        absent = {
            name: replace(rbc, entry=rbc.entry.model_copy(update={"external": True}))
            for name, rbc in config.rbcs.items()
            if name in cast.scripted
        }
        config = replace(config, rbcs={**config.rbcs, **absent})
        self.lab = Lab(config, network, network_for=self._network_for, grace=grace)
        self.scripted: dict[str, ScriptedParty] = {}
        self.record: list[Seen] = []
        self.warnings: list[tuple[str, str]] = []  # each after the name of its RBC
        self.labels: dict[str, Message] = {}
        self.label_indices: dict[str, int] = {}
        self.watches: list[Watch] = []
        self.faults: list[Fault] = []
        self.liftable: dict[str, Callable[[Thread], None]] = {}
        self.links_were_damaged = False
        self.failure: ScenarioFailure | None = None
        self.main = Thread()
        self.after_poll: Callable[[], object] = lambda: None
        self._threads: list[Thread] = []
        self.fates: dict[int, str] = {}
        self.actions: list[tuple[int, float, str]] = []
        self._last_arrival: dict[str | int, bytes] = {}
        self._timer: Timer | None = None
        self.is_closed = False
        self.lab.wiretap.on_sent.append(self._sent)
        self.lab.wiretap.on_arrived.append(self._arrived)
        self.lab.wiretap.on_note.append(self._noted)
        self.lab.wiretap.interfere = self._interfere

    def start(self) -> None:
        lab, cast = self.lab, self.cast
        rbcs = [
            ScriptedRbc(lab, self.networks[n], n) for n in lab.config.rbcs if n in cast.scripted
        ]
        self.scripted |= {each.rbc.name: each for each in rbcs}
        for name, journey in lab.config.journeys.items():
            if name in cast.scripted:
                self.scripted[name] = ScriptedTrain(lab, self.networks[name], journey)
            elif name not in cast.waiting:
                lab.add_train(journey, journey.train.departs)
        lab.start(trains=False)
        for each in rbcs:
            each.start()

    def close(self) -> None:
        self.is_closed = True
        self.lab.close()
        for party in self.scripted.values():
            party.close()

    @property
    def now(self) -> float:
        return self.network.now()

    @property
    def is_idle(self) -> bool:
        return not self._threads or self.failure is not None

    def play(self, steps: Sequence[Step], thread: Thread | None = None) -> None:
        """Begin steps: in the main thread, or beside it."""
        thread = thread or self.main
        thread.playing = self._in_turn(steps, thread)
        self._threads.append(thread)
        self._poll_in(0)

    def has_played(self) -> bool:
        return self.main not in self._threads or self.failure is not None

    def catch_up(self, thread: Thread) -> None:
        """What has been sent so far is no answer to what the thread does next."""
        thread.cursor, thread.since = len(self.record), self.now

    def is_in_flight_to(self, party: str | int) -> bool:
        """Whether the latest message to a party has yet to arrive, and is going to."""
        for index in reversed(range(len(self.record))):
            seen = self.record[index]
            if seen.time < self.now - _LONGEST_FLIGHT:
                break
            if seen.receiver == party and index not in self.fates:
                return self._last_arrival.get(party) != seen.data
        return False

    def acted(self, text: str) -> None:
        self.actions.append((len(self.record), self.now, text))

    def train(self, name: str) -> SimulatedTrain:
        """On the track or, once it has left, as it last was."""
        runs = (*self.lab.trains.values(), *self.lab.history)
        if not (train := next((each for each in runs if each.name == name), None)):
            raise Unmet(f"train {name} is not yet on the track")
        return train

    def describe(self, index: int) -> str:
        seen = self.record[index]
        parties = f"{self.cast.name_of(seen.sender)} > {self.cast.name_of(seen.receiver)}"
        fate = f"  [{self.fates[index]}]" if index in self.fates else ""
        return f"{seen.time:7.2f}  {parties} {seen.nid} {title(seen)}  {gist(seen)}".rstrip() + fate

    def trace(self, upto: int | None = None, routine: bool = True) -> list[str]:
        """The messages and the actions so far, in order."""
        upto = len(self.record) if upto is None else upto
        lines = [
            ((at, 0), f"{time:7.2f}  * {text}") for at, time, text in self.actions if at <= upto
        ]
        lines += [
            ((index, 1), self.describe(index))
            for index, seen in enumerate(self.record[:upto])
            if routine or index in self.fates or not is_routine(seen)
        ]
        return [text for _, text in sorted(lines, key=lambda line: line[0])]

    def check_lab(self) -> None:
        if problems := self.lab.problems(links_are_sound=not self.links_were_damaged):
            raise Unmet("\n".join(problems))

    def _network_for(self, name: str) -> Network:
        return self.networks[name]

    def _in_turn(self, steps: Sequence[Step], thread: Thread) -> Iterator[None]:
        for step in steps:
            thread.step = step
            yield from step.play(self, thread)

    def _noted(self, rbc: str, note: Note) -> None:
        if note.severity == "warning":
            details = (f"{name}: {value}" for name, value in note.details.items())
            self.warnings.append((rbc, ", ".join([note.event, *details])))

    def _sent(self, seen: Seen) -> None:
        self.record.append(seen)
        self._poll_in(0)

    def _arrived(self, seen: Seen) -> None:
        self._last_arrival[seen.receiver] = seen.data

    def _interfere(self, seen: Seen, onward: Onward) -> None:
        index = len(self.record) - 1
        for fault in list(self.faults):
            if fate := fault.take(seen, onward):
                self.fates[index] = fate
                return
        onward(seen.data)

    def _poll_in(self, seconds: float) -> None:
        if self._timer:
            self._timer.cancel()
        self._timer = self.network.call_at(self.now + seconds, self._poll)

    def _poll(self) -> None:
        if self.failure or self.is_closed:
            return
        self._poll_in(CYCLE)
        self.attempt(self.check_lab)
        for thread in list(self._threads):
            self.attempt(partial(self._resume, thread), thread)
        if self.main in self._threads:  # else its next step may be to lift one of them
            self.attempt(self.scan)
        self.after_poll()

    def _resume(self, thread: Thread) -> None:
        if next(thread.playing, StopIteration) is StopIteration:
            self._threads.remove(thread)

    def attempt(self, action: Callable[[], None], thread: Thread | None = None) -> None:
        """The first thing to go wrong is the scenario's failure."""
        try:
            if not self.failure:
                action()
        except Unmet as unmet:
            self._fail(unmet, thread or self.main)
        except (CommandError, InterlockingError, ListenError, LookupError, ValueError) as error:
            self._fail(Unmet(str(error)), thread or self.main)

    def scan(self) -> None:
        for watch in list(self.watches):
            watch.scan(len(self.record))

    def _fail(self, unmet: Unmet, thread: Thread) -> None:
        step = unmet.step or thread.step
        before = self.trace(unmet.at, routine=False)[-_TRACE_LINES:]
        self.failure = ScenarioFailure(
            "\n".join(
                [
                    *([f"{step.source}: {step.text}"] if step else []),
                    *(f"  {line}" for line in str(unmet).splitlines()),
                    "  Before that (less reports, acknowledgements and life signs):",
                    *(f"  {line}" for line in before or ["  nothing"]),
                ]
            )
        )
