"""Every adapter that ships, and the example plug-in, against the contract."""

import runpy
import tomllib
from dataclasses import replace
from pathlib import Path
from secrets import token_hex

import pytest

from ixl_adapter import AdapterError, AdapterFactory, AdapterOptions, adapter_names, find_adapter
from ixl_adapter.mqtt import MqttOptions, MqttServer
from ixl_adapter.tcp import TcpOptions, TcpServer
from ixl_adapter.testing import RBC, AdapterContract
from rbc.config import load_lab
from tests.ixl_adapter.support import Served, free_port, hub_of

EXAMPLE = Path(__file__).parents[2] / "docs/examples/folder-adapter"


@pytest.fixture
def install(tmp_path_factory, monkeypatch):
    """Leaves the record of a package on the path, as pip does."""

    def install(name, entry_points):
        site = tmp_path_factory.mktemp("site")
        (record := site / f"{name.replace('-', '_')}-1.dist-info").mkdir()
        (record / "METADATA").write_text(f"Name: {name}\nVersion: 1\n")
        lines = []
        for group, targets in entry_points.items():
            lines += f"[{group}]", *(f"{key} = {value}" for key, value in targets.items())
        (record / "entry_points.txt").write_text("\n".join(lines))
        monkeypatch.syspath_prepend(site)

    return install


@pytest.fixture
def example(install, monkeypatch):
    project = tomllib.loads((EXAMPLE / "pyproject.toml").read_text())["project"]
    install(project["name"], project["entry-points"])
    monkeypatch.syspath_prepend(EXAMPLE)


class PortEnd:
    def __init__(self, interlocking):
        self.port = interlocking.adapter()
        self.port.cut()

    async def start(self):
        self.port.restore()

    async def stop(self):
        self.port.cut()


class TestSimulated(AdapterContract):
    def far_end(self, interlocking, folder):
        return PortEnd(interlocking)

    def open(self, far_end, context):
        factory = AdapterFactory(AdapterOptions, lambda *_: far_end.port)
        return factory.open(AdapterOptions(), context)


class TestTcp(AdapterContract):
    adapter = "tcp"

    def far_end(self, interlocking, folder):
        (folder / "secret").write_text(token_hex())
        options = {"port": free_port(), "timeout": 0.6, "secret_file": folder / "secret"}
        return Served(TcpServer(hub_of(interlocking), TcpOptions(**options)), options)


class TestMqtt(AdapterContract):
    adapter = "mqtt"

    @pytest.fixture(autouse=True, params=["plain", "tls"])
    def _listener(self, broker, request):
        self.options = getattr(broker, request.param) | {"topic": token_hex(4), "timeout": 2}

    def far_end(self, interlocking, folder):
        options = MqttOptions(**self.options)
        return Served(MqttServer(hub_of(interlocking), options, options.topics(RBC)), self.options)


@pytest.mark.usefixtures("example")
class TestExample(runpy.run_path(str(EXAMPLE / "test_folder_adapter.py"))["TestFolderAdapter"]):
    pass


@pytest.mark.parametrize(
    ("fault", "test"),
    [
        ("hides a loss", "test_a_loss_is_most_restrictive_and_needs_no_restart"),
        ("is never complete", "test_the_first_update_is_complete"),
        ("forgets requests", "test_requests_outlast_a_loss"),
        ("does not close", "test_nothing_is_reported_after_close"),
    ],
)
def test_the_contract_catches_an_adapter_that(fault, test, tmp_path):
    class Faulty(TestSimulated):
        patience = 0.05

        def far_end(self, interlocking, folder):
            end = PortEnd(interlocking)
            port, publish = end.port, end.port.publish
            match fault:
                case "hides a loss":
                    port.publish = lambda update: update.indications and publish(update)
                case "is never complete":
                    port.publish = lambda update: publish(replace(update, complete=False))
                case "forgets requests":
                    restore = port.restore
                    port.restore = lambda: (port._backlog.clear(), restore())
                case "does not close":
                    port.close = lambda: None
            return end

    with pytest.raises(AssertionError):
        getattr(Faulty(), test)(tmp_path)


def test_a_lab_file_finds_a_plug_in_and_its_paths(example, tmp_path):
    (tmp_path / "lab.yaml").write_text(
        "format: lab/1\nname: x\nline: border\nkeys: test-keys\n"
        "interlocking: {adapter: folder, folder: box}\nlinks: [{caller: west, called: east}]\n"
        "rbcs:\n  west: {nid_c: 1, nid_rbc: 1}\n"
        "  east: {nid_c: 1, nid_rbc: 2, ports: 0, link_ports: 0}"
    )
    assert (
        load_lab(tmp_path / "lab.yaml").rbcs["east"].interlocking.options.folder == tmp_path / "box"
    )


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("absent", "no adapter 'absent' is installed"),
        ("broken", "cannot be loaded: ModuleNotFoundError"),
        ("other", "json:loads is no AdapterFactory"),
        ("tcp", "installed twice"),
    ],
)
def test_a_bad_plug_in_is_one_line_and_harms_no_other(install, name, cause):
    targets = {"broken": "nowhere:FACTORY", "other": "json:loads", "tcp": "json:dumps"}
    install("bad", {"rbc.interlocking": targets})
    with pytest.raises(AdapterError, match=cause):
        find_adapter(name)
    assert {"simulated", "tcp", "mqtt"} < set(adapter_names())
    assert find_adapter("mqtt").options is MqttOptions
