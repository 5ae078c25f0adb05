"""Block directions and level crossings, which follow the routes over them."""

from collections import defaultdict
from collections.abc import Iterator

from ixl_adapter.indications import BlockDirection, BlockStatus, LevelCrossingStatus, Protection
from ixl_adapter.layout import Layout, RoutePlan
from ixl_adapter.simulated.detection import Detection
from ixl_adapter.simulated.locking import Locking


class OpenLine:
    def __init__(self, layout: Layout, locking: Locking, detection: Detection) -> None:
        self.over_block: dict[str, list[RoutePlan]] = defaultdict(list)
        self.over_crossing: dict[str, list[RoutePlan]] = defaultdict(list)
        self.fixed_directions: dict[str, BlockDirection | None] = {}  # whatever routes are set
        self.failures: dict[str, Protection] = {}
        self._locking = locking
        self._detection = detection
        self._treadles = layout.treadles
        self._by_treadle: dict[str, list[str]] = defaultdict(list)
        self._directions: dict[str, BlockDirection] = {}
        self._lowered: set[str] = set()
        for plan in layout.routes:
            for block in plan.blocks:
                self.over_block[block].append(plan)
            for crossing in plan.level_crossings:
                self.over_crossing[crossing].append(plan)
        for crossing, section in layout.treadles.items():
            self._by_treadle[section].append(crossing)

    def worked_from(self, section: str) -> Iterator[RoutePlan]:
        """The routes over the level crossings that a train in this section closes."""
        for crossing in self._by_treadle.get(section, ()):
            yield from self.over_crossing[crossing]

    def follow(self, plan: RoutePlan) -> Iterator[BlockStatus | LevelCrossingStatus]:
        """Bring a route's blocks and level crossings into line with the locking."""
        for block in plan.blocks:
            wanted = {each.blocks[block] for each in self._locked(self.over_block[block])}
            if len(wanted) == 1:  # against another route, it stays as it is
                self._directions[block] = wanted.pop()
            yield BlockStatus(block, direction=self._direction(block))
        for crossing in plan.level_crossings:
            treadle = self._treadles.get(crossing)
            if not self._locked(self.over_crossing[crossing]):
                self._lowered.discard(crossing)
            elif not treadle or not self._detection.is_clear(treadle):
                self._lowered.add(crossing)
            yield LevelCrossingStatus(crossing, protection=self._protection(crossing))

    def admits(self, plan: RoutePlan) -> bool:
        oriented = all(self._direction(block) is way for block, way in plan.blocks.items())
        return oriented and Protection.OPEN not in map(self._protection, plan.level_crossings)

    def _direction(self, block: str) -> BlockDirection | None:
        return self.fixed_directions.get(block, self._directions.get(block))

    def _protection(self, crossing: str) -> Protection:
        working = Protection.PROTECTED if crossing in self._lowered else Protection.OPEN
        return self.failures.get(crossing, working)

    def _locked(self, plans: list[RoutePlan]) -> list[RoutePlan]:
        return [plan for plan in plans if plan.name in self._locking.locks]
