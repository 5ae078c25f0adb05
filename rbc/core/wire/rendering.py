"""An authority as packets, for one reference and one version. Rounding is to the safe side."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil

from euroradio.language import Packet, Record, to_bcd
from handover.translation import translate_route_packets
from rbc.core.authority import (
    Authority,
    Ending,
    LevelChange,
    Restriction,
    Step,
    Timeout,
    Transition,
    merged,
)
from rbc.core.wire import codes
from rbc.core.wire.features import render_features
from rbc.core.wire.scale import BOTH_DIRECTIONS, Frame, Ruler
from rbc.settings import Contact


def render(authority: Authority, frame: Frame) -> list[Packet]:
    """Packets 15, 21 and 27, then whatever else the authority holds."""
    return list(_Renderer(authority.ahead_of(frame.origin), frame).packets())


def render_restrictions(restrictions: Sequence[Restriction], frame: Frame) -> list[Packet]:
    return [_restriction(each, frame) for each in restrictions if each.end > frame.origin]


def render_transition(transition: Transition, frame: Frame) -> Packet:
    ruler = Ruler.reaching(frame.origin, transition.at)
    return Packet(
        131,
        Q_DIR=frame.q_dir,
        Q_SCALE=ruler.q_scale,
        D_RBCTR=ruler.nearest(transition.at),
        **contact_fields(transition.rbc),
    )


def render_level_change(change: LevelChange, frame: Frame | None) -> Packet:
    """Without a frame, it is an order for now."""
    ruler = Ruler.reaching(frame.origin, change.at) if frame else Ruler(0, 1)
    return Packet(
        41,
        Q_DIR=frame.q_dir if frame else BOTH_DIRECTIONS,
        Q_SCALE=ruler.q_scale,
        D_LEVELTR=ruler.nearest(change.at) if frame else codes.NOW,
        levels=[
            Record(
                M_LEVELTR=choice.level,
                NID_NTC=choice.national_system,
                L_ACKLEVELTR=ruler.length(choice.acknowledgement),
            )
            for choice in change.choices
        ],
    )


def contact_fields(rbc: Contact) -> dict[str, int]:
    """How packets 42 and 131 end."""
    return {
        "NID_C": rbc.nid_c,
        "NID_RBC": rbc.nid_rbc,
        "NID_RADIO": to_bcd(rbc.phone, 16),
        "Q_SLEEPSESSION": 0,
    }


def _restriction(restriction: Restriction, frame: Frame) -> Packet:
    ruler = Ruler.reaching(frame.origin, restriction.end)
    start = ruler.down(restriction.start)
    return Packet(
        65,
        Q_DIR=frame.q_dir,
        Q_SCALE=ruler.q_scale,
        NID_TSR=restriction.nid,
        D_TSR=start,
        L_TSR=ruler.up(restriction.end) - start,
        Q_FRONT=int(not restriction.until_rear),
        V_TSR=restriction.speed // 5,
    )


class _Renderer:
    def __init__(self, authority: Authority, frame: Frame) -> None:
        self._authority = authority
        self._frame = frame
        self._ruler = Ruler.reaching(frame.origin, authority.described_to)

    def packets(self) -> Iterator[Packet]:
        authority = self._authority
        yield self._ending(authority.ending)
        yield self._gradients()
        yield self._speeds()
        if authority.links:
            yield self._linking()
        if authority.mode_areas:
            yield self._mode_profile()
        if conditions := self._conditions():
            yield self._packet(68, Q_TRACKINIT=0, conditions=conditions)
        yield from (render_level_change(each, self._frame) for each in authority.level_changes)
        yield from render_restrictions(authority.restrictions, self._frame)
        yield from render_features(authority, self._frame, self._ruler)
        if authority.transition:
            yield render_transition(authority.transition, self._frame)

    def _packet(self, nid: int, **fields: int | list[Record] | None) -> Packet:
        return self._ruler.packet(nid, self._frame, **fields)

    def _ending(self, ending: Ending) -> Packet:
        down = self._ruler.down
        bounds = [0, *(down(section.end) for section in ending.sections)]
        end = bounds[-1]
        *sections, last = (
            {"L_SECTION": finish - begin, **self._section_timer(section.timeout, begin)}
            for section, (begin, finish) in zip(ending.sections, pairwise(bounds), strict=True)
        )
        fields = {"L_ENDSECTION": last.pop("L_SECTION"), **last}
        fields["Q_ENDTIMER"] = int(ending.end_timeout is not None)
        if timeout := ending.end_timeout:
            fields["T_ENDTIMER"] = int(timeout.seconds)
            fields["D_ENDTIMERSTARTLOC"] = end - min(down(timeout.at), end)
        fields["Q_DANGERPOINT"] = int(ending.danger_point is not None)
        if danger_point := ending.danger_point:
            fields["D_DP"] = down(danger_point.at) - end
            fields["V_RELEASEDP"] = codes.release_code(danger_point.release_speed)
        fields["Q_OVERLAP"] = int(ending.overlap is not None)
        if overlap := ending.overlap:
            timeout = overlap.timeout
            fields["D_STARTOL"] = end - min(down(timeout.at), end) if timeout else 0
            fields["T_OL"] = int(timeout.seconds) if timeout else codes.ENDLESS_TIME
            fields["D_OL"] = down(overlap.at) - end
            fields["V_RELEASEOL"] = codes.release_code(overlap.release_speed)
        return self._packet(
            15,
            V_EMA=ending.target_speed // 5,
            T_EMA=self._time_left(ending.target_seconds),
            sections=[Record(**section) for section in sections],
            **fields,
        )

    def _section_timer(self, timeout: Timeout | None, begin: int) -> dict[str, int]:
        if not timeout:
            return {"Q_SECTIONTIMER": 0}
        return {
            "Q_SECTIONTIMER": 1,
            "T_SECTIONTIMER": self._time_left(timeout.seconds),
            "D_SECTIONTIMERSTOPLOC": max(self._ruler.up(timeout.at) - begin, 0),
        }

    def _time_left(self, seconds: float | None) -> int:
        """These timers start anew with each message, so what has gone by is taken off."""
        given = self._authority.ending.given
        if seconds is None or seconds == codes.ENDLESS_TIME:
            return codes.ENDLESS_TIME
        return max(int(seconds - (0 if given is None else self._frame.now - given)), 0)

    def _gradients(self) -> Packet:
        steps, last = self._increments(self._authority.gradients)
        rows = [
            Record(D_GRADIENT=distance, Q_GDIR=int(step.value >= 0), G_A=abs(step.value))
            for distance, step in steps
        ]
        end = Record(D_GRADIENT=last, Q_GDIR=0, G_A=codes.END_OF_GRADIENTS)
        return self._packet(21, gradients=[*rows, end])

    def _speeds(self) -> Packet:
        steps, last = self._increments(self._authority.speeds)
        rows = [
            Record(
                D_STATIC=distance,
                V_STATIC=step.value // 5,
                Q_FRONT=int(not step.until_rear),
                categories=step.categories,
            )
            for distance, step in steps
        ]
        end = Record(D_STATIC=last, V_STATIC=codes.END_OF_SPEEDS, Q_FRONT=0, categories=[])
        packet = self._packet(27, speeds=[*rows, end])
        return translate_route_packets([packet], 2, self._frame.version)[0]

    def _increments(self, steps: Sequence[Step]) -> tuple[list[tuple[int, Step]], int]:
        """Each step with its distance from the one before, and the distance to the profile's end.

        Where a change falls inside one unit of the scale, the lower value holds for all of it.
        """
        ruler = self._ruler
        end = ruler.up(self._authority.described_to)
        reaches = [
            (ruler.down(step.start), ruler.up(following.start) if following else end, step)
            for step, following in zip(steps, (*steps[1:], None), strict=False)
        ]
        lowest: dict[int, Step] = {}  # from each mark to the next
        marks = sorted({end, *(begin for begin, _, _ in reaches), *(f for _, f, _ in reaches)})
        for begin, finish, step in reaches:
            for mark in marks[bisect_left(marks, begin) : bisect_left(marks, finish)]:
                if mark not in lowest or step.value < lowest[mark].value:
                    lowest[mark] = step
        rounded = merged([Step(mark, *lowest[mark][1:]) for mark in sorted(lowest)])
        starts = [0, *(int(step.start) for step in rounded), end]
        *distances, last = (after - before for before, after in pairwise(starts))
        return list(zip(distances, rounded, strict=True)), last

    def _linking(self) -> Packet:
        rows = []
        previous, country = 0, self._frame.group >> 14
        for link in self._authority.links:
            at = self._ruler.nearest(link.at)
            nid_c, nid_bg = divmod(link.group, 1 << 14)
            error = round(abs(self._ruler.place(at) - link.at), 3)
            rows.append(
                Record(
                    D_LINK=at - previous,
                    Q_NEWCOUNTRY=int(nid_c != country),
                    NID_C=nid_c if nid_c != country else None,
                    NID_BG=nid_bg,
                    Q_LINKORIENTATION=int(link.nominal),
                    Q_LINKREACTION=codes.REACTIONS.index(link.reaction),
                    Q_LOCACC=min(link.accuracy + ceil(error), 63),
                )
            )
            previous, country = at, nid_c
        return self._packet(5, links=rows)

    def _mode_profile(self) -> Packet:
        areas = self._authority.mode_areas
        rows = [
            Record(
                D_MAMODE=distance,
                M_MAMODE=codes.PROFILE_MODES.index(area.mode),
                V_MAMODE=codes.NATIONAL_SPEED if area.speed is None else area.speed // 5,
                L_MAMODE=length,
                L_ACKMAMODE=self._ruler.length(area.acknowledgement),
                Q_MAMODE=int(area.start_is_supervised) if self._frame.version == 2 else None,
            )
            for area, (distance, length) in zip(
                areas, self._ruler.areas(area[:2] for area in areas), strict=True
            )
        ]
        return self._packet(80, modes=rows)

    def _conditions(self) -> list[Record]:
        coded = [
            (area, code)
            for area in self._authority.conditions
            if (code := codes.condition_code(area.kind, self._frame.version)) is not None
        ]
        return [
            Record(D_TRACKCOND=distance, L_TRACKCOND=length, M_TRACKCOND=code)
            for (_, code), (distance, length) in zip(
                coded, self._ruler.areas(area[:2] for area, _ in coded), strict=True
            )
        ]
