"""The interlocking's end: it publishes a hub's state, and follows the topic of each RBC."""

import asyncio
from contextlib import suppress
from functools import partial
from secrets import token_hex

from ixl_adapter.indications import Update
from ixl_adapter.mqtt.client import BrokerClient
from ixl_adapter.mqtt.options import MqttOptions, Topics
from ixl_adapter.mqtt.stream import Follower, Publisher
from ixl_adapter.requests import Request
from ixl_adapter.unknown import Once
from ixl_adapter.wire.codec import INDICATIONS, REQUESTS
from ixl_adapter.wire.hub import Hub


class MqttServer:
    def __init__(self, hub: Hub, options: MqttOptions, topics: Topics) -> None:
        """Raises AdapterError if aiomqtt, the password or a certificate cannot be had."""
        self.host, self.port = options.host, options.broker_port
        self._hub = hub
        self._publisher = Publisher(INDICATIONS, token_hex(8), hub.snapshot)
        skipped = partial(Once(hub.log, "unknown kind"), "request")
        self._followers = {
            topics.of_rbc(rbc): Follower(
                REQUESTS,
                options.timeout,
                partial(self._heard, rbc),
                partial(self._lost, rbc),
                skipped,
            )
            for rbc in hub.rbcs
        }
        self._client = BrokerClient(
            options, hub.log, topics.interlocking, self._publisher, self._followers, self._failed
        )
        self._runs: dict[str, str] = {}  # of the RBCs in contact
        self._last_failure: str | None = None
        self._task: asyncio.Task[None] | None = None

    @property
    def is_serving(self) -> bool:
        return self._client.connected.is_set()

    async def start(self) -> None:
        """It keeps calling a broker that is not there yet."""
        self._hub.listeners.append(self._publish)
        self._task = asyncio.create_task(self._client.run())

    async def stop(self) -> None:
        """It may be started again."""
        if task := self._task:
            self._task = None
            self._hub.listeners.remove(self._publish)
            task.cancel()
            with suppress(asyncio.CancelledError):
                await task
            self._runs.clear()
            self._interrupt("the interlocking has stopped")

    def _publish(self, update: Update) -> None:
        publisher = self._publisher
        self._client.publish(
            publisher.snapshot() if update.complete else publisher.change(update.indications)
        )

    def _heard(self, rbc: str, run: str, requests: tuple[Request, ...], complete: bool) -> None:
        self._hub.take(rbc, run, requests, complete=complete)
        if self._runs.get(rbc) != run:
            self._runs[rbc], self._last_failure = run, None
            self._hub.log.info("RBC connected", peer=rbc)
            self._client.publish(self._publisher.snapshot())  # spares it the wait for a heartbeat

    def _lost(self, rbc: str, cause: str) -> None:
        if self._runs.pop(rbc, None):
            self._hub.log.warning("RBC disconnected", peer=rbc, cause=cause)
        elif self._task and cause != self._last_failure:
            self._last_failure = cause
            self._hub.log.warning("RBC not followed", peer=rbc, cause=cause)

    def _failed(self, cause: str) -> None:
        if cause != self._last_failure:
            self._last_failure = cause
            self._hub.log.warning("no broker", address=self._client.address, cause=cause)
        self._interrupt(cause)

    def _interrupt(self, cause: str) -> None:
        for follower in self._followers.values():
            follower.interrupt(cause)
