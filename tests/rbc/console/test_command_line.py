"""The console as `rbc lab` and `rbc serve` start it."""

import json
import socket
import subprocess
import sys
from contextlib import contextmanager
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

import pytest
import typer

from rbc.cli._console import console_access

TOKEN = "a-token-for-the-tests"
LAB = """
format: lab/1
name: Two
line: demo
keys: test-keys
rbcs:
  west: {nid_c: 256, nid_rbc: 1, ports: 0}
  east: {nid_c: 256, nid_rbc: 2, ports: 0, link_ports: 0}
links: [{caller: west, called: east}]
"""
RBC = sys.executable, "-m", "rbc"
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    (tmp_path / "lab.yaml").write_text(LAB)
    (tmp_path / "token").write_text(f"{TOKEN}\n")
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("RBC_CONSOLE_TOKEN", raising=False)


@contextmanager
def console_of(*arguments):
    with subprocess.Popen([*RBC, *arguments, "--json", "--log=debug"], **PIPES) as process:
        try:
            yield json.loads(process.stdout.readline())["console"]
            process.terminate()
            _, log = process.communicate(timeout=60)
        finally:
            process.kill()
    assert process.returncode == 0 and TOKEN not in log
    assert all(json.loads(line)["level"] != "error" for line in log.splitlines())


def call(url, path, body=None, token=TOKEN):
    headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
    request = Request(f"{url}api/v1/{path}", body and json.dumps(body).encode(), headers)
    return build_opener(ProxyHandler({})).open(request, timeout=120)


def test_a_served_rbc_shows_its_own_area_and_a_lab_restores_what_was_set_there():
    restriction = {"name": "A", "track": "up", "start": 5000, "end": 7000, "speed": 40}
    with console_of("serve", "lab.yaml", "--name=east", "--console-token-file=token") as url:
        assert json.load(call(url, "commands/set-restriction", restriction)) == {"rbcs": ["east"]}
        sections = json.load(call(url, "interlocking"))["sections"]
        assert "U6" in sections and "U5" not in sections
        with pytest.raises(HTTPError, match="404"):
            call(url, "commands/fail-points", {"name": "7"})
        with pytest.raises(HTTPError, match="401"):
            call(url, "status", token="another")
        stream = call(url, "events")  # which must not keep the process from ending
    stream.close()
    with console_of("lab", "lab.yaml", "--free-ports") as url:
        assert [rbc["name"] for rbc in json.load(call(url, "status"))["rbcs"]] == ["west", "east"]
        assert [each["name"] for each in json.load(call(url, "measures"))["measures"]] == ["A"]


def test_a_port_in_use_is_one_line():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        run = subprocess.run([*RBC, "lab", "lab.yaml", f"--console={port}"], **PIPES)
    assert (run.returncode, run.stdout, len(run.stderr.splitlines())) == (2, "", 1)
    assert f"127.0.0.1:{port}: Address already in use" in run.stderr


def test_without_a_console_aiohttp_is_not_imported(tmp_path):
    (tmp_path / "aiohttp.py").write_text("raise SystemExit('aiohttp was imported')")
    # `-m` looks in this folder first.
    with console_of("serve", "lab.yaml", "--name=east", "--no-console") as url:
        assert url is None


def test_the_token_comes_from_the_environment(monkeypatch):
    monkeypatch.setenv("RBC_CONSOLE_TOKEN", TOKEN)
    access = console_access("0.0.0.0:8000", False, None, None, 0)
    assert (access.address, access.token) == (("0.0.0.0", 8000), TOKEN)


@pytest.mark.parametrize(
    ("address", "is_off", "file", "words"),
    [
        ("0.0.0.0:8000", False, None, "needs a token"),
        ("70000", False, None, "is not PORT or HOST:PORT"),
        ("8000", True, None, "contradict"),
        (None, False, TOKEN, "No such file"),
        (None, False, "lab.yaml", "16 to 512"),
    ],
)
def test_unusable_options_are_refused(capsys, tmp_path, address, is_off, file, words):
    with pytest.raises(typer.Exit) as ending:
        console_access(address, is_off, file and tmp_path / file, None, 0)
    errors = capsys.readouterr().err
    assert ending.value.exit_code == 2 and words in errors and TOKEN not in errors
