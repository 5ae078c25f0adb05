"""Flat lists and the tree."""

import pytest

from euroradio.language import (
    EncodeError,
    Packet,
    decode,
    describe,
    encode,
    flatten,
    message_name,
    unflatten,
)
from tests.euroradio.language.samples import (
    AUTHORITY,
    GRADIENTS,
    POSITION,
    plain_text,
    to_track,
    to_train,
)

MA = flatten(encode(to_train(3, AUTHORITY, GRADIENTS), 2), 2)


def edited(name, *replacements, fields=MA):
    index = [field for field, _ in fields].index(name)
    return [*fields[:index], *replacements, *fields[index + 1 :]]


def lines(message):
    return [" ".join(line.split()) for line in describe(encode(message, 2), 2).splitlines()]


def test_a_flat_list_has_wire_names_and_counters():
    assert flatten(encode(to_track(146, T_TRAIN_REF=4), 2), 2) == [
        ("NID_MESSAGE", 146),
        ("L_MESSAGE", 14),
        ("T_TRAIN", 5),
        ("NID_ENGINE", 42),
        ("T_TRAIN", 4),
    ]
    assert MA[-5:-2] == [("G_A", 4), ("N_ITER", 1), ("D_GRADIENT", 900)]


# fmt: off
@pytest.mark.parametrize(("fields", "text"), [
    ([], "NID_MESSAGE at bit 0: is missing"),
    (MA[1:], "NID_MESSAGE at bit 0: must come first, not 'L_MESSAGE'"),
    (edited("T_TRAIN", ("T_TRAIN", "5")), "fields at bit 0: entry 3 is not a name and an integer"),
    (edited("L_MESSAGE", ("L_MESSAGE", 27)),
     "L_MESSAGE at bit 8: is given as 27, but the fields make it 28"),
    (edited("L_PACKET", ("L_PACKET", 60)),
     "L_PACKET at bit 85, in packet 15: is given as 60, but the fields make it 66"),
    (edited("V_EMA", ("V_LOA", 0)), "V_LOA at bit 100, in packet 15: there is no such variable"),
    (edited("V_EMA", ("V_EMA", 128)), "V_EMA at bit 100, in packet 15: 128 is outside 0..127"),
    (edited("V_EMA", ("V_EMA", 127)), "V_EMA at bit 100, in packet 15: 127 is a spare value"),
    (edited("V_EMA"), "V_EMA at bit 100, in packet 15: is due here, not T_EMA"),
    (edited("Q_OVERLAP"), "Q_OVERLAP at bit 140: is due here, not NID_PACKET"),
    (MA[:-1], "G_A at bit 211, in packet 21: is missing"),
    ([*MA, ("G_A", 0)], "G_A at bit 219, in packet 21: the layout has ended before this field"),
    (MA[:5], "NID_PACKET at bit 75: message 3 needs packet 15 here"),
    ([("NID_MESSAGE", 45), *MA[2:5]], "Q_ORIENTATION at bit 75: is missing"),
], ids=lambda value: value if isinstance(value, str) else "")
def test_a_wrong_flat_list_is_refused(fields, text):
    with pytest.raises(EncodeError) as refusal:
        unflatten(fields, 2)
    assert str(refusal.value) == text
# fmt: on


def test_a_payload_takes_what_l_packet_leaves_or_else_whole_octets():
    payload = Packet(44, Q_DIR=2, NID_XUSER=7, OTHER_DATA=5, L_OTHER_DATA=11)
    fields = flatten(encode(to_train(24, payload), 2), 2)
    assert decode(unflatten(fields, 2), 2).packet(44) == payload
    no_lengths = edited("L_PACKET", fields=edited("L_MESSAGE", fields=fields))
    assert decode(unflatten(no_lengths, 2), 2).packet(44)["L_OTHER_DATA"] == 8


def test_the_tree_gives_units_and_meanings():
    assert {
        "Message 136: Train position report (version 2)",
        "T_TRAIN 5 0.05 s",
        "Packet 0: Position report",
        "NID_LRBG 4194405 256/101",
        "D_LRBG 1234 123.4 m",
        "V_TRAIN 16 80 km/h",
        "M_MODE 2 SR",
        "M_LEVEL 3 level 2",
        "NID_OPERATIONAL 0x4711FFFF 4711",
    } <= set(lines(to_track(136, POSITION, Packet(5, NID_OPERATIONAL=0x4711FFFF))))


def test_each_distance_is_scaled_by_its_own_packet():
    message = to_train(33, AUTHORITY.replace(Q_SCALE=2), GRADIENTS, Q_SCALE=0, D_REF=-15)
    assert {
        "D_REF -15 -1.5 m",
        "L_ENDSECTION 900 9000 m",
        "gradients[1]",
        "D_GRADIENT 900 900 m",
        "G_A 255 end of the profile",
    } <= set(lines(message))


def test_text_is_one_line_with_control_characters_escaped():
    assert lines(to_train(24, plain_text("Zürich\x1b[2J\n\x9b")))[-1] == (
        r"X_TEXT ... 'Zürich\x1b[2J\n\x9b'"
    )


def test_message_names():
    assert message_name(3) == "Movement authority"
    assert message_name(99) == "Unknown message"
