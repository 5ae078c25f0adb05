"""The simulated EVC against a scripted RBC."""

from math import sqrt

import pytest

from euroradio.language import UNKNOWN_LRBG, Message, Mode, Packet, Record, decode, encode
from rbc.core.wire.parameters import national_values
from rbc.lab.evc import Onboard, Send, TrainData
from rbc.lab.evc.odometer import Fix
from rbc.lab.evc.onboard import Brake
from rbc.lab.evc.reading import Contact
from rbc.settings import NationalValues

LRBG = 256 << 14 | 101
AHEAD = {"Q_DIR": 1, "Q_SCALE": 1}


def ending(end, danger_point=50, sections=0):
    return Packet(
        15,
        **AHEAD,
        V_EMA=0,
        T_EMA=1023,
        sections=[Record(L_SECTION=1, Q_SECTIONTIMER=0)] * sections,
        L_ENDSECTION=end,
        Q_SECTIONTIMER=0,
        Q_ENDTIMER=0,
        Q_DANGERPOINT=1,
        D_DP=danger_point,
        V_RELEASEDP=0,
        Q_OVERLAP=0,
    )


def speeds(end, start=0, steps=1):
    rows = [(start, 24), *[(0, 24)] * (steps - 1), (end - start, 127)]
    rows = [Record(D_STATIC=d, V_STATIC=v, Q_FRONT=0, categories=[]) for d, v in rows]
    return Packet(27, **AHEAD, speeds=rows)


def gradients(end, fall=0):
    rows = [Record(D_GRADIENT=0, Q_GDIR=0, G_A=fall), Record(D_GRADIENT=end, Q_GDIR=0, G_A=255)]
    return Packet(21, **AHEAD, gradients=rows)


def linking(reaction=1, count=1):
    row = Record(
        D_LINK=500,
        Q_NEWCOUNTRY=0,
        NID_BG=102,
        Q_LINKORIENTATION=1,
        Q_LINKREACTION=reaction,
        Q_LOCACC=5,
    )
    return Packet(5, **AHEAD, links=[row] * count)


def on_sight(*areas):
    fixed = {"M_MAMODE": 0, "V_MAMODE": 127, "L_ACKMAMODE": 100, "Q_MAMODE": 0}
    return Packet(80, **AHEAD, modes=[Record(D_MAMODE=d, L_MAMODE=n, **fixed) for d, n in areas])


def restrictions(count):
    fixed = {"D_TSR": 0, "L_TSR": 100, "Q_FRONT": 0, "V_TSR": 8}
    return [Packet(65, **AHEAD, NID_TSR=nid, **fixed) for nid in range(count)]


def authority(end=1000, *more, fall=0):
    return Message(3, ending(end), gradients(end + 50, fall), speeds(end + 50), *more)


def stop_at(place):
    return Message(15, NID_EM=1, Q_SCALE=1, D_REF=0, Q_DIR=1, D_EMERGENCYSTOP=place)


class Cab:
    """A train of 100 m, with its front on its LRBG and its mission begun."""

    def __init__(self, m_version=33, baseline=3, nominal=True, acknowledged=True):
        self.version = m_version >> 4
        self.now = 0.0
        self.onboard = Onboard(1, TrainData("1", 100, 160, 0.5), baseline=baseline, clock=1000)
        self.onboard.odometer.restore(Fix(LRBG, 0, nominal, 5))
        self.onboard.open_desk(Contact(1))
        self.session = self.onboard.radios.supervising
        self.session.connected(1)
        self.opening = self.hear(Message(32, M_VERSION=m_version, NID_LRBG=UNKNOWN_LRBG))
        if acknowledged and self.opening[-1].nid == 129:
            self.hear(Message(8, T_TRAIN_REF=self.opening[-1]["T_TRAIN"]))

    def encoded(self, message):
        self.now += 0.1
        header = {"T_TRAIN": self.onboard.at(self.now).terminal.clock, "M_ACK": 0, "NID_LRBG": LRBG}
        message = message.replace(**{k: v for k, v in header.items() if k not in message})
        return encode(message, self.version)

    def hear(self, message):
        data = message if isinstance(message, bytes) else self.encoded(message)
        self.onboard.received(self.session, data)
        return self.said()

    def said(self):
        outputs = self.onboard.outputs()
        return [decode(each.data, self.version) for each in outputs if isinstance(each, Send)]

    def run(self, metres=0, speed=10, seconds=0.2):
        self.now += seconds
        self.onboard.at(self.now).move(metres, speed)
        return self.onboard.supervise()

    @property
    def end(self):
        return self.onboard.store.ending and self.onboard.store.ending.end


def running(*more, **options):
    cab = Cab(**options)
    cab.hear(authority(1000, *more))
    assert cab.onboard.mode is Mode.FS
    return cab


def errors(messages):
    return [message.packet(4)["M_ERROR"] for message in messages if message.packet(4)]


def test_a_session_opens_in_the_rbcs_version_or_not_at_all():
    assert [message.nid for message in Cab(33).opening] == [155, 159, 157, 136, 129]
    assert [message.nid for message in Cab(16).opening] == [155, 159, 157, 129]
    assert [message.nid for message in Cab(33, baseline=2).opening] == [155, 154, 156]


@pytest.mark.parametrize(
    ("message", "m_error", "complaint"),
    [
        (authority().replace(T_TRAIN=1000), 4, "not later"),
        (authority().replace(T_TRAIN=9000), 3, "ahead of the train's clock"),
        (authority().replace(T_TRAIN=2**32 - 1), 3, "ahead of the train's clock"),
        (authority().replace(NID_LRBG=LRBG + 1), 3, "not reported"),
        (Message(3, ending(1000), gradients(1050), speeds(1000)), 3, "speed profile"),
        (Message(3, ending(1000), gradients(1049), speeds(1050)), 3, "gradient profile"),
        (Message(3, ending(1000), gradients(1050), speeds(1050, start=1)), 3, "speed profile"),
        (Message(3, ending(1000)), 3, "speed profile"),
        (Message(3, ending(900, sections=6), gradients(1050), speeds(1050)), 3, "5 sections"),
        (authority(1000, linking(count=31)), 3, "30 links"),
        (authority(1000, *restrictions(11)), 3, "10 packets 65"),
        (authority(1000, on_sight(*[(100, 10)] * 4)), 3, "3 modes"),
        (authority(1000, on_sight((100, 200), (150, 10))), 3, "overlap"),
        (authority(1000, linking(count=30), *restrictions(40)), 3, "octets"),
    ],
)
def test_a_faulty_authority_is_refused_and_reported(message, m_error, complaint):
    cab = Cab()
    assert errors(cab.hear(message)) == [m_error]
    assert (cab.onboard.mode, cab.end) == (Mode.SB, None)
    assert complaint in cab.onboard.complaints[0].text


def test_a_repeated_stamp_and_a_wrong_length_are_refused():
    cab = Cab()
    data = cab.encoded(Message(24))
    assert errors(cab.hear(data + b"\0") + cab.hear(data) + cab.hear(data)) == [3, 4]


def test_a_group_that_was_passed_but_not_reported_is_no_reference():
    cab = Cab()
    cab.onboard.parameters.reports_groups = False
    cab.onboard.read_group(LRBG + 1, True)
    assert errors(cab.hear(authority().replace(NID_LRBG=LRBG + 1))) == [3]


def test_only_the_last_eight_groups_are_remembered():
    cab = Cab()
    for nid in range(1, 9):
        cab.onboard.read_group(LRBG + nid, True)
    assert errors(cab.hear(Message(24, NID_LRBG=LRBG + 1))) == []
    assert errors(cab.hear(Message(24, NID_LRBG=LRBG))) == [3]


@pytest.mark.parametrize("nominal", [False, None])
def test_data_for_the_other_direction_or_an_unknown_one_is_ignored(nominal):
    cab = Cab(nominal=nominal)
    assert cab.hear(authority()) == []
    assert cab.end is None
    cab.hear(Message(45, Q_ORIENTATION=1))
    cab.hear(authority())
    assert cab.end == 1000


def test_no_authority_is_possible_without_an_orientation():
    cab = Cab(nominal=None)
    cab.hear(Message(3, *(packet.replace(Q_DIR=2) for packet in authority().packets)))
    assert cab.end is None


@pytest.mark.parametrize("message", [authority(), Message(2, Q_SCALE=1, D_SR=100)])
def test_an_authority_is_acknowledged_but_dropped_until_the_right_message_8(message):
    cab = Cab(acknowledged=False)
    stamp = cab.opening[-1]["T_TRAIN"]
    cab.hear(Message(8, T_TRAIN_REF=stamp - 1))
    assert [answer.nid for answer in cab.hear(message.replace(M_ACK=1))] == [146]
    assert cab.onboard.mode is Mode.SB
    cab.hear(Message(8, T_TRAIN_REF=stamp))
    cab.hear(message)
    assert cab.onboard.mode is {3: Mode.FS, 2: Mode.SR}[message.nid]


@pytest.mark.parametrize(("nominal", "d_ref"), [(True, -100), (False, 100)])
def test_the_sign_of_d_ref_follows_the_lrbg(nominal, d_ref):
    cab = Cab(nominal=nominal)
    packets = (packet.replace(Q_DIR=int(nominal)) for packet in authority().packets)
    cab.hear(Message(33, *packets, Q_SCALE=1, D_REF=d_ref))
    assert cab.end == 900


def test_a_shorter_authority_deletes_the_description_beyond_it():
    cab = running()
    cab.hear(Message(3, ending(500)))
    assert errors(cab.hear(Message(3, ending(1000)))) == [3]
    assert cab.end == 500


@pytest.mark.parametrize(
    ("m_version", "place", "code", "end"),
    [
        (33, 600, 0, 600),
        (33, 1200, 1, 1000),
        (33, 288, 0, 288),  # the min safe front is at 300 - 13
        (33, 286, 3, 1000),
        (16, 600, 0, 600),
        (16, 286, 1, 1000),
    ],
)
def test_a_conditional_stop_and_the_authorities_after_it(m_version, place, code, end):
    cab = running(m_version=m_version)
    cab.run(300)
    stop = stop_at(place).replace(D_REF=0 if m_version == 33 else None)
    assert (cab.hear(stop)[-1]["Q_EMERGENCYSTOP"], cab.end) == (code, end)
    cab.hear(authority(2000))
    assert cab.end == (2000 if place == 286 else end)
    cab.hear(Message(18, NID_EM=1))
    cab.hear(authority(2000))
    assert cab.end == 2000


@pytest.mark.parametrize("order", [(6, 18), (18, 6)])
def test_after_a_trip_an_authority_needs_both_recognition_and_revocation(order):
    cab = running()
    assert cab.hear(Message(16, NID_EM=1))[-1]["Q_EMERGENCYSTOP"] == 2
    assert cab.run() is Brake.EMERGENCY
    cab.onboard.acknowledge_trip()
    assert cab.onboard.mode is Mode.TR
    cab.run(speed=0)
    cab.onboard.acknowledge_trip()
    for nid in order:
        cab.hear(authority())
        assert (cab.onboard.mode, cab.end) == (Mode.PT, None)
        cab.hear(Message(nid, NID_EM=1 if nid == 18 else None))
    cab.hear(authority())
    assert cab.onboard.mode is Mode.FS


@pytest.mark.parametrize(("speed", "answer", "end"), [(10, 137, 400), (25, 138, 1000)])
def test_a_shortening_is_granted_only_if_the_train_can_stop(speed, answer, end):
    cab = running()
    cab.run(speed=speed)
    assert (cab.hear(Message(9, ending(400)))[-1].nid, cab.end) == (answer, end)


def test_the_confidence_interval_grows_until_the_next_group():
    cab = running(linking())
    doubts = []
    for metres in 0, 250, 250:
        cab.run(metres)
        doubts.append(cab.onboard.position()["L_DOUBTOVER"])
    cab.onboard.read_group(LRBG + 1, True)
    assert [*doubts, cab.said()[-1].packet(0)["L_DOUBTUNDER"]] == [7, 12, 17, 7]


@pytest.mark.parametrize(("reaction", "brake"), [(0, "EMERGENCY"), (1, "SERVICE"), (2, "NONE")])
@pytest.mark.parametrize("is_early", [True, False])
def test_a_missed_or_misplaced_group_brings_the_linking_reaction(reaction, brake, is_early):
    cab = running(linking(reaction))
    assert cab.run(470) is Brake.NONE
    if is_early:
        cab.onboard.read_group(LRBG + 1, True)
    assert cab.run(0 if is_early else 55) is Brake[brake]
    assert errors(cab.said()) == [0]


def test_a_group_that_is_not_announced_is_ignored_and_one_passed_backwards_trips():
    cab = running(linking())
    cab.run(500)
    cab.onboard.read_group(LRBG + 7, True)
    assert cab.onboard.position()["NID_LRBG"] == LRBG
    cab.onboard.read_group(LRBG + 1, False)
    assert cab.onboard.mode is Mode.TR


@pytest.mark.parametrize(("fall", "deceleration"), [(0, 0.5), (10, 0.5 - 0.0981)])
def test_the_brake_applies_above_the_curve(fall, deceleration):
    cab = Cab()
    cab.hear(authority(fall=fall))
    curve = sqrt(2 * deceleration * 400)
    assert cab.run(600, curve + 4.9 / 3.6) is Brake.NONE
    assert cab.run(0, curve + 5.1 / 3.6) is Brake.SERVICE


def test_the_min_safe_front_trips_at_the_end_of_the_authority():
    cab = running()
    cab.run(1027)  # its doubt is 7 m + 2 %
    assert cab.onboard.mode is Mode.FS
    assert cab.run(1) is Brake.EMERGENCY
    assert cab.said()[-1].packet(0)["M_MODE"] == Mode.TR


def test_staff_responsible_has_a_ceiling_and_a_distance():
    cab = Cab()
    cab.hear(Message(2, Q_SCALE=2, D_SR=50))
    assert (cab.run(0, 44 / 3.6), cab.run(0, 46 / 3.6)) == (Brake.NONE, Brake.SERVICE)
    assert cab.run(501) is Brake.EMERGENCY


def test_on_sight_lasts_for_its_area_and_goes_with_a_new_authority():
    cab = running(on_sight((200, 300)))
    cab.run(195)
    assert (cab.onboard.mode, cab.run(0, 36 / 3.6)) == (Mode.OS, Brake.SERVICE)
    cab.hear(authority())
    assert cab.onboard.mode is Mode.FS


@pytest.mark.parametrize(
    ("reaction", "brake"), [("trip", "EMERGENCY"), ("service_brake", "SERVICE"), ("none", "NONE")]
)
def test_radio_silence_counts_from_the_stamp_and_not_the_arrival(reaction, brake):
    values = NationalValues(contact_time=20, contact_reaction=reaction)
    cab = running(national_values(values, [256], 2))
    delayed = cab.encoded(Message(24))
    cab.run(seconds=15)
    cab.hear(delayed)
    assert cab.run(seconds=4.9) is Brake.NONE
    assert cab.run(seconds=0.2) is Brake[brake]
    assert errors(cab.said()) == [5]


def test_a_train_that_braked_for_silence_gives_up_its_authority():
    cab = running(national_values(NationalValues(), [256], 2))
    cab.run(100, seconds=41)
    cab.run(speed=0)
    assert (cab.end, cab.said()[-1]["Q_MARQSTREASON"]) == (100, 8)


def test_an_unanswered_end_of_session_is_repeated_three_times():
    cab = Cab()
    cab.session.terminate()
    for _ in range(5):
        cab.run(speed=0, seconds=15.1)
    assert [message.nid for message in cab.said()] == [156] * 4
    assert cab.onboard.radios.sessions == []
