"""What may differ from the lab file where its parts run in containers or on several machines."""

import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from ipaddress import IPv4Address
from typing import Annotated, TypeVar

import typer
from pydantic import TypeAdapter, ValidationError

from euroradio import Address, Key
from rbc.cli._common import fail
from rbc.config import LabConfig
from rbc.config.errors import no_such
from rbc.config.values import Host
from rbc.server import Endpoint

KEY_VARIABLE = "RBC_KEY"
_Value = TypeVar("_Value")

BindOption = Annotated[
    str | None, typer.Option(metavar="HOST", help="Listen here, whatever the lab file says.")
]
ReachOption = Annotated[
    list[str] | None,
    typer.Option(metavar="RBC=HOST", help="Call that RBC at this host. May be repeated."),
]
AnnounceOption = Annotated[
    list[str] | None,
    typer.Option(
        metavar="RBC=IPV4:PORT", help="Give trains this address for that RBC. May be repeated."
    ),
]


def directory_of(
    lab: LabConfig, reach: Sequence[str] | None, announce: Sequence[str] | None = None
) -> dict[str, Endpoint]:
    hosts = _by_rbc("--reach", reach, lab, _host)
    addresses = _by_rbc("--announce", announce, lab, _dialable)
    return {
        name: replace(
            Endpoint.as_configured(rbc), reached_at=hosts.get(name), announced=addresses.get(name)
        )
        for name, rbc in lab.rbcs.items()
    }


def listening_on(bind: str | None, lab: LabConfig) -> LabConfig:
    try:
        return lab.with_entries(lambda _: {"bind": _host(bind)}) if bind else lab
    except ValueError as error:
        fail(f"--bind: {error}")


def with_key_from_environment(lab: LabConfig) -> LabConfig:
    """An empty variable counts as unset, because a compose file cannot leave one out."""
    if not (text := os.environ.get(KEY_VARIABLE)):
        return lab
    try:
        return replace(lab, keys=lab.keys.with_default(Key.parse(text), KEY_VARIABLE))
    except ValueError as error:
        fail(f"{KEY_VARIABLE}: {error}")


def _host(text: str) -> str:
    try:
        return TypeAdapter[str](Host).validate_python(text)
    except ValidationError as error:
        raise ValueError(error.errors()[0]["ctx"]["error"]) from None


def _dialable(text: str) -> Address:
    address = Address.parse(text)
    try:
        is_unspecified = IPv4Address(address.host).is_unspecified
    except ValueError:
        raise ValueError(f"a phone number needs an IPv4 address, not {address.host!r}") from None
    if is_unspecified or not address.port:
        raise ValueError(f"nobody can call {address}")
    return address


def _by_rbc(
    option: str, texts: Sequence[str] | None, lab: LabConfig, parse: Callable[[str], _Value]
) -> dict[str, _Value]:
    values = {}
    for text in texts or ():
        name, equals, value = text.rpartition("=")  # only the name can hold another
        if not equals:
            fail(f"{option}: {text!r} does not begin with the name of an RBC and '='")
        if name not in lab.rbcs:
            fail(f"{option}: {no_such('RBC', name, lab.rbcs)}")
        try:
            values[name] = parse(value)
        except ValueError as error:
            fail(f"{option}: {error}")
    return values
