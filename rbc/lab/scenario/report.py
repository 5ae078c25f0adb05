"""An HTML report: an index of verdicts, and a page with a chart for each scenario."""

import re
from collections.abc import Sequence
from html import escape
from pathlib import Path

from rbc.lab.scenario.bench import Result
from rbc.lab.trace.page import page

_INDEX = "index.html"
_PAGE = re.compile(r"scenario-[0-9]+\.html")


class Report:
    """Raises OSError. It replaces an earlier report in the folder, and nothing else there."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._rows: list[tuple[bool, str]] = []
        folder.mkdir(parents=True, exist_ok=True)
        for stale in [each for each in folder.iterdir() if _PAGE.fullmatch(each.name)]:
            stale.unlink()
        self._write_index()

    def add(self, result: Result) -> None:
        """The index is written each time, so a run that is interrupted leaves a report too."""
        name = f"scenario-{len(self._rows) + 1:03}.html"
        (self._folder / name).write_bytes(page(result.name, _about(result) + result.chart))
        cells = (
            _verdict(result),
            f'<a href="{name}">{escape(result.name)}</a>',
            f"<small>{escape(', '.join(result.covers))}</small>",
            f"{result.lab_seconds:.0f}&nbsp;s",
        )
        self._rows.append((result.passed, _table_row("td", cells)))
        self._write_index()

    def _write_index(self) -> None:
        failed = sum(not passed for passed, _ in self._rows)
        failures_first = sorted(self._rows, key=lambda row: row[0])
        lines = [
            f"<p>{len(self._rows) - failed} passed, {failed} failed</p>",
            "<table>",
            _table_row("th", ("Verdict", "Scenario", "Covers", "Lab&nbsp;time")),
            *(row for _, row in failures_first),
            "</table>",
        ]
        (self._folder / _INDEX).write_bytes(page("Scenarios", "\n".join(lines)))


def _about(result: Result) -> str:
    facts = escape(", ".join((result.path.name, *result.covers)))
    failure = f'<pre class="failure">{escape(result.failure)}</pre>' if result.failure else ""
    return f'<p>{_verdict(result)} · {facts} · <a href="{_INDEX}">all scenarios</a></p>{failure}\n'


def _verdict(result: Result) -> str:
    return '<b class="pass">pass</b>' if result.passed else '<b class="fail">FAIL</b>'


def _table_row(tag: str, cells: Sequence[str]) -> str:
    return f"<tr>{''.join(f'<{tag}>{cell}</{tag}>' for cell in cells)}</tr>"
