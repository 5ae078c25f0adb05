"""Plain texts for the driver (Subset-026 3.12.3). Their wording is the profile's."""

from __future__ import annotations

from collections.abc import Callable
from math import inf
from typing import TYPE_CHECKING

from euroradio.language import Message, Mode, Packet
from rbc.core.commands import CommandError
from rbc.core.cues import cues_for
from rbc.core.planner import Grant
from rbc.core.procedures.procedure import Procedure
from rbc.core.wire.scale import Frame
from rbc.core.wire.texts import Cue, render_text
from rbc.settings import DriverText, check_wording

if TYPE_CHECKING:
    from rbc.core.train import Train


_OPERATORS_STYLE = DriverText(confirm="driver", important=True)
_IDENTITIES = 256  # of NID_TEXTMESSAGE
_MOST_STORED = 5  # Subset-040 4.3.2


class DriverTexts(Procedure):
    def __init__(self, train: Train) -> None:
        super().__init__(train)
        self._told: set[tuple[object, ...]] = set()
        self._looked_at: tuple[Grant, Mode | None] | None = None
        self._riding: Cue | None = None  # with the authority, until that is acknowledged
        self._last_nid = 0
        self._confirmed: Callable[[], object] | None = None  # for the text with that identity

    def show(self, cue: Cue) -> None:
        if cue.words:
            self._train.note("info", "text", text=cue.words)
            self._train.radio.tell(lambda: self._messages(cue), cue.style.acknowledge)

    def show_until_confirmed(self, cue: Cue, confirmed: Callable[[], object]) -> None:
        """Where no report of that can come, it counts as confirmed at once."""
        if cue.words and cue.style.confirm != "none" and self._site.settings.version == 2:
            self._last_nid, self._confirmed = (self._last_nid + 1) % _IDENTITIES, confirmed
            self.show(cue._replace(report=(self._last_nid, self._site.settings.contact)))
        else:
            self.show(cue)
            confirmed()

    def take_confirmation(self, message: Message) -> None:
        if self._confirmed and message["NID_TEXTMESSAGE"] == self._last_nid:
            confirmed, self._confirmed = self._confirmed, None
            confirmed()

    def show_for_operator(self, text: str) -> None:
        train = self._train
        if not (train.is_supervised and train.session.is_open):
            raise CommandError(f"this RBC does not supervise engine {train.engine}")
        if not text.strip():
            raise CommandError("the text is empty")
        try:
            self.show(Cue(_OPERATORS_STYLE, check_wording(text)))
        except ValueError as error:
            raise CommandError(str(error)) from None

    def riders(self, frame: Frame) -> list[Packet]:
        return [render_text(self._riding, frame, frame.version)] if self._riding else []

    def authority_acknowledged(self) -> None:
        self._riding = self._looked_at = None

    def reset(self) -> None:
        self._told, self._looked_at, self._riding = set(), None, None

    def is_idle(self) -> bool:
        seen, train = self._looked_at, self._train
        return seen is not None and seen[0] is train.planner.held and seen[1] is train.mode

    def review(self) -> None:
        """The texts of an authority follow once the train has it."""
        train, held, at = self._train, self._train.planner.held, self._train.locator.position
        if not (held and at and train.is_supervised) or train.authority.awaits_train:
            return
        if self.is_idle():
            return
        self._looked_at = held, train.mode
        started_in = train.first_authority.on_sight_over
        cues = dict(cues_for(held, self._site, started_in.end if started_in else -inf))
        self._told &= cues.keys()
        if not cues:
            return
        ahead = [key for key, cue in cues.items() if cue.end is None or cue.end > at.front]
        nearest = sorted(ahead, key=lambda key: cues[key].start or 0)[:_MOST_STORED]
        for key in ahead:
            if key in nearest and key not in self._told and self._send(cues[key]):
                self._told.add(key)

    def _send(self, cue: Cue) -> bool:
        if cue.style.carrier == "message":
            self.show(cue)
        elif self._train.mode is Mode.OS and not self._riding:
            self._riding = cue
            self._train.authority.send_again()
        else:
            return False
        return True

    def _messages(self, cue: Cue) -> list[Message]:
        frame = self._train.frame
        if frame and cue.end is not None and cue.end <= frame.origin:
            return [Message(24)]  # its place is passed, so only the acknowledgement is left to get
        return [Message(24, render_text(cue, frame, self._site.settings.version))]
