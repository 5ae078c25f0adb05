"""The operator's desk: each command goes to what it concerns."""

from functools import partial

from rbc.core import commands
from rbc.core.commands import Command, CommandError
from rbc.core.site import Site
from rbc.core.train import Train
from rbc.track import Span


class Desk:
    def __init__(self, site: Site) -> None:
        self._site = site

    def obey(self, command: Command) -> None:
        site = self._site
        restrictions, closures = site.restrictions, site.closures
        match command:
            case commands.StopTrain(engine=engine):
                self._train(engine).stops.stop_for_operator()
                closures.stopped_engines[engine] = None
            case commands.RevokeStop(engine=engine):
                self._revoke_stop(engine)
            case commands.StopArea(name=name, span=span):
                self._area_changed(closures.stop_area(name, span))
            case commands.RevokeAreaStop(name=name):
                self._area_changed(closures.revoke_area_stop(name))
            case commands.SwitchMarker(name=name, closed=closed):
                site.track_changed(closures.switch_marker(name, closed))
            case commands.SetRestriction(name=name, span=span, speed=speed, with_stop=with_stop):
                site.track_changed(restrictions.impose(name, span, speed, with_stop))
            case commands.RevokeRestriction(name=name):
                site.track_changed(restrictions.revoke(name))
            case commands.SwitchCondition(name=name, active=active):
                site.track_changed(restrictions.switch(name, active))
            case commands.SwitchShuntingArea(name=name, active=active):
                self._switch_shunting_area(name, active)
            case commands.AssignShuntingArea(engine=engine, name=name):
                self._train(engine).shunting.assign(name)
            case commands.SendText(engine=engine, text=text):
                self._train(engine).texts.show_for_operator(text)
            case commands.SwitchDetector(name=name, active=active):
                self._switch_detector(name, active)
            case commands.ReleaseAlarm(engine=engine):
                self._release_alarm(engine)
        site.note("info", "command obeyed", command=repr(command))

    def _revoke_stop(self, engine: int) -> None:
        """Its train may have ended its session since."""
        stopped = self._site.closures.stopped_engines
        if engine not in stopped:
            raise CommandError(f"engine {engine} is not stopped by the operator")
        del stopped[engine]
        if train := self._site.trains.get(engine):
            train.stops.revoke_for_operator()

    def _area_changed(self, spans: list[Span]) -> None:
        self._site.track_changed(spans)
        for train in self._site.trains.values():  # one without an authority watches no track
            train.wake()

    def _switch_shunting_area(self, name: str, active: bool) -> None:
        site = self._site
        is_new = active and name not in site.closures.shunting_areas
        site.track_changed(site.closures.switch_shunting_area(name, active))
        for train in list(site.trains.values()) if is_new else ():
            train.guarded(partial(train.shunting.area_activated, name))

    def _switch_detector(self, name: str, active: bool) -> None:
        if name not in self._site.line.detectors:
            raise CommandError(f"the line has no hot-box detector {name}")
        self._site.alarms.switch_detector(name, active)
        for train in self._site.trains.values():
            train.planner.invalidate()

    def _release_alarm(self, engine: int) -> None:
        """Its train may have ended its session since."""
        was_held = self._site.alarms.release(engine)
        train = self._site.trains.get(engine) if was_held else self._train(engine)
        if train and not train.hot_box.release() and not was_held:
            raise CommandError(f"engine {engine} has no hot-box alarm")

    def _train(self, engine: int) -> Train:
        if engine not in self._site.trains:
            raise CommandError(f"this RBC knows no engine {engine}")
        return self._site.trains[engine]
