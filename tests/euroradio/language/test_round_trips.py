import contextlib

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from euroradio.language import (
    EncodeError,
    Record,
    encode,
    flatten,
    unflatten,
)
from euroradio.language.declare import RADIO, TO_TRACK, TO_TRAIN
from tests.euroradio.language import samples

EVERY_PACKET = [
    pytest.param(version, packets, nid, id=f"v{version}-{direction}-{nid}")
    for direction, packets in (("train", TO_TRAIN), ("track", TO_TRACK))
    for nid, layout in packets.layouts.items()
    for version in layout.versions
]

ANY_MESSAGE = st.sampled_from(samples.every_message(RADIO)).flatmap(
    lambda choice: st.tuples(st.just(choice[0]), samples.messages(RADIO, *choice))
)


@settings(max_examples=4, suppress_health_check=list(HealthCheck))
@given(st.data())
def test_every_message_round_trips(data):
    for version, nid in samples.every_message(RADIO):
        samples.assert_round_trips(RADIO, data.draw(samples.messages(RADIO, version, nid)), version)


@pytest.mark.parametrize(("version", "packets", "nid"), EVERY_PACKET)
@settings(max_examples=4)
@given(data=st.data())
def test_every_packet_round_trips(version, packets, nid, data):
    carrier = next(
        layout.nid
        for layout in reversed(RADIO.messages.values())
        if layout.packets is packets
        and version in layout.versions
        and nid in samples.carried(layout, version)
    )
    message = data.draw(samples.messages(RADIO, version, carrier, carrying=nid))
    assert message.packet(nid)
    samples.assert_round_trips(RADIO, message, version)


@settings(max_examples=40)
@given(ANY_MESSAGE, st.data())
def test_a_damaged_flat_list_is_refused_or_means_what_it_says(sample, data):
    version, message = sample
    fields = flatten(encode(message, version), version)
    names = st.sampled_from([name for name, _ in fields] + ["OTHER_DATA", "L_PACKET", "X_TEXT"])
    index = data.draw(st.integers(0, len(fields)))
    fields[index : index + data.draw(st.integers(0, 2))] = data.draw(
        st.lists(st.tuples(names, st.integers(-1, 300)), max_size=2)
    )

    def without_lengths(listed):
        return [field for field in listed if field[0] not in ("L_MESSAGE", "L_PACKET", "L_TEXT")]

    with contextlib.suppress(EncodeError):
        octets = unflatten(fields, version)
        assert without_lengths(flatten(octets, version)) == without_lengths(fields)


@pytest.mark.parametrize("key", ["Q_DIR", "Q_SCALE", "gradients", "_", "L_PACKET"])
@pytest.mark.parametrize("junk", ["1", 1.0, -1, 10**5000, [1], [Record()], {}, b"\x01"], ids=type)
def test_junk_in_a_record_raises_only_encode_errors(key, junk):
    with pytest.raises(EncodeError):
        encode(samples.to_train(24, samples.GRADIENTS.replace(**{key: junk})), 2)
