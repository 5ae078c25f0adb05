"""A message in one line."""

from euroradio.language import UNKNOWN_LRBG, LanguageError, Level, Message, Mode
from handover.limits import reach_of
from rbc.applications.subpackets import subpackets_of
from rbc.lab.evc.display import words_of
from rbc.lab.evc.reading import ENDLESS, UNITS, contact_in
from rbc.lab.wiretap import LANGUAGES, Seen
from rbc.virtual_balises.packets import CORRECTIONS

_ROUTINE = {136, 146, 205, 223}
_CHANGES = ("unchanged", "created", "extended", "shortened")


def is_routine(seen: Seen) -> bool:
    """Position reports, acknowledgements, signs of life and cyclic GNSS corrections."""
    message = seen.message
    if not message:
        return False
    if message.nid == 24 and len(message.packets) == 1:
        return [each.nid for each in subpackets_of(message)] == [CORRECTIONS]
    return message.nid in _ROUTINE or (message.nid == 24 and not message.packets)


def title(seen: Seen) -> str:
    try:
        return LANGUAGES[seen.link].message_name(seen.nid)
    except (LanguageError, LookupError):
        return "Unknown message"


def gist(seen: Seen) -> str:
    """What matters most in it."""
    message = seen.message
    if not message:
        return f"undecodable: {seen.data.hex()}"
    parts = [*_own_fields(message), *_packets(message), *_subpackets(message)]
    return ", ".join(parts)


def _subpackets(message: Message) -> list[str]:
    named = [f"44/{each.nid}" for each in subpackets_of(message)]
    unread = sum(packet.nid == 44 for packet in message.packets) - len(named)
    return named + ["packet 44"] * unread


def _group(nid: int) -> str:
    return f"{nid >> 14}/{nid & 0x3FFF}"


def _own_fields(message: Message) -> list[str]:
    parts = [f"engine {message['NID_ENGINE']}"] if "NID_BG" in message and message.nid > 200 else []
    match message.nid:
        case 2:
            metres = message["D_SR"] * UNITS[message["Q_SCALE"]]
            parts.append("without limit" if message["D_SR"] == ENDLESS else f"for {metres:g} m")
        case 15 | 16 | 18 | 147:
            parts.append(f"NID_EM {message['NID_EM']}")
        case 32:
            parts.append("version {}.{}".format(*divmod(message["M_VERSION"], 16)))
        case 201:
            parts.append(f"at border {message['NID_C_BG']}/{message['NID_BG']}")
        case 202:
            parts.append(f"up to {message['D_REMAINDISTANCE']} m")
        case 221:
            parts.append(_CHANGES[message["Q_RRIMACHANGE"]])
    return parts


def _packets(message: Message) -> list[str]:
    parts: list[str] = []
    to_train = message.nid < 128 or message.nid > 220
    for packet in message.packets:
        match packet.nid, to_train:
            case ((0 | 1), False):
                where = "position unknown"
                if packet["NID_LRBG"] != UNKNOWN_LRBG:
                    distance = packet["D_LRBG"] * UNITS[packet["Q_SCALE"]]
                    where = f"{distance:g} m from {_group(packet['NID_LRBG'])}"
                parts += Mode(packet["M_MODE"]).name, where, f"{packet['V_TRAIN'] * 5} km/h"
            case 11, False:
                parts.append(f"{packet['L_TRAIN']} m long")
            case 15, True:
                origin = _group(message["NID_LRBG"]) if "NID_LRBG" in message else "the border"
                parts.append(f"{reach_of(packet).end:g} m from {origin}")
            case 3, True:
                parts.append("national values")
            case 41, True:
                parts.append(f"then level {Level(packet.rows('levels')[0]['M_LEVELTR']).name}")
            case 72, True:
                parts.append(repr(words_of(packet)))
            case 80, True:
                parts.append("with a mode profile")
            case 88, True:
                state = "not protected" if packet["Q_LXSTATUS"] else "protected"
                parts.append(f"crossing {packet['NID_LX']} {state}")
            case 138, True:
                parts.append("reversing area")
            case 42, True:
                parts.append("establish a session" if packet["Q_RBC"] else "end the session")
            case 58, True:
                parts.append(f"report every {packet['T_CYCLOC']} s")
            case 65, True:
                parts.append(f"TSR {packet['NID_TSR']} at {packet['V_TSR'] * 5} km/h")
            case 66, True:
                parts.append(f"TSR {packet['NID_TSR']} revoked")
            case 131, True:
                parts.append(f"then RBC {_group(contact_in(packet).rbc)}")
    return parts
