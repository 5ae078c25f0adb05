"""The interlocking's state as last reported. What is unknown reads as most restrictive."""

from typing import TypeVar

from ixl_adapter.indications import (
    BerthStatus,
    BlockDirection,
    BlockStatus,
    HotBoxStatus,
    Indication,
    LevelCrossingStatus,
    Lie,
    PointStatus,
    Protection,
    RouteStatus,
    SectionStatus,
    SignalStatus,
    Update,
)

Element = tuple[type[Indication], str]
"""An element's kind and name, such as `(PointStatus, "12")`."""

_Status = TypeVar(
    "_Status",
    RouteStatus,
    PointStatus,
    SectionStatus,
    SignalStatus,
    HotBoxStatus,
    BlockStatus,
    LevelCrossingStatus,
    BerthStatus,
)


class Picture:
    def __init__(self) -> None:
        self._states: dict[Element, Indication] = {}

    def apply(self, update: Update) -> list[Element]:
        """Take an update in, and return the elements that it changed."""
        reported = {(type(status), status.name): status for status in update.indications}
        changed = [key for key, status in reported.items() if self._states.get(key) != status]
        if update.complete:
            changed += [key for key in self._states if key not in reported]
            self._states.clear()
        self._states.update(reported)
        return changed

    def knows(self, element: Element) -> bool:
        return element in self._states

    def route(self, name: str) -> RouteStatus:
        return self._status(RouteStatus, name)

    def section(self, name: str) -> SectionStatus:
        return self._status(SectionStatus, name)

    def signal(self, name: str) -> SignalStatus:
        return self._status(SignalStatus, name)

    def hot_box(self, name: str) -> HotBoxStatus:
        return self._status(HotBoxStatus, name)

    def lie(self, points: str) -> Lie | None:
        return self._status(PointStatus, points).lie

    def block_direction(self, block: str) -> BlockDirection | None:
        return self._status(BlockStatus, block).direction

    def protection(self, level_crossing: str) -> Protection:
        return self._status(LevelCrossingStatus, level_crossing).protection

    def running_number(self, section: str) -> str | None:
        return self._status(BerthStatus, section).running_number

    def _status(self, kind: type[_Status], name: str) -> _Status:
        status = self._states.get((kind, name))
        return status if type(status) is kind else kind(name)
