"""Opening, keeping and closing a communication session (Subset-026 3.5)."""

from __future__ import annotations

from typing import TYPE_CHECKING

from euroradio.language import Message, Packet
from rbc.core.procedures.procedure import Procedure
from rbc.core.view import Role
from rbc.core.wire.rendering import contact_fields
from rbc.core.wire.scale import BOTH_DIRECTIONS

if TYPE_CHECKING:
    from rbc.core.train import Train


class Session(Procedure):
    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self.is_open = False
        self.is_ending = False
        self.is_authenticated = False  # as this very engine
        self._is_initiated = False
        self._silence = train.timer(self._timed_out)
        self._last_chance = train.timer(lambda: self._drop("the train did not end its session"))
        self._storage = train.timer(lambda: self._drop("the train has been lost for too long"))

    @property
    def is_live(self) -> bool:
        """Open, and not ordered to end."""
        return self.is_open and not self.is_ending

    @property
    def exists(self) -> bool:
        return self._is_initiated or self.is_open

    @property
    def is_lost(self) -> bool:
        """The session has timed out, and the train is kept only to be shown."""
        return self._storage.running and not self.exists

    def heard(self) -> None:
        self._silence.start(self._site.profile.session.timeout)

    def admits(self, message: Message) -> bool:
        """Deal with the session's own messages, and say whether this one is for a procedure."""
        self.heard()
        self._storage.stop()
        nid = message.nid
        if nid == 155:
            self._is_initiated, self.is_open, self.is_ending = True, False, False
            if self._train.applications:
                self._train.applications.session_initiated()
            m_ack = int(self._site.profile.acknowledge.system_version)
            self._train.radio.send(
                Message(32, M_VERSION=self._site.settings.m_version, M_ACK=m_ack)
            )
        elif nid == 156:
            self._train.radio.send_last(Message(39))
            self._end("the train ended the session")
        elif nid == 154:
            self._train.note("warning", "the train does not support this RBC's system version")
        elif not self.exists:
            # We have restarted or timed out, and know too little to carry the mission on.
            self.is_open = True
            self.order_end("the session is unknown to this RBC")
        else:
            if not self.is_open and nid != 146:  # normally by 159
                self.is_open = True
                self._train.note("info", "session open")
            return True
        return False

    def order_end(self, cause: str) -> None:
        """Only the train can end a session. Tell it to, with packet 42."""
        if self.is_ending:
            return
        self.is_ending = True
        self._train.note("info", "ordering the session to end", cause=cause)
        if (wait := self._site.profile.session.termination_wait) != "unlimited":
            self._last_chance.start(wait)
        # The order is for a sleeping engine too.
        contact = contact_fields(self._site.settings.contact) | {"Q_SLEEPSESSION": 1}
        order = Message(24, Packet(42, Q_DIR=BOTH_DIRECTIONS, Q_RBC=0, **contact))
        m_ack = self._site.profile.acknowledge.termination
        self._delivery = self._train.radio.insist(lambda: [order], m_ack)

    def keep(self) -> None:
        """The session is wanted after all."""
        self.is_ending = False
        self._last_chance.stop()
        self._withdraw()

    def abort(self, cause: str) -> None:
        train = self._train
        try:
            if train.is_supervised and train.planner.held:
                train.radio.send_last(Message(16, NID_EM=0))
        finally:  # the fault may lie in sending
            train.radio.hang_up()
            train.forget(cause)

    def _timed_out(self) -> None:
        train, options = self._train, self._site.profile.session
        cause = f"nothing heard for {options.timeout:g} s"
        if not (options.lost_time and train.is_supervised):
            self._drop(cause)
            return
        train.note("warning", "train lost", cause=cause)
        train.radio.hang_up()
        self._close()
        train.give_up(Role.UNASSIGNED, cause)
        self._storage.start(options.lost_time)

    def _drop(self, cause: str) -> None:
        self._train.radio.hang_up()
        self._end(cause)

    def _end(self, cause: str) -> None:
        self._close()
        if self._train.role is not Role.APPROACHING:
            self._train.forget(cause)

    def _close(self) -> None:
        self._is_initiated = self.is_open = self.is_ending = self.is_authenticated = False
        self._silence.stop()
        self._last_chance.stop()
        self._train.radio.withdraw_all()
