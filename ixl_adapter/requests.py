"""What an RBC tells its interlocking. An adapter may ignore what it has no use for."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class RouteRequest:
    """A train could use any one of these routes next. It replaces that train's last request.

    `standing_in` names the train's section when it is already past the routes' entry marker, as
    at the start of a mission. No routes withdraws the request.
    """

    train: int
    routes: tuple[str, ...]
    standing_in: str | None = None


@dataclass(frozen=True, slots=True)
class TrainReport:
    """The sections under a train by its own position report, from rear to front.

    `visit` is another number after each `TrainGone`, so that one which is lost can be inferred.
    """

    train: int
    sections: tuple[str, ...]
    visit: int = 0


@dataclass(frozen=True, slots=True)
class TrainGone:
    """This RBC no longer follows the train."""

    train: int


@dataclass(frozen=True, slots=True)
class ReleaseConsent:
    """The answer to a route's `release_requested`: granted if no train can still enter it."""

    route: str
    granted: bool


@dataclass(frozen=True, slots=True)
class StopConsent:
    """Whether an escape point's signal may be put to stop: granted if every train can stop there.

    It answers a signal's `stop_requested`, and follows for the escape points next to that one.
    """

    marker: str
    granted: bool


@dataclass(frozen=True, slots=True)
class EntryConsent:
    """The consents for the lineside signals that lead a train to a border signal into level 2."""

    marker: str
    connected: bool  # CCON: the approaching train is in session
    authorised: bool  # CMA: it has acknowledged an authority past the border. Otherwise RMA


@dataclass(frozen=True, slots=True)
class SignalHold:
    """Keep a signal at stop for a hot-box alarm, or no longer."""

    marker: str
    held: bool


Request = (
    RouteRequest
    | TrainReport
    | TrainGone
    | ReleaseConsent
    | StopConsent
    | EntryConsent
    | SignalHold
)
