import logging
import os
from pathlib import Path

import pytest
import structlog
from hypothesis import settings

settings.register_profile("repeatable", derandomize=True, deadline=None, database=None)
settings.load_profile("repeatable")


@pytest.fixture(autouse=True)
def plain_logs():
    """A command that runs in this process sets the log's level for every test after it."""
    structlog.reset_defaults()
    structlog.configure(wrapper_class=structlog.make_filtering_bound_logger(logging.WARNING))


@pytest.fixture(scope="session")
def vectors():
    """The folder of vectors from other implementations, which the project may not carry."""
    folder = os.environ.get("RBC_VECTORS")
    if not folder:
        pytest.skip("outside vectors: set RBC_VECTORS to their folder")
    return Path(folder).resolve()


def pytest_sessionfinish(session):
    """With RBC_NO_SKIPS set, a skipped test fails the run."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("RBC_NO_SKIPS") and reporter and reporter.stats.get("skipped"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
