"""JSON Schemas for editors, generated from the models."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from rbc.config.lab_file import KeyFile, LabFile
from rbc.config.line_file import LineFile
from rbc.settings import Profile

MODELS: dict[str, type[BaseModel]] = {
    "lab": LabFile,
    "line": LineFile,
    "profile": Profile,
    "keys": KeyFile,
}
_EXTENDS = {
    "type": "string",
    "description": "The profile that this one changes: a path, or the name of a shipped one.",
}


class _AsWritten(GenerateJsonSchema):
    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        # An optional key may have nothing after it, which an editor reads as null.
        inner = self.generate_inner(schema["schema"])
        written: JsonSchemaValue = {"anyOf": [inner, {"type": "null"}]}
        default = schema.get("default")
        if isinstance(default, frozenset):
            default = sorted(default)
        if default is not None and not isinstance(default, BaseModel):
            written["default"] = self.encode_default(default)
        return written

    def dict_schema(self, schema: core_schema.DictSchema) -> JsonSchemaValue:
        # To an editor every key is text, whatever the model makes of it.
        return {k: v for k, v in super().dict_schema(schema).items() if k != "propertyNames"}

    def field_title_should_be_set(self, schema: object) -> bool:
        return False


def json_schema(kind: str) -> dict[str, Any]:
    """For a kind of file in MODELS. It checks form only; railway sense needs `load_lab`."""
    schema = MODELS[kind].model_json_schema(schema_generator=_AsWritten)
    header: dict[str, object] = {
        "format": {"const": f"{kind}/1", "description": "The kind of file, and its version."}
    }
    if kind == "profile":
        header["extends"] = _EXTENDS
    return {
        "$schema": _AsWritten.schema_dialect,
        **schema,
        "title": f"ETCS RBC {kind} file",
        "properties": header | schema["properties"],
        "required": ["format", *schema.get("required", ())],
    }
