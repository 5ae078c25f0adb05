"""The ETCS language on the radio: Subset-026 chapters 7 and 8, in system versions 1 and 2.

>>> message = decode(bytes.fromhex("9b028000000140000a80"), 2)
>>> message
Message(155, T_TRAIN=5, NID_ENGINE=42)
>>> encode(message.replace(T_TRAIN=6), 2).hex()
'9b028000000180000a80'
"""

from euroradio.language._errors import DecodeError, EncodeError, LanguageError
from euroradio.language._messages import RADIO as _RADIO
from euroradio.language._records import Message, Packet, Record
from euroradio.language._values import (
    UNKNOWN_LRBG,
    Level,
    Mode,
    address_of,
    from_bcd,
    is_newer,
    phone_number,
    to_bcd,
)

__all__ = [
    "UNKNOWN_LRBG",
    "DecodeError",
    "EncodeError",
    "LanguageError",
    "Level",
    "Message",
    "Mode",
    "Packet",
    "Record",
    "address_of",
    "decode",
    "describe",
    "encode",
    "flatten",
    "from_bcd",
    "is_newer",
    "message_name",
    "phone_number",
    "to_bcd",
    "unflatten",
]

decode = _RADIO.decode
encode = _RADIO.encode
flatten = _RADIO.flatten
unflatten = _RADIO.unflatten
describe = _RADIO.describe
message_name = _RADIO.message_name
