"""The detections and the points that wait for the trackside's verdict."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ixl_adapter import Lie
from rbc.applications import Payload
from rbc.lab.reader.receiver import SafeFix
from rbc.virtual_balises import packets
from rbc.virtual_balises.packets import MOST_REQUESTS, write


class Anchor(NamedTuple):
    """A group, with the confidence interval there and the reader's total distance then."""

    group: int
    doubt: float
    run: float


@dataclass(slots=True)
class Detection:
    anchor: Anchor
    fix: SafeFix
    due: float
    after_points: frozenset[int]  # that were unconfirmed when it was made
    is_sound: bool = False


class Confirmations:
    def __init__(self) -> None:
        self.anchor: Anchor | None = None  # the last group that is beyond doubt
        self.detections: list[Detection] = []
        self._points: dict[int, tuple[int, Lie]] = {}  # by M_PTID: the list, and the lie taken

    def begin_at(self, anchor: Anchor | None) -> None:
        """Whatever came before no longer matters."""
        self.anchor, self.detections, self._points = anchor, [], {}

    def detected(self, anchor: Anchor, fix: SafeFix, due: float) -> Detection:
        self.detections.append(Detection(anchor, fix, due, frozenset(self._points)))
        return self.detections[-1]

    def passed_points(self, points: int, list_id: int, lie: Lie) -> None:
        self._points[points] = list_id, lie

    def take_list(self, list_id: int, lies: Mapping[int, Lie]) -> None:
        """A request names the latest list that bears out the way taken."""
        for points, (_, lie) in self._points.items():
            if lies.get(points) is lie:
                self._points[points] = list_id, lie

    def awaits_points(self, points: int, list_id: int) -> bool:
        return points in self._points and self._points[points][0] == list_id

    def confirm_points(self, points: int) -> None:
        del self._points[points]
        self._advance()

    def awaiting(self, group: int) -> Detection | None:
        waiting = (each for each in self.detections if not each.is_sound)
        return next((each for each in waiting if each.anchor.group == group), None)

    def confirm(self, detection: Detection) -> None:
        detection.is_sound = True
        self._advance()

    def given_up(self, now: float) -> Detection | None:
        """One that is overdue, or that there is no more room for."""
        if len(self.detections) > MOST_REQUESTS:
            return self.detections[0]
        return next((d for d in self.detections if not d.is_sound and now > d.due), None)

    def requests(self) -> Iterator[Payload]:
        for points, (list_id, _) in list(self._points.items())[:MOST_REQUESTS]:
            yield write(packets.POINTS_REQUEST, M_PTSTATUSID=list_id, M_PTID=points)
        for each in [each for each in self.detections if not each.is_sound][-MOST_REQUESTS:]:
            yield write(
                packets.DETECTION_REQUEST,
                NID_VALBG=each.anchor.group,
                T_GPS_BAL_PRC=each.fix.corrections_at,
                T_GPS_BAL_PVT=each.fix.made_at,
                M_USED_PRN=sum(1 << prn - 1 for prn in each.fix.satellites),
            )

    def _advance(self) -> None:
        for index, each in reversed(list(enumerate(self.detections))):
            if each.is_sound and each.after_points.isdisjoint(self._points):
                self.anchor, self.detections = each.anchor, self.detections[index + 1 :]
                return
