"""Scenarios from Python. The entries and steps are those of a scenario file.

`with`, `as`, `for`, `from` and `is` are keywords in Python, so write them `with_`, `as_` and so on.
"""

import inspect
import json
from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from types import TracebackType
from typing import Self

from euroradio.language import Message
from rbc.config import ConfigError
from rbc.config.document import Document, Where
from rbc.lab import Seen
from rbc.lab.scenario import Bench, Result, ScenarioFailure, load_scenarios, run_scenario
from rbc.lab.scenario.file import scenarios_of

__all__ = ["ConfigError", "Result", "ScenarioFailure", "ScenarioLab", "Seen", "run_file"]

_LATEST = "the latest expected message"


def run_file(path: str | PathLike[str], *, tcp: bool = False) -> list[Result]:
    """Run each variant of a scenario file. Raises ConfigError if the file is unusable."""
    return [run_scenario(scenario, tcp=tcp) for scenario in load_scenarios(Path(path))]


class ScenarioLab:
    """A running lab that takes one step at a time. A step that fails raises ScenarioFailure.

    Paths count from the file that makes the call. Use it as a context manager, or call `close`.
    """

    def __init__(
        self, lab: str | PathLike[str] = "demo", *, tcp: bool = False, **entries: object
    ) -> None:
        header = {"format": "scenario/1", "name": "", "lab": lab, "steps": [], **entries}
        self._scenario = scenarios_of(_Written(header))[0]
        self._bench = Bench(self._scenario, tcp=tcp)

    @property
    def now(self) -> float:
        """Seconds since the lab started."""
        return self._bench.stage.now

    @property
    def messages(self) -> list[Seen]:
        """All that have been sent."""
        return list(self._bench.stage.record)

    def step(self, **entries: object) -> None:
        """Any step, with its verb first: `step(drop="east > west 205", count=2)`."""
        document = _Written({"format": "scenario/1", "steps": [entries]})
        self._bench.play(
            self._scenario.script.read(document, ("steps",), document.data["steps"], {})
        )

    def expect(
        self, pattern: str, content: Mapping[str, object] | None = None, **entries: object
    ) -> Message:
        """The step `expect`, which returns the message."""
        entries = {"as_": _LATEST, **entries}
        self.step(expect=pattern, with_=content or {}, **entries)
        return self._bench.stage.labels[str(entries["as_"])]

    def close(self) -> None:
        """Make the last checks, unless a step has already failed, and stop the lab."""
        with self._bench:
            if not self._bench.stage.failure and not self._bench.stage.is_closed:
                self._bench.finish()

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None
    ) -> None:
        if error:
            self._bench.close()
        self.close()


class _Written(Document):
    """Entries from Python, placed at the line that gave them."""

    def __init__(self, entries: Mapping[str, object]) -> None:
        self._json = json.dumps(_plain(entries), ensure_ascii=False, default=str)
        own = Path(__file__).parent
        caller = next(f for f in inspect.stack(0) if Path(f.filename).parent != own)
        self._line = caller.lineno
        super().__init__(Path(caller.filename), "scenario")

    def line_of(self, where: Where) -> int:
        return self._line

    def _text(self) -> str:
        return self._json


def _plain(value: object) -> object:
    if isinstance(value, Mapping):
        return {str(k).removesuffix("_"): _plain(v) for k, v in value.items() if v is not None}
    return [_plain(each) for each in value] if isinstance(value, list | tuple) else value
