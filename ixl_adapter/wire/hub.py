"""The interlocking's side of its RBCs, which outlasts their connections."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field
from functools import partial

from ixl_adapter.indications import Indication, Update
from ixl_adapter.interface import Adapter, Log
from ixl_adapter.layout import Layout
from ixl_adapter.requests import (
    EntryConsent,
    Request,
    RouteRequest,
    SignalHold,
    TrainGone,
    TrainReport,
)
from ixl_adapter.unknown import Sieve
from ixl_adapter.wire.frames import ProtocolError
from ixl_adapter.wire.standing import StandingRequests

MAX_TRAINS = 10_000


@dataclass(slots=True)
class _Seat:
    adapter: Adapter
    run: str
    standing: StandingRequests = field(default_factory=StandingRequests)
    orphans: list[TrainGone | SignalHold] = field(default_factory=list)  # for an earlier run


class Hub:
    """`connect` gives one more adapter to the interlocking, and `after` runs an action later.

    An RBC that falls silent keeps its trains and routes. One that comes back as a new run has
    `orphan_timeout` seconds to report each train again, and the others then leave the track.
    """

    def __init__(
        self,
        connect: Callable[[], Adapter],
        layout: Layout,
        rbcs: Collection[str],
        after: Callable[[float, Callable[[], None]], object],
        log: Log,
        *,
        orphan_timeout: float = 60,
    ) -> None:
        self.rbcs = rbcs
        self.log = log
        self.listeners: list[Callable[[Update], None]] = []
        self._connect = connect
        self._after = after
        self._orphan_timeout = orphan_timeout
        self._sieve = Sieve(layout, log)
        self._seats: dict[str, _Seat] = {}
        self._state: dict[tuple[type, str], Indication] = {}
        connect().start(self._reported)

    def snapshot(self) -> tuple[Indication, ...]:
        return tuple(self._state.values())

    def take(self, rbc: str, run: str, requests: Iterable[Request], *, complete: bool) -> None:
        """What one frame of an RBC holds. The first of each run is complete."""
        if not (seat := self._seats.get(rbc)):
            seat = self._seats[rbc] = _Seat(self._connect(), run)
            seat.adapter.start(lambda _: None)
        known = [each for each in map(self._sieve.request, requests) if each]
        trains = {each.train for each in known if isinstance(each, TrainReport | RouteRequest)}
        is_more = complete or not all(map(seat.standing.knows, trains))
        if is_more and len(trains if complete else trains | seat.standing.trains) > MAX_TRAINS:
            raise ProtocolError(f"more than {MAX_TRAINS} trains")
        if seat.run != run:
            self._restarted(rbc, seat, run)
        if complete:
            known = _news(seat.standing, known)
        for request in known:
            seat.standing.take(request)
            seat.adapter.submit(request)
            if seat.orphans and isinstance(request, TrainGone):  # it has left in good order
                seat.orphans = [each for each in seat.orphans if each != request]

    def _restarted(self, rbc: str, seat: _Seat, run: str) -> None:
        before, seat.standing, seat.run = seat.standing, StandingRequests(), run
        for request in _news(before, []):
            if isinstance(request, TrainGone | SignalHold):
                seat.orphans.append(request)  # what protects the line is not given up yet
            else:
                seat.adapter.submit(request)
        if seat.orphans:
            self.log.warning("RBC restarted; its trains are kept for now", peer=rbc)
            self._after(self._orphan_timeout, partial(self._drop_orphans, rbc, seat, run))

    def _drop_orphans(self, rbc: str, seat: _Seat, run: str) -> None:
        if seat.run != run:
            return  # the next run has its full time
        orphans, seat.orphans = dict.fromkeys(seat.orphans), []
        held = {each.marker for each in seat.standing if isinstance(each, SignalHold)}
        for request in orphans:
            if isinstance(request, SignalHold) and request.marker not in held:
                seat.adapter.submit(request)
            elif isinstance(request, TrainGone) and request.train not in seat.standing.trains:
                self.log.warning("train taken off the track", peer=rbc, engine=request.train)
                seat.adapter.submit(request)

    def _reported(self, update: Update) -> None:
        if update.complete:
            self._state.clear()
        self._state.update({(type(each), each.name): each for each in update.indications})
        for listener in list(self.listeners):
            listener(update)


def _news(before: StandingRequests, snapshot: list[Request]) -> list[Request]:
    """The requests that lead from what was told before to a snapshot."""
    now, told = StandingRequests(snapshot), set(before)
    restated = set(map(_withdrawal, now))
    withdrawn = [each for each in map(_withdrawal, before) if each and each not in restated]
    gone = [TrainGone(train) for train in sorted(before.trains - now.trains)]
    returned = [
        each.train for each in now if isinstance(each, TrainReport) and before.predates(each)
    ]
    told -= {each for each in told if getattr(each, "train", None) in returned}
    gone += map(TrainGone, returned)
    return [each for each in (*withdrawn, *gone, *now) if each not in told]


def _withdrawal(request: Request) -> Request | None:
    match request:
        case RouteRequest(train=train):
            return RouteRequest(train, ())
        case EntryConsent(marker=marker):
            return EntryConsent(marker, connected=False, authorised=False)
        case SignalHold(marker=marker):
            return SignalHold(marker, held=False)
    return None
