"""Records, conversions and the declarations themselves."""

import doctest

import pytest

import euroradio.language
from euroradio.language import (
    Level,
    Message,
    Mode,
    Packet,
    Record,
    address_of,
    from_bcd,
    is_newer,
    phone_number,
    to_bcd,
)
from euroradio.language.declare import RADIO, TO_TRACK, TO_TRAIN, Field, Rows, leaves
from tests.euroradio.language.samples import AUTHORITY, GRADIENTS, POSITION, to_track, to_train


def test_the_example_of_the_package_holds():
    assert doctest.testmod(euroradio.language) == (0, 3)


def test_a_record_gives_values_and_rows():
    assert GRADIENTS["Q_SCALE"] == GRADIENTS.get("Q_SCALE") == 1
    assert GRADIENTS.get("D_DP") is None
    assert "Q_DIR" in GRADIENTS
    assert "N_ITER" not in GRADIENTS
    assert [row["G_A"] for row in GRADIENTS.rows("gradients")] == [4, 255]
    with pytest.raises(TypeError, match="use rows"):
        GRADIENTS["gradients"]
    with pytest.raises(TypeError, match="not a repeated group"):
        GRADIENTS.rows("Q_DIR")


def test_records_are_equal_by_type_number_and_content():
    assert Record(A=1, rows=[Record()]) == Record(rows=(Record(),), A=1, B=None)
    assert len({Record(A=1), Packet(1, A=1), Packet(1, A=1), Packet(2, A=1), Message(1, A=1)}) == 4
    assert to_train(3, AUTHORITY) != to_train(3, AUTHORITY, GRADIENTS)


def test_replace_makes_a_changed_copy():
    message = to_train(3, AUTHORITY)
    assert message.replace(T_TRAIN=6, M_ACK=None) == to_train(3, AUTHORITY, T_TRAIN=6, M_ACK=None)
    assert message["T_TRAIN"] == 5


def test_repr_reads_as_the_call_that_makes_it():
    message = Message(2, Packet(63, Q_DIR=2, groups=[Record(NID_BG=7)]), D_SR=9)
    assert repr(message) == "Message(2, Packet(63, Q_DIR=2, groups=[Record(NID_BG=7)]), D_SR=9)"


def test_a_message_finds_its_packets():
    assert to_track(136, POSITION).packet(1, 0) is POSITION
    assert to_track(136, POSITION).packet(4) is None


def test_modes_and_levels_have_their_wire_values():
    assert (Mode.SB, Mode.NL, Level.NTC, Level.L2) == (6, 11, 1, 3)


def test_bcd():
    assert to_bcd("1234", 8) == 0x1234FFFF
    assert from_bcd(0x1234FFFF, 8) == from_bcd(0xFFFF1234, 8) == "1234"
    assert from_bcd(to_bcd("0049", 16), 16) == "0049"
    assert from_bcd(0xFFFFFFFF, 8) == ""


def test_a_phone_number_stands_for_an_address():
    assert phone_number("127.0.0.1", 30993) == "139637976824081"
    assert address_of("139637976800999") == ("127.0.0.1", 7911)


@pytest.mark.parametrize(
    ("convert", "arguments"),
    [
        (to_bcd, ("123456789", 8)),
        (to_bcd, ("12f", 8)),
        (from_bcd, (0x12F4FFFF, 8)),
        (from_bcd, (0x123456789, 8)),
        (from_bcd, (-1, 8)),
        (phone_number, ("localhost", 1)),
        (phone_number, ("127.0.0.1", 65536)),
        (address_of, ("",)),
        (address_of, (str(2**48),)),
    ],
)
def test_conversions_refuse_what_does_not_fit(convert, arguments):
    with pytest.raises(ValueError):
        convert(*arguments)


def test_time_stamps_compare_across_the_wrap():
    assert is_newer(6, 5)
    assert is_newer(3, 2**32 - 2)
    assert not is_newer(5, 5)
    assert not is_newer(2**32 - 2, 3)


def assert_keys_are_unique(nodes, version):
    keyed = [leaf for leaf, _ in leaves(nodes, version) if isinstance(leaf, Field | Rows)]
    assert len({leaf.key for leaf in keyed}) == len(keyed)
    for leaf in keyed:
        if isinstance(leaf, Rows):
            assert_keys_are_unique(leaf.body, version)


def test_no_layout_uses_a_key_twice():
    for layouts in (RADIO.messages, TO_TRAIN.layouts, TO_TRACK.layouts):
        for layout in layouts.values():
            for version in layout.versions:
                assert_keys_are_unique(layout.body, version)
