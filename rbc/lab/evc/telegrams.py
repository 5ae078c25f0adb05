"""What a balise group tells the train, besides where it is."""

from typing import NamedTuple

from euroradio.language import Level, Packet
from rbc.lab.evc.reading import Contact


class Telegram(NamedTuple):
    """Distances count from the group."""

    transition: tuple[float, Contact] | None = None  # packet 131
    level: tuple[float, Level] | None = None  # packet 41
    session: Contact | None = None  # packet 42
    stop_if_in_staff_responsible: bool = False  # packet 137
    staff_responsible_speed: int | None = None  # packet 3
    stop_if_in_shunting: bool = False  # packet 132
    text: Packet | None = None  # packet 72
