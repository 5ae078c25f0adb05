from contextlib import ExitStack

import pytest

from tests.ixl_adapter.support import Client, Mosquitto


@pytest.fixture(autouse=True)
def no_secrets_from_outside(monkeypatch):
    for name in "RBC_IXL_SECRET", "RBC_MQTT_PASSWORD":
        monkeypatch.delenv(name, raising=False)


@pytest.fixture(scope="session")
def broker(tmp_path_factory):
    with Mosquitto(tmp_path_factory.mktemp("broker")).running() as running:
        yield running


@pytest.fixture
async def client():
    with ExitStack() as stack:

        def start(*arguments, **options):
            started = Client(*arguments, **options)
            stack.callback(started.adapter.close)
            return started

        yield start
