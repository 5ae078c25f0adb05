"""What two RBCs agree off-line (Subset-039 4.7), and the choices that it leaves to each."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True, kw_only=True)
class HandoverSettings:
    version: int = 2
    """X of the language on the link."""
    own_version: int = 2
    """X of the packets that the caller gives and gets. They are translated if the two differ."""
    repeat: float = 3
    life_sign_period: float = 5
    life_sign_timeout: float = 15
    acknowledge_optional: bool = True
    """Set M_ACK wherever it is a choice."""
    cancel_out_of_sequence: bool = False
    """As the accepting RBC, answer a message that fits no transaction with 204."""
    tolerate_late_pre_announcement: bool = False
    """Take a 201 for a mere repeat until the first 221 is acknowledged, even after a 202."""
