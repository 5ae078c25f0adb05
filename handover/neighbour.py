"""All that passes between this RBC and one neighbour: transactions in both roles on one link."""

from collections.abc import Callable, Sequence

from euroradio.agenda import Agenda
from euroradio.language import DecodeError, Message, Mode, Packet, is_newer
from handover import events, messages
from handover.accepting import Accepting
from handover.handing_over import HandingOver
from handover.link import Link
from handover.settings import HandoverSettings
from handover.states import SequenceError, State
from handover.transaction import Key, Transaction

_FROM_ACCEPTING = {221, 222, 223, 224}


class Neighbour:
    """Identities are NID_C x 16384 + NID_RBC.

    The owner advances `agenda`, and must queue what `emit` gets rather than call back from it.
    """

    def __init__(
        self,
        own_id: int,
        peer_id: int,
        settings: HandoverSettings,
        agenda: Agenda,
        emit: Callable[[events.Event], None],
    ) -> None:
        self._peer_id = peer_id
        self._settings = settings
        self._emit = emit
        self._link = Link(own_id, settings, agenda, emit)
        self._outgoing: dict[Key, HandingOver] = {}
        self._incoming: dict[Key, Accepting] = {}
        self._just_ended: dict[int, int] = {}  # the engine that was last accepted at each border
        self._latest_stamp: int | None = None
        self._silence = agenda.timer(self._fell_silent)
        self._outage = agenda.timer(self._outage_lasted)

    @property
    def is_connected(self) -> bool:
        return self._link.is_up

    def connected(self) -> None:
        self._latest_stamp = None
        self._outage.stop()
        self._link.came_up()
        for transaction in self._transactions():  # in X=1, what fell due while the link was down
            transaction._repeat_all()
        self._watch()

    def disconnected(self) -> None:
        if not self._link.is_up:
            return
        self._link.went_down()
        self._silence.stop()
        if self._settings.version == 1:
            self._outage.start(self._settings.life_sign_timeout)  # Subset-039 6.2.2
            return
        for transaction in self._transactions():
            was_open = transaction.is_open
            transaction._step("link lost")
            lost = events.Cancelled(transaction, "the link is lost")
            self._emit(lost if was_open else events.Progressed(transaction))

    def can_hand_over(self, key: Key, mode: Mode) -> bool:
        """Not if the link is down, or if the neighbour would cancel (Subset-039 4.3)."""
        return self.is_connected and not any(
            other.engine == key.engine
            or (other.border == key.border and Mode.NL not in (mode, transaction.mode))
            for other, transaction in self._outgoing.items()
        )

    def hand_over(self, key: Key, mode: Mode, train_data: Sequence[Packet]) -> HandingOver:
        """Begin a transaction with 201."""
        if not self.can_hand_over(key, mode):
            raise SequenceError(f"no handover of engine {key.engine} can begin now")
        transaction = self._outgoing[key] = HandingOver(self._link, key, self._closed)
        transaction._pre_announce(mode, train_data)
        return transaction

    def receive(self, data: bytes) -> None:
        try:
            message = messages.decode(data, self._settings.version, lenient=True)
        except DecodeError as error:
            self._emit(events.Fault(f"undecodable message: {error}"))
            return
        if fault := self._fault_in(message):
            self._emit(events.Fault(f"message {message.nid} {fault}"))
            return
        self._latest_stamp = message["T_RBC"]
        self._watch()
        if "NID_ENGINE" in message:
            self._dispatch(Key.of(message), message)

    def _fault_in(self, message: Message) -> str | None:
        if message["NID_C"] << 14 | message["NID_RBC"] != self._peer_id:
            return f"names another sender, {message['NID_C']}/{message['NID_RBC']}"
        if self._latest_stamp is not None and not is_newer(message["T_RBC"], self._latest_stamp):
            return "is not later than the one before"
        return None

    def _dispatch(self, key: Key, message: Message) -> None:
        if message.nid == 204:
            self._take_cancellation(key, message)
        elif message.nid == 205 or message.nid in _FROM_ACCEPTING:
            if outgoing := self._outgoing.get(key):
                outgoing._receive(message)
            if message.nid == 205 and (incoming := self._incoming.get(key)):
                incoming._take_acknowledgement(message.get("T_RBCACK"))
        elif message.nid == 201 and key not in self._incoming:
            self._take_pre_announcement(key, message)
        elif (incoming := self._incoming.get(key)) and incoming._expects(message):
            incoming._receive(message)
        else:
            self._take_unexpected(key, message)

    def _take_cancellation(self, key: Key, message: Message) -> None:
        self._link.acknowledge(message)
        open_now = [each for each in self._transactions() if each.is_open]
        exact = [each for each in open_now if each.key == key]
        for transaction in exact or [each for each in open_now if each.key.engine == key.engine]:
            transaction._step("receive 204")
            self._emit(events.Cancelled(transaction, "the neighbour cancelled it"))

    def _take_pre_announcement(self, key: Key, message: Message) -> None:
        """Subset-039 4.3: one border for an engine, and one leading engine for a border."""
        others = [each for each in self._incoming.values() if each.is_open]
        rivals = [each for each in others if each.key.engine == key.engine]
        at_border = [each for each in others if each.key.border == key.border]
        if message["M_MODE"] != Mode.NL and any(each.mode is not Mode.NL for each in at_border):
            rivals += at_border
        transaction = self._incoming[key] = Accepting(self._link, key, self._closed)
        if not rivals:
            transaction._receive(message)
            return
        self._link.acknowledge(message)
        for rival in rivals:
            if rival.is_open:
                rival._break_off(f"it conflicts with a pre-announcement of engine {key.engine}")
        transaction.cancel()

    def _take_unexpected(self, key: Key, message: Message) -> None:
        transaction = self._incoming.get(key)
        cause = f"message {message.nid} for engine {key.engine} is out of sequence"
        if transaction:
            if transaction.is_open and (
                message.nid == 201 or self._settings.cancel_out_of_sequence
            ):
                transaction._break_off(cause)
        elif self._just_ended.get(key.border) != key.engine:  # else it merely crossed our last
            self._emit(events.Fault(cause))
            if self._settings.cancel_out_of_sequence:
                self._incoming[key] = Accepting(self._link, key, self._closed)
                self._incoming[key].cancel()

    def _closed(self, transaction: Transaction) -> None:
        if transaction.state is State.CANCELLING:
            # The neighbour may take a 204 for the end of whatever transaction its engine has.
            for other in self._transactions():
                if other.is_open and other.key.engine == transaction.key.engine:
                    other._break_off("another handover of the same engine is cancelled")
        elif isinstance(transaction, Accepting):
            del self._incoming[transaction.key]
            self._just_ended[transaction.key.border] = transaction.key.engine
        else:
            del self._outgoing[transaction.key]

    def _transactions(self) -> list[Transaction]:
        return [*self._outgoing.values(), *self._incoming.values()]

    def _watch(self) -> None:
        if self._settings.version == 2:
            self._silence.start(self._settings.life_sign_timeout)

    def _fell_silent(self) -> None:
        self.disconnected()
        self._emit(events.Silent())

    def _outage_lasted(self) -> None:
        for transaction in self._transactions():
            if transaction.is_open:
                transaction._break_off("the link could not be restored")
