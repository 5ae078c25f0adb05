"""What two RBCs agree about their link (Subset-098 5.5)."""

from dataclasses import dataclass
from enum import StrEnum

TESTAB = 40.0
"""Seconds allowed for setting up a safe connection (Subset-037 7.2.6)."""


class ServiceClass(StrEnum):
    A = "A"  # one link active, one on standby
    D = "D"  # everything on both links


class Defence(StrEnum):
    TTS = "TTS"  # triple time stamps
    EC = "EC"  # execution cycles


@dataclass(frozen=True, slots=True, kw_only=True)
class LinkSettings:
    """Times are in seconds. The defaults suit a laboratory."""

    service_class: ServiceClass | None = None
    """Unset, a caller uses class D and a responder follows its caller."""
    defence: Defence | None = None
    """Unset, a caller uses time stamps and a responder follows its caller."""
    retry_period: float = 1.0
    """The caller's pause before it dials again, for one link or the whole connection."""
    setup_timeout: float = TESTAB

    # ALE
    ale_version: int = 1
    repeat_au1: bool | None = None
    """Whether the caller opens a later link with its AU1 again. Unset: in class D, not in A."""
    deliver_after_gap: bool = True
    """Class D: policy (a) of Subset-098 6.6.2. False is policy (b)."""
    resend_window: float = 5.0
    """Class D: a restored link first carries the packets of this long before."""
    keep_alive_period: float = 1.0
    keep_alive_timeout: float = 5.0

    # SAI, both defences
    sequence_window: int = 3
    """N: one less than this many messages may be lost in a row."""
    error_limit: int | None = None
    """Tsucc_er. Unset: 1 for class D on two links, otherwise 2."""
    reply_timeout: float = 5.0
    """Tinit_start, Tres_start and Tsyn."""

    # Triple time stamps
    max_offset_error: float = 1.0
    """Toff_max."""
    max_age: float = 3.0
    """Tmax."""
    extra_delay: float = 0.0
    clock_tolerance: float = 0.05
    """How far in the future a message may seem to be, through rounding and drift."""
    offset_refresh_period: float = 250.0
    sending_cycle: float = 0.0
    """Announced to the peer if the application sends cyclically; 0 if it does not."""
    supervise_peer_cycle: bool = False
    """Count an error when a peer that announced a sending cycle falls silent."""

    # Execution cycles
    cycle_period: float = 0.5
    alarm_level: int = 6
    lead_limit: int = 3
    """A peer this many cycles ahead of expectation resets the expectation."""
    steady_lag_cycles: int = 10
    """A lag that holds still for this many cycles is taken for drift."""
    delay_test_period: float = 250.0

    def __post_init__(self) -> None:
        if self.service_class is not None:
            object.__setattr__(self, "service_class", ServiceClass(self.service_class))
        if self.defence is not None:
            object.__setattr__(self, "defence", Defence(self.defence))
        for name, (lowest, highest) in _RANGES.items():
            value = getattr(self, name)
            if value is not None and not lowest <= value <= highest:
                raise ValueError(f"{name} must be {lowest:g} to {highest:g}, not {value}")
        if self.keep_alive_timeout <= self.keep_alive_period:
            raise ValueError("keep_alive_timeout must be longer than keep_alive_period")
        if self.defence is Defence.EC and self.reply_timeout <= self.cycle_period:
            raise ValueError("reply_timeout must be longer than cycle_period")


_TIMER = (0.01, 604_800)
_ALLOWANCE = (0, 604_800)
_COUNT = (1, 32_767)
_RANGES: dict[str, tuple[float, float]] = {
    "retry_period": _TIMER,
    "setup_timeout": (0.01, TESTAB),
    "ale_version": (0, 255),
    "resend_window": _ALLOWANCE,
    "keep_alive_period": _TIMER,
    "keep_alive_timeout": _TIMER,
    "sequence_window": _COUNT,
    "error_limit": _COUNT,
    "reply_timeout": _TIMER,
    "max_offset_error": _TIMER,
    "max_age": _TIMER,
    "extra_delay": _ALLOWANCE,
    "clock_tolerance": _ALLOWANCE,
    "offset_refresh_period": _TIMER,
    "sending_cycle": _ALLOWANCE,
    "cycle_period": (0.001, 65.535),
    "alarm_level": _COUNT,
    "lead_limit": _COUNT,
    "steady_lag_cycles": _COUNT,
    "delay_test_period": _TIMER,
}
