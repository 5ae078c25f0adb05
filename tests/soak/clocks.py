"""Counters that are about to wrap, and a count of the wraps that the links really carry."""

from collections import Counter
from unittest.mock import patch

from euroradio.ale.packets import Framer, PacketType
from euroradio.safety import pdus
from euroradio.sai import messages
from euroradio.sai.layer import Origins
from rbc.lab.scenario.network import FaultyNetwork

TICKS = 2**32  # of 10 ms, in T_TRAIN, T_RBC and the SAI's time stamps
COUNTERS = ("T_TRAIN", "T_RBC", "SAI time stamp", "SAI cycle counter", "SAI sequence number")


def counters_near_their_end(dice):
    """While it lasts, each RBC-RBC connection starts a few hundred messages short of its wrap."""

    def origins():
        return Origins(2**16 - dice.randint(1, 300), cycle=TICKS - dice.randint(1, 300))

    return patch("euroradio.rbc_connection.Origins", origins)


class Wraps:
    def __init__(self):
        self.counts = Counter(dict.fromkeys(COUNTERS, 0))

    def see(self, latest, counter, value, size=TICKS):
        """`latest` holds the last values of one sender on one connection."""
        if latest.get(counter, 0) > size * 0.99 and value < size * 0.01:
            self.counts[counter] += 1
        latest[counter] = value


class RbcNetwork(FaultyNetwork):
    """An RBC's network, on a clock of its own. It watches the frames on the links that it calls."""

    def __init__(self, network, wraps):
        super().__init__(network)
        self._wraps = wraps
        self._ahead = 0

    def wrap_in(self, seconds):
        """Only while the RBC is stopped. Whole seconds keep the sums below exact."""
        self._ahead = int(TICKS / 100 - seconds - super().now())

    def now(self):
        return super().now() + self._ahead

    def call_at(self, when, callback):
        return super().call_at(when - self._ahead, callback)

    def dial(self, address, handler):
        super().dial(address, _Reader(handler, self._wraps))


class _Reader:
    def __init__(self, handler, wraps):
        self.opened, self.closed = handler.opened, handler.closed
        self._handler, self._wraps = handler, wraps
        self._framer, self._latest = Framer(), {}

    def received(self, data):
        self._framer.feed(data)
        for packet in iter(self._framer.next_packet, None):
            if packet.type == PacketType.DATA and pdus.kind_of(packet.body) is pdus.Kind.DT:
                self._read(messages.decode(packet.body[1 : -pdus.MAC_OCTETS]))
        self._handler.received(data)

    def _read(self, header):
        self._wraps.see(self._latest, "SAI sequence number", header.sequence, 2**16)
        if header.type.defence == "EC":
            self._wraps.see(self._latest, "SAI cycle counter", header.counter)
        else:
            self._wraps.see(self._latest, "SAI time stamp", header.ts1)
