"""A family of messages in both system versions, and all that can be done with them."""

import copy
from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import Self

from euroradio.language._codec import Codec
from euroradio.language._coding import VariableTable
from euroradio.language._errors import DecodeError, EncodeError, LanguageError
from euroradio.language._fast import FastCodec
from euroradio.language._flat import pack
from euroradio.language._listing import Listing
from euroradio.language._notation import VERSIONS, MessageLayout
from euroradio.language._records import Message
from euroradio.language._streams import Tolerance


class Language:
    """Messages that open with the variable `number` and L_MESSAGE.

    With `once_per_direction`, a packet may occur once for each Q_DIR instead of once in all.
    Every `version` is the X of a system version X.Y: 1 or 2.
    """

    def __init__(
        self,
        number: str,
        messages: Iterable[MessageLayout],
        variables: VariableTable,
        *,
        once_per_direction: bool,
    ) -> None:
        self.number = number
        self.variables = variables
        self.messages: Mapping[int, MessageLayout] = MappingProxyType({m.nid: m for m in messages})
        self._codecs = {
            version: Codec(
                version, number, self.messages.values(), variables[version], once_per_direction
            )
            for version in VERSIONS
        }
        self._fast = {version: FastCodec(codec) for version, codec in self._codecs.items()}

    def interpreted(self) -> Self:
        """This language without its fast path: the same results, from `construct` alone."""
        plain = copy.copy(self)
        plain._fast = {}
        return plain

    def decode(self, data: bytes, version: int, *, lenient: bool = False) -> Message:
        """The message in these octets, or `DecodeError`.

        `lenient` accepts the harmless departures that real equipment is known for, and skips
        unknown optional packets. Spare values and wrong lengths remain errors.
        """
        fast = self._fast.get(version) if type(version) is int else None
        if fast and type(data) is bytes and (message := fast.read(data)):
            return message
        return self._read(data, version, Tolerance.UNKNOWN_PACKETS if lenient else Tolerance.NONE)

    def encode(self, message: Message, version: int) -> bytes:
        """The octets of a message, with its lengths and counters filled in, or `EncodeError`."""
        fast = self._fast.get(version) if type(version) is int else None
        if fast and (data := fast.write(message)):
            return data
        return self._codec(version, EncodeError).write(message)

    def flatten(self, data: bytes, version: int) -> list[tuple[str, int]]:
        """Every field on the wire as a name and an unsigned value, lengths and counters included.

        The known harmless departures are accepted; anything else raises `DecodeError`.
        """
        return self._list(data, version).fields()

    def unflatten(
        self, fields: Iterable[tuple[str, int]], version: int, *, allow_departures: bool = False
    ) -> bytes:
        """The reverse of `flatten`. L_MESSAGE, L_PACKET and L_TEXT may be left out.

        `allow_departures` reproduces all that `flatten` accepts. Without it, a departure raises
        `EncodeError` like any other fault.
        """
        tolerance = Tolerance.KNOWN_DEPARTURES if allow_departures else Tolerance.NONE
        return pack(self._codec(version, EncodeError), fields, tolerance)

    def describe(self, data: bytes, version: int) -> str:
        """What `flatten` lists, as a tree with units, meanings and a note on each departure."""
        return self._list(data, version).tree()

    def message_name(self, nid: int) -> str:
        """The name of a message, or "Unknown message"."""
        return self.messages[nid].name if nid in self.messages else "Unknown message"

    def _list(self, data: bytes, version: int) -> Listing:
        listing = Listing()
        self._read(data, version, Tolerance.KNOWN_DEPARTURES, listing)
        return listing

    def _read(
        self, data: bytes, version: int, tolerance: Tolerance, listing: Listing | None = None
    ) -> Message:
        if not isinstance(data, bytes | bytearray | memoryview):
            raise DecodeError(f"needs bytes, not {type(data).__name__}", self.number, 0)
        return self._codec(version, DecodeError).read(bytes(data), tolerance, listing)

    def _codec(self, version: int, error: type[LanguageError]) -> Codec:
        if version not in VERSIONS:
            raise error(f"the system version X is 1 or 2, not {version!r}", self.number, 0)
        return self._codecs[version]
