import pytest

from tests.conformance import DOCS, PAGES, coverage, requirements


@pytest.mark.parametrize("name", PAGES)
def test_the_generated_page_is_current(name):
    assert (DOCS / name).read_text("utf-8") == PAGES[name](), "run `make docs`"


def test_each_requirement_is_either_covered_or_declared_unmet():
    met = {key for key, each in requirements().items() if "unmet" not in each}
    assert set(coverage()) == met


@pytest.mark.parametrize(
    ("name", "suite", "prefix", "count"),
    [
        ("handover", "handover", "4.", 145),
        ("esc-checks", "esc", "", 59),
        ("operating-rules", "rules", "", 62),
        ("vbts-scenarios", "vbts", "", 81),
    ],
)
def test_no_requirement_of_a_source_is_left_out(vectors, name, suite, prefix, count):
    listed = (vectors.parent / "requirements" / f"{name}.txt").read_text().split()
    ours = {key for key in requirements() if key.startswith(f"{suite}:{prefix}")}
    assert len(listed) == count
    assert ours == {f"{suite}:{each}" for each in listed}
