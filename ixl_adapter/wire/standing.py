"""What an RBC has told its interlocking that still holds."""

from collections.abc import Iterable, Iterator

from ixl_adapter.requests import (
    EntryConsent,
    Request,
    RouteRequest,
    SignalHold,
    TrainGone,
    TrainReport,
)


class StandingRequests:
    """Told again after a reconnection. A train that is not in them is gone.

    An answer does not stand: the RBC answers afresh when it sees the question again.
    """

    def __init__(self, requests: Iterable[Request] = ()) -> None:
        self._reports: dict[int, TrainReport] = {}
        self._routes: dict[int, RouteRequest] = {}
        self._signals: dict[tuple[type, str], EntryConsent | SignalHold] = {}
        for request in requests:
            self.take(request)

    def take(self, request: Request) -> None:
        match request:
            case TrainReport(train=train):
                self._reports[train] = request
            case RouteRequest(train=train):
                self._routes.pop(train, None)  # the oldest request is served first
                self._routes[train] = request
            case TrainGone(train=train):
                self._reports.pop(train, None)
                self._routes.pop(train, None)
            case EntryConsent(marker=marker) | SignalHold(marker=marker):
                self._signals[type(request), marker] = request

    @property
    def trains(self) -> set[int]:
        return self._reports.keys() | self._routes.keys()

    def knows(self, train: int) -> bool:
        return train in self._reports or train in self._routes

    def predates(self, report: TrainReport) -> bool:
        """Whether the train has gone and come back since the report that stands."""
        return self._reports.get(report.train, report).visit != report.visit

    def __iter__(self) -> Iterator[Request]:
        """Reports first, so that no route is set over a train that is yet to be told."""
        return iter((*self._reports.values(), *self._signals.values(), *self._routes.values()))
