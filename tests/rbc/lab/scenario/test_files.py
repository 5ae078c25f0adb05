"""Reading scenario files, and the command that runs them."""

import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from typer.testing import CliRunner

from rbc.cli import _app
from rbc.lab.scenario import load_scenarios
from rbc.lab.scenario.steps import VERBS
from rbc.testing import ConfigError, run_file

HEAD = "format: scenario/1\nname: Trial\nlab: border\n"
MANUAL = (Path(__file__).parents[4] / "docs" / "scenarios.md").read_text("utf-8")


@pytest.fixture
def write(tmp_path):
    def write(text, name="trial.yaml", head=HEAD):
        (tmp_path / name).write_text(head + text, "utf-8")
        return tmp_path / name

    return write


def rbc_test(*arguments):
    return CliRunner().invoke(_app, ["test", *map(str, arguments)])


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ("expcet: west > A 3", "no verb 'expcet'; did you mean 'expect'"),
        ("expect: west to A 3", "not of the form"),
        ("expect: wets > A 3", "did you mean 'west'"),
        ("expect: west > A 99", "there is no message 99"),
        ("forbid: west > A 201", "message 201 does not go from west to A"),
        ("{forbid: west > A 3, with: {M_AKC: 1}}", "did you mean 'M_ACK'"),
        ("{forbid: west > A 3, with: {packet 15: {L_END: 1}}}", "no field 'L_END'"),
        ("{forbid: west > A 3, with: {packet 11: absent}}", "no packet 11"),
        ("{forbid: west > A 3, with: {M_ACK: yes}}", "'yes' is not a number"),
        ("{forbid: west > A 3, with: {T_TRAIN: first.T_TRAIN}}", "no label 'first'"),
        ("{expect: west > A 3, with: {ends_at: E55}}", "did you mean 'E5'"),
        ("{expect: west > A 3, wihtin: 3}", "did you mean 'within'"),
        ("wait: soon", "wait: 'soon' should be a valid number"),
        ("cancel_route: W4-E6", "no route 'W4-E6'"),
        ("{stop_train: A, at: north}", "no RBC of ours 'north'"),
        ("send: west > east 201", "no scripted train or RBC 'west'"),
        ("delay: west > A 3", "`by` gives the seconds"),
        ("train: A", "says nothing"),
        ("do: aproach", "no named step 'aproach'"),
        ("occupy: $section", "no parameter 'section'"),
        ("just words", "a step begins with its verb"),
    ],
)
def test_a_mistake_is_refused_with_its_line_before_anything_runs(write, step, cause):
    path = write(f"steps:\n  - wait: 1\n  - {step}\n")
    with pytest.raises(ConfigError) as error:
        load_scenarios(path)
    [mistake] = error.value.mistakes
    assert (mistake.file, mistake.line) == (path, 6)
    assert cause in mistake.cause


def test_every_mistake_is_reported_at_once_with_status_2(write):
    result = rbc_test(write("steps:\n  - wait: soon\n  - occupy: nowhere\n"))
    assert result.exit_code == 2
    assert [line.split(":")[1] for line in result.stderr.splitlines()] == ["5", "6"]


def test_a_mistake_in_what_is_laid_over_the_lab_names_the_scenario(write):
    path = write("options:\n  handover: {repaet: 2}\nsteps: [wait: 1]\n")
    with pytest.raises(ConfigError, match=r"trial.yaml:5: .*did you mean 'repeat'"):
        load_scenarios(path)


def test_named_steps_come_from_another_file_and_a_failure_names_both_places(write):
    named = "define:\n  begin:\n    with: {mode: FS}\n    steps:\n      - expect: west > east 201\n"
    common = write(
        named + "        with: {M_MODE: $mode}\n        within: 5\n", "c.yaml", "format: steps/1\n"
    )
    path = write(
        "include: [c.yaml]\nvariants: {good: {with: {m: FS}}, bad: {with: {m: OS}}}\n"
        "steps:\n  - do: begin\n    with: {mode: $m}\n"
    )
    good, bad = run_file(path)
    assert (good.name, good.passed) == ("Trial [good]", True)
    assert bad.failure.startswith(f"{common}:6, called at {path}:7: expect: west > east 201")


ROUNDS = "define: {a: {with: {s: 0, t: 0, u: 0}, steps: [wait: $s$t$u]}}\nsteps:\n  - do: a\n"


def test_a_named_step_is_done_for_each_row_of_values(write):
    [scenario] = load_scenarios(
        write(ROUNDS + "    with: {u: 5}\n    each: {s: [1, 2], t: [3, 4]}")
    )
    assert [step.text for step in scenario.steps] == ["wait: 135", "wait: 245"]


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        ("each: {s: [1, 2], t: [3]}", "differ in length"),
        ("each: {s: [1]}\n    with: {s: 2}", "'s' is in both"),
        ("each: {x: [1]}", "parameter"),
    ],
)
def test_values_that_make_no_rows_are_refused(write, entries, cause):
    with pytest.raises(ConfigError, match=cause):
        load_scenarios(write(f"{ROUNDS}    {entries}\n"))


def test_a_named_step_that_calls_itself_is_refused(write):
    with pytest.raises(ConfigError, match="'a' calls itself"):
        load_scenarios(write("define: {a: [do: b], b: [do: a]}\nsteps: [do: a]\n"))


def test_results_come_as_json_and_junit_with_status_1(write, tmp_path):
    write("covers: handover:4.2.1.9\nsteps: [expect: west > east 201]\n", "a.yaml")
    write("steps: [{expect: west > east 204, within: 5}]\n", "b.yml", HEAD.replace("Trial", "<&>"))
    write("define: {}\n", "not-a-scenario.yaml", "format: steps/1\n")
    result = rbc_test(tmp_path, "--json", "--junit", tmp_path / "out" / "junit.xml")

    assert result.exit_code == 1
    assert [json.loads(line) for line in result.stdout.splitlines()] == [
        {"name": "Trial", "covers": ["handover:4.2.1.9"], "passed": True},
        {"name": "<&>", "covers": [], "passed": False},
    ]
    suite = ElementTree.parse(tmp_path / "out" / "junit.xml").find("testsuite")
    assert (suite.get("tests"), suite.get("failures")) == ("2", "1")
    assert "b.yml:4" in suite.find("testcase[@name='<&>']/failure").text


@pytest.mark.parametrize(("wanted", "status"), [("handover:4.2", 0), ("handover:4.2.1.90", 2)])
def test_scenarios_are_selected_by_what_they_cover(write, tmp_path, wanted, status):
    write("covers: handover:4.2.1.9\nsteps: [wait: 1]\n", "a.yaml")
    write("covers: handover:4.21\nsteps: [{train: A, trips: 1}]\n", "b.yaml")
    assert rbc_test(tmp_path, "--covers", wanted).exit_code == status


def test_the_examples_in_the_manual_pass(write):
    whole, scripted, _, _ = re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)
    for path in write(whole, "whole.yaml", ""), write(scripted, "scripted.yaml"):
        assert [result.failure for result in run_file(path)] == [None]


def test_the_python_example_in_the_manual_passes(rbc_lab):
    [example] = re.findall(r"```python\n(.*?)```", MANUAL, re.DOTALL)
    names = {}
    exec(example, names)
    names["test_pre_announcement_is_repeated_until_acknowledged"](rbc_lab)
    assert "assert" in example


def test_the_fixture_for_files_fails_the_test_with_the_report(write, rbc_scenario):
    rbc_scenario(write("steps: [expect: west > A 32]\n"))
    with pytest.raises(pytest.fail.Exception, match="trips is 0, not 1"):
        rbc_scenario(write("steps: [wait: 1, {train: A, trips: 1}]\n"))


def test_the_manual_names_every_verb():
    pages = MANUAL + (Path(__file__).parents[4] / "docs" / "virtual-balises.md").read_text("utf-8")
    assert [verb for verb in VERBS if not re.search(rf"[`\s]{verb}[`:]", pages)] == []


def test_a_lab_with_another_adapter_runs_on_the_simulated_interlocking(write):
    lab = """
        format: lab/1
        name: With a real interlocking
        line: station
        keys: test-keys
        interlocking: {adapter: tcp, secret_file: absent.txt}
        rbcs: {rbc: {nid_c: 256, nid_rbc: 1, interlocking: {port: 7900}}}
        trains: {A: {engine: 1, start: main 0+550}}
    """
    write(lab, "lab.yaml", head="")
    head = HEAD.replace("border", "lab.yaml")
    path = write("steps: [{expect: rbc > A 3, with: {ends_at: END}}]", head=head)
    (scenario,) = load_scenarios(path)
    assert scenario.cast.lab.rbcs["rbc"].interlocking.is_simulated
    assert [result.failure for result in run_file(path)] == [None]
