import json
import socket

import pytest

from euroradio import VirtualNetwork
from rbc.config import DEMO_LAB, load_lab
from rbc.lab import Lab


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("lab --free-port", "--free-ports"),
        ("lab --log loud", "'loud' is not one of"),
        ("labb", "No such command 'labb'"),
        ("serve", "Missing argument"),
        ("serve DEMO", "--name"),
        ("serve DEMO --name wset", "did you mean 'west'?"),
        ("lab nowhere.yaml", "nowhere.yaml: cannot be read: No such file"),
        ("check .", "lab.yaml: cannot be read"),
        (f"check {'x' * 300}", "cannot be read"),
        ("init new --rbcs 0", "--rbcs"),
        ("schema route", "'route' is not one of"),
        ("train nowhere", "'nowhere' is not host:port"),
        ("train --name IC501", "did you mean 'IC 501'?"),
        ("train --radios 3", "--radios"),
        ("train --rbc 256-1", "NID_C/NID_RBC"),
        ("train --to W10", "no routes lead from its start to marker W10"),
        ("train --key 0123456789abcdef", "--key: a key has 48 hex digits, not 16"),
    ],
)
def test_unusable_arguments_give_one_line(rbc, arguments, cause):
    status, output, errors = rbc(*(DEMO_LAB if a == "DEMO" else a for a in arguments.split()))
    assert (status, output, errors.count("\n")) == (2, "", 1)
    assert cause in errors


@pytest.mark.parametrize("command", [["lab"], ["serve", "--name", "rbc1"]])
def test_a_port_in_use_gives_one_line(rbc, tmp_path, command):
    rbc("init", ".", "--rbcs", 1)
    file = tmp_path / "lab.yaml"
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        file.write_text(file.read_text().replace("[7911, 30993]", str(port)))
        result = rbc(*command, "lab.yaml", "--console=0")
    cause = f"RBC rbc1 cannot listen on 127.0.0.1:{port}: Address already in use\n"
    assert result == (2, "", cause)


def test_no_arguments_show_the_commands(rbc):
    status, output, _ = rbc()
    assert status == 0
    assert all(name in output for name in ("demo", "serve", "keygen", "schema"))


def test_init_writes_the_demo_lab_and_overwrites_nothing(rbc, tmp_path):
    assert rbc("init", "a b")[0] == 0
    written = sorted(path.name for path in (tmp_path / "a b").iterdir())
    assert written == ["keys.yaml", "lab.yaml", "line.yaml", "profile.yaml"]
    assert rbc("check", "a b") == rbc("check", DEMO_LAB)
    assert [rbc("check", f"a b/{name}")[0] for name in written] == [0] * 4
    (tmp_path / "a b/lab.yaml").write_text("mine")
    assert rbc("init", "a b")[0] == 2
    assert (tmp_path / "a b/lab.yaml").read_text() == "mine"


def test_check_prints_what_a_lab_holds(rbc):
    _, output, _ = rbc("check", DEMO_LAB)
    assert "west: 256/1, M_VERSION 33, 127.0.0.1 port 7911 or 30993, up to 200 trains" in output
    assert "256/110 at up 6+000, between east and west" in output
    assert "01020407" not in output


@pytest.mark.parametrize("count", [1, 4])
def test_trains_cross_every_border_of_a_chain(rbc, tmp_path, count):
    rbc("init", ".", "--rbcs", count)
    network, taken_over = VirtualNetwork(), []
    lab = Lab(load_lab(tmp_path / "lab.yaml"), network)
    lab.wiretap.on_sent.append(lambda seen: seen.nid == 222 and taken_over.append(seen))
    lab.start()
    assert network.run_until(lambda: len(lab.history) == 2, 900)
    assert [train.driver.has_arrived for train in lab.history] == [True, True]
    assert lab.problems() == []
    names = [f"rbc{number + 1}" for number in range(count)]
    for engine, expected in (501, names[1:]), (502, names[-2::-1]):
        assert [s.sender for s in taken_over if s.message["NID_ENGINE"] == engine] == expected


def test_the_longest_chain_is_sound(rbc):
    rbc("init", ".", "--rbcs", 50)
    status, output, _ = rbc("check", ".")
    assert (status, output.count("  border ")) == (0, 2 * 49)


def test_keygen_makes_distinct_keys_of_odd_parity(rbc):
    keys = [bytes.fromhex(line) for line in rbc("keygen", "--count", 20)[1].split()]
    assert len(set(keys)) == 20
    assert {len(key) for key in keys} == {24}
    assert {bin(octet).count("1") % 2 for key in keys for octet in key} == {1}


def test_schema_prints_json(rbc):
    assert json.loads(rbc("schema", "keys")[1])["properties"]["format"]["const"] == "keys/1"
