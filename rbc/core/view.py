"""A train as an operator's display shows it."""

from dataclasses import dataclass
from enum import StrEnum

from euroradio.language import Mode
from ixl_adapter import HotBox


class Role(StrEnum):
    """What a train is to this RBC."""

    UNASSIGNED = "unassigned"  # it has a session, and nothing yet makes it ours
    APPROACHING = "approaching"  # a neighbour is handing it over
    SUPERVISED = "supervised"
    HANDED_OVER = "handed_over"  # a neighbour has it, and its session here has yet to end


@dataclass(frozen=True, slots=True, kw_only=True)
class TrainView:
    engine: int
    role: Role
    in_session: bool
    running_number: str
    mode: Mode | None
    speed: int | None
    position: str | None  # as `up 12+345`
    authority_ends: str | None
    reason: str  # why the authority goes no further
    handover: str | None  # the neighbour of an open transaction
    hot_box: HotBox
