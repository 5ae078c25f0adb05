"""The messages between RBCs: Subset-039 chapter 5 for X=2, and chapter 6 for X=1.

The functions work as those of `euroradio.language` do, with the same records and errors.
"""

from euroradio.language import Mode
from euroradio.language.declare import (
    TO_TRACK,
    TO_TRAIN,
    VARIABLES,
    Code,
    Field,
    Language,
    Quantity,
    Variable,
    code,
    group,
    mandatory,
    message,
    optional,
    renamed,
    v1,
    v2,
    variable_table,
    when,
)

__all__ = ["HANDOVER", "decode", "describe", "encode", "flatten", "message_name", "unflatten"]

_ANNOUNCED_MODES = (Mode.FS, Mode.OS, Mode.SR, Mode.TR, Mode.PT, Mode.NL, Mode.LS)

# fmt: off
# Subset-039 5.6
_VARIABLES = variable_table({
    "NID_NRBCMESSAGE":                  Variable(8),
    "T_RBC T_RBCACK T_RBCCONF":         Quantity(32, 0.01, "s"),
    "M_MODE":                           Code(4, special={m: m.name for m in _ANNOUNCED_MODES}),
    "Q_MASTERENGINE":                   code(1, "leading engine unknown", "leading engine follows"),
    "D_REMAINDISTANCE":                 Quantity(15, 1, "m", special={32767: "no limit"}),
    "N_REMAINEOAINTERVALS":             Variable(5, special={31: "no limit"}),
    "N_REMAINTSR N_REMAINLX":           Variable(5, top=10),
    "N_REMAINLINKEDBG":                 Variable(5, top=29),
    "N_REMAINGRADIENTCHANGE":           Variable(5),
    "N_REMAINSPEEDCHANGE":              Variable(5),
    "N_REMAINMASECTION":                Variable(5, top=6),
    "N_REMAINTRACKCONDITION":           Variable(5, top=20),
    "N_REMAINASP":                      Variable(6, top=15),
    "N_REMAINMODEPROFILE N_REMAINPBD":  Variable(5, top=3),
    "N_REMAINPLATFORM":                 Variable(5, top=5),
    "Q_ADDRESTRICTIONS":                code(1, "no further limits", "further limits follow"),
    "Q_REMAINAXLELOAD Q_REMAINLOADINGGAUGE Q_REMAINTRACTION Q_REMAINLEVELTRANSITION "
    "Q_REMAINTRACTIONSYSTEMCHANGE Q_REMAINCURRENT":
                                        code(1, "not allowed", "allowed"),
    "Q_RRIMACHANGE":                    code(2, "MA unchanged", "MA created", "MA extended",
                                             "MA shortened"),
    "Q_TDCHANGE":                       code(1, "track data unchanged", "track data changed"),
    "Q_MATIMER":                        code(1, "no timers", "the MA has timers"),
    "Q_RRICONFSTATUS":                  code(2, "no answer from the train", "refused", "confirmed"),
}, extends=VARIABLES)

# The engine and the border balise group identify a transaction.
_TRANSACTION = group("NID_ENGINE", renamed("NID_C", "NID_C_BG"), "NID_BG")

# Subset-039 5.1. NID_C and NID_RBC are those of the sender.
_HEADER = group("NID_C NID_RBC", _TRANSACTION, "T_RBC M_ACK")

_MESSAGES = (
    message(201, "Pre-announcement", _HEADER,
            "M_MODE",
            when("M_MODE=11",
                 "Q_MASTERENGINE",
                 when("Q_MASTERENGINE=1", renamed("NID_ENGINE", "NID_ENGINE_MASTER"))),
            when("M_MODE!=11", mandatory(11)),
            v2(optional(2, 5)),
            packets=TO_TRACK),
    message(202, "Route related information request", _HEADER,
            "D_REMAINDISTANCE N_REMAINEOAINTERVALS N_REMAINTSR Q_ADDRESTRICTIONS",
            when("Q_ADDRESTRICTIONS=1",
                 "N_REMAINLINKEDBG N_REMAINGRADIENTCHANGE N_REMAINMASECTION N_REMAINSPEEDCHANGE",
                 "N_REMAINTRACKCONDITION N_REMAINASP N_REMAINMODEPROFILE",
                 v2("N_REMAINLX N_REMAINPLATFORM N_REMAINPBD"),
                 "Q_REMAINAXLELOAD Q_REMAINLOADINGGAUGE Q_REMAINTRACTION",
                 "Q_REMAINLEVELTRANSITION Q_REMAINTRACTIONSYSTEMCHANGE",
                 v2("Q_REMAINCURRENT")),
            packets=TO_TRACK),
    message(203, "Announcement", _HEADER,
            packets=TO_TRACK),
    message(204, "Cancellation", _HEADER,
            packets=TO_TRACK),
    # An Italian interface specification shows this message as a header alone.
    message(205, "Acknowledgement", _HEADER,
            Field("T_RBCACK", "T_RBCACK", tolerate_missing=True),
            packets=TO_TRACK),
    message(206, "RRI confirmation", _HEADER,
            "T_RBCCONF Q_RRICONFSTATUS",
            packets=TO_TRACK),
    message(207, "Train data", _HEADER,
            mandatory(11),
            packets=TO_TRACK),
    message(208, "Train running number", _HEADER,
            mandatory(5),
            packets=TO_TRACK, only=2),
    message(221, "Route related information", _HEADER,
            "Q_RRIMACHANGE", when("Q_RRIMACHANGE=0", "Q_TDCHANGE"), "Q_MATIMER",
            mandatory(15), mandatory(21), mandatory(27),
            optional(3, 5, 39, 41, 51, 65, 66, 68, 70, 71, 80),
            v1(optional(203, 206, 207, 239)),
            v2(optional(40, 52, 69, 88)),
            packets=TO_TRAIN),
    message(222, "Taking over responsibility", _HEADER,
            packets=TO_TRAIN),
    # In X=2 a life sign belongs to the link, not to a transaction (Subset-039 5.4.3).
    message(223, "Life sign",
            v1(_HEADER), v2("NID_C NID_RBC T_RBC"),
            packets=TO_TRAIN),
    message(224, "Request for RRI confirmation", _HEADER,
            mandatory(15), optional(80),
            packets=TO_TRAIN),
)
# fmt: on

HANDOVER = Language("NID_NRBCMESSAGE", _MESSAGES, _VARIABLES, once_per_direction=False)

decode = HANDOVER.decode
encode = HANDOVER.encode
flatten = HANDOVER.flatten
unflatten = HANDOVER.unflatten
describe = HANDOVER.describe
message_name = HANDOVER.message_name
