import errno
import os
import threading
import time
from collections import deque
from contextlib import suppress
from io import FileIO

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from euroradio import VirtualNetwork
from rbc.core import CommandError
from rbc.core.commands import SetRestriction, StopTrain
from rbc.core.outputs import Note
from rbc.lab.trace.events import Parties, events_in
from rbc.server import Tap
from rbc.server.record import Recorder, RecordError, files, read_records, recorder
from rbc.server.record.files import RecordFiles
from rbc.server.record.lines import header_line
from rbc.track import Span
from tests.rbc.server.radio_client import TEST_KEY
from tests.rbc.server.stored import FORMATS, demo, run_for, running

VERSION_1 = FORMATS / "record-1.jsonl"


def lines_in(*paths):
    return [entry.line for entry in read_records(paths)]


def wait_for(condition):
    """For the recorder's thread. The limit only keeps a failure from hanging."""
    for _ in range(6000):
        if condition():
            return
        time.sleep(0.01)
    pytest.fail("it never came about")


@pytest.fixture
def disk(monkeypatch):
    """A disk with `room` octets left, which fills as a real one does: by a short write."""

    class Disk(FileIO):
        room = 10**9
        refusals = 0

        def write(self, data):
            if not Disk.room:
                Disk.refusals += 1
                raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
            written = super().write(data[: Disk.room])
            Disk.room -= written
            return written

    monkeypatch.setattr(files, "FileIO", Disk)
    return Disk


def test_all_that_happens_is_recorded_once_and_no_key(tmp_path):
    with running(tmp_path, trains=True) as lab:
        run_for(lab, 60)
        with pytest.raises(CommandError):
            lab.command("west", StopTrain(9))
        lab.command("west", SetRestriction("works", Span("up", 2000, 2300), 60))
        run_for(lab, 1.1)
    lines = lines_in(tmp_path)

    def of(kind):
        return [line for line in lines if line.kind == kind]

    assert sorted(line.data for line in of("message")) == sorted(seen.data for seen in lab.sent)
    assert sorted(line.event for line in of("note")) == sorted(note.event for note in lab.notes)
    refused, obeyed = of("command")
    assert (refused.command["kind"], obeyed.refusal) == ("stop_train", None)
    assert refused.refusal == "this RBC knows no engine 9"
    assert obeyed.command.items() >= {"kind": "set_tsr", "span": ["up", 2000, 2300]}.items()
    kinds = {each["kind"] for line in of("interlocking") for each in line.indications}
    assert kinds >= {"route_status", "section_status", "point_status", "signal_status"}
    assert {line.request["kind"] for line in of("request")} >= {"route_request", "train_report"}
    assert {line.peer for line in of("connection")} == {"west", "east", 501, 502}
    everything = b"".join(path.read_bytes() for path in tmp_path.rglob("*.*"))
    assert TEST_KEY[:8] not in everything and TEST_KEY[:8].hex().encode() not in everything


def test_a_full_disk_raises_one_alarm_and_stops_nothing(tmp_path, disk):
    def alarms(event):
        run_for(lab, 0.5)
        return [note for note in lab.notes if note.event == event]

    disk.room = 3000
    with running(tmp_path, trains=True) as lab:
        wait_for(lambda: disk.refusals > 8)
        run_for(lab, 60)
        failed = alarms("recording failed")
        assert [note.severity for note in failed] == ["warning"] * len(lab.rbcs)
        assert failed[0].details["cause"] == os.strerror(errno.ENOSPC)
        assert any(seen.nid == 3 for seen in lab.sent)
        assert len(list(tmp_path.rglob("*.jsonl"))) <= len(lab.rbcs)
        refusals = disk.refusals
        wait_for(lambda: disk.refusals > refusals + 4)
        disk.room = 10**9
        wait_for(lambda: len(alarms("recording resumed")) == len(lab.rbcs))
    lines = lines_in(tmp_path)
    assert [line.cause for line in lines if line.kind == "lost"] == [os.strerror(errno.ENOSPC)] * 2
    assert sum(line.kind == "note" and line.event == "RBC stopped" for line in lines) == 2


def started(folder, alarms):
    network = VirtualNetwork()
    record = RecordFiles(folder, header_line(demo(), "west"), 10**6)
    taker = Recorder(record, network, Tap(), alarms.append)
    taker.start()
    return taker, network


def test_what_a_full_disk_loses_is_counted_exactly(tmp_path, disk):
    disk.room = 1000
    taker, _ = started(tmp_path, [])
    for number in range(50):
        taker.add(Note("info", str(number), {}))
    wait_for(lambda: disk.refusals > 2)
    disk.room = 10**9
    taker.close()
    *kept, lost = lines_in(tmp_path)
    assert kept and [line.event for line in kept] == list(map(str, range(50 - lost.entries)))


def test_a_disk_that_hangs_holds_up_nobody(tmp_path, monkeypatch):
    entered, released, alarms = threading.Event(), threading.Event(), []

    def append(self, lines, really=RecordFiles.append):
        entered.set()
        released.wait()
        really(self, lines)

    monkeypatch.setattr(RecordFiles, "append", append)
    monkeypatch.setattr(recorder, "QUEUE_LENGTH", 10)
    taker, network = started(tmp_path, alarms)
    entered.wait()
    for number in range(25):
        taker.add(Note("info", str(number), {}))
    released.set()
    wait_for(lambda: network.run_until(lambda: alarms, 1) or alarms)
    taker.close()
    *kept, lost = lines_in(tmp_path)
    assert (len(kept), lost.entries, lost.cause) == (10, 15, "the disk was too slow")
    assert [(note.severity, note.event) for note in alarms] == [("warning", "record incomplete")]


def test_the_oldest_files_go_and_the_bound_holds_across_restarts(tmp_path):
    (tmp_path / "notes.txt").write_text("the user's own")
    line = b'{"time":1,"kind":"lost","entries":%d,"cause":""}\n'
    for start in range(0, 900, 30):
        record = RecordFiles(tmp_path, header_line(demo(), "west"), 10_000)
        record.append(deque(line % number for number in range(start, start + 30)))
        record.close()
        assert sum(path.stat().st_size for path in tmp_path.glob("*.jsonl")) <= 10_000
    numbers = [each.entries for each in lines_in(tmp_path)]
    assert len(numbers) > 100 and numbers == list(range(numbers[0], 900))
    assert (tmp_path / "notes.txt").exists()


def test_version_1_opens():
    entries = list(read_records([VERSION_1]))
    assert (entries[0].header.rbc, entries[0].header.trains["IC 501"]) == ("west", 501)
    kinds = "note", "interlocking", "connection", "message", "request", "command", "lost"
    assert tuple(dict.fromkeys(entry.line.kind for entry in entries)) == kinds
    assert [line.cause for _, line in entries if line.kind == "lost"] == ["No space left on device"]
    assert [line.data[0] for _, line in entries if line.kind == "message"] == [223, 155, 32]


def test_a_record_cut_at_any_octet_opens(tmp_path):
    whole, lines, cut = VERSION_1.read_bytes(), lines_in(VERSION_1), tmp_path / "cut"
    cut.write_bytes(whole)
    for size in reversed(range(len(whole))):
        os.truncate(cut, size)
        assert lines_in(cut) == lines[: max(whole[:size].count(b"\n") - 1, 0)]


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ('{"format":"record/2"}\n', "from a newer release"),
        ("[1]\n", "not a record"),
        ("a", "not a"),
    ],
)
def test_other_files_are_refused(tmp_path, text, why):
    (tmp_path / "file").write_text(text)
    with pytest.raises(RecordError, match=why):
        lines_in(tmp_path / "file")


@settings(max_examples=80)
@given(st.data())
def test_damage_costs_only_its_line(tmp_path_factory, data):
    whole, path = bytearray(VERSION_1.read_bytes()), tmp_path_factory.getbasetemp() / "damaged"
    at = data.draw(st.integers(0, len(whole) - 2))
    whole[at : at + 1] = data.draw(st.binary(max_size=2) | st.sampled_from([b"e999", b"-", b'"']))
    path.write_bytes(whole)
    with suppress(RecordError if at <= VERSION_1.read_bytes().index(b"\n") + 1 else ()):
        events = list(events_in(read_records([path]), Parties()))
        assert len(events) >= len(lines_in(VERSION_1)) - 1
