"""The speed restriction that protects people at work on a track that is out of service."""

from collections.abc import Iterator
from contextlib import suppress

from ixl_adapter import SectionStatus
from rbc.core.commands import CommandError
from rbc.core.site import Site
from rbc.track import Parallel, Span


class ClosedTrack:
    def __init__(self, site: Site) -> None:
        self._site = site
        self._imposed: dict[str, list[str]] = {}  # the restrictions' names, by section

    def section_changed(self, section: str) -> None:
        """A restriction stays for as long as nothing is known of its section."""
        site, speed = self._site, self._site.profile.restrictions.beside_closed_track
        if speed == "none" or not site.picture.knows((SectionStatus, section)):
            return
        if not site.picture.section(section).out_of_service:
            for name in self._imposed.pop(section, ()):
                with suppress(CommandError):  # the operator has revoked it already
                    site.track_changed(site.restrictions.revoke(name))
        elif section not in self._imposed:
            self._imposed[section] = []
            for number, span in enumerate(self._alongside(section), 1):
                self._impose(section, f"beside {section} ({number})", span, speed)

    def _impose(self, section: str, name: str, span: Span, speed: int) -> None:
        site = self._site
        if all(edge.area != site.settings.name for edge in site.line.edges_of(span)):
            return
        try:
            site.track_changed(site.restrictions.impose(name, span, speed))
        except CommandError as error:
            site.note("warning", "automatic restriction not set", name=name, cause=str(error))
        else:
            site.note("info", "automatic restriction", name=name)
            self._imposed[section].append(name)

    def _alongside(self, section: str) -> Iterator[Span]:
        line = self._site.line
        for parallel in line.named(Parallel).values():
            own, low, high = parallel.span
            for closed, beside in (own, parallel.other), (parallel.other, own):
                edges = [e for e in line.edges_of(Span(closed, low, high)) if e.section == section]
                if edges:
                    yield Span(beside, max(edges[0].start, low), min(edges[-1].end, high))
