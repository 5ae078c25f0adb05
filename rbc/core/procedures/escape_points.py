"""Stopping trains at a tunnel's escape points, where each can stop.

A stop that a train grants is tried at the escape point before, and one that it refuses at the next.
"""

from functools import partial
from math import inf

from handover import Outcome
from ixl_adapter import StopConsent
from rbc.core.closures import around
from rbc.core.procedures.approach import Approach, approach_to
from rbc.core.site import Site
from rbc.track import Marker


class EscapePoints:
    def __init__(self, site: Site) -> None:
        self._site = site
        self._asked: set[str] = set()

    def signal_changed(self, name: str) -> None:
        site, marker = self._site, self._site.line.markers.get(name)
        if not marker:
            return
        signal = site.picture.signal(name)
        if not signal.proceed and marker in site.closures.closing_signals:
            del site.closures.closing_signals[marker]
            site.track_changed([around(marker)])
        if not signal.stop_requested:
            self._asked.discard(name)
        elif name not in self._asked and site.owns(marker):
            self._asked.add(name)
            site.tasks.append(partial(self._ask, marker, None))

    def _ask(self, marker: Marker, granted_before: bool | None) -> None:
        found = approach_to(self._site.line.routes_from(marker), self._site)
        if isinstance(found, Outcome):
            self._consent(marker, found is Outcome.CONFIRMED)
        else:
            found.ask_to_stop(partial(self._answered, marker, found, granted_before))

    def _answered(
        self, marker: Marker, approach: Approach, granted_before: bool | None, outcome: Outcome
    ) -> None:
        train, granted = approach.train, outcome is Outcome.CONFIRMED
        self._consent(marker, granted)
        held = train.planner.held
        if not held or granted_before not in (None, granted):
            return  # the search has turned, so this is the first place where the train can stop
        ahead = held.path.markers(train.occupation.front, inf)
        points = [(at, each) for at, each in ahead if each.is_escape_point and at < held.stop.at]
        following = [each for at, each in points if at > approach.marker][:1]
        preceding = [each for at, each in points if at < approach.marker][-1:]
        for each in preceding if granted else following:
            self._site.tasks.append(partial(self._ask, each, granted))

    def _consent(self, marker: Marker, granted: bool) -> None:
        site = self._site
        if granted and site.picture.signal(marker.name).proceed:
            site.closures.closing_signals[marker] = None
        site.note("info", "stop at an escape point", marker=marker.name, granted=granted)
        site.tell_interlocking(StopConsent(marker.name, granted))
