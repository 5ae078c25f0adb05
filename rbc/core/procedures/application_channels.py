"""Packet 44: a channel between one train and each application."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from math import inf
from operator import methodcaller
from typing import TYPE_CHECKING, TypeVar

from euroradio.agenda import Timer
from euroradio.language import Message, Packet
from ixl_adapter import Lie
from rbc.applications import MOST_OCTETS, MOST_UNACKNOWLEDGED, Handler, Location, Parcel, Payload
from rbc.core.applications import Host
from rbc.core.outputs import Severity
from rbc.core.points_ahead import points_in, points_on
from rbc.core.radio import Delivery
from rbc.core.wire.scale import BOTH_DIRECTIONS

if TYPE_CHECKING:
    from rbc.core.train import Train

_HEADER_BITS = 32  # NID_PACKET, Q_DIR, L_PACKET and NID_XUSER
_CARRIERS = (136, 157)
_Result = TypeVar("_Result")


class ApplicationChannels:
    """A train has none of these unless the RBC has an application."""

    def __init__(self, train: Train) -> None:
        self._train = train
        self._channels = [_Channel(train, host) for host in train.site.applications.values()]
        self._is_new_session = True

    def move_to(self, train: Train) -> None:
        """They outlast the RBC's record of a train that begins a new session over its old one."""
        self._train, train.applications = train, self
        for channel in self._channels:
            channel.train = train

    def session_initiated(self) -> None:
        self._is_new_session = True

    def take(self, message: Message, report: Packet) -> None:
        """Any message with a position report, once the train has been located by it."""
        is_first, self._is_new_session = self._is_new_session, False
        for channel in self._channels:
            channel.report = report
            if is_first:
                channel.begin_session()
            if message.nid in _CARRIERS:
                channel.take(message)

    def review(self) -> None:
        for channel in self._channels:
            channel.call(methodcaller("review"))

    def riders(self) -> list[Packet]:
        """For the authority that the train holds."""
        held, at = self._train.planner.held, self._train.locator.position
        points = points_in(held, at.reference) if held and at else {}
        return [packet for channel in self._channels for packet in channel.riders(points)]

    def statuses(self) -> dict[str, dict[str, str]]:
        """By application."""
        return {each.host.name: status for each in self._channels if (status := each.status())}

    def close(self) -> None:
        for channel in self._channels:
            channel.close()


class _Channel:
    """An exception in the handler closes its channel, and changes nothing else about the train."""

    report: Packet

    def __init__(self, train: Train, host: Host) -> None:
        self.engine = train.engine
        self.host = host
        self.train = train
        self._handler: Handler | None = None
        self._is_closed = False
        self._parcels: list[Delivery] = []

    # What the RBC calls

    def begin_session(self) -> None:
        if not (self._handler or self._is_closed) and self.host.application:
            self._handler = self._guarded(partial(self.host.application.open, self))
        self.call(methodcaller("session_opened"))

    def take(self, message: Message) -> None:
        payloads = [
            Payload.carried_by(packet)
            for packet in message.packets
            if packet.nid == 44 and packet["NID_XUSER"] == self.host.nid_xuser
        ]
        self.call(lambda handler: handler.reported(payloads))

    def riders(self, points: Mapping[str, Lie]) -> list[Packet]:
        return self.call(lambda handler: self._packets(handler.with_authority(points))) or []

    def status(self) -> dict[str, str]:
        """A display must change nothing, so a fault here is only shown."""
        try:
            words = self._handler.status() if self._handler else {}
            return {str(subject): str(text) for subject, text in words.items()}
        except Exception as error:
            return {"fault": repr(error)}

    def call(self, action: Callable[[Handler], _Result]) -> _Result | None:
        return self._guarded(partial(action, self._handler)) if self._handler else None

    def close(self) -> None:
        handler, self._handler, self._is_closed = self._handler, None, True
        while self._parcels:
            self._parcels.pop().withdraw()
        if handler:
            self._guarded(handler.closed)

    def _guarded(self, action: Callable[[], _Result]) -> _Result | None:
        try:
            return action()
        except Exception:
            self.host.note_fault(self.engine)
            self.close()
            return None

    # What the application calls

    @property
    def is_connected(self) -> bool:
        return not self._is_closed and self.train.radio.connection is not None

    @property
    def is_supervised(self) -> bool:
        return self.train.is_supervised and self.train.session.is_live

    @property
    def location(self) -> Location | None:
        path, at = self.train.locator.path, self.train.locator.position
        if not (path and at and path.start <= at.front <= path.end):
            return None
        return Location(path.leg_at(at.front).edge.track, path.km_at(at.front), self.report)

    def lie_of(self, points: str) -> Lie | None:
        path = self.train.locator.path
        on_path = points_on(path, -inf, inf) if path else {}
        return on_path[points] if points in on_path else self.train.site.picture.lie(points)

    def send(self, *payloads: Payload) -> None:
        message = Message(24, *self._packets(payloads))
        if self.is_connected and self.train.session.is_open:
            self.train.radio.send(message)

    def deliver(self, *payloads: Payload) -> Parcel:
        message, session = Message(24, *self._packets(payloads)), self.train.session
        self._parcels = [each for each in self._parcels if each.pending]
        if len(self._parcels) >= MOST_UNACKNOWLEDGED:
            self._parcels.pop(0).withdraw()
            self.note("warning", "application data dropped", cause="too much is unacknowledged")
        parcel = self.train.radio.deliver(
            lambda: [message] if session.is_open and not self._is_closed else []
        )
        parcel.outlasts_mission = True
        self._parcels.append(parcel)
        if self._is_closed:
            parcel.withdraw()
        return parcel

    def repeat_authority(self) -> None:
        if self.train.planner.held and not self._is_closed:
            self.train.authority.send_again()

    def expect_report(self) -> None:
        if not self._is_closed:
            self.train.repetition.expect_report()

    def timer(self, action: Callable[[], object]) -> Timer:
        return self.train.site.agenda.timer(lambda: self.call(lambda _: action()))

    def note(self, severity: Severity, event: str, /, **details: object) -> None:
        self.host.note(severity, event, **{**details, "engine": self.engine})

    def _packets(self, payloads: Sequence[Payload]) -> list[Packet]:
        """Checked here, as a packet that fails to encode later would end the train's session."""
        for value, bits in payloads:
            if not (isinstance(value, int) and isinstance(bits, int)):
                raise TypeError("a payload is made of two integers")
            if value < 0 or value.bit_length() > bits:
                raise ValueError(f"a payload does not fit its {bits} bits")
        if (size := sum(_HEADER_BITS + each.bits for each in payloads)) > 8 * MOST_OCTETS:
            raise ValueError(f"{size} bits are more than the {MOST_OCTETS} octets of one message")
        return [each.as_packet(self.host.nid_xuser, BOTH_DIRECTIONS) for each in payloads]
