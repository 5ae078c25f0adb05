"""From the entries of a file to steps, with named steps put in place of each `do`."""

import os
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import Field

from rbc.config.document import MAX_DEPTH, Document, Where
from rbc.config.errors import ConfigError, Mistake, no_such
from rbc.config.shipped import SHIPPED
from rbc.lab.scenario.cast import Cast
from rbc.lab.scenario.steps import VERBS, Step
from rbc.lab.scenario.steps.flow import Nesting
from rbc.settings import Options

_PARAMETER = re.compile(r"\$(?:(\w+)|\{(\w+)\}|\$)")
_MOST_STEPS = 10_000
_MOST_FILLED_IN = 1 << 20  # characters


class Definition(Options):
    given: dict[str, Any] = Field(default_factory=dict, alias="with")
    steps: list[Any]


class StepsFile(Options):
    include: tuple[str, ...] = ()
    define: dict[str, Definition | list[Any]] = Field(default_factory=dict)


class _Do(Options):
    do: str
    given: dict[str, Any] = Field(default_factory=dict, alias="with")
    each: dict[str, list[Any]] = Field(default_factory=dict)

    def rounds(self) -> list[dict[str, Any]]:
        """The parameters of each time that it is done."""
        if not self.each:
            return [self.given]
        if len({len(values) for values in self.each.values()}) > 1:
            raise ValueError("the lists of `each` differ in length")
        if twice := [name for name in self.each if name in self.given]:
            raise ValueError(f"{twice[0]!r} is in both `with` and `each`")
        rows = zip(*self.each.values(), strict=True)
        return [self.given | dict(zip(self.each, row, strict=True)) for row in rows]


class _Named(NamedTuple):
    document: Document
    where: Where
    definition: Definition


class Script:
    def __init__(self, cast: Cast) -> None:
        self._cast = cast
        self._named: dict[str, _Named] = {}
        self._included: set[Path] = set()
        self._mistakes: list[Mistake] = []
        self._count = self._depth = self._filled_in = 0

    def learn(self, document: Document, file: StepsFile, depth: int = 0) -> None:
        """Take in the named steps of a file, and of those that it includes."""
        for index, reference in enumerate(file.include):
            path = document.path.parent / reference
            if not Path(reference).suffix:
                path = SHIPPED / "scenarios" / "steps" / f"{reference}.yaml"
            if depth >= MAX_DEPTH:
                raise document.error(("include", index), f"include: more than {MAX_DEPTH} deep")
            if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises for an overlong name)
                raise document.error(("include", index), f"include: there is no file {path}")
            if path.resolve() not in self._included:
                self._included.add(path.resolve())
                other = Document(path, "steps")
                self.learn(other, other.validate(StepsFile), depth + 1)
        for name, given in file.define.items():
            if isinstance(given, Definition):
                self._named[name] = _Named(document, ("define", name, "steps"), given)
            else:
                self._named[name] = _Named(document, ("define", name), Definition(steps=given))

    def read(
        self, document: Document, where: Where, entries: Sequence[Any], given: Mapping[str, Any]
    ) -> list[Step]:
        """Raises ConfigError with the mistakes of every step."""
        self._count = self._filled_in = 0
        steps = self._steps(document, where, entries, given, ())
        mistakes, self._mistakes = list(dict.fromkeys(self._mistakes)), []
        if mistakes:
            raise ConfigError(*mistakes)
        return steps

    def _steps(
        self,
        document: Document,
        where: Where,
        entries: Sequence[Any],
        given: Mapping[str, Any],
        callers: tuple[tuple[str, str], ...],
    ) -> list[Step]:
        if self._depth > MAX_DEPTH:
            raise ValueError(f"steps are nested or called more than {MAX_DEPTH} deep")
        steps: list[Step] = []
        for index, entry in enumerate(entries):
            self._count += 1
            if self._count > _MOST_STEPS:
                raise document.error(where, f"more than {_MOST_STEPS:,} steps")
            self._depth += 1
            try:
                steps += self._step(document, (*where, index), entry, given, callers)
            except (ValueError, LookupError) as error:
                called = "".join(f" (called at {source})" for _, source in callers[-1:])
                self._mistakes += document.error((*where, index), f"{error}{called}").mistakes
            except ConfigError as error:
                self._mistakes += error.mistakes
                document.mistakes.clear()
                if self._count > _MOST_STEPS:
                    raise
            finally:
                self._depth -= 1
        return steps

    def _step(
        self,
        document: Document,
        where: Where,
        entry: object,
        given: Mapping[str, Any],
        callers: tuple[tuple[str, str], ...],
    ) -> list[Step]:
        if not isinstance(entry, dict) or not entry:
            raise ValueError("a step begins with its verb, as in `wait: 5`")
        verb, source = next(iter(entry)), f"{document.path}:{document.line_of(where)}"
        if verb == "do":
            call = document.validate(_Do, self._filled(entry, given), where)
            return self._called(call, (*callers, (call.do, source)))
        if verb not in VERBS:
            raise LookupError(no_such("verb", verb, [*VERBS, "do"]))
        kind = VERBS[verb]
        entry = entry if issubclass(kind, Nesting) else self._filled(entry, given)
        rest = {key: value for key, value in entry.items() if key != verb}
        try:
            step = document.validate(kind, {"subject": entry[verb], **rest}, where)
        except ConfigError as error:
            raise ConfigError(*(_renamed(each, verb) for each in error.mistakes)) from None
        chain = "".join(f", called at {caller}" for _, caller in reversed(callers))
        step.locate(verb, source + chain, verb if isinstance(step, Nesting) else _spelt(entry))
        step.prepare(self._cast)
        if isinstance(step, Nesting):
            step.nest(self._steps(document, (*where, verb), step.subject, given, callers))
        return [step]

    def _called(self, call: _Do, callers: tuple[tuple[str, str], ...]) -> list[Step]:
        if call.do not in self._named:
            raise LookupError(no_such("named step", call.do, self._named))
        if call.do in (name for name, _ in callers[:-1]):
            raise ValueError(f"{call.do!r} calls itself")
        document, where, definition = self._named[call.do]
        for name in *call.given, *call.each:
            if name not in definition.given:
                raise LookupError(no_such("parameter", name, definition.given))
        self._charge(call.each, 0)
        return [
            step
            for given in call.rounds()
            for step in self._steps(
                document, where, definition.steps, definition.given | given, callers
            )
        ]

    def _filled(self, value: Any, given: Mapping[str, Any]) -> Any:
        """With each `$name` replaced. An entry that is nothing else takes the value whole."""
        if isinstance(value, dict):
            return {key: self._filled(each, given) for key, each in value.items()}
        if isinstance(value, list):
            return [self._filled(each, given) for each in value]
        if whole := _PARAMETER.fullmatch(value):
            return self._parameter(whole, given)
        return _PARAMETER.sub(lambda found: str(self._parameter(found, given)), value)

    def _parameter(self, found: re.Match[str], given: Mapping[str, Any]) -> Any:
        if not (name := found[1] or found[2]):
            return "$"
        if name not in given:
            raise LookupError(no_such("parameter", name, given))
        self._charge(given[name], 0)
        return given[name]

    def _charge(self, value: Any, depth: int) -> None:
        """Parameters that are made of parameters could multiply without end."""
        self._filled_in += 1 + (len(value) if isinstance(value, str) else 0)
        if self._filled_in > _MOST_FILLED_IN or depth > MAX_DEPTH:
            raise ValueError(f"the parameters grow beyond 1 MiB, or {MAX_DEPTH} levels of nesting")
        if isinstance(value, dict | list):
            for each in [*value, *value.values()] if isinstance(value, dict) else value:
                self._charge(each, depth + 1)


def _renamed(mistake: Mistake, verb: str) -> Mistake:
    return Mistake(mistake.file, mistake.line, mistake.cause.replace(".subject", f".{verb}"))


def _spelt(value: Any, outermost: bool = True) -> str:
    if isinstance(value, dict):
        text = ", ".join(f"{key}: {_spelt(each, False)}" for key, each in value.items())
        return text if outermost else f"{{{text}}}"
    if isinstance(value, list):
        return f"[{', '.join(_spelt(each, False) for each in value)}]"
    return str(value)
