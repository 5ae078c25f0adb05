"""Reading records, whole or cut short, and merging those of several RBCs."""

import heapq
import json
from collections import OrderedDict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, TypeAdapter, ValidationError

from rbc.server.record.files import files_in
from rbc.server.record.lines import FORMAT, VERSION

_OPENING = f'{{"format":"{FORMAT}/'.encode()
_LONGEST_FLIGHT = 60.0  # seconds, with the difference between two machines' clocks
_Engine = Annotated[int, Field(ge=0, lt=1 << 24)]
_Identity = tuple[Annotated[int, Field(ge=0, lt=1 << 10)], Annotated[int, Field(ge=0, lt=1 << 14)]]


class RecordError(Exception):
    """The text names the file and the cause."""


class Header(BaseModel):
    rbc: str
    rbcs: dict[str, _Identity]
    trains: dict[str, _Engine]


class _Line(BaseModel):
    """Members that a later release adds are passed over."""

    model_config = ConfigDict(val_json_bytes="hex")
    time: Annotated[float, Field(ge=0, lt=2e11)]


class MessageLine(_Line):
    kind: Literal["message"]
    sender: str | _Engine = Field(alias="from")
    receiver: str | _Engine = Field(alias="to")
    version: Literal[1, 2]
    data: bytes = Field(alias="hex", min_length=1, max_length=65_400)


class NoteLine(_Line):
    kind: Literal["note"]
    severity: str
    event: str
    details: dict[str, Any]


class InterlockingLine(_Line):
    kind: Literal["interlocking"]
    complete: bool
    indications: list[dict[str, Any]]


class RequestLine(_Line):
    kind: Literal["request"]
    request: dict[str, Any]


class CommandLine(_Line):
    kind: Literal["command"]
    command: dict[str, Any]
    refusal: str | None


class ConnectionLine(_Line):
    kind: Literal["connection"]
    peer: str | _Engine
    up: bool


class LostLine(_Line):
    kind: Literal["lost"]
    entries: int
    cause: str


Line = (
    MessageLine
    | NoteLine
    | InterlockingLine
    | RequestLine
    | CommandLine
    | ConnectionLine
    | LostLine
)
_LINE = TypeAdapter[Line](Annotated[Line, Field(discriminator="kind")])


class Entry(NamedTuple):
    header: Header
    line: Line


def read_records(paths: Iterable[Path]) -> Iterator[Entry]:
    """Files, or folders with records up to two levels down. Raises RecordError.

    Entries come in order of time. A message that two of the RBCs recorded comes once.
    """
    by_folder: dict[Path, dict[Path, None]] = {}
    for path in paths:
        for file in _files_at(path):
            by_folder.setdefault(file.resolve().parent, {})[file] = None
    records = (_entries_of(files) for files in by_folder.values())
    return _without_copies(heapq.merge(*records, key=lambda entry: entry.line.time))


def _files_at(path: Path) -> list[Path]:
    try:
        if not path.is_dir():
            path.stat()
            return [path]
        folders = [path, *sorted(path.glob("*/")), *sorted(path.glob("*/records/"))]
        files = [file for each in folders if each.is_dir() for file in files_in(each).values()]
    except OSError as error:
        raise RecordError(f"{error.filename}: cannot be read: {error.strerror}") from None
    if not files:
        raise RecordError(f"{path}: there is no record in it")
    return files


def _entries_of(files: Iterable[Path]) -> Iterator[Entry]:
    for path in files:
        try:
            with path.open("rb") as file:
                if header := _header(file.readline(), path):
                    yield from _entries(header, file, path)
        except FileNotFoundError:
            continue  # a running RBC has just made room
        except OSError as error:
            raise RecordError(f"{path}: cannot be read: {error.strerror}") from None


def _header(line: bytes, path: Path) -> Header | None:
    if not line.endswith(b"\n") and _OPENING.startswith(line[: len(_OPENING)]):
        return None
    try:
        name, _, version = json.loads(line)["format"].partition("/")
        if name == FORMAT and int(version) > VERSION:
            raise RecordError(f"{path}: it is {FORMAT}/{int(version)}, from a newer release")
        if name == FORMAT:
            return Header.model_validate_json(line)
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
        pass
    raise RecordError(f"{path}: it is not a record")


def _entries(header: Header, lines: Iterable[bytes], path: Path) -> Iterator[Entry]:
    time = 0.0
    for number, text in enumerate(lines, 2):
        if not text.endswith(b"\n"):
            return  # cut short, or still being written
        try:
            line = _LINE.validate_json(text)
        except ValidationError:
            cause = f"line {number} of {path.name} is unreadable"
            line = LostLine(time=time, kind="lost", entries=1, cause=cause)
        time = line.time
        yield Entry(header, line)


def _without_copies(entries: Iterable[Entry]) -> Iterator[Entry]:
    # By message: who has recorded it, how often more than the other end, and when last.
    unmatched: OrderedDict[object, tuple[str, int, float]] = OrderedDict()
    for entry in entries:
        line, rbc = entry.line, entry.header.rbc
        if isinstance(line, MessageLine) and {type(line.sender), type(line.receiver)} == {str}:
            while unmatched and next(iter(unmatched.values()))[2] < line.time - _LONGEST_FLIGHT:
                unmatched.popitem(last=False)
            key = line.sender, line.receiver, line.data
            first, count, _ = unmatched.pop(key, (rbc, 0, 0.0))
            count += 1 if first == rbc else -1
            if count:
                unmatched[key] = first, count, line.time
            if first != rbc:
                continue
        yield entry
