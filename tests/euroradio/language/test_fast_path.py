"""The fast path gives what `construct` gives, and takes every message that is strictly valid.

The messages come from a seeded generator: Hypothesis would draw a tenth as many in the time.
"""

import random

import pytest

from euroradio.language import LanguageError, Message, Mode, Packet, Record, to_bcd
from euroradio.language.declare import RADIO, Field, Mandatory, Payload, Rows, leaves
from handover.messages import HANDOVER
from tests.euroradio.language import samples

pytestmark = [
    pytest.mark.parametrize("language", [RADIO, HANDOVER], ids=["radio", "rbc"]),
    pytest.mark.parametrize("version", [1, 2]),
]

JUNK = [None, -1, 0, 1, 3, 255, 2**15, 2**64, True, Mode.SR, 1.0, "1", (), [Record()], [1], {}]


def some_value(rng, variable):
    span = variable.span
    while True:
        value = rng.choice([span[0], span[-1], 1, rng.randrange(span.start, span.stop)])
        if variable.width >= 24 and variable.is_spare(value):
            value = to_bcd(str(rng.randrange(1000)), variable.width // 4)
        if not variable.is_spare(value):
            return value


def some_fields(rng, variables, version, nodes, outer):
    fields = {}
    for leaf, conditions in leaves(nodes, version):
        known = outer | fields
        if not all(condition.holds(known.get(condition.key)) for condition in conditions):
            continue
        if isinstance(leaf, Field):
            fields[leaf.key] = some_value(rng, variables[leaf.name])
        elif isinstance(leaf, Rows):
            fields[leaf.key] = [
                Record(**some_fields(rng, variables, version, leaf.body, known))
                for _ in range(leaf.leading + rng.randrange(3))
            ]
        elif isinstance(leaf, Payload):
            fields[leaf.length_key] = rng.choice([0, 1, 8, 70])
            fields[leaf.key] = rng.getrandbits(fields[leaf.length_key])
    return fields


def some_message(rng, language, version, layout, carrying):
    variables = language.variables[version]
    fields = some_fields(rng, variables, version, layout.body, {})
    nids, optional = [], []
    for leaf, conditions in leaves(layout.body, version):
        if not all(condition.holds(fields.get(condition.key)) for condition in conditions):
            continue
        if isinstance(leaf, Mandatory):
            nids.append(carrying if carrying in leaf.nids else rng.choice(leaf.nids))
        elif carrying in getattr(leaf, "nids", ()):
            optional = [carrying]
    packets = [
        Packet(
            nid,
            Q_DIR=rng.randrange(3) if layout.packets.directed else None,
            **some_fields(rng, variables, version, layout.packets.layouts[nid].body, {}),
        )
        for nid in nids + optional
    ]
    return Message(layout.nid, *packets, **fields)


def valid_messages(rng, language, version, rounds):
    """Every message, with every packet that it may carry."""
    for layout in list(language.messages.values()) * rounds:
        if version in layout.versions:
            for carrying in [None, *sorted(samples.carried(layout, version))]:
                yield some_message(rng, language, version, layout, carrying)


def outcome(function, *arguments, **options):
    """The result with its fields in order, or the error."""
    try:
        return repr(function(*arguments, **options))
    except LanguageError as error:
        return type(error), error.args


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
