"""A neighbour's route information as an authority that begins at the border."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from euroradio.language import Level, Packet, Record
from handover.translation import translate_route_packets
from rbc.core.authority import (
    Authority,
    Beyond,
    ConditionArea,
    Ending,
    LevelChange,
    LevelChoice,
    Link,
    ModeArea,
    Relayed,
    Restriction,
    Section,
    Step,
    Timeout,
)
from rbc.core.wire import codes
from rbc.core.wire.relaying import LAYOUTS
from rbc.core.wire.scale import BOTH_DIRECTIONS, METRES, Frame, Ruler

_FURTHEST = 120_000.0  # with the longest authority of our own, still within a packet's reach


class ComplementError(Exception):
    """Route information that no train could use."""


def read_complement(packets: Sequence[Packet], frame: Frame) -> Authority:
    reader = _Reader(packets, frame)
    authority = Authority(ending=reader.ending(), described_to=0)
    if authority.end <= frame.origin:
        return Authority.ending_at(frame.origin)
    speeds, speeds_end = reader.speeds()
    gradients, gradients_end = reader.gradients()
    ends = [end for end in (speeds_end, gradients_end) if end is not None]
    described_to = min(ends, default=authority.supervised)
    starts = [steps[0].start if steps else described_to for steps in (speeds, gradients)]
    if max(starts) > frame.origin or described_to < authority.supervised:
        raise ComplementError(
            "its profiles do not reach from the border to the supervised location"
        )
    if authority.supervised > frame.origin + _FURTHEST:
        raise ComplementError(f"it is longer than {_FURTHEST / 1000:g} km")
    described_to = min(described_to, frame.origin + _FURTHEST)
    return replace(
        authority,
        described_to=described_to,
        speeds=tuple(step for step in speeds if step.start < described_to),
        gradients=tuple(step for step in gradients if step.start < described_to),
        links=tuple(link for link in reader.links() if frame.origin < link.at <= described_to),
        restrictions=tuple(
            each._replace(end=min(each.end, frame.origin + _FURTHEST))
            for each in reader.restrictions()
            if each.start < described_to
        ),
        conditions=tuple(area for area in reader.conditions() if area.start < described_to),
        mode_areas=tuple(area for area in reader.mode_areas() if area.start < described_to),
        level_changes=tuple(each for each in reader.level_changes() if each.at <= described_to),
        relayed=tuple(Relayed(frame.origin, p) for p in reader.packets if p.nid in LAYOUTS),
    )


def read_proposal(packets: Sequence[Packet], frame: Frame, complement: Authority) -> Authority:
    """A complement, with the end and mode profile that a message 224 proposes."""
    reader = _Reader(packets, frame)
    return replace(complement, ending=reader.ending(), mode_areas=tuple(reader.mode_areas()))


class _Reader:
    def __init__(self, packets: Sequence[Packet], frame: Frame) -> None:
        self.packets = [
            translate_route_packets([packet], frame.version, 2)[0] if packet.nid == 27 else packet
            for packet in packets
            if packet["Q_DIR"] in (frame.q_dir, BOTH_DIRECTIONS)
        ]
        self._frame = frame
        if any(packet.get("Q_TRACKINIT") for packet in self.packets):
            raise ComplementError("Q_TRACKINIT = 1 is forbidden between RBCs")
        identities = [(p.nid, p.get("NID_TSR"), p.get("NID_LX")) for p in self.packets]
        for identity in identities:
            if identities.count(identity) > 1 and identity[1] != codes.NOT_REVOCABLE:
                raise ComplementError(f"packet {identity[0]} is there twice for this direction")

    def _each(self, nid: int) -> Iterator[tuple[Packet, Ruler]]:
        for packet in self.packets:
            if packet.nid == nid:
                yield packet, Ruler(self._frame.origin, packet["Q_SCALE"])

    def _rows(self, nid: int, name: str, distance: str) -> Iterator[tuple[float, Record, float]]:
        """Each row of an incremental list, with its place and its packet's unit."""
        for packet, ruler in self._each(nid):
            rows = packet.rows(name)
            for row, total in zip(rows, accumulate(row[distance] for row in rows), strict=True):
                yield ruler.place(total), row, METRES[ruler.q_scale]

    def ending(self) -> Ending:
        found = next(self._each(15), None)
        if not found:
            raise ComplementError("Q_DIR of its packet 15 is not the way that the train runs")
        packet, ruler = found
        sections, end = [], 0
        for part in (*packet.rows("sections"), packet):
            timeout = None
            if part["Q_SECTIONTIMER"]:
                stopped_at = ruler.place(end + part["D_SECTIONTIMERSTOPLOC"])
                timeout = Timeout(stopped_at, part["T_SECTIONTIMER"])
            end += part["L_ENDSECTION" if part is packet else "L_SECTION"]
            sections.append(Section(ruler.place(end), timeout))

        def timer(start: str, seconds: str) -> Timeout | None:
            if packet.get(seconds) in (None, codes.ENDLESS_TIME):
                return None
            return Timeout(ruler.place(end - packet[start]), packet[seconds])

        def beyond(distance: str, speed: str, timeout: Timeout | None = None) -> Beyond | None:
            if distance not in packet:
                return None
            at = ruler.place(end + packet[distance])
            return Beyond(at, codes.release_speed(packet[speed]), timeout)

        counts_down = (
            any(each.timeout for each in sections) or packet["T_EMA"] != codes.ENDLESS_TIME
        )
        return Ending(
            sections=tuple(sections),
            danger_point=beyond("D_DP", "V_RELEASEDP"),
            overlap=beyond("D_OL", "V_RELEASEOL", timer("D_STARTOL", "T_OL")),
            end_timeout=timer("D_ENDTIMERSTARTLOC", "T_ENDTIMER"),
            target_speed=packet["V_EMA"] * 5,
            target_seconds=packet["T_EMA"],
            given=self._frame.now if counts_down else None,
        )

    def speeds(self) -> tuple[list[Step], float | None]:
        steps: list[Step] = []
        for at, row, _ in self._rows(27, "speeds", "D_STATIC"):
            if row["V_STATIC"] == codes.END_OF_SPEEDS:
                return steps, at
            categories = tuple(row.rows("categories"))
            steps.append(Step(at, row["V_STATIC"] * 5, not row["Q_FRONT"], categories))
        return steps, None

    def gradients(self) -> tuple[list[Step], float | None]:
        steps: list[Step] = []
        for at, row, _ in self._rows(21, "gradients", "D_GRADIENT"):
            if row["G_A"] == codes.END_OF_GRADIENTS:
                return steps, at
            steps.append(Step(at, row["G_A"] if row["Q_GDIR"] else -row["G_A"]))
        return steps, None

    def links(self) -> Iterator[Link]:
        country = self._frame.group >> 14
        for at, row, _ in self._rows(5, "links", "D_LINK"):
            country = row["NID_C"] if row["Q_NEWCOUNTRY"] else country
            reaction = codes.REACTIONS[row["Q_LINKREACTION"]]
            group = country << 14 | row["NID_BG"]
            yield Link(at, group, bool(row["Q_LINKORIENTATION"]), row["Q_LOCACC"], reaction)

    def restrictions(self) -> Iterator[Restriction]:
        for tsr, ruler in self._each(65):
            start, end = ruler.place(tsr["D_TSR"]), ruler.place(tsr["D_TSR"] + tsr["L_TSR"])
            yield Restriction(start, end, tsr["NID_TSR"], tsr["V_TSR"] * 5, not tsr["Q_FRONT"])

    def conditions(self) -> Iterator[ConditionArea]:
        for at, row, unit in self._rows(68, "conditions", "D_TRACKCOND"):
            kind = codes.condition_kind(row["M_TRACKCOND"], self._frame.version)
            yield ConditionArea(at, at + row["L_TRACKCOND"] * unit, kind)

    def mode_areas(self) -> Iterator[ModeArea]:
        end = self._frame.origin
        for at, row, unit in self._rows(80, "modes", "D_MAMODE"):
            if at < end:
                raise ComplementError("the areas of its mode profile overlap")
            end = at + row["L_MAMODE"] * unit
            yield ModeArea(
                at,
                end,
                codes.PROFILE_MODES[row["M_MAMODE"]],
                None if row["V_MAMODE"] == codes.NATIONAL_SPEED else row["V_MAMODE"] * 5,
                row["L_ACKMAMODE"] * unit,
                row.get("Q_MAMODE") != 0,
            )

    def level_changes(self) -> Iterator[LevelChange]:
        for packet, ruler in self._each(41):
            unit = METRES[ruler.q_scale]
            choices = (
                LevelChoice(Level(row["M_LEVELTR"]), row.get("NID_NTC"), row["L_ACKLEVELTR"] * unit)
                for row in packet.rows("levels")
            )
            yield LevelChange(ruler.place(packet["D_LEVELTR"]), tuple(choices))
