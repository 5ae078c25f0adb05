"""`rbc encode`: lists of raw fields, as hex."""

import json
from typing import Annotated, Any

import typer

from euroradio.language import EncodeError
from euroradio.language.declare import RADIO, Language
from handover.messages import HANDOVER
from rbc.cli.decode import input_lines


def encode(
    version: Annotated[
        int, typer.Option(min=1, max=2, help="The X of system version X.Y, for lines without one.")
    ] = 2,
) -> None:
    """Turn each JSON line of standard input, with "version" and "fields", into a line of hex.

    The fields are as `rbc decode --json` prints them. Lengths may be left out.
    """
    failed = False
    for place, text in input_lines():
        try:
            data, warning = _pack(*_request(text, version))
        except ValueError as error:
            failed = True
            typer.echo(f"{place}: {error}", err=True)
        else:
            if warning:
                typer.echo(f"{place}: warning: {warning}", err=True)
            typer.echo(data.hex())
    if failed:
        raise typer.Exit(1)


def _request(text: str, default_version: int) -> tuple[list[Any], int]:
    """The fields and the version of one line."""
    try:
        line = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise ValueError(f"not JSON: {error}") from error
    if not isinstance(line, dict) or not isinstance(line.get("fields"), list):
        raise ValueError('needs an object with "fields": a list of [name, value] pairs')
    version = line.get("version", default_version)
    if type(version) is not int or version not in (1, 2):
        raise ValueError('"version" is the X of system version X.Y: 1 or 2')
    return line["fields"], version


def _pack(fields: list[Any], version: int) -> tuple[bytes, str | None]:
    """The message, and its departure from the specification if it has a harmless one."""
    match fields:
        case [[HANDOVER.number, *_], *_]:
            language = HANDOVER
        case _:
            language = RADIO
    try:
        return language.unflatten(fields, version), None
    except EncodeError as departure:
        try:
            return language.unflatten(fields, version, allow_departures=True), str(departure)
        except EncodeError as error:
            raise ValueError(f"{error}{_advice(language, fields, 3 - version)}") from error


def _advice(language: Language, fields: list[Any], other_version: int) -> str:
    try:
        language.unflatten(fields, other_version, allow_departures=True)
    except EncodeError:
        return ""
    return f" (it encodes in version {other_version})"
