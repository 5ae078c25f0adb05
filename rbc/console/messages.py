"""The most recent messages. One is decoded only when somebody asks for it."""

import asyncio
from collections import Counter, deque
from itertools import islice
from typing import Annotated, Literal

from pydantic import Field

from euroradio.language import DecodeError
from rbc.applications.subpackets import describe
from rbc.console.models import Model, Refusal
from rbc.lab import Seen
from rbc.lab.summary import gist, is_routine, title
from rbc.lab.wiretap import LANGUAGES

KEPT = 4000
_BETWEEN_PAUSES = 8  # messages that are looked at before the RBC gets its turn again
Link = Literal["radio", "rbc"]


class Message(Model):
    id: int
    """Counts from 1, over all links."""
    time: float
    """Seconds since the process started."""
    sender: str | int
    """An RBC by its name, or a train by its NID_ENGINE."""
    receiver: str | int
    link: Link
    version: int
    engine: int | None
    """The train that it concerns."""
    nid: int | None
    title: str
    gist: str
    hex: str


class Messages(Model):
    messages: list[Message]
    """The oldest first."""
    latest: int
    """Give this as `after` to get what follows."""
    skipped: bool
    """Whether earlier ones that might have matched were left out."""


class Selection(Model):
    after: Annotated[int, Field(ge=0)] = 0
    """Only messages with a higher id."""
    engine: int | None = None
    """Only those that concern this train."""
    link: Link | None = None
    """Only those on this kind of link."""
    routine: bool = True
    """Whether to include position reports, acknowledgements and life signs."""
    limit: Annotated[int, Field(ge=0, le=1000)] = 200
    """The most to give at once. The latest are kept."""


class Octets(Model):
    hex: Annotated[str, Field(pattern="^([0-9a-fA-F]{2}){1,1023}$")]
    """An application message."""
    link: Link = "radio"
    version: Annotated[int, Field(ge=1, le=2)] = 2
    """X of the system version."""


class Decoded(Model):
    fields: list[tuple[str, int]]
    """Names and raw values, in the order of the wire."""
    text: str
    """The same as a tree, with units and meanings."""


def decoded(octets: Octets) -> Decoded:
    language, data = LANGUAGES[octets.link], bytes.fromhex(octets.hex)
    try:
        fields = language.flatten(data, octets.version)
        return Decoded(fields=fields, text=describe(language, data, octets.version))
    except DecodeError as error:
        raise Refusal(422, str(error)) from None


class MessageRing:
    def __init__(self) -> None:
        self.latest = 0
        self.counts: Counter[tuple[str, str, str]] = Counter()
        """By RBC, link and direction."""
        self._ring: deque[Seen] = deque(maxlen=KEPT)

    def add(self, seen: Seen) -> None:
        self._ring.append(seen)
        self.latest += 1
        if isinstance(seen.sender, str):
            self.counts[seen.sender, seen.link, "sent"] += 1
        if isinstance(seen.receiver, str):
            self.counts[seen.receiver, seen.link, "received"] += 1

    async def select(self, wanted: Selection) -> Messages:
        latest = self.latest
        fresh = max(latest - wanted.after, 0)
        newest_first = list(islice(reversed(self._ring), fresh))
        skipped, found = fresh > len(newest_first), list[Message]()
        for age, seen in enumerate(newest_first):
            if len(found) == wanted.limit:
                skipped = True
                break
            if _matches(seen, wanted):
                found.append(_message(latest - age, seen))
            if not (age + 1) % _BETWEEN_PAUSES:
                await asyncio.sleep(0)
        return Messages(messages=found[::-1], latest=latest, skipped=skipped)


def _matches(seen: Seen, wanted: Selection) -> bool:
    return (
        wanted.link in (None, seen.link)
        and (wanted.engine is None or wanted.engine == _engine(seen))
        and (wanted.routine or not is_routine(seen))
    )


def _engine(seen: Seen) -> int | None:
    for party in seen.sender, seen.receiver:
        if isinstance(party, int):
            return party
    return seen.message.get("NID_ENGINE") if seen.message else None


def _message(number: int, seen: Seen) -> Message:
    return Message(
        id=number,
        time=round(seen.time, 3),
        sender=seen.sender,
        receiver=seen.receiver,
        link=seen.link,
        version=seen.version,
        engine=_engine(seen),
        nid=seen.nid if seen.data else None,
        title=title(seen),
        gist=gist(seen),
        hex=seen.data.hex(),
    )
