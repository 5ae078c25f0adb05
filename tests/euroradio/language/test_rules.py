"""What the codec refuses, in which words, and what leniency lets through."""

import pickle

import pytest

from euroradio.language import (
    DecodeError,
    EncodeError,
    Packet,
    Record,
    decode,
    describe,
    encode,
    flatten,
    from_bcd,
    unflatten,
)
from tests.euroradio.language.samples import (
    AUTHORITY,
    GRADIENTS,
    POSITION,
    TRAIN_DATA,
    extended,
    overwritten,
    to_track,
    to_train,
)

MA = encode(to_train(3, AUTHORITY), 2)  # Packet 15 takes bits 75 to 140.
REPORT = encode(to_track(136, POSITION), 2)  # Packet 0 takes bits 74 to 187.
SESSION = encode(to_track(159), 2)
NUMBERED = encode(to_track(136, POSITION, Packet(5, NID_OPERATIONAL=0x4711FFFF)), 2)
ERROR_REPORT = ((8, 4), (13, 29), (8, 3))


def revocation(nid_tsr):
    return Packet(66, Q_DIR=1, NID_TSR=nid_tsr)


# fmt: off
@pytest.mark.parametrize("lenient", [False, True])
@pytest.mark.parametrize(("data", "text"), [
    (b"", "NID_MESSAGE at bit 0: needs 8 bits, but the message leaves 0"),
    (overwritten(MA, 0, 8, 99), "NID_MESSAGE at bit 0: version 2 has no message 99"),
    (MA + b"\0", "L_MESSAGE at bit 8: says 18 octets, but the message has 19"),
    (MA + bytes(5000), "L_MESSAGE at bit 8: says 18 octets, but the message has 5018"),
    (extended(MA, 40), "T_TRAIN at bit 18: needs 32 bits, but the message leaves 22"),
    (extended(MA, 75), "NID_PACKET at bit 75: message 3 needs packet 15 here"),
    (overwritten(MA, 75, 8, 21), "NID_PACKET at bit 75: message 3 needs packet 15 here, not 21"),
    (overwritten(MA, 0, 8, 24), "NID_PACKET at bit 75: message 24 may not carry packet 15 here"),
    (overwritten(MA, 75, 8, 145),
     "NID_PACKET at bit 75: version 2 has no radio packet 145 to the train"),
    (overwritten(MA, 83, 2, 3), "Q_DIR at bit 83, in packet 15: 3 is a spare value"),
    (overwritten(MA, 100, 7, 121), "V_EMA at bit 100, in packet 15: 121 is a spare value"),
    (overwritten(MA, 85, 13, 67),
     "L_PACKET at bit 85, in packet 15: says 67 bits, but the fields take 66"),
    (overwritten(MA, 85, 13, 65),
     "Q_OVERLAP at bit 140, in packet 15: needs 1 bit, but L_PACKET leaves 0"),
    (overwritten(MA, 85, 13, 0),
     "L_PACKET at bit 85, in packet 15: says 0 bits, less than the header"),
    (overwritten(MA, 85, 13, 70),
     "L_PACKET at bit 85, in packet 15: says 70 bits, but the message leaves 69"),
    (extended(REPORT, 188, *ERROR_REPORT * 2), "NID_PACKET at bit 217: packet 4 is repeated"),
    (overwritten(NUMBERED, 209, 32, 0x47A1FFFF),
     "NID_OPERATIONAL at bit 209, in packet 5: 0x47A1FFFF is a spare value"),
    (extended(SESSION, 74, (8, 3), (13, 34), (5, 0), (8, 0)),
     "L_PACKET at bit 82, in packet 3: says 34 bits, but the fields take 26"),
], ids=lambda value: value if isinstance(value, str) else "")
def test_decoding_refuses(data, text, lenient):
    with pytest.raises(DecodeError) as refusal:
        decode(data, 2, lenient=lenient)
    assert str(refusal.value) == text


@pytest.mark.parametrize(("message", "text"), [
    (to_train(99), "NID_MESSAGE at bit 0: version 2 has no message 99"),
    (to_train(8), "T_TRAIN_REF at bit 75: is missing"),
    (to_train(24, M_ACK=2), "M_ACK at bit 50: 2 is outside 0..1"),
    (to_train(24, NID_EM=1), "NID_EM at bit 18: is not a field of this layout in this version"),
    (to_train(33, AUTHORITY, Q_SCALE=1, D_REF=32768),
     "D_REF at bit 77: 32768 is outside -32768..32767"),
    (to_train(32, M_VERSION=18), "M_VERSION at bit 75: 18 is a spare value"),
    (to_train(3), "NID_PACKET at bit 75: message 3 needs packet 15 here"),
    (to_train(3, AUTHORITY.replace(D_DP=5)),
     "D_DP at bit 140, in packet 15: is present only when Q_DANGERPOINT is 1"),
    (to_train(3, AUTHORITY.replace(sections=None)),
     "sections at bit 117, in packet 15: is missing"),
    (to_train(24, GRADIENTS.replace(gradients=[])),
     "gradients at bit 100, in packet 21: has 0 rows, but takes 1 to 32"),
    (to_train(24, GRADIENTS, GRADIENTS), "NID_PACKET at bit 153: packet 21 is repeated"),
    (to_train(24, revocation(130), revocation(130)),
     "NID_PACKET at bit 106: packet 66 is repeated with NID_TSR 130"),
    (to_train(24, Packet(203)),
     "NID_PACKET at bit 75: version 2 has no radio packet 203 to the train"),
    (to_train(24, Packet(44, Q_DIR=1, NID_XUSER=1, OTHER_DATA=4, L_OTHER_DATA=2)),
     "OTHER_DATA at bit 107, in packet 44: 4 is outside 0..3"),
    (to_train(24, *2 * [Packet(44, Q_DIR=1, NID_XUSER=1, OTHER_DATA=0, L_OTHER_DATA=5000)]),
     "L_MESSAGE at bit 8: 1268 is outside 0..1023"),
    (to_track(129, POSITION, TRAIN_DATA, Packet(5, NID_OPERATIONAL=0)),
     "NID_PACKET at bit 306: message 129 may not carry packet 5 here"),
    (to_track(136, POSITION, Packet(5, NID_OPERATIONAL=0xFFFF4711)),
     "NID_OPERATIONAL at bit 209, in packet 5: 0xFFFF4711 is a spare value"),
    (to_track(136, Record()), "NID_PACKET at bit 74: needs a Packet, not Record"),
    (AUTHORITY, "NID_MESSAGE at bit 0: needs a Message, not Packet"),
], ids=lambda value: value if isinstance(value, str) else "")
def test_encoding_refuses(message, text):
    with pytest.raises(EncodeError) as refusal:
        encode(message, 2)
    assert str(refusal.value) == text


@pytest.mark.parametrize(("data", "meant"), [
    pytest.param(extended(SESSION, 74, (8, 3), (13, 90), (5, 0), (64, 0)),
                 to_track(159, Packet(3, numbers=[])), id="surplus in packet 3"),
    pytest.param(extended(SESSION, 74, (8, 3), (13, 26), (5, 0), (8, 2), (13, 33), (7, 33), (5, 0)),
                 to_track(159, Packet(3, numbers=[]), Packet(2, versions=[Record(M_VERSION=33)])),
                 id="both packets of 159"),
    pytest.param(extended(REPORT, 188, (8, 255)), to_track(136, POSITION), id="packet 255"),
    pytest.param(overwritten(NUMBERED, 209, 32, 0xFFFF4711),
                 to_track(136, POSITION, Packet(5, NID_OPERATIONAL=0xFFFF4711)),
                 id="F on the left"),
    pytest.param(extended(encode(to_track(129, POSITION, TRAIN_DATA), 2), 306,
                          (8, 5), (13, 53), (32, 0x4711)),
                 to_track(129, POSITION, TRAIN_DATA, Packet(5, NID_OPERATIONAL=0x4711)),
                 id="running number with train data"),
])
def test_a_harmless_departure_needs_leniency_and_is_noted(data, meant):
    with pytest.raises(DecodeError):
        decode(data, 2)
    assert decode(data, 2, lenient=True) == meant
    assert "note: " in describe(data, 2)
    with pytest.raises(EncodeError):
        unflatten(flatten(data, 2), 2)
    assert unflatten(flatten(data, 2), 2, allow_departures=True) == data
# fmt: on


def test_only_lenient_decoding_skips_an_unknown_packet():
    data = extended(REPORT, 188, (8, 77), (13, 30), (9, 511), *ERROR_REPORT)
    assert decode(data, 2, lenient=True) == to_track(136, POSITION, Packet(4, M_ERROR=3))
    for read in (decode, flatten, describe):
        with pytest.raises(DecodeError, match="no radio packet 77 to the track"):
            read(data, 2)


def test_an_error_carries_its_place_and_survives_pickling():
    with pytest.raises(DecodeError) as refusal:
        decode(overwritten(MA, 98, 2, 3), 2)
    error = pickle.loads(pickle.dumps(refusal.value))
    assert (error.field, error.offset, error.packet) == ("Q_SCALE", 98, 15)


def test_spare_values_depend_on_the_version():
    data = encode(to_track(136, POSITION.replace(M_MODE=15)), 2)
    with pytest.raises(DecodeError, match=r"M_MODE .* 15 is a spare value"):
        decode(data, 1)


def test_a_value_that_baseline_3_withdrew_is_tolerated_in_version_1():
    parameters = Packet(58, Q_DIR=2, Q_SCALE=1, T_CYCLOC=6, D_CYCLOC=500, M_LOC=1, locations=[])
    data = overwritten(encode(to_train(24, parameters), 1), 123, 3, 3)
    assert decode(data, 1, lenient=True).packet(58) == parameters.replace(M_LOC=3)
    for version, lenient in ((1, False), (2, True)):
        with pytest.raises(DecodeError, match="M_LOC"):
            decode(data, version, lenient=lenient)


def test_padding_may_have_any_value():
    assert decode(overwritten(MA, 141, 3, 7), 2) == to_train(3, AUTHORITY)


def test_packets_repeat_by_direction_and_by_identity():
    message = to_train(24, GRADIENTS, GRADIENTS.replace(Q_DIR=0), revocation(130), revocation(131))
    assert decode(encode(message, 2), 2) == message


def test_restrictions_that_cannot_be_revoked_share_an_identity():
    tsr = Packet(65, Q_DIR=1, Q_SCALE=1, NID_TSR=255, D_TSR=0, L_TSR=9, Q_FRONT=0, V_TSR=4)
    assert decode(encode(to_train(24, tsr, tsr), 2), 2).packets == (tsr, tsr)


def test_a_running_number_may_be_padded_with_zeros():
    packet = decode(overwritten(NUMBERED, 209, 32, 0x4711), 2).packet(5)
    assert from_bcd(packet["NID_OPERATIONAL"], 8) == "00004711"


def test_d_ref_is_signed_in_records_and_a_bit_pattern_in_flat_lists():
    data = encode(to_train(33, AUTHORITY, Q_SCALE=1, D_REF=-1), 2)
    assert decode(data, 2)["D_REF"] == -1
    assert ("D_REF", 65535) in flatten(data, 2)


def test_wrong_arguments_raise_errors_of_the_language():
    with pytest.raises(DecodeError, match="1 or 2, not 33"):
        decode(MA, 33)
    with pytest.raises(DecodeError, match="needs bytes, not str"):
        decode(MA.hex(), 2)
    with pytest.raises(EncodeError, match="1 or 2, not 0"):
        encode(to_train(24), 0)
