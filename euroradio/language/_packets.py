"""The packets that travel by radio: Subset-026 7.4, and chapter 6 for system version 1."""

from euroradio.language._notation import (
    Nodes,
    Part,
    Payload,
    group,
    one_or_more,
    packet,
    packet_set,
    renamed,
    v1,
    v2,
    when,
    zero_or_more,
)


def _profile(key: str, *parts: Part) -> Nodes:
    """A profile, or the place from which the initial state applies again."""
    return group(
        "Q_SCALE Q_TRACKINIT",
        when("Q_TRACKINIT=1", "D_TRACKINIT"),
        when("Q_TRACKINIT=0", one_or_more(key, *parts)),
    )


# fmt: off
BALISE_GROUP = group("Q_NEWCOUNTRY", when("Q_NEWCOUNTRY=1", "NID_C"), "NID_BG")

TRACTION_SYSTEM = group("M_VOLTAGE", when("M_VOLTAGE!=0", "NID_CTRACTION"))

SECTION_TIMER = group(
    "Q_SECTIONTIMER", when("Q_SECTIONTIMER=1", "T_SECTIONTIMER D_SECTIONTIMERSTOPLOC"))

AUTHORITY = group(
    "V_EMA T_EMA",
    zero_or_more("sections", "L_SECTION", SECTION_TIMER),
    "L_ENDSECTION", SECTION_TIMER,
    "Q_ENDTIMER", when("Q_ENDTIMER=1", "T_ENDTIMER D_ENDTIMERSTARTLOC"),
    "Q_DANGERPOINT", when("Q_DANGERPOINT=1", "D_DP V_RELEASEDP"),
    "Q_OVERLAP", when("Q_OVERLAP=1", "D_STARTOL T_OL D_OL V_RELEASEOL"))

CORRECTION_FACTORS = group(
    "Q_NVKINT",
    when("Q_NVKINT=1",
         one_or_more("kv_sets",
                     "Q_NVKVINTSET", when("Q_NVKVINTSET=1", "A_NVP12 A_NVP23"),
                     one_or_more("kv_steps",
                                 "V_NVKVINT M_NVKVINT",
                                 when("Q_NVKVINTSET=1", renamed("M_NVKVINT", "M_NVKVINT_P23")))),
         one_or_more("kr_steps", "L_NVKRINT M_NVKRINT"),
         "M_NVKTINT"))

SUITABILITY_V1 = group(
    "D_SUITABILITY Q_SUITABILITY",
    when("Q_SUITABILITY=0", "M_LOADINGGAUGE"),
    when("Q_SUITABILITY=1", "M_AXLELOAD"),
    when("Q_SUITABILITY=2", "M_TRACTION"))

SUITABILITY_V2 = group(
    "D_SUITABILITY Q_SUITABILITY",
    when("Q_SUITABILITY=0", "M_LINEGAUGE"),
    when("Q_SUITABILITY=1", "M_AXLELOADCAT"),
    when("Q_SUITABILITY=2", TRACTION_SYSTEM))

TEXT_CONDITIONS = group(
    "Q_SCALE Q_TEXTCLASS Q_TEXTDISPLAY",
    "D_TEXTDISPLAY M_MODETEXTDISPLAY M_LEVELTEXTDISPLAY", when("M_LEVELTEXTDISPLAY=1", "NID_NTC"),
    "L_TEXTDISPLAY T_TEXTDISPLAY",
    renamed("M_MODETEXTDISPLAY", "M_MODETEXTDISPLAY_END"),
    renamed("M_LEVELTEXTDISPLAY", "M_LEVELTEXTDISPLAY_END"),
    when("M_LEVELTEXTDISPLAY_END=1", renamed("NID_NTC", "NID_NTC_END")),
    "Q_TEXTCONFIRM",
    v2(when("Q_TEXTCONFIRM!=0",
            "Q_CONFTEXTDISPLAY Q_TEXTREPORT",
            when("Q_TEXTREPORT=1", "NID_TEXTMESSAGE NID_C NID_RBC"))))

POSITION = group(
    "D_LRBG Q_DIRLRBG Q_DLRBG L_DOUBTOVER L_DOUBTUNDER",
    "Q_LENGTH", when("Q_LENGTH=1,2", "L_TRAININT"),
    "V_TRAIN Q_DIRTRAIN M_MODE M_LEVEL", when("M_LEVEL=1", "NID_NTC"))

# Subset-026 7.4.2
TO_TRAIN = packet_set(
    packet(3, "National values",
           "Q_SCALE D_VALIDNV",
           v1(zero_or_more("countries", "NID_C")), v2(one_or_more("countries", "NID_C")),
           "V_NVSHUNT V_NVSTFF V_NVONSIGHT", v2("V_NVLIMSUPERV"), "V_NVUNFIT V_NVREL",
           "D_NVROLL Q_NVSBTSMPERM Q_NVEMRRLS", v2("Q_NVGUIPERM Q_NVSBFBPERM Q_NVINHSMICPERM"),
           "V_NVALLOWOVTRP V_NVSUPOVTRP D_NVOVTRP T_NVOVTRP D_NVPOTRP",
           "M_NVCONTACT T_NVCONTACT M_NVDERUN D_NVSTFF Q_NVDRIVER_ADHES",
           v2("A_NVMAXREDADH1 A_NVMAXREDADH2 A_NVMAXREDADH3 Q_NVLOCACC M_NVAVADH M_NVEBCL",
              CORRECTION_FACTORS)),
    packet(5, "Linking",
           "Q_SCALE",
           one_or_more("links",
                       "D_LINK", BALISE_GROUP, "Q_LINKORIENTATION Q_LINKREACTION Q_LOCACC")),
    packet(12, "Level 1 movement authority",
           "Q_SCALE V_MAIN", AUTHORITY),
    packet(15, "Level 2/3 movement authority",
           "Q_SCALE", AUTHORITY),
    packet(21, "Gradient profile",
           "Q_SCALE", one_or_more("gradients", "D_GRADIENT Q_GDIR G_A")),
    packet(27, "International static speed profile",
           "Q_SCALE",
           one_or_more("speeds",
                       "D_STATIC V_STATIC Q_FRONT",
                       zero_or_more("categories",
                                    v1("NC_DIFF"),
                                    v2("Q_DIFF",
                                       when("Q_DIFF=0", "NC_CDDIFF"),
                                       when("Q_DIFF=1,2", "NC_DIFF")),
                                    "V_DIFF"))),
    packet(39, "Change of traction system",
           "Q_SCALE D_TRACTION", v1("M_TRACTION"), v2(TRACTION_SYSTEM)),
    packet(40, "Change of allowed current consumption",
           "Q_SCALE D_CURRENT M_CURRENT", only=2),
    packet(41, "Level transition order",
           "Q_SCALE D_LEVELTR",
           one_or_more("levels", "M_LEVELTR", when("M_LEVELTR=1", "NID_NTC"), "L_ACKLEVELTR")),
    packet(42, "Session management",
           "Q_RBC NID_C NID_RBC NID_RADIO Q_SLEEPSESSION"),
    packet(44, "Data for applications outside ETCS",
           "NID_XUSER", v2(when("NID_XUSER=102", "NID_NTC")), Payload(), repeatable=True),
    packet(45, "Radio network registration",
           "NID_MN"),
    packet(49, "List of balises for SH area",
           zero_or_more("groups", BALISE_GROUP)),
    packet(51, "Axle load speed profile",
           "Q_SCALE Q_TRACKINIT",
           v2(when("Q_TRACKINIT=1", "D_TRACKINIT")),
           when("Q_TRACKINIT=0",
                one_or_more("restrictions",
                            "D_AXLELOAD L_AXLELOAD Q_FRONT",
                            zero_or_more("axle_loads",
                                         v1("M_AXLELOAD"), v2("M_AXLELOADCAT"), "V_AXLELOAD")))),
    packet(52, "Permitted braking distance",
           _profile("restrictions", "D_PBD Q_GDIR G_PBDSR Q_PBDSR D_PBDSR L_PBDSR"), only=2),
    packet(57, "MA request parameters",
           "T_MAR T_TIMEOUTRQST T_CYCRQST"),
    packet(58, "Position report parameters",
           "Q_SCALE T_CYCLOC D_CYCLOC M_LOC", zero_or_more("locations", "D_LOC Q_LGTLOC")),
    packet(63, "List of balises in SR authority",
           zero_or_more("groups", BALISE_GROUP)),
    packet(64, "Inhibition of revocable TSRs from balises", only=2),
    packet(65, "Temporary speed restriction",
           "Q_SCALE NID_TSR D_TSR L_TSR Q_FRONT V_TSR", repeatable=True, identity="NID_TSR"),
    packet(66, "Temporary speed restriction revocation",
           "NID_TSR", repeatable=True, identity="NID_TSR"),
    packet(68, "Track condition",
           _profile("conditions", "D_TRACKCOND L_TRACKCOND M_TRACKCOND")),
    packet(69, "Station platforms",
           _profile("platforms", "D_TRACKCOND L_TRACKCOND M_PLATFORM Q_PLATFORM"), only=2),
    packet(70, "Route suitability",
           _profile("suitabilities", v1(SUITABILITY_V1), v2(SUITABILITY_V2))),
    packet(71, "Adhesion factor",
           "Q_SCALE D_ADHESION L_ADHESION M_ADHESION"),
    packet(72, "Plain text",
           TEXT_CONDITIONS, zero_or_more("characters", "X_TEXT", counter="L_TEXT")),
    packet(76, "Fixed text",
           TEXT_CONDITIONS, "Q_TEXT"),
    packet(79, "Geographical position",
           "Q_SCALE", one_or_more("positions", BALISE_GROUP, "D_POSOFF Q_MPOSITION M_POSITION")),
    packet(80, "Mode profile",
           "Q_SCALE",
           one_or_more("modes", "D_MAMODE M_MAMODE V_MAMODE L_MAMODE L_ACKMAMODE", v2("Q_MAMODE"))),
    packet(88, "Level crossing",
           "Q_SCALE NID_LX D_LX L_LX Q_LXSTATUS",
           when("Q_LXSTATUS=1", "V_LX Q_STOPLX", when("Q_STOPLX=1", "L_STOPLX")),
           only=2, repeatable=True, identity="NID_LX"),
    packet(131, "RBC transition order",
           "Q_SCALE D_RBCTR NID_C NID_RBC NID_RADIO Q_SLEEPSESSION"),
    packet(136, "Infill location reference",
           BALISE_GROUP),
    packet(138, "Reversing area",
           "Q_SCALE D_STARTREVERSE L_REVERSEAREA"),
    packet(139, "Reversing supervision",
           "Q_SCALE D_REVERSE V_REVERSE"),
    packet(140, "Train running number from RBC",
           "NID_OPERATIONAL"),
    packet(143, "Session with a neighbouring infill unit",
           "Q_RIU NID_C NID_RIU NID_RADIO", only=2),
    packet(180, "LSSMA display toggle order",
           "Q_LSSMA", when("Q_LSSMA=1", "T_LSSMA"), only=2),

    # Version 1.1 adds these four, to carry version 2 data to the trains that understand it.
    packet(203, "National values for braking curves",
           "Q_NVGUIPERM Q_NVSBFBPERM Q_NVINHSMICPERM",
           "A_NVMAXREDADH1 A_NVMAXREDADH2 A_NVMAXREDADH3 M_NVAVADH M_NVEBCL",
           CORRECTION_FACTORS, only=1),
    packet(206, "Track condition, version 2 coding",
           _profile("conditions", "D_TRACKCOND L_TRACKCOND M_TRACKCONDBC"), only=1),
    packet(207, "Route suitability, version 2 coding",
           _profile("suitabilities", SUITABILITY_V2), only=1),
    packet(239, "Change of traction system, version 2 coding",
           "Q_SCALE D_TRACTION", TRACTION_SYSTEM, only=1),

    packet(254, "Default information"),
    directed=True,
)

# Subset-026 7.4.3
TO_TRACK = packet_set(
    packet(0, "Position report",
           "Q_SCALE NID_LRBG", POSITION),
    packet(1, "Position report based on two balise groups",
           "Q_SCALE NID_LRBG NID_PRVLRBG", POSITION),
    packet(2, "Onboard supported system versions",
           one_or_more("versions", "M_VERSION"), only=2),
    # One known on-board writes an empty NID_RADIO before N_ITER, so 64 bits are left over.
    packet(3, "Onboard telephone numbers",
           zero_or_more("numbers", "NID_RADIO"), tolerated_surplus=64),
    packet(4, "Error reporting",
           "M_ERROR"),
    packet(5, "Train running number",
           "NID_OPERATIONAL", only=2),
    packet(9, "Level 2/3 transition information",
           "NID_LTRBG"),
    packet(11, "Validated train data",
           v1("NID_OPERATIONAL"), v2("NC_CDTRAIN"),
           "NC_TRAIN L_TRAIN V_MAXTRAIN M_LOADINGGAUGE",
           v1("M_AXLELOAD"), v2("M_AXLELOADCAT"), "M_AIRTIGHT", v2("N_AXLE"),
           zero_or_more("tractions", v1("M_TRACTION"), v2(TRACTION_SYSTEM)),
           zero_or_more("national_systems", "NID_NTC")),
    packet(44, "Data for applications outside ETCS",
           "NID_XUSER", Payload(), repeatable=True),
    directed=False,
)
# fmt: on
