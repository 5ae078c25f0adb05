"""Peer entity authentication, from each end (Subset-037 7.2.3.2, 7.2.4).

The specification calls the initiator B and the responder A:

    initiator                 responder
        AU1 (RB)      ---->
                      <----   AU2 (RA, MAC)
        AU3 (MAC)     ---->
                      <----   AR (MAC)
"""

from euroradio.events import Authenticated, Connected, Event, Send
from euroradio.identity import EtcsId, IdType
from euroradio.safety import pdus
from euroradio.safety.layer import Party, SafetyLayer
from euroradio.safety.mac import Mac, session_key
from euroradio.safety.pdus import Kind
from euroradio.safety.reasons import Reason, SafetyError
from euroradio.safety.states import Role, State, Trigger


class Initiator(SafetyLayer):
    """The calling end. Having called the unknown RBC, it learns `peer` from AU2."""

    role = Role.INITIATOR
    _rb = b""

    def connect(self, now: float) -> list[Event]:
        self._step(Trigger.CONNECT)
        self._set_up_by = now + self._timeout
        try:
            if not self.peer.is_unknown:
                self.party.key_for(self.peer)
        except SafetyError as error:
            return self.release(error.reason, str(error))
        self._rb = self.party.random(pdus.RANDOM_OCTETS)
        return [Send(_introduce(Kind.AU1, self.role, self.party, self._rb))]

    def _receive_set_up(self, sapdu: bytes) -> list[Event]:
        return self._receive_au2(sapdu) if self.state is State.WFTC else self._receive_ar(sapdu)

    def _receive_au2(self, sapdu: bytes) -> list[Event]:
        responder, ra = _read_introduction(sapdu)
        any_rbc_will_do = self.peer.is_unknown and responder.type == IdType.RBC
        if responder != self.peer and not any_rbc_will_do:
            raise SafetyError(Reason.WRONG_RESPONDER, f"{responder} answered for {self.peer}")
        self._mac = Mac(session_key(self.party.key_for(responder), ra, self._rb))
        content, mac = pdus.split_mac(sapdu)
        if not self._verifies(content + self._rb + self.party.id.value.to_bytes(3), mac):
            raise SafetyError(Reason.AU2_MAC, "the two ends may hold different keys")
        self._check_direction(sapdu)
        self.peer = responder
        self._step(Trigger.GOOD_SAPDU)
        return [Send(self._signed(pdus.build_header(Kind.AU3, self.role), self._rb + ra))]

    def _receive_ar(self, sapdu: bytes) -> list[Event]:
        if not self._verifies(*pdus.split_mac(sapdu)):
            raise SafetyError(Reason.AR_MAC)
        self._check_header(sapdu)
        self._step(Trigger.GOOD_SAPDU)
        return [Connected()]


class Responder(SafetyLayer):
    """The called end. Given the unknown peer, it takes any train and learns `peer` from AU1."""

    role = Role.RESPONDER
    allow_no_mac = False
    """Accept a caller whose AU3 has an all-zero MAC, and then check none of its MACs."""
    _ra = _rb = b""
    _key_error: SafetyError | None = None

    def accept(self) -> list[Event]:
        """The application's answer to `Authenticated`. To refuse, it calls `release`."""
        self._step(Trigger.ACCEPT)
        return [Send(self._signed(pdus.build_header(Kind.AR, self.role))), Connected()]

    def is_signed(self, sapdu: bytes) -> bool:
        if pdus.kind_of(sapdu) is not Kind.AU3:
            return super().is_signed(sapdu)
        content, mac = pdus.split_mac(sapdu)
        return self._verifies(content + self._rb + self._ra, mac)

    def _receive_set_up(self, sapdu: bytes) -> list[Event]:
        return self._receive_au1(sapdu) if self.state is State.IDLE else self._receive_au3(sapdu)

    def _receive_au1(self, sapdu: bytes) -> list[Event]:
        self._check_header(sapdu, IdType.ENGINE if self.peer.is_unknown else self.peer.type)
        caller, self._rb = _read_introduction(sapdu)
        if caller != self.peer and not self.peer.is_unknown:
            raise SafetyError(Reason.INVALID_FIELD, f"AU1 names {caller}, not {self.peer}")
        self.peer = caller
        self._ra = self.party.random(pdus.RANDOM_OCTETS)
        try:
            self._mac = Mac(session_key(self.party.key_for(caller), self._ra, self._rb))
        except SafetyError as error:
            if not self.allow_no_mac:
                raise
            self._key_error = error  # Only AU3 will show whether this caller needs a key.
        self._step(Trigger.GOOD_SAPDU)
        au2 = _introduce(Kind.AU2, self.role, self.party, self._ra)
        return [Send(self._signed(au2, self._rb + caller.value.to_bytes(3)))]

    def _receive_au3(self, sapdu: bytes) -> list[Event]:
        unsigned = pdus.split_mac(sapdu)[1] == pdus.NO_MAC
        if unsigned and self.allow_no_mac:
            self.checks_macs = False
        elif self._key_error:
            raise self._key_error
        elif not self.is_signed(sapdu):
            hint = "it is all zeros, and allow_no_mac is off" if unsigned else ""
            raise SafetyError(Reason.AU3_MAC, hint)
        self._check_header(sapdu)
        self._step(Trigger.GOOD_SAPDU)
        return [Authenticated(self.peer)]


def _introduce(kind: Kind, role: Role, party: Party, random: bytes) -> bytes:
    """AU1, or AU2 without its MAC."""
    body: bytes = pdus.AUTHENTICATION.build(
        {"etcs_id": party.id.value, "saf": pdus.DES_MAC, "random": random}
    )
    return pdus.build_header(kind, role, party.id.type) + body


def _read_introduction(sapdu: bytes) -> tuple[EtcsId, bytes]:
    """The sender of an AU1 or AU2, and its random."""
    body = pdus.AUTHENTICATION.parse(sapdu[1:])
    if body.saf != pdus.DES_MAC:
        raise SafetyError(Reason.SAFETY_FEATURE, f"SaF {body.saf}")
    return EtcsId(pdus.parse_header(sapdu[0]).ety, body.etcs_id), body.random
