"""Plain settings of one RBC: its identity, its neighbours and its profile.

A profile is how an RBC behaves where the specifications leave a choice. The defaults are the plain,
safe reading of Subset-026. Distances are in metres, times in seconds and speeds in km/h.
"""

from dataclasses import dataclass, field
from typing import Annotated, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

Speed = Annotated[int, Field(ge=0, le=600, multiple_of=5)]
Metres = Annotated[int, Field(ge=0, le=32_766)]
Seconds = Annotated[float, Field(gt=0, le=86_400)]
WholeSeconds = Annotated[int, Field(ge=1, le=254)]
Unlimited = Literal["unlimited"]


class Options(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", use_attribute_docstrings=True, allow_inf_nan=False
    )


class SessionOptions(Options):
    keep_alive: Seconds = 8
    """Longest silence towards a train before an empty message 24."""
    repeat: Seconds = 3
    """Period at which a message is repeated until the train acknowledges it."""
    timeout: Seconds = 300
    """A train that is not heard for this long is forgotten."""
    report_period: WholeSeconds = 5
    """T_CYCLOC: how often trains report their position."""
    request_ahead: WholeSeconds = 30
    """T_MAR: how long before it must brake a train asks for a longer authority."""
    request_period: WholeSeconds = 20
    """T_CYCRQST: how often it asks again."""


class MissionOptions(Options):
    accept_unknown_position: bool = True
    """Whether a train that cannot be located is accepted (41) or rejected (40)."""
    staff_responsible_distance: Metres | Unlimited = 2000
    """D_SR: how far such a train may run to find a balise group."""
    track_ahead_free: bool = False
    """Whether the driver must confirm a free track (34, 149) to go from SR to Full Supervision."""
    max_train_length: Annotated[int, Field(ge=1, le=4095)] = 4095
    """Train data with a greater length is refused."""


class AuthorityOptions(Options):
    max_length: Annotated[int, Field(ge=500, le=200_000)] = 10_000
    """Furthest that an authority reaches ahead of its train."""
    max_blocks: Annotated[int, Field(ge=2, le=30)] | Unlimited = "unlimited"
    """Most block sections in an authority, counting from the one under the train's rear."""
    max_mode_profiles: Annotated[int, Field(ge=1, le=3)] = 3
    """Most On Sight areas in an authority."""
    linking_reaction: Literal["trip", "service_brake", "none"] = "service_brake"
    """What a train does when it misses a linked balise group."""
    shadow_margin: Metres = 50
    """How far before an occupied section its conditional stop lies. It must exceed the width of a
    train's confidence interval there, or trains stop for their own occupation."""
    hot_box_speed: Speed = 150
    """Speed limit for a train with a hot, unread or unchecked axle box."""


class HandoverOptions(Options):
    repeat: Seconds = 3
    """Period at which a message is repeated until the neighbour acknowledges it."""
    life_sign_period: Annotated[int, Field(ge=2, le=300)] = 5
    """Longest silence towards a neighbour before a message 223."""
    life_sign_timeout: Annotated[int, Field(ge=2, le=300)] = 15
    """A neighbour that is silent for this long has failed."""
    acknowledge_optional: bool = True
    """Whether M_ACK is 1 where Subset-039 leaves the choice."""
    cancel_out_of_sequence: bool = False
    """Whether a message that fits no handover is answered with 204, or ignored."""
    late_pre_announcement: Literal["cancel", "tolerate"] = "cancel"
    """What a 201 means after the first 202, until the first 221 is acknowledged."""
    changed_train_data: Literal["forward", "cancel"] = "forward"
    """Pass new train data on with 207 and 208, or cancel the handover and begin it again."""
    without_authority: frozenset[Literal["SR", "NL"]] = frozenset({"SR", "NL"})
    """The modes in which a train that holds no authority is handed over."""
    approach: Metres = 1000
    """How far before the border the handover of such a train begins."""

    @model_validator(mode="after")
    def _timeout_exceeds_period(self) -> Self:
        if self.life_sign_timeout <= self.life_sign_period:
            raise ValueError("life_sign_timeout must be greater than life_sign_period")
        return self


class LinkOptions(Options):
    service_class: Literal["D", "A"] = "D"
    """Subset-098 class: D sends on every TCP link, and A keeps one on standby."""
    defence: Literal["time_stamps", "execution_cycles"] = "time_stamps"
    """The defence against delay."""
    retry: Seconds = 2
    """How long the calling RBC waits before it calls again."""


class NationalValues(Options):
    shunting_speed: Speed = 30
    """V_NVSHUNT."""
    staff_responsible_speed: Speed = 40
    """V_NVSTFF."""
    on_sight_speed: Speed = 30
    """V_NVONSIGHT."""
    unfitted_speed: Speed = 100
    """V_NVUNFIT."""
    release_speed: Speed = 40
    """V_NVREL."""
    override_speed: Speed = 30
    """V_NVSUPOVTRP."""
    override_distance: Metres = 200
    """D_NVOVTRP."""
    override_time: WholeSeconds = 60
    """T_NVOVTRP."""
    roll_away_distance: Metres = 2
    """D_NVROLL."""
    post_trip_distance: Metres = 200
    """D_NVPOTRP."""
    contact_time: WholeSeconds | Unlimited = 40
    """T_NVCONTACT: the longest radio silence that a train tolerates."""
    contact_reaction: Literal["trip", "service_brake", "none"] = "service_brake"
    """M_NVCONTACT: what it does then."""


class Profile(Options):
    session: SessionOptions = SessionOptions()
    mission: MissionOptions = MissionOptions()
    authority: AuthorityOptions = AuthorityOptions()
    handover: HandoverOptions = HandoverOptions()
    link: LinkOptions = LinkOptions()
    national_values: NationalValues = NationalValues()

    @model_validator(mode="after")
    def _keeps_contact(self) -> Self:
        contact = self.national_values.contact_time
        if contact != "unlimited" and self.session.keep_alive >= contact:
            raise ValueError("session.keep_alive must be less than national_values.contact_time")
        return self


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
