"""Signals that stay tied to an engine after its mission, until a train has passed them."""

from dataclasses import dataclass

from rbc.track import Marker


@dataclass(slots=True)
class _Tie:
    marker: Marker
    section: str  # the first past the marker
    has_been_occupied: bool = False


class Ties:
    def __init__(self) -> None:
        self._by_engine: dict[int, _Tie] = {}

    def tie(self, engine: int, marker: Marker, section: str) -> None:
        self._by_engine[engine] = _Tie(marker, section)

    def binds(self, engine: int, marker: Marker) -> bool:
        return engine in self._by_engine and self._by_engine[engine].marker is marker

    def section_changed(self, section: str, vacant: bool) -> None:
        for engine, tie in list(self._by_engine.items()):
            if tie.section == section and not vacant:
                tie.has_been_occupied = True
            elif tie.section == section and tie.has_been_occupied:
                del self._by_engine[engine]
