"""What the on-board finds wrong with an RBC."""

from typing import Literal, NamedTuple

Kind = Literal["inconsistent", "sequence", "content"]


class Complaint(NamedTuple):
    """A message that no correct RBC sends. A damaged link can cause the first two kinds."""

    kind: Kind
    text: str


class Refusal(Exception):
    """A message is not acted on. With a kind it is the RBC's fault; without, it came too late."""

    def __init__(self, text: str, kind: Kind | None = None) -> None:
        super().__init__(text)
        self.kind = kind
