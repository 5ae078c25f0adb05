"""Who an RBC is, and who its neighbours are."""

from dataclasses import dataclass, field

from rbc.settings._profile import Profile


@dataclass(frozen=True, slots=True)
class Contact:
    """What a train needs to reach an RBC."""

    nid_c: int
    nid_rbc: int
    phone: str = ""  # empty: the short number

    @property
    def nid(self) -> int:
        """The identity as a driver types it."""
        return self.nid_c << 14 | self.nid_rbc

    def __str__(self) -> str:
        return f"{self.nid_c}/{self.nid_rbc}"


@dataclass(frozen=True, slots=True)
class NeighbourSettings:
    name: str  # also the name of its area in the line
    contact: Contact
    version: int = 2  # X of the Subset-039 language


@dataclass(frozen=True, slots=True)
class RbcSettings:
    name: str  # also the name of its area in the line
    contact: Contact
    m_version: int = 33
    max_trains: int = 200
    tsr_ids: range = range(127, 255)
    profile: Profile = field(default_factory=Profile)
    neighbours: tuple[NeighbourSettings, ...] = ()

    @property
    def version(self) -> int:
        """X of the system version."""
        return self.m_version >> 4
