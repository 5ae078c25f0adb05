"""Both message languages: as octets, as pasted hex, and as the JSON of `rbc encode`.

The sub-packets of packet 44 are a third language.
"""

import json
import random

from euroradio.language import DecodeError, EncodeError
from euroradio.language.declare import RADIO
from handover.messages import HANDOVER
from rbc.applications import Payload, subpackets
from rbc.cli._common import show
from rbc.cli.decode import Link, _arguments, _octets, _show
from rbc.cli.encode import _pack, _request
from rbc.virtual_balises import packets as virtual_balises
from tests.euroradio.language.generated import outcome, valid_messages
from tests.euroradio.language.samples import POSITION, overwritten, to_track
from tests.fuzz.target import JSON_WORDS, as_command, target


def encoded(*languages):
    for language in languages:
        for version in 1, 2:
            for message in valid_messages(random.Random(0), language, version, rounds=1):
                yield language, version, language.encode(message, version)


def seeds_of(language):
    return lambda: (bytes([version - 1]) + data for _, version, data in encoded(language))


def read(language, data):
    """The first octet gives the version, and whether to leave a wrong L_MESSAGE as it is."""
    choice, data = sum(data[:1]), data[1:]
    version = 1 + choice % 2
    if choice < 0xF0 and 3 <= len(data) < 1024:
        data = overwritten(data, 8, 10, len(data))
    for lenient in False, True:
        expected = outcome(language.interpreted().decode, data, version, lenient=lenient)
        assert outcome(language.decode, data, version, lenient=lenient) == expected
    try:
        fields = language.flatten(data, version)
        assert language.describe(data, version)
        again = language.unflatten(fields, version, allow_departures=True)
        assert language.flatten(again, version) == fields
        message = language.decode(data, version)
        assert language.encode(message, version) == again
    except DecodeError as error:
        assert error.field in str(error)
        assert 0 <= error.offset <= 8 * len(data)


@target(seeds_of(RADIO), examples=100)
def radio_message(data):
    read(RADIO, data)


@target(seeds_of(HANDOVER), examples=60)
def rbc_message(data):
    read(HANDOVER, data)


@target(seeds_of(virtual_balises.LANGUAGE))
def subpacket(data):
    read(virtual_balises.LANGUAGE, data)
    # In packet 44 it may also end within an octet.
    surplus, payload = sum(data[:1]) >> 5, Payload.of(data[1:400])
    payload = Payload(payload.value << surplus, payload.bits + surplus)
    report = to_track(136, POSITION, payload.as_packet(virtual_balises.NID_XUSER))
    text = subpackets.describe(RADIO, RADIO.encode(report, 2), 2)
    assert ("malformed" in text) == (not subpackets.subpackets_of(report))


def hex_seeds():
    for *_, data in list(encoded(RADIO, HANDOVER))[::12]:
        yield from (data.hex().encode(), data.hex(" ").encode(), data.hex(":").upper().encode())
        yield ", ".join(map(hex, data)).encode()


@target(hex_seeds, JSON_WORDS, examples=60)
def pasted_hex(data):
    for _, text in _arguments(data.decode(errors="surrogateescape").split(" ")):
        try:
            shown = _show(_octets(text), list(Link)[len(data) % 2], 2, as_json=False)
        except ValueError as error:
            assert str(error).startswith("not ") or isinstance(error.__cause__, DecodeError)
        else:
            with as_command():
                show(shown)


def json_seeds():
    for language, version, data in list(encoded(RADIO, HANDOVER))[::3]:
        fields = language.flatten(data, version)
        for given in fields, [pair for pair in fields if pair[0] not in ("L_MESSAGE", "L_PACKET")]:
            yield json.dumps({"version": version, "fields": given}).replace("], ", "],\n").encode()


@target(json_seeds, JSON_WORDS)
def flat_json(data):
    try:
        fields, version = _request(data.decode("utf-8-sig", errors="replace"), 2)
    except ValueError:
        return
    try:
        octets, _ = _pack(fields, version)
    except ValueError as error:
        assert isinstance(error.__cause__, EncodeError)
    else:
        assert (HANDOVER if fields[0][0] == HANDOVER.number else RADIO).flatten(octets, version)
