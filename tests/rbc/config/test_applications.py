"""`applications` and `reader` in a lab file."""

import pytest

from rbc.config import ConfigError, load_lab

LAB = """format: lab/1
name: Test
line: border-virtual
keys: test-keys
applications: {shared}
rbcs:
  west: {{nid_c: 256, nid_rbc: 1, ports: 7911}}
  east: {{nid_c: 256, nid_rbc: 2, ports: 7921, link_ports: 7922, applications: {own}}}
links: [{{caller: west, called: east}}]
trains:
  A: {{engine: 1, start: main 0+500, reader: {reader}}}
"""


@pytest.fixture
def load(tmp_path):
    def load(shared="{}", own="{}", reader="false"):
        (tmp_path / "lab.yaml").write_text(LAB.format(shared=shared, own=own, reader=reader))
        return load_lab(tmp_path / "lab.yaml")

    return load


def test_an_rbcs_own_entries_are_laid_over_the_labs(load):
    lab = load("{virtual-balises: {max_trains: 5}}", "{virtual-balises: {map_version: 2}}")
    options = [rbc.applications[0].options for rbc in lab.rbcs.values()]
    assert [(each.max_trains, each.map_version) for each in options] == [(5, 1), (5, 2)]


def test_false_takes_an_application_away(load):
    lab = load("{virtual-balises: true}", "{virtual-balises: false}")
    assert [len(rbc.applications) for rbc in lab.rbcs.values()] == [1, 0]


@pytest.mark.parametrize(
    ("written", "expected"),
    [("false", None), ("true", "SC"), ("{starts: FN}", "FN")],
)
def test_a_reader_is_a_switch_or_has_entries(load, written, expected):
    reader = load(reader=written).journeys["A"].train.reader
    assert (reader and reader.starts) == expected


@pytest.mark.parametrize(
    ("entries", "mistake"),
    [
        ({"shared": "{virtual-balise: {}}"}, r":5: .*virtual-balise.*installed: virtual-balises"),
        ({"own": "{virtual-balises: {max_train: 1}}"}, r":8: .*max_train"),
        ({"shared": "{virtual-balises: {satellites: 33}}"}, r":5: .*satellites.*32"),
        ({"reader": "{protocol_version: one}"}, r":11: .*not a version such as 1.2"),
        ({"reader": "perhaps"}, r":11: .*reader: .*boolean"),
    ],
)
def test_a_mistake_is_shown_on_its_line(load, entries, mistake):
    with pytest.raises(ConfigError, match=mistake):
        load(**entries)
