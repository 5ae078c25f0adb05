"""One transaction at the accepting RBC."""

from collections.abc import Sequence
from enum import IntEnum

from euroradio.language import Message, Mode, Packet
from handover import events
from handover.limits import Limits, reach_of
from handover.states import ACCEPTING, SequenceError, State
from handover.transaction import Outcome, Transaction
from handover.translation import translate_route_packets, translate_train_data


class _Change(IntEnum):
    """Q_RRIMACHANGE."""

    UNCHANGED = 0
    CREATED = 1
    EXTENDED = 2
    SHORTENED = 3


class Accepting(Transaction):
    _TABLE = ACCEPTING

    mode = Mode.FS
    train_data: Sequence[Packet] = ()
    """Packet 11 and, in version 2, perhaps 2 and 5. A non-leading engine has none."""
    limits: Limits | None = None
    """Of the latest 202."""
    announced = False
    informed = False
    """Whether the neighbour has acknowledged any route information."""

    _information: Sequence[Packet] = ()
    _proposal_stamps: tuple[int, ...] = ()

    @property
    def information_pending(self) -> bool:
        """Whether the latest route information awaits its acknowledgement."""
        return 221 in self._pending

    def inform(self, packets: Sequence[Packet]) -> None:
        """Send route information: packets 15, 21 and 27, then any others."""
        change, data_changed = self._changes(packets)
        self._send(
            Message(
                221,
                *self._translated(packets),
                Q_RRIMACHANGE=change,
                Q_TDCHANGE=int(data_changed) if change is _Change.UNCHANGED else None,
                Q_MATIMER=int(_has_timers(packets[0])),
            )
        )
        self._information = packets

    def propose_shortening(self, packets: Sequence[Packet]) -> None:
        """Send 224, with packet 15 and perhaps 80."""
        if not self.informed:
            raise SequenceError("224 is not allowed before a 221 has been acknowledged")
        self._proposal_stamps = ()
        self._send(Message(224, *self._translated(packets)))

    def take_over(self) -> None:
        """The train's max safe front end has passed the border: send 222."""
        self._send(Message(222))

    def _changes(self, packets: Sequence[Packet]) -> tuple[_Change, bool]:
        """What a 221 says has changed. It repeats whatever an unacknowledged one said."""
        if not self._information:
            return _Change.CREATED, False
        now, before = reach_of(packets[0]), reach_of(self._information[0])
        change = _Change.UNCHANGED if now == before else _Change.EXTENDED
        if now.end < before.end or now.supervised < before.supervised:
            change = _Change.SHORTENED
        data_changed = list(packets[1:]) != list(self._information[1:])
        if pending := self._pending.get(221):
            said = _Change(pending.message["Q_RRIMACHANGE"])
            if change is not _Change.SHORTENED and said is not _Change.UNCHANGED:
                change = said
            data_changed |= pending.message.get("Q_TDCHANGE") == 1
        return change, data_changed

    def _expects(self, message: Message) -> bool:
        if message.nid == 201 and self.state is State.ACTIVE:
            # Subset-039 4.3 takes this for a neighbour that has lost the transaction.
            return self._settings.tolerate_late_pre_announcement and not self.informed
        return self._admits(f"receive {message.nid}")

    def _receive(self, message: Message) -> None:
        is_new = self.state is State.IDLE
        self._step(f"receive {message.nid}")
        self._link.acknowledge(message)
        if message["M_ACK"] or is_new:
            self._put_off_life_sign()
        match message.nid:
            case 201:
                self.mode = Mode(message["M_MODE"])
                self._take_train_data(message)
            case 202:
                self.limits = Limits.from_message(message)
            case 203:
                self.announced = True
            case 206 if message["T_RBCCONF"] in self._proposal_stamps:
                self._proposal_stamps = ()
                self._withdraw(224)
                outcome = Outcome(message["Q_RRICONFSTATUS"])
                self._link.emit(events.ShorteningAnswered(self, outcome))
            case 207 | 208:
                self._take_train_data(message)
                if message.nid == 207 and self._information:
                    self.inform(self._information)  # Subset-039 4.6: a new 221 at once
        self._link.emit(events.PreAnnounced(self) if is_new else events.Progressed(self))

    def _take_train_data(self, message: Message) -> None:
        settings = self._settings
        packets = translate_train_data(message.packets, settings.version, settings.own_version)
        self.train_data = tuple({p.nid: p for p in (*self.train_data, *packets)}.values())

    def _sent(self, nid: int, stamp: int) -> None:
        if nid == 224:
            self._proposal_stamps = (*self._proposal_stamps[-31:], stamp)
        self._put_off_life_sign()

    def _put_off_life_sign(self) -> None:
        if self._settings.version == 1 and self.is_open:
            self._life_sign.start(self._settings.life_sign_period)

    def _life_sign_expired(self) -> None:
        self._send(Message(223))

    def _acknowledged(self, nid: int) -> None:
        self.informed |= nid == 221
        self._link.emit(events.Progressed(self))

    def _translated(self, packets: Sequence[Packet]) -> list[Packet]:
        return translate_route_packets(packets, self._settings.own_version, self._settings.version)


def _has_timers(authority: Packet) -> bool:
    timed = any(part["Q_SECTIONTIMER"] for part in (*authority.rows("sections"), authority))
    lifetimes = authority.get("T_OL"), authority["T_EMA"] if authority["V_EMA"] else None
    return bool(timed or authority["Q_ENDTIMER"] or set(lifetimes) - {None, 1023})
