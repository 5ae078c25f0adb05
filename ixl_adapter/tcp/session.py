"""One TCP connection as each end sees it. No I/O, and no clock."""

import hmac
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from math import inf
from typing import Generic, TypeVar

from ixl_adapter.indications import Indication
from ixl_adapter.requests import Request
from ixl_adapter.wire.codec import INDICATIONS, REQUESTS, Codec
from ixl_adapter.wire.frames import (
    BEATS_IN_TIMEOUT,
    MAX_FRAME,
    PROTOCOL,
    Bye,
    Challenge,
    Frame,
    Heartbeat,
    Hello,
    Items,
    ProtocolError,
    Welcome,
    decode_frame,
    encode_frame,
)

MAX_GREETING = 4096  # all that a peer may make us hold before it has proved itself

In = TypeVar("In")
Out = TypeVar("Out")


@dataclass(frozen=True, slots=True)
class Opened:
    """The greetings are over. The snapshot must be sent next."""


@dataclass(frozen=True, slots=True)
class Received(Generic[In]):
    items: tuple[In, ...]
    complete: bool


class Session(ABC, Generic[In, Out]):
    """`receive` and `tick` raise ProtocolError, after which the connection must be closed."""

    _incoming: Codec[In]
    _outgoing: Codec[Out]

    def __init__(
        self,
        now: float,
        *,
        timeout: float,
        secret: str | None,
        nonce: str,
        skipped: Callable[[str], None],
    ) -> None:
        self.is_open = False
        self._timeout = timeout
        self._secret = secret
        self._nonce = nonce
        self._skipped = skipped
        self._heard_at = self._sent_at = now
        self._heard = self._sent = 0
        self._input = bytearray()
        self._output = bytearray()

    @property
    def deadline(self) -> float:
        return min(self._heard_at + self._timeout, self._heartbeat_due)

    def receive(self, data: bytes, now: float) -> Iterator[Opened | Received[In]]:
        *ends, rest = data.split(b"\n")
        for end in ends:
            self._collect(end)
            frame = decode_frame(bytes(self._input))
            self._input.clear()
            self._heard_at = now
            if isinstance(frame, Bye):
                raise ProtocolError(f"the peer said: {frame.cause}")
            if self.is_open:
                yield from self._follow(frame)
            elif self._greet(frame):
                self.is_open = True
                yield Opened()
        self._collect(rest)

    def send(self, items: Iterable[Out], now: float, *, complete: bool = False) -> None:
        self._sent, self._sent_at = self._sent + 1, now
        encoded = self._outgoing.encode(items)
        self._write(Items(type="snapshot" if complete else "change", seq=self._sent, items=encoded))

    def say_bye(self, cause: str) -> None:
        self._write(Bye(cause=cause[:200]))

    def tick(self, now: float) -> None:
        if now >= self._heard_at + self._timeout:
            raise ProtocolError(f"silent for {self._timeout:g} s")
        if now >= self._heartbeat_due:
            self._sent_at = now
            self._write(Heartbeat(seq=self._sent))

    def data_to_send(self) -> bytes:
        data = bytes(self._output)
        self._output.clear()
        return data

    @abstractmethod
    def _greet(self, frame: Frame) -> bool:
        """Take a frame of the greetings, and say whether it was the last."""

    @property
    def _heartbeat_due(self) -> float:
        return self._sent_at + self._timeout / BEATS_IN_TIMEOUT if self._sent else inf

    def _collect(self, data: bytes) -> None:
        most = MAX_FRAME if self.is_open else MAX_GREETING
        if len(self._input) + len(data) > most:
            raise ProtocolError(f"a line is longer than {most} bytes")
        self._input += data

    def _follow(self, frame: Frame) -> Iterator[Received[In]]:
        if not isinstance(frame, Items | Heartbeat) or not (
            self._heard or frame.type == "snapshot"
        ):
            raise _unexpected(frame)
        if frame.seq != (due := self._heard + isinstance(frame, Items)):
            raise ProtocolError(f"a {frame.type} has seq {frame.seq} in place of {due}")
        self._heard = due
        if isinstance(frame, Items):
            items = self._incoming.decode(frame.items, self._skipped)
            yield Received(items, frame.type == "snapshot")

    def _write(self, frame: Frame) -> None:
        self._output += encode_frame(frame) + b"\n"

    def _proof(self, role: str, transcript: str) -> str | None:
        """The role keeps one end's proof from being played back as the other's."""
        if self._secret is None:
            return None
        key = self._secret.encode(errors="surrogateescape")
        return hmac.new(key, f"{PROTOCOL} {role} {transcript}".encode(), "sha256").hexdigest()

    def _check_proof(self, proof: str | None, role: str, transcript: str) -> None:
        expected = self._proof(role, transcript)
        if (proof is None) != (expected is None):
            raise ProtocolError("only one end has a secret")
        if not hmac.compare_digest(proof or "", expected or ""):
            raise ProtocolError("the secrets differ")


class RbcSession(Session[Indication, Request]):
    _incoming, _outgoing = INDICATIONS, REQUESTS

    def __init__(
        self,
        now: float,
        rbc: str,
        run: str,
        *,
        timeout: float,
        secret: str | None,
        nonce: str,
        skipped: Callable[[str], None] = lambda kind: None,
    ) -> None:
        super().__init__(now, timeout=timeout, secret=secret, nonce=nonce, skipped=skipped)
        self._rbc = rbc
        self._run = run
        self._transcript: str | None = None

    def _greet(self, frame: Frame) -> bool:
        if isinstance(frame, Welcome) and self._transcript:
            self._check_proof(frame.proof, "interlocking", self._transcript)
            return True
        if not isinstance(frame, Challenge) or self._transcript:
            raise _unexpected(frame)
        _check_version(frame)
        self._transcript = f"{frame.nonce} {self._nonce} {self._rbc}"
        hello = Hello(
            protocol=PROTOCOL,
            rbc=self._rbc,
            run=self._run,
            timeout=self._timeout,
            nonce=self._nonce,
            proof=self._proof("rbc", self._transcript),
        )
        self._write(hello)
        return False


class InterlockingSession(Session[Request, Indication]):
    """`timeout` holds until the RBC has named its own."""

    _incoming, _outgoing = REQUESTS, INDICATIONS

    def __init__(
        self,
        now: float,
        rbcs: Collection[str],
        *,
        timeout: float,
        secret: str | None,
        nonce: str,
        skipped: Callable[[str], None] = lambda kind: None,
    ) -> None:
        super().__init__(now, timeout=timeout, secret=secret, nonce=nonce, skipped=skipped)
        self.rbc = self.run = ""
        self._rbcs = rbcs
        self._write(Challenge(protocol=PROTOCOL, nonce=nonce))

    def _greet(self, frame: Frame) -> bool:
        if not isinstance(frame, Hello):
            raise _unexpected(frame)
        _check_version(frame)
        transcript = f"{self._nonce} {frame.nonce} {frame.rbc}"
        self._check_proof(frame.proof, "rbc", transcript)
        if frame.rbc not in self._rbcs:
            raise ProtocolError(f"the interlocking knows no RBC {frame.rbc!r}")
        self.rbc, self.run, self._timeout = frame.rbc, frame.run, frame.timeout
        self._write(Welcome(proof=self._proof("interlocking", transcript)))
        return True


def _check_version(frame: Challenge | Hello) -> None:
    if frame.protocol != PROTOCOL:
        raise ProtocolError(f"the protocol is {frame.protocol!r}, but {PROTOCOL!r} is needed")


def _unexpected(frame: Frame) -> ProtocolError:
    return ProtocolError(f"a {frame.type} is out of place")
