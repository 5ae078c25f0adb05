import asyncio

import pytest
from yarl import URL

from euroradio import Address
from rbc.console.access import Access

TOKEN = "a-token-for-the-tests"
STOP = "/api/v1/commands/stop-train"


async def status_of(rig, path="/api/v1/trains", **headers):
    async with rig.http.get(path, headers=headers) as response:
        return response.status


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "192.0.2.1", "lab.example"])
def test_off_loopback_a_token_is_required(host):
    with pytest.raises(ValueError, match="needs a token"):
        Access(Address(host, 0))
    assert TOKEN not in repr(Access(Address(host, 0), TOKEN))


@pytest.mark.parametrize("token", ["", "short", "a token with spaces in it"])
def test_a_weak_token_is_refused(token):
    with pytest.raises(ValueError, match="16 to 512"):
        Access(Address("127.0.0.1", 0), token)


async def test_only_health_and_the_page_itself_do_without_the_token(open_rig):
    rig = await open_rig(token=TOKEN)
    answered = set()
    for route in rig.console.app.router.routes():
        path = route.resource.canonical
        async with rig.http.request(route.method, path) as response:
            if response.status != 401:
                answered.add(path.partition("/static/")[0] or "/static")
    assert answered == {"/healthz", "/", "/static"}
    assert await status_of(rig, Authorization=f"Bearer {TOKEN}") == 200
    for wrong in f"Bearer {TOKEN}x", f"Basic {TOKEN}", "Bearer", "Bearer é":
        assert await status_of(rig, Authorization=wrong) == 401
    assert await status_of(rig, f"/api/v1/trains?token={TOKEN}") == 401


async def test_the_token_is_not_logged_with_a_malformed_request(open_rig, capfd, caplog):
    url = URL((await open_rig(token=TOKEN)).url)
    reader, writer = await asyncio.open_connection(url.host, url.port)
    writer.write(f"GET / HTTP/1.1\r\nAuthorization : Bearer {TOKEN}\r\n\r\n".encode())
    assert b" 400 " in await reader.read()
    writer.close()
    assert TOKEN not in "".join(capfd.readouterr()) + caplog.text


async def test_foreign_hosts_are_refused(open_rig):
    rig = await open_rig(hosts=("Lab.example",))
    for host in "localhost", "LOCALHOST:8000", "[::1]:7910", "127.0.0.1:1", "lab.example:7910":
        assert await status_of(rig, Host=host) == 200
    for host in "other.example", "localhost.example", "localhost@other.example", "192.0.2.1", "":
        assert [await status_of(rig, path, Host=host) for path in ("/", "/healthz")] == [403, 403]


async def test_commands_from_other_origins_change_nothing(rig):
    rig.run_until_authorised(502, "east")

    async def stop(**headers):
        return (await rig.http.post(STOP, json={"engine": 502}, headers=headers)).status

    for origin in "http://other.example", "http://127.0.0.1:1", "null":
        assert await stop(Origin=origin) == 403
    assert await stop(**{"Sec-Fetch-Site": "same-site"}) == 403
    assert (await rig.http.post(STOP, data='{"engine": 502}')).status == 415
    assert (await rig.http.get(STOP, params={"engine": 502})).status == 405
    assert not rig.train(502, "east").emergency_stop
    assert await stop(Origin=rig.url.rstrip("/")) == 200


async def test_every_answer_forbids_outside_content_and_referrers(rig):
    for path in "/", "/static/main.js", "/api/v1/events", "/static/../server.py":
        async with rig.http.get(path) as response:
            policy = dict(
                part.split(maxsplit=1)
                for part in response.headers["Content-Security-Policy"].split(";")
            )
            assert policy["default-src"] == policy["frame-ancestors"] == "'none'"
            assert set(policy.values()) == {"'none'", "'self'", "'script'"}
            assert response.headers["Referrer-Policy"] == "no-referrer"
    assert response.status == 404
