"""The bit streams that layouts read and write. As `construct` wants, each octet holds one bit."""

from collections.abc import Iterator
from contextlib import contextmanager
from enum import Enum, auto
from io import BytesIO

from construct.lib import bits2bytes, bits2integer, bytes2bits

from euroradio.language._errors import DecodeError, EncodeError, LanguageError
from euroradio.language._listing import Listing


class Tolerance(Enum):
    """How far a message may depart from the specification."""

    NONE = auto()
    KNOWN_DEPARTURES = auto()
    """The harmless ones that real equipment is known for."""
    UNKNOWN_PACKETS = auto()
    """Those, and packets of a later version Y, which are skipped (Subset-026 3.17.3.11)."""


class Stream(BytesIO):
    """Bits that know where in a message they are, so that errors can say it."""

    error_type: type[LanguageError]
    packet: int | None = None
    end = 0

    @contextmanager
    def inside_packet(self, nid: int, end: int | None = None) -> Iterator[None]:
        """Blame errors on this packet, and read no further than its end once that is known."""
        end_of_message = self.end
        self.packet, self.end = nid, end or end_of_message
        yield
        self.packet, self.end = None, end_of_message

    def error(self, field: str, reason: str, offset: int | None = None) -> LanguageError:
        return self.error_type(
            reason, field, self.tell() if offset is None else offset, self.packet
        )

    def departure(self, field: str, reason: str, offset: int | None = None) -> None:
        """Meet one of the known departures from the specification."""
        raise self.error(field, reason, offset)


class Reader(Stream):
    """A received message. `end` is the end of the current packet, or else of the message."""

    error_type = DecodeError

    def __init__(self, data: bytes, tolerance: Tolerance, listing: Listing | None) -> None:
        super().__init__(bytes2bits(data))
        self.size = self.end = 8 * len(data)
        self.tolerance = tolerance
        self.listing = listing

    @property
    def remaining(self) -> int:
        return self.end - self.tell()

    def peek_octet(self) -> int:
        offset = self.tell()
        bits = self.read(8)
        self.seek(offset)
        return int(bits2integer(bits))

    def departure(self, field: str, reason: str, offset: int | None = None) -> None:
        if self.tolerance is Tolerance.NONE:
            super().departure(field, reason, offset)
        if self.listing:
            self.listing.note(f"{field}: {reason}")

    def open_section(self, title: str) -> None:
        if self.listing:
            self.listing.open_section(title)

    def close_section(self) -> None:
        if self.listing:
            self.listing.close_section()


class Writer(Stream):
    """A message being encoded."""

    error_type = EncodeError

    def pad(self) -> None:
        """Fill the last octet with zeros."""
        self.write(bytes(-self.tell() % 8))

    def octets(self) -> bytes:
        return bytes(bits2bytes(self.getvalue()))
