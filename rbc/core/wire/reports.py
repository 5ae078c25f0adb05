"""What a train says of itself: position reports and train data."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from euroradio.language import UNKNOWN_LRBG, Level, Mode, Packet, from_bcd
from rbc.core.wire.scale import METRES

_UNKNOWN = 32767
_DIRECTIONS = {0: False, 1: True, 2: None}
_MODES = {mode.value: mode for mode in Mode}
_LEVELS = {level.value: level for level in Level}


class PositionReport(NamedTuple):
    mode: Mode
    level: Level
    speed: int
    lrbg: int | None
    previous_lrbg: int | None  # of packet 1, whose directions are from that group to the LRBG
    faces_nominal: bool | None
    front: float | None  # from the LRBG, in the direction that the train faces
    over_reading: float
    under_reading: float

    @classmethod
    def read(cls, packet: Packet) -> PositionReport:
        """Subset-026 3.6.5.1."""
        fields: Mapping[str, Any] = packet.fields
        unit, lrbg = METRES[fields["Q_SCALE"]], fields["NID_LRBG"]
        facing, side = _DIRECTIONS[fields["Q_DIRLRBG"]], _DIRECTIONS[fields["Q_DLRBG"]]
        distance, over, under = fields["D_LRBG"], fields["L_DOUBTOVER"], fields["L_DOUBTUNDER"]
        known = facing is not None and (side is not None or distance == 0)
        known = known and _UNKNOWN not in (distance, over, under)
        return cls(
            _MODES[fields["M_MODE"]],
            _LEVELS[fields["M_LEVEL"]],
            fields["V_TRAIN"] * 5,
            None if lrbg == UNKNOWN_LRBG else lrbg,
            fields.get("NID_PRVLRBG"),
            facing,
            distance * unit * (1 if side == facing else -1) if known else None,
            over * unit,
            under * unit,
        )


@dataclass(frozen=True, slots=True)
class TrainData:
    packet: Packet | None = None  # 11
    number_packet: Packet | None = None  # 5, which version 1 lacks

    def updated(self, packets: Iterable[Packet]) -> TrainData:
        by_nid = {packet.nid: packet for packet in packets}
        return replace(
            self,
            packet=by_nid.get(11, self.packet),
            number_packet=by_nid.get(5, self.number_packet),
        )

    @property
    def packets(self) -> list[Packet]:
        return [packet for packet in (self.packet, self.number_packet) if packet is not None]

    @property
    def length(self) -> int:
        return 0 if self.packet is None else self.packet["L_TRAIN"]

    @property
    def running_number(self) -> str:
        numbers = [p["NID_OPERATIONAL"] for p in self.packets if "NID_OPERATIONAL" in p]
        return from_bcd(numbers[-1], 8) if numbers else ""

    @property
    def characteristics(self) -> Packet | None:
        """All but the running number."""
        return None if self.packet is None else self.packet.replace(NID_OPERATIONAL=None)
