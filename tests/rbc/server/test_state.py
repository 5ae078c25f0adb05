import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from dataclasses import fields, is_dataclass, replace
from typing import get_args

import pytest

from rbc.core import CommandError, Rbc, commands
from rbc.core.commands import (
    RevokeRestriction,
    SetRestriction,
    StopArea,
    SwitchMarker,
)
from rbc.server import StateError, Storage
from rbc.server.record import read_records
from rbc.server.state.commands import FORMS
from rbc.testing import ScenarioLab
from rbc.track import Span
from tests.rbc.server.stored import FORMATS, demo, run_for, running

WORKS = SetRestriction("works", Span("up", 2000, 2300), 60)
BRIDGE = SetRestriction("bridge", Span("up", 2500, 2600), 40)
CRASH = f"""
import os, signal, sys
from pathlib import Path
from rbc.core.commands import RevokeRestriction, SetRestriction
from rbc.track import Span
from tests.rbc.server.stored import run_for, running

with running(Path(sys.argv[1]), trains=True) as lab:
    run_for(lab, 60)
    lab.command("west", {WORKS})
    lab.command("west", RevokeRestriction("works"))
    run_for(lab, 1)
    lab.wiretap.on_sent.append(lambda seen: os.kill(os.getpid(), signal.SIGKILL))
    lab.command("west", {BRIDGE})  # it dies with the first message that this causes
"""


def stored(lab):
    return lab.rbcs["west"].keeper.commands()


def restrictions_in_force(lab):
    in_force = lab.rbcs["west"].overview().in_force()
    return [each for each in in_force if isinstance(each, SetRestriction)]


def first_authority(lab):
    def found():
        return next((s.message for s in lab.sent if (s.receiver, s.nid) == (501, 3)), None)

    lab.network.run_until(found, 200)
    return {p["NID_TSR"]: p["V_TSR"] * 5 for p in found().packets if p.nid == 65}


def execute(path, sql):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(sql)


@pytest.fixture
def store(tmp_path):
    with running(tmp_path) as lab:
        lab.command("west", WORKS)
    return tmp_path / "west" / "state.sqlite"


def test_every_command_is_stored_or_declared_passing():
    classes = {each for each in vars(commands).values() if is_dataclass(each)}
    assert set(FORMS) == set(get_args(commands.Command)) == classes
    assert len({form.kind for form in FORMS.values()}) == len(FORMS)
    lasting = {form.kind for form in FORMS.values() if form.lasts}
    for command_class, form in FORMS.items():
        assert form.revokes is None or form.revokes in lasting
        # What lasts is found again by its name or its engine, and what passes concerns one train.
        needed = {"name", "engine"} if form.lasts or form.revokes else {"engine"}
        assert needed & {each.name for each in fields(command_class)}


@pytest.mark.skipif(not hasattr(signal, "SIGKILL"), reason="needs SIGKILL")
def test_after_kill_9_the_first_authority_has_the_restriction_under_its_identity(tmp_path, request):
    crash = subprocess.run(
        [sys.executable, "-c", CRASH, tmp_path], cwd=request.config.rootpath, capture_output=True
    )
    assert crash.returncode == -signal.SIGKILL, crash.stderr
    assert any(entry.line.kind == "message" for entry in read_records([tmp_path]))
    with running(tmp_path, trains=True) as lab:
        assert first_authority(lab) == {128: 40}
        lab.command("west", WORKS)  # a train may still hold the revoked 127
        run_for(lab, 2)
        sent = {
            (p["NID_TSR"], p["V_TSR"]) for s in lab.sent for p in s.message.packets if p.nid == 65
        }
        assert sent == {(128, 8), (129, 12)}
        assert lab.problems() == []


def test_settings_are_replaced_and_revoked_in_the_store(tmp_path):
    area, closed = StopArea("flood", Span("down", 100, 900)), SwitchMarker("W11", True)
    with running(tmp_path) as lab:
        for command in WORKS, area, BRIDGE, closed, replace(WORKS, speed=20):
            lab.command("west", command)
        lab.command("west", RevokeRestriction("bridge"))
        before = lab.rbcs["west"].overview().in_force()
    with running(tmp_path) as lab:
        assert stored(lab) == [replace(WORKS, speed=20), area, closed]
        assert lab.rbcs["west"].overview().in_force() == before
        assert lab.rbcs["east"].keeper.commands() == []


def test_a_scenario_keeps_settings_over_a_restart():
    with ScenarioLab("demo", trains={"T": {"engine": 1, "start": "up 1+900", "departs": 5}}) as lab:
        lab.step(set_tsr="works", at="west", from_="up 2+200", to="up 2+300", speed=60)
        lab.step(restart="west")
        assert lab.expect("west > T 3", within=60).packet(65)["V_TSR"] == 12


def test_a_stopped_train_stays_stopped_over_a_restart_until_that_is_revoked():
    with ScenarioLab("demo", trains={"T": {"engine": 1, "start": "up 1+900"}}) as lab:
        lab.expect("west > T 3", within=60)
        lab.step(stop_train="T", at="west")
        lab.step(restart="west")
        lab.step(forbid="west > T 2|3|33", as_="held")
        lab.expect("T > west 157", within=120)
        lab.expect("west > T 16")
        lab.step(wait=20)
        lab.step(lift="held")
        lab.step(revoke_stop="T", at="west")
        lab.expect("west > T 2|3|33", within=60)
        lab.step(restart="west")
        lab.step(forbid="west > T 16")
        lab.expect("west > T 2|3|33", within=180)


def test_a_stop_that_an_override_has_ended_is_not_restored():
    with ScenarioLab("pilot") as lab:
        lab.step(train="A", mode="FS", within=120)
        lab.step(drive="A", automatic=False)
        lab.step(stop_train="A", at="rbc")
        lab.step(train="A", mode="TR", speed=0, within=60)
        lab.step(acknowledge_trip="A")
        lab.expect("rbc > A 6")
        lab.step(wait=2)
        lab.step(override="A")
        lab.expect("A > rbc 136", {"packet 0": {"M_MODE": "SR"}})
        lab.step(wait=1)
        lab.step(restart="rbc")
        lab.step(forbid="rbc > A 16")
        lab.step(drive="A", automatic=True)
        lab.expect("rbc > A 2|3|33", within=300)


def test_a_train_is_stopped_even_if_that_cannot_be_stored(tmp_path):
    with running(tmp_path, trains=True) as lab:
        first_authority(lab)
        (tmp_path / "west" / "state.sqlite").unlink()
        lab.command("west", commands.StopTrain(501))
        run_for(lab, 1)
        assert (501, 16) in [(seen.receiver, seen.nid) for seen in lab.sent]
        assert "storing failed" in [note.event for note in lab.notes]


def test_a_command_that_cannot_be_stored_changes_nothing(tmp_path):
    with running(tmp_path, trains=True) as lab:
        first_authority(lab)
        database = lab.rbcs["west"].keeper._store._database
        database.execute("PRAGMA max_page_count = 1")  # the store can grow no further
        wordy = replace(WORKS, name="works " * 2000)
        with pytest.raises(CommandError, match="cannot be written: database or disk is full"):
            lab.command("west", wordy)
        run_for(lab, 2)
        assert restrictions_in_force(lab) == stored(lab) == []
        assert not any(seen.message.packet(65) for seen in lab.sent if seen.link == "radio")
        assert [note.severity for note in lab.notes if note.event == "storing failed"] == [
            "warning"
        ]
        lab.command("west", BRIDGE)
    with running(tmp_path) as lab:
        assert restrictions_in_force(lab) == [BRIDGE]


def test_a_store_that_was_deleted_takes_no_command(tmp_path):
    with running(tmp_path) as lab:
        (tmp_path / "west" / "state.sqlite").unlink()
        with pytest.raises(CommandError, match="cannot be written"):
            lab.command("west", WORKS)
        assert restrictions_in_force(lab) == []


def test_a_refused_command_is_not_stored(tmp_path, monkeypatch):
    def refuse_for_a_train(core, command, now, obey=Rbc.command):
        if core.trains():
            raise CommandError("a train is in the way")
        return obey(core, command, now)

    with running(tmp_path, trains=True) as lab, monkeypatch.context() as patch:
        run_for(lab, 2)
        with pytest.raises(CommandError, match="multiple of 5"):
            lab.command("west", replace(WORKS, speed=7))
        patch.setattr(Rbc, "command", refuse_for_a_train)
        with pytest.raises(CommandError, match="in the way"):
            lab.command("west", WORKS)
    with running(tmp_path) as lab:
        assert stored(lab) == []


@pytest.mark.parametrize(
    ("damage", "why"),
    [
        (lambda data: b"", "is unreadable"),
        (lambda data: b"no database" * 50, "is unreadable"),
        (lambda data: data[: len(data) // 2], "is unreadable"),
        (lambda data: data[:8192] + b"\xff" * (len(data) - 8192), "is unreadable"),
        ("PRAGMA user_version = 2", "from a newer release: it has schema version 2"),
        ("UPDATE owner SET nid_rbc = 9", "belongs to RBC 256/9, not to RBC 256/1"),
        ("DROP TABLE settings", "is unreadable"),
        ("UPDATE settings SET kind = 'fog'", "does not know that kind"),
        ("UPDATE settings SET command = '7'", "holds set_tsr 'works', which cannot be restored"),
        ("UPDATE settings SET command = replace(command, 'speed', 'pace')", "its 'pace'"),
        ("UPDATE settings SET command = replace(command, 'up', 'gone')", "covers no track"),
        (r"UPDATE settings SET command = replace(command, 'up', '\ud800')", "text is unreadable"),
        ("UPDATE settings SET command = printf('%.*c', 200000, '[')", "cannot be restored"),
        ("UPDATE settings SET covers_to = 9000", "2000 m to 9000 m is no longer all here"),
        ("UPDATE settings SET nid_tsr = 250", "NID_TSR 250 is no longer among"),
    ],
)
def test_an_unusable_store_prevents_the_start_and_is_left_alone(store, damage, why):
    if isinstance(damage, str):
        execute(store, damage)
    else:
        store.write_bytes(damage(store.read_bytes()))
    before = store.read_bytes()
    with pytest.raises(StateError, match=why) as refusal, running(store.parents[1]):
        pass
    assert str(refusal.value).startswith(str(store)) and "\n" not in str(refusal.value)
    assert store.read_bytes() == before


def test_a_store_is_for_one_at_a_time(tmp_path):
    with running(tmp_path), pytest.raises(StateError, match="in use"), running(tmp_path):
        pass


def test_any_name_of_an_rbc_stays_inside_the_folder(tmp_path):
    names = "..", "a/b", "a%2Fb"
    lab = replace(demo(), rbcs=dict.fromkeys(names, demo().rbcs["west"]))
    for name in names:
        Storage.open(lab, name, tmp_path).close()
    assert len(list(tmp_path.glob("*/state.sqlite"))) == len(names)


def test_schema_version_1_opens(tmp_path):
    (tmp_path / "west").mkdir()
    shutil.copy(FORMATS / "state-1.sqlite", tmp_path / "west" / "state.sqlite")
    with running(tmp_path, trains=True) as lab:
        area = StopArea("flood", Span("down", 100, 900))
        assert stored(lab) == [BRIDGE, area, SwitchMarker("W13", True)]
        assert first_authority(lab) == {128: 40}
