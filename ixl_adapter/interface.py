"""The contract that every interlocking adapter meets."""

from collections.abc import Callable
from typing import Protocol

from ixl_adapter.indications import Update
from ixl_adapter.requests import Request


class InterlockingError(Exception):
    """A command that the interlocking refuses. The text says why."""


class AdapterError(Exception):
    """An adapter or a server cannot be found or started. The text is one line for the user."""


class Log(Protocol):
    """Takes a short constant phrase and its details, as a structlog logger does."""

    def info(self, event: str, /, **details: object) -> object: ...

    def warning(self, event: str, /, **details: object) -> object: ...


class Adapter(Protocol):
    """One RBC's connection to its interlocking. No method may block."""

    def start(self, report: Callable[[Update], None]) -> None:
        """Report a complete update as soon as the state is known, and then every change."""

    def submit(self, request: Request) -> None:
        """Pass a request or a consent to the interlocking."""

    def close(self) -> None:
        """Stop reporting."""
