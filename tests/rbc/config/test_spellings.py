"""The same meaning, however a file was saved or a value was written."""

import json
from datetime import UTC, datetime

import pytest
from jsonschema import Draft202012Validator
from ruamel.yaml import YAML

from euroradio import EtcsId
from rbc.config.chain import chain_lab, chain_line
from rbc.config.schemas import MODELS, json_schema
from rbc.config.shipped import SHIPPED
from rbc.config.values import parse_place, parse_position

KEY = "01020407080b0d0e10131516191a1c1f20232526292a2c2f"


def schema_errors(text):
    """As an editor finds them, whose YAML parser makes numbers of what looks like one."""
    data = json.loads(json.dumps(YAML(typ="safe", pure=True).load(text), default=str))
    validator = Draft202012Validator(json_schema(data["format"].partition("/")[0]))
    return [error.json_path for error in validator.iter_errors(data)]


@pytest.mark.parametrize(
    ("encoding", "newline"),
    [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-16-be", "\n"), ("cp1252", "\r")],
)
def test_encodings(folder, encoding, newline):
    folder.edit("lab", "Demo lab", "Zürich Süd")
    for kind in MODELS:
        folder[kind].write_bytes(folder[kind].read_text().replace("\n", newline).encode(encoding))
    lab = folder.load()
    assert (lab.name, lab.line.markers["W3"].km) == ("Zürich Süd", 850)
    assert lab.rbcs["east"].profile.authority.max_length == 4500


@pytest.mark.parametrize(
    "name", ["Москва".encode("cp1251"), "北京".encode("gbk"), "Zürich ".encode() + b"\xe9"]
)
def test_other_code_pages_are_not_guessed(folder, name):
    folder["lab"].write_bytes(folder["lab"].read_bytes().replace(b"Demo lab", name))
    assert folder.mistakes() == ["lab.yaml:3: its encoding cannot be told: save it as UTF-8"]


@pytest.mark.parametrize("text", ["12345", "12345 m", "12+345", "km 12+345", "KM12 + 345.0"])
def test_positions(text):
    assert parse_position(text) == 12345
    assert parse_place(f"west loop {text}") == ("west loop", 12345)


@pytest.mark.parametrize("text", ["12.345", "12,345", "12+34", "km 12", "1e3", "nan"])
def test_ambiguous_positions(text):
    with pytest.raises(ValueError, match="write metres as 12345, or km as 12"):
        parse_position(text)


def test_names_and_numbers_stay_as_written(folder):
    text = folder["line"].read_text()
    for old, new in ("W3", "NO"), ("W5", "ON"), ("W7", "1e3"), ("W9", "007"):
        text = text.replace(old, new)
    folder["line"].write_text(text)
    folder.edit("lab", "max_trains: 200", "phone: 0049 30-1234\n    tsr_ids:")
    folder.edit("lab", "m_version: 33", "m_version: 1.0")
    folder.edit("lab", "engine: 501", "engine: 0501\n    running_number: 0012\n    via: 1e3")
    lab = folder.load()
    assert lab.journeys["IC 501"].routes[:3] == ("W1-NO", "NO-1e3", "1e3-007")
    assert "ON" in lab.line.markers
    west, train = lab.rbcs["west"].entry, lab.journeys["IC 501"].train
    assert (west.phone, west.m_version, lab.links[0].version) == ("0049301234", 16, 1)
    assert (train.engine, train.running_number) == (501, "0012")
    assert schema_errors(text) == schema_errors(folder["lab"].read_text()) == []


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (bytes.fromhex(KEY).hex(":").upper(), KEY),
        (bytes.fromhex(KEY).hex(" ", 8), KEY),
        ("01" * 24, "01" * 24),
        ("01" * 23 + "e5", "01" * 23 + "e5"),
    ],
)
def test_keys_and_their_validity(folder, written, meant):
    folder["keys"].write_text(
        f"format: keys/1\ndefault: {KEY}\nkeys:\n- engine: 7\n  key: {written}\n"
        "  valid_from: 20260101\n  valid_until: 2027-01-01 12:00+02:00"
    )
    table, engine = folder.load().keys.for_rbc("east"), EtcsId.engine(7)
    assert table.find(engine, datetime(2027, 1, 1, 9, 59, tzinfo=UTC)).octets.hex() == meant
    assert table.find(engine, datetime(2027, 1, 1, 10, tzinfo=UTC)) is None
    assert table.find(engine, datetime(2025, 12, 31, tzinfo=UTC)) is None
    assert schema_errors(folder["keys"].read_text()) == []


def test_wrong_parity_is_only_a_warning(folder):
    folder.edit("keys", "default: 01", "default: 00")
    (warning,) = folder.load().keys.warnings
    assert "keys.yaml:3: the key's parity is not odd" in warning


def test_merge_keys(folder):
    folder.edit(
        "lab", "    max_trains: 200", "    <<: [{max_trains: 7}, {max_trains: 8, phone: 1}]"
    )
    west = folder.load().rbcs["west"].entry
    assert (west.max_trains, west.phone) == (7, "1")


def test_the_shipped_and_generated_files_meet_their_schemas():
    files = [path for kind in ("labs", "lines", "profiles") for path in SHIPPED.glob(f"{kind}/*")]
    assert len(files) >= 5
    for text in *(path.read_text() for path in files), chain_lab(3), chain_line(3):
        assert schema_errors(text) == []


@pytest.mark.parametrize(
    ("kind", "old", "new", "place"),
    [
        ("lab", "max_trains", "max_train", "$.rbcs.west"),
        ("lab", "ports: 7921", "ports: 79210", "$.rbcs.east.ports"),
        ("line", "2+000: 160", "2+000: 161", "$.tracks.up.speed"),
        ("profile", "4500", "45", "$.authority"),
    ],
)
def test_the_schemas_refuse_mistakes(folder, kind, old, new, place):
    folder.edit(kind, old, new)
    assert schema_errors(folder[kind].read_text()) == [place]


@pytest.mark.parametrize("kind", ["lab", "line", "keys"])
def test_every_entry_is_described(kind):
    schema = json_schema(kind)
    Draft202012Validator.check_schema(schema)
    for part in schema, *schema["$defs"].values():
        assert [k for k, v in part.get("properties", {}).items() if "description" not in v] == []
