"""The contract that every interlocking adapter meets."""

from collections.abc import Callable
from typing import Protocol

from ixl_adapter.indications import Update
from ixl_adapter.requests import Request


class InterlockingError(Exception):
    """A command that the interlocking refuses. The text says why."""


class Adapter(Protocol):
    """One RBC's connection to its interlocking. No method may block."""

    def start(self, report: Callable[[Update], None]) -> None:
        """Report a complete update as soon as the state is known, and then every change."""

    def submit(self, request: Request) -> None:
        """Pass a request or a consent to the interlocking."""

    def close(self) -> None:
        """Stop reporting."""
