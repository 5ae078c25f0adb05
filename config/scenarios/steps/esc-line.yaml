# For the checks of RFI's Annex 2 "ESC Check" on shortening, level transitions, line features and
# speed restrictions. The train is A and the RBC is `rbc`. "At once" is within 2 s.
format: steps/1
include: [missions]

define:
  nothing: []

  # The message with this label gets its message 146.
  acknowledged:
    with: {label: authority}
    steps:
      - expect: A > rbc 146
        with: {T_TRAIN_REF: $label.T_TRAIN}
        since: $label
        within: 2

  # Chosen by the value of M_ACK, as in `do: answer $m_ack`.
  answer 1:
    with: {label: authority}
    steps: [{do: acknowledged, with: {label: $label}}]
  answer 0:
    with: {label: authority}
    steps: []

  # The next authority, with its track description. It is labelled `authority`.
  authority:
    with: {to: END, m_ack: 1, p15: present, p41: absent, p65: absent, p88: absent, within: 2}
    steps:
      - expect_next: rbc > A 3
        with:
          M_ACK: $m_ack
          ends_at: $to
          packet 15: $p15
          packet 27: present
          packet 21: present
          packet 5: present
          packet 41: $p41
          packet 65: $p65
          packet 80: absent
          packet 88: $p88
        within: $within
        as: authority
      - do: answer $m_ack

  # For an RBC that extends an authority only on request, once the way is clear.
  train asks:
    - forbid: rbc > A 3
      for: 2
    - request_authority: A
    - expect: A > rbc 132
      within: 2

  reports Full Supervision:
    - expect: A > rbc 136
      with: {packet 0: {M_MODE: FS, M_LEVEL: L2}}
      within: 10

  # Entry into level 2

  # Messages 155, 32 and 159. The packet in 159 depends on the RBC's version.
  session opens:
    with: {version: 33, m_ack: 1}
    steps:
      - expect: A > rbc 155
      - expect_next: rbc > A 32
        with: {M_VERSION: $version, M_ACK: $m_ack}
        within: 2
        as: version
      - do: answer $m_ack
        with: {label: version}
      - do: established $version
  established 16:
    - {expect: A > rbc 159, with: {packet 3: present}, since: version, within: 2, as: established}
  established 33:
    - {expect: A > rbc 159, with: {packet 2: present}, since: version, within: 2, as: established}

  baseline 2 parameters:
    with: {t_mar: 30}
    steps:
      - expect: rbc > A 24
        with:
          M_ACK: 1
          packet 57: {T_MAR: $t_mar, T_TIMEOUTRQST: 1023, T_CYCRQST: 8}
          packet 58: {T_CYCLOC: 8, D_CYCLOC: 32767, M_LOC: 1}
        since: established
        within: 2
        as: parameters
      - do: acknowledged
        with: {label: parameters}

  train data accepted:
    with: {mode: SN, lrbg: 256/5}
    steps:
      - expect: A > rbc 129
        with: {packet 0: {M_MODE: $mode, NID_LRBG: $lrbg}, packet 11: present}
        since: established
        within: 5
        as: data
      - expect_next: rbc > A 8
        with: {M_ACK: 1, T_TRAIN_REF: data.T_TRAIN}
        since: data
        within: 2
        as: accepted
      - do: acknowledged
        with: {label: accepted}

  # A report from outside level 2. It is labelled `report`.
  reports group:
    with: {group: 256/12, mode: SN}
    steps:
      - expect: A > rbc 136
        with: {packet 0: {M_MODE: $mode, NID_LRBG: $group}}
        as: report

  # No authority comes until the train has reported this group.
  no authority before:
    with: {group: 256/12}
    steps:
      - forbid: rbc > A 3|33
        until: A > rbc 136|129
        until_with: {packet 0: {NID_LRBG: $group}}

  entry authority:
    with:
      lrbg: 256/12
      p41: {D_LEVELTR: 800, levels: [{M_LEVELTR: L2, L_ACKLEVELTR: 200}]}
      p15: {L_ENDSECTION: "> 800"}
      accuracy: 5
    steps:
      - expect_next: rbc > A 3
        with:
          M_ACK: 1
          NID_LRBG: $lrbg
          packet 41: $p41
          packet 15: $p15
          packet 27: present
          packet 21: present
          packet 5: {links: {every: {Q_NEWCOUNTRY: 0, Q_LINKREACTION: 2, Q_LOCACC: $accuracy}}}
          packet 80: absent
        within: 2
        as: authority

  # A message 24 with packet 41, and its acknowledgement.
  level ordered:
    with: {p41: present, p3: absent}
    steps:
      - expect: rbc > A 24
        with: {M_ACK: 1, packet 41: $p41, packet 3: $p3}
        within: 2
        as: order
      - do: acknowledged
        with: {label: order}

  entry announced by message:
    - forbid: rbc > A 3
      until: rbc > A 24
      until_with: {packet 41: present}
    - meanwhile:
        - {expect: rbc > A 24, with: {packet 41: present}, within: 2, as: announcement}
        - forbid: rbc > A 3
          until: A > rbc 146
          until_with: {T_TRAIN_REF: announcement.T_TRAIN}
    - do: level ordered
      with: {p41: {levels: [{M_LEVELTR: L2, L_ACKLEVELTR: 200}]}}

  enters level 2:
    - expect: A > rbc 136
      with: {packet 0: {M_MODE: FS, M_LEVEL: L2}}
      as: entered
    - train: A
      past: main 1+950
      speed: "> 0"
      trips: 0

  national values follow:
    - expect: rbc > A 24
      with: {M_ACK: 1, packet 3: present}
      since: entered
      within: 2
      as: values
    - do: acknowledged
      with: {label: values}

  # Exit from level 2

  exit announced by message:
    - do: level ordered
      with: {p41: {levels: [{M_LEVELTR: NTC, NID_NTC: 11, L_ACKLEVELTR: 200}]}}

  # The border group is the LRBG. The train is 200 m long, with at least 10 m of doubt by then.
  ends with the rear:
    with: {group: 256/60, m_ack: 0}
    steps:
      - forbid: rbc > A 24
        with: {packet 42: present}
        until: A > rbc 136
        until_with: {packet 0: {NID_LRBG: $group, D_LRBG: "> 210"}}
      - expect: A > rbc 136
        with: {packet 0: {M_MODE: SN, M_LEVEL: NTC, NID_LRBG: $group, Q_SCALE: 1, D_LRBG: "> 210"}}
        within: 40
      - do: session is ended  # at the next report, if this one left the rear in doubt
        with: {m_ack: $m_ack, within: 10}
  ends with the first report:
    with: {group: 256/60, m_ack: 0}
    steps:
      - do: session is ended
        with: {m_ack: $m_ack}

  leaves level 2:
    with: {ends: the rear, m_ack: 0, group: 256/60}
    steps:
      - forbid: rbc > A 24
        with: {packet 42: present}
        until: A > rbc 136
        until_with: {packet 0: {M_LEVEL: NTC}}
      - drive: A
        speed: line
      - expect: A > rbc 136
        with: {packet 0: {M_MODE: SN, M_LEVEL: NTC, V_TRAIN: "> 0"}}
        within: 200
      - do: ends with $ends
        with: {group: $group, m_ack: $m_ack}

  session is ended:
    with: {m_ack: 0, within: 2}
    steps:
      - expect: rbc > A 24
        with: {M_ACK: $m_ack, packet 42: {Q_RBC: 0}}
        within: $within
      - expect: A > rbc 156
        within: 2
      - expect: rbc > A 39
        within: 2

  # Reversing: the driver selects it at a stand, and the train backs past a place.
  backs to:
    with: {place: main 1+200}
    steps:
      - reverse: A
      - expect: A > rbc 136
        with: {packet 0: {M_MODE: RV, V_TRAIN: 0}}
        within: 2
      - forbid: rbc > A 15|16
      - drive: A
        speed: line
      - train: A
        mode: RV
        before: $place
        trips: 0
        within: 60
