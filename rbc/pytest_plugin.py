"""Fixtures for testing with pytest. They load with the package, and cost nothing until used."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from rbc.testing import ScenarioLab


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addoption("--rbc-tcp", action="store_true", help="Run RBC labs over real sockets.")


@pytest.fixture
def rbc_lab(request: pytest.FixtureRequest) -> Iterator[Callable[..., ScenarioLab]]:
    """Starts a lab, given the entries of a scenario file. It is checked and stopped at the end."""
    from rbc.testing import ScenarioLab

    with ExitStack() as labs:

        def start(*lab: Any, **entries: Any) -> ScenarioLab:
            entries.setdefault("tcp", request.config.getoption("--rbc-tcp"))
            return labs.enter_context(ScenarioLab(*lab, **entries))

        yield start


@pytest.fixture
def rbc_scenario(request: pytest.FixtureRequest) -> Callable[[str | Path], None]:
    """Runs a scenario file, given its path from the test's own, and fails the test if it fails."""
    from rbc.testing import run_file

    def run(path: str | Path) -> None:
        results = run_file(request.path.parent / path, tcp=request.config.getoption("--rbc-tcp"))
        if failures := [f"{each.name}\n{each.failure}" for each in results if not each.passed]:
            pytest.fail("\n\n".join(failures), pytrace=False)

    return run
