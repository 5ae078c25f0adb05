"""The graph and its paths, on the demo line. Distances are read off its file."""

import pytest

from ixl_adapter import Lie
from rbc.config import load_line
from rbc.config.shipped import SHIPPED
from rbc.track import Direction, Span, format_km

RISING, FALLING = Direction.RISING, Direction.FALLING


@pytest.fixture(scope="module")
def line():
    return load_line(SHIPPED / "lines/demo.yaml")


def reversing(*names):
    return lambda points: Lie.REVERSE if points in names else Lie.NORMAL


def group(line, nid_bg):
    return line.groups[256 << 14 | nid_bg]


@pytest.mark.parametrize(
    ("metres", "text"), [(0, "0+000"), (12345, "12+345"), (999.6, "1+000"), (-50, "-0+050")]
)
def test_format_km(metres, text):
    assert format_km(metres) == text


def test_every_connection_can_be_run_both_ways(line):
    for leg in line.legs:
        assert leg.reverse.reverse is leg
        for way in leg.exits:
            assert way.leg.reverse.exit_to(leg.reverse)[1:] == way[1:]


def test_a_gradient_changes_sign_with_the_direction(line):
    assert [line.path_at("up", 2600, way).legs[0].gradient for way in Direction] == [4, -4]


def test_a_path_follows_facing_points(line):
    start = line.path_at("up", 850, RISING)
    main, loop = (start.covering(0, 1500, reversing(*names)) for names in ([], ["1"]))
    assert (main.name_of(500), loop.name_of(500)) == ("up 1+350", "west loop 1+350")
    assert loop.name_of(1200) == "up 2+050"
    assert loop.sections(0, 1200) == ("U1", "P1", "WL", "P2", "U3")
    assert [(at, marker.name) for at, marker in loop.markers(0, 1000)] == [(900, "W7")]
    assert [(at, each.nid_bg) for at, each, _ in loop.groups()][:2] == [(300, 131), (850, 132)]


def test_a_path_ends_at_unknown_points_and_at_the_end_of_the_track(line):
    assert line.path_at("up", 850, RISING).covering(0, 5000, lambda _: None).end == 150
    path = line.path_at("down", 300, FALLING).covering(-200, 5000, reversing())
    assert (path.end, path.km_at(-200)) == (300, 500)


def test_a_path_grows_backwards_on_the_same_axis(line):
    path = line.path_at("down", 3500, RISING).covering(-600, 0, reversing("4"))
    assert [path.name_of(at) for at in (-600, -300, 0)] == [
        "up 2+900",
        "west crossover 3+200",
        "down 3+500",
    ]


def test_spans_and_distances_convert_both_ways(line):
    path = line.path_at("down", 5000, FALLING).covering(0, 1000, reversing())
    assert path.project(Span("down", 4200, 4800)) == (200, 800)
    assert path.project(Span("up", 4200, 4800)) is None
    assert list(path.spans(200, 500)) == [
        Span("down", 4650, 4800),
        Span("down", 4600, 4650),
        Span("down", 4550, 4600),
        Span("down", 4500, 4550),
    ]
    assert path.up_to(400).end == 400
    assert (path.between(360, 410).start, path.between(360, 410).end) == (350, 450)


def test_a_place_off_the_line(line):
    with pytest.raises(LookupError, match="does not reach 12\\+001"):
        line.path_at("up", 12001, RISING)


def test_routes_know_their_points_sections_and_overlap(line):
    route = line.routes["W9-W15"]
    assert route.points == {"3": Lie.REVERSE, "4": Lie.REVERSE}
    assert (route.sections, route.length) == (("X1U", "X1D", "D7"), 1750)
    assert line.routes["W5-W9"].overlap.length == 200
    assert [each.name for each in line.routes_from(line.markers["W3"])] == ["W3-W5", "W3-W7"]


def test_borders(line):
    borders = {(c.group.nid_bg, c.leaves, c.nominal): c for c in line.crossings.values()}
    assert set(borders) == {
        (110, "west", True),
        (110, "east", False),
        (209, "east", True),
        (209, "west", False),
    }
    landmarks = borders[110, "west", True].landmarks
    assert landmarks[group(line, 109).nid] == (-100, True)
    assert landmarks[group(line, 111).nid] == (1300, True)
    assert [line.area_at("up", 6000, way) for way in Direction] == ["west", "east"]


@pytest.mark.parametrize(
    ("previous", "passed", "nominally"),
    [(101, 102, True), (102, 101, False), (105, 212, False), (103, 131, None)],
)
def test_two_groups_give_the_direction(line, previous, passed, nominally):
    assert line.passes_nominally(group(line, previous), group(line, passed)) is nominally
