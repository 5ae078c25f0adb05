"""Applications outside ETCS, which talk to trains in packet 44. See docs/applications.md."""

from rbc.applications.interface import (
    MOST_OCTETS,
    MOST_UNACKNOWLEDGED,
    Application,
    Channel,
    Context,
    Handler,
    Location,
    Parcel,
    Payload,
)
from rbc.applications.plugins import (
    ApplicationError,
    ApplicationFactory,
    ApplicationOptions,
    ApplicationSetup,
    application_names,
    find_application,
)

__all__ = [
    "MOST_OCTETS",
    "MOST_UNACKNOWLEDGED",
    "Application",
    "ApplicationError",
    "ApplicationFactory",
    "ApplicationOptions",
    "ApplicationSetup",
    "Channel",
    "Context",
    "Handler",
    "Location",
    "Parcel",
    "Payload",
    "application_names",
    "find_application",
]
