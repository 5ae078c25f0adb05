import json

import pytest
import typer
from typer.testing import CliRunner

from rbc.cli.decode import decode
from rbc.cli.encode import encode
from tests.euroradio.language import samples

APP = typer.Typer()
APP.command()(decode)
APP.command()(encode)

HEX = "9b028000000140000a80"
FIELDS = [["NID_MESSAGE", 155], ["T_TRAIN", 5], ["NID_ENGINE", 42]]
LINE = json.dumps({"version": 2, "fields": FIELDS, "comment": "ignored"})
LIFE_SIGNS = {"1": "df04100000448d15900019000000fa00", "2": "df02900000400000fa00"}


def run(*arguments, stdin=None):
    return CliRunner().invoke(APP, arguments, input=stdin, catch_exceptions=False)


def test_lengths_are_computed_and_extra_keys_ignored():
    result = run("encode", stdin=f"\ufeff{LINE}\r\n\r\n{LINE}".encode())
    assert (result.exit_code, result.stdout, result.stderr) == (0, f"{HEX}\n{HEX}\n", "")


@pytest.mark.parametrize(
    ("line", "text"),
    [
        ("9b02", "not JSON"),
        ("[" * 100_000, "not JSON"),
        ("[]", 'needs an object with "fields"'),
        ('{"error": "undecodable"}', 'needs an object with "fields"'),
        ('{"version": 33, "fields": []}', "1 or 2"),
        ('{"version": true, "fields": []}', "1 or 2"),
        ('{"fields": []}', "NID_MESSAGE at bit 0: is missing"),
        ('{"fields": [7]}', "entry 1 is not a name and an integer"),
        ('{"fields": [["NID_MESSAGE", 155.0]]}', "entry 1 is not a name and an integer"),
        (json.dumps({"fields": [*FIELDS, ["\x1b[2J", 0]]}), r"'\x1b[2J' at bit 74"),
        (
            json.dumps({"fields": [FIELDS[0], ["L_MESSAGE", 11], *FIELDS[1:]]}),
            "L_MESSAGE at bit 8: is given as 11, but the fields make it 10",
        ),
    ],
    ids=lambda value: value[:30],
)
def test_a_bad_line_is_reported_and_does_not_stop_the_others(line, text):
    result = run("encode", stdin=f"{line}\n{LINE}\n")
    assert (result.exit_code, result.stdout) == (1, f"{HEX}\n")
    assert result.stderr.startswith("line 1: ")
    assert text in result.stderr


@pytest.mark.parametrize("version", LIFE_SIGNS)
def test_messages_between_rbcs_are_known_by_their_first_field(version):
    fields = run("decode", "--json", "--link", "rbc", "--version", version, LIFE_SIGNS[version])
    assert run("encode", "--version", version, stdin=fields.stdout).stdout.split() == [
        LIFE_SIGNS[version]
    ]


def test_an_error_names_the_version_that_would_work():
    fields = run("decode", "--json", "--link", "rbc", "--version", "1", LIFE_SIGNS["1"])
    assert run("encode", stdin=fields.stdout).stderr.endswith("(it encodes in version 1)\n")


def test_every_vector_encodes_to_its_hex(vectors):
    result = run("encode", stdin=(vectors / "radio-messages.jsonl").read_bytes())
    assert (result.exit_code, result.stderr) == (0, "")
    assert result.stdout.split() == [vector["hex"] for vector in samples.radio_vectors(vectors)]


@pytest.mark.parametrize("version", [1, 2])
def test_what_another_on_board_sent_is_reproduced_with_warnings(vectors, version):
    sent = [entry["message"] for x, entry in samples.on_board_messages(vectors) if x == version]
    fields = run("decode", "--json", "--version", str(version), stdin="\n".join(sent))
    result = run("encode", "--version", str(version), stdin=fields.stdout)
    assert (result.exit_code, result.stdout.split()) == (0, sent)
    assert "warning: L_PACKET at bit 82, in packet 3" in result.stderr
