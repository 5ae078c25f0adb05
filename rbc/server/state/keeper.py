"""Keeps a store and a core in step."""

import json
from collections.abc import Callable

from rbc.core import CommandError, Rbc
from rbc.core.commands import Command, RevokeStop, SetRestriction, StopTrain
from rbc.core.outputs import Note, Output
from rbc.server.state.commands import FORMS, lasting_command, members_of
from rbc.server.state.store import Setting, State, StateError, Store
from rbc.settings import RbcSettings
from rbc.track import Line, Span


class Keeper:
    """Raises StateError if the store holds what an RBC with these settings could not restore.

    A core cannot take a command back. So a lasting one is first tried on a core without trains,
    then stored, and only then obeyed. The store never holds what would prevent a start.
    """

    def __init__(self, store: Store, settings: RbcSettings, line: Line) -> None:
        self._store = store
        self._settings = settings
        self._line = line
        self._state = store.load()
        self._stand_in()

    def commands(self) -> list[Command]:
        return list(map(_command_of, self._state.settings))

    def restore(self, core: Rbc, now: float) -> list[Output]:
        """Into a core that has had no input yet."""
        taken = [each.nid_tsr for each in self._state.settings if each.nid_tsr is not None]
        core.order_tsr_identities([*taken, *self._state.free_tsr_ids])
        outputs: list[Output] = []
        for setting in self._state.settings:
            try:
                outputs += self._restore(setting, core, now)
            except (CommandError, ValueError, TypeError, RecursionError) as error:
                raise StateError(
                    f"{self._store.name} holds {setting.kind} {setting.name!r}, which cannot be "
                    f"restored: {' '.join(str(error).split())}"
                ) from None
        return [each for each in outputs if not isinstance(each, Note) or each.severity != "info"]

    def obey(
        self, core: Rbc, command: Command, now: float, warn: Callable[[str], None]
    ) -> list[Output]:
        """Raises CommandError, with the core unchanged, if it refuses or the store fails."""
        form = FORMS[type(command)]
        if not (form.lasts or form.revokes):
            return core.command(command, now)
        if isinstance(command, StopTrain | RevokeStop):
            outputs = core.command(command, now)
            self.keep_stop(command, warn)
            return outputs
        after = self._after(command, now)
        try:
            self._store.save(after)
        except StateError as error:
            warn(str(error))
            raise CommandError(str(error)) from None
        try:
            outputs = core.command(command, now)
        except CommandError:  # for a reason that lies with its trains
            try:
                self._store.save(self._state)
            except StateError as error:
                warn(f"a refused command stays stored until the next is obeyed: {error}")
            raise
        self._state = after
        return outputs

    def keep_stop(self, command: StopTrain | RevokeStop, warn: Callable[[str], None]) -> None:
        """A store that fails is no reason to let a train run on."""
        kind, name = FORMS[StopTrain].kind, str(command.engine)
        settings = [each for each in self._state.settings if (each.kind, each.name) != (kind, name)]
        if isinstance(command, StopTrain):
            settings.append(Setting(kind, name, json.dumps(members_of(command)), None))
        self._state = State(tuple(settings), self._state.free_tsr_ids)
        try:
            self._store.save(self._state)
        except StateError as error:
            warn(f"a restart would undo this command: {error}")

    def _stand_in(self) -> Rbc:
        core = Rbc(self._settings, self._line)
        self.restore(core, 0)
        return core

    def _after(self, command: Command, now: float) -> State:
        core = self._stand_in()
        core.command(command, now)
        taken, free = core.tsr_identities()
        form, members = FORMS[type(command)], members_of(command)
        name = members["name"]
        settings = {(each.kind, each.name): each for each in self._state.settings}
        if form.revokes:
            settings.pop((form.revokes, name), None)
        else:
            text = json.dumps(members)
            try:
                lasting_command(form.kind, json.loads(text))
            except ValueError as error:
                raise CommandError(f"{name} cannot be stored: {error}") from None
            nid = taken.get(name) if isinstance(command, SetRestriction) else None
            settings[form.kind, name] = Setting(form.kind, name, text, nid, *self._covered(command))
        return State(tuple(settings.values()), tuple(free))

    def _restore(self, setting: Setting, core: Rbc, now: float) -> list[Output]:
        command = _command_of(setting)
        if isinstance(command, StopTrain):
            core.restore_stop(command.engine)
            return []
        outputs = core.command(command, now)
        # The core would cut it down to the track that is left, and say nothing.
        start, end = setting.covers_from, setting.covers_to
        if start is not None and end is not None:
            covered = self._covered(command)
            if not covered or covered[0] > start or covered[1] < end:
                raise ValueError(f"its track from {start:g} m to {end:g} m is no longer all here")
        nid = setting.nid_tsr
        if nid is not None and core.tsr_identities()[0].get(setting.name) != nid:
            raise ValueError(f"its NID_TSR {nid} is no longer among this RBC's tsr_ids")
        return outputs

    def _covered(self, command: Command) -> tuple[float, ...]:
        span = getattr(command, "span", None)
        if not isinstance(span, Span):
            return ()
        own = [edge for edge in self._line.edges_of(span) if edge.area == self._settings.name]
        return (max(span.start, own[0].start), min(span.end, own[-1].end)) if own else ()


def _command_of(setting: Setting) -> Command:
    return lasting_command(setting.kind, dict(json.loads(setting.command)))
