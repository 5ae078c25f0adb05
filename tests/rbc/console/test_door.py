import asyncio

from yarl import URL

from rbc.console.door import MOST_CONNECTIONS
from tests.rbc.console.test_stream import viewers


async def test_idle_connections_make_room_and_never_cost_a_viewer_its_stream(open_rig):
    rig = await open_rig(trains=False)
    events = rig.events()
    await anext(events)
    port = URL(rig.url).port
    idlers = [await asyncio.open_connection("127.0.0.1", port) for _ in range(MOST_CONNECTIONS + 9)]
    async with asyncio.timeout(60):
        assert [await reader.read() for reader, _ in idlers[:10]] == [b""] * 10
    assert not any(reader.at_eof() for reader, _ in idlers[10:])
    assert (await rig.get("trains"))["trains"] == []
    assert await viewers(rig) == 1
    await events.aclose()
    for _, writer in idlers:
        writer.close()
