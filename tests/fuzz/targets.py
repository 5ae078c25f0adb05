"""Every fuzz target, by name."""

from tests.fuzz import files, interlocking, links, messages, stored  # noqa: F401 (they register)
from tests.fuzz.target import TARGETS

__all__ = ["TARGETS"]
