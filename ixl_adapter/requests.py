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
    """The sections under a train by its own position report, from rear to front."""

    train: int
    sections: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class TrainGone:
    """This RBC no longer follows the train."""

    train: int


@dataclass(frozen=True, slots=True)
class ReleaseConsent:
    """The answer to a route's `release_requested`: granted if no train can still enter it."""

    route: str
    granted: bool


Request = RouteRequest | TrainReport | TrainGone | ReleaseConsent
