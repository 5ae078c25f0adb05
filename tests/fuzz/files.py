"""The files that users write, seeded with those that ship."""

import re
from contextlib import suppress

from rbc.cli.check import check
from rbc.config import ConfigError, load_lab
from rbc.config.shipped import SHIPPED
from rbc.lab.scenario.file import load_scenarios
from tests.fuzz.target import YAML_WORDS, as_command, scratch, target

KEY = b"01020407080b0d0e10131516191a1c1f20232526292a2c2f"
KEYS = b"""format: keys/1
default: KEY
keys:
  - {engine: 101, key: KEY, valid_from: 2026-01-01, valid_until: 2030-01-01T12:00Z}
  - {engine: 102, rbcs: west, key: KEY}
  - {rbcs: [west, east], key: KEY}
""".replace(b"KEY", KEY)
_COMMENT = re.compile(rb"(?m)^ *#.*\n| +# .*")


def shipped(kind, longest=2500, every=1):
    def seeds():
        for path in sorted(SHIPPED.glob(f"{kind}s/**/*.yaml"))[::every]:
            text = _COMMENT.sub(b"", path.read_bytes())
            if (
                f"format: {kind}/".encode() in text
                and len(text) <= longest
                and b".yaml" not in text
            ):
                yield text

    return seeds


def checked(data):
    with as_command():
        check(scratch("file.yaml", data))


@target(shipped("line", longest=5000), YAML_WORDS, examples=15)
def line_file(data):
    checked(data)


@target(shipped("lab"), YAML_WORDS, examples=15)
def lab_file(data):
    checked(data)


@target(shipped("profile"), YAML_WORDS, examples=25)
def profile_file(data):
    checked(data)


@target(lambda: [KEYS], YAML_WORDS, examples=15)
def key_file(data):
    scratch("keys.yaml", data)
    lab = (SHIPPED / "labs/border.yaml").read_bytes().replace(b"test-keys", b"keys.yaml")
    try:
        load_lab(scratch("lab.yaml", lab))
    except ConfigError as error:
        assert KEY.decode() not in str(error)


# With all of them as seeds, atheris would spend its minute on those.
@target(shipped("scenario", every=10), YAML_WORDS, examples=15)
def scenario_file(data):
    with suppress(ConfigError):
        load_scenarios(scratch("scenario.yaml", data))
