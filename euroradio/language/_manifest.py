"""Which packets a message must and may carry, and how often (Subset-026 8.4.1)."""

from collections.abc import Iterable

from euroradio.language._notation import (
    Condition,
    Leaf,
    Mandatory,
    Optional,
    PacketLayout,
)
from euroradio.language._records import Packet, Record
from euroradio.language._streams import Stream

_NOT_REVOCABLE = ("NID_TSR", 255)


class Manifest:
    """Ticks off the packets of one message as they are read or written."""

    def __init__(
        self,
        nid: int,
        slots: Iterable[tuple[Leaf, tuple[Condition, ...]]],
        fields: Record,
        stream: Stream,
        once_per_direction: bool,
    ) -> None:
        present = [
            slot
            for slot, conditions in slots
            if all(condition.holds(fields.get(condition.key)) for condition in conditions)
        ]
        self._nid = nid
        self._stream = stream
        self._once_per_direction = once_per_direction
        self._due = [slot for slot in present if isinstance(slot, Mandatory)]
        self._optional = [slot for slot in present if isinstance(slot, Optional)]
        self._admitted: set[int] = set()
        self._seen: set[tuple[int, int | None, int | None]] = set()

    @property
    def complete(self) -> bool:
        """Whether every mandatory packet has come."""
        return not self._due

    def admit(self, nid: int, offset: int) -> None:
        """Check that this packet may come next."""
        if self._due:
            if nid not in self._due[0].nids:
                raise self._stream.error("NID_PACKET", f"{self._needs()}, not {nid}", offset)
            del self._due[0]
            return
        slot = next((slot for slot in self._optional if nid in slot.nids), None)
        if slot is None or slot.only_tolerated:
            reason = f"message {self._nid} may not carry packet {nid} here"
            if slot is None:
                raise self._stream.error("NID_PACKET", reason, offset)
            self._stream.departure("NID_PACKET", reason, offset)
        if slot.at_most_one and self._admitted & set(slot.nids) - {nid}:
            reason = f"message {self._nid} carries packet {_either(slot.nids)}, not both"
            self._stream.departure("NID_PACKET", reason, offset)
        self._admitted.add(nid)

    def refuse_repeat(self, packet: Packet, layout: PacketLayout, offset: int) -> None:
        """Check a packet against those before it (Subset-026 8.4.1.4 and 8.4.1.5)."""
        identity = packet[layout.identity] if layout.identity else None
        if layout.repeatable and (
            identity is None or (layout.identity, identity) == _NOT_REVOCABLE
        ):
            return
        direction = packet.get("Q_DIR") if self._once_per_direction else None
        if (packet.nid, direction, identity) in self._seen:
            same = "" if identity is None else f" with {layout.identity} {identity}"
            raise self._stream.error("NID_PACKET", f"packet {packet.nid} is repeated{same}", offset)
        self._seen.add((packet.nid, direction, identity))

    def finish(self) -> None:
        """Check that the message may end here."""
        if self._due:
            raise self._stream.error("NID_PACKET", self._needs())

    def _needs(self) -> str:
        return f"message {self._nid} needs packet {_either(self._due[0].nids)} here"


def _either(nids: tuple[int, ...]) -> str:
    return " or ".join(map(str, nids))
