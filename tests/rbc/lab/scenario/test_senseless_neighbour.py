"""Whatever well-formed messages a neighbour sends, the RBC has no fault and trains no quarrel."""

from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

from euroradio.language import EncodeError, Message
from handover.messages import HANDOVER, encode
from rbc.testing import ScenarioLab
from tests.euroradio.language.samples import messages

DISTANCES = [0, 1, 40, 900, 32766]


def usable(packet, reach):
    """Random route information is nearly always refused. This gets some of it to the train."""
    packet = packet.replace(Q_DIR=1)
    if packet.nid == 15:
        short = {name: 30 for name in ("D_DP", "D_OL") if name in packet}
        return packet.replace(
            Q_SCALE=1, sections=packet.rows("sections")[:0], L_ENDSECTION=reach, **short
        )
    if packet.nid in (21, 27):
        name, distance = ("gradients", "D_GRADIENT") if packet.nid == 21 else ("speeds", "D_STATIC")
        first, *rest = packet.rows(name)
        return packet.replace(**{name: [first.replace(**{distance: 0}), *rest]})
    return packet.replace(Q_TRACKINIT=0) if packet.get("Q_TRACKINIT") == 0 else packet


@st.composite
def neighbour_messages(draw, version):
    nids = [nid for nid, layout in HANDOVER.messages.items() if version in layout.versions]
    message = draw(
        messages(HANDOVER, version, draw(st.sampled_from([*nids, *[221] * 12, 224, 202])))
    )
    packets = message.packets
    if message.nid in (221, 224) and draw(st.integers(0, 3)):
        reach = draw(st.sampled_from(DISTANCES))
        packets = [usable(packet, reach) for packet in packets]
    transaction = {}
    if "NID_ENGINE" in message:
        transaction = {
            "NID_ENGINE": draw(st.sampled_from([101, 101, 5])),
            "NID_C_BG": 256,
            "NID_BG": 40,
        }
    return Message(
        message.nid, *packets, **{**message.fields, **transaction, "NID_C": 256, "NID_RBC": 2}
    )


@st.composite
def runs(draw):
    m_version, version = draw(st.sampled_from([(33, 2), (33, 1), (16, 1)]))
    return m_version, version, draw(st.lists(neighbour_messages(version), min_size=4, max_size=8))


def play(m_version, version, sent):
    head = {
        "rbcs": {"west": {"m_version": m_version}, "east": {"scripted": True}},
        "links": [{"caller": "west", "called": "east", "version": version}],
    }
    with ScenarioLab("border", **head) as lab:
        lab.expect("west > east 202")
        for number, message in enumerate(sent):
            try:
                data = encode(message.replace(T_RBC=10**6 + number), version)
            except EncodeError:  # too long
                continue
            if len(data) < 980:
                lab.step(send=f"east > west {message.nid}", hex=data.hex())
                lab.step(wait=0.3)


@settings(max_examples=20, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
@given(runs())
def test_no_message_of_a_neighbour_causes_a_fault(run):
    play(*run)
