"""The radio messages: Subset-026 chapter 8, and chapter 6 for system version 1."""

from euroradio.language._language import Language
from euroradio.language._notation import (
    MessageLayout,
    Part,
    group,
    mandatory,
    message,
    optional,
    renamed,
    tolerated,
    v1,
    v2,
)
from euroradio.language._packets import TO_TRACK, TO_TRAIN
from euroradio.language._variables import VARIABLES


def _to_train(nid: int, name: str, *parts: Part, only: int | None = None) -> MessageLayout:
    return message(nid, name, "T_TRAIN M_ACK NID_LRBG", *parts, packets=TO_TRAIN, only=only)


def _to_track(nid: int, name: str, *parts: Part, only: int | None = None) -> MessageLayout:
    return message(nid, name, "T_TRAIN NID_ENGINE", *parts, packets=TO_TRACK, only=only)


# The time stamp of the message that this one answers.
T_TRAIN_REF = renamed("T_TRAIN", "T_TRAIN_REF")

POSITION_REPORT = mandatory(0, 1)

# fmt: off
COMMON_PACKETS = group(
    optional(3, 5, 39, 41, 42, 44, 45, 51, 57, 58, 65, 66, 68, 70, 71, 72, 76, 79, 131, 138, 139,
             140),
    v1(optional(203, 206, 207, 239)),
    v2(optional(40, 52, 64, 69, 88, 180)))

MESSAGES = (
    _to_train(2, "SR authorisation",
              "Q_SCALE D_SR", optional(63)),
    _to_train(3, "Movement authority",
              mandatory(15), optional(21, 27, 49, 80), COMMON_PACKETS),
    _to_train(6, "Recognition of exit from trip mode"),
    _to_train(8, "Acknowledgement of train data",
              T_TRAIN_REF),
    _to_train(9, "Request to shorten MA",
              mandatory(15), optional(80), v2(optional(49))),
    _to_train(15, "Conditional emergency stop",
              "NID_EM Q_SCALE", v2("D_REF"), "Q_DIR D_EMERGENCYSTOP"),
    _to_train(16, "Unconditional emergency stop",
              "NID_EM"),
    _to_train(18, "Revocation of emergency stop",
              "NID_EM"),
    _to_train(24, "General message",
              optional(21, 27, 254), v2(optional(143)), COMMON_PACKETS),
    _to_train(27, "SH refused",
              T_TRAIN_REF),
    _to_train(28, "SH authorised",
              T_TRAIN_REF, optional(49), v1(COMMON_PACKETS), v2(optional(3, 44))),
    _to_train(32, "RBC system version",
              "M_VERSION"),
    _to_train(33, "MA with shifted location reference",
              "Q_SCALE D_REF",
              mandatory(15), optional(21, 27, 80), v2(optional(49)), COMMON_PACKETS),
    _to_train(34, "Track ahead free request",
              "Q_SCALE", v2("D_REF"), "Q_DIR D_TAFDISPLAY L_TAFDISPLAY"),
    _to_train(37, "Infill MA",
              mandatory(136), mandatory(12),
              optional(5, 21, 27, 39, 41, 44, 51, 65, 66, 68, 70, 71, 80, 138, 139),
              v1(optional(206, 207, 239)), v2(optional(40, 49, 52, 69, 88))),
    _to_train(38, "Initiation of a session by the RBC"),
    _to_train(39, "Acknowledgement of session termination"),
    _to_train(40, "Train rejected"),
    _to_train(41, "Train accepted"),
    _to_train(43, "SoM position report confirmed"),
    _to_train(45, "Assignment of coordinate system",
              "Q_ORIENTATION"),

    # One known on-board sends its running number along with its train data.
    _to_track(129, "Validated train data",
              POSITION_REPORT, mandatory(11), v2(tolerated(5))),
    _to_track(130, "Request for shunting",
              POSITION_REPORT),
    _to_track(132, "MA request",
              v1("Q_TRACKDEL"), v2("Q_MARQSTREASON"), POSITION_REPORT, optional(9)),
    _to_track(136, "Train position report",
              POSITION_REPORT, optional(4, 44), v2(optional(5))),
    _to_track(137, "Request to shorten MA is granted",
              T_TRAIN_REF, POSITION_REPORT),
    _to_track(138, "Request to shorten MA is rejected",
              T_TRAIN_REF, POSITION_REPORT),
    _to_track(146, "Acknowledgement",
              T_TRAIN_REF),
    _to_track(147, "Acknowledgement of emergency stop",
              "NID_EM Q_EMERGENCYSTOP", POSITION_REPORT),
    _to_track(149, "Track ahead free granted",
              POSITION_REPORT),
    _to_track(150, "End of mission",
              POSITION_REPORT),
    _to_track(153, "Radio infill request",
              "NID_C NID_BG Q_INFILL", POSITION_REPORT),
    _to_track(154, "No compatible version supported"),
    _to_track(155, "Initiation of a communication session"),
    _to_track(156, "Termination of a communication session"),
    _to_track(157, "SoM position report",
              "Q_STATUS", POSITION_REPORT, optional(4, 44), v2(optional(5))),
    _to_track(158, "Text message acknowledged by driver",
              "NID_TEXTMESSAGE", POSITION_REPORT, only=2),
    # Packet 3 up to version 2.0, packet 2 in 2.1.
    _to_track(159, "Session established",
              v1(optional(3)), v2(optional(2, 3, at_most_one=True))),
)
# fmt: on

RADIO = Language("NID_MESSAGE", MESSAGES, VARIABLES, once_per_direction=True)
