"""The names that a scenario's steps can use."""

from collections.abc import Collection
from dataclasses import dataclass, field

from rbc.config import LabConfig
from rbc.config.errors import no_such
from rbc.config.values import Place, parse_group, parse_place
from rbc.track import Block, LevelCrossing, ShuntingArea


@dataclass(slots=True)
class Cast:
    lab: LabConfig
    scripted: frozenset[str] = frozenset()
    waiting: frozenset[str] = frozenset()  # trains that a step puts on the track
    profiles: frozenset[str] = frozenset()  # of its RBCs, by the names of their files
    labels: set[str] = field(default_factory=set)  # given with `as` by the steps so far

    @property
    def has_external_rbc(self) -> bool:
        rbcs = self.lab.rbcs.items()
        return any(rbc.entry.external and name not in self.scripted for name, rbc in rbcs)

    def check(self, kind: str, name: str) -> None:
        if name not in (known := self._names(kind)):
            raise LookupError(no_such(kind, name, known))

    def party(self, name: str) -> str | int:
        """An RBC by its name, or a train by its NID_ENGINE."""
        self.check("train or RBC", name)
        return name if name in self.lab.rbcs else self.lab.journeys[name].train.engine

    def name_of(self, party: str | int) -> str:
        names = (name for name, each in self.lab.journeys.items() if each.train.engine == party)
        return party if isinstance(party, str) else next(names, f"engine {party}")

    def place(self, text: str) -> Place:
        """A marker's name, a balise group as `256/110`, or a track and a position."""
        line = self.lab.line
        if marker := line.markers.get(text):
            return Place(marker.track, marker.km)
        if "/" in text:
            group = line.groups.get(parse_group(text, line.nid_c))
            if not group:
                raise LookupError(f"the line has no balise group {text}")
            return Place(group.track, group.km)
        if " " not in text:
            raise LookupError(no_such("marker", text, line.markers))
        place = parse_place(text)
        self.check("track", place.track)
        line.path_at(*place, line.directions[place.track])
        return place

    def _names(self, kind: str) -> Collection[str]:
        lab, line = self.lab, self.lab.line
        own = [name for name, rbc in lab.rbcs.items() if not rbc.entry.external]
        names: dict[str, Collection[str]] = {
            "train or RBC": [*lab.rbcs, *lab.journeys],
            "RBC": lab.rbcs,
            "RBC of ours": [name for name in own if name not in self.scripted],
            "train": lab.journeys,
            "simulated train": [name for name in lab.journeys if name not in self.scripted],
            "scripted train or RBC": self.scripted,
            "label": self.labels,
            "track": line.tracks,
            "route": line.routes,
            "marker": line.markers,
            "section": line.sections,
            "set of points": line.points,
            "track condition": line.conditions,
            "hot-box detector": line.detectors,
            "block": line.named(Block),
            "level crossing": line.named(LevelCrossing),
            "shunting area": line.named(ShuntingArea),
        }
        return names[kind]
