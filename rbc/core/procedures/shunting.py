"""Shunting at the driver's request (Subset-026 5.6), within the line's shunting areas."""

from euroradio.language import Message, Mode
from rbc.core.cues import cue
from rbc.core.procedures.procedure import Procedure


class Shunting(Procedure):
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
        if not any(map(train.locator.is_within, self._site.closures.shunting_areas.values())):
            return "the train is not within an active shunting area"
        return None
