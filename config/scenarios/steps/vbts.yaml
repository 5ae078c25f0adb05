# The sequences of X2Rail-5 D6.2, section 6.4, that are plain ETCS, for the lab `pilot`. The numbers
# are those of its test cases, VBTS_SDT-SSB_nnn. Names in lower case are our own.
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

  # Authorities

  # `modes` is packet 80, `ending` 15, `speeds` 27, `links` 5 and `points` 44/6.
  # The message is labelled `sent`.
  MA:
    with: &authority
      {train: A, ends_at: O4, modes: absent, ending: present, speeds: present, points: present,
       links: present, within: 1}
    steps:
      - expect: rbc > $train 3
        with:
          M_ACK: 1
          ends_at: $ends_at
          packet 15: $ending
          packet 27: $speeds
          packet 21: present
          packet 5: $links
          packet 80: $modes
          packet 44/6: $points
        within: $within
        as: sent
      - do: acknowledged
        with: {train: $train}

  # The train asks of its own accord.
  EXTEND:  # 051
    with: {<<: *authority, within: 120}
    steps:
      - expect: $train > rbc 132
        within: $within
      - do: MA
        with:
          {train: $train, ends_at: $ends_at, modes: $modes, ending: $ending, speeds: $speeds,
           points: $points, links: $links}

  # `from` is D_TEXTDISPLAY: from the LRBG to the window of the signal.
  FS_TEXT:
    with: {train: A, from: present, text: EXTENSION OF MA IN FS}
    steps:
      - expect: rbc > $train 24
        with: {packet 72: {text: $text, D_TEXTDISPLAY: $from, T_TEXTDISPLAY: 30, Q_TEXTCONFIRM: 0}}
        within: 1

  OS_TEXT:
    with: {train: A, from: present}
    steps:
      - do: FS_TEXT
        with: {train: $train, from: $from, text: EXTENSION OF MA IN OS}

  # `on_sight` is L_MAMODE: from the LRBG to the joint past the next signal.
  FIRST_MA:  # 017, 021, 022
    with: {train: A, ends_at: O5, on_sight: "> 0", from: present, points: present, within: 1}
    steps:
      - do: MA
        with:
          train: $train
          ends_at: $ends_at
          modes: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: $on_sight}]}
          points: $points
          within: $within
      - in_any_order:  # the simulated driver does not take time over a first On Sight
          - {do: FS_TEXT, with: {train: $train, from: $from}}
          - {do: reports, with: {train: $train, mode: OS, within: 1}}

  # The LRBG, whose number is `lrbg`, lies `ahead` metres in front of the train. It follows START.
  SHIFTED_MA:  # 078
    with:
      {train: A, ends_at: O6, lrbg: 380, ahead: 15, on_sight: "> 0", restrictions: absent,
       text: absent}
    steps:
      - expect: rbc > $train 33
        with:
          M_ACK: 1
          D_REF: -$ahead
          ends_at: $ends_at
          packet 27: present
          packet 21: present
          packet 5: {links: {first: {D_LINK: start.D_LRBG, NID_BG: $lrbg}}}
          packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: $on_sight}]}
          packet 44/6: present
          packet 65: $restrictions
          packet 72: $text
        within: 1
        as: sent
      - do: acknowledged
        with: {train: $train}
      - in_any_order:
          - {do: FS_TEXT, with: {train: $train}}
          - expect: $train > rbc 136
            with: {packet 0: {M_MODE: OS, Q_DIRLRBG: 1, Q_DLRBG: 0}}
            within: 1

  TO_FS:  # 033
    with: {train: A, past: O2}
    steps:
      - do: reports
        with: {train: $train, within: 200}
      - train: $train
        past: $past

  # The train runs towards the distant signal, which has been closed.
  HOME_MA:
    with: {modes: absent}
    steps:
      - open_signal: O4
      - do: EXTEND
        with:
          ends_at: O5
          ending: {Q_DANGERPOINT: 1, D_DP: 50, V_RELEASEDP: 126, Q_OVERLAP: 0}
          points: {points: 0}
          modes: $modes
      - train: A
        past: O4
        speed: 0
        within: 300

  # The overlap timer starts at the joint before the station track, 550 m before the signal.
  ARRIVAL_MA:  # 047, 050
    with: {to: O6, speeds: present}
    steps:
      - set_route: O5-$to
      - do: EXTEND
        with:
          ends_at: $to
          ending:
            {Q_DANGERPOINT: 1, D_DP: 50, V_RELEASEDP: 126, Q_OVERLAP: 1, D_OL: 90, T_OL: 120,
             D_STARTOL: 550, V_RELEASEOL: 126}
          points: {points: "> 0"}
          speeds: $speeds

  # The train's requests are answered, but with nothing other than what it has.
  OVERLAP_ENDS:  # 059
    with: {at: O6}
    steps:
      - always: rbc > A 3
        with: {ends_at: $at, packet 15: {Q_OVERLAP: 1}}
        as: unchanged
      - do: reports
        with: {lrbg: 256/660 | 256/4660, speed: "> 0"}
      - do: reports
        with: {speed: 0}
      - lift: unchanged

  # A train in FS gets an On Sight route from `signal` on, and not before it is in the window.
  OS_AHEAD:  # 055
    with: {train: A, signal: O3, window: odd 3+850, ends_at: O4, ending: present}
    steps:
      - do: reaches the window
        with: {train: $train, signal: $signal, window: $window}
      - do: EXTEND
        with:
          train: $train
          ends_at: $ends_at
          ending: $ending
          modes: {modes: [{M_MAMODE: 0, D_MAMODE: "> 0", L_MAMODE: 1000, L_ACKMAMODE: 100}]}
      - do: reports
        with: {train: $train, mode: OS}

  OS_THROUGH:  # 143, 146, 147
    with: {train: A, signal: O4, window: odd 4+850, ends_at: O5, ending: present}
    steps:
      - do: reaches the window
        with: {train: $train, signal: $signal, window: $window}
      - do: EXTEND
        with:
          train: $train
          ends_at: $ends_at
          ending: $ending
          modes: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: "> 1000"}]}

  OS_EXTEND:  # 053
    with: {train: A, signal: O3, window: odd 3+850, ends_at: O6, on_sight: "> 0", points: present}
    steps:
      - do: reaches the window
        with: {train: $train, signal: $signal, window: $window}
      - do: EXTEND
        with:
          train: $train
          ends_at: $ends_at
          modes: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: $on_sight}]}
          points: $points
      - do: FS_TEXT
        with: {train: $train}

  reaches the window:
    with: {train: A, signal: O3, window: odd 3+850}
    steps:
      - always: rbc > $train 3
        with: {ends_at: $signal}
        as: outside the window
      - train: $train
        past: $window
        within: 300
      - lift: outside the window

  # Emergencies

  STOP:  # 089
    with: {train: A, identity: 0}
    steps:
      - expect: rbc > $train 16
        with: {NID_EM: $identity}
        within: 1
      - do: reports
        with: {train: $train, mode: TR, within: 1}
      - expect: $train > rbc 147
        with: {NID_EM: $identity, Q_EMERGENCYSTOP: 2}
        within: 1
      - forbid: rbc > $train 16
        until: $train > rbc 136
        until_with: {packet 0: {M_MODE: PT}}
      - rbc: rbc
        sees: $train
        stopped: true

  # The train keeps no claim on any signal.
  POST_TRIP:
    with: {train: A}
    steps:
      - train: $train
        mode: TR
        speed: 0
        within: 90
      - wait: 4  # longer than a stop that is not answered takes to be repeated
      - acknowledge_trip: $train
      - expect: $train > rbc 136
        with: {packet 0: {M_MODE: PT}}
        within: 1
        as: post trip
      - expect: rbc > $train 6
        with: {M_ACK: 1}
        within: 1
        as: sent
      - do: acknowledged
        with: {train: $train}
      - rbc: rbc
        sees: $train
        authorised: false

  REVOKE:  # 090
    with: {train: A, identity: 0, within: 1}
    steps:
      - expect: rbc > $train 18
        with: {M_ACK: 1, NID_EM: $identity}
        within: $within
        as: sent
      - do: acknowledged
        with: {train: $train}

  no emergency:
    with: {train: A}
    steps:
      - rbc: rbc
        sees: $train
        stopped: false
        within: 1

  # A train that starts 20 m before a virtual group ends up in Post Trip just before it again.
  set back over its group:
    with: {group: 256/380}
    steps:
      - drive: A
        speed: 10
      - do: VBG
        with: {group: $group}
      - do: hands off
      - do: trip
      - drive: A
        speed: line
      - do: VBG_TWICE
        with: {group: $group}
      - do: hands off

  # Restrictions

  # A message 24 with these packets 65. `text` is packet 72.
  restrictions:
    with: {restrictions: present, text: absent, within: 1}
    steps:
      - expect: rbc > A 24
        with: {M_ACK: 1, packet 65: $restrictions, packet 72: $text}
        within: $within
        as: restriction
      - expect: A > rbc 146
        with: {T_TRAIN_REF: restriction.T_TRAIN}
        within: 1

  # The same with its text, which lasts for the `metres` up to the nearest stop.
  STOP_TEXT:
    with: {restrictions: present, metres: "> 0", within: 1}
    steps:
      - do: restrictions
        with:
          restrictions: $restrictions
          within: $within
          text:
            {text: SLOWDOWN WITH STOP, D_TEXTDISPLAY: 0, L_TEXTDISPLAY: $metres, Q_TEXTCONFIRM: 2,
             Q_CONFTEXTDISPLAY: 1, Q_TEXTREPORT: 0}

  # Restrictions get their identities in the order in which they are set, from 127 on.
  TSR_REVOKE:  # 130, 132
    with: {identity: 127}
    steps:
      - expect: rbc > A 24
        with: {M_ACK: 1, packet 66: [{NID_TSR: $identity}]}
        within: 1
        as: sent
      - do: acknowledged

  # Co-operative shortening, of the route from the home signal

  SHORTEN_ASK:  # 136, 137
    steps:
      - request_release: O5-O6
        signal_to_stop: true
      - do: MA
        with: {ends_at: O5, points: {points: 0}, links: ">= 0"}
      - expect: rbc > A 9
        with:
          NID_LRBG: sent.NID_LRBG
          packet 15:
            {L_ENDSECTION: sent.L_ENDSECTION - 1, T_EMA: 1023, Q_SECTIONTIMER: 0, Q_ENDTIMER: 0}
        within: 1

  SHORTEN_YES:  # 136
    - expect: A > rbc 137
      within: 1
    - do: MA
      with: {ends_at: O5, points: {points: 0}, links: ">= 0"}
    - route: O5-O6
      is: free
      consent: granted
    - do: reports

  # Shunting

  SHUNT:  # 114 to 116
    - request_shunting: A
    - expect: A > rbc 130
      within: 1
    - expect: rbc > A 28
      with: {M_ACK: 1}
      within: 1
      as: sent
    - do: acknowledged
    - expect: A > rbc 150
      with: {packet 0: {M_MODE: SH}}
      within: 1
    - do: CLOSE

  SHUNT_EXIT:  # 121
    - forbid: A > rbc 157
      until: rbc > A 39
    - leave_shunting: A
    - do: OPEN
    - do: reports
      with: {mode: SB, within: 3}
    - do: CLOSE

  # Two trains

  # A is held at `from` until B's front is at `clear`, where its rear is about to leave a section.
  follows:
    with: {from: F2, clear: main 1+895, to: F3}
    steps:
      - always: rbc > A 3
        with: {ends_at: $from}
        as: section is taken
      - train: B
        past: $clear
        within: 120
      - lift: section is taken
      - do: EXTEND
        with: {ends_at: $to, points: absent}
      - in_any_order:
          - {do: reports, with: {speed: "> 0"}}
          - {do: reports, with: {train: B, speed: "> 0"}}
