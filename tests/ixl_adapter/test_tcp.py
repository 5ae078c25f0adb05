"""The TCP protocol: in memory, and against peers on loopback that behave badly."""

import asyncio
import hmac
import json
import re
import socket
from dataclasses import fields
from pathlib import Path
from typing import get_args, get_origin

import pytest

from ixl_adapter import (
    AdapterError,
    RouteRequest,
    RouteState,
    RouteStatus,
    SectionStatus,
    SignalStatus,
    TrainReport,
)
from ixl_adapter.tcp import TcpOptions, TcpServer, connection, server
from ixl_adapter.tcp.session import InterlockingSession, RbcSession, Received
from ixl_adapter.testing import eventually
from ixl_adapter.wire import INDICATIONS, REQUESTS, ProtocolError
from ixl_adapter.wire.frames import MAX_FRAME
from tests.ixl_adapter.support import free_port, hub_of, new_interlocking

PAGE = (Path(__file__).parents[2] / "docs/adapters.md").read_text("utf-8")
CHALLENGE = b'{"type":"challenge","protocol":"ixl/1","nonce":"%s"}\n' % (b"a" * 32)
GREETINGS = CHALLENGE + b'{"type":"welcome"}\n'


def frame(kind, seq, *items):
    return json.dumps({"type": kind, "seq": seq, "items": items}).encode() + b"\n"


def section(**members):
    return {"kind": "section_status", "name": "a", **members}


SNAPSHOT = frame("snapshot", 1, section(vacant=True))


def pair(secret=None, other=None, rbc="west"):
    return (
        RbcSession(0, rbc, "7f3a", timeout=3, secret=secret, nonce="b" * 32),
        InterlockingSession(0, ["west"], timeout=5, secret=other, nonce="a" * 32),
    )


def greet(rbc, interlocking):
    for sender, receiver in (interlocking, rbc), (rbc, interlocking), (interlocking, rbc):
        list(receiver.receive(sender.data_to_send(), 0))


def test_the_exchange_in_the_manual_is_what_travels():
    rbc, box = pair("example", "example")
    lines = []

    def carry(sender):
        data = sender.data_to_send()
        lines.append(f"{'RBC' if sender is rbc else 'IXL'} {data.decode()}")
        list((box if sender is rbc else rbc).receive(data, 0))

    for sender in box, rbc, box:
        carry(sender)
    route = RouteStatus("A-B", state=RouteState.LOCKED, train=7)
    for sender, items, complete in (
        (box, [SectionStatus("T1", vacant=True)], True),
        (rbc, [TrainReport(7, ("T0",))], True),
        (rbc, [RouteRequest(7, ("A-B",))], False),
        (box, [route], False),
    ):
        sender.send(items, 0, complete=complete)
        carry(sender)
    box.tick(1)
    carry(box)
    assert "".join(lines) in PAGE, "".join(lines)
    for line, role in (lines[1], "rbc"), (lines[2], "interlocking"):
        text = f"ixl/1 {role} {'a' * 32} {'b' * 32} west".encode()
        assert json.loads(line[4:])["proof"] == hmac.digest(b"example", text, "sha256").hex()


@pytest.mark.parametrize("codec", [INDICATIONS, REQUESTS])
def test_the_manual_names_every_kind_and_member(codec):
    for kind, item in codec.kinds.items():
        row = re.search(rf"(?m)^\| `{kind}` \|([^|]*)", PAGE)
        assert row, f"docs/adapters.md lacks {kind}"
        members = [each.name for each in fields(item) if each.name != "name"]
        assert re.findall(r"`(\w+)`", row[1]) == members, f"docs/adapters.md, {kind}"


def sample(annotation):
    """A value that is no default."""
    if get_origin(annotation) is tuple:
        return (sample(get_args(annotation)[0]),)
    if get_args(annotation):
        return sample(get_args(annotation)[0])
    return {str: 'Süd "1"\n', int: 7, bool: True}.get(annotation) or list(annotation)[-1]


@pytest.mark.parametrize("codec", [INDICATIONS, REQUESTS])
def test_every_kind_survives_the_codec(codec):
    items = [
        kind(**{f.name: sample(f.type) for f in fields(kind)}) for kind in codec.kinds.values()
    ]
    assert codec.decode(json.loads(json.dumps(codec.encode(items)))) == tuple(items)


def test_a_stream_may_be_cut_anywhere_and_say_only_what_it_must():
    skipped = []
    rbc = RbcSession(0, "west", "1", timeout=3, secret=None, nonce="b" * 32, skipped=skipped.append)
    change = frame("change", 2, {"kind": "later"}, {"kind": "signal_status", "name": "A"})
    data = (GREETINGS + SNAPSHOT + change).replace(b"\n", b"\r\n")
    events = [event for byte in data for event in rbc.receive(bytes([byte]), 0)]
    assert events[1:] == [
        Received((SectionStatus("a", vacant=True),), True),
        Received((SignalStatus("A", proceed=False),), False),
    ]
    assert skipped == ["later"]


BAD_STREAMS = {
    "Invalid JSON": GREETINGS + b"\xff\xfe\n",
    "recursion limit": GREETINGS + b"[" * 5000 + b"\n",
    "'ixl/2', but 'ixl/1' is needed": CHALLENGE.replace(b"/1", b"/2"),
    "a snapshot is out of place": CHALLENGE + SNAPSHOT,
    "a change is out of place": GREETINGS + frame("change", 1),
    "a heartbeat is out of place": GREETINGS + frame("heartbeat", 0),
    "a change has seq 3 in place of 2": GREETINGS + SNAPSHOT + frame("change", 3),
    "a heartbeat has seq 2 in place of 1": GREETINGS + SNAPSHOT + frame("heartbeat", 2),
    "vacant: Input should be a valid bool": GREETINGS + frame("snapshot", 1, section(vacant="no")),
    "no member 'out_of_servce'": GREETINGS + frame("snapshot", 1, section(out_of_servce=True)),
    "it has no kind": GREETINGS + frame("snapshot", 1, {}),
    "longer than 4096": b"x" * 4097,
    f"longer than {MAX_FRAME}": GREETINGS + b"x" * (MAX_FRAME + 1),
}


@pytest.mark.parametrize("cause", BAD_STREAMS)
def test_a_bad_stream_is_refused_with_its_cause(cause):
    with pytest.raises(ProtocolError, match=cause):
        list(pair()[0].receive(BAD_STREAMS[cause], 0))


def test_silence_counts_from_the_last_whole_frame():
    rbc, _ = pair()
    list(rbc.receive(GREETINGS + SNAPSHOT, 1))
    list(rbc.receive(b'{"type":', 3))
    assert rbc.deadline == 4
    rbc.tick(3.9)
    with pytest.raises(ProtocolError, match="silent for 3 s"):
        rbc.tick(4)


@pytest.mark.parametrize(
    ("ends", "cause"),
    [
        (("one", "two"), "the secrets differ"),
        (("one", None), "only one end"),
        ((None, "two"), "only one end"),
        (("one", "one", "north"), "knows no RBC 'north'"),
    ],
)
def test_the_interlocking_checks_its_caller(ends, cause):
    rbc, box = pair(*ends)
    with pytest.raises(ProtocolError, match=cause):
        greet(rbc, box)
    assert not (rbc.is_open or box.is_open)


@pytest.mark.parametrize("echoes", [False, True])
def test_the_rbc_takes_no_welcome_without_the_interlockings_own_proof(echoes):
    rbc, _ = pair("hush")
    list(rbc.receive(CHALLENGE, 0))
    hello = rbc.data_to_send()
    assert b"hush" not in hello
    welcome = {"type": "welcome", "proof": json.loads(hello)["proof"] if echoes else None}
    with pytest.raises(ProtocolError, match="secret"):
        list(rbc.receive(json.dumps(welcome).encode() + b"\n", 0))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_secret_is_the_same_however_it_was_saved(tmp_path, encoding):
    (tmp_path / "secret").write_bytes("hüsh\r\n".encode(encoding))
    options = TcpOptions(port=1, secret_file=tmp_path / "secret")
    assert options.secret_for("elsewhere") == "hüsh"
    assert "hüsh" not in repr(options)


def test_a_secret_that_is_needed_or_named_must_be_there(tmp_path):
    (tmp_path / "empty").write_text("\n")
    assert TcpOptions(port=1).secret_for("::1") is None
    for options, host, cause in (
        ({}, "elsewhere", "needs a secret: set RBC_IXL_SECRET"),
        ({"secret_env": "RBC_UNSET"}, "localhost", "RBC_UNSET, which is not set"),
        ({"secret_file": tmp_path / "none"}, "localhost", "No such file"),
        ({"secret_file": tmp_path / "empty"}, "localhost", "must hold a secret"),
    ):
        with pytest.raises(AdapterError, match=cause):
            TcpOptions(port=1, **options).secret_for(host)


@pytest.mark.parametrize(("then", "cause"), [(b"", "silent"), (b"noise\n", "garbled")])
async def test_a_silent_or_garbled_interlocking_is_lost_and_called_again(client, then, cause):
    writers = []

    def accept(reader, writer):
        writer.write(GREETINGS + SNAPSHOT + then)
        writers.append(writer)

    with socket.create_server(("127.0.0.1", 0)) as listener:
        fake = await asyncio.start_server(accept, sock=listener)
        rbc = client("tcp", port=listener.getsockname()[1], timeout=0.3)
        await rbc.lost(cause)
        await eventually(lambda: sum(bool(u.indications) for u in rbc.updates) > 1, "contact again")
        fake.close()
    for writer in writers:
        writer.close()


@pytest.fixture
async def served():
    box = new_interlocking()
    hub = hub_of(box)
    listening = TcpServer(hub, TcpOptions(port=free_port(), timeout=60))
    await listening.start()
    yield box, hub.log, listening.port
    await listening.stop()


async def test_several_rbcs_share_one_interlocking_past_idle_callers(served, client, monkeypatch):
    _, log, port = served
    monkeypatch.setattr(server, "MAX_CALLERS", 2)
    idle = [await asyncio.open_connection("127.0.0.1", port) for _ in range(3)]
    assert b"too many callers" in await idle[0][0].read()
    west, east = client("tcp", port=port), client("tcp", "east", host="localhost", port=port)
    west.adapter.submit(TrainReport(7, ("nowhere", "a")))
    await eventually(lambda: east.section("a").occupant == 7, "east sees west's train")
    assert log.details_of("unknown element") == [{"kind": "section", "name": "nowhere"}]
    for _, writer in idle:
        writer.close()


async def test_an_rbc_that_does_not_read_is_dropped(served, monkeypatch):
    box, log, port = served
    monkeypatch.setattr(connection, "MAX_UNSENT", 1000)
    with socket.create_connection(("127.0.0.1", port)) as deaf:
        hello = {"protocol": "ixl/1", "rbc": "west", "run": "1", "timeout": 60, "nonce": "b" * 32}
        deaf.sendall(json.dumps({"type": "hello", **hello}).encode() + b"\n")
        await eventually(lambda: log.details_of("RBC connected"), "the greetings")
        for number in range(50):
            box.describe_train("a", str(number) * 500_000)
        await eventually(lambda: log.details_of("RBC disconnected"), "it is dropped")
    assert "waiting to be read" in log.details_of("RBC disconnected")[0]["cause"]
