"""What a peer may cost an RBC."""

from dataclasses import dataclass, fields

from euroradio.settings import TESTAB

BURST = 10.0
"""Seconds' worth of a message rate that may come at once, as after a stall of the network."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Limits:
    """Seconds and rates are those of the network's clock."""

    connections: int = 4096
    """Safe connections of trains."""
    connections_per_engine: int = 8
    """Those of one proved identity."""
    handshakes: int = 4096
    """Calls of trains that have yet to authenticate."""
    link_handshakes: int = 64
    """Calls on the RBC-RBC ports that have yet to name a neighbour, and those that name one."""
    handshake_timeout: float = TESTAB
    frame_octets: int = 2048
    """One ALE packet with its header."""
    message_rate: float = 100
    """ALE packets a second from one train."""
    link_message_rate: float = 5000
    """ALE packets a second on one TCP connection of a neighbour."""

    def __post_init__(self) -> None:
        for field in fields(self):
            if not (value := getattr(self, field.name)) > 0:
                raise ValueError(f"{field.name} must be above 0, not {value}")


DEFAULT_LIMITS = Limits()
