"""`rbc decode`: messages in hex or in a capture, as a tree or as JSON."""

import json
import os
import re
import sys
from collections.abc import Iterator
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from euroradio.language import DecodeError
from euroradio.language.declare import RADIO
from handover.messages import HANDOVER
from rbc.applications.subpackets import describe
from rbc.cli._capture import decode_capture
from rbc.cli._common import FAILED, fail


class Link(StrEnum):
    RADIO = "radio"
    RBC = "rbc"


LANGUAGES = {Link.RADIO: RADIO, Link.RBC: HANDOVER}

_SEPARATORS = re.compile(r"0[xX]|[\s:,\-\ufeff]")
_SHORTEST_MESSAGE = 10
_CAPTURE_SUFFIXES = (".pcap", ".pcapng", ".cap")


def decode(
    messages: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="HEX",
            help="Whole messages, the octets of one, or a capture file. "
            "Without any, each line of standard input.",
            show_default=False,
        ),
    ] = None,
    version: Annotated[int, typer.Option(min=1, max=2, help="The X of system version X.Y.")] = 2,
    link: Annotated[
        Link, typer.Option(help="Between train and RBC, or between RBCs.")
    ] = Link.RADIO,
    as_json: Annotated[
        bool, typer.Option("--json", help="One line of raw fields for each message.")
    ] = False,
    capture: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A pcap or pcapng file. - reads one in.")
    ] = None,
    keys: Annotated[
        list[str] | None,
        typer.Option("--key", help="A KMAC to check a capture's MACs with. Without it, RBC_KEY."),
    ] = None,
    frames: Annotated[
        bool, typer.Option("--frames", help="Also show a capture's frames that hold no message.")
    ] = False,
) -> None:
    """Show the fields of ETCS messages: bare ones in hex, or those in a capture."""
    if not capture and messages and len(messages) == 1 and _names_a_file(messages[0]):
        capture, messages = Path(messages[0]), None
    if capture and messages:
        fail("give either a capture or messages in hex")
    if capture:
        is_well = decode_capture(capture, keys or (), version, frames, as_json)
        raise typer.Exit(0 if is_well else FAILED)
    if keys or frames:
        fail("--key and --frames are for a capture: a bare message has no MAC and no frame")
    failed = False
    gap = ""
    for place, text in _arguments(messages) if messages else input_lines():
        try:
            shown = _show(_octets(text), link, version, as_json)
        except ValueError as error:
            failed = True
            if as_json:
                typer.echo(json.dumps({"error": str(error)}))
            else:
                typer.echo(f"{place}: {error}", err=True)
        else:
            # A text may hold letters that the terminal's encoding lacks.
            encoding = sys.stdout.encoding or "ascii"
            typer.echo(gap + shown.encode(encoding, "backslashreplace").decode(encoding))
            gap = "" if as_json else "\n"
    if failed:
        raise typer.Exit(FAILED)


def input_lines() -> Iterator[tuple[str, str]]:
    """Each line of standard input that is not blank, after its place for use in errors."""
    if sys.stdin.isatty():
        typer.echo("Reading one message from each line. End with Ctrl-D.", err=True)
    for number, line in enumerate(sys.stdin.buffer, 1):
        if text := line.decode("utf-8-sig", errors="replace").strip():
            yield f"line {number}", text


def _names_a_file(argument: str) -> bool:
    is_hex = re.fullmatch("[0-9a-fA-F]*", _SEPARATORS.sub("", argument))
    return argument.lower().endswith(_CAPTURE_SUFFIXES) or (
        not is_hex and os.path.lexists(argument)
    )


def _arguments(arguments: list[str]) -> list[tuple[str, str]]:
    if len(arguments) > 1 and _are_one_message(arguments):
        arguments = [" ".join(arguments)]
    return [(f"message {number}", text) for number, text in enumerate(arguments, 1)]


def _are_one_message(arguments: list[str]) -> bool:
    """Whether the shell has split one message: into octets, or into groups that add up to it."""
    longest = max(len(_SEPARATORS.sub("", argument)) for argument in arguments)
    if longest <= 2:
        return True
    try:
        data = _octets(" ".join(arguments))
    except ValueError:
        return False
    l_message = int.from_bytes(data[1:3]) >> 6
    return longest < 2 * _SHORTEST_MESSAGE and l_message == len(data)


def _octets(text: str) -> bytes:
    groups = _SEPARATORS.sub(" ", text).split()
    if stranger := re.search("[^0-9a-fA-F]", "".join(groups)):
        raise ValueError(f"not hex: it holds {stranger.group()!a}")
    if not groups:
        raise ValueError("not hex: it is empty")
    if len(groups) > 1 and all(len(group) <= 2 for group in groups):
        groups = [group.zfill(2) for group in groups]  # As in 0x9b, 0x2, 0x80.
    if any(len(group) % 2 for group in groups):
        raise ValueError("not whole octets: it has an odd number of hex digits")
    return bytes.fromhex("".join(groups))


def _show(data: bytes, link: Link, version: int, as_json: bool) -> str:
    language = LANGUAGES[link]
    try:
        if as_json:
            return json.dumps({"fields": language.flatten(data, version)})
        return describe(language, data, version)
    except DecodeError as error:
        raise ValueError(f"{error}{_advice(data, link, version)}") from error


def _advice(data: bytes, chosen_link: Link, chosen_version: int) -> str:
    """The options with which the message does decode, if there are any."""
    for link, language in LANGUAGES.items():
        for version in (chosen_version, 3 - chosen_version):
            try:
                language.flatten(data, version)
            except DecodeError:
                continue
            options = "" if link is chosen_link else f" --link {link}"
            options += "" if version == chosen_version else f" --version {version}"
            return f" (it decodes with{options})"
    return ""
