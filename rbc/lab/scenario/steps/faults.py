"""Faults: of single messages, of connections, and of a whole RBC."""

from collections.abc import Iterable, Iterator
from functools import partial
from math import inf
from typing import Annotated, Literal

from pydantic import Field, PrivateAttr

from euroradio import Address
from rbc.lab.scenario.cast import Cast
from rbc.lab.scenario.composing import Composer, check_sendable
from rbc.lab.scenario.patterns import Pattern
from rbc.lab.scenario.stage import Stage, Thread
from rbc.lab.scenario.steps.base import Action, Content, Duration, Names, OwnRbc
from rbc.lab.scenario.steps.expectations import AboutMessages
from rbc.lab.wiretap import LANGUAGES, Onward, Seen


class MessageFault(AboutMessages):
    """It strikes the next so many messages that match. An expectation still sees them as sent.

    All but a plain `corrupt` act on the application message, inside a sound safe connection.
    """

    verbs = ("drop", "delay", "repeat", "reorder", "corrupt")

    count: Annotated[int, Field(ge=1)] | Literal["all"] = 1
    by: Duration | None = None
    changes: Content = Field(default_factory=dict, alias="set")

    _changes: Pattern = PrivateAttr()

    def prepare(self, cast: Cast) -> None:
        super().prepare(cast)
        if (self.by is None and self.verb == "delay") or (
            self.by and self.verb not in ("delay", "repeat")
        ):
            raise ValueError("`by` gives the seconds of a `delay`, or of a `repeat`")
        if self.changes and self.verb != "corrupt":
            raise ValueError("`set` belongs to `corrupt`")
        self._changes = Pattern.parse(self.subject, self.changes, cast)
        check_sendable(self._changes.shape)

    def play(self, stage: Stage, thread: Thread) -> Iterable[None]:
        fault = _Fault(self, stage)
        stage.faults.append(fault)
        stage.acted(self.text)
        stage.links_were_damaged |= self.verb != "drop"
        if self.label:
            stage.liftable[self.label] = lambda _: fault.lift()
        return ()


class _Fault:
    def __init__(self, step: MessageFault, stage: Stage) -> None:
        self._step = step
        self._stage = stage
        self._left = inf if step.count == "all" else step.count
        self._held: tuple[Seen, Onward] | None = None

    def lift(self) -> None:
        self._left = 0
        self._release()

    def take(self, seen: Seen, onward: Onward) -> str | None:
        step, stage = self._step, self._stage
        held = self._held and self._held[0]
        if held and (held.sender, held.receiver) == (seen.sender, seen.receiver):
            onward(seen.data)
            self._release()
            return "overtakes the one before"
        if self._left <= 0 or self._held or not step._pattern.matches(seen, stage.labels):
            return None
        self._left -= 1
        later = partial(stage.network.call_at, stage.now + (step.by or 0))
        match step.verb:
            case "delay":
                later(partial(onward, seen.data))
                return f"delayed by {step.by:g} s"
            case "repeat":
                onward(seen.data)
                later(partial(onward, seen.data))
                return "repeated"
            case "reorder":
                self._held = seen, onward
                return "held back"
            case "corrupt":
                return self._corrupt(seen, onward)
        return "dropped"

    def _release(self) -> None:
        if self._held:
            (seen, onward), self._held = self._held, None
            onward(seen.data)

    def _corrupt(self, seen: Seen, onward: Onward) -> str:
        stage, language = self._stage, LANGUAGES[seen.link]
        if self._step.changes and seen.message:
            composer = Composer(seen.version, {"Q_SCALE": 1}, stage.labels)
            layout, shape = language.messages[seen.nid], self._step._changes.shape
            altered = composer.message(layout, shape, seen.message, keeps_packets=True)
            onward(language.encode(altered, seen.version))
            return "altered, with a good MAC"
        if seen.sender in stage.lab.wiretap.tapped:
            stage.networks[stage.cast.name_of(seen.sender)].damaging(seen.data, onward)
        return "given a wrong MAC"  # from outside it is simply dropped, as its frame would be


class Radio(Action):
    """A train's calls, to one RBC or to all."""

    verbs = ("cut_radio", "restore_radio")

    subject: Annotated[str, Names("train")]
    rbc: Annotated[str | None, Names("RBC")] = Field(default=None, alias="to")

    def act(self, stage: Stage) -> None:
        network = stage.networks[self.subject]
        for name, endpoint in stage.lab.directory.items():
            if self.rbc in (None, name):
                (network.cut if self.verb == "cut_radio" else network.restore)(endpoint.address)


class Link(Action):
    """The link between two RBCs, or one of its two TCP connections."""

    verbs = ("cut_link", "restore_link")

    subject: Annotated[tuple[str, str], Names("RBC")]
    connection: Annotated[int, Field(ge=1, le=2)] | None = None

    def prepare(self, cast: Cast) -> None:
        super().prepare(cast)
        link = next((k for k in cast.lab.links if {k.caller, k.called} == set(self.subject)), None)
        if not link:
            raise ValueError(f"{self.subject[0]} and {self.subject[1]} have no link")
        ports = cast.lab.rbcs[link.called].entry.link_ports
        if self.connection and min(link.connections, len(ports)) < 2:
            raise ValueError("`connection` needs a link of two connections, to two `link_ports`")

    def act(self, stage: Stage) -> None:
        lab = stage.cast.lab
        link = next(k for k in lab.links if {k.caller, k.called} == set(self.subject))
        called = stage.lab.directory[link.called]
        addresses, network = called.link_addresses(link.connections), stage.networks[link.caller]
        if lab.rbcs[link.caller].entry.external:  # so it can be cut at our end only
            addresses = [Address(called.rbc.entry.bind, port) for _, port in addresses]
            network = stage.networks[link.called]
        for address in [addresses[self.connection - 1]] if self.connection else addresses:
            (network.cut if self.verb == "cut_link" else network.restore)(address)


class InterlockingLink(Action):
    verbs = ("cut_interlocking", "restore_interlocking")

    subject: OwnRbc

    def act(self, stage: Stage) -> None:
        port = stage.lab.interlocking_ports[self.subject]
        (port.cut if self.verb == "cut_interlocking" else port.restore)()


class Restart(Action):
    """Stop an RBC, and start it again after a time with only its operator's settings."""

    verbs = ("restart",)

    subject: OwnRbc
    after: Duration = 1

    def act(self, stage: Stage) -> None:
        if self.subject not in stage.lab.rbcs:
            raise ValueError(f"RBC {self.subject} is not running")
        stage.lab.stop_rbc(self.subject)
        stage.play([_Start(subject=self.subject, after=self.after)], Thread())


class _Start(Restart):
    def play(self, stage: Stage, thread: Thread) -> Iterator[None]:
        due = stage.now + self.after
        while stage.now < due:
            yield
        stage.acted(f"{self.subject} starts again")
        stage.lab.start_rbc(self.subject)
