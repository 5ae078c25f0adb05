import asyncio

import pytest

from euroradio.tcp import TcpNetwork
from rbc.lab import Lab


@pytest.fixture
async def start_lab():
    """Starts a lab without trains on free loopback ports, and keeps what its RBCs log."""
    network, labs, escaped = TcpNetwork(), [], []
    asyncio.get_running_loop().set_exception_handler(lambda _, context: escaped.append(context))

    def start(config):
        lab = Lab(config.on_free_ports(), network, grace=60)
        lab.warnings = []
        lab.wiretap.on_note.append(
            lambda _, note: note.severity == "warning" and lab.warnings.append(note)
        )
        labs.append(lab)
        lab.start(trains=False)
        return lab

    yield start
    for lab in labs:
        lab.close()
    await network.aclose()
    assert escaped == []
    assert [fault for lab in labs for fault in lab.faults] == []
