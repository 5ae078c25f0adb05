"""Messages to one train: time stamps, repetition and keep-alive (Subset-026 3.16.3)."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from euroradio.language import Message, encode, is_newer
from rbc.core.outputs import ReleaseConnection, ToTrain

if TYPE_CHECKING:
    from rbc.core.train import Train

_TICK = 0.01
_WRAP = 2**32
UNKNOWN_TIME = _WRAP - 1
_SENDINGS_REMEMBERED = 16
_EMERGENCY = {15, 16}


class _Sending:
    """One transmission of a delivery's messages."""

    def __init__(self, count: int) -> None:
        self.stamps: set[int] = set()
        self.unacknowledged = count


class Delivery:
    """Messages that are built afresh and repeated, until they are acknowledged or withdrawn."""

    def __init__(
        self,
        radio: Radio,
        build: Callable[[], Sequence[Message]],
        acknowledged: Callable[[], object] | None,
        asks_acknowledgement: bool,
    ) -> None:
        self.pending = True
        self.times_sent = 0
        self.outlasts_mission = False
        self._radio = radio
        self._build = build
        self._acknowledged = acknowledged
        self._m_ack = int(asks_acknowledgement)
        self._sendings: deque[_Sending] = deque(maxlen=_SENDINGS_REMEMBERED)
        self._timer = radio.train.timer(self.send)

    def send(self) -> None:
        self._timer.start(self._radio.options.repeat)
        if self._radio.connection is not None and (messages := self._build()):
            self.times_sent += 1
            self._sendings.append(_Sending(len(messages)))
            for message in messages:
                self._radio.enqueue(message.replace(M_ACK=self._m_ack), self, self._sendings[-1])

    def withdraw(self) -> None:
        if self.pending:
            self.pending = False
            self._timer.cancel()
            self._radio.deliveries.remove(self)

    def was_stamped(self, stamp: int) -> bool:
        return any(stamp in sending.stamps for sending in self._sendings)

    def take_acknowledgement(self, stamp: int) -> None:
        sending = next(each for each in self._sendings if stamp in each.stamps)
        sending.stamps.remove(stamp)
        sending.unacknowledged -= 1
        if not sending.unacknowledged:
            self.withdraw()
            if self._acknowledged:
                self._acknowledged()


class _Queued(NamedTuple):
    message: Message
    delivery: Delivery | None
    sending: _Sending | None


class Radio:
    def __init__(self, train: Train) -> None:
        self.train = train
        self.options = train.site.profile.session
        self.connection: object = None
        self.deliveries: list[Delivery] = []
        self._agenda = train.site.agenda
        self._queue: deque[_Queued] = deque()
        self._heard: tuple[int, float] | None = None  # the train's latest stamp, and when it came
        self._heard_at_stamp: set[bytes] = set()
        self._sent: tuple[int, float] | None = None
        self._is_hanging_up = False
        # Not a timer of the train's: message 39 must leave even though the train is forgotten.
        self._next_tick = self._agenda.timer(
            lambda: self._flush() if train.is_forgotten else train.guarded(self._flush)
        )
        # Nor is this, so that it leaves the train cruising.
        self._keep_alive = self._agenda.timer(lambda: train.guarded(self._send_keep_alive))

    def attach(self, connection: object) -> None:
        """Use another connection, or none. What fell due meanwhile is sent at once."""
        self.connection, self._is_hanging_up = connection, False
        self._queue.clear()
        if connection is not None and self._heard:
            self._keep_alive.start(_TICK)
            for delivery in tuple(self.deliveries):
                delivery.send()

    def restart(self) -> None:
        """Begin a session, whose clock has nothing to do with the last one's."""
        self.withdraw_all()
        self._queue.clear()
        self._heard = self._sent = None

    def begins_session(self, connection: object, stamp: int) -> bool:
        """Whether a message 155 is genuine. Only on the same connection could it be a replay."""
        return connection != self.connection or not self._heard or is_newer(stamp, self._heard[0])

    def hear(self, stamp: int, data: bytes) -> bool:
        """Note a message's time stamp, and say whether it is in sequence."""
        if not self._heard or is_newer(stamp, self._heard[0]):
            self._heard_at_stamp.clear()
        elif stamp != self._heard[0] or data in self._heard_at_stamp:
            return False
        # Two different messages within one tick are a harmless departure. A replay is not.
        if len(self._heard_at_stamp) >= _SENDINGS_REMEMBERED:
            return False
        self._heard_at_stamp.add(data)
        self._heard = stamp, self._agenda.now
        return True

    def send(self, message: Message) -> None:
        """Send once."""
        self.enqueue(message if "M_ACK" in message else message.replace(M_ACK=0))

    def send_last(self, message: Message) -> None:
        """Send, and then nothing more."""
        self.withdraw_all()
        self._queue.clear()
        self.send(message)

    def hang_up(self) -> None:
        """Release the connection, once any message that waits for its time stamp has left."""
        self._is_hanging_up = True
        self._flush()

    def deliver(
        self,
        build: Callable[[], Sequence[Message]],
        acknowledged: Callable[[], object] | None = None,
    ) -> Delivery:
        """Send with M_ACK until message 146 comes."""
        return self._start(Delivery(self, build, acknowledged, asks_acknowledgement=True))

    def insist(self, build: Callable[[], Sequence[Message]], m_ack: bool = False) -> Delivery:
        """Send until withdrawn or acknowledged, for a message that has an answer of its own."""
        return self._start(Delivery(self, build, None, asks_acknowledgement=m_ack))

    def tell(
        self,
        build: Callable[[], Sequence[Message]],
        acknowledge: bool,
        done: Callable[[], object] = lambda: None,
    ) -> Delivery | None:
        """`deliver` or, where the profile wants no acknowledgement, send once."""
        if acknowledge:
            return self.deliver(build, done)
        for message in build():
            self.send(message)
        done()
        return None

    def withdraw_all(self, for_new_mission: bool = False) -> None:
        for delivery in tuple(self.deliveries):
            if not (for_new_mission and delivery.outlasts_mission):
                delivery.withdraw()

    def take_acknowledgement(self, message: Message) -> None:
        stamp = message["T_TRAIN_REF"]
        if delivery := next((each for each in self.deliveries if each.was_stamped(stamp)), None):
            delivery.take_acknowledgement(stamp)

    def enqueue(
        self, message: Message, delivery: Delivery | None = None, sending: _Sending | None = None
    ) -> None:
        if self.connection is None:
            return
        if "NID_LRBG" not in message:
            message = message.replace(NID_LRBG=self.train.locator.lrbg)
        place = len(self._queue)
        if message.nid in _EMERGENCY:  # ahead of all but other emergency messages
            place = sum(each.message.nid in _EMERGENCY for each in self._queue)
        self._queue.insert(place, _Queued(message, delivery, sending))
        self._flush()

    def _start(self, delivery: Delivery) -> Delivery:
        self.deliveries.append(delivery)
        delivery.send()
        return delivery

    def _flush(self) -> None:
        while self._queue and self.connection is not None:
            message, delivery, sending = self._queue[0]
            if delivery and not delivery.pending:
                self._queue.popleft()
                continue
            if (stamp := self._next_stamp()) is None:
                self._next_tick.start(_TICK)
                return
            self._queue.popleft()
            self._sent = stamp, self._agenda.now
            if sending:
                sending.stamps.add(stamp)
            data = encode(message.replace(T_TRAIN=stamp), self.train.site.settings.version)
            self.train.site.outputs.append(ToTrain(self.connection, self.train.engine, data))
            self._keep_alive.start(self.options.keep_alive)
        if self._is_hanging_up and self.connection is not None:
            self.train.site.outputs.append(ReleaseConnection(self.connection))
            self.attach(None)

    def _next_stamp(self) -> int | None:
        """A stamp later than the last and never ahead of the train's clock, if there is one yet."""
        assert self._heard
        now = self._agenda.now
        stamp = (self._heard[0] + int((now - self._heard[1]) / _TICK)) % _WRAP
        if self._sent and not is_newer(stamp, self._sent[0]):
            if now - self._sent[1] < _TICK - 1e-9:
                return None
            stamp = (self._sent[0] + 1) % _WRAP
        if stamp == UNKNOWN_TIME:  # this tick is sat out
            self._sent = stamp, now
            return None
        return stamp

    def _send_keep_alive(self) -> None:
        if self._heard and self.train.session.is_open:
            # A train that has nothing to report is made to answer before it would be given up.
            quiet = self._agenda.now - self._heard[1] > self.options.timeout / 3
            self.send(Message(24, M_ACK=int(quiet), NID_LRBG=self.train.locator.lrbg))
