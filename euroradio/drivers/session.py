"""Joins one `Connection` to a network's streams and clock."""

from collections.abc import Callable
from itertools import count
from typing import Protocol

from euroradio.connection import Connection
from euroradio.events import CloseLink, Event, Transmit
from euroradio.network import Network, Stream, Timer


class Owner(Protocol):
    def post(self, session: "Session", event: Event) -> None:
        """Take note of an event, without calling the application."""

    def deliver(self) -> None:
        """Tell the application. Only ever called from a callback of the network."""


class Session:
    def __init__(self, network: Network, connection: Connection, owner: Owner) -> None:
        self.connection = connection
        self.streams: dict[int, Stream] = {}
        self.peer_host = self.local_host = ""
        self._network = network
        self._owner = owner
        self._numbers = count()
        self._timer: Timer | None = None
        self._timer_at: float | None = None
        self._carry_out()

    def attach(self, stream: Stream, *, normal: bool = True) -> int:
        """Make a stream one of the connection's links, and return its number."""
        number = next(self._numbers)
        if number == 0:
            self.peer_host, self.local_host = stream.peer_host, stream.local_host
        self.streams[number] = stream
        self.react(lambda now: self.connection.link_opened(number, now, normal=normal))
        return number

    def received(self, number: int, data: bytes) -> None:
        self.connection.receive(number, data, self._network.now())
        self._carry_out()
        self._owner.deliver()

    def closed(self, number: int, cause: str) -> None:
        self.react(lambda now: self.connection.link_closed(number, cause, now))

    def abort(self, text: str) -> None:
        self.act(lambda now: self.connection.abort(text, now))

    def act(self, action: Callable[[float], None]) -> None:
        """Give the connection an input, and carry out the result at once."""
        action(self._network.now())
        self._carry_out()

    def react(self, action: Callable[[float], None]) -> None:
        """The same from a callback of the network, where the application may be told too."""
        self.act(action)
        self._owner.deliver()

    def _carry_out(self) -> None:
        for event in self.connection.take_events():
            if type(event) is Transmit:
                self.streams[event.link].write(event.data)
            elif type(event) is CloseLink:
                self.streams.pop(event.link).close()
            else:
                self._owner.post(self, event)
        if (deadline := self.connection.deadline) != self._timer_at:
            self._set_timer(deadline)

    def _set_timer(self, deadline: float | None) -> None:
        if self._timer:
            self._timer.cancel()
        self._timer_at = deadline
        self._timer = None if deadline is None else self._network.call_at(deadline, self._tick)

    def _tick(self) -> None:
        self._timer = self._timer_at = None
        self.react(self.connection.tick)


class Wire:
    """The handler of one stream that belongs to a session from the start."""

    def __init__(self, session: Session, *, normal: bool = True) -> None:
        self.session = session
        self.number: int | None = None
        self._normal = normal

    def opened(self, stream: Stream) -> None:
        self.number = self.session.attach(stream, normal=self._normal)

    def received(self, data: bytes) -> None:
        if self.number is not None:
            self.session.received(self.number, data)

    def closed(self, cause: str) -> None:
        if self.number is None:
            self._never_opened(cause)
        else:
            self.session.closed(self.number, cause)

    def _never_opened(self, cause: str) -> None:
        self.session.react(lambda now: self.session.connection.abort(cause, now))
