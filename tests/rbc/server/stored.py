"""The demo lab on virtual time, with its data in a folder."""

from contextlib import contextmanager
from functools import cache
from pathlib import Path

from euroradio import VirtualNetwork
from rbc.config import DEMO_LAB, load_lab
from rbc.lab import Lab

FORMATS = Path(__file__).parent / "formats"


@cache
def demo():
    return load_lab(DEMO_LAB).on_free_ports()


@contextmanager
def running(data, config=None, trains=False):
    """`sent` holds its messages, and `notes` what its RBCs have noted."""
    lab = Lab(config or demo(), VirtualNetwork(0.02), data=data)
    lab.sent, lab.notes = [], []
    lab.wiretap.on_sent.append(lab.sent.append)
    lab.wiretap.on_note.append(lambda _, note: lab.notes.append(note))
    try:
        lab.start(trains=trains)
        yield lab
    finally:
        lab.close()


def run_for(lab, seconds):
    end = lab.network.now() + seconds
    lab.network.run_until(lambda: lab.network.now() >= end, float("inf"))
