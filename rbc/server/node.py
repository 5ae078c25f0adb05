"""One RBC on a network: the core, joined to Euroradio, its interlocking and a timer."""

from __future__ import annotations

import os
import traceback
from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import cast

import structlog

from euroradio import Address, Channel, IdType, Network, RadioServer, RbcLinks, Timer
from ixl_adapter import Adapter, HotBox, Request, Update
from rbc.applications import Application
from rbc.config import LabConfig
from rbc.core import CommandError, Rbc, TrainView
from rbc.core.commands import Command, RevokeStop
from rbc.core.outputs import (
    ForgetStop,
    Note,
    Output,
    ReleaseConnection,
    ResetLink,
    Severity,
    ToInterlocking,
    ToNeighbour,
    ToTrain,
)
from rbc.core.overview import Overview
from rbc.server.directory import Directory, Endpoint, settings_of
from rbc.server.links import open_links
from rbc.server.record import Recorder
from rbc.server.record.lines import Commanded
from rbc.server.state import Keeper
from rbc.server.storage import Storage
from rbc.server.tap import Tap, Transmission
from rbc.server.throttle import Throttle


class ListenError(Exception):
    """An address cannot be listened on. The text names it and the cause."""


class RbcNode:
    """Call `listen` on every node of a lab, and then `start` with the endpoints that they got."""

    def __init__(
        self,
        network: Network,
        lab: LabConfig,
        name: str,
        interlocking: Adapter,
        tap: Tap | None = None,
        storage: Storage | None = None,
    ) -> None:
        """Raises StateError if what is stored cannot be restored."""
        storage = storage or Storage.open(lab, name)
        configured = {each: Endpoint.as_configured(rbc) for each, rbc in lab.rbcs.items()}
        self.keeper = Keeper(storage.store, settings_of(name, lab, configured), lab.line_of(name))
        self.name = name
        self.has_interlocking = False
        self.steps = self.interlocking_updates = 0  # these tell a display when to look again
        self._network = network
        self._lab = lab
        self._config = lab.rbcs[name]
        self._interlocking = interlocking
        self._tap = tap or Tap()
        self._recorder: Recorder | None = None
        if storage.record:
            self._recorder = Recorder(storage.record, network, self._tap, self._log_note)
            self._tap = self._recorder
        self._log = structlog.get_logger().bind(rbc=name)
        identity, keys = self._config.identity, lab.keys.for_rbc(name)
        limits = lab.limits.for_rbc(self._config.entry)
        self._throttle = Throttle(
            network, self._write_note, notes=lab.limits.log_lines, subjects=limits.connections
        )
        self._radio = RadioServer(
            network,
            identity,
            keys,
            _Trains(self),
            allow_no_mac=self._config.entry.allow_no_mac,
            limits=limits,
        )
        self._links = RbcLinks(
            network, identity, keys, on_refused=self._link_refused, limits=limits
        )
        self._neighbours: dict[str, Channel] = {}
        self._core: Rbc | None = None
        self._outputs: deque[Output] = deque()
        self._timer: tuple[float, Timer] | None = None

    def listen(self, like: Endpoint | None = None) -> Endpoint:
        """On the configured ports or, after a restart, on those of `like`."""
        wanted = like or Endpoint.as_configured(self._config)
        return replace(
            wanted,
            ports=self._listen_on(wanted.ports, self._radio.listen),
            link_ports=self._listen_on(wanted.link_ports, self._links.listen),
        )

    def start(self, directory: Directory) -> None:
        self._core = Rbc(settings_of(self.name, self._lab, directory), self._lab.line_of(self.name))
        if self._recorder:
            self._recorder.start()
        restored = self.keeper.restore(self._core, self._network.now())
        for command in self.keeper.commands():
            self.note("info", "setting restored", command=repr(command))
        self._outputs += restored  # they wait, with all that follows, for the interlocking's start
        for setup in self._config.applications:
            self._outputs += self._core.register(setup, self._network.now())
        if self._config.entry.allow_no_mac:
            self.note("warning", "trains that send no MAC are accepted unchecked")
        self._interlocking.start(self._interlocking_reported)
        self._flush()
        self._neighbours = open_links(
            self.name, self._lab, directory, self._links, partial(_Neighbour, self)
        )
        self.note("info", "RBC started", address=str(directory[self.name].public_address))

    def close(self) -> None:
        self._throttle.end_period()
        if self._core:
            self.note("info", "RBC stopped")
        self._core = None
        if self._timer:
            self._timer[1].cancel()
        self._radio.close()
        self._links.close()
        self._interlocking.close()
        if self._recorder:
            self._recorder.close()

    def command(self, command: Command, obeyed: Callable[[], None] = lambda: None) -> None:
        """Raises CommandError if the RBC refuses, or cannot store a setting that must last.

        `obeyed` is called before any message leaves.
        """

        def obey(core: Rbc, now: float) -> list[Output]:
            try:
                outputs = self.keeper.obey(core, command, now, self._store_failed)
            except CommandError as refusal:
                self._record(Commanded(command, str(refusal)))
                raise
            self._record(Commanded(command, None))
            obeyed()
            return outputs

        self._feed(obey)

    def tell_application(self, name: str, news: Callable[[Application], object]) -> None:
        """Call an application of packet 44, and send whatever comes of it."""
        self._feed(lambda core, now: core.tell_application(name, news, now))

    def trains(self) -> list[TrainView]:
        return self._core.trains() if self._core else []

    def overview(self) -> Overview | None:
        return self._core.overview() if self._core else None

    def held_alarms(self) -> dict[int, HotBox]:
        return self._core.held_alarms() if self._core else {}

    def link_count(self, neighbour: str) -> int:
        """How many TCP connections carry the link to a neighbour."""
        channel = self._neighbours.get(neighbour)
        return channel.link_count if channel and channel.authenticated else 0

    def note(self, severity: Severity, event: str, /, **details: object) -> None:
        self._write_note(Note(severity, event, details))

    def _note_of_peer(
        self, peer: str | int | None, severity: Severity, event: str, /, **details: object
    ) -> None:
        """Callers that have proved nothing are all the one peer `None`."""
        self._throttle.offer(Note(severity, event, details), peer)

    def _log_note(self, note: Note) -> None:
        if "engine" in note.details or "neighbour" in note.details:
            self._throttle.offer(note, note.details.get("neighbour") or note.details["engine"])
        else:
            self._write_note(note)

    def _write_note(self, note: Note) -> None:
        self._tap.noted(self.name, note)
        details = {name: value for name, value in note.details.items() if value is not None}
        getattr(self._log, note.severity)(note.event, **details)

    def _listen_on(
        self, ports: Sequence[int], listen: Callable[[Address], Address]
    ) -> tuple[int, ...]:
        bound = []
        for address in (Address(self._config.entry.bind, port) for port in ports):
            try:
                bound.append(listen(address).port)
            except OSError as error:
                is_errno = error.errno is not None and error.errno > 0
                cause = os.strerror(error.errno or 0) if is_errno else str(error.strerror)
                raise ListenError(f"RBC {self.name} cannot listen on {address}: {cause}") from None
        return tuple(bound)

    def _record(self, happening: Commanded | Update | Request) -> None:
        if self._recorder:
            self._recorder.add(happening)

    def _store_failed(self, cause: str) -> None:
        self.note("warning", "storing failed", cause=cause)

    def _link_refused(self, cause: str) -> None:
        self._note_of_peer(None, "warning", "link refused", cause=cause)

    def _interlocking_reported(self, update: Update) -> None:
        self._record(update)
        if update.complete:
            self.has_interlocking = bool(update.indications)
        self.interlocking_updates += 1
        self._feed(lambda core, now: core.interlocking_reported(update, now))

    def _feed(self, step: Callable[..., list[Output]], *arguments: object) -> None:
        """`step` is given the core, the arguments and the time."""
        if not self._core:
            return
        self.steps += 1
        # The interlocking may answer from within `submit`. Outputs still leave in their order.
        is_nested = bool(self._outputs)
        self._outputs += step(self._core, *arguments, self._network.now())
        if not is_nested:
            self._flush()

    def _flush(self) -> None:
        while self._outputs:
            try:
                self._carry_out(self._outputs[0])
            except Exception:  # the outputs after it may be other trains' emergency stops
                self._output_failed(self._outputs[0])
            finally:
                self._outputs.popleft()
        self._set_timer()

    def _carry_out(self, output: Output) -> None:
        match output:
            case ToTrain(connection, engine, data):
                transmission = Transmission(self.name, engine, self._config.version, data)
                self._tap.sending(transmission, cast(Channel, connection).send)
            case ToNeighbour(neighbour, data):
                transmission = Transmission(
                    self.name, neighbour, self._version_with(neighbour), data
                )
                self._tap.sending(transmission, self._neighbours[neighbour].send)
            case ToInterlocking(request):
                self._record(request)
                self._interlocking.submit(request)
            case ReleaseConnection(connection):
                cast(Channel, connection).close()
            case ResetLink(neighbour):
                self._neighbours[neighbour].close()
            case ForgetStop(engine):
                self.keeper.keep_stop(RevokeStop(engine), self._store_failed)
            case Note():
                self._log_note(output)

    def _output_failed(self, output: Output) -> None:
        engine = output.engine if isinstance(output, ToTrain) else None
        details = {"engine": engine, "exception": traceback.format_exc()}
        self._note_of_peer(engine, "error", "internal fault", **details)
        if isinstance(output, ToTrain):  # what it has not acknowledged follows on its next call
            cast(Channel, output.connection).abort()

    def _version_with(self, neighbour: str) -> int:
        links = self._lab.links_of(self.name)
        return next(link.version for link in links if link.other_end(self.name) == neighbour)

    def _set_timer(self) -> None:
        deadline = self._core.deadline if self._core else None
        if deadline is not None and (not self._timer or deadline < self._timer[0]):
            if self._timer:
                self._timer[1].cancel()
            self._timer = deadline, self._network.call_at(deadline, self._tick)

    def _tick(self) -> None:
        self._timer = None
        self._feed(Rbc.tick)


class _Trains:
    """The handler of every train's channel."""

    def __init__(self, node: RbcNode) -> None:
        self._node = node
        self._open: set[Channel] = set()

    def connected(self, channel: Channel) -> None:
        node, peer = self._node, channel.peer
        # An on-board without an identity calls as 0, and names its engine later. That proves
        # nothing, so it needs the same setting as a missing MAC.
        is_nameless = peer.value == 0 and node._config.entry.allow_no_mac
        proved = channel.authenticated and peer.type == IdType.ENGINE and not is_nameless
        self._open.add(channel)
        self._note(channel, "info", "train connected", mac_checked=channel.authenticated)
        node._tap.connection_changed(node.name, peer.value, True)
        node._feed(
            lambda core, now: core.train_connected(channel, peer.value if proved else None, now)
        )

    def received(self, channel: Channel, message: bytes) -> None:
        node = self._node
        node._tap.receiving(
            Transmission(channel.peer.value, node.name, node._config.version, message),
            partial(node._feed, Rbc.train_sent, channel),
        )

    def fault(self, channel: Channel, text: str) -> None:
        self._note(channel, "warning", "frame dropped", cause=text)

    def disconnected(self, channel: Channel, text: str, normal: bool) -> None:
        node = self._node
        if channel not in self._open:
            if node._core:  # else we broke it off ourselves, in stopping
                self._note(channel, "warning", "call failed", cause=text)
            return
        severity: Severity = "info" if normal or not node._core else "warning"
        self._note(channel, severity, "train disconnected", cause=text)
        self._open.remove(channel)
        node._tap.connection_changed(node.name, channel.peer.value, False)
        node._feed(lambda core, now: core.train_disconnected(channel, now))

    def _note(self, channel: Channel, severity: Severity, event: str, **details: object) -> None:
        engine = channel.peer.value if channel in self._open else None
        self._node._note_of_peer(engine, severity, event, peer=channel.name, **details)


class _Neighbour:
    """The handler of one neighbour's channel."""

    def __init__(self, node: RbcNode, name: str) -> None:
        self._node = node
        self._name = name
        self._is_up = False
        self._last_failure: str | None = None

    def connected(self, channel: Channel) -> None:
        self._is_up, self._last_failure = True, None
        self._note("info", "link up")
        self._node._tap.connection_changed(self._node.name, self._name, True)
        self._node._feed(lambda core, now: core.neighbour_connected(self._name, now))

    def received(self, channel: Channel, message: bytes) -> None:
        node, name = self._node, self._name
        node._tap.receiving(
            Transmission(name, node.name, node._version_with(name), message),
            lambda data: node._feed(lambda core, now: core.neighbour_sent(name, data, now)),
        )

    def fault(self, channel: Channel, text: str) -> None:
        self._note("warning", "frame dropped", cause=text)

    def disconnected(self, channel: Channel, text: str, normal: bool) -> None:
        node = self._node
        if node._core and text != self._last_failure:  # the caller tries again and again
            self._note("warning", "link down", cause=text)
        self._last_failure = text
        if self._is_up:  # else an attempt has failed, which anyone can bring about
            self._is_up = False
            node._tap.connection_changed(node.name, self._name, False)
            node._feed(lambda core, now: core.neighbour_disconnected(self._name, now))

    def _note(self, severity: Severity, event: str, **details: object) -> None:
        self._node._note_of_peer(self._name, severity, event, neighbour=self._name, **details)
