"""For declaring further messages in the ETCS language, and for walking declared layouts."""

from euroradio.language._coding import Code, Quantity, Variable, code, variable_table
from euroradio.language._language import Language
from euroradio.language._messages import RADIO
from euroradio.language._notation import (
    Condition,
    Field,
    Mandatory,
    MessageLayout,
    Nodes,
    Optional,
    PacketLayout,
    Part,
    Payload,
    Rows,
    group,
    leaves,
    mandatory,
    message,
    optional,
    renamed,
    v1,
    v2,
    when,
)
from euroradio.language._packets import TO_TRACK, TO_TRAIN
from euroradio.language._variables import VARIABLES

__all__ = [
    "RADIO",
    "TO_TRACK",
    "TO_TRAIN",
    "VARIABLES",
    "Code",
    "Condition",
    "Field",
    "Language",
    "Mandatory",
    "MessageLayout",
    "Nodes",
    "Optional",
    "PacketLayout",
    "Part",
    "Payload",
    "Quantity",
    "Rows",
    "Variable",
    "code",
    "group",
    "leaves",
    "mandatory",
    "message",
    "optional",
    "renamed",
    "v1",
    "v2",
    "variable_table",
    "when",
]
