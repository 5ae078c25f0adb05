"""Looking inside packet 44, for the installed applications that declare their language."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from textwrap import indent

from euroradio.language import DecodeError, Message
from euroradio.language.declare import Language
from rbc.applications.interface import Payload
from rbc.applications.plugins import ApplicationError, application_names, find_application

ANY_VERSION = 2
"""A sub-packet is the same in every system version, but a `Language` asks for one."""


@cache
def languages() -> Mapping[int, Language]:
    """By NID_XUSER."""
    found = {}
    for name in application_names():
        with suppress(ApplicationError):
            factory = find_application(name)
            if factory.language:
                found[factory.nid_xuser] = factory.language
    return found


def subpackets_of(message: Message) -> list[Message]:
    """Those that can be read, each with the Q_DIR of its packet 44."""
    found = []
    for language, payload, q_dir in _declared(message):
        with suppress(ValueError):
            found.append(language.decode(payload.octets, ANY_VERSION).replace(Q_DIR=q_dir))
    return found


def describe(language: Language, data: bytes, version: int) -> str:
    """As `Language.describe`, followed by the content of each sub-packet."""
    parts = [language.describe(data, version)]
    with suppress(DecodeError):
        for inner, payload, _ in _declared(language.decode(data, version, lenient=True)):
            parts.append(indent(_listing(inner, payload), "  "))
    return "\n".join(parts)


def _listing(language: Language, payload: Payload) -> str:
    try:
        nid = language.decode(payload.octets, ANY_VERSION).nid
    except ValueError as error:
        return f"Sub-packet 44/?: malformed: {error}"
    _, _, fields = language.describe(payload.octets, ANY_VERSION).partition("\n")
    return f"Sub-packet 44/{nid}: {language.message_name(nid)}\n{fields}"


def _declared(message: Message) -> Iterator[tuple[Language, Payload, int | None]]:
    for packet in message.packets:
        if packet.nid == 44 and (language := languages().get(packet["NID_XUSER"])):
            yield language, Payload.carried_by(packet), packet.get("Q_DIR")
