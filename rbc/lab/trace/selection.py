"""Choosing events by train, link and time."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from math import inf

from rbc.lab.summary import is_routine
from rbc.lab.trace.events import Event, Parties, Remark, engine_in


@dataclass(frozen=True, slots=True)
class Selection:
    trains: Sequence[str] = ()
    """Names, or numbers of engines."""
    links: Sequence[str] = ()
    """`radio`, `rbc`, `interlocking`, or two RBCs with a colon between them."""
    since: float = -inf
    until: float = inf
    routine: bool = True

    def among(self, events: Iterable[Event], parties: Parties) -> Iterator[Event]:
        for event in events:
            # A gap may hide anything, so no train and no link rules it out.
            is_gap = isinstance(event, Remark) and event.kind == "lost"
            if self.since <= event.time <= self.until and (is_gap or self._wants(event, parties)):
                yield event

    def _wants(self, event: Event, parties: Parties) -> bool:
        if self.links and _links_of(event).isdisjoint(self.links):
            return False
        if self.trains:
            engines = event.engines if isinstance(event, Remark) else {engine_in(event)}
            names = {n for e in engines if e is not None for n in (str(e), parties.name_of(e))}
            if names.isdisjoint(self.trains):
                return False
        return self.routine or not is_background(event)


def is_background(event: Event) -> bool:
    return event.is_routine if isinstance(event, Remark) else is_routine(event)


def _links_of(event: Event) -> set[str]:
    if not isinstance(event, Remark):
        return {"radio"} if event.link == "radio" else _between(event.sender, event.receiver)
    if event.kind in ("interlocking", "request"):
        return {"interlocking"}
    if event.neighbour:
        return _between(event.rbc, event.neighbour)
    return {"radio"} if event.kind == "connection" else set()


def _between(one: object, other: object) -> set[str]:
    return {"rbc", f"{one}:{other}", f"{other}:{one}"}
