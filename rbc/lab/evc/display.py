"""Plain texts, from their arrival to the end of their display (Subset-026 3.12.3)."""

from dataclasses import dataclass

from euroradio.language import Level, Mode, Packet
from rbc.lab.evc.reading import ENDLESS, NO_TIME_LIMIT, UNITS

_ANY_MODE, _ANY_LEVEL = 15, 5
_OR_BRAKE = 2  # Q_TEXTCONFIRM, and above


@dataclass(slots=True)
class _Text:
    packet: Packet
    start: float | None
    shown: tuple[float, float] | None = None  # since when, and from where
    is_confirmed: bool = False
    is_overdue: bool = False

    @property
    def needs_confirming(self) -> bool:
        return bool(self.shown and self.packet["Q_TEXTCONFIRM"] and not self.is_confirmed)

    def holds(self, conditions: list[bool]) -> bool:
        return all(conditions) if self.packet["Q_TEXTDISPLAY"] else any(conditions)


def words_of(packet: Packet) -> str:
    return bytes(row["X_TEXT"] for row in packet.rows("characters")).decode("latin-1")


class Display:
    def __init__(self) -> None:
        self._texts: list[_Text] = []

    @property
    def shown(self) -> list[str]:
        return [words_of(text.packet) for text in self._texts if text.shown]

    @property
    def asks_confirmation(self) -> bool:
        return any(text.needs_confirming for text in self._texts)

    @property
    def demands_brake(self) -> bool:
        return any(t.is_overdue and t.packet["Q_TEXTCONFIRM"] >= _OR_BRAKE for t in self._texts)

    def take(self, packet: Packet, origin: float) -> None:
        distance = packet["D_TEXTDISPLAY"]
        start = None if distance == ENDLESS else origin + distance * UNITS[packet["Q_SCALE"]]
        self._texts.append(_Text(packet, start))

    def drop_from(self, place: float) -> None:
        """Those that would appear on track which the train no longer has."""
        self._texts = [t for t in self._texts if t.shown or t.start is None or t.start < place]

    def confirm(self) -> list[int]:
        """Return the NID_TEXTMESSAGE of those whose confirmation is to be reported."""
        confirmed = [each for each in self._texts if each.needs_confirming]
        for text in confirmed:
            text.is_confirmed = True
            if text.is_overdue or not text.packet.get("Q_CONFTEXTDISPLAY"):
                self._texts.remove(text)
        return [t.packet["NID_TEXTMESSAGE"] for t in confirmed if t.packet.get("Q_TEXTREPORT")]

    def update(self, now: float, front: float, mode: Mode, level: Level) -> None:
        for text in list(self._texts):
            if not text.shown and _begins(text, front, mode, level):
                text.shown = now, front if text.start is None else text.start
            if text.shown and _ends(text, now - text.shown[0], front - text.shown[1]):
                text.is_overdue = True
                if not text.needs_confirming:
                    self._texts.remove(text)


def _begins(text: _Text, front: float, mode: Mode, level: Level) -> bool:
    packet, conditions = text.packet, []
    if text.start is not None:
        conditions.append(front >= text.start)
    if packet["M_MODETEXTDISPLAY"] != _ANY_MODE:
        conditions.append(packet["M_MODETEXTDISPLAY"] == mode)
    if packet["M_LEVELTEXTDISPLAY"] != _ANY_LEVEL:
        conditions.append(packet["M_LEVELTEXTDISPLAY"] == level)
    return not conditions or text.holds(conditions)


def _ends(text: _Text, seconds: float, metres: float) -> bool:
    packet, conditions = text.packet, []
    if packet["L_TEXTDISPLAY"] != ENDLESS:
        conditions.append(metres >= packet["L_TEXTDISPLAY"] * UNITS[packet["Q_SCALE"]])
    if packet["T_TEXTDISPLAY"] != NO_TIME_LIMIT:
        conditions.append(seconds >= packet["T_TEXTDISPLAY"])
    return bool(conditions) and text.holds(conditions)
