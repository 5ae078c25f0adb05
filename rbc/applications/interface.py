"""What an application and the RBC see of one another. Neither does I/O or reads a clock."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple, Protocol, Self

from euroradio.agenda import Timer
from euroradio.language import Packet
from ixl_adapter import Lie
from rbc.track import Line

MOST_OCTETS = 480
"""Of the packets 44 in one message, headers included. The message then keeps within 500."""
MOST_UNACKNOWLEDGED = 64
"""Messages of one channel that may wait for their acknowledgement."""

Severity = Literal["debug", "info", "warning"]


class Payload(NamedTuple):
    """What follows NID_XUSER in a packet 44: so many `bits`, read as one number."""

    value: int
    bits: int

    @classmethod
    def of(cls, octets: bytes) -> Self:
        return cls(int.from_bytes(octets), 8 * len(octets))

    @classmethod
    def carried_by(cls, packet: Packet) -> Self:
        return cls(packet["OTHER_DATA"], packet["L_OTHER_DATA"])

    @property
    def octets(self) -> bytes:
        """Raises ValueError unless it is a whole number of them."""
        if self.bits % 8:
            raise ValueError(f"{self.bits} bits are not a whole number of octets")
        return self.value.to_bytes(self.bits // 8)

    def as_packet(self, nid_xuser: int, q_dir: int | None = None) -> Packet:
        """Only a packet to the train has a Q_DIR."""
        return Packet(
            44, Q_DIR=q_dir, NID_XUSER=nid_xuser, OTHER_DATA=self.value, L_OTHER_DATA=self.bits
        )


class Location(NamedTuple):
    """Where the RBC has located a train's estimated front."""

    track: str
    km: float  # in metres, as in the line
    report: Packet  # the packet 0 or 1 that it was worked out from


class Parcel(Protocol):
    """A message that is repeated until the train acknowledges it."""

    @property
    def pending(self) -> bool: ...

    def withdraw(self) -> None: ...


class Context(Protocol):
    """The RBC that an application runs in."""

    @property
    def rbc(self) -> str:
        """Its name, which is also that of its area in the line."""

    @property
    def line(self) -> Line: ...

    @property
    def now(self) -> float:
        """Seconds, from an arbitrary beginning."""

    def timer(self, action: Callable[[], object]) -> Timer:
        """A timer that is not yet running."""

    def note(self, severity: Severity, event: str, /, **details: object) -> None:
        """Write to the RBC's log."""


class Channel(Protocol):
    """One application's way to one train. It outlasts a radio outage, but not the train."""

    @property
    def engine(self) -> int: ...

    @property
    def is_connected(self) -> bool: ...

    @property
    def is_supervised(self) -> bool:
        """Whether the train listens to this RBC: not before a handover to it, nor after one."""

    @property
    def report(self) -> Packet:
        """The train's latest packet 0 or 1."""

    @property
    def location(self) -> Location | None: ...

    def lie_of(self, points: str) -> Lie | None:
        """On the train's own path or, off it, as the interlocking now reports. None: unknown."""

    def send(self, *payloads: Payload) -> None:
        """Once, in one message 24. During an outage it is lost."""

    def deliver(self, *payloads: Payload) -> Parcel:
        """In one message 24 with M_ACK. It waits out an outage, and is repeated after it."""

    def repeat_authority(self) -> None:
        """Have the train's authority sent again, if it has one."""

    def expect_report(self) -> None:
        """The train will report again at once. An authority that is only repeated waits for it."""

    def timer(self, action: Callable[[], object]) -> Timer:
        """A timer that dies with the channel."""

    def note(self, severity: Severity, event: str, /, **details: object) -> None:
        """Write to the RBC's log, with the train's identity."""


class Handler:
    """An application's end of a channel. Override what you need."""

    def session_opened(self) -> None:
        """The train has first reported in a session. One channel may see several sessions."""

    def reported(self, payloads: Sequence[Payload]) -> None:
        """A message 136 or 157 has come, with what it had for this application, if anything."""

    def review(self) -> None:
        """Something about the train may have changed, and the RBC has acted on it."""

    def with_authority(self, points: Mapping[str, Lie]) -> Sequence[Payload]:
        """What to add to a message 3 or 33, asked anew for each repeat.

        `points` are those from the LRBG to the end of the authority, nearest first.
        """
        return ()

    def status(self) -> Mapping[str, str]:
        """A few words about the train, by subject, for the console."""
        return {}

    def closed(self) -> None:
        """The RBC has deleted the train, or this handler has raised an exception."""


class Application(Protocol):
    def open(self, channel: Channel) -> Handler:
        """Called once for each train, when it first reports its position."""
