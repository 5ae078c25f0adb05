"""Shunting at the driver's request (Subset-026 5.6), within the line's shunting areas."""

from euroradio.language import Message, Mode
from rbc.core.commands import CommandError
from rbc.core.cues import cue
from rbc.core.procedures.procedure import Procedure


class Shunting(Procedure):
    _assigned: str | None = None  # the area in which the operator says that the train is

    def assign(self, name: str) -> None:
        train = self._train
        if name not in self._site.closures.shunting_areas:
            raise CommandError(f"there is no active shunting area {name}")
        if train.locator.position:
            raise CommandError(f"engine {train.engine} is located, so its position decides")
        self._assigned = name

    def take_request(self, message: Message) -> None:
        """Message 130. The train repeats it if the answer is lost."""
        train, profile = self._train, self._site.profile
        refusal = self._refusal()
        answer = Message(27 if refusal else 28, T_TRAIN_REF=message["T_TRAIN"])
        train.radio.send(answer.replace(M_ACK=int(profile.acknowledge.shunting)))
        if refusal:
            train.note("warning", "shunting refused", cause=refusal)
            train.texts.show(cue(profile.texts.shunting_refused))
        else:
            train.note("info", "shunting authorised")

    def area_activated(self, name: str) -> None:
        train, site = self._train, self._site
        may_move = train.is_under_authority or train.mode is Mode.SR
        is_inside = train.locator.touches(site.closures.shunting_areas[name])
        if site.profile.shunting.exclusive and train.is_supervised and may_move and is_inside:
            train.stops.stop_unprotected(f"shunting area {name} is active")

    def _refusal(self) -> str | None:
        train = self._train
        if not train.is_supervised:
            return "this RBC does not supervise the train"
        if train.stops.are_imposed:
            return "the operator has stopped the train"
        areas = self._site.closures.shunting_areas
        is_assigned = self._assigned in areas and not train.locator.position
        if not (is_assigned or any(map(train.locator.is_within, areas.values()))):
            return "the train is not within an active shunting area"
        return None
