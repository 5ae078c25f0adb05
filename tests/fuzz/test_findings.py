"""Inputs that once let a foreign exception out of a parser, or took it without end."""

import pytest

from rbc.config import ConfigError, load_lab, load_profile
from rbc.config.document import Document, kind_of
from rbc.config.values import parse_place
from rbc.lab.scenario.file import load_scenarios

LAB = "format: lab/1\nname: x\nline: tunnel\nkeys: test-keys\nrbcs: {rbc: {nid_c: 1, nid_rbc: 1}}\n"
SCENARIO = "format: scenario/1\nname: x\nlab: tunnel\n"


@pytest.fixture
def file(tmp_path):
    def write(text, name="file"):
        (path := tmp_path / f"{name}.yaml").write_text(text)
        return path

    return write


def calls(depth, argument):
    """Named steps that each call the next."""
    bodies = [f"do: d{n + 1}, with: {{a: {argument}}}" for n in range(depth)] + ["wait: $a"]
    named = (f"  d{n}: {{with: {{a: x}}, steps: [{{{body}}}]}}\n" for n, body in enumerate(bodies))
    return f"steps: [{{do: d0}}]\ndefine:\n{''.join(named)}"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (calls(12, "$a" * 9), "the parameters grow beyond"),
        (calls(3, "[" * 20 + "$a" + "]" * 20), "30 levels of nesting"),
        (calls(31, "$a"), "called more than 30 deep"),
        (f"include: [{'x' * 300}]\nsteps: []", "there is no file"),
    ],
    ids=["long parameter", "deep parameter", "deep calls", "long name"],
)
def test_a_scenario_cannot_grow_without_end(file, text, cause):
    with pytest.raises(ConfigError, match=cause):
        load_scenarios(file(SCENARIO + text))


def test_files_name_one_another_only_so_deep(file):
    for n in range(32):
        file(f"format: profile/1\nextends: p{n + 1}.yaml", f"p{n}")
        file(f"format: steps/1\ninclude: [s{n + 1}.yaml]", f"s{n}")
    with pytest.raises(ConfigError, match="more than 30 deep"):
        load_profile(file("format: profile/1\nextends: p0.yaml"))
    with pytest.raises(ConfigError, match="more than 30 deep"):
        load_scenarios(file(f"{SCENARIO}include: [s0.yaml]\nsteps: []"))


@pytest.mark.parametrize("position", ["9" * 400, "9" * 400 + "+000"], ids=["metres", "km"])
def test_a_position_is_finite(file, position):
    with pytest.raises(ConfigError, match="is not a position"):
        load_lab(file(f"{LAB}trains: {{A: {{engine: 1, start: main {position}}}}}"))


def test_long_runs_of_white_space_are_passed_once(file):
    """A pattern that went back over them would not finish."""
    assert kind_of(file("\n" * 500_000 + "x\nformat: line/1")) == "line"
    assert parse_place("a" + " " * 500_000 + "b c 5").km == 5


@pytest.mark.filterwarnings("error")
def test_valid_yaml_that_is_rare(file):
    text = 'format: lab/1\na: &x 1\nb: &x "\\ud83d\\ude82"\nc: *x'
    assert Document(file(text), "lab").data["c"] == "\N{STEAM LOCOMOTIVE}"
