"""Prometheus metrics, read from the board when they are scraped."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import TypeVar

from prometheus_client import CollectorRegistry, Metric, ProcessCollector
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily
from prometheus_client.registry import Collector

from rbc.console.board import Board
from rbc.console.stream import Stream
from rbc.core import Role

_Labels = TypeVar("_Labels", bound=tuple[str, ...])


def registry_of(board: Board, stream: Stream) -> CollectorRegistry:
    registry = CollectorRegistry()
    registry.register(_BoardCollector(board, stream))
    ProcessCollector(registry=registry)
    return registry


class _BoardCollector(Collector):
    def __init__(self, board: Board, stream: Stream) -> None:
        self._board = board
        self._stream = stream

    def collect(self) -> Iterator[Metric]:
        board, gauge, counter = self._board, GaugeMetricFamily, CounterMetricFamily
        rbcs = board.status.content.rbcs
        roles = {name: Counter(view.roles()) for name, view in board.plant.overviews().items()}
        yield _filled(
            gauge("rbc_trains", "Trains that an RBC knows.", labels=["rbc", "role"]),
            {(name, role): counts[role] for name, counts in roles.items() for role in Role},
        )
        yield _filled(
            gauge(
                "rbc_link_connections", "TCP connections of a link.", labels=["rbc", "neighbour"]
            ),
            {(rbc.name, link.neighbour): link.connections for rbc in rbcs for link in rbc.links},
        )
        yield _filled(
            gauge("rbc_interlocking_up", "Whether the interlocking reports.", labels=["rbc"]),
            {(rbc.name,): rbc.has_interlocking for rbc in rbcs},
        )
        yield _filled(
            counter("rbc_messages", "Application messages.", labels=["rbc", "link", "direction"]),
            {key: n for key, n in board.messages.counts.items() if key[0] in board.plant.rbcs},
        )
        yield _filled(
            counter("rbc_alarms", "Warnings and errors.", labels=["rbc", "severity"]),
            board.alarm_list.counts,
        )
        yield _filled(
            counter("rbc_console_commands", "Commands by the API.", labels=["command", "outcome"]),
            board.command_counts,
        )
        yield gauge("rbc_console_viewers", "Open event streams.", self._stream.viewers)


def _filled(
    family: GaugeMetricFamily | CounterMetricFamily, values: Mapping[_Labels, int]
) -> Metric:
    for labels, value in values.items():
        family.add_metric(labels, value)
    return family
