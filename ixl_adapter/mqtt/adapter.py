"""The RBC's end: it follows the interlocking's topic, and publishes on its own."""

import asyncio
from collections.abc import Callable
from functools import partial
from secrets import token_hex

from ixl_adapter.indications import Indication, Update
from ixl_adapter.mqtt.client import BrokerClient
from ixl_adapter.mqtt.options import MqttOptions
from ixl_adapter.mqtt.stream import Follower, Publisher
from ixl_adapter.plugins import AdapterContext, AdapterFactory
from ixl_adapter.requests import Request
from ixl_adapter.unknown import Once
from ixl_adapter.wire.codec import INDICATIONS, REQUESTS
from ixl_adapter.wire.contact import Contact
from ixl_adapter.wire.standing import StandingRequests


class MqttAdapter:
    def __init__(self, options: MqttOptions, context: AdapterContext) -> None:
        """Raises AdapterError if aiomqtt, the password or a certificate cannot be had."""
        topics = options.topics(context.rbc)
        skipped = partial(Once(context.log, "unknown kind"), "indication")
        self._standing = StandingRequests()
        self._publisher = Publisher(REQUESTS, token_hex(8), lambda: self._standing)
        self._follower = Follower(INDICATIONS, options.timeout, self._heard, self._lost, skipped)
        self._client = BrokerClient(
            options,
            context.log,
            topics.of_rbc(context.rbc),
            self._publisher,
            {topics.interlocking: self._follower},
            self._follower.interrupt,
        )
        self._contact = Contact(context.log, f"{self._client.address} {topics.interlocking}")
        self._run_heard: str | None = None
        self._task: asyncio.Task[None] | None = None

    def start(self, report: Callable[[Update], None]) -> None:
        self._contact.report = report
        self._follower.expect(asyncio.get_running_loop().time())
        self._task = asyncio.create_task(self._client.run())

    def submit(self, request: Request) -> None:
        self._standing.take(request)
        self._client.publish(self._publisher.change([request]))

    def close(self) -> None:
        self._contact.report = lambda _: None
        if self._task:
            self._task.cancel()

    def _heard(self, run: str, indications: tuple[Indication, ...], complete: bool) -> None:
        if run != self._run_heard:
            # The interlocking must be following us before we answer what it shows.
            self._run_heard = run
            self._client.publish(self._publisher.snapshot())
        self._contact.updated(Update(indications, complete))

    def _lost(self, cause: str) -> None:
        self._run_heard = None
        self._contact.lost(cause)


FACTORY = AdapterFactory(MqttOptions, MqttAdapter)
