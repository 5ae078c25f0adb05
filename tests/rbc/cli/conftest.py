import json
import signal
import subprocess
import sys

import pytest
import structlog

from rbc.cli import main


class Process:
    """`rbc` as a user runs it."""

    def __init__(self, arguments, **options):
        self.popen = subprocess.Popen(
            [sys.executable, "-m", "rbc", *map(str, arguments)],
            **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True} | options,
        )

    def read_json(self):
        return json.loads(self.popen.stdout.readline())

    def stop(self, number=signal.SIGTERM):
        """Checks that it ends cleanly, and returns its log."""
        self.popen.send_signal(number)
        _, log = self.popen.communicate(timeout=60)
        assert self.popen.returncode == 0, log
        return [json.loads(line) for line in (log or "").splitlines()]


@pytest.fixture
def spawn(tmp_path):
    processes = []

    def start(*arguments, **options):
        processes.append(Process(arguments, cwd=tmp_path, **options))
        return processes[-1]

    yield start
    for process in processes:
        process.popen.kill()
        process.popen.wait()


@pytest.fixture
def rbc(monkeypatch, capsys, tmp_path):
    """Runs a command in this process, and returns its exit status, output and errors."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["rbc", *map(str, arguments)])
        with pytest.raises(SystemExit) as ending:
            main()
        return ending.value.code or 0, *capsys.readouterr()

    yield run
    structlog.reset_defaults()
