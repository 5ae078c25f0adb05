from datetime import UTC, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from euroradio import EtcsId, Key, KeyEntry, KeyTable
from euroradio.safety.mac import Mac, triple_des
from tests.euroradio.support import KEY, KEYS, TRAIN, WEST, party

OLD, NEW = Key(b"\x01" * 24), Key(b"\x02" * 24)
MAY, JUNE, JULY = (datetime(2030, month, 1, tzinfo=UTC) for month in (5, 6, 7))


@pytest.mark.parametrize("separator", ["", " ", ":"])
def test_a_key_is_read_with_or_without_separators(separator):
    assert Key.parse(separator.join(f"{octet:02X}" for octet in KEY.octets)) == KEY


@pytest.mark.parametrize("text", ["", "abcd" * 11, "abcd" * 13, "abcd" * 11 + "abcg"])
def test_a_bad_key_is_refused_without_being_quoted(text):
    with pytest.raises(ValueError, match="a key") as error:
        Key.parse(text)
    assert "abcd" not in str(error.value)


def test_no_text_shows_a_key():
    assert repr(KEY) == str(KEY) == "Key()"
    for holder in (KeyEntry(TRAIN, KEY), KEYS, party(WEST), Mac(KEY)):
        assert KEY.octets.hex()[:8] not in repr(holder)
        assert repr(KEY.octets)[2:14] not in repr(holder)


def test_parity():
    assert OLD.has_odd_parity
    assert not Key(b"\x01" * 23 + b"\x03").has_odd_parity


def test_a_period_includes_its_start_and_not_its_end_and_expiry_has_no_fallback():
    table = KeyTable([KeyEntry(TRAIN, OLD, None, MAY), KeyEntry(TRAIN, NEW, MAY, JUNE)], KEY)
    assert table.find(TRAIN, datetime(2000, 1, 1)) == OLD
    assert table.find(TRAIN, MAY) == NEW
    assert table.find(TRAIN, JUNE) is None
    assert table.find(WEST, JUNE) == KEY


def test_periods_may_not_overlap_or_be_empty():
    with pytest.raises(ValueError, match="engine 4711"):
        KeyTable([KeyEntry(TRAIN, OLD, MAY, JULY), KeyEntry(TRAIN, NEW, datetime(2030, 6, 1))])
    with pytest.raises(ValueError, match="before it expires"):
        KeyEntry(TRAIN, OLD, JUNE, MAY)


def test_an_engine_and_an_rbc_of_one_number_are_different_peers():
    assert KeyTable([KeyEntry(WEST, OLD)]).find(EtcsId.engine(WEST.value), MAY) is None


def block_by_block(key, data):
    data += bytes(-len(data) % 8)
    chain = bytes(8)
    for start in range(0, len(data), 8):
        block = bytes(a ^ b for a, b in zip(chain, data[start : start + 8], strict=True))
        chain = triple_des(Key(key.octets[:8] * 3)).update(block)
    return triple_des(key).update(block)


@given(st.lists(st.binary(min_size=1, max_size=40), min_size=2, max_size=5))
def test_a_kept_cipher_context_carries_nothing_from_one_mac_to_the_next(inputs):
    mac = Mac(KEY)
    assert [mac.cbc_mac(data) for data in inputs] == [block_by_block(KEY, data) for data in inputs]
