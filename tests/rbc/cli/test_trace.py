"""`rbc trace`, `rbc decode` on captures, `rbc test --report`, and where data is kept."""

import errno
import json
import re
import shutil
import subprocess
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from html.parser import HTMLParser
from operator import itemgetter
from pathlib import Path

import pytest
from structlog.testing import capture_logs

from rbc.cli._data import data_folder
from rbc.config import DEMO_LAB
from rbc.config.lab_file import DataEntry
from rbc.core.commands import SetRestriction
from rbc.track import Span
from tests.euroradio.capture.captures import conversation, of_exchange, of_run, pcap
from tests.rbc.server.stored import FORMATS, demo, run_for, running

HOSTILE = '<script src="x">&\x1b[2J'
SCENARIO = """
format: scenario/1
name: "<b>bold</b> & {verdict}"
lab: demo
trains: {{"<i>T": {{engine: 1, start: up 1+900}}}}
steps:
  - drop: west > * 32
  - expect: west > * {nid}
    within: 30
"""


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.links, self.text = [], [], ""
        self.feed(Path(path).read_text("utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.links += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data


@pytest.fixture(scope="module")
def recorded(tmp_path_factory):
    """A data folder in which a baseline 2 RBC has begun a handover, and the messages in it."""
    data = tmp_path_factory.mktemp("data")
    config = demo().with_entries(lambda entry: {"m_version": 16} if entry.nid_rbc == 1 else {})
    config = replace(config, links=tuple(replace(link, version=1) for link in config.links))
    with running(data, config, trains=True) as lab:
        lab.command("west", SetRestriction(HOSTILE, Span("up", 2000, 2300), 60))
        lab.network.run_until(lambda: any(seen.nid == 221 for seen in lab.sent), 400)
        run_for(lab, 0.05)
    return data, lab.sent


def rows(result):
    status, output, errors = result
    assert status == 0, errors
    return [json.loads(line) for line in output.splitlines()]


def test_filters(rbc, recorded):
    data, sent = recorded

    def traced(*options):
        return rows(rbc("trace", data, "--json", *options))

    everything = traced()
    assert [row["time"] for row in everything] == sorted(row["time"] for row in everything)
    assert {row.get("link") or row["kind"] for row in traced("--link", "interlocking")} == {
        "interlocking",
        "request",
    }
    between = [row["hex"] for row in traced("--link", "east:west") if "hex" in row]
    assert sorted(between) == sorted(seen.data.hex() for seen in sent if seen.link == "rbc")
    of_train = traced("--train", "IC 502")
    assert of_train == traced("--train", "502")
    assert {row["from"] for row in of_train if "from" in row} <= {"IC 502", "east", "west"}
    assert {row.get("link") or row["kind"] for row in of_train} >= {"radio", "note", "request"}
    assert not any(row.get("nid") == 136 for row in traced("--brief"))
    start = datetime.fromtimestamp(everything[0]["time"], UTC)
    since, until = ((start + timedelta(seconds=s)).isoformat() for s in (10.005, 30.005))
    assert traced("--since", since, "--until", until) == [
        row for row in everything if 10.005 < row["time"] - everything[0]["time"] < 30.005
    ]


def test_text_is_decoded_and_safe_for_a_terminal(rbc, recorded):
    status, output, _ = rbc("trace", recorded[0], "--brief", "--fields")
    assert status == 0 and "\x1b" not in output
    assert "west command    set tsr <script" in output
    assert "west > IC 501    32 RBC system version  version 1.0\n    Message 32" in output


def test_the_chart_stands_alone_and_text_stays_text(rbc, recorded):
    data, sent = recorded
    assert rbc("trace", data, "--html", "chart.html") == (0, "", "")
    page = Page("chart.html")
    assert page.links == [] and "script" not in page.tags and "url(" not in page.text
    assert HOSTILE in page.text and "L_ENDSECTION" in page.text
    assert all(seen.data[:16].hex(" ") in page.text for seen in sent)


def test_pcapng_reads_back_with_the_version_of_each_link(rbc, recorded):
    traced = [row for row in rows(rbc("trace", recorded[0], "--json")) if "hex" in row]
    assert rbc("trace", recorded[0], "--pcapng", "lab.pcapng") == (0, "", "")
    decoded = rows(rbc("decode", "lab.pcapng", "--json"))
    kept = itemgetter("hex", "link", "version")
    assert list(map(kept, decoded)) == list(map(kept, traced))
    assert [row["time"] for row in decoded] == pytest.approx([r["time"] for r in traced], abs=1e-3)
    assert {row["version"] for row in decoded} == {1, 2}
    assert {row["from"] for row in decoded} == {
        "engine 501",
        "engine 502",
        "RBC 256/1",
        "RBC 256/2",
    }


@pytest.mark.skipif(not shutil.which("tshark"), reason="needs tshark")
def test_tshark_opens_the_pcapng_and_finds_no_fault(rbc, recorded):
    data, sent = recorded
    rbc("trace", data, "--pcapng", "lab.pcapng")
    names = "ip.checksum.status", "tcp.checksum.status", "tcp.analysis.flags", "frame.comment"
    command = ["tshark", "-n", "-r", "lab.pcapng", "-T", "fields", "-e", "tcp.payload"]
    command += [f"-e{name}" for name in names]
    command += ["-o", "ip.check_checksum:TRUE", "-o", "tcp.check_checksum:TRUE"]
    output = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    packets = [line.split("\t") for line in output.splitlines()]
    assert {tuple(packet[1:4]) for packet in packets} == {("1", "1", "")}
    assert sum(bool(packet[4]) for packet in packets) == len(sent)
    assert all(seen.data.hex() in output for seen in sent)


def test_the_version_is_learnt_from_message_32(rbc, vectors):
    runs = json.loads((vectors / "third-party-evc.json").read_text())["runs"]
    run = next(each for each in runs if each["name"] == "mission-v16")
    Path("evc").write_bytes(pcap(conversation(of_run(run))))
    decoded = rows(rbc("decode", "evc", "--json", "--key", run["connections"][0]["kmac"]))
    assert [row["hex"] for row in decoded] == [e["message"] for e in run["log"] if "message" in e]
    assert {(row["version"], row["mac"]) for row in decoded} == {(1, "good"), (1, "zero")}

    status, output, _ = rbc("decode", "evc", "--key", "5a" * 24)
    assert status == 1 and "AU2, MAC wrong" in output and "5a5a" not in output


def test_the_key_may_come_from_the_environment(rbc, vectors, monkeypatch):
    exchange = json.loads((vectors / "rbc-rbc-exchanges.json").read_text())["exchanges"][1]
    Path("link.pcap").write_bytes(pcap(conversation(of_exchange(exchange)))[:-5])
    monkeypatch.setenv("RBC_KEY", exchange["kmac"])
    status, output, errors = rbc("decode", "--capture", "link.pcap", "--frames")
    assert status == 1  # its user data is filler
    assert "DT, SAI EC_START, MAC good" in output and "MAC wrong" not in output
    assert "link.pcap: it is cut short" in errors


@pytest.mark.parametrize(
    ("arguments", "why"),
    [
        (["trace", "absent"], "absent: cannot be read"),
        (["trace", "."], "there is no record in it"),
        (["trace", __file__], "it is not a record"),
        (["trace", FORMATS / "record-1.jsonl", "--since", "noon"], "--since: 'noon' is not"),
        (["trace", FORMATS / "record-1.jsonl", "--link", "wire"], "--link: 'wire' is not"),
        (["trace", FORMATS / "record-1.jsonl", "--html", "no/file"], "cannot be written"),
        (["decode", "absent.pcap"], "absent.pcap: cannot be read"),
        (["decode", __file__], "neither pcap nor pcapng"),
        (["decode", "a.pcap", "--key", "12"], "--key: a key has 48 hex digits"),
        (["decode", "9b", "--key", "12"], "are for a capture"),
        (["lab", "--free-ports", "--data", __file__], "cannot be opened"),
    ],
)
def test_the_unusable_is_refused_in_one_line(rbc, arguments, why):
    status, output, errors = rbc(*arguments)
    assert (status, output, errors.count("\n")) == (2, "", 1) and why in errors


def test_the_report_has_each_verdict_and_chart(rbc):
    Path("a.yaml").write_text(SCENARIO.format(verdict="good", nid=32))
    Path("b.yaml").write_text(SCENARIO.format(verdict="bad", nid=16))
    assert rbc("test", "a.yaml", "b.yaml", "--report", "out")[0] == 1
    index = Page("out/index.html")
    assert "1 passed, 1 failed" in index.text
    bad, good = (Page(f"out/{link}") for link in index.links)
    assert "<b>bold</b> & bad" in bad.text and "FAIL" in bad.text and "b.yaml:8" in bad.text
    assert "FAIL" not in good.text and "dropped" in good.text and "M_VERSION" in good.text
    assert "<i>T" in good.text and "i" not in good.tags
    assert sorted(map(str, Path().iterdir())) == ["a.yaml", "b.yaml", "out"]


def test_a_served_rbc_keeps_its_data_beside_the_lab_file(rbc, spawn):
    rbc("init", "mine")
    file = Path("mine/lab.yaml")
    file.write_text(re.sub(r"(ports: )(\[.*\]|\d+)", r"\g<1>0", file.read_text()))
    first = spawn("serve", "mine", "--name", "east", "--json")
    first.read_json()
    refusal = f"{Path('mine/lab.data/east/state.sqlite')} is in use by another process\n"
    assert rbc("serve", "mine", "--name", "east") == (2, "", refusal)
    first.stop()
    assert "RBC stopped" in rbc("trace", "mine")[1]


def test_where_data_goes(tmp_path, monkeypatch):
    file, chosen = tmp_path / "lab.yaml", tmp_path / "chosen"
    elsewhere = replace(demo(), data=DataEntry(folder="kept"))
    assert data_folder(None, demo(), None, False) is None
    assert data_folder(DEMO_LAB, demo(), None, False) is None
    assert data_folder(file, elsewhere, None, False) == tmp_path / "kept"
    assert data_folder(file, elsewhere, chosen, False) == chosen
    assert data_folder(file, elsewhere, chosen, True) is None

    def refuse(*_, **__):
        raise OSError(errno.EROFS, "Read-only file system")

    monkeypatch.setattr(Path, "mkdir", refuse)
    with capture_logs() as logs:
        assert data_folder(file, demo(), None, False) is None
    assert [entry["log_level"] for entry in logs] == ["warning"]
