"""A safe connection between two RBCs: redundant links below, the SAI above (Subset-098 5.3)."""

from collections.abc import Iterable

from euroradio._arithmetic import earliest, is_due
from euroradio.ale.class_a import ClassA
from euroradio.ale.class_d import ClassD
from euroradio.connection import Connection
from euroradio.errors import LocalProtocolError, RemoteProtocolError
from euroradio.events import Connected, Disconnected, Event, Fault, Received, Send
from euroradio.identity import EtcsId
from euroradio.safety import pdus
from euroradio.safety.handshake import Initiator, Responder
from euroradio.safety.layer import Party
from euroradio.safety.reasons import Reason
from euroradio.safety.states import Role, State
from euroradio.sai import messages
from euroradio.sai.cycles import ExecutionCycles
from euroradio.sai.layer import Origins, Sai
from euroradio.sai.time_stamps import TimeStamps
from euroradio.settings import Defence, LinkSettings, ServiceClass

_MAX_ALE_BODY = 65_000
_DEFENCES: dict[Defence, type[Sai]] = {Defence.TTS: TimeStamps, Defence.EC: ExecutionCycles}


class RbcConnection(Connection):
    """`Connected` comes after SAI start-up.

    A responder's listener has read the connect request to learn who calls. To follow the
    caller's class, it passes that as `offered_class`.
    """

    def __init__(
        self,
        role: Role,
        party: Party,
        peer: EtcsId,
        settings: LinkSettings,
        now: float,
        *,
        offered_class: ServiceClass = ServiceClass.D,
        origins: Origins | None = None,
    ) -> None:
        self._calling = role is Role.INITIATOR
        ale = ClassA if (settings.service_class or offered_class) is ServiceClass.A else ClassD
        safety = Initiator if self._calling else Responder
        super().__init__(
            ale(settings, calling=self._calling, is_next=self._is_next),
            safety(party, peer, now, timeout=settings.setup_timeout, max_user_data=_MAX_ALE_BODY),
        )
        self.sai: Sai | None = None
        self._settings = settings
        self._origins = origins or Origins()
        self._sai_due_by: float | None = None

    @property
    def deadline(self) -> float | None:
        if self.closed:
            return None
        return earliest(super().deadline, self.sai.deadline if self.sai else self._sai_due_by)

    def tick(self, now: float) -> None:
        super().tick(now)
        if self.sai and not self.closed:
            self._from_sai(self.sai.tick(now), now)
        elif is_due(self._sai_due_by, now):
            self._from_sai([Disconnected("SAI start-up failed: the caller did not begin it")], now)

    def probe(self, now: float) -> None:
        """Refresh the clock offset or test the delay now, whichever the defence has."""
        self._from_sai(self._started_sai().probe(now), now)

    def _send(self, message: bytes, now: float) -> None:
        self._from_sai(self._started_sai().send(message, now), now)

    def _started_sai(self) -> Sai:
        if self.sai is None or not self.connected:
            raise LocalProtocolError("not connected")
        return self.sai

    def _pass_up(self, event: Event, now: float) -> None:
        match event:
            case Connected() if self._calling:
                self._from_sai(self._begin(self._settings.defence or Defence.TTS).start(now), now)
            case Connected():
                self._sai_due_by = now + self._settings.reply_timeout
            case Received():
                self._from_sai(self._to_sai(event.message, now), now)
            case Fault():
                if self.sai:
                    self.sai.note_loss()
                self._events.append(event)

    def _to_sai(self, octets: bytes, now: float) -> list[Event]:
        try:
            sai = self.sai or self._begin(
                self._settings.defence or messages.type_of(octets).defence
            )
        except RemoteProtocolError as error:
            return [Disconnected(f"SAI start-up failed: {error}")]
        sai.duplicated = self.ale.duplicates_packets
        return sai.receive(octets, now)

    def _begin(self, defence: Defence) -> Sai:
        self.sai = _DEFENCES[defence](self._settings, self._origins, calling=self._calling)
        return self.sai

    def _from_sai(self, events: Iterable[Event], now: float) -> None:
        for event in events:
            if self.closed:
                return
            match event:
                case Send():
                    super()._send(event.data, now)
                case Disconnected():  # No reason code is assigned to SAI errors.
                    self._from_safety(self.safety.release(Reason.OTHER, event.text), now)
                case _:
                    super()._pass_up(event, now)

    def _is_next(self, sapdu: bytes) -> bool:
        """Whether a SaPDU is the peer's and no replay. Only the SAI's numbers are signed."""
        if not self.safety.is_signed(sapdu):
            return False
        if pdus.kind_of(sapdu) is pdus.Kind.AU3:
            return self.safety.state is State.WFAU3
        content, _ = pdus.split_mac(sapdu)
        return self.sai is None or self.sai.is_next(content[1:])
