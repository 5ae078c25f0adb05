"""The simulated interlocking, served over TCP, with the benchmark as its signaller."""

from collections.abc import AsyncIterator, Callable, Iterable
from contextlib import asynccontextmanager

import structlog

from euroradio import Network
from ixl_adapter import Update
from ixl_adapter.simulated import SimulatedInterlocking
from ixl_adapter.tcp import TcpOptions, TcpServer
from ixl_adapter.wire import Hub
from rbc.lab.bench import line
from rbc.lab.bench.train import LENGTH, Train


class Interlocking:
    def __init__(self, network: Network, blocks: int) -> None:
        def after(seconds: float, action: Callable[[], None]) -> None:
            network.call_at(network.now() + seconds, action)

        layout = line.layout(blocks)
        self.changes = 0
        self.changed_at = 0.0
        """Just before the latest change was encoded and sent."""
        self._network = network
        self._simulated = SimulatedInterlocking(layout, after, automatic_routes=False)
        self._hub = Hub(self._simulated.adapter, layout, line.RBCS, after, structlog.get_logger())
        self._hub.listeners.append(self._changed)

    @asynccontextmanager
    async def served(self, port: int) -> AsyncIterator[None]:
        server = TcpServer(self._hub, TcpOptions(port=port))
        await server.start()
        try:
            yield
        finally:
            await server.stop()

    def set_routes(self, train: Train, blocks: Iterable[int]) -> None:
        for block in blocks:
            self._simulated.set_route(line.route(block), train=train.engine)

    def detect(self, train: Train, front: float) -> None:
        under = range(int((front - LENGTH) // line.BLOCK), int(front // line.BLOCK) + 1)
        self._simulated.place_train(train.engine, [line.section(block) for block in under])

    def _changed(self, update: Update) -> None:
        self.changes += 1
        self.changed_at = self._network.now()
