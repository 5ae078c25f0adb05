"""Route and point locking: what conflicts, and what a passing train releases."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ixl_adapter.indications import Lie
from ixl_adapter.layout import Layout, RoutePlan
from ixl_adapter.simulated.detection import Detection


@dataclass(eq=False, slots=True)
class Lock:
    """A route that is set, or what a train has not yet released of it."""

    plan: RoutePlan
    train: int | None
    sections: Sequence[str]
    entered: bool = False
    on_sight: bool = False
    is_degraded: bool = False  # a permissive route that is not clear, or was not when entered
    release_requested: bool = False
    signal_withdrawn: bool = False
    cancelled: bool = False  # but still held, for a train that may be unable to stop
    has_overlap: bool = True  # until the route onwards needs its points the other way

    @property
    def held(self) -> Sequence[str]:
        return (*self.sections, *(self.plan.overlap_sections if self.has_overlap else ()))

    @property
    def is_on_sight(self) -> bool:
        return self.on_sight or self.is_degraded

    def leads_to(self, other: "Lock") -> bool:
        return self.plan.exit == other.plan.entry and self.train in (None, other.train)


class Locking:
    def __init__(self, layout: Layout, detection: Detection, permissive_blocks: bool) -> None:
        self._permissive_blocks = permissive_blocks
        self.locks: dict[str, Lock] = {}
        self.lies = dict.fromkeys(layout.points, Lie.NORMAL)
        self.undetected: set[str] = set()
        self._section_of = layout.points
        self._detection = detection
        self._holders: dict[str, list[Lock]] = defaultdict(list)
        self._chains: dict[int | None, list[Lock]] = defaultdict(list)

    def holders(self, section: str) -> Sequence[Lock]:
        return tuple(self._holders[section])

    def chain(self, train: int) -> Sequence[Lock]:
        """The routes that are set for a train, in the order of setting."""
        return tuple(self._chains[train])

    def points_of(self, lock: Lock) -> Mapping[str, Lie]:
        """The points that a lock still holds."""
        plan = lock.plan
        on_route = {
            p: lie for p, lie in plan.points.items() if self._section_of[p] in lock.sections
        }
        return {**on_route, **(plan.overlap_points if lock.has_overlap else {})}

    def objections(self, wanted: Lock) -> Iterator[str]:
        """The reasons why a route cannot be set now."""
        if wanted.plan.name in self.locks:
            yield "it is already set"
        for section in wanted.held:
            for holder in self._holders[section]:
                if not _may_share(section, wanted, holder):
                    yield f"section {section} is held by route {holder.plan.name}"
        for section in () if wanted.on_sight else wanted.sections:
            if self._is_in_the_way(section, wanted):
                yield f"section {section} is occupied"
        for points, lie in self.points_of(wanted).items():
            yield from self.point_objections(points, lie, wanted)

    def _is_in_the_way(self, section: str, wanted: Lock) -> bool:
        if wanted.entered and section == wanted.sections[0]:
            # Of two trains in one section, the RBC asks only for the one in front.
            return section in self._detection.failed
        if self._is_permissive(wanted):
            return False
        return not self._detection.is_clear(section, but_for=wanted.train)

    def _is_permissive(self, lock: Lock) -> bool:
        is_plain_line = bool(lock.plan.blocks) and not lock.plan.points
        return self._permissive_blocks and is_plain_line and not lock.entered

    def prove(self, plan: RoutePlan) -> None:
        """Have a permissive route follow its sections, until a train enters it."""
        if (lock := self.locks.get(plan.name)) and self._is_permissive(lock):
            lock.is_degraded = not all(map(self._detection.is_clear, lock.sections))

    def point_objections(self, points: str, lie: Lie, wanted: Lock | None = None) -> Iterator[str]:
        """The reasons why points cannot be had in a lie, for a route or by themselves."""
        if points in self.undetected:
            yield f"points {points} are not detected"
        if self.lies[points] is lie:
            return
        section = self._section_of[points]
        if not self._detection.is_clear(section):
            yield f"points {points} are under a train"
        for holder in self._holders[section]:
            gives_way = wanted and holder.leads_to(wanted) and points not in holder.plan.points
            if points in self.points_of(holder) and not gives_way:
                yield f"points {points} are locked by route {holder.plan.name}"

    def add(self, lock: Lock) -> list[Lock]:
        """Returns the locks that changed: this one, and any whose overlap gave way to it."""
        changed = [lock]
        for points, lie in self.points_of(lock).items():
            for holder in self.holders(self._section_of[points]):
                if self.points_of(holder).get(points, lie) is not lie:
                    for section in holder.plan.overlap_sections:
                        self._holders[section].remove(holder)
                    holder.has_overlap = False
                    changed.append(holder)
        self.locks[lock.plan.name] = lock
        self._chains[lock.train].append(lock)
        self.lies.update(self.points_of(lock))
        for section in lock.held:
            self._holders[section].append(lock)
        return changed

    def remove(self, lock: Lock) -> None:
        del self.locks[lock.plan.name]
        self._chains[lock.train].remove(lock)
        for section in lock.held:
            self._holders[section].remove(lock)

    def assign(self, lock: Lock, train: int) -> None:
        self._chains[lock.train].remove(lock)
        lock.train = train
        self._chains[train].append(lock)

    def follow(self, train: int) -> list[Lock]:
        """Release what a train has left behind, and return the locks that changed."""
        under = self._detection.under(train)
        changed = []
        for section in under:
            for lock in self._holders[section]:
                if section in lock.sections and not lock.entered and lock.train in (None, train):
                    lock.entered = True
                    if lock.train is None:
                        self.assign(lock, train)
                    changed.append(lock)
        for lock in self.chain(train):
            occupied = [index for index, name in enumerate(lock.sections) if name in under]
            if occupied:
                self._release_first(lock, occupied[0])
            elif lock.entered or self._is_passed(lock, train):
                self.remove(lock)
                changed.append(lock)
        return changed

    def _release_first(self, lock: Lock, count: int) -> None:
        for section in lock.sections[:count]:
            self._holders[section].remove(lock)
        lock.sections = lock.sections[count:]

    def _is_passed(self, lock: Lock, train: int) -> bool:
        """Position reports can be so far apart that a whole route goes by between two."""
        onward = {each.plan.entry: each for each in self._chains[train]}
        while following := onward.pop(lock.plan.exit, None):
            if following.entered:
                return True
            lock = following
        return False


def _may_share(section: str, one: Lock, other: Lock) -> bool:
    for first, second in (one, other), (other, one):
        if section not in first.sections and first.plan.exit in (
            second.plan.entry,  # an overlap, and the route onwards over it
            second.plan.exit,  # the same overlap, for a following train
        ):
            return True
    return False
