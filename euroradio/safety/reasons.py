"""The reasons that a DI carries (Subset-037 7.3.3.5)."""

from enum import Enum

from euroradio.errors import RemoteProtocolError


class Reason(Enum):
    NORMAL = 0, 0, "normal release"
    NO_KEY = 3, 2, "no authentication key"
    KEY_PROBLEM = 3, 3, "other key problem"
    KEY_NOT_VALID = 3, 4, "key outside its validity period"
    SAFETY_FEATURE = 3, 29, "safety feature not supported"
    DT_MAC = 4, 1, "wrong MAC in DT"
    AU2_MAC = 4, 2, "wrong MAC in AU2"
    AU3_MAC = 4, 3, "wrong MAC in AU3"
    AR_MAC = 4, 4, "wrong MAC in AR"
    SET_UP_REPEATED = 5, 1, "set-up SaPDU after set-up"
    DIRECTION_0 = 6, 1, "direction flag is 0 and should be 1"
    DIRECTION_1 = 6, 2, "direction flag is 1 and should be 0"
    TIMEOUT = 7, 3, "set-up timed out"
    INVALID_FIELD = 8, 1, "invalid field"
    WRONG_RESPONDER = 8, 4, "unacceptable responder in AU2"
    MALFORMED_AU1 = 8, 5, "AU1 header on another body"
    NOT_AU2 = 9, 1, "something else in place of AU2"
    NOT_AU3 = 9, 2, "something else in place of AU3"
    NOT_AR = 9, 3, "something else in place of AR"
    AU1_LENGTH = 10, 1, "wrong length of AU1"
    AU2_LENGTH = 10, 2, "wrong length of AU2"
    AU3_LENGTH = 10, 3, "wrong length of AU3"
    DT_LENGTH = 10, 5, "wrong length of DT"
    AR_LENGTH = 10, 8, "wrong length of AR"
    OTHER = 127, 127, "no fitting reason code"

    def __init__(self, code: int, sub_code: int, text: str) -> None:
        self.code = code
        self.sub_code = sub_code
        self.text = text


_TEXTS = {(reason.code, reason.sub_code): reason.text for reason in Reason}


def describe(code: int, sub_code: int) -> str:
    """Any pair of codes in words, including those of a supplier's own."""
    text = _TEXTS.get((code, sub_code))
    return f"DI {code}/{sub_code}" + (f", {text}" if text else "")


class SafetyError(RemoteProtocolError):
    """A refusal that has a reason code."""

    def __init__(self, reason: Reason, detail: str = "") -> None:
        super().__init__(f"{reason.text}: {detail}" if detail else reason.text)
        self.reason = reason
