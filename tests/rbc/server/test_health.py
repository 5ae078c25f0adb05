from euroradio import VirtualNetwork
from rbc.server.health import PERIOD, VARIABLE, report_health


def test_the_file_is_touched_only_while_all_is_well(monkeypatch, tmp_path):
    network, file, causes = VirtualNetwork(), tmp_path / "health", []
    monkeypatch.setenv(VARIABLE, str(file))
    report_health(network, lambda: not causes)
    file.unlink()
    causes.append("no interlocking")
    assert not network.run_until(file.exists, 5 * PERIOD)
    causes.clear()
    assert network.run_until(file.exists, 2 * PERIOD)
