"""The frames on one topic, as published and as followed. No I/O, and no clock.

Snapshots are retained. A retained one may be of any age, so it counts only once a live frame of
the same run shows, by its sequence number, that nothing has happened since.
"""

from collections.abc import Callable, Iterable
from math import inf
from typing import Generic, NamedTuple

from ixl_adapter.wire.codec import Codec, Item
from ixl_adapter.wire.frames import (
    Bye,
    Heartbeat,
    Items,
    ProtocolError,
    decode_frame,
    encode_frame,
)

MOST_HEARTBEATS = 9  # in a row, so that a follower that missed a snapshot soon gets another


class Publication(NamedTuple):
    payload: bytes
    retain: bool


class Publisher(Generic[Item]):
    def __init__(self, codec: Codec[Item], run: str, state: Callable[[], Iterable[Item]]) -> None:
        self.run = run
        self._codec = codec
        self._state = state
        self._seq = 0
        self._heartbeats_left = 0

    def snapshot(self) -> Publication:
        self._seq, self._heartbeats_left = self._seq + 1, MOST_HEARTBEATS
        items = self._codec.encode(self._state())
        frame = Items(type="snapshot", run=self.run, seq=self._seq, items=items)
        return Publication(encode_frame(frame), retain=True)

    def change(self, items: Iterable[Item]) -> Publication:
        self._seq, self._heartbeats_left = self._seq + 1, 0
        frame = Items(type="change", run=self.run, seq=self._seq, items=self._codec.encode(items))
        return Publication(encode_frame(frame), retain=False)

    def beat(self) -> Publication:
        """A heartbeat while the retained snapshot is current, and otherwise a new snapshot."""
        if not self._heartbeats_left:
            return self.snapshot()
        self._heartbeats_left -= 1
        return Publication(encode_frame(Heartbeat(run=self.run, seq=self._seq)), retain=False)

    def bye(self, cause: str) -> Publication:
        return Publication(encode_frame(Bye(run=self.run, cause=cause)), retain=True)


class Follower(Generic[Item]):
    """`deliver` gets the run, items and whether they are complete. `lose` gets a cause."""

    def __init__(
        self,
        codec: Codec[Item],
        timeout: float,
        deliver: Callable[[str, tuple[Item, ...], bool], None],
        lose: Callable[[str], None],
        skipped: Callable[[str], None] = lambda kind: None,
    ) -> None:
        self.deadline = inf
        self._codec = codec
        self._timeout = timeout
        self._deliver = deliver
        self._lose = lose
        self._skipped = skipped
        self._place: tuple[str, int] | None = None  # run and seq, while in contact
        self._snapshot: Items | None = None

    def expect(self, now: float) -> None:
        """Count silence from now on, though nothing has been heard yet."""
        self.deadline = min(self.deadline, now + self._timeout)

    def receive(self, payload: bytes, now: float, *, retained: bool) -> None:
        try:
            self._take(payload, now, retained)
        except ProtocolError as error:
            self.interrupt(str(error))

    def tick(self, now: float) -> None:
        if now >= self.deadline:
            self.interrupt(f"silent for {self._timeout:g} s")

    def interrupt(self, cause: str) -> None:
        self._place, self.deadline = None, inf
        self._lose(cause)

    def _take(self, payload: bytes, now: float, retained: bool) -> None:
        frame = decode_frame(payload)
        if not isinstance(frame, Items | Heartbeat | Bye) or not (run := frame.run):
            raise ProtocolError(f"a {frame.type} without a run is out of place")
        if isinstance(frame, Bye):
            # The will of an earlier run can come after the next has begun.
            if not retained and (not self._place or self._place[0] == run):
                raise ProtocolError(f"the peer said: {frame.cause}")
            return
        if isinstance(frame, Items) and frame.type == "snapshot":
            self._snapshot = frame
            if not retained:
                self._enter(run, frame, now)
        elif not retained:
            self._follow(run, frame, now)

    def _follow(self, run: str, frame: Items | Heartbeat, now: float) -> None:
        before = run, frame.seq - isinstance(frame, Items)
        if not self._place:
            if not self._snapshot or (self._snapshot.run, self._snapshot.seq) != before:
                return
            if isinstance(frame, Items):  # the snapshot alone is already out of date
                merged = {"seq": frame.seq, "items": [*self._snapshot.items, *frame.items]}
                self._enter(run, self._snapshot.model_copy(update=merged), now)
            else:
                self._enter(run, self._snapshot, now)
        elif self._place[0] != run:
            raise ProtocolError("two runs publish on one topic")
        elif self._place != before:
            raise ProtocolError(f"a {frame.type} has seq {frame.seq} after {self._place[1]}")
        else:
            self._place, self.deadline = (run, frame.seq), now + self._timeout
            if isinstance(frame, Items):
                self._deliver(run, self._codec.decode(frame.items, self._skipped), False)

    def _enter(self, run: str, snapshot: Items, now: float) -> None:
        items = self._codec.decode(snapshot.items, self._skipped)
        self._place, self.deadline = (run, snapshot.seq), now + self._timeout
        self._deliver(run, items, True)
