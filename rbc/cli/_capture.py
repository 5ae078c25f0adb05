"""`rbc decode` on a capture: each frame with its message, in the version that its link speaks."""

import os
import sys
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path
from textwrap import indent

import typer

from euroradio import Key
from euroradio.capture import CaptureError, Dissection, Frame, MacVerdict, dissect
from euroradio.language import DecodeError
from rbc.applications.subpackets import describe
from rbc.cli._common import fail, show, show_json
from rbc.cli._deployment import KEY_VARIABLE
from rbc.lab.wiretap import LANGUAGES

_SYSTEM_VERSION = 32
_ENOUGH_TO_TELL = 200  # messages
_SET_UP_AND_RELEASE = {"AU1", "AU2", "AU3", "AR", "DI"}


def decode_capture(
    path: Path, keys: Sequence[str], version: int, every_frame: bool, as_json: bool
) -> bool:
    """Whether all was well."""
    capture = _open(path, _keys(keys))
    versions = _versions(capture.frames, version)
    is_well = not capture.is_damaged
    for frame in capture.frames:
        is_bad = bool(frame.fault) or frame.mac is MacVerdict.WRONG
        is_telling = frame.kind in _SET_UP_AND_RELEASE and not as_json
        if frame.message or is_bad or is_telling or every_frame:
            shown = _show_json if as_json else _show
            is_well &= shown(frame, versions.get(frame.connection, version)) and not is_bad
    for remark in *capture.remarks, _tally(capture.frames):
        typer.echo(f"{path}: {remark}", err=True)
    return is_well


def _keys(texts: Sequence[str]) -> list[Key]:
    try:
        return [Key.parse(text) for text in texts or filter(None, [os.environ.get(KEY_VARIABLE)])]
    except ValueError as error:
        fail(f"{'--key' if texts else KEY_VARIABLE}: {error}")


def _open(path: Path, keys: Sequence[Key]) -> Dissection:
    try:
        return dissect(sys.stdin.buffer.read() if str(path) == "-" else path.read_bytes(), keys)
    except OSError as error:
        fail(f"{path}: cannot be read: {error.strerror}")
    except CaptureError as error:
        fail(f"{path}: {error}")


def _versions(frames: Sequence[Frame], preferred: int) -> dict[int, int]:
    connections = defaultdict(list)
    for frame in frames:
        if frame.message:
            connections[frame.connection].append(frame)
    return {
        number: _announced(each) or _best_fit(each[:_ENOUGH_TO_TELL], preferred)
        for number, each in connections.items()
    }


def _announced(frames: Sequence[Frame]) -> int | None:
    for frame in frames:
        if frame.link == "radio" and frame.message[0] == _SYSTEM_VERSION:
            major = dict(_fields(frame, 2) or _fields(frame, 1)).get("M_VERSION", 0) >> 4
            if major in (1, 2):
                return major
    return None


def _best_fit(frames: Sequence[Frame], preferred: int) -> int:
    def decodable(version: int) -> int:
        return sum(bool(_fields(frame, version)) for frame in frames)

    return max(preferred, 3 - preferred, key=decodable)


def _fields(frame: Frame, version: int) -> list[tuple[str, int]]:
    try:
        return LANGUAGES[frame.link].flatten(frame.message, version)
    except DecodeError:
        return []


def _show_json(frame: Frame, version: int) -> bool:
    entries: dict[str, object] = {
        "time": round(frame.time, 6),
        "from": str(frame.sender),
        "to": str(frame.receiver),
        "link": frame.link,
        "frame": frame.kind,
        "mac": frame.mac,
    }
    error = frame.fault or ("the MAC is wrong" if frame.mac is MacVerdict.WRONG else None)
    if frame.message:
        entries |= {"version": version, "nid": frame.message[0], "hex": frame.message.hex()}
        try:
            entries["fields"] = LANGUAGES[frame.link].flatten(frame.message, version)
        except DecodeError as undecodable:
            error = error or str(undecodable)
    show_json(**entries, **({"error": error} if error else {}))
    return not error


def _show(frame: Frame, version: int) -> bool:
    parts = frame.kind, frame.detail, frame.mac and f"MAC {frame.mac}", frame.fault
    way = f"{frame.sender} > {frame.receiver}"
    show(f"{frame.time:.3f}  {way}  {', '.join(filter(None, parts))}")
    if frame.message:
        try:
            show(indent(describe(LANGUAGES[frame.link], frame.message, version), "    ") + "\n")
        except DecodeError as error:
            show(f"    undecodable in version {version}: {error}\n    {frame.message.hex()}\n")
            return False
    return True


def _tally(frames: Sequence[Frame]) -> str:
    if not frames:
        return "it holds no Euroradio traffic"
    verdicts = Counter(frame.mac for frame in frames)
    macs = ", ".join(f"{verdicts[each]} {each}" for each in MacVerdict if verdicts[each])
    return f"messages: {sum(bool(frame.message) for frame in frames)}; MACs: {macs or 'none'}"
