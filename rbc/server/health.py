"""A file that is touched while all is well, for a container's health check to look at."""

import os
from collections.abc import Callable
from pathlib import Path

import structlog

from euroradio import Network

VARIABLE = "RBC_HEALTH_FILE"
PERIOD = 2.0


def report_health(network: Network, is_well: Callable[[], bool] = lambda: True) -> None:
    """It runs on the network's timers, so it stops when the process hangs."""
    if not (name := os.environ.get(VARIABLE)):
        return

    def touch() -> None:
        try:
            if is_well():
                Path(name).touch()
        except OSError as error:
            structlog.get_logger().warning("no health file", file=name, cause=error.strerror)
        else:
            network.call_at(network.now() + PERIOD, touch)

    touch()
