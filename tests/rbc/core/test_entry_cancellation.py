import pytest

from rbc.config.shipped import SHIPPED

SIDING = """\
  siding:
    from: 1+800
    to: 1+900
    from_end: {points: 9, joins: odd 1+800}
    rbc: rbc
    speed: 30
    sections: {1+800: o0}
    markers: {S: 1+890}

routes:
"""


@pytest.mark.parametrize("has_points", [True, False])
def test_points_before_the_border_signal_leave_time_to_cancel(rbc_lab, tmp_path, has_points):
    pilot, line = (SHIPPED / "lines" / "pilot.yaml").read_text(), tmp_path / "line.yaml"
    line.write_text(pilot.replace("\nroutes:\n", SIDING) if has_points else pilot)
    lab = rbc_lab(
        "pilot",
        line=str(line),
        options={"entry": {"cancellation_time": 60}},  # more than is left
        trains={"A": {"start": "odd 0+600", "begins": "national"}},
    )
    lab.expect("rbc > A 3")

    lab.step(stop_train="A", at="rbc")

    if has_points:
        lab.step(forbid="rbc > A 16")
        lab.expect("rbc > A 24", {"packet 41": {"levels": [{"M_LEVELTR": 1}]}}, within=1)
    else:
        lab.expect("rbc > A 16", within=1)
