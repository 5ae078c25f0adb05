"""What a fuzz target is, and the edits that both Hypothesis and atheris make to its seeds."""

import io
import re
import tempfile
from collections.abc import Callable, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from random import Random

import typer

# fmt: off
OCTETS = (b"", b"\0", b"\1", b"\x7f", b"\x80", b"\xff", bytes(2), b"\xff" * 2, bytes(4),
          b"\xff" * 4, b"\x7f\xff\xff\xff", b"\xff" * 8, b"\x03", b"\x0a", b"\x10", b"\xfb")
_ANY_TEXT = (b"", b"0", b"-1", b"1", b"0.5", b"255", b"32768", b"16777216", b"1e308", b"1e999",
             b"1e-320", b"9" * 20, b"9" * 400, b"9" * 5000, b"NaN", b"-Infinity", b"true", b"null",
             b'""', b"[]", b"{}", b"[[]]", b'{"a": {}}', b'"\\ud800"', b'"\\u0000"', b'"a\\nb"',
             b'"{0} %s [/]"', b"\xff", b"\xed\xa0\x80", "\N{SUPERSCRIPT TWO}".encode(), b"\n")
JSON_WORDS = (*_ANY_TEXT, b"[" * 150 + b"]" * 150, b"[" * 3000 + b"]" * 3000)
YAML_WORDS = (*_ANY_TEXT, b"[" * 40 + b"]" * 40, b"inf", b"nan", b"x", b"[x, x]", b"{x: x}",
              b"&a [*a]", b"*a", b"<<", b"!!set x", b'"\\UFFFFFFFF"', b"9" * 400 + b"+000",
              b"0001-01-01", b"9999-12-31T23:59:59-23:00", b"x" * 300, b".", b"'**'", b"$x",
              b"[&a [x,x,x,x,x,x], &b [*a,*a,*a,*a,*a,*a], [*b,*b,*b,*b,*b,*b]]")
# fmt: on

_TOKEN = re.compile(rb'"[^"\n]*"|[\w.+/-]+')


@dataclass(frozen=True)
class Target:
    """`run` lets out no exception, whatever its input: it catches only the parser's own errors."""

    run: Callable[[bytes], None]
    seeds: Callable[[], Sequence[bytes]]
    words: Sequence[bytes]
    examples: int
    """How many inputs `make test` tries."""

    def edited(self, data: bytes, rng: Random) -> bytes:
        edit = _edited_octets if self.words is OCTETS else _edited_text
        return edit(data, rng.choice(self.words), rng)


TARGETS: dict[str, Target] = {}


def target(seeds, words=OCTETS, examples=60):
    def register(run):
        TARGETS[run.__name__] = Target(run, cache(lambda: list(seeds())), words, examples)
        return run

    return register


def _edited_octets(data, word, rng):
    at, size = rng.randint(0, len(data)), rng.randint(1, 40)
    head, tail = data[:at], data[at:]
    flipped = bytes(octet ^ 1 << rng.randrange(8) for octet in tail[:1]) + tail[1:]
    overwritten = word + tail[len(word) :]
    return head + rng.choice(
        [flipped, flipped, overwritten, overwritten, word + tail, tail[size:], tail[:size] + tail]
    )


def _edited_text(data, word, rng):
    """Whole tokens and lines, so that most results get past the syntax."""
    tokens, lines = list(_TOKEN.finditer(data)), data.splitlines(keepends=True)
    if not tokens:
        return data + word
    if rng.random() < 0.2:
        at = rng.randrange(len(lines))
        lines[at : at + 1] = rng.choice([[], [rng.choice(lines), lines[at]]])
        return b"".join(lines)
    start, end = rng.choice(tokens).span()
    return data[:start] + rng.choice([word, word, rng.choice(tokens)[0]]) + data[end:]


@cache
def _folder():
    return tempfile.TemporaryDirectory(prefix="rbc-fuzz-")


def scratch(name, data=b""):
    """A file with this content, in a folder that lasts as long as the process."""
    path = Path(_folder().name) / name
    path.write_bytes(data)
    return path


def remove_scratch():
    _folder().cleanup()


@contextmanager
def as_command():
    """A command may exit with a status, and must print only what a terminal can take."""
    out, errors = (io.TextIOWrapper(io.BytesIO(), "utf-8", e) for e in ("strict", "replace"))
    with redirect_stdout(out), redirect_stderr(errors), suppress(typer.Exit):
        yield
