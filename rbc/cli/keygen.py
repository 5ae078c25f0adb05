"""`rbc keygen`: new keys."""

import secrets
from typing import Annotated

import typer

from euroradio.safety.keys import KEY_OCTETS
from rbc.cli._common import show


def keygen(count: Annotated[int, typer.Option(min=1, help="How many.")] = 1) -> None:
    """Print a random KMAC, with odd parity in every octet."""
    for _ in range(count):
        octets = secrets.token_bytes(KEY_OCTETS)
        show(bytes(each ^ (each.bit_count() % 2 == 0) for each in octets).hex())
