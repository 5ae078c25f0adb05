import pytest

from tests.conformance import DOCS, PAGES, coverage, requirements


@pytest.mark.parametrize("name", PAGES)
def test_the_generated_page_is_current(name):
    assert (DOCS / name).read_text("utf-8") == PAGES[name](), "run `make docs`"


def test_each_requirement_is_either_covered_or_declared_unmet():
    met = {key for key, each in requirements().items() if "unmet" not in each}
    assert set(coverage()) == met


def test_no_functional_requirement_of_the_source_is_left_out(vectors):
    listed = (vectors.parent / "requirements" / "handover.txt").read_text().split()
    assert len(listed) == 145
    assert {key for key in requirements() if key.startswith("handover:4.")} == {
        f"handover:{clause}" for clause in listed
    }
