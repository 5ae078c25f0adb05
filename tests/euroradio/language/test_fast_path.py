"""The fast path gives what `construct` gives, and takes every message that is strictly valid."""

import random

import pytest

from euroradio.language import EncodeError, Message, Mode, Packet, Record
from euroradio.language.declare import RADIO
from handover.messages import HANDOVER
from tests.euroradio.language import samples
from tests.euroradio.language.generated import outcome, valid_messages

in_every_language = pytest.mark.parametrize(
    ("language", "version"),
    [(RADIO, 1), (RADIO, 2), (HANDOVER, 1), (HANDOVER, 2)],
    ids=["radio-1", "radio-2", "rbc-1", "rbc-2"],
)

JUNK = [None, -1, 0, 1, 3, 255, 2**15, 2**64, True, Mode.SR, 1.0, "1", (), [Record()], [1], {}]


def damaged_octets(rng, data):
    offset = rng.randrange(8 * len(data) - 3)
    match rng.randrange(5):
        case 0:
            return samples.extended(data, max(offset, 18))
        case 1:
            return samples.extended(data, 8 * len(data), (24, rng.getrandbits(24)))
        case 2:
            return data[: rng.randrange(4)] + rng.randbytes(rng.choice([0, len(data)]))
    return samples.overwritten(data, offset, 4, rng.getrandbits(4))


def damaged_record(rng, record):
    key = rng.choice([*record, *record, "NID_NTC", "Q_DIR", "L_PACKET"])
    rows = record.fields.get(key)
    if isinstance(rows, tuple) and rows and rng.randrange(3):
        changed = rng.choice([[*rows[:-1], damaged_record(rng, rows[-1])], rows[:1] * 33])
        return record.replace(**{key: changed})
    return record.replace(**{key: rng.choice(JUNK)})


def damaged_message(rng, message):
    packets = list(message.packets)
    if not packets or not rng.randrange(5):
        return damaged_record(rng, message)
    last = packets[-1]
    packets[-1:] = rng.choice(
        [[damaged_record(rng, last)]] * 6
        + [[], [last, last], [last, damaged_record(rng, last)], [Record(**last.fields)]]
        + [[Packet(rng.choice([float(last.nid), 0, 44, 66]), **last.fields)]]
    )
    return Message(message.nid, *packets[:: rng.choice([1, 1, 1, -1])], **message.fields)


@in_every_language
def test_every_valid_message_takes_the_fast_path_and_comes_out_the_same(language, version):
    fast, plain = language._fast[version], language.interpreted()
    for message in valid_messages(random.Random(1), language, version, rounds=3):
        data = plain.encode(message, version)
        assert fast.write(message) == data
        assert fast.read(data) == message
        assert repr(fast.read(data)) == repr(plain.decode(data, version))


@in_every_language
def test_damaged_octets_give_the_same_message_or_error(language, version):
    rng, plain = random.Random(2), language.interpreted()
    for message in valid_messages(rng, language, version, rounds=4):
        data = damaged_octets(rng, language.encode(message, version))
        lenient = rng.choice([False, True])
        expected = outcome(plain.decode, data, version, lenient=lenient)
        assert outcome(language.decode, data, version, lenient=lenient) == expected


@in_every_language
def test_damaged_records_give_the_same_octets_or_error(language, version):
    rng, plain = random.Random(3), language.interpreted()
    for valid in valid_messages(rng, language, version, rounds=4):
        language.encode(valid, version)  # Its order of packets is now remembered as good.
        message = damaged_message(rng, valid)
        assert outcome(language.encode, message, version) == outcome(plain.encode, message, version)


def test_an_order_of_packets_that_has_passed_excuses_no_other_values():
    one, other = (Packet(66, Q_DIR=1, NID_TSR=nid) for nid in (1, 2))
    RADIO.encode(samples.to_train(24, one, other), 2)
    with pytest.raises(EncodeError, match="repeated with NID_TSR 1"):
        RADIO.encode(samples.to_train(24, one, one), 2)

    header = dict.fromkeys(["NID_C", "NID_RBC", "NID_ENGINE", "NID_C_BG", "NID_BG", "T_RBC"], 1)
    HANDOVER.encode(Message(201, **header, M_ACK=1, M_MODE=Mode.NL, Q_MASTERENGINE=0), 2)
    with pytest.raises(EncodeError, match="needs packet 11"):
        HANDOVER.encode(Message(201, **header, M_ACK=1, M_MODE=Mode.FS), 2)


@pytest.mark.parametrize("bits", [8077, 8078, 8159, 8160, 8192])
def test_the_longest_message_and_packet_are_the_same(bits):
    payload = Packet(44, Q_DIR=1, NID_XUSER=1, OTHER_DATA=1, L_OTHER_DATA=bits)
    message = samples.to_train(24, payload)
    result = outcome(RADIO.encode, message, 2)
    assert result == outcome(RADIO.interpreted().encode, message, 2)
    assert isinstance(result, str) == (bits == 8077)
