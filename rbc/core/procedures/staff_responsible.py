"""The authorisation to run in Staff Responsible (Subset-026 4.4.11)."""

from collections.abc import Sequence

from euroradio.language import Message, Mode, Packet, Record
from rbc.core.locator import Position
from rbc.core.procedures.procedure import Procedure
from rbc.core.wire.codes import ENDLESS_DISTANCE
from rbc.core.wire.scale import BOTH_DIRECTIONS
from rbc.settings import Unlimited
from rbc.track import BaliseGroup, Path

WITHOUT_AUTHORITY = (Mode.SB, Mode.PT, Mode.SR)
_MOST_GROUPS = 15  # Subset-040 4.3.2


class StaffResponsible(Procedure):
    _awaits_plan = False  # Start has been pressed, and an authority may yet be the answer

    def take_request(self) -> None:
        """At once for a train that is not located, or can have no authority where it stands."""
        train = self._train
        path, at = train.locator.path, train.locator.position
        if not (path and at):
            self._authorise_unlocated()
        elif self._can_have_authority(path, at):
            self._awaits_plan = True
        else:
            self._authorise(self._site.profile.mission.staff_responsible_distance)

    def no_authority_is_possible(self, must_find_group: bool) -> None:
        options = self._site.profile.mission
        if self._awaits_plan and (must_find_group or options.staff_responsible_when_located):
            self._authorise(options.staff_responsible_distance)
        self._awaits_plan = False

    def cancel(self) -> None:
        """A repeat would start the distance anew, or not fit the train's new mode."""
        self._awaits_plan = False
        self._withdraw()

    def _can_have_authority(self, path: Path, at: Position) -> bool:
        """Not astride our border, where ours would end behind the train's max safe front."""
        line, name = self._site.line, self._site.settings.name
        under = path.stretches(at.min_front, at.max_front + 0.001)
        borders = (line.crossings.get(leg) for leg, _, end in under if end <= at.max_front)
        is_astride = any(border and border.leaves == name for border in borders)
        return bool(line.routes_over(path.leg_at(at.min_front))) and not is_astride

    def _authorise_unlocated(self) -> None:
        train, options = self._train, self._site.profile.mission
        if not options.check_running_number:
            self._authorise(options.staff_responsible_distance)
        elif berth := train.running_number.berth():
            has_list = options.balise_list is True or (
                options.balise_list and train.running_number.is_station_track(berth)
            )
            groups = train.running_number.groups_from(berth) if has_list else None
            self._authorise(options.staff_responsible_distance, groups)
        else:
            cause = "traffic management has its running number on no occupied section"
            train.note("warning", "Staff Responsible refused", cause=cause)
            if options.refused_distance != "none":  # the on-board waits for some answer
                self._authorise(options.refused_distance)

    def _authorise(
        self, distance: int | Unlimited, groups: Sequence[BaliseGroup] | None = None
    ) -> None:
        train = self._train
        if train.mode not in WITHOUT_AUTHORITY or not train.data.packet:
            return
        if train.stops.block_authorities or train.planner.held:
            return
        packets = [] if groups is None else [_balise_list(groups[:_MOST_GROUPS])]
        d_sr = ENDLESS_DISTANCE if distance == "unlimited" else distance
        message = Message(2, *packets, Q_SCALE=1, D_SR=d_sr)
        train.note("info", "Staff Responsible authorised", metres=distance)
        self._withdraw()
        self._delivery = train.radio.deliver(lambda: [message])


def _balise_list(groups: Sequence[BaliseGroup]) -> Packet:
    """With no LRBG to take a country from, each group names its own."""
    rows = [Record(Q_NEWCOUNTRY=1, NID_C=group.nid_c, NID_BG=group.nid_bg) for group in groups]
    return Packet(63, Q_DIR=BOTH_DIRECTIONS, groups=rows)
