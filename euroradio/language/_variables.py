"""The variables of Subset-026 7.5, under their names in issue 3.6.0.

A pair of codings is for system versions 1 and 2.
"""

from euroradio.language._coding import (
    BaliseGroup,
    BitSet,
    Code,
    Digits,
    Distance,
    Quantity,
    SystemVersion,
    Variable,
    code,
    variable_table,
)
from euroradio.language._values import UNKNOWN_LRBG, Mode


def _distance(highest_means: str | None = None) -> Distance:
    return Distance(15, special={32767: highest_means} if highest_means else {})


def _speed(special: dict[int, str] | None = None) -> Quantity:
    return Quantity(7, 5, "km/h", top=120, special=special or {})


def _seconds(width: int, highest_means: str) -> Quantity:
    return Quantity(width, 1, "s", special={2**width - 1: highest_means})


def _millimetres(*amounts: object) -> list[str]:
    return [f"{amount} mm" for amount in amounts]


def _modes(*values: int) -> dict[int, str]:
    return {value: Mode(value).name for value in values}


# fmt: off
_LEVELS = ("level 0", "level NTC", "level 1", "level 2", "level 3")
_TEXT_MODES = _modes(0, 1, 2, 4, 6, 7, 8, 14) | {15: "no mode condition"}
_CATEGORIES = ("freight train in P", "freight train in G", "passenger train")
_CATEGORIES_V1 = (*_millimetres(275, 80, 100, 130, 150, 165, 180, 225, 300), *_CATEGORIES,
                  *_millimetres(245, 210))
_ERRORS = ("linking", "message of a linked balise group", "message of an unlinked balise group",
           "radio message inconsistent", "radio sequence", "radio silence")
_CONDITIONS = ("lower pantograph", "radio hole", "air tightness", "no regenerative brake",
               "no eddy current service brake", "no magnetic shoe brake", "main switch off")
_CONDITION_V1 = code(4, "no stopping: tunnel", "no stopping: bridge", "no stopping: other",
                     *_CONDITIONS)
_CONDITION_V2 = code(4, "no stopping", "tunnel stopping area", "sound horn", *_CONDITIONS,
                     "no eddy current emergency brake")
_CONFIRMATIONS = ("no confirmation", "driver confirms", "service brake unless confirmed")
_REPORTS = dict(enumerate(("now", "at every LRBG", "not at balise groups")))
_EITHER_SIDE = "[0-9]+F*|F*[0-9]+"

VARIABLES = variable_table({
    # Distances and lengths
    "D_ADHESION L_ADHESION D_AXLELOAD L_AXLELOAD D_CURRENT D_TRACTION": _distance(),
    "D_DP D_OL D_STARTOL D_ENDTIMERSTARTLOC D_SECTIONTIMERSTOPLOC":     _distance(),
    "L_SECTION L_ENDSECTION D_GRADIENT D_STATIC D_LINK D_LOC":          _distance(),
    "D_LX L_LX L_STOPLX D_MAMODE L_ACKMAMODE L_ACKLEVELTR":             _distance(),
    "D_NVOVTRP D_NVPOTRP D_PBD D_PBDSR L_PBDSR D_POSOFF D_RBCTR":       _distance(),
    "D_STARTREVERSE L_REVERSEAREA D_SUITABILITY D_EMERGENCYSTOP":       _distance(),
    "D_TAFDISPLAY L_TAFDISPLAY D_TRACKCOND L_TRACKCOND D_TRACKINIT":    _distance(),
    "D_TSR L_TSR":                                  _distance(),
    "D_CYCLOC":                                     _distance("no reports by distance"),
    "D_LEVELTR":                                    _distance("now"),
    "D_LRBG L_DOUBTOVER L_DOUBTUNDER":              _distance("unknown"),
    "L_MAMODE D_NVROLL D_NVSTFF D_REVERSE D_SR":    _distance("endless"),
    "D_TEXTDISPLAY L_TEXTDISPLAY":                  _distance("no location condition"),
    "D_VALIDNV":                                    (_distance(), _distance("now")),
    "D_REF":                                        Distance(16, signed=True),
    "L_TRAININT":                                   Quantity(15, 1, "m"),
    "L_TRAIN":                                      Quantity(12, 1, "m"),
    "Q_LOCACC Q_NVLOCACC":                          Quantity(6, 1, "m"),
    "M_POSITION": (Quantity(20, 1, "m", special={2**20 - 1: "stop the display"}),
                   Quantity(24, 1, "m", top=9_999_999, special={2**24 - 1: "stop the display"})),
    "L_NVKRINT": code(5, *(f"{metres} m" for metres in (0, 25, 50, 75, 100, 150,
                                                        *range(200, 2701, 100)))),

    # Speeds
    "V_EMA V_DIFF V_AXLELOAD V_TSR V_LX V_REVERSE V_TRAIN V_MAXTRAIN":  _speed(),
    "V_NVSHUNT V_NVSTFF V_NVONSIGHT V_NVLIMSUPERV V_NVUNFIT V_NVREL":   _speed(),
    "V_NVALLOWOVTRP V_NVSUPOVTRP V_NVKVINT":                            _speed(),
    "V_STATIC":                 _speed({127: "end of the profile"}),
    "V_RELEASEDP V_RELEASEOL":  _speed({126: "calculated on board", 127: "national value"}),
    "V_MAMODE":                 _speed({127: "national value"}),
    "V_MAIN":                   _speed({0: "trip order"}),

    # Times
    "T_TRAIN":                              Quantity(32, 0.01, "s", special={2**32 - 1: "unknown"}),
    "T_EMA T_SECTIONTIMER T_ENDTIMER T_OL": _seconds(10, "endless"),
    "T_MAR":                                _seconds(8, "never"),
    "T_TIMEOUTRQST":                        _seconds(10, "never"),
    "T_CYCRQST": (Quantity(8, 1, "s", special={0: "continuously", 255: "no repetition"}),
                  _seconds(8, "no repetition")),
    "T_CYCLOC":                             _seconds(8, "no reports by time"),
    "T_NVCONTACT":                          _seconds(8, "endless"),
    "T_TEXTDISPLAY":                        _seconds(10, "no time condition"),
    "T_NVOVTRP T_LSSMA":                    Quantity(8, 1, "s"),

    # Gradients and braking
    "G_A":                  Quantity(8, 1, "per mille", special={255: "end of the profile"}),
    "G_PBDSR":              Quantity(8, 1, "per mille"),
    "A_NVP12 A_NVP23":      Quantity(6, 0.05, "m/s2"),
    "A_NVMAXREDADH1 A_NVMAXREDADH2 A_NVMAXREDADH3": (
        Quantity(6, 0.05, "m/s2"),
        Quantity(6, 0.05, "m/s2", special={61: "3.05 m/s2; in 2.1 no limit, target shown",
                                           62: "3.1 m/s2; in 2.1 no limit, time shown",
                                           63: "3.15 m/s2; in 2.1 no limit"})),
    "M_NVAVADH":            Quantity(5, 0.05, top=20),
    "M_NVKVINT":            Quantity(7, 0.02),
    "M_NVKRINT M_NVKTINT":  Quantity(5, 0.05),
    "M_NVEBCL":             code(4, "50 %", "90 %", "99 %",
                                 *(f"99.{'9' * nines} %" for nines in range(1, 8))),
    "Q_NVKVINTSET":         code(2, "freight trains", "passenger trains"),

    # Identities and counts
    "NID_MESSAGE NID_PACKET NID_NTC NID_TEXTMESSAGE NID_LX L_TEXT X_TEXT": Variable(8),
    "L_MESSAGE":            Quantity(10, 1, "octets"),
    "L_PACKET":             Quantity(13, 1, "bits"),
    "N_ITER":               Variable(5),
    "NID_ENGINE":           Variable(24),
    "NID_C NID_CTRACTION":  Variable(10),
    "NID_BG":               Variable(14, special={16383: "unknown"}),
    "NID_RBC":              Variable(14, special={16383: "the last known RBC"}),
    "NID_RIU":              Variable(14),
    "NID_EM":               Variable(4),
    "NID_TSR":              Variable(8, special={255: "not revocable"}),
    "NID_XUSER":            (Variable(9), Variable(9, special={102: "national system"})),
    "NID_LRBG NID_PRVLRBG": BaliseGroup(24, special={UNKNOWN_LRBG: "unknown"}),
    "NID_LTRBG":            BaliseGroup(24),
    "NID_RADIO":            Digits(64, special={2**64 - 1: "the short number stored on board"}),
    "NID_MN":               Digits(24, "[0-9]*F*"),
    # Version 1 does not say on which side the digits go.
    "NID_OPERATIONAL":      (Digits(32, _EITHER_SIDE, special={2**32 - 1: "unknown"}),
                             Digits(32, tolerated_pattern=_EITHER_SIDE)),
    "M_VERSION":            SystemVersion(7),

    # Directions, position and state of the train
    "M_ACK":                            code(1, "no acknowledgement", "acknowledgement required"),
    "Q_SCALE":                          code(2, "10 cm", "1 m", "10 m"),
    "Q_DIR":                            code(2, "reverse", "nominal", "both directions"),
    "Q_DIRLRBG Q_DLRBG Q_DIRTRAIN":     code(2, "reverse", "nominal", "unknown"),
    "Q_ORIENTATION Q_LINKORIENTATION":  code(1, "reverse", "nominal"),
    "Q_STATUS":                         code(2, "invalid", "valid", "unknown"),
    "Q_LENGTH":             code(2, "no integrity information", "integrity confirmed by device",
                                 "integrity confirmed by driver", "integrity lost"),
    "M_MODE":               (Code(4, special=_modes(*range(15)) | {12: "SE, or LS"}),
                             Code(4, special=_modes(*range(16)))),
    "M_LEVEL M_LEVELTR":    code(3, *_LEVELS),
    "M_ERROR":              (code(8, *_ERRORS, "non-critical failure", "safety-critical failure"),
                             code(8, *_ERRORS, "safety-critical failure", "double linking error",
                                  "double repositioning error")),
    "Q_EMERGENCYSTOP":      (code(2, "conditional stop accepted", "conditional stop ignored",
                                  "unconditional stop"),
                             code(2, "accepted, EoA moved", "accepted, EoA unchanged",
                                  "unconditional stop", "rejected")),
    "Q_MARQSTREASON":       BitSet(5, ("start selected", "T_MAR reached", "T_TIMEOUTRQST reached",
                                       "track description deleted", "track ahead free"),
                                   special={0: "no reason given"}),
    "Q_TRACKDEL":           code(1, "nothing deleted", "track description deleted"),
    "Q_INFILL":             code(1, "entering", "leaving"),

    # Train data
    "NC_CDDIFF NC_CDTRAIN": code(4, *_millimetres(80, 100, 130, 150, 165, 180, 210, 225, 245,
                                                  275, 300)),
    "NC_DIFF":              (code(4, *_CATEGORIES_V1), code(4, *_CATEGORIES)),
    "NC_TRAIN":             (BitSet(15, _CATEGORIES_V1, special={0: "no category"}),
                             BitSet(15, _CATEGORIES, special={0: "no category"})),
    "M_AXLELOAD":           Quantity(7, 0.5, "t", top=80, special={126: "over 40 t"}),
    "M_AXLELOADCAT":        code(7, "A", "HS17", "B1", "B2", "C2", "C3", "C4", "D2", "D3", "D4",
                                 "D4XL", "E4", "E5"),
    "M_LOADINGGAUGE":       (Variable(8, special={0: "none"}),
                             code(8, "none of G1, GA, GB, GC", "G1", "GA", "GB", "GC")),
    "M_LINEGAUGE":          BitSet(8, ("G1", "GA", "GB", "GC")),
    "M_AIRTIGHT":           code(2, "not fitted", "fitted"),
    "N_AXLE":               Variable(10, special={1023: "unknown"}),
    "M_TRACTION":           Variable(8, special={0: "no traction system"}),
    "M_VOLTAGE":            code(4, "no traction system", "25 kV 50 Hz", "15 kV 16.7 Hz",
                                 "3 kV DC", "1.5 kV DC", "600/750 V DC"),

    # Authority and track description
    "Q_SECTIONTIMER Q_ENDTIMER Q_DANGERPOINT Q_OVERLAP Q_NVKINT": code(1, "none", "follows"),
    "Q_NEWCOUNTRY":         code(1, "same country", "NID_C follows"),
    "Q_LINKREACTION M_NVCONTACT": code(2, "train trip", "service brake", "no reaction"),
    "Q_TRACKINIT":          code(1, "a profile follows", "back to the initial state"),
    "Q_GDIR":               code(1, "downhill", "uphill"),
    "Q_FRONT":              code(1, "until the rear has left", "until the front has left"),
    "Q_DIFF":               code(2, "cant deficiency", "other, replaces the cant deficiency speed",
                                 "other, does not replace the cant deficiency speed"),
    "M_CURRENT":            Quantity(10, 10, "A", top=1000, special={1023: "no limit"}),
    "M_TRACKCOND":          (_CONDITION_V1, _CONDITION_V2),
    "M_TRACKCONDBC":        _CONDITION_V2,
    "M_PLATFORM":           code(4, *_millimetres(200, "300-380", 550, 580, 680, 685, 730, 760,
                                                  840, 900, 915, 920, 960, 1100)),
    "Q_PLATFORM":           code(2, "left", "right", "both sides"),
    "Q_SUITABILITY":        code(2, "loading gauge", "axle load", "traction system"),
    "M_ADHESION":           code(1, "slippery rail", "normal rail"),
    "M_MAMODE":             (code(2, "OS", "SH"), code(2, "OS", "SH", "LS")),
    "Q_MAMODE":             code(1, "SvL from the MA", "SvL at the start of the area"),
    "Q_LXSTATUS":           code(1, "protected", "not protected"),
    "Q_STOPLX":             code(1, "no stop", "stop in rear of the crossing"),
    "Q_PBDSR":              code(1, "emergency brake", "service brake"),
    "Q_MPOSITION":          code(1, "falling in nominal direction", "rising in nominal direction"),
    "Q_LSSMA":              code(1, "hide", "show"),

    # Reports, sessions and permissions. Issue 2.3.0 has M_LOC 3, which baseline 3 withdrew.
    "M_LOC":                (Code(3, special=_REPORTS, tolerated={3}), Code(3, special=_REPORTS)),
    "Q_LGTLOC":             code(1, "min safe rear end", "max safe front end"),
    "Q_RBC Q_RIU":          code(1, "terminate the session", "establish the session"),
    "Q_SLEEPSESSION":       code(1, "sleeping units ignore it", "sleeping units obey it"),
    "Q_NVSBTSMPERM Q_NVGUIPERM Q_NVSBFBPERM Q_NVINHSMICPERM Q_NVDRIVER_ADHES M_NVDERUN":
                            code(1, "not permitted", "permitted"),
    "Q_NVEMRRLS":           code(1, "at standstill", "under the permitted speed"),

    # Texts. Issue 2.3.0 allows every mode as a condition, and defines no fixed text.
    "M_MODETEXTDISPLAY":    (Code(4, special=_TEXT_MODES, tolerated=range(16)),
                             Code(4, special=_TEXT_MODES | _modes(12))),
    "M_LEVELTEXTDISPLAY":   code(3, *_LEVELS, "no level condition"),
    "Q_TEXT":               (Variable(8),
                             code(8, "level crossing not protected", "acknowledgement")),
    "Q_TEXTCLASS":          code(2, "auxiliary", "important"),
    "Q_TEXTDISPLAY":        code(1, "any of the conditions", "all of the conditions"),
    "Q_TEXTCONFIRM":        (code(2, *_CONFIRMATIONS),
                             code(2, *_CONFIRMATIONS, "emergency brake unless confirmed")),
    "Q_CONFTEXTDISPLAY":    code(1, "confirming ends the display", "the end condition also holds"),
    "Q_TEXTREPORT":         code(1, "no report", "report the confirmation"),
})
# fmt: on
