"""The OpenAPI description of a list of operations."""

from collections.abc import Mapping, Sequence
from importlib.metadata import version
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import JsonSchemaMode, models_json_schema

from rbc.console.models import Problem
from rbc.console.operation import JSON, Operation

_SCHEMAS = "#/components/schemas/{model}"
_Json = dict[str, Any]


def describe(operations: Sequence[Operation], events: Mapping[str, type[BaseModel]]) -> _Json:
    """`events` are those of the stream, by name."""
    answers = [Problem, *events.values(), *(o.gives for o in operations)]
    models: list[tuple[type[BaseModel], JsonSchemaMode]] = [
        *((model, "serialization") for model in answers if not isinstance(model, str)),
        *((o.takes, "validation") for o in operations if o.takes and o.method == "POST"),
    ]
    references, schemas = models_json_schema(list(dict.fromkeys(models)), ref_template=_SCHEMAS)
    by_model: dict[type, _Json] = {model: reference for (model, _), reference in references.items()}
    return {
        "openapi": "3.1.0",
        "info": {
            "title": "ETCS RBC console",
            "version": version("etcs-rbc"),
            "description": "Positions and lengths are in metres, and speeds in km/h.",
        },
        "security": [{"token": []}, {}],
        "paths": {o.path: {o.method.lower(): _operation(o, by_model)} for o in operations},
        "components": {
            "schemas": schemas["$defs"],
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
        "x-events": {name: by_model[model] for name, model in events.items()},
    }


def _operation(operation: Operation, references: Mapping[type, _Json]) -> _Json:
    def json_of(model: type[BaseModel]) -> _Json:
        return {JSON: {"schema": references[model]}}

    gives, takes = operation.gives, operation.takes
    described: _Json = {
        "operationId": operation.name,
        "description": operation.description,
        "tags": [operation.tag],
        **operation.extensions,
    }
    refusals = {403: "The Host or the origin is foreign.", **operation.refusals}
    if operation.needs_token:
        refusals[401] = "The console has a token, and this is not it."
    else:
        described["security"] = []
    if takes:
        refusals[422] = "The arguments are unusable."
    if takes and operation.method == "POST":
        refusals |= {413: "The body is too long.", 415: "The body is not declared as JSON."}
        described["requestBody"] = {"required": True, "content": json_of(takes)}
    elif takes:
        described["parameters"] = _parameters(takes)
    content = {gives: {}} if isinstance(gives, str) else json_of(gives)
    described["responses"] = {"200": {"description": "Done.", "content": content}} | {
        str(status): {"description": text, "content": json_of(Problem)}
        for status, text in sorted(refusals.items())
    }
    return described


def _parameters(model: type[BaseModel]) -> list[_Json]:
    schema = model.model_json_schema()
    return [
        {
            "name": name,
            "in": "query",
            "required": name in schema.get("required", ()),
            "description": field.pop("description", ""),
            "schema": field,
        }
        for name, field in schema["properties"].items()
    ]
