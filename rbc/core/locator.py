"""Where a train is: from its position reports to distances along its path (Subset-026 3.6)."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from euroradio.language import UNKNOWN_LRBG
from rbc.core.wire.reports import PositionReport
from rbc.track import Line, Path, Span, Steering

_SEARCH_AHEAD = 5_000.0  # for a newly reported group, beyond the track that the train was given


class Position(NamedTuple):
    lrbg: int
    nominal: bool  # whether the train faces the LRBG's nominal way
    lrbg_at: float
    front: float
    min_front: float
    max_front: float
    min_rear: float

    @classmethod
    def reported(
        cls, report: PositionReport, lrbg_at: float, nominal: bool, length: float
    ) -> "Position":
        assert report.lrbg is not None and report.front is not None
        front = lrbg_at + report.front
        min_front, max_front = front - report.over_reading, front + report.under_reading
        return cls(report.lrbg, nominal, lrbg_at, front, min_front, max_front, min_front - length)

    @property
    def reference(self) -> float:
        """Where track description begins: at the LRBG, or at the train if that lies ahead."""
        return min(self.lrbg_at, self.front)


class Locator:
    """Keeps the track under and ahead of one train, and its position on it.

    The path remembers how points lay when the train passed them. Its axis lasts until the train
    reports from somewhere that the path does not lead to, which is counted in `epoch`.
    """

    def __init__(self, line: Line, steering: Steering) -> None:
        self.path: Path | None = None
        self.position: Position | None = None
        self.epoch = 0
        self.lrbg = UNKNOWN_LRBG  # for the header of messages
        self.landmarks: Mapping[int, tuple[float, bool]] = {}  # groups in a neighbour's area
        self.orientation: bool | None = None  # that a report with packet 1 needs to be told
        self._line = line
        self._steering = steering
        self._pinned = False
        self._stored_lrbg: int | None = None
        self._distrusted_lrbg: int | None = None

    def pin(self, path: Path, landmarks: Mapping[int, tuple[float, bool]]) -> None:
        """Fix the axis to a border, for a train that a neighbour announces."""
        self.path, self.position, self.landmarks = path, None, landmarks
        self.epoch += 1
        self._pinned = True

    def unpin(self) -> None:
        self._pinned = False

    def begin_mission(self, report: PositionReport, trusted: bool) -> None:
        """Points may have moved since the train stored its position. An invalid one is not used."""
        self._lose_track()
        self._stored_lrbg = report.lrbg
        self._distrusted_lrbg = None if trusted else report.lrbg

    def update(self, report: PositionReport, length: float) -> None:
        usable = report.lrbg is not None and report.lrbg != self._distrusted_lrbg
        self.lrbg = report.lrbg if usable and report.lrbg is not None else UNKNOWN_LRBG
        if report.lrbg != self._distrusted_lrbg:  # the train has dropped its stored position
            self._distrusted_lrbg = None
        if report.lrbg != self._stored_lrbg:
            self._stored_lrbg = None
        self.orientation = None
        nominal = self._true_orientation(report) if usable else None
        if nominal is None or report.front is None:
            self._lose_track()
            return
        lrbg_at = self._find(self.lrbg, nominal)
        if lrbg_at is None or not self.path:
            self._lose_track()
            return
        position = Position.reported(report, lrbg_at, nominal, length)
        front, max_front, rear = position.front, position.max_front, position.min_rear
        stored = self.position is None and self.lrbg == self._stored_lrbg
        path = self.path.covering(
            min(front, lrbg_at), max(front, lrbg_at), _no_points if stored else self._steering
        )
        if not path.start <= front <= path.end and not self.landmarks:
            self._lose_track()
            return
        path = path.covering(rear, max_front, self._steering)
        self.path, self.position = path, position
        if self.has_track_to_shed():
            self.path = path.between(min(rear, lrbg_at), path.end)

    def has_track_to_shed(self) -> bool:
        """Whether the path begins with a leg that both the train and its LRBG are beyond."""
        path, at = self.path, self.position
        if self._pinned or not (path and at):
            return False
        return path.start + path.legs[0].length <= min(at.min_rear, at.lrbg_at)

    def extent(self) -> Iterator[Span]:
        """The track that the train is estimated to cover."""
        if self.path and (at := self.position):
            yield from self.path.spans(at.min_rear + at.front - at.min_front - 0.1, at.front)

    def touches(self, span: Span) -> bool:
        """Whether any of the train is on this track, up to its estimated front."""
        found, at = self.path.project(span) if self.path else None, self.position
        return bool(found and at and found[0] < at.front and at.min_rear < found[1])

    def is_within(self, span: Span) -> bool:
        found, at = self.path.project(span) if self.path else None, self.position
        return bool(found and at and found[0] <= at.min_rear and at.max_front <= found[1])

    def _true_orientation(self, report: PositionReport) -> bool | None:
        """Packet 1 gives its directions as from the previous group (Subset-026 3.4.2.3.3)."""
        if report.previous_lrbg is None or report.faces_nominal is None:
            return report.faces_nominal
        previous, group = (self._line.groups.get(n) for n in (report.previous_lrbg, self.lrbg))
        if previous and group:
            self.orientation = self._line.passes_nominally(previous, group)
        return None if self.orientation is None else self.orientation == report.faces_nominal

    def _find(self, nid: int, nominal: bool) -> float | None:
        """The distance of a group on the path, which is lengthened or replaced to reach it."""
        if (last := self.position) and (last.lrbg, last.nominal) == (nid, nominal):
            return last.lrbg_at
        if self.path:
            longer = self.path.covering(
                self.path.start, self.path.end + _SEARCH_AHEAD, self._steering
            )
            for at, group, passed_nominally in longer.groups():
                if (group.nid, passed_nominally) == (nid, nominal):
                    self.path = (
                        longer.between(longer.start, at) if at >= self.path.end else self.path
                    )
                    return at
            if nid in self.landmarks and self.landmarks[nid][1] == nominal:
                return self.landmarks[nid][0]
        if self._pinned or nid not in self._line.groups:
            return None
        self._lose_track()
        self.path = self._line.path_from(self._line.groups[nid], nominal)
        return 0.0

    def _lose_track(self) -> None:
        self.position = None
        if self.path and not self._pinned:
            self.path, self.landmarks = None, {}
            self.epoch += 1


def _no_points(points: str) -> None:
    return None
