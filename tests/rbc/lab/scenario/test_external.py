"""A scenario against an RBC in another process, in each of the two roles."""

import json
import socket
import subprocess
import sys

import pytest

from rbc.testing import run_file

LAB = """
format: lab/1
name: Ours and theirs
line: border
keys: test-keys
rbcs:
  west: {{nid_c: 256, nid_rbc: 1, ports: {0}}}
  east: {{nid_c: 256, nid_rbc: 2, ports: {1}, link_ports: {2}}}
links: [{{caller: west, called: east}}]
"""
SCENARIO = """
format: scenario/1
name: Against an external RBC
lab: lab.yaml
options: {{handover: {{repeat: 1}}}}
rbcs: {{{external}: {{external: true}}}}
trains:
  A: {{engine: 7, start: main 3+975, length: 20, acceleration: 3}}
steps:
  - drop: east > west 221
  - expect: west > east 201
  - expect: east > west 221
  - expect: east > west 221
  - expect: west > A 3
    with: {{packet 131: {{NID_RBC: 2}}, packet 15: {{L_ENDSECTION: "> 1000"}}}}
  - expect: east > west 222
  - expect: east > A 3
  - {{train: A, obeys: east, trips: 0, within: 10}}
"""


def free_ports(count):
    sockets = [socket.create_server(("127.0.0.1", 0)) for _ in range(count)]
    ports = [each.getsockname()[1] for each in sockets]
    for each in sockets:
        each.close()
    return ports


@pytest.mark.parametrize("external", ["east", "west"])
def test_a_train_is_handed_over(tmp_path, external):
    (tmp_path / "lab.yaml").write_text(LAB.format(*free_ports(3)))
    (tmp_path / "scenario.yaml").write_text(SCENARIO.format(external=external))
    command = [sys.executable, "-m", "rbc", "serve", "lab.yaml", "--name", external, "--json"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE) as theirs:
        try:
            assert json.loads(theirs.stdout.readline())["event"] == "ready"
            [result] = run_file(tmp_path / "scenario.yaml")
        finally:
            theirs.terminate()
    assert result.passed, result.failure
    assert theirs.returncode == 0
