"""National values, and the parameters for requests and reports, each at its moment."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from euroradio.language import UNKNOWN_LRBG, Message, Packet
from rbc.core.procedures.procedure import Procedure
from rbc.core.radio import Delivery
from rbc.core.view import Role
from rbc.core.wire import parameters
from rbc.settings import Moment

if TYPE_CHECKING:
    from rbc.core.train import Train


class Parameters(Procedure):
    def __init__(self, train: Train) -> None:
        super().__init__(train)
        options = self._site.profile.parameters
        self._moments = {57: options.requests, 58: options.reports, 3: options.national_values}
        self._awaited = options.requests | options.reports | options.national_values
        self._reached: set[Moment] = set()
        self._due: set[int] = set()
        self._deliveries: dict[tuple[int, ...], Delivery | None] = {}

    @property
    def awaits_train(self) -> bool:
        return any(delivery and delivery.pending for delivery in self._deliveries.values())

    def begin_mission(self) -> None:
        self._reached &= {"session"}

    def send_all(self) -> None:
        """To a train from a neighbour, whose values it still has."""
        self._due = set(self._moments)

    def packets_at(self, *now: Moment) -> list[Packet]:
        """For a message of another procedure."""
        return [self._packet(nid) for nid, moments in self._moments.items() if moments & {*now}]

    def is_idle(self) -> bool:
        to_come = self._awaited - self._reached
        return not self._due and (not to_come or to_come.isdisjoint(self._moments_now()))

    def review(self) -> None:
        train = self._train
        is_ours = train.role in (Role.UNASSIGNED, Role.SUPERVISED)
        if not (is_ours and train.session.is_live):
            self._reached = set()
            return
        if self.is_idle():
            return
        new = set(self._moments_now()) - self._reached
        self._reached |= new
        self._due |= {nid for nid, moments in self._moments.items() if moments & new}
        # In version 1 national values begin at a distance from the LRBG, so they must wait for one.
        must_wait = self._site.settings.version == 1 and train.locator.lrbg == UNKNOWN_LRBG
        nids = tuple(n for n in self._moments if n in self._due and not (n == 3 and must_wait))
        self._due -= set(nids)
        if self._site.profile.parameters.national_values_apart and 3 in nids:
            self._send(nids[:-1])
            self._send((3,))
        else:
            self._send(nids)

    def _moments_now(self) -> Iterator[Moment]:
        train = self._train
        yield "session"
        if train.is_supervised:
            yield "taking_charge"
            if train.locator.position and train.in_level_2:
                yield "located"
        if train.data_exchange.is_acknowledged:
            yield "train_data"
        is_busy = train.authority.is_unsettled or train.restriction_messages.is_unsettled
        if train.position_reports.has_entered_level_2 and not is_busy:
            yield "entered"

    def _send(self, nids: tuple[int, ...]) -> None:
        if not nids:
            return
        if earlier := self._deliveries.get(nids):
            earlier.withdraw()
        message = Message(24, *map(self._packet, nids))
        acknowledge = self._site.profile.acknowledge.parameters
        delivery = self._deliveries[nids] = self._train.radio.tell(lambda: [message], acknowledge)
        if delivery:
            delivery.outlasts_mission = True

    def _packet(self, nid: int) -> Packet:
        site = self._site
        if nid == 57:
            return parameters.request_parameters(site.profile.session)
        if nid == 58:
            return parameters.report_parameters(site.profile.session)
        countries = list(dict.fromkeys((site.settings.contact.nid_c, *site.line.countries)))
        values = site.profile.national_values
        return parameters.national_values(values, countries[:31], site.settings.version)
