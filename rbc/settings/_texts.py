"""The wording of texts for the driver, and how each is shown."""

from string import Formatter
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from rbc.settings._values import (
    Carrier,
    Metres,
    Options,
    TimerSeconds,
    Unlimited,
)

_PLACEHOLDERS = {"speed", "from", "to", "km", "name"}


def check_wording(text: str) -> str:
    """Raises ValueError unless packet 72 can carry it."""
    if len(text) > 255 or any(ord(character) > 255 for character in text):
        raise ValueError("a text has at most 255 characters, all of ISO 8859-1")
    return text


def _check_placeholders(wording: str) -> str:
    for _, name, spec, conversion in Formatter().parse(wording):
        if name is not None and (name not in _PLACEHOLDERS or spec or conversion):
            known = ", ".join(f"{{{each}}}" for each in sorted(_PLACEHOLDERS))
            raise ValueError(f"a wording may hold only {known}")
    return wording


class DriverText(Options):
    wording: Annotated[str, AfterValidator(check_wording), AfterValidator(_check_placeholders)] = ""
    """X_TEXT. Without it, the text is not sent."""
    confirm: Literal["none", "driver", "or_brake"] = "none"
    """Q_TEXTCONFIRM: whether the driver must confirm it, and the train brakes otherwise."""
    important: bool = False
    """Q_TEXTCLASS."""
    seconds: TimerSeconds | Unlimited = "unlimited"
    """T_TEXTDISPLAY."""
    metres: Metres | Unlimited = "unlimited"
    """L_TEXTDISPLAY, for a text that has no stretch of track of its own."""
    from_lrbg: bool = False
    """Whether such a text has D_TEXTDISPLAY 0, or no such condition."""
    mode: Literal["any", "FS", "OS", "SR", "SB", "PT"] = "any"
    """The mode in which it appears."""
    only_in_level_2: bool = False
    """Whether the level is a condition for it to appear."""
    all_conditions: bool = True
    """Q_TEXTDISPLAY: whether all its conditions must hold, or any."""
    acknowledge: bool = True
    """M_ACK."""
    carrier: Carrier = "message"
    """A message 24 or, once the train is in On Sight, a repeat of its authority."""


class Texts(Options):
    start_prompt: DriverText = DriverText()
    """In Stand By, once Start would bring an authority or a checked SR."""
    not_located: DriverText = DriverText()
    """In Stand By, to a train that is not located."""
    number_mismatch: DriverText = DriverText()
    """When the check of the running number fails."""
    full_supervision_ahead: DriverText = DriverText()
    """In the window of the marker where the On Sight of a start gives way to FS."""
    on_sight_ahead: DriverText = DriverText()
    """In the window of a marker before an On Sight route."""
    restriction_on_sight: DriverText = DriverText()
    """For a TSR within an On Sight area. It has `{speed}`, `{from}` and `{to}`."""
    restriction_with_stop: DriverText = DriverText()
    """Before a TSR with a stop, up to where it begins. It has the same."""
    level_crossing: DriverText = DriverText()
    """Before a failed level crossing. It has `{km}` and `{name}`."""
    shunting_refused: DriverText = DriverText()
    """After message 27."""
    train_data_refused: DriverText = DriverText()
    """When a train is too long for where it stands. The session ends once the driver confirms."""
    hot_box: DriverText = DriverText()
    """When an alarm stops the train. `{name}` is the inspection marker."""
    places: dict[str, DriverText] = Field(default_factory=dict)
    """The texts that a line file names. One that is missing here is sent as its name."""
    warning_distance: Metres = 1000
    """How far before a TSR with a stop or a failed level crossing its text appears."""
