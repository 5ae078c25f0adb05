"""A connection to the broker that publishes one stream, follows others, and is made again."""

from __future__ import annotations

import asyncio
import logging
from collections.abc import Callable, Mapping
from contextlib import suppress
from math import ceil, inf
from typing import TYPE_CHECKING, Any

from ixl_adapter.interface import AdapterError, Log
from ixl_adapter.mqtt.options import MqttOptions
from ixl_adapter.mqtt.stream import Follower, Publication, Publisher
from ixl_adapter.wire.access import address_text, is_loopback
from ixl_adapter.wire.contact import surviving_faults
from ixl_adapter.wire.frames import BEATS_IN_TIMEOUT

if TYPE_CHECKING:
    import aiomqtt

MAX_QUEUED = 10_000  # each way. What is dropped beyond it shows as a gap in the sequence
_LEAST_KEEP_ALIVE = 5

# Causes reach the user through our own log, once each.
_QUIET = logging.getLogger(__name__)
_QUIET.addHandler(logging.NullHandler())


class BrokerClient:
    """`failed` gets the cause whenever the broker is lost or cannot be reached."""

    def __init__(
        self,
        options: MqttOptions,
        log: Log,
        topic: str,
        publisher: Publisher[Any],
        followers: Mapping[str, Follower[Any]],
        failed: Callable[[str], None],
    ) -> None:
        """Raises AdapterError if aiomqtt, the password or a certificate cannot be had."""
        try:
            import aiomqtt  # noqa: F401
        except ImportError:
            raise AdapterError(
                "the adapter mqtt needs aiomqtt: pip install 'etcs-rbc[mqtt]'"
            ) from None
        self.address = address_text(options.host, options.broker_port)
        self.connected = asyncio.Event()
        self._options = options
        self._password = options.password()
        self._tls = options.tls_context()
        self._topic = topic
        self._publisher = publisher
        self._followers = followers
        self._failed = failed
        self._outbox: asyncio.Queue[Publication] | None = None
        self._now = asyncio.get_running_loop().time
        if not options.tls and not is_loopback(options.host):
            log.warning("MQTT without TLS off loopback", address=self.address)

    def publish(self, publication: Publication) -> None:
        """Dropped while there is no broker, because each connection begins with a snapshot."""
        if self._outbox:
            with suppress(asyncio.QueueFull):
                self._outbox.put_nowait(publication)

    async def run(self) -> None:
        """Until cancelled."""
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(self._supervise())
            tasks.create_task(self._keep_connecting())

    async def _supervise(self) -> None:
        """Apart from the connection, so that no wait for the broker delays a loss of contact."""
        period = self._options.timeout / BEATS_IN_TIMEOUT
        beat_at = self._now() + period
        while True:
            deadline = min((each.deadline for each in self._followers.values()), default=inf)
            await asyncio.sleep(min(deadline, beat_at) - self._now())
            for follower in self._followers.values():
                follower.tick(self._now())
            if self._now() >= beat_at:
                beat_at = self._now() + period
                if self._outbox:
                    self.publish(self._publisher.beat())

    async def _keep_connecting(self) -> None:
        import aiomqtt

        while True:
            try:
                # A task of its own, because a failing task group cancels the task that it is in.
                await asyncio.create_task(self._connect())
            except* (aiomqtt.MqttError, OSError) as errors:
                first = errors.exceptions[0]
                cause = str(first.__cause__ or first)
            _heed_cancellation()
            self._failed(cause)
            await asyncio.sleep(min(self._options.timeout / BEATS_IN_TIMEOUT, 1))

    async def _connect(self) -> None:
        import aiomqtt

        options, will = self._options, self._publisher.bye("its connection to the broker was lost")
        async with aiomqtt.Client(
            options.host,
            options.broker_port,
            username=options.username,
            password=self._password,
            tls_context=self._tls,
            identifier=f"ixl{self._publisher.run}",
            will=aiomqtt.Will(self._topic, will.payload, retain=will.retain),
            timeout=options.timeout,
            keepalive=max(ceil(options.timeout), _LEAST_KEEP_ALIVE),
            max_queued_incoming_messages=MAX_QUEUED,
            logger=_QUIET,
        ) as client:
            await client.subscribe([(topic, 0) for topic in self._followers])
            _heed_cancellation()
            outbox = self._outbox = asyncio.Queue(MAX_QUEUED)
            self.publish(self._publisher.snapshot())
            self.connected.set()
            try:
                async with asyncio.TaskGroup() as tasks:
                    tasks.create_task(self._read(client))
                    tasks.create_task(self._write(client, outbox))
            finally:
                self._outbox = None
                self.connected.clear()
                # A broker sends no will after an orderly disconnection.
                with suppress(aiomqtt.MqttError):
                    await self._send(client, self._publisher.bye("it has stopped"))

    async def _read(self, client: aiomqtt.Client) -> None:
        async for message in client.messages:
            if follower := self._followers.get(message.topic.value):
                with surviving_faults():
                    follower.receive(message.payload, self._now(), retained=message.retain)

    async def _write(self, client: aiomqtt.Client, outbox: asyncio.Queue[Publication]) -> None:
        while True:
            await self._send(client, await outbox.get())
            _heed_cancellation()

    async def _send(self, client: aiomqtt.Client, publication: Publication) -> None:
        await client.publish(self._topic, publication.payload, retain=publication.retain)


def _heed_cancellation() -> None:
    """aiomqtt can swallow one, in Python 3.11's `wait_for` or by failing to disconnect."""
    if (task := asyncio.current_task()) and task.cancelling():
        raise asyncio.CancelledError
