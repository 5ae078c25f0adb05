"""The sub-packets of packet 44.

X2Rail-5 D6.2 gives their numbers and most of the variables' names, but no layout. Widths, order,
scaling and NID_XUSER are our own, so no supplier's reader understands them.
"""

from euroradio.language import Message, Record
from euroradio.language.declare import (
    TO_TRACK,
    VARIABLES,
    Code,
    Language,
    MessageLayout,
    Part,
    Quantity,
    Rows,
    Variable,
    code,
    group,
    message,
    variable_table,
)
from ixl_adapter import Lie
from rbc.applications import Payload
from rbc.applications.subpackets import ANY_VERSION
from rbc.track import Line

NID_XUSER = 500
PROTOCOL_VERSION = 0x0102
"""M_IFPROTOVER, which the source writes as 01.02."""

VERSIONS, CORRECTIONS, VALID_POSITION, POINTS, NAVIGATION = 1, 3, 5, 6, 8
POINTS_VERDICT, DETECTION_VERDICT, PARAMETERS = 9, 10, 11
VERSION_RESULT, ROUGH_POSITION, POSITION_REQUEST = 100, 101, 103
POINTS_REQUEST, DETECTION_REQUEST = 104, 105

CONFIRMED, FAILED = 0, 1  # Q_PRINTEGRITYCHECK
LIES = {1: Lie.NORMAL, 2: Lie.REVERSE}  # Q_PTSTATUS
MOST_ROWS = 127
MOST_REQUESTS = 8  # of one kind, in one message
NEVER = 255  # T_MAX_EXP_AG_TIME
NO_TIME = 2**32 - 1  # T_GPS_PRC of corrections that are void
WEEK = 604_800_000  # the milliseconds after which satellite time begins again

_CODING = 1


def _subpacket(nid: int, name: str, *parts: Part) -> MessageLayout:
    """After NID_VBRPACKET and L_MESSAGE, its length in octets. It is padded to a whole octet."""
    return message(nid, name, "M_VBRCODING", *parts, packets=TO_TRACK)


def _list(key: str, variables: str) -> Rows:
    return Rows(key, group(variables), "N_ITER", leading=0)


# fmt: off
_VARIABLES = variable_table({
    "NID_VBRPACKET":                Variable(8),
    "M_VBRCODING":                  Code(6, special={_CODING: "first version of this encoding"}),
    "N_ITER":                       Variable(MOST_ROWS.bit_length()),
    "M_IFPROTOVER M_DBVERSION":     Variable(16),
    "Q_IFPROTOVERCHKRES":           code(1, "no match", "match"),
    "Q_DBVALIDATE":                 code(2, "no match", "match", "in download"),
    "M_PTSTATUSID":                 Variable(8),
    "M_PTID":                       Variable(16),
    "Q_PTSTATUS":                   Code(2, special={n: lie.value for n, lie in LIES.items()}),
    "Q_PRINTEGRITYCHECK":           code(1, "confirmed", "failed"),
    "NID_VALBG":                    VARIABLES[ANY_VERSION]["NID_LRBG"],
    "L_DOUBT":                      Quantity(15, 1, "m"),
    "T_GPS_PRC":                    Quantity(32, 0.001, "s", top=WEEK - 1,
                                             special={NO_TIME: "void"}),
    "T_GPS_BAL_PRC T_GPS_BAL_PVT":  Quantity(32, 0.001, "s", top=WEEK - 1),
    "NID_PRN":                      Variable(6, top=32),
    "M_USED_PRN":                   Variable(32),  # the lowest bit is PRN 1
    "M_IODE":                       Variable(8),
    "Q_SATSTATUS":                  code(2, "valid", "special", "soft invalid", "hard invalid"),
    "M_PRC":                        Quantity(16, 0.02, "m", signed=True),
    "T_MAX_EXP_AG_TIME":            Quantity(8, 1, "s", special={NEVER: "never"}),
    "T_MAX_EXP_IC_TIME":            Quantity(8, 1, "s"),
    "D_MAX_EXP_AG_SPACE":           Quantity(8, 1, "km"),
    "G_SIGMA_IONO_TIME G_SIGMA_IONO_SPACE G_SIGMA_TROPO_TIME G_SIGMA_TROPO_SPACE "
    "G_SIGMA_EPH_TIME G_SIGMA_EPH_SPACE": Quantity(8, 0.1),
}, extends=VARIABLES)

COPIED_FROM_REPORT = (
    "NID_LRBG", "Q_SCALE", "D_LRBG", "Q_DIRLRBG", "Q_DLRBG", "L_DOUBTOVER", "L_DOUBTUNDER",
    "V_TRAIN", "Q_DIRTRAIN",
)

LANGUAGE = Language("NID_VBRPACKET", (
    _subpacket(VERSIONS, "Protocol and map version",
               "M_IFPROTOVER M_DBVERSION"),
    _subpacket(CORRECTIONS, "Differential corrections",
               "T_GPS_PRC", _list("satellites", "NID_PRN Q_SATSTATUS M_PRC")),
    _subpacket(VALID_POSITION, "Validated position",
               "NID_PRVLRBG", *COPIED_FROM_REPORT),
    _subpacket(POINTS, "Lie of points",
               "M_PTSTATUSID", _list("points", "M_PTID Q_PTSTATUS")),
    _subpacket(NAVIGATION, "Navigation data",
               "NID_PRN M_IODE"),
    _subpacket(POINTS_VERDICT, "Verdict on points passed",
               "M_PTSTATUSID M_PTID Q_PRINTEGRITYCHECK"),
    _subpacket(DETECTION_VERDICT, "Verdict on a detection",
               "NID_VALBG Q_PRINTEGRITYCHECK"),
    _subpacket(PARAMETERS, "GNSS parameters",
               "T_MAX_EXP_AG_TIME D_MAX_EXP_AG_SPACE G_SIGMA_IONO_TIME G_SIGMA_IONO_SPACE",
               "G_SIGMA_TROPO_TIME G_SIGMA_TROPO_SPACE G_SIGMA_EPH_TIME G_SIGMA_EPH_SPACE",
               "T_MAX_EXP_IC_TIME"),

    _subpacket(VERSION_RESULT, "Result of the version check",
               "Q_IFPROTOVERCHKRES Q_DBVALIDATE"),
    _subpacket(ROUGH_POSITION, "Rough position",
               "NID_LRBG"),
    _subpacket(POSITION_REQUEST, "Request for a validated position",
               _list("candidates", "NID_LRBG Q_DIRLRBG L_DOUBT")),
    _subpacket(POINTS_REQUEST, "Request to confirm points passed",
               "M_PTSTATUSID M_PTID"),
    _subpacket(DETECTION_REQUEST, "Request to confirm a detection",
               "NID_VALBG T_GPS_BAL_PRC T_GPS_BAL_PVT M_USED_PRN"),
), _VARIABLES, once_per_direction=False)
# fmt: on


def write(nid: int, /, **fields: int | list[Record]) -> Payload:
    return Payload.of(LANGUAGE.encode(Message(nid, M_VBRCODING=_CODING, **fields), ANY_VERSION))


def read(payload: Payload) -> Message:
    """Raises ValueError for one that is incomplete, too long, or has a spare value."""
    return LANGUAGE.decode(payload.octets, ANY_VERSION)


def points_ids(line: Line) -> dict[str, int]:
    """M_PTID, by name: the points of the map in the order of their names, from 1."""
    return {name: number for number, name in enumerate(sorted(line.points), 1)}
