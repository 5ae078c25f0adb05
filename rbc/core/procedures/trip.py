"""Recovery from a trip (Subset-026 5.11)."""

from euroradio.language import Message, Mode
from rbc.core.procedures.procedure import Procedure


class Trip(Procedure):
    _is_recognised = False

    @property
    def is_pending(self) -> bool:
        """From the trip until the train is known to have message 6. Revocations wait for that."""
        mode = self._train.mode
        return mode is Mode.TR or (
            mode is Mode.PT and (self.awaits_train or not self._is_recognised)
        )

    def is_idle(self) -> bool:
        return not (self._is_recognised or self.awaits_train)

    def review(self) -> None:
        train = self._train
        if not train.is_supervised:
            return
        if train.mode is not Mode.PT:
            self._is_recognised = False
            self._withdraw()
        elif not self._is_recognised:
            self._is_recognised = True
            self._delivery = train.radio.deliver(lambda: [Message(6)])
        if not (train.is_under_authority or self.is_pending):
            train.stops.revoke_automatic()  # the authority that it was sent against is gone
