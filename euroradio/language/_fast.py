"""The fast path: strictly valid messages, read and written with integer shifts.

It gives up on all else. `Codec` then finds the departure that it tolerates, or names the fault.
"""

# This module fills in records directly, as their constructors would only copy and check again.

from collections.abc import Callable
from typing import Generic, TypeVar

from euroradio.language._codec import Codec
from euroradio.language._notation import MessageLayout, Nodes, PacketSet, leaves
from euroradio.language._records import Message, Packet
from euroradio.language._shifts import Header, Irregular, Read, Reading, Write, Writing

_Key = TypeVar("_Key")
_Made = TypeVar("_Made")

_REMEMBERED_SEQUENCES = 256
_new = object.__new__


class _OnDemand(dict[_Key, _Made], Generic[_Key, _Made]):
    """Makes each value when it is first asked for. Most programs meet few of the layouts."""

    def __init__(self, make: Callable[[_Key], _Made]) -> None:
        self._make = make

    def __missing__(self, key: _Key) -> _Made:
        made = self[key] = self._make(key)
        return made


class _Family:
    """The functions for layouts that share a header: the messages, or one direction's packets."""

    def __init__(self, codec: Codec, header: Header, bodies: dict[int, Nodes]) -> None:
        terms = (header, codec.version, codec.variables)
        self.readers: dict[int, Read] = _OnDemand(lambda n: Reading(*terms).function(bodies[n]))
        self.writers: dict[int, Write] = _OnDemand(lambda n: Writing(*terms).function(bodies[n]))
        self.header_width = sum(codec.variables[name].width for name in header.names)
        self.longest = codec.variables[header.length].span[-1]


class _Sequences:
    """Holds a message's packets against its manifest, and remembers the orders that passed."""

    def __init__(self, codec: Codec, layout: MessageLayout) -> None:
        self._codec = codec
        self._passed: set[tuple[object, ...]] = set()
        self._qualifiers = {
            condition.key
            for _, conditions in leaves(layout.body, codec.version)
            for condition in conditions
        }

    def check(self, message: Message, nids: list[int]) -> None:
        key: tuple[object, ...] = tuple(nids)
        if self._qualifiers:
            key += tuple(map(message.get, self._qualifiers))
        if key in self._passed:
            return
        self._codec.check_packets(message)
        # Whether a packet may come twice depends on its values as well.
        if len(set(nids)) == len(nids) and len(self._passed) < _REMEMBERED_SEQUENCES:
            self._passed.add(key)


class FastCodec:
    """Gives what `codec` gives, or None."""

    def __init__(self, codec: Codec) -> None:
        self._codec = codec
        bodies = {nid: layout.body for nid, layout in codec.messages.items()}
        self._messages = _Family(codec, Header(codec.number, (), "L_MESSAGE"), bodies)
        self._families = _OnDemand(self._family)
        self._contents = _OnDemand(self._content)

    def _family(self, packets: PacketSet) -> _Family:
        header = Header("NID_PACKET", ("Q_DIR",) if packets.directed else (), "L_PACKET")
        version = self._codec.version
        bodies = {nid: p.body for nid, p in packets.layouts.items() if version in p.versions}
        return _Family(self._codec, header, bodies)

    def _content(self, nid: int) -> tuple[_Family, _Sequences]:
        layout = self._codec.messages[nid]
        return self._families[layout.packets], _Sequences(self._codec, layout)

    def read(self, data: bytes) -> Message | None:
        """Decode a message, unless anything about it is irregular."""
        try:
            if len(data) > self._messages.longest:
                return None
            bits = int.from_bytes(data)
            message = _new(Message)
            message._nid = nid = data[0]
            message._fields, length, left = self._messages.readers[nid](bits, 8 * len(data))
            if length != len(data):
                return None
            family, sequences = self._contents[nid]
            packets, nids = [], []
            while (start := left) >= 8:
                packet = _new(Packet)
                packet._nid = nid = bits >> left - 8 & 0xFF
                packet._fields, length, left = family.readers[nid](bits, left)
                if length != start - left:
                    return None
                packets.append(packet)
                nids.append(nid)
            message._packets = tuple(packets)
            sequences.check(message, nids)
        except (Irregular, LookupError, ValueError):
            return None
        return message

    def write(self, message: Message) -> bytes | None:
        """Encode a message, unless anything about it is irregular."""
        if not isinstance(message, Message):
            return None
        try:
            nid = message._nid
            bits, size = self._messages.writers[nid](nid, message._fields)
            family, sequences = self._contents[nid]
            nids = []
            for packet in message._packets:
                if not isinstance(packet, Packet):
                    return None
                nid = packet._nid
                more, length = family.writers[nid](nid, packet._fields)
                if length > family.longest:
                    return None
                bits = bits << length | more | length << length - family.header_width
                size += length
                nids.append(nid)
            sequences.check(message, nids)
            length = size + 7 >> 3
            if length > self._messages.longest:
                return None
            bits = bits << -size % 8 | length << 8 * length - self._messages.header_width
            return int.to_bytes(bits, length)
        except (Irregular, LookupError, ValueError, TypeError, ArithmeticError):
            return None
