"""Asking the driver whether the track ahead is free (Subset-026 3.15.5)."""

from euroradio.language import Message, Mode
from rbc.core.procedures.procedure import Procedure
from rbc.core.wire.bundling import shifted_back
from rbc.core.wire.scale import Ruler


class TrackAheadFree(Procedure):
    is_confirmed = False

    @property
    def is_needed(self) -> bool:
        options, train = self._site.profile.mission, self._train
        if options.start == "track_ahead_free":
            return train.in_level_2 and not train.is_under_authority
        return options.track_ahead_free and train.mode is Mode.SR

    def ask(self, until: float) -> None:
        if not self.awaits_train:
            self._delivery = self._train.radio.insist(lambda: self._question(until))

    def take_answer(self, message: Message) -> None:
        if self.awaits_train:
            self._withdraw()
            self.is_confirmed = True
            self._train.planner.invalidate()

    def cancel(self) -> None:
        self.is_confirmed = False
        self._withdraw()

    def _question(self, until: float) -> list[Message]:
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
