"""Takes what happens on the event loop, and writes it down on a thread of its own."""

from collections import deque
from collections.abc import Callable
from datetime import datetime
from itertools import starmap
from threading import Event, Thread

from euroradio import Network, Timer
from rbc.core.outputs import Note
from rbc.server.record.files import RecordFiles
from rbc.server.record.lines import ConnectionChanged, Happening, Lost, entry_line
from rbc.server.tap import Tap, Transmission

QUEUE_LENGTH = 100_000
_WRITE_PERIOD = 0.05
_ALARM_PERIOD = 0.5
_LONGEST_CLOSE = 10.0  # a disk that hangs must not keep the process alive
_TOO_SLOW = "the disk was too slow"


class Recorder(Tap):
    """A tap that records what passes, and hands it on to another.

    `alarm` is called on the network's timers, never on the thread.
    """

    def __init__(
        self, files: RecordFiles, network: Network, inner: Tap, alarm: Callable[[Note], None]
    ) -> None:
        self._network = network
        self._inner = inner
        self._alarm = alarm
        self._queue: deque[tuple[datetime, Happening]] = deque()
        self._turned_away = 0
        self._scribe = _Scribe(files, self._queue)
        self._thread = Thread(target=self._scribe.run, name="recorder", daemon=True)
        self._timer: Timer | None = None

    def start(self) -> None:
        self._thread.start()
        self._pass_on_alarms()

    def close(self) -> None:
        """Writes out what is queued."""
        if self._timer:
            self._timer.cancel()
            self._timer = None
            self._own_up()
            self._scribe.closing.set()
            self._thread.join(_LONGEST_CLOSE)

    def add(self, happening: Happening) -> None:
        if len(self._queue) >= QUEUE_LENGTH:
            self._turned_away += 1
            return
        if self._turned_away:
            self._own_up()
        self._queue.append((self._network.utc(), happening))

    def sending(self, transmission: Transmission, onward: Callable[[bytes], None]) -> None:
        self.add(transmission)
        self._inner.sending(transmission, onward)

    def receiving(self, transmission: Transmission, onward: Callable[[bytes], None]) -> None:
        self.add(transmission)
        self._inner.receiving(transmission, onward)

    def connection_changed(self, rbc: str, peer: str | int, is_up: bool) -> None:
        self.add(ConnectionChanged(peer, is_up))
        self._inner.connection_changed(rbc, peer, is_up)

    def noted(self, rbc: str, note: Note) -> None:
        self.add(note)
        self._inner.noted(rbc, note)

    def _own_up(self) -> None:
        if self._turned_away:
            self._queue.append((self._network.utc(), Lost(self._turned_away, _TOO_SLOW)))
            details = {"entries": self._turned_away, "cause": _TOO_SLOW}
            self._scribe.alarms.append(Note("warning", "record incomplete", details))
            self._turned_away = 0

    def _pass_on_alarms(self) -> None:
        due = self._network.now() + _ALARM_PERIOD
        self._timer = self._network.call_at(due, self._pass_on_alarms)
        if len(self._queue) < QUEUE_LENGTH:
            self._own_up()
        while self._scribe.alarms:
            self._alarm(self._scribe.alarms.popleft())


class _Scribe:
    """The thread's side. It shares only the two deques and the event."""

    def __init__(self, files: RecordFiles, queue: deque[tuple[datetime, Happening]]) -> None:
        self.alarms: deque[Note] = deque()
        self.closing = Event()
        self._files = files
        self._queue = queue
        self._gap: tuple[datetime, Lost] | None = None  # what the disk has refused so far

    def run(self) -> None:
        while not self.closing.wait(_WRITE_PERIOD):
            self._write_queued()
        self._write_queued()
        self._files.close()

    def _write_queued(self) -> None:
        gap = self._gap
        batch: list[tuple[datetime, Happening]] = [gap] if gap else []
        batch += [self._queue.popleft() for _ in range(len(self._queue))]
        lines = deque(starmap(_line, batch))
        folder = str(self._files.folder)
        try:
            self._files.append(lines)
        except OSError as error:
            unwritten, cause = batch[-len(lines) :], error.strerror or str(error)
            count = sum(each.entries if isinstance(each, Lost) else 1 for _, each in unwritten)
            self._gap = unwritten[0][0], Lost(count, cause)
            if not gap:
                details = {"folder": folder, "cause": cause}
                self.alarms.append(Note("warning", "recording failed", details))
        else:
            self._gap = None
            if gap:
                self.alarms.append(Note("info", "recording resumed", {"lost": gap[1].entries}))


def _line(moment: datetime, happening: Happening) -> bytes:
    try:
        return entry_line(moment, happening)
    except Exception as error:  # an adapter's odd value must not end the recording
        return entry_line(moment, Lost(1, f"it could not be written down: {error!r}"))
