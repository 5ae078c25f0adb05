import os
import re
import shutil
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from rbc.compose import ComposeError
from rbc.compose.mounts import reader_of
from rbc.config import load_lab

ROOT = Path(__file__).resolve().parents[3]


@pytest.fixture(autouse=True)
def usual_umask():
    before = os.umask(0o022)
    yield
    os.umask(before)


@pytest.fixture
def lab(rbc, tmp_path):
    """Edits a chain of three RBCs in `my/`."""
    assert rbc("init", "my", "--rbcs", 3)[0] == 0

    def edit(old, new, *files):
        for path in (tmp_path / "my" / name for name in files or ["lab.yaml"]):
            text = path.read_text("utf-8")
            assert old in text
            path.write_text(text.replace(old, new), "utf-8")

    return edit


@pytest.fixture
def services(rbc):
    def compose(*arguments):
        status, output, errors = rbc("compose", *(arguments or ["my"]))
        assert (status, errors) == (0, "")
        yaml = YAML(typ="safe", pure=True)
        yaml.version = 1, 1  # as docker-compose 1 reads it
        return yaml.load(output)["services"]

    return compose


def filled_in(text, **variables):
    """Compose's own rules for `$`."""

    def value(found):
        return "$" if found[0] == "$$" else variables.get(found[1]) or found[2] or ""

    return re.sub(r"\$\$|\$\{?(\w+)(?::-([^}]*))?\}?", value, text)


def options(service, option, **variables):
    words = (filled_in(word, **variables) for word in service["command"])
    return [word.removeprefix(f"{option}=") for word in words if word.startswith(f"{option}=")]


def ports(service, **variables):
    """Without the console's, which is the last."""
    return [filled_in(port, **variables) for port in service["ports"][:-1]]


def lab_in_container(service, root):
    """The lab as read from nothing but the service's mounts."""
    for mount in (each for each in service["volumes"] if each["type"] == "bind"):
        assert mount["read_only"]
        target = root / filled_in(mount["target"]).lstrip("/")
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(filled_in(mount["source"]), target)
    return load_lab(root / filled_in(service["command"][1]).lstrip("/"))


def test_the_shipped_file_is_the_output_for_the_shipped_lab(rbc, monkeypatch):
    # Who may read the checkout's files depends on the umask with which it was cloned.
    monkeypatch.setattr("rbc.compose.file.reader_of", lambda files: reader_of([]))
    monkeypatch.chdir(ROOT)
    hint = "run `rbc compose config/labs/chain.yaml --output docker-compose.yml`"
    shipped = (ROOT / "docker-compose.yml").read_text("utf-8")
    assert rbc("compose", "config/labs/chain.yaml") == (0, shipped, ""), hint


def test_each_rbc_has_a_volume_of_its_own_where_the_image_keeps_data(lab, rbc):
    file = YAML(typ="safe", pure=True).load(rbc("compose", "my")[1])
    mounts = [each["volumes"][-1] for name, each in file["services"].items() if "rbc-" in name]
    assert [mount["source"] for mount in mounts] == list(file["volumes"])
    assert len(mounts) == 3
    for mount in mounts:
        assert f"RBC_DATA={mount['target']}\n" in (ROOT / "Dockerfile").read_text("utf-8")


def test_the_default_base_image_is_the_dockerfiles(lab, services):
    default = filled_in(services()["trains"]["build"]["args"]["BASE_IMAGE"])
    assert f"\nARG BASE_IMAGE={default}\n" in (ROOT / "Dockerfile").read_text("utf-8")


def test_a_lab_on_loopback_gets_service_names_and_interlockings(lab, services):
    made = services()
    assert list(made) == [*(f"{k}-rbc{n}" for n in (1, 2, 3) for k in ("ixl", "rbc")), "trains"]
    middle = made["rbc-rbc2"]
    assert options(middle, "--reach") == ["rbc3=rbc-rbc3"]
    assert options(middle, "--interlocking") == [
        f"ixl-rbc2:{options(made['ixl-rbc2'], '--port')[0]}"
    ]
    assert options(made["trains"], "--reach") == [f"rbc{n}=rbc-rbc{n}" for n in (1, 2, 3)]
    assert "ports" not in made["ixl-rbc2"]


def test_consoles_stay_on_loopback_and_keep_off_the_labs_ports(lab, services):
    lab("ports: 7931", "ports: 7920")
    rbcs = [services()[f"rbc-rbc{number}"] for number in (1, 2)]
    published = [filled_in(each["ports"][-1], RBC_ADDRESS="192.0.2.7") for each in rbcs]
    assert published == ["127.0.0.1:7910:7910", "127.0.0.1:7923:7923"]
    assert options(rbcs[1], "--console") == ["0.0.0.0:7923"]
    assert filled_in(rbcs[1]["environment"]["RBC_CONSOLE_TOKEN"], RBC_CONSOLE_TOKEN="own") == "own"


@pytest.mark.parametrize(("variable", "host"), [("", "127.0.0.1"), ("192.0.2.7", "192.0.2.7")])
def test_trains_are_given_the_address_that_is_published(lab, services, variable, host):
    first = services()["rbc-rbc1"]
    assert ports(first, RBC_ADDRESS=variable) == [f"{host}:7911:7911", f"{host}:30993:30993"]
    announced = options(first, "--announce", RBC_ADDRESS=variable)
    assert announced == [f"rbc1={host}:7911", f"rbc2={host}:7921"]


def test_rbcs_on_different_hosts_with_one_port_are_published_apart(lab, services):
    lab("nid_rbc: 2\n    host: 127.0.0.1", "nid_rbc: 2\n    host: elsewhere")
    lab("ports: 7921", "ports: 7911")
    lab("ports: 7931", "ports: 7912")
    made = services()
    assert ports(made["rbc-rbc2"]) == ["127.0.0.1:7913:7911"]
    assert ports(made["rbc-rbc3"]) == ["127.0.0.1:7912:7912"]
    assert "rbc2=127.0.0.1:7913" in options(made["rbc-rbc1"], "--announce")


@pytest.mark.parametrize("host", ["127.0.0.1", "supplier.example"])
def test_an_external_rbc_gets_no_service_but_can_call_and_be_called(lab, services, host):
    lab("nid_rbc: 2\n    host: 127.0.0.1", f"nid_rbc: 2\n    external: true\n    host: {host}")
    made = services()
    assert not [name for name in made if "rbc2" in name]
    assert ports(made["rbc-rbc3"]) == ["127.0.0.1:7931:7931", "127.0.0.1:7932:7932"]
    first, is_local = made["rbc-rbc1"], host == "127.0.0.1"
    assert options(first, "--announce") == ["rbc1=127.0.0.1:7911"]
    assert options(first, "--reach") == (["rbc2=host.docker.internal"] if is_local else [])
    assert ("extra_hosts" in first) == is_local


@pytest.mark.parametrize(
    "names",
    [
        ("NO", "no", "1e3"),
        ("${HOME}", "a$b: {c} #d", "--name=x"),
        ("Zürich Süd", "東京", "大阪"),
        ("x" * 80, "x" * 79, 'trains"\\\n  privileged: true'),
    ],
)
def test_names_stay_text(lab, services, names):
    for number, name in enumerate(names, 1):
        written = name.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")
        lab(f"rbc{number}", f'"{written}"', "lab.yaml", "line.yaml")
    made = services()
    assert len(made) == 7
    assert all(re.fullmatch("[a-z][a-z0-9-]{0,61}[a-z0-9]", name) for name in made)
    rbcs = [service for name, service in made.items() if name.startswith("rbc-")]
    assert [options(service, "--name") for service in rbcs] == [[name] for name in names]
    assert options(rbcs[0], "--announce")[0] == f"{names[0]}=127.0.0.1:7911"


def test_every_file_that_the_lab_names_is_mounted(lab, services, tmp_path):
    common = tmp_path / "common $HOME"
    common.mkdir()
    (common / "base.yaml").write_text("format: profile/1\nsession: {report_period: 2}\n")
    (common / "own.yaml").write_text("format: profile/1\nextends: base.yaml\n")
    shutil.copy(tmp_path / "my" / "line.yaml", common)
    own = "profile: ../common $HOME/own.yaml\n    line: ../common $HOME/line.yaml"
    lab("nid_rbc: 2", f"nid_rbc: 2\n    {own}")
    seen = lab_in_container(services(tmp_path / "my")["rbc-rbc2"], tmp_path / "container")
    assert seen.rbcs["rbc2"].profile.session.report_period == 2


def test_an_absolute_path_is_kept_and_no_key_is_written(lab, rbc, services, tmp_path):
    keys = tmp_path / "my" / "keys.yaml"
    lab("keys: keys.yaml", f"keys: {keys}")
    assert str(keys) in [mount["target"] for mount in services()["trains"]["volumes"]]
    assert "01020407" not in rbc("compose", "my")[1]


def test_a_private_file_is_read_as_its_owner(lab, services, tmp_path):
    keys = tmp_path / "my" / "keys.yaml"
    keys.chmod(0o600)
    if keys.stat().st_uid == 0:
        with pytest.raises(ComposeError, match=r"keys\.yaml could not be read"):
            reader_of([keys])
        os.chown(keys, 1234, 1234)
    assert services()["rbc-rbc1"]["user"] == f"{keys.stat().st_uid}:{keys.stat().st_gid}"


def test_paths_count_from_the_output_and_only_its_own_file_is_replaced(lab, rbc, tmp_path):
    output = tmp_path / "my" / "docker-compose.yml"
    for _ in range(2):
        assert rbc("compose", "my", "--output", output, "--image", "mine:1") == (0, "", "")
    service = YAML(typ="safe").load(output)["services"]["trains"]
    assert service["volumes"][0]["source"] == "./lab.yaml"
    assert service["image"] == "mine:1"
    assert "build" not in service

    status, _, errors = rbc("compose", "my", "--output", "my/lab.yaml")
    assert (status, "did not write it" in errors) == (2, True)
    status, _, errors = rbc("compose", "my", "--output", "missing/docker-compose.yml")
    assert (status, "cannot be written" in errors) == (2, True)


def test_an_interlocking_elsewhere_gets_no_service_and_no_test_secret(lab, services):
    lab("nid_rbc: 2", "nid_rbc: 2\n    interlocking: {adapter: tcp, host: box.example, port: 9}")
    made = services()
    assert "ixl-rbc2" not in made
    assert options(made["rbc-rbc2"], "--interlocking") == []
    secrets = [made[name]["environment"]["RBC_IXL_SECRET"] for name in ("rbc-rbc1", "rbc-rbc2")]
    assert list(map(filled_in, secrets)) == ["published-test-secret", ""]
    assert {filled_in(each, RBC_IXL_SECRET="mine") for each in secrets} == {"mine"}


def test_one_interlocking_on_loopback_becomes_one_service(lab, services, tmp_path):
    (tmp_path / "my" / "secret").write_text("mine")
    lab("links:", "interlocking: {adapter: tcp, port: 7800, secret_file: secret}\nlinks:")
    made = services()
    assert [name for name in made if name.startswith("ixl-")] == ["ixl-rbc1"]
    assert options(made["rbc-rbc3"], "--interlocking") == ["ixl-rbc1:7800"]
    seen = lab_in_container(made["ixl-rbc1"], tmp_path / "container")
    assert seen.rbcs["rbc1"].interlocking.options.secret_for("ixl-rbc1") == "mine"
    assert "./my/secret" not in [mount["source"] for mount in made["trains"]["volumes"]]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ("ports: 0", "RBC rbc2 has port 0"),
        ("interlocking: {adapter: mqtt}", "is the container itself"),
        ("interlocking: {adapter: tcp, port: 9, secret_env: 'A}${B'}", "not the name of a"),
        ("interlocking: {adapter: tcp, port: 9, secret_file: lost}", "lost cannot be read"),
    ],
)
def test_what_cannot_run_in_containers_is_refused(lab, rbc, change, cause):
    lab("ports: 7921", change if "ports" in change else f"ports: 7921\n    {change}")
    status, output, errors = rbc("compose", "my")
    assert (status, output) == (2, "")
    assert cause in errors


@pytest.mark.parametrize(
    ("option", "cause"),
    [
        ("--reach=rbc-rbc2", "does not begin with the name of an RBC"),
        ("--reach=rbc22=there", "did you mean 'rbc2'"),
        ("--reach=rbc2=there:7921", "give the port separately"),
        ("--announce=rbc2=0.0.0.0:7921", "nobody can call 0.0.0.0:7921"),
        ("--announce=rbc2=there:7921", "needs an IPv4 address"),
        ("--announce=rbc2=127.0.0.1", "is not host:port"),
        ("--bind=a b", "is not an IP address or a host name"),
    ],
)
def test_serve_refuses_a_senseless_address(lab, rbc, option, cause):
    status, _, errors = rbc("serve", "my", "--name", "rbc1", option)
    assert (status, errors.partition(":")[0]) == (2, option.partition("=")[0])
    assert cause in errors


@pytest.mark.parametrize("command", [("serve", "my", "--name", "rbc1"), ("traffic", "my")])
def test_a_bad_key_in_the_environment_is_refused_unquoted(lab, rbc, monkeypatch, command):
    monkeypatch.setenv("RBC_KEY", "0123456789abcdef")
    assert rbc(*command) == (2, "", "RBC_KEY: a key has 48 hex digits, not 16\n")
