"""The simulated interlocking as its three users see it: RBCs, the signaller and the track."""

from collections import defaultdict, deque
from collections.abc import Callable, Collection, Iterable, Sequence

from ixl_adapter.indications import (
    BerthStatus,
    BlockDirection,
    HotBox,
    HotBoxStatus,
    Indication,
    Lie,
    PointStatus,
    Protection,
    RouteState,
    RouteStatus,
    SectionStatus,
    SignalStatus,
    Update,
)
from ixl_adapter.interface import InterlockingError
from ixl_adapter.layout import Layout, RoutePlan
from ixl_adapter.requests import (
    EntryConsent,
    ReleaseConsent,
    Request,
    RouteRequest,
    SignalHold,
    StopConsent,
    TrainGone,
    TrainReport,
)
from ixl_adapter.simulated.detection import Detection, ReportOrder
from ixl_adapter.simulated.locking import Lock, Locking
from ixl_adapter.simulated.open_line import OpenLine
from ixl_adapter.simulated.port import Port
from ixl_adapter.simulated.route_setting import RouteSetting
from ixl_adapter.simulated.signals import Signals

After = Callable[[float, Callable[[], None]], object]
"""Runs an action some seconds from now, as `loop.call_later` does."""


class SimulatedInterlocking:
    """Points move at once. Every command is reported to the RBCs as one update.

    With `train_describer`, an occupied section names the train in it. A cancelled route keeps its
    track and points for `approach_locking` seconds, in case a train cannot stop short of it.
    With `permissive_blocks`, a route of plain line that is not clear is On Sight by itself.
    """

    def __init__(
        self,
        layout: Layout,
        after: After,
        *,
        automatic_routes: bool = True,
        train_describer: bool = True,
        approach_locking: float = 60,
        permissive_blocks: bool = False,
    ) -> None:
        self._layout = layout
        self._after = after
        self._automatic = automatic_routes
        self._describer = train_describer
        self._approach_locking = approach_locking
        self._plans = {plan.name: plan for plan in layout.routes}
        self._plans_from: dict[str, list[RoutePlan]] = defaultdict(list)
        for plan in layout.routes:
            self._plans_from[plan.entry].append(plan)
        self._detection = Detection()
        self._reports = ReportOrder()
        self._locking = Locking(layout, self._detection, permissive_blocks)
        self._setting = RouteSetting(self._plans, self._locking)
        self._cancellations: dict[str, object] = {}
        self._open_line = OpenLine(layout, self._locking, self._detection)
        self.signals = Signals()
        self.release_consents: dict[str, bool] = {}  # the latest, by route
        self._out_of_service: set[str] = set()
        self._detected: set[int] = set()  # trains that the track detects, whatever they report
        self._ports: list[Port] = []
        self._updates: deque[Update] = deque()
        self._reported: dict[tuple[type, str], Indication] = {}
        self._publish(
            layout.sections,
            layout.routes,
            [PointStatus(name, lie=Lie.NORMAL) for name in layout.points]
            + [HotBoxStatus(name, alarm=HotBox.NONE) for name in layout.hot_box_detectors],
        )

    # RBCs

    def adapter(self) -> Port:
        """A connection for one more RBC."""
        port = Port(self.snapshot, self._handle)
        self._ports = [*(each for each in self._ports if not each.is_closed), port]
        return port

    def snapshot(self) -> Update:
        return Update(tuple(self._reported.values()), complete=True)

    def _handle(self, port: Port, request: Request) -> None:
        match request:
            case RouteRequest(train=train):
                port.trains.add(train)
                self._setting.request(port, request)
                self._publish(plans=self._release_for_new_mission(request))
            case TrainReport(train=train, sections=sections):
                port.trains.add(train)
                ahead = {name for lock in self._locking.chain(train) for name in lock.sections}
                is_news = self._reports.is_news(port, train, sections, ahead)
                if is_news and train not in self._detected:
                    self._move(train, sections)
            case TrainGone(train=train):
                port.trains.discard(train)
                self._reports.forget(port, train)
                self._setting.request(port, RouteRequest(train, ()))
                if not any(train in each.trains for each in self._ports):
                    self._lose_sight_of(train)
            case ReleaseConsent(route=route, granted=granted):
                self._consent(route, granted)
            case StopConsent() | EntryConsent() | SignalHold():
                self.signals.take(request)
                self._publish(plans=self._plans_from.get(request.marker, ()))

    def _release_for_new_mission(self, request: RouteRequest) -> list[RoutePlan]:
        """A train that turns round would otherwise be in the way of its own new route."""
        if not self._automatic or request.standing_in is None:
            return []
        behind = [
            lock
            for lock in self._locking.chain(request.train)
            if request.standing_in in lock.sections and lock.plan.name not in request.routes
        ]
        return self._release(self._locking.chain(request.train) if behind else ())

    def _lose_sight_of(self, train: int) -> None:
        if train not in self._detected:
            self.remove_train(train)

    def _consent(self, route: str, granted: bool) -> None:
        lock = self._locking.locks.get(route)
        if lock and lock.release_requested:
            lock.release_requested = False
            self.release_consents[route] = granted
            if granted and not lock.entered:
                self._setting.manual.add(lock.plan.entry)
                self._locking.remove(lock)
            self._publish(plans=[lock.plan])

    # The signaller

    def plan(self, train: int, routes: Iterable[str]) -> None:
        """Lead a train over these routes and no further. Elsewhere it gets the first on offer."""
        self._setting.plan(train, [self._plan(name).name for name in routes])
        self._publish()

    def set_route(self, name: str, *, train: int | None = None, on_sight: bool = False) -> None:
        """Set a route, and give its entry marker back to automatic route setting.

        Setting it again `on_sight` is the emergency key for a route that is not proved vacant.
        """
        plan = self._plan(name)
        held = self._locking.locks.get(name)
        if held and (held.cancelled or held.signal_withdrawn or (on_sight and not held.entered)):
            held.cancelled, held.signal_withdrawn, held.on_sight = False, False, on_sight
            if train is not None and not held.entered:
                self._locking.assign(held, train)
            changed = [held]
        else:
            lock = Lock(plan, train, plan.sections, on_sight=on_sight)
            if objection := next(self._locking.objections(lock), None):
                raise InterlockingError(f"route {name} cannot be set: {objection}")
            changed = self._locking.add(lock)
        self._setting.manual.discard(plan.entry)
        self._publish(plans=[each.plan for each in changed])

    def cancel_route(self, name: str) -> None:
        """Withdraw a route, and keep automatic route setting off its entry marker."""
        plan = self._plan(name)
        self._setting.manual.add(plan.entry)
        if (lock := self._locking.locks.get(name)) and not lock.cancelled:
            lock.cancelled = True
            token = self._cancellations[name] = object()
            self._after(self._approach_locking, lambda: self._end_approach_locking(lock, token))
        self._publish(plans=[plan])

    def _end_approach_locking(self, lock: Lock, token: object) -> None:
        name = lock.plan.name
        latest = self._cancellations[name] is token and self._locking.locks.get(name) is lock
        if latest and lock.cancelled and not lock.entered:
            self._publish(plans=self._release([lock]))

    def request_release(self, name: str, *, signal_to_stop: bool = False) -> None:
        """Ask the RBC for a route back. It is released at once if the RBC consents."""
        lock = self._locking.locks.get(self._plan(name).name)
        if not lock or lock.entered:
            raise InterlockingError(f"route {name} is {'in use' if lock else 'not set'}")
        lock.release_requested = True
        lock.signal_withdrawn |= signal_to_stop
        self.release_consents.pop(name, None)
        self._publish(plans=[lock.plan])

    def close_signal(self, marker: str, closed: bool = True) -> None:
        _mark(self.signals.closed, _known("signal", marker, self._plans_from), closed)
        self._publish(plans=self._plans_from[marker])

    def request_stop(self, marker: str) -> None:
        """Ask the RBC whether the signal at a tunnel escape point may be put to stop."""
        self.signals.stop_requests.add(_known("signal", marker, self._plans_from))
        self._publish(plans=self._plans_from[marker])

    def set_aspect(self, marker: str, speed: int | None) -> None:
        """The speed that a border signal allows when it is clear. None is the line's."""
        self.signals.speeds[_known("signal", marker, self._plans_from)] = speed
        self._publish(plans=self._plans_from[marker])

    def fix_block(self, name: str, direction: BlockDirection | None) -> None:
        """Hold a block one way, or neither, whatever routes are set."""
        line = self._open_line
        line.fixed_directions[_known("block", name, line.over_block)] = direction
        self._publish(plans=line.over_block[name])

    def free_block(self, name: str) -> None:
        line = self._open_line
        line.fixed_directions.pop(_known("block", name, line.over_block), None)
        self._publish(plans=line.over_block[name])

    def describe_train(self, section: str, running_number: str | None) -> None:
        """As traffic management would."""
        _known("section", section, self._layout.sections)
        self._publish(others=[BerthStatus(section, running_number=running_number)])

    def move_points(self, name: str, lie: Lie) -> None:
        _known("points", name, self._layout.points)
        if objection := next(self._locking.point_objections(name, lie), None):
            raise InterlockingError(objection)
        self._locking.lies[name] = lie
        self._publish(others=[self._points(name)])

    def take_out_of_service(self, section: str, out: bool = True) -> None:
        _mark(self._out_of_service, _known("section", section, self._layout.sections), out)
        self._publish([section])

    # The track

    def lie(self, points: str) -> Lie:
        """How points really lie, detected or not."""
        return self._locking.lies[points]

    def is_clear(self, section: str, but_for: int | None = None) -> bool:
        return self._detection.is_clear(section, but_for)

    def is_free(self, section: str) -> bool:
        """Clear, and held by no route: a place where a train may be put on the track."""
        return self.is_clear(section) and not self._locking.holders(section)

    def place_train(self, train: int, sections: Sequence[str]) -> None:
        """Detect a train on these sections. From now on its position reports are ignored."""
        self._detected.add(train)
        self._move(train, sections)

    def remove_train(self, train: int) -> None:
        """Take a train off the track, and release its routes."""
        self._detected.discard(train)
        left = self._detection.move(train, ())
        self._publish(left, self._release(self._locking.chain(train)))

    def fail_section(self, name: str, failed: bool = True) -> None:
        """Show a section occupied by no known train."""
        _mark(self._detection.failed, _known("section", name, self._layout.sections), failed)
        self._publish([name])

    def fail_points(self, name: str, failed: bool = True) -> None:
        """Lose the detection of points."""
        _mark(self._locking.undetected, _known("points", name, self._layout.points), failed)
        self._publish([self._layout.points[name]], others=[self._points(name)])

    def fail_signal(self, marker: str, failed: bool = True) -> None:
        """Have it stay dark when it should show proceed."""
        _mark(self.signals.failed, _known("signal", marker, self._plans_from), failed)
        self._publish(plans=self._plans_from[marker])

    def fail_level_crossing(self, name: str, protection: Protection | None) -> None:
        """Have it report this, whatever routes are set. None repairs it."""
        line = self._open_line
        line.failures.pop(_known("level crossing", name, line.over_crossing), None)
        if protection:
            line.failures[name] = protection
        self._publish(plans=line.over_crossing[name])

    def report_hot_box(self, detector: str, alarm: HotBox, train: int | None = None) -> None:
        _known("hot-box detector", detector, self._layout.hot_box_detectors)
        self._publish(others=[HotBoxStatus(detector, alarm=alarm, train=train)])

    def _move(self, train: int, sections: Sequence[str]) -> None:
        if changed := self._detection.move(train, sections):
            self._publish(changed, [lock.plan for lock in self._locking.follow(train)])

    # Reporting

    def _publish(
        self,
        sections: Iterable[str] = (),
        plans: Iterable[RoutePlan] = (),
        others: Iterable[Indication] = (),
    ) -> None:
        """Set the routes that have become possible, and report whatever has changed."""
        touched = {plan.name: plan for plan in plans}
        for lock in self._setting.due() if self._automatic else ():
            touched |= {each.plan.name: each.plan for each in self._locking.add(lock)}
        states = list(others)
        for section in sorted(sections):
            states.append(self._section(section))
            touched |= {lock.plan.name: lock.plan for lock in self._locking.holders(section)}
            touched |= {plan.name: plan for plan in self._open_line.worked_from(section)}
        for plan in list(touched.values()):
            states += self._open_line.follow(plan)
            for block in plan.blocks:  # it may have turned for a route that was waiting
                touched |= {each.name: each for each in self._open_line.over_block[block]}
        for plan in touched.values():
            self._locking.prove(plan)
            states += map(self._points, (*plan.points, *plan.overlap_points))
            states += self._route(plan), self._signal(plan.entry)
        news = {(type(s), s.name): s for s in states if self._reported.get((type(s), s.name)) != s}
        if news:
            self._reported |= news
            self._deliver(Update(tuple(news.values())))

    def _deliver(self, update: Update) -> None:
        # An RBC may answer an update with a request. Every RBC still gets updates in order.
        self._updates.append(update)
        if len(self._updates) == 1:
            # One RBC's fault must not keep this update, or any later one, from the others.
            faults = []
            while self._updates:
                for port in self._ports:
                    try:
                        port.publish(self._updates[0])
                    except Exception as fault:
                        faults.append(fault)
                self._updates.popleft()
            if faults:
                raise faults[0]

    def _section(self, name: str) -> SectionStatus:
        return SectionStatus(
            name,
            vacant=self._detection.is_clear(name),
            occupant=self._detection.sole_occupant(name) if self._describer else None,
            out_of_service=name in self._out_of_service,
        )

    def _points(self, name: str) -> PointStatus:
        detected = name not in self._locking.undetected
        return PointStatus(name, lie=self._locking.lies[name] if detected else None)

    def _route(self, plan: RoutePlan) -> RouteStatus:
        lock = self._locking.locks.get(plan.name)
        if not lock or lock.cancelled:
            return RouteStatus(plan.name)
        return RouteStatus(
            plan.name,
            state=RouteState.IN_USE if lock.entered else RouteState.LOCKED,
            train=lock.train,
            overlap_locked=lock.has_overlap,
            on_sight=lock.is_on_sight,
            release_requested=lock.release_requested,
        )

    def _signal(self, marker: str) -> SignalStatus:
        locks = (self._locking.locks.get(plan.name) for plan in self._plans_from[marker])
        ready = next((lock for lock in locks if lock and self._is_safe_to_enter(lock)), None)
        return self.signals.status(marker, ready)

    def _is_safe_to_enter(self, lock: Lock) -> bool:
        return (
            not (lock.entered or lock.cancelled or lock.signal_withdrawn)
            and self._open_line.admits(lock.plan)
            and (lock.is_on_sight or all(map(self._detection.is_clear, lock.sections)))
            and self._out_of_service.isdisjoint(lock.sections)
            and self._locking.undetected.isdisjoint(lock.plan.points)
        )

    def _release(self, locks: Sequence[Lock]) -> list[RoutePlan]:
        for lock in locks:
            self._locking.remove(lock)
        return [lock.plan for lock in locks]

    def _plan(self, name: str) -> RoutePlan:
        return self._plans[_known("route", name, self._plans)]


def _known(kind: str, name: str, names: Collection[str]) -> str:
    if name not in names:
        raise InterlockingError(f"the line has no {kind} {name}")
    return name


def _mark(members: set[str], name: str, member: bool) -> None:
    if member:
        members.add(name)
    else:
        members.discard(name)
