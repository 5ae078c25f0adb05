"""Each parser, on damaged copies of valid inputs. `make fuzz` does the same for much longer."""

import random

import pytest
from hypothesis import Phase, given, note, settings
from hypothesis import strategies as st

from tests.fuzz.targets import TARGETS


@pytest.mark.parametrize("name", TARGETS)
def test_only_our_own_errors_come_out(name):
    target = TARGETS[name]

    # Hypothesis draws only a seed, as it would favour the first input and its first octets.
    @settings(max_examples=target.examples, phases=[Phase.generate])
    @given(st.integers(0, 2**32), st.just(b"") | st.binary())
    def attempt(seed, tail):
        rng = random.Random(f"{name} {seed} {tail.hex()}")
        data = rng.choice(target.seeds())
        for _ in range(rng.choice([1, 1, 2, 4])):
            data = target.edited(data, rng)
        data += rng.choice([b"", b"", b"", tail])
        note(f"input: {data!r}")
        target.run(data)

    attempt()
