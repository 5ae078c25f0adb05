import json

import aiohttp
import pytest

from euroradio import Address
from euroradio.virtual import VirtualNetwork
from rbc.config import DEMO_LAB, load_lab
from rbc.config.shipped import SHIPPED
from rbc.console.access import Access
from rbc.console.plant import Plant
from rbc.console.server import Console
from rbc.console.simulation import Simulation


class Rig:
    """A lab on virtual time, which moves only when a test lets it, and its console on loopback."""

    def __init__(self, config, access):
        self.network = VirtualNetwork()
        self.simulation = Simulation(config, self.network)
        self.lab = self.simulation.lab
        self.console = Console(Plant.of_lab(self.simulation), access)
        self.board = self.console.board

    async def open(self, trains):
        self.lab.start(trains=trains)
        self.url = await self.console.open()
        self.http = aiohttp.ClientSession(self.url)

    async def close(self):
        await self.http.close()
        await self.console.close()
        self.lab.close()

    def run(self, seconds):
        self.network.run_for(seconds)

    def run_until(self, condition):
        for _ in range(1200):
            if condition():
                return
            self.run(0.5)
        pytest.fail("it never happened")

    def train(self, engine, rbc):
        trains = self.board.trains.content.trains
        return next((each for each in trains if (each.engine, each.rbc) == (engine, rbc)), None)

    def run_until_authorised(self, engine, rbc):
        self.run_until(lambda: (train := self.train(engine, rbc)) and train.mode == "FS")

    async def get(self, path, **query):
        async with self.http.get(f"/api/v1/{path}", params=query) as response:
            assert response.status == 200, await response.text()
            return await response.json()

    async def post(self, command, /, **body):
        async with self.http.post(f"/api/v1/commands/{command}", json=body) as response:
            return response.status, await response.json()

    async def obey(self, command, /, **body):
        status, answer = await self.post(command, **body)
        assert status == 200, answer
        return answer["rbcs"]

    async def events(self, **query):
        async with self.http.get("/api/v1/events", params=query) as response:
            unread = b""
            async for chunk in response.content.iter_any():
                *blocks, unread = (unread + chunk).split(b"\n\n")
                for block in (each.decode() for each in blocks if each != b":"):
                    name, data = block.split("\n")
                    yield name.removeprefix("event: "), json.loads(data.removeprefix("data: "))


@pytest.fixture(scope="session")
def demo_lab():
    return load_lab(DEMO_LAB)


@pytest.fixture
async def open_rig(demo_lab):
    rigs = []

    async def start(config=demo_lab, *, trains=True, **access):
        rigs.append(Rig(config, Access(Address("127.0.0.1", 0), **access)))
        await rigs[-1].open(trains)
        return rigs[-1]

    yield start
    for rig in rigs:
        await rig.close()


@pytest.fixture
async def rig(open_rig):
    return await open_rig()


@pytest.fixture
async def valley(open_rig):
    rig = await open_rig(load_lab(SHIPPED / "labs" / "valley.yaml"))
    rig.run_until_authorised(101, "rbc")
    return rig
