"""Conditional and unconditional emergency stops, and their revocation (Subset-026 3.10)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from euroradio.language import Message
from rbc.core.commands import CommandError
from rbc.core.outputs import ForgetStop
from rbc.core.procedures.procedure import Procedure
from rbc.core.radio import Delivery
from rbc.core.wire.bundling import shifted_back
from rbc.core.wire.scale import Ruler

if TYPE_CHECKING:
    from rbc.core.train import Train

_IDENTITIES = 16
_BY_OPERATOR = "the operator's command"
_REJECTED = {1: 1, 2: 3}  # Q_EMERGENCYSTOP, by version


@dataclass(eq=False, slots=True)
class Stop:
    nid: int
    at: float | None  # None: unconditional
    answered: Callable[[bool], None] | None
    delivery: Delivery | None = None
    accepted: bool | None = None
    is_being_revoked: bool = False


class EmergencyStops(Procedure):
    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self._stops: dict[int, Stop] = {}
        self._last_nid = 0
        self._imposed: dict[str, Stop] = {}
        self._automatic: Stop | None = None

    @property
    def unconditional(self) -> bool:
        return any(stop.at is None for stop in self._stops.values())

    @property
    def block_authorities(self) -> bool:
        """A train takes none until every stop that it accepted is revoked."""
        return any(stop.at is None or stop.accepted for stop in self._stops.values())

    @property
    def await_answer(self) -> bool:
        return any(stop.accepted is None for stop in self._stops.values())

    @property
    def are_imposed(self) -> bool:
        return bool(self._imposed)

    def stop_for_operator(self) -> None:
        if not self._train.is_supervised:
            raise CommandError(f"this RBC does not supervise engine {self._train.engine}")
        if _BY_OPERATOR not in self._imposed and not self._train.entry_cancellation.cancel():
            self.impose(_BY_OPERATOR)

    def revoke_for_operator(self) -> None:
        self.lift(_BY_OPERATOR)
        self._train.entry_cancellation.reset()

    def overridden(self) -> None:
        """The train has deleted the stops that it had. Any other is still on its way."""
        if not self._site.profile.emergency.ended_by_override:
            return
        ended = [stop for stop in self._stops.values() if stop.accepted is not None]
        for stop in ended:
            self._train.note("info", "emergency stop overridden", NID_EM=stop.nid)
            del self._stops[stop.nid]
            if stop.delivery:
                stop.delivery.withdraw()
        if self._imposed.get(_BY_OPERATOR) in ended:
            self._site.closures.stopped_engines.pop(self._train.engine, None)
            self._site.outputs.append(ForgetStop(self._train.engine))
        self._imposed = {cause: stop for cause, stop in self._imposed.items() if stop not in ended}
        if self._automatic in ended:
            self._automatic = None

    def impose(self, cause: str) -> None:
        """An unconditional stop that lasts until this cause is lifted."""
        if cause not in self._imposed:
            self._imposed[cause] = self._issue(cause, None, None)

    def lift(self, cause: str) -> None:
        if stop := self._imposed.pop(cause, None):
            self.revoke(stop)

    def stop_unprotected(self, cause: str) -> None:
        """The train has an authority that is not safe, and no shorter one would do."""
        if not self._automatic:
            self._automatic = self._issue(cause, None, None)

    def stop_if_authorised(self, cause: str) -> None:
        if self._train.is_supervised and self._train.planner.held:
            self.stop_unprotected(cause)

    def revoke_automatic(self) -> None:
        """After any conditional stop that led to it."""
        is_next = not any(stop.is_being_revoked for stop in self._stops.values())
        if self._automatic and self._automatic.accepted is not None and is_next:
            self.revoke(self._automatic)
            self._automatic = None

    def stop_at(self, place: float, cause: str, answered: Callable[[bool], None]) -> Stop | None:
        """A conditional stop. Some identities are always kept back for unconditional ones."""
        if len(self._stops) >= _IDENTITIES - 4:
            self.stop_unprotected(cause)
            return None
        return self._issue(cause, place, answered)

    def revoke(self, stop: Stop) -> None:
        if stop.is_being_revoked or self._stops.get(stop.nid) is not stop:
            return
        stop.is_being_revoked = True
        if stop.delivery:
            stop.delivery.withdraw()
        self._train.note("info", "emergency stop revoked", NID_EM=stop.nid)
        message = Message(18, NID_EM=stop.nid)
        stop.delivery = self._train.radio.deliver(lambda: [message], lambda: self._remove(stop))

    def forget_all(self) -> None:
        """We no longer supervise the train, or it has begun anew and deleted its stops."""
        self._stops.clear()
        self._imposed.clear()
        self._automatic = None

    def take_answer(self, message: Message) -> None:
        stop = self._stops.get(message["NID_EM"])
        if not stop or not stop.delivery or stop.accepted is not None or stop.is_being_revoked:
            return
        stop.delivery.withdraw()
        rejected = message["Q_EMERGENCYSTOP"] == _REJECTED[self._site.settings.version]
        stop.accepted = not rejected
        if stop.answered:
            stop.answered(stop.accepted)
        if rejected and stop.at is not None:
            if stop.delivery.times_sent > 1:  # an earlier copy may have been accepted
                self.revoke(stop)
            else:
                del self._stops[stop.nid]
        self._train.planner.invalidate()

    def _issue(self, cause: str, at: float | None, answered: Callable[[bool], None] | None) -> Stop:
        first = self._last_nid + 1 if self._site.profile.emergency.identities == "counting" else 0
        candidates = ((first + step) % _IDENTITIES for step in range(_IDENTITIES))
        # With every identity taken, the oldest is replaced, as it will be on board.
        nid = next((n for n in candidates if n not in self._stops), next(iter(self._stops), 0))
        if (replaced := self._stops.pop(nid, None)) and replaced.delivery:
            replaced.delivery.withdraw()
        stop = self._stops[nid] = Stop(nid, at, answered)
        self._last_nid = nid
        if at is None:
            self._train.note("warning", "unconditional emergency stop", cause=cause)
            self._train.authority.withhold()
        else:
            self._train.note("info", "conditional emergency stop", cause=cause)
        stop.delivery = self._train.radio.insist(lambda: [self._message(stop)])
        self._train.planner.invalidate()
        return stop

    def _message(self, stop: Stop) -> Message:
        frame = self._train.frame
        if stop.at is None or not frame:
            return Message(16, NID_EM=stop.nid)
        shift = None
        if frame.version == 2:  # version 1 cannot point behind the LRBG
            frame, shift = shifted_back(frame, stop.at)
        ruler = Ruler.reaching(frame.origin, stop.at)
        return Message(
            15,
            NID_EM=stop.nid,
            Q_SCALE=ruler.q_scale,
            D_REF=shift,
            Q_DIR=frame.q_dir,
            D_EMERGENCYSTOP=ruler.down(stop.at),
        )

    def _remove(self, stop: Stop) -> None:
        self._stops.pop(stop.nid, None)
        if stop.accepted is not False:
            self._train.authority.send_again()
        self._train.planner.invalidate()
