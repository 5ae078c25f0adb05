"""The shipped compose file, built and run from a copy of the checkout."""

import json
import os
import secrets
import shutil
import signal
import socket
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest

from rbc.compose.addresses import console_ports
from rbc.config import load_lab
from tests.containers.stack import Stack, run

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def lab():
    return load_lab(ROOT / "config" / "labs" / "chain.yaml")


@pytest.fixture(scope="session")
def stack(lab, tmp_path_factory):
    folder = tmp_path_factory.mktemp("containers") / "clone"
    unwanted = shutil.ignore_patterns(".git", ".venv", ".env", ".*_cache", "__pycache__", "wheels")
    shutil.copytree(ROOT, folder, ignore=unwanted)
    for file in (folder / "config").rglob("*.yaml"):
        file.chmod(0o644)
    project = f"rbc-test-{secrets.token_hex(4)}"
    variables = {
        "RBC_ADDRESS": (address := free_loopback_address(lab)),
        "RBC_CONSOLE_ADDRESS": address,
        "RBC_CONSOLE_TOKEN": secrets.token_hex(16),
        "RBC_KEY": run(sys.executable, "-m", "rbc", "keygen").stdout.strip(),
        "RBC_IXL_SECRET": secrets.token_hex(16),
    }
    stack = Stack(folder, project, variables)
    keep_lookups_inside(stack)
    with ExitStack() as undo:
        undo.callback(signal.signal, signal.SIGTERM, signal.signal(signal.SIGTERM, interrupt))
        undo.callback(stack.remove)
        if base_image := os.environ.get("RBC_BASE_IMAGE"):
            download_wheels(folder, base_image)
            stack.build_on(base_image)
        stack.compose("build")
        yield stack


def interrupt(number, frame):
    """So that the containers are removed when the run is told to stop."""
    raise KeyboardInterrupt


def free_loopback_address(lab):
    """The ports are those of the lab file, so find an address of this machine where they are free.

    127.0.0.1 comes last: another one shows that RBC_ADDRESS reaches ports and packet 131 alike.
    """
    ports = [port for rbc in lab.rbcs.values() for port in rbc.entry.ports]
    ports += console_ports(ports, lab.rbcs).values()
    first = 2 + secrets.randbelow(240)
    for host in (f"127.0.0.{number}" for number in (*range(first, first + 10), 1)):
        try:
            for port in ports:
                socket.create_server((host, port)).close()
        except OSError:
            continue
        return host
    pytest.fail(f"one of the ports {ports} is in use on every loopback address")


def download_wheels(folder, image):
    """Where no image can be pulled, a build may reach no package index either."""
    python = "docker", "run", "--rm", "--network", "none", "--entrypoint", "python3", image
    version = run(*python, "--version").stdout.split()[1]
    pip = sys.executable, "-m", "pip", "download", "--dest", "wheels", "--only-binary", ":all:"
    run(*pip, "--python-version", version, ".[mqtt]", "hatchling", cwd=folder)


def keep_lookups_inside(stack):
    """Docker would pass the name of a stopped container on to the machine's name server."""
    names = stack.compose("config", "--services").split()
    services = {name: {"dns": "127.0.0.1", "dns_search": "."} for name in names}
    (stack.folder / "docker-compose.override.yml").write_text(json.dumps({"services": services}))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    report = yield
    if report.failed and call.when == "call":
        report.sections.append(("the containers' output", item.funcargs["stack"].all_output()))
    return report
