"""The forms in which users write positions, names and addresses."""

import re
from contextlib import suppress
from ipaddress import ip_address
from typing import Annotated, NamedTuple

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    PlainValidator,
    WithJsonSchema,
    model_validator,
)

from rbc.settings import Options

_KM = re.compile(r"(?:km\s*)?(-?)(\d{1,12})\s*\+\s*(\d{3}(?:\.\d+)?)", re.IGNORECASE)
_METRES = re.compile(r"(-?\d{1,15}(?:\.\d{1,2})?)\s*m?")
_PLACE = re.compile(r"(.*?\S)\s+((?:km\s*)?-?\d+\s*\+\s*\S+|\S+ m|\S+)", re.IGNORECASE)
_HOST_NAME = re.compile(r"(?:[\w-]{1,63}\.)*(?!\d+$)[\w-]{1,63}\.?", re.ASCII)


class Entry(Options):
    """A part of a file. An optional key with nothing after it counts as left out."""

    @model_validator(mode="before")
    @classmethod
    def _without_empty(cls, data: object) -> object:
        if not isinstance(data, dict):
            return data
        optional = {f.alias or name for name, f in cls.model_fields.items() if not f.is_required()}
        return {key: value for key, value in data.items() if value != {} or key not in optional}


def parse_position(value: object) -> float:
    """Metres, from `12345` or `12+345`. `12.345` is refused, as it may mean either."""
    if isinstance(value, int | float):
        return float(value)
    text = str(value).strip().replace("\N{MINUS SIGN}", "-")
    if found := _KM.fullmatch(text):
        sign, km, metres = found.groups()
        return (int(km) * 1000 + float(metres)) * (-1 if sign else 1)
    if found := _METRES.fullmatch(text):
        return float(found[1])
    raise ValueError(f"{text!r} is not a position: write metres as 12345, or km as 12+345")


class Place(NamedTuple):
    track: str
    km: float


def parse_place(value: object) -> Place:
    if isinstance(value, Place):
        return value
    if not isinstance(value, str) or not (found := _PLACE.fullmatch(value.strip())):
        raise ValueError(f"{value!r} is not a place: write a track and a position, as in up 12+345")
    return Place(found[1], parse_position(found[2]))


def parse_group(value: object, nid_c: int) -> int:
    """NID_LRBG, from `101` or `256/101`."""
    found = re.fullmatch(r"(?:(\d{1,4})\s*/\s*)?(\d{1,5})", str(value))
    if not found or int(found[1] or 0) > 1023 or int(found[2]) > 16382:
        raise ValueError(f"{value!r} is not a balise group: write 0 to 16382, or NID_C/NID_BG")
    return int(found[1] or nid_c) << 14 | int(found[2])


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str | int) else value


def one_or_more(item: object) -> BeforeValidator:
    """Lets a list of one be written without brackets."""
    written = item | list[item]  # type: ignore[valid-type]
    return BeforeValidator(_as_list, json_schema_input_type=written)


def _host(text: str) -> str:
    with suppress(ValueError):
        return str(ip_address(text))
    if not _HOST_NAME.fullmatch(text):
        raise ValueError(f"{text!r} is not an IP address or a host name; give the port separately")
    return text


OneOrMore = BeforeValidator(_as_list)
"""As `one_or_more`, for models that have no JSON Schema."""

AnyScalar = WithJsonSchema({"type": ["string", "number", "boolean"]})
"""For text that an editor's YAML parser may take for something else, such as `12` or `NO`."""

Text = Annotated[str, AnyScalar]
Name = Annotated[str, Field(min_length=1, max_length=80), AnyScalar]
Host = Annotated[str, AfterValidator(_host)]
Position = Annotated[
    float,
    Field(ge=-1e8, le=1e8),
    BeforeValidator(parse_position),
    WithJsonSchema({"type": ["string", "number"], "examples": ["12+345", 12345]}),
]
PlaceEntry = Annotated[Place, PlainValidator(parse_place, json_schema_input_type=str)]
Port = Annotated[int, Field(ge=0, le=65535)]
NidC = Annotated[int, Field(ge=0, le=1023)]
NidEngine = Annotated[int, Field(ge=0, le=0xFFFFFF)]
