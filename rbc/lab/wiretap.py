"""Sees each message of a lab once as it is sent, and again if it arrives."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import Literal

from euroradio import Network
from euroradio.language import DecodeError, Message
from euroradio.language.declare import RADIO
from handover.messages import HANDOVER
from rbc.core.outputs import Note
from rbc.server.tap import Tap, Transmission

LANGUAGES = {"radio": RADIO, "rbc": HANDOVER}
Onward = Callable[[bytes], None]


@dataclass(slots=True, unsafe_hash=True)  # one is made for every message, and frozen is slow
class Seen:
    """An RBC is named as in the lab file, and a train by its NID_ENGINE."""

    time: float
    sender: str | int
    receiver: str | int
    link: Literal["radio", "rbc"]
    version: int
    data: bytes

    @property
    def nid(self) -> int:
        return self.data[0]

    @property
    def message(self) -> Message | None:
        """None if it cannot be decoded."""
        return _decoded(self.link, self.version, self.data)


@lru_cache(maxsize=4096)
def _decoded(link: str, version: int, data: bytes) -> Message | None:
    try:
        return LANGUAGES[link].decode(data, version, lenient=True)
    except DecodeError:
        return None


class Wiretap(Tap):
    def __init__(self, network: Network) -> None:
        self.tapped: set[str | int] = set()
        """The parties that report what they send. Anyone else is first seen on arrival."""
        self.on_sent: list[Callable[[Seen], None]] = []
        self.on_arrived: list[Callable[[Seen], None]] = []
        self.on_connection: list[Callable[[str, str | int, bool], None]] = []
        self.on_note: list[Callable[[str, Note], None]] = []
        self.interfere: Callable[[Seen, Onward], None] = lambda seen, onward: onward(seen.data)
        self._network = network

    def sending(self, transmission: Transmission, onward: Onward) -> None:
        seen = self._see(transmission)
        for listener in self.on_sent:
            listener(seen)
        self.interfere(seen, onward)

    def receiving(self, transmission: Transmission, onward: Onward) -> None:
        if self.on_arrived:
            onward = partial(self._arrive, transmission, onward)
        if transmission.sender in self.tapped:
            onward(transmission.data)
        else:
            self.sending(transmission, onward)

    def connection_changed(self, rbc: str, peer: str | int, is_up: bool) -> None:
        for listener in self.on_connection:
            listener(rbc, peer, is_up)

    def noted(self, rbc: str, note: Note) -> None:
        for listener in self.on_note:
            listener(rbc, note)

    def _arrive(self, transmission: Transmission, onward: Onward, data: bytes) -> None:
        seen = self._see(transmission._replace(data=data))
        for listener in self.on_arrived:
            listener(seen)
        onward(data)

    def _see(self, sent: Transmission) -> Seen:
        seen = Seen(
            self._network.now(), sent.sender, sent.receiver, sent.link, sent.version, sent.data
        )
        if sent.sender == 0 and seen.message:  # it called without an identity
            return replace(seen, sender=seen.message.get("NID_ENGINE") or 0)
        return seen
