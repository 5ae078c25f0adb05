import asyncio
import socket
from contextlib import aclosing

import pytest
from yarl import URL

from rbc.console import messages, stream
from rbc.core.overview import Overview
from rbc.lab import Seen


@pytest.fixture(autouse=True)
def brisk(monkeypatch):
    monkeypatch.setattr(stream, "PERIOD", 0.01)


async def viewers(rig):
    text = await (await rig.http.get("/metrics")).text()
    return float(text.partition("\nrbc_console_viewers ")[2].split()[0])


async def test_it_begins_with_the_whole_state_and_then_has_only_what_changes(rig):
    rig.run(1)
    async with aclosing(rig.events(after=rig.board.messages.latest)) as events:
        first = dict([await anext(events) for _ in range(5)])
        assert first == {name: await rig.get(name) for name in rig.board.live_topics}
        await rig.obey("set-restriction", name="A", track="up", start=7000, end=7100, speed=40)
        name, data = await anext(events)
        assert (name, data["measures"][0]["name"]) == ("measures", "A")


async def test_every_message_comes_once_and_in_order(rig):
    seen = []
    async with aclosing(rig.events()) as events:
        async for name, data in events:
            if name == "messages":
                seen += [each["id"] for each in data["messages"]]
            if len(seen) > 40:
                break
            rig.run(1)
    assert seen == list(range(1, len(seen) + 1))


async def test_nothing_is_worked_out_unwatched_or_twice(rig, monkeypatch):
    looks = []
    trains = Overview.trains
    monkeypatch.setattr(Overview, "trains", lambda self: looks.append(1) or trains(self))
    monkeypatch.setattr(messages, "gist", pytest.fail)
    rig.run(30)
    assert not looks
    for path in "trains", "alarms", "trains":
        await rig.get(path)
    assert len(looks) == len(rig.lab.rbcs)


async def test_a_viewer_that_stops_reading_is_dropped_and_holds_up_nobody(rig, monkeypatch):
    monkeypatch.setattr(stream, "PATIENCE", 0.2)
    address = URL(rig.url)
    with socket.socket() as deaf:
        deaf.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1024)
        deaf.connect((address.host, address.port))
        deaf.sendall(b"GET /api/v1/events HTTP/1.1\r\nHost: localhost\r\n\r\n")
        async with asyncio.timeout(120):
            while not await viewers(rig):
                pass
            while await viewers(rig):
                for _ in range(200):
                    rig.board.messages.add(Seen(0, "west", 1, "radio", 2, bytes(1000)))
                await asyncio.sleep(stream.PERIOD)
    rig.run_until_authorised(502, "east")
    assert await rig.obey("stop-train", engine=502) == ["east"]


async def test_the_number_of_viewers_is_bounded(rig, monkeypatch):
    monkeypatch.setattr(stream, "MOST_VIEWERS", 1)
    async with rig.http.get("/api/v1/events") as first:
        assert (first.status, (await rig.http.get("/api/v1/events")).status) == (200, 503)
    async with asyncio.timeout(60):
        while await viewers(rig):
            pass
