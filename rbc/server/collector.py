"""Keeps the garbage collector's pauses short and rare in a process that serves for long."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

# A message leaves no cycles behind. With the usual 700, the mere ebb and flow of a busy RBC would
# start a collection, and each would look through all that its trains had replaced since the last:
# some 60 ms with 1,400 trains.
_THRESHOLDS = 100_000, 2, 2


@contextmanager
def loading() -> Iterator[None]:
    """For what stays until the process ends, such as the line. It is never looked through again."""
    gc.disable()
    try:
        yield
        gc.collect()
        gc.freeze()
        gc.set_threshold(*_THRESHOLDS)
    finally:
        gc.enable()
