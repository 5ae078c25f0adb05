"""The interlocking as the API describes it: each element as the RBC that owns it was last told."""

from collections.abc import Mapping
from typing import Literal

from ixl_adapter import BlockDirection, HotBox, Lie, Picture, Protection, RouteState, SectionStatus
from rbc.console.models import Model
from rbc.track import Block, LevelCrossing, Line

SectionState = Literal["vacant", "occupied", "out_of_service", "unknown"]
DetectorState = Literal["normal", "degraded", "excluded"]
_FAULTS: dict[HotBox, DetectorState] = {HotBox.DEGRADED: "degraded", HotBox.EXCLUDED: "excluded"}


class LockedRoute(Model):
    state: RouteState
    engine: int | None
    """The train that it is locked for, if it is for a particular one."""
    on_sight: bool


class Interlocking(Model):
    """By name. Elements in the area of an RBC that runs elsewhere are left out."""

    sections: dict[str, SectionState]
    points: dict[str, Lie | None]
    """Null where they are not detected."""
    signals: dict[str, Literal["proceed", "stop"]]
    level_crossings: dict[str, Protection]
    blocks: dict[str, BlockDirection | None]
    """Null where the line is worked neither way."""
    hot_box_detectors: dict[str, DetectorState]
    routes: dict[str, LockedRoute]
    """Without those that are free."""


class Ownership:
    """Which RBC to ask about each element of a line."""

    def __init__(self, line: Line) -> None:
        self._sections = {leg.edge.section: leg.edge.area for leg in line.legs}
        self._points = {name: self._sections[section] for name, section in line.points.items()}
        self._signals = {
            name: line.area_at(marker.track, marker.km, marker.facing)
            for name, marker in line.markers.items()
        }
        self._detectors = {
            name: line.area_at(detector.track, detector.km, detector.facing)
            for name, detector in line.detectors.items()
        }
        self._level_crossings = _owners(line, line.named(LevelCrossing))
        self._blocks = _owners(line, line.named(Block))
        self._routes = [
            (name, area)
            for name, route in line.routes.items()
            for area in dict.fromkeys(leg.edge.area for leg in route.legs)
        ]

    def interlocking(self, pictures: Mapping[str, Picture]) -> Interlocking:
        def known(owners: Mapping[str, str]) -> list[tuple[str, Picture]]:
            return [(name, pictures[rbc]) for name, rbc in owners.items() if rbc in pictures]

        routes = (pictures[rbc].route(name) for name, rbc in self._routes if rbc in pictures)
        return Interlocking(
            sections={name: _section(name, picture) for name, picture in known(self._sections)},
            points={name: picture.lie(name) for name, picture in known(self._points)},
            signals={
                name: "proceed" if picture.signal(name).proceed else "stop"
                for name, picture in known(self._signals)
            },
            level_crossings={
                name: picture.protection(name) for name, picture in known(self._level_crossings)
            },
            blocks={name: picture.block_direction(name) for name, picture in known(self._blocks)},
            hot_box_detectors={
                name: _FAULTS.get(picture.hot_box(name).alarm, "normal")
                for name, picture in known(self._detectors)
            },
            routes={
                route.name: LockedRoute(
                    state=route.state, engine=route.train, on_sight=route.on_sight
                )
                for route in routes
                if route.state is not RouteState.FREE
            },
        )


def _owners(line: Line, features: Mapping[str, Block | LevelCrossing]) -> dict[str, str]:
    return {name: line.edges_of(each.span)[0].area for name, each in features.items()}


def _section(name: str, picture: Picture) -> SectionState:
    status = picture.section(name)
    if not picture.knows((SectionStatus, name)):
        return "unknown"
    if status.out_of_service:
        return "out_of_service"
    return "vacant" if status.vacant else "occupied"
