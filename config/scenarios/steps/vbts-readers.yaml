# The sequences of X2Rail-5 D6.2 that are about packet 44, for an RBC named `rbc`.
format: steps/1

define:
  # The version check (VBTS_SDT-SSB_002, 003, 151). A result is 1 for a match, and 0 for none.
  VERSION:
    with: {train: A, protocol: 1, map: 1}
    steps:
      - expect: rbc > $train 24
        with: {M_ACK: 1, packet 44/1: {M_IFPROTOVER: 0x0102}}
        as: versions
      - expect: $train > rbc 146
        with: {T_TRAIN_REF: versions.T_TRAIN}
      - expect: $train > rbc 136
        with:
          packet 0: present
          packet 44/100: {Q_IFPROTOVERCHKRES: $protocol, Q_DBVALIDATE: $map}
        within: 2

  # Parameters, and navigation data for each of the six satellites.
  augmentation begins:
    with: {train: A}
    steps:
      - expect: rbc > $train 24
        with:
          M_ACK: 1
          packet 44/11:
            {T_MAX_EXP_AG_TIME: 30, D_MAX_EXP_AG_SPACE: 42, T_MAX_EXP_IC_TIME: 30,
             G_SIGMA_IONO_TIME: 20, G_SIGMA_IONO_SPACE: 25, G_SIGMA_TROPO_TIME: 0,
             G_SIGMA_TROPO_SPACE: 0, G_SIGMA_EPH_TIME: 0, G_SIGMA_EPH_SPACE: 0}
        within: 2
      - {do: navigation data, with: {train: $train, prn: 1}}
      - {do: navigation data, with: {train: $train, prn: 2}}
      - {do: navigation data, with: {train: $train, prn: 3}}
      - {do: navigation data, with: {train: $train, prn: 4}}
      - {do: navigation data, with: {train: $train, prn: 5}}
      - {do: navigation data, with: {train: $train, prn: 6}}

  navigation data:
    with: {train: A, prn: 1}
    steps:
      - expect: rbc > $train 24
        with: {M_ACK: 1, packet 44/8: {NID_PRN: $prn}}
        within: 2

  corrections:
    with: {train: A, within: 10.5}
    steps:
      - expect: rbc > $train 24
        with: {packet 44/3: {satellites: "> 0"}}
        within: $within

  # Two sets in a row, 10 s apart. No virtual group may be passed meanwhile.
  corrections are cyclic:
    with: {train: A}
    steps:
      - do: corrections
        with: {train: $train}
      - forbid: rbc > $train 24
        with: {packet 44/3: present}
        for: 9.5
      - do: corrections
        with: {train: $train, within: 1}

  # For a train whose area is known (011, 099). It follows VERSION.
  AUG:
    with: {train: A}
    steps:
      - do: augmentation begins
        with: {train: $train}
      - do: corrections
        with: {train: $train, within: 3}
      - verification: rbc
        sees: $train
        status: active
        augmentation: open

  # VERSION and then AUG_COLD (010), for a train without a position. One report serves both.
  VERSION and AUG_COLD:
    with: {train: A}
    steps:
      - do: versions are compared without a position
        with: {train: $train}
      - do: augmentation begins
        with: {train: $train}
      - expect: $train > rbc 136
        with: {packet 44/100: present, packet 44/101: {NID_LRBG: "!= unknown"}, packet 44/103: present}
        within: 3
      - do: corrections
        with: {train: $train, within: 1}
      - expect: $train > rbc 136
        with: {packet 44/100: absent, packet 44/101: present, packet 44/103: {candidates: "> 0"}}
        within: 2
      - reader: $train
        mode: TD
      - verification: rbc
        sees: $train
        status: active
        augmentation: open

  versions are compared without a position:
    with: {train: A}
    steps:
      - expect: rbc > $train 24
        with: {M_ACK: 1, packet 44/1: {M_IFPROTOVER: 0x0102}}
      - expect: $train > rbc 136
        with:
          packet 0: present
          packet 44/100: {Q_IFPROTOVERCHKRES: 1, Q_DBVALIDATE: 1}
          packet 44/101: {NID_LRBG: unknown}
          packet 44/103: {candidates: 0}
        within: 2

  # A report asks for a validated position, and gets itself back.
  VALID_POS:
    with: {train: A, mode: SR, group: present, previous: unknown, within: 120}
    steps:
      - expect: $train > rbc 136
        with: {packet 44/103: present, packet 0: {M_MODE: $mode, NID_LRBG: $group}}
        within: $within
        as: report
      - do: the report comes back
        with: {train: $train, previous: $previous}

  # The 44/5 alone, for the message that is labelled `report`.
  the report comes back:
    with: {train: A, previous: unknown}
    steps:
      - expect: rbc > $train 24
        with:
          M_ACK: 1
          packet 44/5:
            {Q_DIR: 2, NID_LRBG: report.NID_LRBG, NID_PRVLRBG: $previous, D_LRBG: report.D_LRBG,
             Q_DIRLRBG: report.Q_DIRLRBG, Q_DLRBG: report.Q_DLRBG, V_TRAIN: report.V_TRAIN,
             L_DOUBTOVER: report.L_DOUBTOVER, L_DOUBTUNDER: report.L_DOUBTUNDER,
             Q_DIRTRAIN: report.Q_DIRTRAIN}
        within: 1

  # A train in SR reads a physical group, and both the RBC and the reader place it (017 to 019).
  LOCATE:
    with: {train: A, group: present}
    steps:
      - do: VALID_POS
        with: {train: $train, group: $group}
      - reader: $train
        mode: FN

  # A virtual group is found and confirmed (034).
  VBG:
    with: {train: A, group: present, mode: present}
    steps:
      - expect: $train > rbc 136
        with: {packet 0: {M_MODE: $mode}, packet 44/105: {NID_VALBG: $group}}
        as: detection
      - expect: rbc > $train 24
        with:
          packet 44/10: {NID_VALBG: detection.NID_VALBG, Q_PRINTEGRITYCHECK: 0}
          packet 44/3: present
        within: 1
      - expect: $train > rbc 136
        with: {packet 0: {NID_LRBG: detection.NID_VALBG}, packet 44/105: absent}
        within: 1

  # The same, and the confidence interval shrinks again (075). `wide` is what it was above, in m.
  VBG_RECAL:
    with: {train: A, group: present, wide: 10}
    steps:
      - reader: $train
        doubt: "> $wide"
      - expect: $train > rbc 136
        with: {packet 44/105: {NID_VALBG: $group}}
        as: detection
      - expect: rbc > $train 24
        with: {packet 44/10: {NID_VALBG: detection.NID_VALBG, Q_PRINTEGRITYCHECK: 0}}
        within: 1
      - expect: $train > rbc 136
        with:
          packet 0: {NID_LRBG: detection.NID_VALBG, L_DOUBTOVER: "<= $wide", L_DOUBTUNDER: "<= $wide"}
        within: 1

  # A virtual group is passed by odometry (039). A fresh fix would leave a doubt of 8 m.
  VBG_BLIND:
    with: {train: A, group: present}
    steps:
      - expect: $train > rbc 136
        with: {packet 0: {NID_LRBG: $group, D_LRBG: "< 10"}, packet 44/105: absent}
      - reader: $train
        mode: FN
        unconfirmed: 0
        doubt: "> 8"

  # A reader in TD passes a virtual group without finding it (035 to 037).
  VBG_MISSED:
    with: {train: A, group: 256/1}
    steps:
      - train: $train
        past: $group
        within: 200
      - reader: $train
        mode: TD
      - expect: $train > rbc 136
        with: {packet 0: {NID_LRBG: "!= $group"}, packet 44/103: present, packet 44/105: absent}
        within: 9

  # In PT the train sets back over its virtual LRBG (077). It must stand less than 20 m past it.
  VBG_TWICE:
    with: {train: A, group: present, nominal: 1, metres: 19}
    steps:
      - forbid: $train > rbc 136
        with: {packet 44/105: present}
        as: no validation
      - expect: $train > rbc 136
        with:
          packet 0:
            {M_MODE: PT, NID_LRBG: $group, D_LRBG: "< 20", V_TRAIN: 0, Q_DIRLRBG: $nominal,
             Q_DLRBG: $nominal}
        as: before
      - set_back: $train
        metres: $metres
      - expect: $train > rbc 136
        with:
          packet 0:
            {M_MODE: PT, NID_LRBG: $group, V_TRAIN: "> 0", Q_DLRBG: "!= $nominal",
             L_DOUBTOVER: "> before.L_DOUBTOVER + 2"}
      - expect: $train > rbc 136
        with: {packet 0: {M_MODE: PT, NID_LRBG: $group, V_TRAIN: 0, Q_DLRBG: "!= $nominal"}}
      - lift: no validation

  # Facing points are passed and confirmed (063, 064).
  POINTS:
    with: {train: A, points: present, within: 120}
    steps:
      - expect: $train > rbc 136
        with: {packet 0: present, packet 44/104: {M_PTID: $points}}
        within: $within
        as: passed
      - expect: rbc > $train 24
        with:
          M_ACK: 0
          packet 44/9:
            {M_PTSTATUSID: passed.M_PTSTATUSID, M_PTID: passed.M_PTID, Q_PRINTEGRITYCHECK: 0}
        within: 1

  # In SR the train comes to facing points of unknown lie, and no validated position helps (065, 066).
  MAP_LOST:
    with: {train: A}
    steps:
      - do: VALID_POS
        with: {train: $train}
      - reader: $train
        mode: TD
        for: 1
