"""The defence by execution cycle (Subset-098 5.4.9).

Each end counts its own cycles and sends at least one message in each. The receiver works out
which count it should be seeing; a peer's count that lags behind shows delay.
"""

from fractions import Fraction
from math import floor

from euroradio._arithmetic import earliest, is_due, signed
from euroradio.errors import RemoteProtocolError
from euroradio.events import Disconnected, Event, Received
from euroradio.sai.layer import Sai, expect
from euroradio.sai.messages import CLOCK_BITS, Message, MessageType
from euroradio.settings import Defence

_VERSION = 1
_DATA_TYPES = MessageType.EC_DATA, MessageType.EC_DATA_ASKING, MessageType.EC_DATA_ACKNOWLEDGING


class ExecutionCycles(Sai):
    defence = Defence.EC
    probe_name = "delay test"

    def _prepare(self) -> None:
        self._period_ms = round(self._settings.cycle_period * 1000)
        self._started_at: float | None = None
        self._cycles = 0
        self._ratio: Fraction | None = None  # R: the peer's cycles in one of ours
        self._expected = Fraction(0)  # Ex
        self._latest = 0  # The peer's count. Like Ex, it goes on where the field wraps.
        self._last_lag = 0
        self._steady_cycles = 0
        self._owes_acknowledgement = False
        self._first_data_at: float | None = None
        self._held: list[Event] = []

    @property
    def lag(self) -> int:
        """Delta: how many of its cycles the peer is behind."""
        return floor(self._expected - self._latest)

    def start(self, now: float) -> list[Event]:
        self._started_at = now
        self._await_reply(now)
        return [self._counted(MessageType.EC_START, version=_VERSION, period_ms=self._period_ms)]

    def _start_up(self, message: Message, now: float) -> list[Event]:
        if self._ratio is not None:  # The responder is connected by the first data message.
            expect(message, *_DATA_TYPES)
            self._synchronise(message)
            return [self._connect(now), *self._in_service(message, now)]
        expect(message, MessageType.EC_START)
        if message.version != _VERSION:
            raise RemoteProtocolError(f"execution cycle version {message.version} is not supported")
        if message.period_ms == 0:
            raise RemoteProtocolError("the peer's cycle period is 0")
        self._ratio = Fraction(self._period_ms, message.period_ms)
        if not self._calling:
            return self.start(now)
        self._synchronise(message)
        self._first_data_at = now  # An empty one, unless the application is quicker.
        return [self._connect(now)]

    def _synchronise(self, message: Message) -> None:
        self._latest = message.counter
        self._expected = Fraction(message.counter)

    def _in_service(self, message: Message, now: float) -> list[Event]:
        expect(message, *_DATA_TYPES)
        self._latest += signed(message.counter - self._latest, CLOCK_BITS)
        if message.type is MessageType.EC_DATA_ASKING:
            self._owes_acknowledgement = True
        elif message.type is MessageType.EC_DATA_ACKNOWLEDGING and self._reply_by is not None:
            self._replied(now)
        if message.data:
            self._held.append(Received(message.data))
        # The verdict falls at the end of the cycle, but a count that passes now will pass then.
        if self.lag >= self._settings.alarm_level:
            return []
        passed, self._held = self._held, []
        return passed

    def _own_deadline(self) -> float | None:
        return earliest(self._cycle_end(), self._first_data_at)

    def _cycle_end(self) -> float | None:
        if self._started_at is None:
            return None
        return self._started_at + (self._cycles + 1) * self._period_ms / 1000

    def _own_tick(self, now: float) -> list[Event]:
        if not is_due(self._own_deadline(), now):
            return []
        events: list[Event] = []
        while is_due(self._cycle_end(), now):
            self._cycles += 1
            if self.connected and self._ratio is not None:
                if self.lag >= self._settings.alarm_level:
                    return [Disconnected(f"the peer is {self.lag} execution cycles behind")]
                events += self._correct_drift(self._ratio, now)
        if self._ratio is None:
            return events  # No data before the responder's ExecutionCycleStart.
        if self._owes_acknowledgement:
            self._owes_acknowledgement = False
            return [*events, self._counted(MessageType.EC_DATA_ACKNOWLEDGING, data=b"")]
        return [*events, self._data(b"", now)]

    def _correct_drift(self, ratio: Fraction, now: float) -> list[Event]:
        """Move Ex on by one cycle, following a peer whose clock runs fast or slow."""
        lag = self.lag
        self._steady_cycles = self._steady_cycles + 1 if lag == self._last_lag else 1
        self._last_lag = lag
        if lag <= -self._settings.lead_limit:
            self._expected = Fraction(self._latest)
        self._expected += ratio
        if lag <= 0 or self._steady_cycles < self._settings.steady_lag_cycles:
            return []
        # A steady lag is either drift or a real delay, and only a round trip tells which.
        self._expected -= 1
        self._steady_cycles = 0
        return self.probe(now) if self._reply_by is None else []

    def _probe_period(self) -> float:
        return self._settings.delay_test_period

    def _probe(self, now: float) -> Event:
        return self._counted(MessageType.EC_DATA_ASKING, data=b"")

    def _data(self, data: bytes, now: float) -> Event:
        self._first_data_at = None
        return self._counted(MessageType.EC_DATA, data=data)

    def _counted(self, message_type: MessageType, **fields: int | bytes) -> Event:
        counter = (self._origins.cycle + self._cycles) % (1 << CLOCK_BITS)
        return self._emit(message_type, counter=counter, **fields)
