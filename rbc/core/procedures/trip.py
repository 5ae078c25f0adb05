"""Recovery from a trip (Subset-026 5.11)."""

from euroradio.language import Message, Mode
from rbc.core.procedures.movement_authority import UNDER_AUTHORITY
from rbc.core.procedures.procedure import Procedure


class Trip(Procedure):
    _is_recognised = False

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
        if train.mode not in (*UNDER_AUTHORITY, Mode.TR):
            train.stops.revoke_automatic()  # the authority that it was sent against is gone
