"""Which train speaks on which safe connection. A session outlives its connections."""

from dataclasses import dataclass
from functools import partial

from euroradio.agenda import Timer
from euroradio.language import DecodeError, Message, decode, is_newer
from rbc.core.outputs import ReleaseConnection
from rbc.core.radio import UNKNOWN_TIME
from rbc.core.site import Site
from rbc.core.train import Train
from rbc.core.view import Role

_IDLE = 60.0  # how long a connection may last without a session


@dataclass(slots=True)
class _Connection:
    engine: int | None  # from the handshake, or else from its first message
    is_authenticated: bool  # as that engine
    idle: Timer
    latest_stamp: int | None = None  # of the messages taken from it, in whichever session


class Switchboard:
    def __init__(self, site: Site) -> None:
        self._site = site
        self._connections: dict[object, _Connection] = {}
        self._of_engine: dict[int, list[object]] = {}  # authenticated ones, oldest first

    def connected(self, key: object, engine: int | None) -> None:
        idle = self._site.agenda.timer(lambda: self._check_idle(key))
        idle.start(_IDLE)
        self._connections[key] = _Connection(engine, engine is not None, idle)
        if engine is None:
            return
        self._of_engine.setdefault(engine, []).append(key)
        train = self._site.trains.get(engine)
        if train and train.session.is_open and train.radio.connection is None:
            train.guarded(lambda: self._resume(train, key))

    def lost(self, key: object) -> None:
        if connection := self._connections.pop(key, None):
            connection.idle.stop()
            if connection.is_authenticated and connection.engine is not None:
                self._of_engine[connection.engine].remove(key)
                if not self._of_engine[connection.engine]:
                    del self._of_engine[connection.engine]
            if train := self._train_on(key, connection):
                train.radio.attach(None)

    def received(self, key: object, data: bytes) -> None:
        site, connection = self._site, self._connections.get(key)
        if not connection:
            return
        try:
            message = decode(data, site.settings.version, lenient=True)
        except DecodeError as error:
            site.note("warning", "message dropped", engine=connection.engine, cause=str(error))
            return
        engine, stamp = message.get("NID_ENGINE"), message["T_TRAIN"]
        if engine is None:
            cause = f"message {message.nid} is not one that a train sends"
            site.note("warning", "message dropped", engine=connection.engine, cause=cause)
        elif stamp == UNKNOWN_TIME:  # it has no place in the sequence
            cause = f"message {message.nid} has an unknown time stamp"
            site.note("warning", "message dropped", engine=engine, cause=cause)
        elif refusal := self._refusal(key, connection, engine):
            site.note("warning", "connection refused", engine=engine, cause=refusal)
            self._release(key)
        elif self._is_of_ended_session(key, connection, stamp):
            cause = f"message {message.nid} belongs to a session that has ended"
            site.note("warning", "message dropped", engine=engine, cause=cause)
        else:
            connection.engine = engine
            train = self._train_for(key, engine, message)
            train.guarded(partial(self._pass_on, train, key, message, stamp, data))

    def _refusal(self, key: object, connection: _Connection, engine: int) -> str | None:
        site, train = self._site, self._site.trains.get(engine)
        if connection.engine not in (None, engine):
            return f"the connection belongs to engine {connection.engine}"
        if train and train.session.is_authenticated and not connection.is_authenticated:
            return "that engine has an authenticated session"
        if not train and len(site.trains) >= site.settings.max_trains:
            return f"the RBC already has its {site.settings.max_trains} trains"
        return None

    def _is_of_ended_session(self, key: object, connection: _Connection, stamp: int) -> bool:
        """A connection keeps its key, so what it carried before could be played again."""
        latest = connection.latest_stamp
        return not (latest is None or is_newer(stamp, latest) or self._train_on(key, connection))

    def _train_for(self, key: object, engine: int, message: Message) -> Train:
        site = self._site
        train = site.trains.get(engine)
        if train and message.nid == 155 and train.radio.begins_session(key, message["T_TRAIN"]):
            if train.radio.connection not in (None, key):
                self._release(train.radio.connection)
            if train.role is Role.APPROACHING:
                train.radio.restart()
            else:
                train.radio.attach(None)  # nothing of the old session may follow into the new
                train.guarded(train.end_of_mission.interrupted)
                channels, train.applications = train.applications, None
                train.guarded(partial(train.forget, "the train opens a new session"))
                train = site.trains[engine] = Train(site, engine)
                if channels:
                    channels.move_to(train)
        if not train:
            train = site.trains[engine] = Train(site, engine)
        return train

    def _pass_on(
        self, train: Train, key: object, message: Message, stamp: int, data: bytes
    ) -> None:
        if not train.radio.hear(stamp, data):
            cause = f"message {message.nid} is not later than the one before"
            train.note("warning", "message dropped", cause=cause)
            return
        if train.radio.connection != key:
            self._resume(train, key)
        connection = self._connections[key]
        connection.latest_stamp = stamp
        train.session.is_authenticated = connection.is_authenticated
        train.receive(message)

    def _resume(self, train: Train, key: object) -> None:
        if train.radio.connection is not None:
            self._release(train.radio.connection)
        # What is still under way on an earlier connection must not come after this one's.
        keys = self._of_engine.get(train.engine, [])
        for earlier in keys[: keys.index(key)] if key in keys else ():
            self._release(earlier)
        if train.session.is_open:
            train.note("info", "session resumed")
            train.repetition.radio_restored()
        train.cruise.end()
        train.radio.attach(key)

    def _train_on(self, key: object, connection: _Connection) -> Train | None:
        train = self._site.trains.get(connection.engine) if connection.engine is not None else None
        return train if train and train.radio.connection == key else None

    def _check_idle(self, key: object) -> None:
        connection = self._connections[key]
        train = self._train_on(key, connection)
        if train and train.session.exists:
            connection.idle.start(_IDLE)
        else:
            self._release(key)

    def _release(self, key: object) -> None:
        self.lost(key)
        self._site.outputs.append(ReleaseConnection(key))
