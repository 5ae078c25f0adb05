"""Counters that wrap and deadlines that may be absent."""


def signed(difference: int, bits: int) -> int:
    """The difference of two wrapping counters, the short way round."""
    half = 1 << (bits - 1)
    return (difference + half) % (2 * half) - half


def earliest(*deadlines: float | None) -> float | None:
    first = None
    for deadline in deadlines:
        if deadline is not None and (first is None or deadline < first):
            first = deadline
    return first


def is_due(deadline: float | None, now: float) -> bool:
    return deadline is not None and now >= deadline
