"""Hosts and secrets, as the options of an adapter give them."""

import codecs
import os
import re
from contextlib import suppress
from ipaddress import ip_address
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, Field

from ixl_adapter.interface import AdapterError

_HOST_NAME = re.compile(r"(?:[\w-]{1,63}\.)*(?!\d+$)[\w-]{1,63}\.?", re.ASCII)
_LONGEST_SECRET = 4096


def _host(text: str) -> str:
    with suppress(ValueError):
        if not ip_address(text).is_unspecified:
            return text
    if not _HOST_NAME.fullmatch(text):
        raise ValueError(f"{text!r} is not a host that can be called; give the port separately")
    return text


Host = Annotated[str, AfterValidator(_host)]
Port = Annotated[int, Field(ge=1, le=65535)]


def is_loopback(host: str) -> bool:
    """By its spelling, because what a name stands for may change."""
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.casefold() == "localhost"


def address_text(host: str, port: int) -> str:
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def cause_of(error: OSError) -> str:
    """Without the address that asyncio adds."""
    is_errno = error.errno is not None and error.errno > 0
    return os.strerror(error.errno or 0) if is_errno else str(error.strerror or error)


def read_secret(file: Path | None, variable: str) -> str | None:
    """From the file if one is named. White space around it is no part of it."""
    if file is None:
        return os.environ.get(variable, "").strip() or None
    try:
        with file.open("rb") as stream:
            raw = stream.read(_LONGEST_SECRET + 1)
        is_wide = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        secret = raw.decode("utf-16" if is_wide else "utf-8-sig").strip()
    except OSError as error:
        raise AdapterError(f"{file} cannot be read: {cause_of(error)}") from None
    except ValueError:
        raise AdapterError(f"{file} cannot be read as text") from None
    if not secret or len(raw) > _LONGEST_SECRET:
        raise AdapterError(f"{file} must hold a secret of 1 to {_LONGEST_SECRET} bytes")
    return secret
