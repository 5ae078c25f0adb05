"""Each bad frame gets its reaction and one warning, and no other train notices."""

import asyncio

import pytest

from rbc.config import DEMO_LAB, load_lab
from rbc.server.loop import until
from tests.rbc.server.radio_client import PATIENCE, SB, Radio, ale, bits, report

START_OF_MISSION = bits((2, 2)) + report(SB)


@pytest.fixture(scope="module")
def demo():
    return load_lab(DEMO_LAB)


@pytest.fixture
async def scene(start_lab, demo):
    """A lab and a radio to misuse. Afterwards, a bystander's mission must still begin."""
    lab = start_lab(demo)
    port = lab.directory["west"].ports[0]
    bystander, radio = await Radio.open(port, engine=1), await Radio.open(port, engine=2)
    await bystander.open_session()
    yield lab, radio
    bystander.send(157, START_OF_MISSION)
    await bystander.expect(41)
    bystander.close()
    radio.close()


async def the_warning(lab):
    await asyncio.wait_for(until(lambda: lab.warnings), PATIENCE)
    (note,) = lab.warnings
    return f"{note.event}: {note.details['cause']}"


def flipped(data, index):
    damaged = bytearray(data)
    damaged[index] ^= 1
    return bytes(damaged)


@pytest.mark.parametrize(
    ("frame", "words"),
    [
        (lambda radio: flipped(radio.signed(radio.message(156)), -1), "MAC"),
        (lambda radio: radio.framed(3, b"\x0a" + radio.message(156) + bytes(8)), "MAC"),
        (lambda radio: radio.framed(99, b"abc"), "type 99"),
        (lambda radio: radio.signed(radio.message(199)), "199"),
        (lambda radio: radio.signed(radio.message(136, report(SB))[:-2]), "L_MESSAGE"),
        (lambda radio: radio.signed(radio.message(136)), "packet"),
        (lambda radio: radio.signed(b"\xff"), "message dropped"),
    ],
    ids=["wrong MAC", "zero MAC", "ALE type", "unknown", "cut short", "no report", "one octet"],
)
async def test_these_are_dropped_and_the_session_goes_on(scene, frame, words):
    lab, radio = scene
    await radio.open_session()
    radio.writer.write(frame(radio))
    radio.send(157, START_OF_MISSION)
    await radio.expect(41)
    assert 39 not in [message.nid for message in radio.heard]
    assert words in await the_warning(lab)


@pytest.mark.parametrize(
    ("frame", "disconnect", "words"),
    [
        (lambda radio: flipped(radio.signed(radio.message(155)), 9), None, "checksum"),
        (lambda radio: ale(3, b"", length=3), None, "length"),
        (lambda radio: radio.framed(3, b"\x0a\x01"), (10, 5), "DI 10/5"),
        (lambda radio: radio.framed(3, b"\x06" + bytes(8)), (5, 1), "DI 5/1"),
    ],
    ids=["checksum", "ALE length", "short DT", "second AU3"],
)
async def test_these_end_the_connection(scene, frame, disconnect, words):
    lab, radio = scene
    await radio.authenticate()
    radio.writer.write(frame(radio))
    if disconnect:
        assert await radio.read() == (4, bytes([0x11, *disconnect]))
    assert await radio.read() is None
    assert words in await the_warning(lab)


async def test_a_stream_that_ends_inside_a_frame(scene):
    lab, radio = scene
    await radio.authenticate()
    radio.writer.write(radio.signed(radio.message(155))[:15])
    radio.writer.write_eof()
    assert await radio.read() is None
    assert "truncated" in await the_warning(lab)


async def test_frames_may_be_split_and_joined_anywhere(scene):
    lab, radio = scene
    await radio.open_session()
    data = radio.signed(radio.message(157, START_OF_MISSION)) + radio.signed(radio.message(156))
    for at in range(0, len(data), 3):
        radio.writer.write(data[at : at + 3])
        await asyncio.sleep(0.001)
    while (body := (await radio.read())[1])[1] != 39:
        radio.heard.append(body[1])
    assert 41 in radio.heard
    assert lab.warnings == []


async def test_another_key(scene):
    lab, radio = scene
    radio.kmac = bytes(range(24))
    assert await radio.authenticate() == (4, bytes([0x11, 4, 3]))
    assert "MAC" in await the_warning(lab)


@pytest.mark.parametrize("port", ["ports", "link_ports"])
@pytest.mark.parametrize("data", [b"GET / HTTP/1.1\r\n\r\n", ale(1, b"\x02")], ids=["HTTP", "AU1"])
async def test_a_caller_that_speaks_no_euroradio(scene, port, data):
    lab, _ = scene
    caller = await Radio.open(getattr(lab.directory["east"], port)[0])
    caller.writer.write(data)
    while await caller.read():
        pass
    assert (await the_warning(lab)).startswith(("call failed", "link refused"))
    caller.close()
