"""Messages whose content comes from other implementations."""

from collections import Counter

from euroradio.language import decode, encode, flatten, unflatten
from tests.euroradio.language import samples


def test_each_vector_decodes_to_its_fields_and_encodes_to_its_hex(vectors):
    for vector in samples.radio_vectors(vectors):
        data, version = bytes.fromhex(vector["hex"]), vector["version"]
        assert list(map(list, flatten(data, version))) == vector["fields"], vector["source"]
        assert encode(decode(data, version), version) == data, vector["source"]


def test_the_lengths_of_each_vector_can_be_computed(vectors):
    for vector in samples.radio_vectors(vectors):
        # Only L_PACKET tells how many bits a payload has.
        has_payload = "OTHER_DATA" in dict(vector["fields"])
        lengths = ("L_MESSAGE", "L_TEXT") if has_payload else ("L_MESSAGE", "L_TEXT", "L_PACKET")
        fields = [field for field in vector["fields"] if field[0] not in lengths]
        assert unflatten(fields, vector["version"]).hex() == vector["hex"], vector["source"]


def recorded_fields(entry):
    """The fields of a log entry as a flat list."""
    for group in (entry["fields"], *entry["fields"]["packets"]):
        for name, value in group.items():
            if name == "undecoded_bits":
                yield "OTHER_DATA", int(value, 2)
            elif name != "packets":
                yield name.split("#")[0], value


def test_every_message_of_another_on_board_decodes(vectors):
    seen = Counter()
    for version, entry in samples.on_board_messages(vectors):
        data = bytes.fromhex(entry["message"])
        message = decode(data, version, lenient=True)
        assert flatten(data, version) == list(recorded_fields(entry))
        assert [packet.nid for packet in message.packets] == [
            packet["NID_PACKET"] for packet in entry["fields"]["packets"]
        ]
        seen[version, message.nid] += 1
    assert {(v, nid) for v in (1, 2) for nid in (129, 132, 136, 157, 159)} <= set(seen)
