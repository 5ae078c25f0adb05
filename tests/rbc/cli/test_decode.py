import json

import pytest
import typer
from typer.testing import CliRunner

from euroradio.language import encode
from rbc.cli.decode import decode
from tests.euroradio.language import samples

APP = typer.Typer()
APP.command()(decode)

HEX = "9b028000000140000a80"
OCTETS = bytes.fromhex(HEX).hex(" ").split()
LINE = {"fields": [["NID_MESSAGE", 155], ["L_MESSAGE", 10], ["T_TRAIN", 5], ["NID_ENGINE", 42]]}


def run(*arguments, stdin=None, charset="utf-8"):
    return CliRunner(charset).invoke(APP, arguments, input=stdin, catch_exceptions=False)


def run_json(*arguments, stdin=None):
    result = run("--json", *arguments, stdin=stdin)
    return result.exit_code, [json.loads(line) for line in result.stdout.splitlines()]


@pytest.mark.parametrize(
    "arguments",
    [
        [HEX],
        [f"0X{HEX.upper()}"],
        *([separator.join(OCTETS)] for separator in (" ", ":", ",", "-", ", ", "\t")),
        [", ".join(hex(int(octet, 16)) for octet in OCTETS)],
        OCTETS,
        [f"0x{octet}," for octet in OCTETS],
        bytes.fromhex(HEX).hex(" ", 2).split(),
    ],
    ids=str,
)
def test_hex_is_taken_as_people_paste_it(arguments):
    assert run_json(*arguments) == (0, [LINE])


def test_whole_messages_are_separate_arguments():
    assert run_json(HEX, " ".join(OCTETS)) == (0, [LINE, LINE])
    status, lines = run_json(HEX[:8], HEX[:16])
    assert (status, len(lines)) == (1, 2)


def test_a_slip_among_the_octets_of_one_message_is_one_error():
    assert run_json(*OCTETS[:9], "8o") == (1, [{"error": "not hex: it holds 'o'"}])


def test_standard_input_may_have_a_bom_crlf_and_blank_lines():
    assert run_json(stdin=f"\ufeff{HEX}\r\n\r\n  \n{HEX}".encode()) == (0, [LINE, LINE])


def test_a_bad_line_does_not_stop_the_others():
    status, lines = run_json(stdin=b"9b0\n\xff\xfe\n0x\n9b02\n" + HEX.encode())
    assert status == 1
    assert lines == [
        {"error": "not whole octets: it has an odd number of hex digits"},
        {"error": r"not hex: it holds '\ufffd'"},
        {"error": "not hex: it is empty"},
        {"error": "L_MESSAGE at bit 8: needs 10 bits, but the message leaves 8"},
        LINE,
    ]


def test_trees_go_to_standard_output_and_errors_to_standard_error():
    result = run(stdin=f"{HEX}\n\n[red]\n{HEX}\n")
    assert result.exit_code == 1
    assert result.stdout.count("Message 155: Initiation of a communication session") == 2
    assert result.stderr == "line 3: not hex: it holds '['\n"


def test_an_error_names_the_options_that_would_work():
    request = encode(samples.to_track(132, samples.POSITION, Q_TRACKDEL=0), 1).hex()
    assert run(request).stderr.endswith("(it decodes with --version 1)\n")
    assert run("--version", "1", request).exit_code == 0
    life_sign = "df04100000448d15900019000000fa00"
    assert run(life_sign).stderr.endswith("(it decodes with --link rbc --version 1)\n")
    assert "Life sign" in run("--link", "rbc", "--version", "1", life_sign).stdout


def test_a_text_is_neither_markup_nor_a_terminal_command():
    message = encode(samples.to_train(24, samples.plain_text("[bold]é\x1b[2J")), 2).hex()
    assert r"'[bold]é\x1b[2J'" in run(message).stdout
    assert r"'[bold]\xe9\x1b[2J'" in run(message, charset="ascii").stdout


@pytest.mark.parametrize("option", [("--version", "3"), ("--link", "balise")])
def test_unusable_options_exit_with_2(option):
    assert run(*option, HEX).exit_code == 2


@pytest.mark.parametrize("version", [1, 2])
def test_every_vector_decodes_to_its_fields(vectors, version):
    chosen = [vector for vector in samples.radio_vectors(vectors) if vector["version"] == version]
    stdin = "\n".join(vector["hex"] for vector in chosen)
    assert run_json("--version", str(version), stdin=stdin) == (
        0,
        [{"fields": vector["fields"]} for vector in chosen],
    )


@pytest.mark.parametrize("version", [1, 2])
def test_every_message_of_another_on_board_is_shown(vectors, version):
    sent = [entry["message"] for x, entry in samples.on_board_messages(vectors) if x == version]
    result = run("--version", str(version), stdin="\n".join(sent))
    assert result.exit_code == 0
    assert result.stdout.count("NID_MESSAGE") == len(sent)
    assert "note: L_PACKET: says 90 bits, but the fields take 26" in result.stdout
