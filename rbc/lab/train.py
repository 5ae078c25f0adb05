"""A simulated train on a network: a vehicle, its on-board unit, its driver and its radios."""

from __future__ import annotations

from collections.abc import Callable
from ipaddress import ip_address

from euroradio import Address, Channel, EtcsId, IdType, KeyTable, Network, call_rbc
from euroradio.language import Mode, address_of
from ixl_adapter import Lie
from rbc.config.journeys import Journey
from rbc.config.lab_file import TrainEntry
from rbc.lab.driver import Driver
from rbc.lab.evc import Call, HangUp, Onboard, Send, Session, TrainData
from rbc.lab.evc.odometer import Fix
from rbc.lab.evc.onboard import Brake
from rbc.lab.evc.reading import Contact
from rbc.lab.evc.telegrams import Telegram
from rbc.lab.lineside import Lineside
from rbc.lab.reader import Reader, ReaderSettings, Spot
from rbc.lab.vehicle import Vehicle
from rbc.server.directory import Directory
from rbc.server.tap import Tap, Transmission
from rbc.track import AxleLoad, BaliseGroup, Line, Steering, TrainCategory

CYCLE = 0.2
"""Seconds between two steps of a train."""

_EMERGENCY = 1.3  # times the service brake
_FIRST_MODES = {
    "mission": Mode.SB,
    "non_leading": Mode.NL,
    "level_0": Mode.UN,
    "national": Mode.SN,
    "level_1": Mode.LS,
}
_SIGHT = 10_000.0
_OVERRUN = 200.0


class SimulatedTrain:
    """Without `steering`, it takes whichever branch its linking information leads along."""

    def __init__(
        self,
        network: Network,
        line: Line,
        journey: Journey,
        directory: Directory,
        keys: KeyTable,
        *,
        steering: Steering | None = None,
        tap: Tap | None = None,
    ) -> None:
        entry = journey.train
        self.name = journey.name
        self.engine = entry.engine
        self.journey = journey
        self.failed_calls: list[str] = []  # since the last one that succeeded
        self.vehicle = Vehicle(journey.path, entry.length, steering or self._follow_linking)
        self._lineside = Lineside(line, self.vehicle, self._contact)
        self.onboard = Onboard(
            entry.engine,
            _train_data(entry, line),
            radios=entry.radios,
            baseline=entry.baseline,
            clock=entry.clock,
            pause=entry.pause,
            data_entry=entry.data_entry,
            redial=entry.redial,
        )
        first_mode = _FIRST_MODES[entry.begins]
        self.driver = Driver(
            self.onboard, self._lineside, self._local_rbc, self._to_destination, first_mode
        )
        self._network = network
        self._line = line
        self._directory = directory
        self._keys = keys
        self._tap = tap or Tap()
        self._channels: dict[Session, Channel] = {}
        self._brake = Brake.NONE
        exits = dict.fromkeys(route.exit for route in line.routes.values())
        self._ends_of_line = [marker for marker in exits if not line.routes_from(marker)]
        if journey.stored:
            at, group, nominal = journey.stored
            self.vehicle.path = journey.path.covering(at, 0, _straight)
            self.onboard.odometer.restore(Fix(group.nid, at, nominal, group.accuracy))
            self.onboard.position_is_valid = entry.position == "valid"
        self.reader: Reader | None = None
        if entry.reader:
            settings = ReaderSettings(**dict(entry.reader))
            self.reader = Reader(settings, self.onboard, line, self._stored_telegram, journey.path)
            self.onboard.terminal.peripheral = self.reader

    @property
    def is_finished(self) -> bool:
        return self.driver.is_finished and not self.onboard.radios.sessions

    def step(self) -> None:
        """Move on by one cycle."""
        onboard, vehicle = self.onboard.at(self._network.now()), self.vehicle
        entry = self.journey.train
        acceleration = self.driver.acceleration(vehicle.speed, entry.acceleration, CYCLE)
        if self._brake is not Brake.NONE:
            acceleration = -entry.deceleration * (
                _EMERGENCY if self._brake is Brake.EMERGENCY else 1
            )
        run = vehicle.run_back if onboard.runs_backwards else vehicle.run
        for metres, passed in run(CYCLE, acceleration):
            self._move(metres * (1 + entry.odometer_error))
            if passed and onboard.mode is not Mode.RV and not passed[0].is_virtual:
                self._read(*passed)
        self._brake = onboard.supervise()
        if self.reader:
            self.reader.tick()
        self.driver.act(self._network.now())

    def _move(self, measured: float) -> None:
        vehicle = self.vehicle
        if self.reader:
            self.reader.move(measured, vehicle.speed, Spot.on(vehicle.path, vehicle.front))
        else:
            self.onboard.move(measured, vehicle.speed)

    def _read(self, group: BaliseGroup, nominal: bool) -> None:
        told = nominal if group.balises > 1 else None
        self.onboard.read_group(group.nid, told, self._lineside.telegram(group, nominal))
        if self.reader:
            self.reader.group_read(group, told)

    def _stored_telegram(self, group: BaliseGroup, nominal: bool) -> Telegram:
        """Of a virtual group: what a train would read there, wherever this one really is."""
        path = self._line.path_from(group, nominal).covering(-1, 0, _straight)
        there = Lineside(self._line, Vehicle(path, 0, _straight), self._contact)
        return there.telegram(group, nominal)

    def do(self, action: Callable[[Onboard], object]) -> None:
        """Act on the on-board unit, and send whatever comes of it."""
        action(self.onboard.at(self._network.now()))
        self.transmit()

    def transmit(self) -> None:
        for output in self.onboard.outputs():
            match output:
                case Call(session):
                    self._call(session)
                case Send(session, data) if session in self._channels:
                    name = self._name_of(session.contact.rbc)
                    transmission = Transmission(self.engine, name, session.version, data)
                    self._tap.sending(transmission, self._channels[session].send)
                case HangUp(session) if session in self._channels:
                    self._channels.pop(session).close()

    def switch_off(self) -> None:
        while self._channels:
            self._channels.popitem()[1].abort()

    def _call(self, session: Session) -> None:
        try:
            address = self._address_of(session.contact)
        except ValueError as error:
            self.failed_calls.append(str(error))
            session.disconnected()
            return
        own, rbc = EtcsId.engine(self.engine), EtcsId(IdType.RBC, session.contact.rbc)
        handler = _Call(self, session)
        self._channels[session] = call_rbc(self._network, address, own, rbc, self._keys, handler)

    def _address_of(self, contact: Contact) -> Address:
        """The address that a number stands for, unless it is a real one that only looks so."""
        known = self._directory.get(self._name_of(contact.rbc))
        if known and (known.reached_at or contact.phone in ("", known.contact.phone)):
            return known.address
        hosts = {endpoint.address.host for endpoint in self._directory.values()}
        try:
            address = Address(*address_of(contact.phone))
        except ValueError:
            address = None
        if address and (address.host in hosts or ip_address(address.host).is_loopback):
            return address
        if known:
            return known.address
        raise ValueError(f"the lab file has no address for {EtcsId(IdType.RBC, contact.rbc)}")

    def _name_of(self, rbc: int) -> str:
        names = (name for name, each in self._directory.items() if each.contact.nid == rbc)
        return next(names, str(EtcsId(IdType.RBC, rbc)))

    def _contact(self, area: str) -> Contact:
        contact = self._directory[area].contact
        return Contact(contact.nid, contact.phone)

    def _local_rbc(self) -> Contact:
        return self._contact(self.vehicle.area)

    def _to_destination(self) -> float | None:
        """Without one, the train runs to where no route leads on."""
        destination = self.journey.destination
        for marker in [destination] if destination else self._ends_of_line:
            distance = self.vehicle.distance_to(marker)
            if distance is not None and (destination or distance > -_OVERRUN):
                return distance
        return None

    def _follow_linking(self, points: str) -> Lie:
        """The branch on which the next linked balise group is nearest to where it is expected."""
        links, vehicle = self.onboard.store.links, self.vehicle
        toe = next(
            way for way in self._line.legs if len(way.exits) > 1 and way.exits[0].points == points
        )
        to_points = next((end for leg, _, end in vehicle.path.stretches() if leg is toe), None)
        if not links or to_points is None:
            return Lie.NORMAL
        expected = links[0].at - self.onboard.odometer.front - (to_points - vehicle.front)
        errors = [
            (abs(begin + offset - expected), way.lie)
            for way in toe.exits
            for begin, leg in way.leg.reach(_SIGHT)
            for offset, group in leg.groups
            if group.nid == links[0].group
        ]
        return min(errors)[1] if errors else Lie.NORMAL


def _straight(points: str) -> Lie:
    return Lie.NORMAL


def _train_data(entry: TrainEntry, line: Line) -> TrainData:
    """Both enumerations are in the order of their codes."""
    categories = list(TrainCategory)
    return TrainData(
        entry.running_number or str(entry.engine),
        entry.length,
        entry.max_speed,
        entry.deceleration,
        cant_deficiency=categories.index(entry.cant_deficiency),
        kind=categories.index(TrainCategory(entry.kind))
        - categories.index(TrainCategory.FREIGHT_P),
        axle_load=list(AxleLoad).index(entry.axle_load),
        national_system=line.nid_ntc if entry.national_system else None,
    )


class _Call:
    """The handler of one safe connection."""

    def __init__(self, train: SimulatedTrain, session: Session) -> None:
        self._train = train
        self._session = session

    def connected(self, channel: Channel) -> None:
        self._train.failed_calls.clear()
        self._train.do(lambda onboard: onboard.connected(self._session, channel.peer.value))

    def received(self, channel: Channel, message: bytes) -> None:
        train, session = self._train, self._session
        train._tap.receiving(
            Transmission(
                train._name_of(session.contact.rbc), train.engine, session.version, message
            ),
            lambda data: train.do(lambda onboard: onboard.received(session, data)),
        )

    def fault(self, channel: Channel, text: str) -> None:
        """A frame with a wrong MAC is simply not heard."""

    def disconnected(self, channel: Channel, text: str, normal: bool) -> None:
        train, session = self._train, self._session
        if train._channels.get(session) is channel:
            del train._channels[session]
            if not session.is_connected:
                train.failed_calls = [*train.failed_calls[-9:], text]
            train.do(lambda _: session.disconnected())
