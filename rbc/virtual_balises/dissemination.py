"""GNSS Augmentation Dissemination: what one train gets from the augmentation service."""

from collections import deque
from collections.abc import Sequence

from euroradio.language import Message, Record
from rbc.applications import Channel, Payload
from rbc.track import BaliseGroup, Line
from rbc.virtual_balises import packets
from rbc.virtual_balises.augmentation import AugmentationService, Detection, Navigation, Parameters
from rbc.virtual_balises.packets import write

_VALID, _HARD_INVALID = 0, 3  # Q_SATSTATUS
_CORRECTION_STEP = 0.02  # metres
_SETS_KEPT = 32  # through an outage: over five minutes of them, at the usual period
_GRACE = 1.0  # seconds after one, which are left to the authority


class Dissemination:
    """A train's GAD channel."""

    def __init__(
        self, service: AugmentationService, line: Line, channel: Channel, period: float
    ) -> None:
        self._service = service
        self._line = line
        self._channel = channel
        self._period = period
        self._near: BaliseGroup | None = None
        self._navigation_sent: set[Navigation] = set()
        self._is_running = self._is_due = False
        self._missed: deque[Payload] = deque(maxlen=_SETS_KEPT)
        self._gives_way = False
        self._cycle = channel.timer(self._next_cycle)

    def begin(self) -> None:
        """Once in each session."""
        self._navigation_sent.clear()
        self._missed.clear()
        self._gives_way = False
        self._near, self._is_running, self._is_due = None, True, True
        self._channel.deliver(_parameters(self._service.parameters))
        self._send_navigation()

    def stop(self) -> None:
        """Until it begins again."""
        self._is_running = False
        self._cycle.stop()

    def train_is_near(self, nid: int) -> None:
        self._near = self._line.groups.get(nid, self._near)

    def update(self) -> None:
        """The service has news, which may outdate whatever it gave before."""
        self._missed.clear()
        self._next_cycle()

    def _next_cycle(self) -> None:
        if self._is_running and not self._channel.is_connected:
            self._missed += self._corrections()
            self._gives_way = True
        self._is_due = True
        self.review()

    def review(self) -> None:
        """What an outage held up goes first, so that the reader is left with the latest."""
        channel = self._channel
        is_heard = channel.is_connected and channel.is_supervised
        if not (self._is_running and self._is_due and is_heard):
            return
        if self._gives_way:
            self._gives_way = self._is_due = False
            self._cycle.start(_GRACE)
        else:
            self._send_navigation()
            while self._missed:
                channel.send(self._missed.popleft())
            if corrections := self._corrections():
                channel.send(*corrections)

    def judge(self, requests: Sequence[Message]) -> None:
        if requests:
            self._gives_way = False
            self._missed.clear()  # they would replace the later ones that go with the verdicts
            self._channel.expect_report()
            self._channel.send(*map(self._verdict, requests), *self._corrections())

    def _verdict(self, request: Message) -> Payload:
        nid, used = request["NID_VALBG"], request["M_USED_PRN"]
        satellites = frozenset(bit + 1 for bit in range(32) if used >> bit & 1)
        times = request["T_GPS_BAL_PRC"], request["T_GPS_BAL_PVT"]
        group = self._line.groups.get(nid)
        is_sound = group and self._service.is_sound(Detection(group, *times, satellites))
        if not is_sound:
            self._channel.note("warning", "detection refused", group=f"{nid >> 14}/{nid & 0x3FFF}")
        check = packets.CONFIRMED if is_sound else packets.FAILED
        return write(packets.DETECTION_VERDICT, NID_VALBG=nid, Q_PRINTEGRITYCHECK=check)

    def _send_navigation(self) -> None:
        in_view = self._service.navigation()
        for each in in_view:
            if each not in self._navigation_sent:
                data = write(packets.NAVIGATION, NID_PRN=each.prn, M_IODE=each.issue)
                self._channel.deliver(data)
        self._navigation_sent = set(in_view)

    def _corrections(self) -> list[Payload]:
        """For sending now. The next are due a period later."""
        if not self._near:
            return []
        self._is_due = False
        self._cycle.start(self._period)
        if not (latest := self._service.corrections(self._near)):
            return []
        satellites = [
            Record(
                NID_PRN=each.prn,
                Q_SATSTATUS=_VALID if each.is_valid else _HARD_INVALID,
                M_PRC=round(each.metres / _CORRECTION_STEP),
            )
            for each in latest[1]
        ]
        return [write(packets.CORRECTIONS, T_GPS_PRC=latest[0], satellites=satellites)]


def _parameters(given: Parameters) -> Payload:
    sources = {"IONO": given.ionosphere, "TROPO": given.troposphere, "EPH": given.ephemeris}
    sigmas = {
        f"G_SIGMA_{source}_{growing_with}": round(10 * sigma)
        for source, pair in sources.items()
        for growing_with, sigma in zip(("TIME", "SPACE"), pair, strict=True)
    }
    return write(
        packets.PARAMETERS,
        T_MAX_EXP_AG_TIME=given.correction_seconds,
        D_MAX_EXP_AG_SPACE=given.correction_km,
        T_MAX_EXP_IC_TIME=given.verdict_seconds,
        **sigmas,
    )
