"""What a `Neighbour` tells its owner."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from euroradio.language import Packet

if TYPE_CHECKING:
    from handover.accepting import Accepting
    from handover.handing_over import HandingOver
    from handover.transaction import Outcome, Transaction


@dataclass(frozen=True, slots=True)
class Send:
    """Put this message on the link."""

    data: bytes


@dataclass(frozen=True, slots=True)
class Fault:
    """The neighbour sent something that was dropped."""

    text: str


@dataclass(frozen=True, slots=True)
class Silent:
    """The neighbour's life signs have stopped: end the safe connection (X=2)."""


@dataclass(frozen=True, slots=True)
class PreAnnounced:
    """The neighbour has begun a handover. The train's mode and data are in the transaction."""

    transaction: Accepting


@dataclass(frozen=True, slots=True)
class Progressed:
    """A transaction's state, limits or train data have changed, or its train was announced."""

    transaction: Transaction


@dataclass(frozen=True, slots=True)
class RouteInformation:
    transaction: HandingOver
    packets: Sequence[Packet]


@dataclass(frozen=True, slots=True)
class ShorteningProposed:
    """Offer this authority to the train, and give its answer to `confirm`."""

    transaction: HandingOver
    packets: Sequence[Packet]


@dataclass(frozen=True, slots=True)
class ShorteningAnswered:
    transaction: Accepting
    outcome: Outcome


@dataclass(frozen=True, slots=True)
class TakenOver:
    transaction: HandingOver


@dataclass(frozen=True, slots=True)
class Cancelled:
    """A transaction has been broken off, for a cause other than the owner's own `cancel`."""

    transaction: Transaction
    cause: str


TransactionEvent = (
    PreAnnounced
    | Progressed
    | RouteInformation
    | ShorteningProposed
    | ShorteningAnswered
    | TakenOver
    | Cancelled
)
Event = Send | Fault | Silent | TransactionEvent
