"""One transaction at the handing-over RBC."""

from collections.abc import Sequence

from euroradio.language import Message, Mode, Packet
from handover import events
from handover.limits import Limits
from handover.states import HANDING_OVER
from handover.transaction import Outcome, Transaction
from handover.translation import TranslationError, translate_route_packets, translate_train_data


class HandingOver(Transaction):
    _TABLE = HANDING_OVER

    mode = Mode.FS
    """As pre-announced."""
    announced = False
    _proposal: Message | None = None

    def request_route(self, limits: Limits) -> None:
        """Send 202."""
        self._send(Message(202, **limits.to_fields(self._settings.version)))

    def announce(self) -> None:
        """The train's max safe front end has passed the border: send 203."""
        self.announced = True
        self._send(Message(203))

    def rear_passed(self) -> None:
        """The train's min safe rear end has passed the border, which ends the transaction."""
        self._step("rear past the border")

    def forward_train_data(self, packets: Sequence[Packet]) -> None:
        """Send 207, given packet 11 and, in version 2, packet 5."""
        self._send(Message(207, *(p for p in self._translated(packets) if p.nid == 11)))

    def forward_running_number(self, packets: Sequence[Packet]) -> None:
        """Send 208, given the same packets. X=1 has no such message."""
        if numbers := [packet for packet in self._translated(packets) if packet.nid == 5]:
            self._send(Message(208, *numbers))

    def confirm(self, outcome: Outcome) -> None:
        """Answer the latest proposal to shorten with 206."""
        if self._proposal:
            stamp, self._proposal = self._proposal["T_RBC"], None
            self._send(Message(206, T_RBCCONF=stamp, Q_RRICONFSTATUS=outcome))

    def _pre_announce(self, mode: Mode, packets: Sequence[Packet]) -> None:
        self.mode = mode
        if mode is Mode.NL:
            self._send(Message(201, M_MODE=mode, Q_MASTERENGINE=0))
        else:
            self._send(Message(201, *self._translated(packets), M_MODE=mode))

    def _receive(self, message: Message) -> None:
        if self._life_sign.running or message.nid == 221:
            self._watch_life_signs()
        if message.nid == 205:
            self._take_acknowledgement(message.get("T_RBCACK"))
            return
        if not self._admits(f"receive {message.nid}"):
            return
        self._link.acknowledge(message)
        self._step(f"receive {message.nid}")
        try:
            self._act_on(message)
        except TranslationError as error:
            self._break_off(f"message {message.nid} cannot be translated: {error}")

    def _act_on(self, message: Message) -> None:
        match message.nid:
            case 221:
                self._link.emit(events.RouteInformation(self, self._route_packets(message)))
            case 222:
                self._link.emit(events.TakenOver(self))
            case 224:
                repeated = self._proposal and self._proposal.packets == message.packets
                self._proposal = message
                if not repeated:
                    self._link.emit(events.ShorteningProposed(self, self._route_packets(message)))

    def _watch_life_signs(self) -> None:
        """In X=1 the watch runs from the first 221 to the transaction's end (Subset-039 6.2.2)."""
        if self._settings.version == 1 and self._admits("receive 221"):
            self._life_sign.start(self._settings.life_sign_timeout)

    def _life_sign_expired(self) -> None:
        self._break_off("the neighbour's life signs have stopped")

    def _acknowledged(self, nid: int) -> None:
        self._link.emit(events.Progressed(self))

    def _translated(self, packets: Sequence[Packet]) -> list[Packet]:
        return translate_train_data(packets, self._settings.own_version, self._settings.version)

    def _route_packets(self, message: Message) -> list[Packet]:
        settings = self._settings
        return translate_route_packets(message.packets, settings.version, settings.own_version)
