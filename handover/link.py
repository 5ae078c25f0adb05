"""The sending side of a link: headers, time stamps, and the life signs of X=2 (Subset-039 4.4)."""

from collections.abc import Callable

from euroradio.agenda import Agenda
from euroradio.language import Message
from handover import messages
from handover.events import Event, Send
from handover.settings import HandoverSettings


class Link:
    def __init__(
        self, own_id: int, settings: HandoverSettings, agenda: Agenda, emit: Callable[[Event], None]
    ) -> None:
        self.settings = settings
        self.agenda = agenda
        self.emit = emit
        self.is_up = False
        self._nid_c, self._nid_rbc = divmod(own_id, 1 << 14)
        self._ticks = -1
        self._life_sign = agenda.timer(self._send_life_sign)

    def came_up(self) -> None:
        self.is_up = True
        if self.settings.version == 2:
            self._send_life_sign()

    def went_down(self) -> None:
        self.is_up = False
        self._life_sign.stop()

    def send(self, message: Message) -> int:
        """Send if the link is up, and return the message's T_RBC."""
        self._ticks = max(self._ticks + 1, int(self.agenda.now * 100))
        stamp = self._ticks % 2**32
        if self.is_up:
            stamped = message.replace(NID_C=self._nid_c, NID_RBC=self._nid_rbc, T_RBC=stamp)
            self.emit(Send(messages.encode(stamped, self.settings.version)))
            if self.settings.version == 2:
                self._life_sign.start(self.settings.life_sign_period)
        return stamp

    def acknowledge(self, message: Message) -> None:
        """Send 205 if the message asks for it."""
        if message["M_ACK"]:
            transaction = {name: message[name] for name in ("NID_ENGINE", "NID_C_BG", "NID_BG")}
            self.send(Message(205, M_ACK=0, T_RBCACK=message["T_RBC"], **transaction))

    def _send_life_sign(self) -> None:
        self.send(Message(223))
