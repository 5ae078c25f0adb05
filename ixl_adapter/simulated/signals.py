"""What bears on a signal besides its route: the signaller's hand and the RBCs' consents."""

from ixl_adapter.indications import SignalStatus
from ixl_adapter.requests import EntryConsent, SignalHold, StopConsent
from ixl_adapter.simulated.locking import Lock


class Signals:
    def __init__(self) -> None:
        self.closed: set[str] = set()
        self.failed: set[str] = set()
        self.held: set[str] = set()  # for a hot-box alarm
        self.speeds: dict[str, int | None] = {}
        self.stop_requests: set[str] = set()
        self.stop_consents: dict[str, bool] = {}  # the latest of each
        self.entry_consents: dict[str, EntryConsent] = {}

    def take(self, request: StopConsent | EntryConsent | SignalHold) -> None:
        match request:
            case StopConsent(marker=marker, granted=granted):
                self.stop_requests.discard(marker)
                self.stop_consents[marker] = granted
                if granted:
                    self.closed.add(marker)
            case EntryConsent(marker=marker):
                self.entry_consents[marker] = request
            case SignalHold(marker=marker, held=held):
                (self.held.add if held else self.held.discard)(marker)

    def status(self, marker: str, ready: Lock | None) -> SignalStatus:
        """`ready` is the route from it that is safe to enter. On Sight overrides a hold."""
        is_clear = ready is not None and (ready.on_sight or marker not in self.held)
        is_clear &= marker not in self.closed
        return SignalStatus(
            marker,
            proceed=is_clear and marker not in self.failed,
            dark=is_clear and marker in self.failed,
            speed=self.speeds.get(marker),
            stop_requested=marker in self.stop_requests,
        )
