"""The defence by triple time stamp (Subset-098 5.4.8).

Every message carries its sending time (TS1), the TS1 last received (TS2) and when that arrived
(TS3). One round trip then bounds the offset, own clock minus peer's clock, and the lower bound
turns the peer's TS1 into the greatest age that a message can have.
"""

from math import floor

from euroradio._arithmetic import is_due, signed
from euroradio.errors import RemoteProtocolError
from euroradio.events import Event, Received
from euroradio.sai.layer import Errors, Sai, expect
from euroradio.sai.messages import CLOCK_BITS, Message, MessageType
from euroradio.settings import Defence

_STEPS_PER_SECOND = 100
_PROMPT = 10  # steps: an empty message sent this soon after ours is a reaction to it

# What each start-up message makes its receiver wait for next.
_AWAITED_AFTER = {
    MessageType.OFFSET_START: MessageType.OFFSET_ANSW2,
    MessageType.OFFSET_ANSW1: MessageType.OFFSET_EST,
    MessageType.OFFSET_ANSW2: MessageType.OFFSET_END,
    MessageType.OFFSET_EST: MessageType.TTS_DATA,
    MessageType.OFFSET_END: MessageType.TTS_DATA,
}


class TimeStamps(Sai):
    defence = Defence.TTS
    probe_name = "offset refresh"

    def _prepare(self) -> None:
        self.min_offset = 0
        self.max_offset = 0
        self._awaited = MessageType.OFFSET_ANSW1 if self._calling else MessageType.OFFSET_START
        self._peer_ts1 = 0
        self._arrival = 0
        self._peer_cycle = 0
        self._silent_at: float | None = None
        self._request_ts1: int | None = None
        self._answer_ts1: int | None = None

    def start(self, now: float) -> list[Event]:
        return self._ask(MessageType.OFFSET_START, now, cycle=_steps(self._settings.sending_cycle))

    def age(self, ts1: int, now: float) -> int:
        """The most that a message can have aged, in steps of 10 ms (Subset-098 5.4.8.6)."""
        sent = ts1 - _steps(self._settings.extra_delay) + self.min_offset
        return signed(self._clock(now) - sent, CLOCK_BITS)

    def _start_up(self, message: Message, now: float) -> list[Event]:
        expect(message, self._awaited)
        self._awaited = _AWAITED_AFTER[message.type]
        if message.type in (MessageType.OFFSET_START, MessageType.OFFSET_ANSW1):
            self._peer_cycle = message.cycle
        self._heard(message, now)
        match message.type:
            case MessageType.OFFSET_START:
                cycle = _steps(self._settings.sending_cycle)
                return self._ask(MessageType.OFFSET_ANSW1, now, cycle=cycle)
            case MessageType.OFFSET_ANSW1:
                self._measure(message)
                return self._ask(MessageType.OFFSET_ANSW2, now)
            case MessageType.OFFSET_ANSW2:
                self._measure(message)
                return self._ask(
                    MessageType.OFFSET_EST, now, minimum=self.min_offset, maximum=self.max_offset
                )
            case MessageType.OFFSET_EST:
                return self._judge(message, now)
            case _:
                if message.accepted != 1:
                    raise RemoteProtocolError("the initiator refused the clock offsets")
                return [self._connect(now)]

    def _judge(self, estimate: Message, now: float) -> list[Event]:
        """The initiator holds the responder's bounds against its own (Subset-098 5.4.8.5)."""
        mismatch = signed(self.max_offset + estimate.minimum, CLOCK_BITS)
        error = abs(signed(self.min_offset + estimate.maximum, CLOCK_BITS))
        accepted = mismatch == 0 and error < _steps(self._settings.max_offset_error)
        end = self._stamped(MessageType.OFFSET_END, now, accepted=int(accepted))
        if accepted:
            return [end, self._connect(now)]
        text = f"the two estimates of the clock offset differ by {_seconds(mismatch or error)}"
        return [end, *self._error(Errors.MESSAGES, text)]

    def _in_service(self, message: Message, now: float) -> list[Event]:
        expect(message, MessageType.TTS_DATA)
        self._heard(message, now)
        if not message.data and self._answers_our_request(message):
            self._request_ts1 = None
            self._measure(message)
            self._replied(now)
            return []
        self._check_age(message, now)
        if message.data:
            return [Received(message.data)]
        if self._bounces_our_answer(message):
            return []
        self._answer_ts1 = self._clock(now)
        return [self._data(b"", now)]

    def _check_age(self, message: Message, now: float) -> None:
        age = self.age(message.ts1, now)
        dropped = f"SAI message {message.sequence} dropped"
        if age > _steps(self._settings.max_age):
            raise RemoteProtocolError(f"{dropped}: {_seconds(age)} old")
        if -age > _steps(self._settings.clock_tolerance):
            raise RemoteProtocolError(f"{dropped}: stamped {_seconds(-age)} in the future")

    def _answers_our_request(self, message: Message) -> bool:
        """Nothing marks a reply but its echo. The echo of a later message measures as well."""
        request = self._request_ts1
        return request is not None and signed(message.ts2 - request, CLOCK_BITS) >= 0

    def _bounces_our_answer(self, message: Message) -> bool:
        """Answering an answer never ends. A real request on an idle link echoes ours too, later."""
        held = signed(message.ts1 - message.ts3, CLOCK_BITS)
        return bool(message.ts2 == self._answer_ts1 and held <= self._peer_cycle + _PROMPT)

    def _measure(self, reply: Message) -> None:
        self.min_offset = signed(reply.ts2 - reply.ts3, CLOCK_BITS)
        self.max_offset = signed(self._arrival - reply.ts1, CLOCK_BITS)

    def _heard(self, message: Message, now: float) -> None:
        self._peer_ts1, self._arrival = message.ts1, self._clock(now)
        self._supervise(now)

    def _supervise(self, now: float) -> None:
        """The optional timer on a cyclic peer (Subset-098 5.4.8.5.12)."""
        if self._peer_cycle and self._settings.supervise_peer_cycle:
            self._silent_at = now + self._peer_cycle / _STEPS_PER_SECOND + self._settings.max_age

    def _own_deadline(self) -> float | None:
        return self._silent_at if self.connected else None

    def _own_tick(self, now: float) -> list[Event]:
        if not is_due(self._own_deadline(), now):
            return []
        self._supervise(now)
        text = f"the peer missed its sending cycle of {_seconds(self._peer_cycle)}"
        return self._error(Errors.MESSAGES, text)

    def _probe_period(self) -> float:
        return self._settings.offset_refresh_period

    def _probe(self, now: float) -> Event:
        self._request_ts1 = self._clock(now)
        return self._data(b"", now)

    def _data(self, data: bytes, now: float) -> Event:
        return self._stamped(MessageType.TTS_DATA, now, data=data)

    def _ask(self, message_type: MessageType, now: float, **fields: int) -> list[Event]:
        self._await_reply(now)
        return [self._stamped(message_type, now, **fields)]

    def _stamped(self, message_type: MessageType, now: float, **fields: int | bytes) -> Event:
        return self._emit(
            message_type, ts1=self._clock(now), ts2=self._peer_ts1, ts3=self._arrival, **fields
        )

    def _clock(self, now: float) -> int:
        steps = floor(now * _STEPS_PER_SECOND + 1e-6)  # 0.29 * 100 is just short of 29.
        return (self._origins.clock + steps) % (1 << CLOCK_BITS)


def _steps(seconds: float) -> int:
    return round(seconds * _STEPS_PER_SECOND)


def _seconds(steps: int) -> str:
    return f"{steps / _STEPS_PER_SECOND:.2f} s"
