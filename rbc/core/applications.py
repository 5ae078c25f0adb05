"""The RBC as the applications of packet 44 see it."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from typing import TYPE_CHECKING

from euroradio.agenda import Timer
from rbc.applications import Application, ApplicationSetup
from rbc.core.outputs import Severity

if TYPE_CHECKING:
    from rbc.core.site import Site


class Host:
    """The `Context` of one application. Nothing that it raises reaches the rest of the RBC."""

    def __init__(self, site: Site, setup: ApplicationSetup) -> None:
        self.name = setup.name
        self.nid_xuser = setup.factory.nid_xuser
        self.rbc = site.settings.name
        self.line = site.line
        self.application: Application | None = None  # None if it has failed to start
        self._site = site
        try:
            self.application = setup.factory.create(setup.options, self)
        except Exception:
            self.note_fault()

    @property
    def now(self) -> float:
        return self._site.agenda.now

    def timer(self, action: Callable[[], object]) -> Timer:
        return self._site.agenda.timer(lambda: self.tell(lambda _: action()))

    def note(self, severity: Severity, event: str, /, **details: object) -> None:
        self._site.note(severity, event, **{**details, "application": self.name})

    def tell(self, news: Callable[[Application], object]) -> None:
        try:
            if self.application:
                news(self.application)
        except Exception:
            self.note_fault()

    def note_fault(self, engine: int | None = None) -> None:
        self.note("error", "application fault", engine=engine, exception=traceback.format_exc())
