"""The RBC's neighbours: their Subset-039 links, and the trains that their messages concern."""

from functools import partial

from handover import Accepting, HandoverSettings, Neighbour, events, messages
from rbc.core.outputs import ResetLink, ToNeighbour
from rbc.core.site import Site
from rbc.core.train import Train
from rbc.core.view import Role
from rbc.settings import NeighbourSettings


class Neighbours:
    def __init__(self, site: Site) -> None:
        self._site = site
        self._entries = {
            (crossing.leaves, crossing.group.nid): crossing
            for crossing in site.line.crossings.values()
            if crossing.enters == site.settings.name
        }
        for each in site.settings.neighbours:
            site.neighbours[each.name] = Neighbour(
                site.settings.contact.nid,
                each.contact.nid,
                self._settings_for(each),
                site.agenda,
                partial(self._take, each.name),
            )

    def received(self, name: str, data: bytes) -> None:
        site = self._site
        try:
            site.neighbours[name].receive(data)
        except Exception:
            version = next(each.version for each in site.settings.neighbours if each.name == name)
            engine = messages.decode(data, version, lenient=True).get("NID_ENGINE")
            if engine is None or engine not in site.trains:
                raise
            site.trains[engine].fail()

    def _settings_for(self, neighbour: NeighbourSettings) -> HandoverSettings:
        options = self._site.profile.handover
        return HandoverSettings(
            version=neighbour.version,
            own_version=self._site.settings.version,
            repeat=options.repeat,
            life_sign_period=options.life_sign_period,
            life_sign_timeout=options.life_sign_timeout,
            acknowledge_optional=options.acknowledge_optional,
            cancel_out_of_sequence=options.cancel_out_of_sequence,
            tolerate_late_pre_announcement=options.late_pre_announcement == "tolerate",
        )

    def _take(self, name: str, event: events.Event) -> None:
        site = self._site
        match event:
            case events.Send(data=data):
                site.outputs.append(ToNeighbour(name, data))
            case events.Fault(text=text):
                site.note("warning", "message dropped", neighbour=name, cause=text)
            case events.Silent():
                site.note("warning", "life signs have stopped", neighbour=name)
                site.outputs.append(ResetLink(name))
            case events.PreAnnounced(transaction=transaction):
                site.tasks.append(partial(self._pre_announced, name, transaction))
            case _:
                site.tasks.append(partial(self._pass_on, event))

    def _pass_on(self, event: events.TransactionEvent) -> None:
        if train := self._site.trains.get(event.transaction.key.engine):
            incoming = isinstance(event.transaction, Accepting)
            procedure = train.accepting if incoming else train.handing_over
            train.guarded(lambda: procedure.take(event))

    def _pre_announced(self, name: str, transaction: Accepting) -> None:
        site, (engine, border) = self._site, transaction.key
        crossing = self._entries.get((name, border))
        train = site.trains.get(engine)
        refusal = None
        if not crossing:
            refusal = f"balise group {border >> 14}/{border & 0x3FFF} is no border with {name}"
        elif not train and len(site.trains) >= site.settings.max_trains:
            refusal = f"the RBC already has its {site.settings.max_trains} trains"
        elif train and train.role is not Role.UNASSIGNED:
            if train.radio.connection is not None and train.role is not Role.APPROACHING:
                refusal = "the train is still in session here"
            else:
                train.session.abort(f"{name} pre-announces it")
                train = None
        if refusal or not crossing:
            site.note("warning", "pre-announcement refused", engine=engine, by=name, cause=refusal)
            transaction.cancel()
            return
        accepted = site.trains[engine] = train or Train(site, engine)
        accepted.guarded(lambda: accepted.accepting.begin(transaction, crossing))
