"""What a driver in Stand By is told about pressing Start."""

from euroradio.language import Mode
from rbc.core.cues import cue
from rbc.core.procedures.procedure import Procedure
from rbc.settings import DriverText


class StartPrompt(Procedure):
    _told: tuple[DriverText, str] | None = None  # and for which running number

    def is_idle(self) -> bool:
        return self._told is None

    def review(self) -> None:
        train = self._train
        if not train.is_supervised or train.mode is not Mode.SB:
            self._told = None
            return
        number = train.data.running_number
        if not (number and train.data_exchange.is_acknowledged) or train.parameters.awaits_train:
            return
        if (text := self._text()) and self._told != (text, number):
            self._told = text, number
            train.texts.show(cue(text))

    def _text(self) -> DriverText | None:
        train, profile = self._train, self._site.profile
        if train.locator.position:
            is_ready = train.first_authority.waits_for_start
        elif not profile.mission.check_running_number:
            return profile.texts.not_located
        elif train.running_number.berth():
            is_ready = not train.first_authority.driver_is_ready
        else:
            return profile.texts.number_mismatch
        return profile.texts.start_prompt if is_ready else None
