"""Mistakes in the entries for line functions and driver texts, and the profiles that ship."""

import pytest

from rbc.config import ConfigError
from rbc.config.lab_file import TrainEntry
from rbc.config.line_builder import load_line
from rbc.config.profile_file import load_profile
from rbc.config.shipped import SHIPPED
from rbc.settings import Profile

ROAD = "road: {from: 2+200, to: 2+210, nid_lx: 130}"


def cause_of_editing(tmp_path, shipped, load, old, new):
    text = (SHIPPED / shipped).read_text("utf-8")
    assert old in text
    path = tmp_path / "edited.yaml"
    path.write_text(text.replace(old, new, 1), "utf-8")
    with pytest.raises(ConfigError) as caught:
        load(path)
    (mistake,) = caught.value.mistakes
    return mistake.cause


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("to: 2+210", "to: 2+200", "has no length"),
        ("to: 2+210", "to: 12+210", "is not on track main"),
        ("nid_lx: 130}", "nid_lx: 130, treadle: v33}", "did you mean 'v3'?"),
        (ROAD, f"{ROAD}\n      lane: {{from: 2+600, to: 2+610, nid_lx: 130}}", "same `nid_lx`"),
        ("3 kV/10", "3 kV", "with its NID_CTRACTION"),
        ("cant_165: {0+000", "cant_165: {0+500", "has no value at 0+000"),
        ("[BM, BL]", "[BM, BLL]", "did you mean 'BL'?"),
        ("to: A1}", "to: A1, overlap_timer: {start: 100, seconds: 60}}", "needs `overlap`"),
    ],
)
def test_a_mistake_in_a_line_is_named(tmp_path, old, new, cause):
    assert cause in cause_of_editing(tmp_path, "lines/valley.yaml", load_line, old, new)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("6+000, track: even}", "6+000, track: evn}", "did you mean 'even'?"),
        ("6+000, track: even}", "6+000, track: odd}", "does not run beside itself"),
        ("6+000, track: even}", "6+000, track: loop}", "is not on track loop"),
        ("7+000, length: 400}", "8+000, length: 400}", "is not on track loop"),
    ],
)
def test_a_mistake_in_a_parallel_or_a_length_limit_is_named(tmp_path, old, new, cause):
    assert cause in cause_of_editing(tmp_path, "lines/pilot.yaml", load_line, old, new)


@pytest.mark.parametrize(
    ("new", "cause"),
    [
        ("{kmh}", "may hold only"),
        ("{speed.real}", "may hold only"),
        ("{speed", "expected '}'"),
        ("\N{EURO SIGN}", "ISO 8859-1"),
        ("x" * 250, "at most 255"),
    ],
)
def test_a_wording_that_cannot_be_sent_is_refused(tmp_path, new, cause):
    shipped = "profiles/merano-malles.yaml"
    assert cause in cause_of_editing(tmp_path, shipped, load_profile, "{speed}", new)


@pytest.mark.parametrize("path", sorted(SHIPPED.glob("profiles/*.yaml")), ids=lambda p: p.stem)
def test_only_the_default_profile_is_the_default(path):
    assert (load_profile(path) == Profile()) == (path.stem == "default")


@pytest.mark.parametrize(("written", "has_one"), [({}, True), ("true", True), ("false", False)])
def test_a_reader_needs_no_entries(written, has_one):
    train = TrainEntry.model_validate({"engine": 1, "start": "up 100", "reader": written})
    assert (train.reader is not None) == has_one
