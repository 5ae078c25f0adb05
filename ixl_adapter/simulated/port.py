"""One RBC's adapter to the simulated interlocking."""

from collections.abc import Callable

from ixl_adapter.indications import Update
from ixl_adapter.requests import Request, TrainGone


class Port:
    def __init__(
        self, snapshot: Callable[[], Update], handle: Callable[["Port", Request], None]
    ) -> None:
        self._snapshot = snapshot
        self._handle = handle
        self._report: Callable[[Update], None] | None = None
        self._cut = self.is_closed = False
        self._backlog: list[Request] = []
        self.trains: set[int] = set()  # those that its RBC follows

    def start(self, report: Callable[[Update], None]) -> None:
        self._report = report
        self.publish(self._snapshot())

    def submit(self, request: Request) -> None:
        if self.is_closed:
            return
        if self._cut:
            self._backlog.append(request)
        else:
            self._handle(self, request)

    def close(self) -> None:
        self._report, self.is_closed = None, True
        self._backlog.clear()  # nobody would ever withdraw these
        for train in sorted(self.trains):
            self._handle(self, TrainGone(train))

    def cut(self) -> None:
        """Fail the connection between the RBC and the interlocking."""
        self.publish(Update(complete=True))
        self._cut = True

    def restore(self) -> None:
        # The backlog first: what the RBC asks in answer to the snapshot must replace it.
        while self._backlog:
            self._handle(self, self._backlog.pop(0))
        self._cut = False
        self.publish(self._snapshot())

    def publish(self, update: Update) -> None:
        if self._report and not self._cut:
            self._report(update)
