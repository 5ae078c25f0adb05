import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from euroradio.language import DecodeError, EncodeError, Message, Mode, Packet
from handover.messages import HANDOVER, decode, describe, encode, flatten, message_name
from tests.euroradio.language import samples
from tests.euroradio.language.samples import AUTHORITY, GRADIENTS, SPEEDS, TRAIN_DATA

# fmt: off
HEADER = {"NID_C": 256, "NID_RBC": 1, "NID_ENGINE": 0x123456, "NID_C_BG": 256, "NID_BG": 100,
          "T_RBC": 1000, "M_ACK": 1}


def message(nid, *packets, **fields):
    return Message(nid, *packets, **HEADER | fields)


REQUEST = message(202, D_REMAINDISTANCE=32767, N_REMAINEOAINTERVALS=31, N_REMAINTSR=10,
                  Q_ADDRESTRICTIONS=0)
REQUEST_V1 = REQUEST.replace(
    Q_ADDRESTRICTIONS=1, N_REMAINLINKEDBG=29, N_REMAINGRADIENTCHANGE=31, N_REMAINMASECTION=6,
    N_REMAINSPEEDCHANGE=31, N_REMAINTRACKCONDITION=20, N_REMAINASP=15, N_REMAINMODEPROFILE=3,
    Q_REMAINAXLELOAD=1, Q_REMAINLOADINGGAUGE=1, Q_REMAINTRACTION=1, Q_REMAINLEVELTRANSITION=1,
    Q_REMAINTRACTIONSYSTEMCHANGE=1)
REQUEST_V2 = REQUEST_V1.replace(N_REMAINLX=10, N_REMAINPLATFORM=5, N_REMAINPBD=3, Q_REMAINCURRENT=1)


# Worked out from the tables of Subset-039, not captured.
@pytest.mark.parametrize(("versions", "example", "octets"), [
    ((1, 2), message(203), "cb04100000448d15900019000000fa20"),
    ((1, 2), message(205, M_ACK=0, T_RBCACK=990), "cd05100000448d15900019000000fa0000007bc0"),
    ((1,), message(223, M_ACK=0), "df04100000448d15900019000000fa00"),
    ((2,), Message(223, NID_C=256, NID_RBC=1, T_RBC=1000), "df02900000400000fa00"),
    ((1, 2), REQUEST, "ca04d00000448d15900019000000fa3ffffea0"),
    ((1,), REQUEST_V1, "ca06100000448d15900019000000fa3ffffeaf7e6fd0f1fc"),
    ((2,), REQUEST_V2, "ca06900000448d15900019000000fa3ffffeaf7e6fd0f1a8a3fc"),
])
def test_worked_examples(versions, example, octets):
    for version in versions:
        assert encode(example, version).hex() == octets
        assert decode(bytes.fromhex(octets), version) == example


@pytest.mark.parametrize(("example", "octets"), [
    (message(201, M_MODE=Mode.NL, Q_MASTERENGINE=0), 16),
    (message(201, M_MODE=Mode.NL, Q_MASTERENGINE=1, NID_ENGINE_MASTER=7), 19),
    (message(204), 16),
    (message(206, T_RBCCONF=9, Q_RRICONFSTATUS=2), 20),
    (message(208, Packet(5, NID_OPERATIONAL=0x1FFFFFFF)), 22),
    (message(222), 16),
])
def test_sizes(example, octets):
    assert len(encode(example, 2)) == octets


@pytest.mark.parametrize(("version", "example", "text"), [
    (1, message(208), "version 1 has no message 208"),
    (2, message(201, M_MODE=Mode.FS), "needs packet 11"),
    (2, message(201, TRAIN_DATA, M_MODE=Mode.SB), "M_MODE at bit 123: 6 is a spare value"),
    (2, message(201, TRAIN_DATA, M_MODE=Mode.NL, Q_MASTERENGINE=0), "may not carry packet 11"),
    (2, REQUEST.replace(N_REMAINTSR=11), "11 is a spare value"),
    (2, message(205), "T_RBCACK at bit 123: is missing"),
    (2, message(221, AUTHORITY, SPEEDS, GRADIENTS, Q_RRIMACHANGE=1, Q_MATIMER=0),
     "needs packet 21 here, not 27"),
    (2, message(221, Q_RRIMACHANGE=1, Q_TDCHANGE=0, Q_MATIMER=0), "only when Q_RRIMACHANGE is 0"),
    (2, message(221, AUTHORITY, GRADIENTS, SPEEDS,
                *(Packet(39, Q_DIR=way, Q_SCALE=1, D_TRACTION=0, M_VOLTAGE=0) for way in (0, 1)),
                Q_RRIMACHANGE=1, Q_MATIMER=0), "packet 39 is repeated"),
])
def test_encoding_refuses(version, example, text):
    with pytest.raises(EncodeError, match=text):
        encode(example, version)
# fmt: on


@settings(max_examples=8, suppress_health_check=list(HealthCheck))
@given(st.data())
def test_every_message_round_trips(data):
    for version, nid in samples.every_message(HANDOVER):
        example = data.draw(samples.messages(HANDOVER, version, nid))
        samples.assert_round_trips(HANDOVER, example, version)


@given(st.sampled_from(samples.every_message(HANDOVER)), st.binary(min_size=2, max_size=40))
def test_arbitrary_content_raises_only_decode_errors(choice, content):
    version, nid = choice
    data = samples.overwritten(bytes([nid]) + content, 8, 10, len(content) + 1)
    try:
        assert decode(data, version, lenient=True).nid == nid
    except DecodeError as error:
        assert 18 <= error.offset <= 8 * len(data)


def test_an_acknowledgement_without_its_time_stamp_needs_leniency():
    data = bytes.fromhex("cd04100000448d15900019000000fa00")
    with pytest.raises(DecodeError, match="T_RBCACK at bit 123: is missing"):
        decode(data, 1)
    assert decode(data, 1, lenient=True) == message(205, M_ACK=0)
    assert "note: T_RBCACK" in describe(data, 1)


def test_flat_lists_use_the_wire_names():
    data = encode(message(201, M_MODE=Mode.NL, Q_MASTERENGINE=1, NID_ENGINE_MASTER=7), 1)
    assert " ".join(name for name, _ in flatten(data, 1)) == (
        "NID_NRBCMESSAGE L_MESSAGE NID_C NID_RBC NID_ENGINE NID_C NID_BG T_RBC M_ACK "
        "M_MODE Q_MASTERENGINE NID_ENGINE"
    )


def test_there_are_twelve_messages():
    assert sorted(HANDOVER.messages) == [*range(201, 209), *range(221, 225)]
    assert message_name(222) == "Taking over responsibility"
