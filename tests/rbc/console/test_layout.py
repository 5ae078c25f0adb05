from itertools import combinations, pairwise

import pytest

from rbc.config.line_builder import load_line
from rbc.config.shipped import SHIPPED
from rbc.console.layout import lay_out
from rbc.console.line import plan_of


def shipped(name):
    return load_line(SHIPPED / "lines" / f"{name}.yaml")


def lanes(course):
    return [knot.lane for knot in course]


@pytest.fixture
def laid_out(tmp_path):
    def lay(**tracks):
        text = "format: line/1\nname: Test\nnid_c: 1\ntracks:\n" + "".join(
            f"  {name}: {{rbc: a, speed: 80, sections: all, {entry}}}\n"
            for name, entry in tracks.items()
        )
        (tmp_path / "line.yaml").write_text(text)
        return lay_out(load_line(tmp_path / "line.yaml"))

    return lay


def between(start, end, one, other=None, more=""):
    return (
        f"from: {start}, to: {end}, from_end: {{points: p{start}, joins: {one} {start}}}, "
        f"to_end: {{points: p{end}, joins: {other or one} {end}}}{more}"
    )


def test_loops_lie_outside_and_crossovers_between_the_main_lines():
    courses = lay_out(shipped("demo"))
    assert lanes(courses["west loop"]) == lanes(courses["east loop"]) == [1, 0, 0, 1]
    assert (lanes(courses["up"]), lanes(courses["down"])) == ([1, 1], [2, 2])
    assert (lanes(courses["west crossover"]), lanes(courses["east crossover"])) == ([1, 2], [2, 1])
    assert all(knot.x == knot.metres for course in courses.values() for knot in course)


def test_a_branch_does_not_cross_the_other_main_line():
    courses = lay_out(shipped("three-areas"))
    assert (lanes(courses["branch"]), lanes(courses["up"])) == ([0, 0, 1], [1, 1])


@pytest.mark.parametrize("file", sorted((SHIPPED / "lines").glob("*.yaml")), ids=lambda f: f.stem)
def test_no_two_tracks_of_a_shipped_line_lie_on_each_other(file):
    line = load_line(file)
    level = [
        (a.lane, *sorted((a.x, b.x)))
        for course in lay_out(line).values()
        for a, b in pairwise(course)
        if a.lane == b.lane
    ]
    for (lane, low, high), (other_lane, other_low, other_high) in combinations(level, 2):
        assert lane != other_lane or high <= other_low or other_high <= low
    assert {points.name for points in plan_of(line).points} == set(line.points)


def test_loops_side_by_side_take_both_sides_of_a_single_line(laid_out):
    courses = laid_out(
        main="from: 0, to: 5000", one=between(1000, 2000, "main"), two=between(900, 2100, "main")
    )
    assert [lanes(courses[name])[1] for name in ("one", "main", "two")] == [0, 1, 2]


def test_a_loop_between_two_lines_gets_a_lane_there(laid_out):
    middle = between(1000, 2000, "up", "down", ", markers: {M: 1800}")
    courses = laid_out(up="from: 0, to: 5000", down="from: 0, to: 5000", middle=middle)
    assert lanes(courses["middle"]) == [0, 1, 1, 2]


def test_a_track_with_opposite_kilometres_carries_on_where_it_is_joined(laid_out):
    courses = laid_out(
        main="from: 0, to: 5000", onward="from: 70000, to: 72000, to_end: {joins: main 5000}"
    )
    assert courses["onward"] == [(70000, 7000, 0), (72000, 5000, 0)]


def test_a_ring_is_cut_open(laid_out):
    ends = "from_end: {joins: first 3000}, to_end: {joins: first 0}"
    courses = laid_out(first="from: 0, to: 3000", second=f"from: 3000, to: 5000, {ends}")
    assert courses == {
        "second": [(3000, -2000, 0), (5000, 0, 0)],
        "first": [(0, 0, 0), (3000, 3000, 0)],
    }


def test_the_plan_tells_virtual_groups_from_physical_ones():
    groups = plan_of(shipped("border-virtual")).balise_groups
    assert [group.name for group in groups if not group.virtual] == ["256/30", "256/430"]
