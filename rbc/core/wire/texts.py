"""A text for the driver as packet 72 (Subset-026 3.12.3)."""

from typing import NamedTuple

from euroradio.language import Level, Mode, Packet, Record
from rbc.core.wire.codes import ENDLESS_DISTANCE, ENDLESS_TIME
from rbc.core.wire.scale import BOTH_DIRECTIONS, Frame, Ruler
from rbc.settings import Contact, DriverText

_ANY_MODE, _ANY_LEVEL = 15, 5
_CONFIRMATIONS = ("none", "driver", "or_brake")  # by Q_TEXTCONFIRM
_LONGEST = 255


class Cue(NamedTuple):
    """A text as it is to be shown, and the stretch of track that it belongs to, if any."""

    style: DriverText
    words: str
    start: float | None = None
    end: float | None = None
    report: tuple[int, Contact] | None = (
        None  # NID_TEXTMESSAGE, and who is told of the confirmation
    )


def render_text(cue: Cue, frame: Frame | None, version: int) -> Packet:
    style, start, end = cue.style, cue.start, cue.end
    length = None if style.metres == "unlimited" else style.metres
    # In version 1 a text can end by location only if it starts by one.
    if frame and start is None and (style.from_lrbg or (length and version == 1)):
        start = frame.origin
    ruler, distance = Ruler(0, 1), ENDLESS_DISTANCE
    if frame and start is not None:
        ruler = Ruler.reaching(frame.origin, start if end is None else end)
        distance = ruler.down(start)
    extent = ENDLESS_DISTANCE
    if distance != ENDLESS_DISTANCE and end is not None:
        extent = ruler.up(end) - distance
    elif length and (distance != ENDLESS_DISTANCE or version == 2):
        extent = ruler.length(length)
    confirmed = version == 2 and style.confirm != "none"
    identity, rbc = cue.report or (None, None)
    return Packet(
        72,
        Q_DIR=frame.q_dir if frame and distance != ENDLESS_DISTANCE else BOTH_DIRECTIONS,
        Q_SCALE=ruler.q_scale,
        Q_TEXTCLASS=int(style.important),
        Q_TEXTDISPLAY=int(style.all_conditions),
        D_TEXTDISPLAY=distance,
        M_MODETEXTDISPLAY=_ANY_MODE if style.mode == "any" else Mode[style.mode],
        M_LEVELTEXTDISPLAY=Level.L2 if style.only_in_level_2 else _ANY_LEVEL,
        L_TEXTDISPLAY=extent,
        T_TEXTDISPLAY=ENDLESS_TIME if style.seconds == "unlimited" else style.seconds,
        M_MODETEXTDISPLAY_END=_ANY_MODE,
        M_LEVELTEXTDISPLAY_END=_ANY_LEVEL,
        Q_TEXTCONFIRM=_CONFIRMATIONS.index(style.confirm),
        Q_CONFTEXTDISPLAY=int(end is not None) if confirmed else None,
        Q_TEXTREPORT=int(rbc is not None) if confirmed else None,
        NID_TEXTMESSAGE=identity,
        NID_C=rbc.nid_c if rbc else None,
        NID_RBC=rbc.nid_rbc if rbc else None,
        characters=[
            Record(X_TEXT=octet) for octet in cue.words.encode("latin-1", "replace")[:_LONGEST]
        ],
    )
