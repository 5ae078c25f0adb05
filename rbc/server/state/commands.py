"""Each operator's command as stores and records hold it, and whether it outlasts a restart.

The names here and the commands' fields are part of both formats, so they never change.
"""

import json
from dataclasses import fields
from typing import Any, NamedTuple

from pydantic import TypeAdapter, ValidationError

from rbc.core import commands
from rbc.core.commands import Command


class Form(NamedTuple):
    kind: str
    lasts: bool = False
    """It is stored, in place of any of the same kind and name."""
    revokes: str | None = None
    """The kind of which it removes the one with the same name."""


FORMS: dict[type[Command], Form] = {
    commands.SetRestriction: Form("set_tsr", lasts=True),
    commands.RevokeRestriction: Form("revoke_tsr", revokes="set_tsr"),
    commands.StopArea: Form("stop_area", lasts=True),
    commands.RevokeAreaStop: Form("revoke_area_stop", revokes="stop_area"),
    commands.SwitchMarker: Form("switch_marker", lasts=True),
    commands.SwitchCondition: Form("switch_condition", lasts=True),
    commands.SwitchShuntingArea: Form("switch_shunting_area", lasts=True),
    commands.SwitchDetector: Form("switch_detector", lasts=True),
    commands.StopTrain: Form("stop_train", lasts=True),
    commands.RevokeStop: Form("revoke_stop", revokes="stop_train"),
    # These pass: they belong to a train's session, which ends with the RBC.
    commands.SendText: Form("send_text"),
    commands.AssignShuntingArea: Form("assign_shunting_area"),
    commands.ReleaseAlarm: Form("release_alarm"),
}
_ADAPTERS = {each: TypeAdapter[Command](each) for each in FORMS}


def members_of(command: Command) -> dict[str, Any]:
    members = _ADAPTERS[type(command)].dump_python(command, mode="json", warnings=False)
    return dict(members)


def lasting_command(kind: str, members: dict[str, Any]) -> Command:
    """Raises ValueError for what this release would not restore in full."""
    command_class = next((c for c, form in FORMS.items() if form.lasts and form.kind == kind), None)
    if not command_class:
        raise ValueError("this release does not know that kind of setting")
    if strange := members.keys() - {each.name for each in fields(command_class)}:
        raise ValueError(f"this release does not know its {min(strange)!r}")
    try:
        return _ADAPTERS[command_class].validate_json(json.dumps(members))
    except ValidationError as error:
        place = error.errors()[0]["loc"]
        raise ValueError(f"its {repr(place[0]) if place else 'text'} is unreadable") from None
