"""A hook on every application message, to watch traffic or to damage it."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from rbc.core.outputs import Note


class Transmission(NamedTuple):
    """One message. An RBC is named as in the lab file, and a train by its NID_ENGINE."""

    sender: str | int
    receiver: str | int
    version: int
    data: bytes

    @property
    def link(self) -> Literal["radio", "rbc"]:
        return "rbc" if isinstance(self.sender, str) and isinstance(self.receiver, str) else "radio"


class Tap:
    """This one lets everything pass. A message goes no further unless `onward` is called."""

    def sending(self, transmission: Transmission, onward: Callable[[bytes], None]) -> None:
        onward(transmission.data)

    def receiving(self, transmission: Transmission, onward: Callable[[bytes], None]) -> None:
        onward(transmission.data)

    def connection_changed(self, rbc: str, peer: str | int, is_up: bool) -> None:
        """A safe connection has come or gone, as an RBC sees it."""

    def noted(self, rbc: str, note: Note) -> None:
        """An RBC has made a decision or met a fault."""
