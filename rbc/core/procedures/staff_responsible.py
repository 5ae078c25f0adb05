"""Staff Responsible: its authorisation, and Track Ahead Free to leave it (Subset-026 4.4.11)."""

from euroradio.language import Message, Mode
from rbc.core.authority import Authority
from rbc.core.procedures.procedure import Procedure
from rbc.core.radio import Delivery
from rbc.core.wire.bundling import shifted_back
from rbc.core.wire.codes import ENDLESS_DISTANCE
from rbc.core.wire.scale import Ruler


class StaffResponsible(Procedure):
    _question: Delivery | None = None
    _track_is_free = False

    def authorise_if_needed(self) -> None:
        """For a train that is not located, or that stands where no route could be set for it."""
        train = self._train
        path, at = train.locator.path, train.locator.position
        if train.mode not in (Mode.SB, Mode.PT, Mode.SR) or not train.data.packet:
            return
        if train.stops.block_authorities or train.planner.held:
            return
        if path and at and self._site.line.routes_over(path.leg_at(at.min_front)):
            return
        distance = self._site.profile.mission.staff_responsible_distance
        message = Message(
            2, Q_SCALE=1, D_SR=ENDLESS_DISTANCE if distance == "unlimited" else distance
        )
        train.note("info", "Staff Responsible authorised", metres=distance)
        self._withdraw()
        self._delivery = train.radio.deliver(lambda: [message])

    def may_leave_for(self, authority: Authority | None) -> bool:
        """Whether the train can have this first authority now. If it must be asked, it is."""
        train = self._train
        must_ask = self._site.profile.mission.track_ahead_free and train.mode is Mode.SR
        if authority and must_ask and not self._track_is_free:
            if not (self._question and self._question.pending):
                self._question = train.radio.insist(lambda: self._ask(authority.end))
            return False
        self._withdraw_question()
        if authority:
            self._withdraw()  # a late repeat would not fit the new mode
        return authority is not None

    def take_track_ahead_free(self, message: Message) -> None:
        if self._question and self._question.pending:
            self._withdraw_question()
            self._track_is_free = True
            self._train.planner.invalidate()

    def mode_changed(self, mode: Mode) -> None:
        self._track_is_free = False
        self._withdraw()  # a repeat would start the distance anew
        self._withdraw_question()

    def _withdraw_question(self) -> None:
        if self._question:
            self._question.withdraw()

    def _ask(self, until: float) -> list[Message]:
        frame, at = self._train.frame, self._train.locator.position
        if not (frame and at):
            return []
        frame, shift = shifted_back(frame, at.front) if frame.version == 2 else (frame, None)
        ruler = Ruler.reaching(frame.origin, until)
        return [
            Message(
                34,
                Q_SCALE=ruler.q_scale,
                D_REF=shift,
                Q_DIR=frame.q_dir,
                D_TAFDISPLAY=0,
                L_TAFDISPLAY=ruler.down(until),
            )
        ]
