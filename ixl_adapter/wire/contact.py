"""An RBC's contact with a distant interlocking."""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from ixl_adapter.indications import Update
from ixl_adapter.interface import Log


class Contact:
    """Reports a loss once, and logs each cause once however often the next attempt meets it."""

    def __init__(self, log: Log, address: str) -> None:
        self.report: Callable[[Update], None] = lambda _: None
        self._log = log
        self._address = address
        self._is_up = False
        self._cause: str | None = None

    def updated(self, update: Update) -> None:
        if not self._is_up:
            self._is_up, self._cause = True, None
            self._log.info("interlocking connected", address=self._address)
        with surviving_faults():
            self.report(update)

    def lost(self, cause: str) -> None:
        before, self._cause, self._is_up = self._cause, cause, False
        if cause != before:
            self._log.warning("no interlocking", address=self._address, cause=cause)
        if before is None:
            with surviving_faults():
                self.report(Update(complete=True))


@contextmanager
def surviving_faults() -> Iterator[None]:
    """A fault in our user's code goes to the loop's handler, and supervision goes on."""
    try:
        yield
    except Exception as error:
        asyncio.get_running_loop().call_exception_handler(
            {"message": "an interlocking update was not handled", "exception": error}
        )
