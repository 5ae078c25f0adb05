"""The simulated reader against a trackside that says what ours does not."""

from functools import cache

import pytest

from euroradio.language import Record, decode
from rbc.applications import Payload
from rbc.applications.subpackets import subpackets_of
from rbc.config import load_line
from rbc.config.shipped import SHIPPED
from rbc.lab.evc import Onboard, Send, Session, TrainData
from rbc.lab.evc.odometer import Fix
from rbc.lab.evc.reading import Contact
from rbc.lab.evc.sessions import Phase
from rbc.lab.evc.telegrams import Telegram
from rbc.lab.reader import Reader, ReaderSettings, Spot
from rbc.track import Direction
from rbc.virtual_balises.packets import NID_XUSER, NO_TIME, write

NID_C = 256 << 14


@cache
def line():
    return load_line(SHIPPED / "lines" / "border-virtual.yaml")


class Cab:
    """At km 2+500, on the map. Group 260 lies 100 m ahead, P1 500 m and group 330 800 m."""

    def __init__(self, has_lrbg=True):
        self.km = 2500
        self.onboard = Onboard(1, TrainData("1", 100, 160, 1))
        if has_lrbg:
            self.onboard.odometer.restore(Fix(NID_C | 200, -500, True, 5))
        self.session = Session(self.onboard.terminal, Contact(1))
        self.session.phase, self.session.is_connected = Phase.OPEN, True
        start = line().path_at("main", self.km, Direction.RISING)
        settings = ReaderSettings("FN", None, 1, satellites=True, margin=30)
        self.reader = Reader(settings, self.onboard, line(), lambda *_: Telegram(), start)
        self.onboard.terminal.peripheral = self.reader
        self.hear(write(1, M_IFPROTOVER=0x0102, M_DBVERSION=1))
        self.hear(*(write(8, NID_PRN=prn, M_IODE=0) for prn in range(1, 5)), corrections())
        self.hear(write(6, M_PTSTATUSID=9, points=[Record(M_PTID=1, Q_PTSTATUS=1)]))

    def hear(self, *payloads):
        self.reader.take(self.session, [each.as_packet(NID_XUSER, 2) for each in payloads])

    def run(self, metres=0, seconds=0):
        """Return the numbers of the sub-packets that it then reports."""
        self.onboard.at(self.onboard.terminal.now + seconds)
        self.km += metres
        self.reader.move(metres, 10, Spot("main", self.km, Direction.RISING))
        self.reader.tick()
        sent = [decode(each.data, 2) for each in self.onboard.outputs() if isinstance(each, Send)]
        return [each.nid for message in sent for each in subpackets_of(message)]

    @property
    def confirmed(self):
        return self.reader.confirmations.anchor.group - NID_C


def corrections(time=1000, status=0):
    rows = [Record(NID_PRN=prn, Q_SATSTATUS=status, M_PRC=0) for prn in range(1, 5)]
    return write(3, T_GPS_PRC=time, satellites=rows)


def verdict(nid_bg, check=0):
    return write(10, NID_VALBG=NID_C | nid_bg, Q_PRINTEGRITYCHECK=check)


def on_points(list_id=9, points=1, check=0):
    return write(9, M_PTSTATUSID=list_id, M_PTID=points, Q_PRINTEGRITYCHECK=check)


@pytest.mark.parametrize("is_refused", [True, False])
def test_without_a_good_verdict_the_interval_is_that_of_the_group_before(is_refused):
    cab = Cab()
    assert cab.run(100) == [105]
    assert cab.onboard.odometer.doubt == pytest.approx(12 + 2)  # unlinked
    cab.hear(*[verdict(260, 1)] * is_refused)
    cab.run(50, seconds=0 if is_refused else 31)
    assert cab.onboard.odometer.doubt == pytest.approx(7 + 0.02 * 650)
    assert (cab.reader.mode, cab.confirmed) == ("FN", 200)


def test_with_nothing_to_fall_back_on_it_leaves_the_map():
    cab = Cab(has_lrbg=False)
    cab.run(110)
    cab.hear(verdict(260, 1))
    assert cab.reader.mode == "TD"


def test_a_group_is_confirmed_only_with_the_points_before_it():
    cab = Cab()
    cab.run(110)
    cab.hear(verdict(260))
    assert cab.run(700) == [104, 105]
    cab.hear(verdict(330), on_points(list_id=8), on_points(points=2))
    assert (cab.run(), cab.confirmed) == ([104], 260)
    cab.hear(on_points())
    assert cab.confirmed == 330


def test_refused_points_end_navigation():
    cab = Cab()
    cab.run(510)
    cab.hear(on_points(check=1))
    assert cab.run() == [103]


def test_an_empty_list_erases_the_lie_of_points():
    cab = Cab()
    cab.hear(write(6, M_PTSTATUSID=10, points=[]))
    cab.run(469)
    assert cab.reader.mode == "FN"
    cab.run(2)
    assert cab.reader.mode == "TD"


@pytest.mark.parametrize(
    ("latest", "asks"),
    [(corrections(), True), (corrections(time=NO_TIME), False), (corrections(status=3), False)],
)
def test_void_or_invalid_corrections_give_no_fix(latest, asks):
    cab = Cab()
    cab.onboard.at(31)
    cab.hear(latest)
    assert (105 in cab.run(110)) == asks
    assert cab.onboard.odometer.lrbg.group == NID_C | 260


def test_a_malformed_sub_packet_is_a_complaint_and_the_rest_counts():
    cab = Cab()
    cab.run(110)
    cab.hear(Payload.of(b"\x0a"), verdict(260))
    assert cab.confirmed == 260
    assert "dropped a sub-packet: L_MESSAGE" in cab.onboard.complaints[0].text
