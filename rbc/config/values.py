"""The forms in which users write positions, names and addresses."""

import re
from typing import Annotated, NamedTuple

from pydantic import BeforeValidator, Field, PlainValidator

_KM = re.compile(r"(?:km\s*)?(-?)(\d+)\s*\+\s*(\d{3}(?:\.\d+)?)", re.IGNORECASE)
_METRES = re.compile(r"(-?\d+(?:\.\d{1,2})?)\s*m?")
_PLACE = re.compile(r"(.+?)\s+((?:km\s*)?-?\d+\s*\+\s*\S+|\S+)", re.IGNORECASE)


def parse_position(value: object) -> float:
    """Metres, from `12345` or `12+345`. `12.345` is refused, as it may mean either."""
    if isinstance(value, int | float):
        return float(value)
    text = str(value).strip()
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


OneOrMore = BeforeValidator(_as_list)
"""Lets a list of one be written without brackets."""

Name = Annotated[str, Field(min_length=1, max_length=80)]
Position = Annotated[float, BeforeValidator(parse_position), Field(ge=-1e8, le=1e8)]
PlaceEntry = Annotated[Place, PlainValidator(parse_place, json_schema_input_type=str)]
Port = Annotated[int, Field(ge=0, le=65535)]
NidC = Annotated[int, Field(ge=0, le=1023)]
NidEngine = Annotated[int, Field(ge=0, le=0xFFFFFF)]
