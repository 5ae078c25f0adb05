"""A YAML file read as text, with the line of every entry.

No scalar is interpreted here. The models know what each entry is, so a marker named NO stays a
name, and a key or a phone number keeps its leading zeros.
"""

import codecs
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from difflib import get_close_matches
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from ruamel.yaml import YAML
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from rbc.config.errors import ConfigError, Mistake, no_such

Where = tuple[str | int, ...]
"""The keys and indices that lead to an entry."""

MAX_BYTES = 2 << 20
MAX_DEPTH = 30
MAX_ENTRIES = 200_000  # after aliases are expanded
MAX_CHARACTERS = 4 * MAX_BYTES  # likewise
MAX_VALUE = 10_000  # characters
MAX_MISTAKES = 200

_LONGEST_REMEMBERED = 100_000  # characters. A tree takes a hundred times the room of its text.
_KEY_LIKE = re.compile(r"(?:[0-9A-Fa-f][ :]?){16,}")
_WHOLE_KEY = re.compile(r"(?:[0-9A-Fa-f][ :]?){40,}")
_NOT_WESTERN = re.compile(rb"[\x81\x8d\x8f\x90\x9d]|[\x80-\x9f\xa1-\xff]{3}")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.000")
_Model = TypeVar("_Model", bound=BaseModel)
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class Document:
    def __init__(
        self, path: Path, kind: str, *, secret: bool = False, patient: bool = False
    ) -> None:
        """Read a file whose `format` must be `kind/1`. Mistakes never quote a secret one.

        A patient one only notes a key that is given twice, for a later `raise_mistakes`.
        """
        self.path = path
        self._secret = secret
        self.mistakes: list[Mistake] = []
        self._lines: dict[Where, int] = {}
        self._ambiguous: dict[Where, str] = {}
        self._entries = self._characters = 0
        data = self._plain(self._compose(), ())
        if not isinstance(data, dict):
            raise self.error(
                (), f"this is not a {kind} file: expected entries of the form key: value"
            )
        self.data: dict[str, Any] = data
        self._check_format(kind)
        if not patient:
            self.raise_mistakes()

    def line_of(self, where: Where) -> int | None:
        while where and where not in self._lines:
            where = where[:-1]
        return self._lines.get(where)

    def complain(self, where: Where, cause: str) -> None:
        """Note a mistake and carry on, so that all are reported at once."""
        is_full = len(self.mistakes) >= MAX_MISTAKES
        mistake = self._mistake(*((), "there are more mistakes") if is_full else (where, cause))
        if mistake not in self.mistakes:
            self.mistakes.append(mistake)
        if is_full:
            self.raise_mistakes()

    def error(self, where: Where, cause: str) -> ConfigError:
        return ConfigError(self._mistake(where, cause))

    def _mistake(self, where: Where, cause: str) -> Mistake:
        return Mistake(self.path, self.line_of(where), self._without_keys(cause))

    def _without_keys(self, text: str) -> str:
        return (_KEY_LIKE if self._secret else _WHOLE_KEY).sub("...", text)

    def raise_mistakes(self) -> None:
        if self.mistakes:
            raise ConfigError(*sorted(self.mistakes, key=lambda each: (each.file, each.line or 0)))

    @contextmanager
    def checking(self, *where: str | int) -> Iterator[None]:
        """Note a ValueError or LookupError from the block as a mistake in this entry."""
        try:
            yield
        except (ValueError, LookupError) as error:
            self.complain(where, f"{_spell(where)}: {error}")

    def validate(self, model: type[_Model], data: object = None, where: Where = ()) -> _Model:
        """The file, or a part of it that stands at `where`, as a model."""
        data = self.data if data is None else data
        causes: dict[Where, list[str]] = {}
        try:
            result = model.model_validate(data)
        except ValidationError as error:
            result = None
            for problem in _without_echoes(error.errors()[: 2 * MAX_MISTAKES]):
                place = _existing(problem["loc"], data)
                causes.setdefault((*where, *place), []).append(_explain(problem, model))
        for place, cause in self._ambiguous.items():
            causes.setdefault(place, [cause])
        for place, texts in causes.items():
            cause = "; ".join(dict.fromkeys(texts))
            self.complain(place, f"{_spell(place)}: {cause}" if place else cause)
        if causes:
            self.raise_mistakes()
        assert result is not None
        return result

    def _text(self) -> str:
        return _read_text(self.path)

    def _compose(self) -> Node | None:
        try:
            text = self._text()
            node = _remembered(text) if len(text) <= _LONGEST_REMEMBERED else _parsed(text)
        except MarkedYAMLError as error:
            mark = error.problem_mark or error.context_mark
            cause = " ".join(f"{error.context or ''} {error.problem or ''}".split())
            cause = self._without_keys(cause).replace("character '\\t'", "a tab")
            line = mark.line + 1 if mark else None
            if error.context_mark and line and error.context_mark.line + 1 < line:
                cause += f" (it begins on line {error.context_mark.line + 1})"
            raise ConfigError(Mistake(self.path, line, f"not valid YAML: {cause}")) from None
        # The parser lets the others out, for an escape or a %YAML directive that is out of range.
        except (YAMLError, ValueError, OverflowError, AssertionError) as error:
            raise self.error((), f"not valid YAML: {str(error).splitlines()[0]}") from None
        except RecursionError:
            raise self.error((), f"nested more than {MAX_DEPTH} deep") from None
        return node

    def _plain(self, node: Node | None, where: Where) -> object:
        if len(where) > MAX_DEPTH:
            raise self.error(where, f"nested more than {MAX_DEPTH} deep")
        self._entries += 1
        if self._entries > MAX_ENTRIES:
            raise self.error((), f"more than {MAX_ENTRIES:,} entries once aliases are expanded")
        if isinstance(node, MappingNode):
            return self._mapping(node, where)
        if isinstance(node, SequenceNode):
            for index, item in enumerate(node.value):
                self._lines[*where, index] = item.start_mark.line + 1
            return [self._plain(item, (*where, index)) for index, item in enumerate(node.value)]
        if not isinstance(node, ScalarNode) or (not node.value and not node.style):
            return {}  # `key:` with nothing after it
        if not node.style and _THOUSANDS.fullmatch(node.value):
            whole = node.value.removesuffix(".000")
            self._ambiguous[where] = f"{node.value} may mean {whole} or {whole}000: write that"
        return self._scalar(node)

    def _scalar(self, node: ScalarNode) -> str:
        text: str = node.value
        self._characters += len(text)
        if len(text) > MAX_VALUE:
            cause = f"a key or value has more than {MAX_VALUE:,} characters"
        elif self._characters > MAX_CHARACTERS:
            cause = f"more than {MAX_CHARACTERS >> 20} MiB once aliases are expanded"
        else:
            try:  # JSON escapes a rare character as a pair of surrogates.
                return text.encode("utf-16", "surrogatepass").decode("utf-16").strip()
            except UnicodeError:
                cause = "an escape from \\ud800 to \\udfff is only half a character"
        raise ConfigError(Mistake(self.path, node.start_mark.line + 1, cause))

    def _mapping(self, node: MappingNode, where: Where) -> dict[str, object]:
        merged: dict[str, object] = {}
        entries: dict[str, object] = {}
        for key, value in node.value:
            if not isinstance(key, ScalarNode):
                raise ConfigError(Mistake(self.path, key.start_mark.line + 1, "a key must be text"))
            name = self._scalar(key)
            self._lines[*where, name] = key.start_mark.line + 1
            if name in entries:
                self.complain((*where, name), f"{_spell((*where, name))} is given twice")
            plain = self._plain(value, (*where, name))
            sources: list[Any] = plain if isinstance(plain, list) else [plain]
            if name == "<<" and all(isinstance(each, dict) for each in sources):
                for source in sources:
                    merged = source | merged
            else:
                entries[name] = plain
        return merged | entries

    def _check_format(self, kind: str) -> None:
        expected, found = f"{kind}/1", self.data.pop("format", None)
        if found is None:
            raise self.error((), f"a {kind} file needs the entry `format: {expected}`")
        if found != expected:
            raise self.error(("format",), f"the format is {found!r}, but {expected!r} is needed")


def kind_of(path: Path) -> str | None:
    """What a file's `format` says that it is."""
    found = re.search(r"""(?m)(?:^|\r)[^\w\r\n]*format[^\w:]*:\W*(\w+)/""", _read_text(path))
    return found[1] if found else None


def _parsed(text: str) -> Node | None:
    yaml = YAML(typ="safe", pure=True)
    yaml.composer.warn_double_anchors = False  # YAML allows an anchor to be used again
    node: Node | None = yaml.compose(text)
    return node


# A suite of scenarios reads the same few labs and lines again and again.
_remembered = lru_cache(maxsize=32)(_parsed)


def _read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            raw = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise ConfigError(Mistake(path, None, f"cannot be read: {cause}")) from None
    if len(raw) > MAX_BYTES:
        raise ConfigError(Mistake(path, None, f"is larger than {MAX_BYTES >> 20} MiB"))
    marked = [encoding for mark, encoding in _BYTE_ORDER_MARKS if raw.startswith(mark)]
    if not marked and b"\0" in raw[:2]:
        marked = ["utf-16-be" if raw[0] == 0 else "utf-16-le"]
    try:
        text = raw.decode(marked[0] if marked else "utf-8-sig")
    except UnicodeDecodeError as error:
        if marked or not _looks_like_windows_1252(raw):
            line = None if marked else raw.count(b"\n", 0, error.start) + 1
            cause = "its encoding cannot be told: save it as UTF-8"
            raise ConfigError(Mistake(path, line, cause)) from None
        text = raw.decode("cp1252")
    # Word processors and web pages put no-break spaces where YAML needs plain ones.
    return text.replace("\N{NO-BREAK SPACE}", " ")


def _looks_like_windows_1252(raw: bytes) -> bool:
    """Western text has its accents singly or in pairs. Other code pages give whole runs."""
    is_partly_utf8 = not raw.decode("utf-8", "ignore").isascii()
    return not is_partly_utf8 and not _NOT_WESTERN.search(raw)


def _spell(where: Where) -> str:
    return ".".join(str(step + 1 if isinstance(step, int) else step) for step in where)


def _existing(location: Where, data: Any) -> Where:
    """The part of pydantic's location that is in the file, less the names of union members."""
    found = []
    for step in location:
        in_list = isinstance(data, list) and isinstance(step, int) and step < len(data)
        if in_list or (isinstance(data, dict) and step in data):
            data = data[step]
            found.append(step)
    return tuple(found)


def _without_echoes(problems: Sequence[Mapping[str, Any]]) -> Iterator[Mapping[str, Any]]:
    """A misspelt entry is not also reported as missing, nor a list as short for its bad item."""
    unknown = [each["loc"] for each in problems if each["type"] == "extra_forbidden"]
    for problem in problems:
        location = problem["loc"]
        if problem["type"] == "missing":
            beside = [str(each[-1]).casefold() for each in unknown if each[:-1] == location[:-1]]
            if get_close_matches(str(location[-1]), beside, cutoff=0.7):
                continue
        if problem["type"] == "too_short" and problem["input"]:
            continue
        yield problem


def _explain(problem: Mapping[str, Any], model: type[BaseModel]) -> str:
    location = problem["loc"]
    match problem["type"]:
        case kind if problem["input"] == {} and kind not in ("missing", "extra_forbidden"):
            return "has no value"
        case "missing":
            return f"{location[-1]!r} is missing"
        case "extra_forbidden":
            return no_such("entry", str(location[-1]), _entries_at(model, location[:-1]))
        case "value_error":
            return str(problem["ctx"]["error"])
        case "model_type" | "dict_type":
            return "expected entries of the form key: value"
        case "string_type":
            return "expected one value, not a list or entries"
        case "tuple_type" | "list_type" | "frozen_set_type":
            return "expected a list, such as [a, b]"
    text = str(problem["msg"]).replace("Input should", "should").partition(", unable to")[0]
    given = problem["input"]
    return f"{given!r} {text}" if isinstance(given, str | int | float) else text


def _entries_at(model: type[BaseModel], location: Where) -> list[str]:
    """The entries that the model at a location knows, to suggest one for a misspelt name."""

    def models_in(annotation: object) -> Iterator[type[BaseModel]]:
        if isinstance(annotation, type) and issubclass(annotation, BaseModel):
            yield annotation
        for argument in get_args(annotation):
            yield from models_in(argument)

    def fields(of: type[BaseModel]) -> dict[str, object]:
        return {field.alias or name: field.annotation for name, field in of.model_fields.items()}

    for step in location:
        model = next(models_in(fields(model).get(str(step))), model)
    return list(fields(model))
