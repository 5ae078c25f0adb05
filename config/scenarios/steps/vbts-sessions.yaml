# The sequences of X2Rail-5 D6.2 for sessions and starts of mission. Include `vbts` to use them.
format: steps/1
include: [missions, vbts-readers]

define:
  # Message 146 for the message that is labelled `sent`.
  acknowledged:
    with: {train: A}
    steps:
      - expect: $train > rbc 146
        with: {T_TRAIN_REF: sent.T_TRAIN}
        within: 1

  reports:
    with: {train: A, mode: FS, speed: present, lrbg: present, within: 120}
    steps:
      - expect: $train > rbc 136
        with: {packet 0: {M_MODE: $mode, V_TRAIN: $speed, NID_LRBG: $lrbg}}
        within: $within

  # The train stops where it is.
  halt:
    with: {train: A}
    steps:
      - drive: $train
        speed: 0
      - train: $train
        speed: 0
        within: 60

  # From the start of its mission, or from where it is, to a place in Full Supervision.
  reach:
    with: {train: A, place: odd 3+050, speed: 60}
    steps:
      - drive: $train
        speed: $speed
      - train: $train
        mode: FS
        past: $place
        within: 300

  # Sessions

  OPEN:  # 001
    with: {train: A, within: 20}
    steps:
      - do: session opens
        with: {train: $train, within: $within}
      - do: PARAMS
        with: {train: $train}

  session opens:
    with: {train: A, within: 20}
    steps:
      - expect: $train > rbc 155
        within: $within
      - expect: rbc > $train 32
        with: {M_ACK: 1, M_VERSION: 33}
        within: 1
        as: sent
      - do: acknowledged
        with: {train: $train}
      - expect: $train > rbc 159
        with: {packet 2: present}
        within: 1

  PARAMS:
    with: {train: A}
    steps:
      - expect: rbc > $train 24
        with:
          M_ACK: 1
          packet 57: {T_MAR: 12, T_TIMEOUTRQST: 1023, T_CYCRQST: 8}
          packet 58: {T_CYCLOC: 8, D_CYCLOC: 32767, M_LOC: 1}
          packet 3:
            {D_VALIDNV: 32767, T_NVCONTACT: 7, M_NVCONTACT: 1, V_NVONSIGHT: 6, V_NVSTFF: 6,
             D_NVOVTRP: 200, T_NVOVTRP: 60, D_NVPOTRP: 20}
        within: 1
        as: sent
      - do: acknowledged
        with: {train: $train}

  CLOSE:
    with: {train: A, within: 1}
    steps:
      - expect: rbc > $train 24
        with: {M_ACK: 0, packet 42: {Q_DIR: 2, Q_RBC: 0, NID_C: 256, NID_RBC: 1, Q_SLEEPSESSION: 1}}
        within: $within
      - expect: $train > rbc 156
        within: 1
      - expect: rbc > $train 39
        within: 1
      - do: deleted
        with: {train: $train}

  deleted:
    with: {train: A}
    steps:
      - rbc: rbc
        sees: $train
        role: unknown
        within: 1
      - verification: rbc
        sees: $train
        augmentation: closed

  # The train stands, and stays on the track with its desk closed for `after` seconds.
  EOM:  # 043, 044
    with: {train: A, after: 1000}
    steps:
      - restart_mission: $train
        after: $after
      - expect: $train > rbc 150
        within: 1
      - do: CLOSE
        with: {train: $train}

  FAIL_CLOSE:  # 097, 145
    with: {train: A}
    steps:
      - do: reports
        with: {train: $train, mode: SF, within: 1}
      - expect: rbc > $train 24
        with: {packet 42: {Q_RBC: 0}}
        within: 1
      - forbid: $train > rbc 156
      - rbc: rbc
        sees: $train
        session: ending
        for: 9.5
      - do: deleted
        with: {train: $train}

  # The link is cut, and the train brakes to a stand.
  RADIO_DOWN:
    with: {train: A}
    steps:
      - cut_radio: $train
      - rbc: rbc
        sees: $train
        session: interrupted
        within: 1
      - forbid: rbc > $train any
        as: silence
      - wait: 7
      - train: $train
        speed: 0
        within: 60
      - lift: silence

  RADIO_UP:  # 093, 094
    with: {train: A, mode: FS, ends_at: O4, modes: absent}
    steps:
      - forbid: $train > rbc 155
        as: same session
      - restore_radio: $train
      - expect_next: $train > rbc 136
        with: {packet 0: {M_MODE: $mode}}
        within: 15.5
      - forbid: $train > rbc 132
        until: rbc > $train 3
      - do: MA
        with: {train: $train, ends_at: $ends_at, modes: $modes}
      - expect: rbc > $train 24
        with: {packet 44/3: present}
        within: 1.5
      - lift: same session

  # Start of mission

  POS_UNKNOWN:  # 007
    with: {train: A, status: 0 | 2}
    steps:
      - expect: $train > rbc 157
        with: {Q_STATUS: $status, packet 0: present}
        within: 3
      - expect: rbc > $train 41
        with: {M_ACK: 1}
        within: 1
      - rbc: rbc
        sees: $train
        located: false

  POS_VALID:  # 006
    with: {train: A, located: true, nominal: 1}
    steps:
      - forbid: rbc > $train 40|41|43
        until: $train > rbc 129
      - expect: $train > rbc 157
        with: {Q_STATUS: 1, packet 0: {Q_DIRLRBG: $nominal, Q_DLRBG: $nominal}}
        within: 3
      - meanwhile:
          - wait: 0.5
          - rbc: rbc
            sees: $train
            located: $located

  POS_AMBIGUOUS:  # 008
    with: {train: A, nominal: 1}
    steps:
      - do: POS_VALID
        with: {train: $train, located: false, nominal: $nominal}

  DATA:  # 013
    with: {train: A, number: "9501"}
    steps:
      - do: train data
        with: {train: $train}
      - expect: $train > rbc 136
        with: {packet 5: present}
        within: 2
      - rbc: rbc
        sees: $train
        running_number: $number
        within: 1

  train data:
    with: {train: A, mode: present}
    steps:
      - expect: $train > rbc 129
        with: {packet 0: {M_MODE: $mode}, packet 11: present}
        within: 30
      - expect: rbc > $train 8
        with: {M_ACK: 1}
        within: 1
        as: sent
      - do: acknowledged
        with: {train: $train}

  SOM_COLD:
    with: {train: A, number: "9501", within: 20}
    steps:
      - {do: OPEN, with: {train: $train, within: $within}}
      - {do: POS_UNKNOWN, with: {train: $train}}
      - {do: VERSION and AUG_COLD, with: {train: $train}}
      - {do: DATA, with: {train: $train, number: $number}}

  SOM_VALID:
    with: {train: A, number: "9501", within: 20, nominal: 1}
    steps:
      - {do: OPEN, with: {train: $train, within: $within}}
      - {do: POS_VALID, with: {train: $train, nominal: $nominal}}
      - {do: VERSION, with: {train: $train}}
      - {do: AUG, with: {train: $train}}
      - {do: DATA, with: {train: $train, number: $number}}

  # START, OVERRIDE, SR_ZERO, SR_FREE and POST_TRIP are for a driver who is not automatic.
  START:
    with: {train: A}
    steps:
      - press_start: $train
      - expect: $train > rbc 132
        within: 1
        as: start

  OVERRIDE:
    with: {train: A}
    steps:
      - override: $train
      - do: reports
        with: {train: $train, mode: SR, within: 1}

  SR_ZERO:  # 016
    with: {train: A}
    steps:
      - expect: rbc > $train 24
        with:
          M_ACK: 0
          packet 72:
            {text: Position not validated, M_LEVELTEXTDISPLAY: 3, Q_TEXTCONFIRM: 1,
             Q_CONFTEXTDISPLAY: 0, Q_TEXTREPORT: 0}
        since: sent
        within: 3
      - wait: 1
      - confirm_text: $train
      - do: staff responsible
        with: {train: $train, metres: 0}
      - warned: rbc
        of: Staff Responsible refused

  # Traffic management must have the train's number on its section: `describe_train`.
  SR_FREE:  # 014
    with: {train: A, groups: absent}
    steps:
      - do: staff responsible
        with: {train: $train, metres: 32767, groups: $groups}

  staff responsible:
    with: {train: A, metres: 0, groups: absent}
    steps:
      - do: START
        with: {train: $train}
      - expect: rbc > $train 2
        with: {M_ACK: 1, D_SR: $metres, packet 63: $groups}
        within: 1
        as: sent
      - do: acknowledged
        with: {train: $train}
      - do: reports
        with: {train: $train, mode: SR, within: 1}
