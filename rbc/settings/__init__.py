"""Plain settings of one RBC: its identity, its neighbours and its profile."""

from rbc.settings._identity import Contact, NeighbourSettings, RbcSettings
from rbc.settings._profile import AuthorityOptions, NationalValues, Profile, SessionOptions
from rbc.settings._texts import DriverText, Texts, check_wording
from rbc.settings._values import Carrier, Metres, Moment, Options, Speed, TimerSeconds, Unlimited

__all__ = [
    "AuthorityOptions",
    "Carrier",
    "Contact",
    "DriverText",
    "Metres",
    "Moment",
    "NationalValues",
    "NeighbourSettings",
    "Options",
    "Profile",
    "RbcSettings",
    "SessionOptions",
    "Speed",
    "Texts",
    "TimerSeconds",
    "Unlimited",
    "check_wording",
]
