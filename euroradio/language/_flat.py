"""From a flat list of names and values back to octets.

The values are packed by the widths of their variables. Reading the result back then shows whether
the names were those of the layout, so no second walk of the layouts is needed.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import zip_longest

from euroradio.language._codec import END_OF_INFORMATION, Codec
from euroradio.language._coding import Variable
from euroradio.language._errors import DecodeError, EncodeError
from euroradio.language._listing import Listing
from euroradio.language._notation import Field, Payload
from euroradio.language._streams import Tolerance, Writer
from euroradio.language._structs import Checked, out_of_range

_PLAIN_TEXT = ("NID_PACKET", 72)


@dataclass
class _Item:
    """A field to pack. `given` is the caller's value, which a length may lack."""

    name: str
    given: int | None
    value: int = 0
    width: int = 0
    offset: int = 0
    packet: int | None = None

    def error(self, reason: str) -> EncodeError:
        return EncodeError(reason, self.name, self.offset, self.packet)


def pack(codec: Codec, fields: Iterable[tuple[str, int]], tolerance: Tolerance) -> bytes:
    """The message that these fields make, with any lengths that they leave out."""
    sections = list(_sections(codec, fields))
    offset = 0
    for section in sections:
        _add_lengths(section)
        offset = _measure(codec, section, offset)
    items = [item for section in sections for item in section]

    stream = Writer()
    for item in items:
        stream.packet = item.packet
        value = -(-offset // 8) if item.name == "L_MESSAGE" else item.value
        Checked(Field(item.name, item.name), Variable(item.width)).write(stream, value)
        item.value = value
    stream.pad()

    _read_back(codec, stream.octets(), items, tolerance)
    # Last, because a field too many or too few would show here too, and less clearly.
    for item in items:
        if item.given not in (None, item.value):
            raise item.error(f"is given as {item.given}, but the fields make it {item.value}")
    return stream.octets()


def _sections(codec: Codec, fields: Iterable[tuple[str, int]]) -> Iterator[list[_Item]]:
    """The message's own fields, then those of each packet."""
    section: list[_Item] = []
    for position, pair in enumerate(fields if isinstance(fields, Iterable) else [fields], 1):
        match pair:
            case [str(name), int(value)] if not isinstance(value, bool):
                if name == "NID_PACKET" and section:
                    yield section
                    section = []
                if position == 1 and name != codec.number:
                    raise EncodeError(f"must come first, not {name!r}", codec.number, 0)
                section.append(_Item(name, value))
            case _:
                raise EncodeError(f"entry {position} is not a name and an integer", "fields", 0)
    if not section:
        raise EncodeError("is missing", codec.number, 0)
    yield section


def _add_lengths(section: list[_Item]) -> None:
    names = [item.name for item in section]
    if (names[0], section[0].given) == _PLAIN_TEXT and "L_TEXT" not in names:
        section.insert([*names, "X_TEXT"].index("X_TEXT"), _Item("L_TEXT", None))
    if names[0] != "NID_PACKET":
        if "L_MESSAGE" not in names:
            section.insert(1, _Item("L_MESSAGE", None))
    elif "L_PACKET" not in names and section[0].given != END_OF_INFORMATION:
        section.insert(2 if names[1:2] == ["Q_DIR"] else 1, _Item("L_PACKET", None))


def _measure(codec: Codec, section: list[_Item], start: int) -> int:
    """Set the width, place and value of each item, and return where the section ends."""
    packet = section[0].given if section[0].name == "NID_PACKET" else None
    l_packet = next((item for item in section if item.name == "L_PACKET"), None)
    offset = start
    for item in section:
        item.offset, item.value = offset, item.given or 0
        item.packet = None if item is section[0] else packet
        if item.name == Payload.key:
            item.width = _payload_width(item, l_packet, offset - start)
        elif item.name in codec.variables:
            item.width = codec.variables[item.name].width
        else:
            # The name is the caller's own text, and may hold anything.
            item.name = item.name if item.name.isidentifier() else repr(item.name)
            raise item.error("there is no such variable")
        if not 0 <= item.value < 1 << item.width:
            raise item.error(out_of_range(item.value, range(1 << min(item.width, 128))))
        if item.name == "L_TEXT":
            item.value = sum(other.name == "X_TEXT" for other in section)
        offset += item.width
    if l_packet:
        l_packet.value = offset - start
    return offset


def _payload_width(payload: _Item, l_packet: _Item | None, bits_before: int) -> int:
    """What L_PACKET leaves, or without it the fewest whole octets that hold the value."""
    needed = max(payload.value.bit_length(), 1)
    if l_packet is None or l_packet.given is None or l_packet.offset > payload.offset:
        return needed + -needed % 8
    left = l_packet.value - bits_before
    if left < needed:
        raise payload.error(f"needs {needed} bits, but L_PACKET leaves {max(left, 0)}")
    return left


def _read_back(codec: Codec, data: bytes, items: list[_Item], tolerance: Tolerance) -> None:
    """Raise the first disagreement between the items and the layout."""
    listing = Listing()
    failure = None
    try:
        codec.read(data, tolerance, listing)
    except DecodeError as error:
        failure = error
    expected = [name for name, _ in listing.fields()]
    end = sum(item.width for item in items[: len(expected)])
    if failure and failure.offset >= end and failure.field != "NID_PACKET":
        expected.append(failure.field)  # The reader ran out of bits for this one.

    for name, item in zip_longest(expected, items):
        if item is None:
            raise EncodeError("is missing", name, end, items[-1].packet)
        if name is None:
            if failure and (failure.field != "L_PACKET" or item.name == Payload.key):
                break
            raise item.error("the layout has ended before this field")
        if name != item.name:
            raise EncodeError(f"is due here, not {item.name}", name, item.offset, item.packet)
    if failure:
        raise EncodeError(*failure.args)
