"""The fast path gives what `construct` gives, and takes every message that is strictly valid."""

import random

import pytest

from euroradio.language import Message, Mode, Packet, Record
from euroradio.language.declare import RADIO
from handover.messages import HANDOVER
from tests.euroradio.language import samples
from tests.euroradio.language.generated import outcome, valid_messages

pytestmark = [
    pytest.mark.parametrize("language", [RADIO, HANDOVER], ids=["radio", "rbc"]),
    pytest.mark.parametrize("version", [1, 2]),
]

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


def test_every_valid_message_takes_the_fast_path_and_comes_out_the_same(language, version):
    fast, plain = language._fast[version], language.interpreted()
    for message in valid_messages(random.Random(1), language, version, rounds=3):
        data = plain.encode(message, version)
        assert fast.write(message) == data
        assert fast.read(data) == message
        assert repr(fast.read(data)) == repr(plain.decode(data, version))


def test_damaged_octets_give_the_same_message_or_error(language, version):
    rng, plain = random.Random(2), language.interpreted()
    for message in valid_messages(rng, language, version, rounds=4):
        data = damaged_octets(rng, language.encode(message, version))
        lenient = rng.choice([False, True])
        expected = outcome(plain.decode, data, version, lenient=lenient)
        assert outcome(language.decode, data, version, lenient=lenient) == expected


def test_damaged_records_give_the_same_octets_or_error(language, version):
    rng, plain = random.Random(3), language.interpreted()
    for valid in valid_messages(rng, language, version, rounds=4):
        language.encode(valid, version)  # Its order of packets is now remembered as good.
        message = damaged_message(rng, valid)
        assert outcome(language.encode, message, version) == outcome(plain.encode, message, version)
