"""`virtual-balises` under `applications` in a lab file, as users write it."""

from typing import Annotated

from pydantic import Field

from rbc.applications import ApplicationOptions


class VirtualBaliseOptions(ApplicationOptions):
    map_version: Annotated[int, Field(ge=0, le=65535)] = 1
    """M_DBVERSION, which a reader's map must match."""
    max_trains: Annotated[int, Field(ge=1)] = 200
    """How many readers it serves at once."""
    correction_period: Annotated[float, Field(ge=1, le=3600)] = 10
    """T_CORR_PERIOD: seconds between two sets of corrections."""
    satellites: Annotated[int, Field(ge=0, le=32)] = 6
    """How many the simulated service sees at first. Their PRNs count from 1."""
    reference_stations: Annotated[int, Field(ge=0)] = 2
    """How many work at first. With fewer than two there are no corrections."""
    anomalies: tuple[Annotated[float, Field(ge=0, le=1e9)], ...] = ()
    """Seconds after the RBC starts at which the simulated service finds an anomaly."""
