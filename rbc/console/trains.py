"""Trains as the API describes them."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Literal

from handover import State
from ixl_adapter import HotBox
from rbc.console.models import Model, Place, Stretch, group_name
from rbc.core import Role
from rbc.core.overview import Heading, SessionState, TrainOverview


class Handover(Model):
    side: Literal["handing_over", "accepting"]
    neighbour: str
    state: State
    """Of the Subset-039 transaction."""
    announced: bool
    """Whether the train has reached the border."""


class Authority(Model):
    """For an approaching train, what this RBC has offered its neighbour."""

    ends: str
    """In words."""
    end: Place | None
    metres_left: int | None
    stretches: list[Stretch]


class Train(Model):
    """A train as one RBC knows it. During a handover, both RBCs have one."""

    rbc: str
    engine: int
    """NID_ENGINE."""
    name: str
    """From the lab file, or else its running number or engine number."""
    role: Role
    session: SessionState
    authenticated: bool
    """Whether its MACs prove that it is this engine."""
    running_number: str | None
    length: int | None
    max_speed: int | None
    level: str | None
    mode: str | None
    """As Subset-026 abbreviates it."""
    speed: int | None
    lrbg: str | None
    position: str | None
    """Of its front, in words."""
    front: Place | None
    extent: list[Stretch]
    authority: Authority | None
    reason: str
    """Why its authority goes no further, or why it has none."""
    emergency_stop: bool
    """Whether an unconditional one is in force."""
    hot_box: HotBox
    handover: Handover | None
    expected_at: Place | None
    """The border at which a neighbour has announced it."""
    applications: dict[str, dict[str, str]]
    """What each application of packet 44 says of it, by subject."""


def train_of(rbc: str, train: TrainOverview, names: Mapping[int, str]) -> Train:
    view = train.view
    return Train(
        rbc=rbc,
        engine=view.engine,
        name=names.get(view.engine) or view.running_number or str(view.engine),
        role=view.role,
        session=train.session,
        authenticated=train.authenticated,
        running_number=view.running_number or None,
        length=train.length,
        max_speed=train.max_speed,
        level=None if train.level is None else train.level.name,
        mode=None if view.mode is None else view.mode.name,
        speed=view.speed,
        lrbg=None if train.lrbg is None else group_name(train.lrbg),
        position=view.position,
        front=_place(train.front),
        extent=list(map(Stretch.of, train.extent)),
        authority=_authority(train),
        reason=view.reason,
        emergency_stop=train.emergency_stop,
        hot_box=view.hot_box,
        handover=Handover(**asdict(train.handover)) if train.handover else None,
        expected_at=_place(train.expected_at),
        applications=train.applications,
    )


def _authority(train: TrainOverview) -> Authority | None:
    if train.view.authority_ends is None:
        return None
    return Authority(
        ends=train.view.authority_ends,
        end=_place(train.authority_end),
        metres_left=None if train.authority_left is None else round(train.authority_left),
        stretches=list(map(Stretch.of, train.authority)),
    )


def _place(heading: Heading | None) -> Place | None:
    return Place(**heading._asdict()) if heading else None
