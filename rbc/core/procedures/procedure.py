"""What every procedure starts with."""

from __future__ import annotations

from typing import TYPE_CHECKING

from rbc.core.radio import Delivery

if TYPE_CHECKING:
    from rbc.core.train import Train


class Procedure:
    """A procedure acts on its own messages as they come.

    One that also depends on the train's state has a `review`, which runs after every change and
    compares what is with what should be. No order of events can then be overlooked.
    """

    def __init__(self, train: Train) -> None:
        self._train = train
        self._site = train.site
        self._delivery: Delivery | None = None

    @property
    def awaits_train(self) -> bool:
        """Whether the procedure's latest message is still being repeated."""
        return self._delivery is not None and self._delivery.pending

    def is_idle(self) -> bool:
        """Whether `review` would do nothing, now or after any report that keeps a train cruising.

        It is asked only of such a train (see `Cruise`). No is always a safe answer.
        """
        return False

    def review(self) -> None:
        raise NotImplementedError

    def _withdraw(self) -> None:
        if self._delivery:
            self._delivery.withdraw()
