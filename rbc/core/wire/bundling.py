"""The messages that carry an authority, within the limits of Subset-040."""

from collections.abc import Callable, Iterator, Sequence
from math import floor

from euroradio.language import UNKNOWN_LRBG, EncodeError, Message, Packet, Record, encode
from rbc.core.authority import Authority
from rbc.core.wire.rendering import render, render_restrictions
from rbc.core.wire.scale import Frame

_MAX_OCTETS = 500
_MAX_RESTRICTIONS = 10
_SURELY_FITS = 40  # rows in all lists together
_BITS_IN_A_ROW = 32  # for counting the payload of packet 44
_INSEPARABLE = {15, 80}
_PROFILES = {21, 27}  # the last to be moved out: a train refuses an authority without them


def authority_messages(
    authority: Authority,
    frame: Frame,
    front: float,
    riders: Callable[[Frame], list[Packet]] = lambda _: [],
) -> list[Message]:
    """Message 3 or 33, after any messages 24 with what it has no room for."""
    shifted, shift = shifted_back(frame, front)
    restrictions = authority.ahead_of(shifted.origin).restrictions
    before = list(in_general_messages(render_restrictions(restrictions[_MAX_RESTRICTIONS:], frame)))
    packets = [*render(authority, shifted), *riders(shifted)]
    for surplus in [packet for packet in packets if packet.nid == 65][_MAX_RESTRICTIONS:]:
        packets.remove(surplus)

    def carrier() -> Message:
        return Message(33, *packets, Q_SCALE=1, D_REF=shift) if shift else Message(3, *packets)

    if _fits(whole := carrier(), frame.version):
        return [*before, whole]
    # Message 24 has no D_REF. Of what lies before the LRBG, only linking can be done without.
    movable = [p for p in packets if (p.nid in (5, 44) if shift else p.nid not in _INSEPARABLE)]
    for packet in sorted(movable, key=lambda each: (each.nid in _PROFILES, -_rows(each))):
        if _fits(carrier(), frame.version):
            break
        packets.remove(packet)
        moved = [packet]
        if shift and packet.nid == 5:
            moved = [each for each in render(authority, frame) if each.nid == 5]
        before += (Message(24, each) for each in moved)
    return [*before, carrier()]


def shifted_back(frame: Frame, place: float) -> tuple[Frame, int]:
    """A frame from which `place` can be reached, and its D_REF in metres (Subset-026 3.6.3)."""
    shift = min(floor(place - frame.origin), 0)
    return frame._replace(origin=frame.origin + shift), shift if frame.nominal else -shift


def in_general_messages(packets: Sequence[Packet]) -> Iterator[Message]:
    """For packets 65 and 66."""
    for first in range(0, len(packets), _MAX_RESTRICTIONS):
        yield Message(24, *packets[first : first + _MAX_RESTRICTIONS])


def _rows(record: Record) -> int:
    count = 1
    for name, value in record.fields.items():
        if not isinstance(value, int):
            count += sum(map(_rows, value))
        elif name == "L_OTHER_DATA":
            count += value // _BITS_IN_A_ROW
    return count


def _fits(message: Message, version: int) -> bool:
    if sum(map(_rows, message.packets)) <= _SURELY_FITS:
        return True
    message = message.replace(T_TRAIN=0, M_ACK=0, NID_LRBG=UNKNOWN_LRBG)
    try:
        return len(encode(message, version)) <= _MAX_OCTETS
    except EncodeError as error:
        if error.field != "L_MESSAGE":
            raise
        return False
