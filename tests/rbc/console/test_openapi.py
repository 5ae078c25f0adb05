"""The description, held against the routes and their answers."""

from contextlib import aclosing
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from rbc.console.commands import COMMANDS

STRETCH = {"name": "A", "track": "up", "start": "7+000", "end": 7100}
BODIES = {
    "stop-train": {"engine": 502},
    "revoke-stop": {"engine": 502},
    "stop-all-trains": {},
    "revoke-all-stops": {},
    "assign-shunting-area": {"engine": 502, "name": "yard"},
    "send-text": {"engine": 502, "text": "Call the signaller"},
    "release-alarm": {"engine": 502},
    "stop-area": STRETCH,
    "revoke-area-stop": {"name": "A"},
    "set-restriction": STRETCH | {"speed": 40},
    "acknowledge-alarm": {},
    "cut-link": {"rbc": "west", "neighbour": "east"},
    "cut-interlocking": {"rbc": "west"},
    "cut-radio": {"train": "IC 501"},
    "add-train": {"name": "New", "engine": 9, "track": "down", "front": 2000},
    "fail-points": {"name": "7"},
}


@pytest.fixture
async def description(rig):
    rig.run_until(lambda: rig.train(501, "east"))
    return await rig.get("openapi.json")


def validator(description, schema):
    return Draft202012Validator(schema | {"components": description["components"]})


async def check_answer(description, operation, response):
    content = operation["responses"][str(response.status)]["content"][response.content_type]
    if "schema" in content:
        validator(description, content["schema"]).validate(await response.json())


async def test_it_has_exactly_the_routes_that_are_served(rig):
    description = await rig.get("openapi.json")
    routes = {(r.method.lower(), r.resource.canonical) for r in rig.console.app.router.routes()}
    served = {route for route in routes if route[1] != "/" and not route[1].startswith("/static/")}
    assert served == {(way, path) for path, ways in description["paths"].items() for way in ways}
    for schema in description["components"]["schemas"].values():
        Draft202012Validator.check_schema(schema)


async def test_answers_and_events_are_as_described(rig, description):
    for path, ways in description["paths"].items():
        if operation := ways.get("post"):
            body = BODIES.get(operation["operationId"], {"name": "unheard of"})
            content = operation["requestBody"]["content"]["application/json"]
            takes = validator(description, content["schema"])
            for sent in body, body | {"surplus": 1}, body | {"engine": "502"}:
                async with rig.http.post(path, json=sent) as response:
                    assert (response.status != 422) == takes.is_valid(sent) == (sent is body), path
                    await check_answer(description, operation, response)
    rig.run(5)
    for path, ways in description["paths"].items():
        query = {"hex": "9b028000000140000a80"} if path.endswith("decode") else {}
        if operation := ways.get("get"):
            async with rig.http.get(path, params=query) as response:
                assert response.status == 200
                await check_answer(description, operation, response)
    awaited = dict(description["x-events"])
    async with aclosing(rig.events()) as events:
        while awaited:
            name, data = await anext(events)
            validator(description, awaited.pop(name)).validate(data)


def test_the_manual_has_every_command():
    manual = (Path(__file__).parents[3] / "docs" / "api.md").read_text()
    assert [each for each in COMMANDS if f"`{each.command_name()}`" not in manual] == []
