# The level transitions of X2Rail-5 D6.2, section 6.4, on the odd track of the lab `pilot`.
format: steps/1
include: [vbts]

define:
  # For a train that `begins: national` before group 70. The session opens as it passes that.
  APPROACH:  # 098 to 100, 151
    - do: session opens
      with: {within: 120}
    - expect: A > rbc 136
      with: {packet 0: {M_MODE: SN}, packet 5: present}
      within: 1
      as: first report
    - do: PARAMS
    - expect: rbc > A 24
      with: {M_ACK: 1, packet 44/1: {M_IFPROTOVER: 0x0102}}
      since: first report
      within: 1
      as: sent
    - do: acknowledged
    - expect: A > rbc 136
      with:
        packet 44/100: {Q_IFPROTOVERCHKRES: 1, Q_DBVALIDATE: 1}
        packet 44/101: {NID_LRBG: unknown}
        packet 44/103: {candidates: 0}
      within: 2
    - do: AUG
    - reader: A
      mode: FN
      within: 1
    - do: train data
      with: {mode: SN}
    - rbc: rbc
      sees: A
      running_number: "9501"

  ENTRY_MA:  # 101
    with: {ends_at: O3}
    steps:
      - forbid: rbc > A any
        with: {packet 41: present}
        as: before the fixed group
      - do: reports
        with: {mode: SN, lrbg: 256/120}
      - lift: before the fixed group
      - do: entry is announced
        with: {ends_at: $ends_at}

  entry is announced:
    with: {ends_at: O3, within: 1}
    steps:
      - expect: rbc > A 24
        with:
          M_ACK: 1
          packet 41: &inwards {levels: [{M_LEVELTR: 3, L_ACKLEVELTR: 200}]}
          packet 3: present
        within: $within
        as: sent
      - do: acknowledged
      - do: entry authority
        with: {ends_at: $ends_at}

  ENTRY_UPDATE:  # 103, 104
    with: {ends_at: O3, lrbg: 256/170}
    steps:
      - do: reports
        with: {mode: SN, lrbg: $lrbg}
      - do: entry authority
        with: {ends_at: $ends_at, lrbg: $lrbg}

  entry authority:
    with: {ends_at: O3, lrbg: present}
    steps:
      - expect: rbc > A 3
        with:
          M_ACK: 1
          NID_LRBG: $lrbg
          ends_at: $ends_at
          packet 41: *inwards
          packet 3: present
          packet 27: present
          packet 21: present
          packet 5: {links: {every: {Q_NEWCOUNTRY: 0 | 1, Q_LINKREACTION: 2, Q_LOCACC: 5}}}
          packet 44/6: present
        within: 1
        as: sent
      - do: acknowledged

  BORDER_IN:  # 109
    with: {ends_at: O3}
    steps:
      - do: authority past the border
        with: {ends_at: $ends_at}
      - do: national values

  authority past the border:
    with: {ends_at: O3}
    steps:
      - expect: A > rbc 136
        with: {packet 0: {M_MODE: FS, M_LEVEL: 3}}
      - expect_next: rbc > A 3
        with:
          M_ACK: 1
          ends_at: $ends_at
          packet 41: absent
          packet 27: present
          packet 21: present
          packet 5: present
          packet 44/6: present
        within: 1
        as: sent
      - do: acknowledged

  national values:
    - expect: rbc > A 24
      with: {M_ACK: 1, packet 3: {D_VALIDNV: 32767}}
      within: 1
      as: sent
    - do: acknowledged

  # Signal O8 has been closed, and the train runs towards it.
  EXIT:  # 112, 113
    - train: A
      authority_ends_at: O8
    - forbid: rbc > A 3
      until: rbc > A 24
      until_with: {packet 41: present}
    - open_signal: O8
    - expect: A > rbc 132
    - expect: rbc > A 24
      with: {M_ACK: 1, packet 41: &outwards {levels: [{M_LEVELTR: 1, L_ACKLEVELTR: 200}]}}
      within: 1
      as: sent
    - do: acknowledged
    - expect_next: rbc > A 3
      with:
        M_ACK: 1
        packet 41: *outwards
        packet 15: {V_EMA: "> 0", Q_DANGERPOINT: 0}
        packet 27: present
        packet 21: present
        packet 5: present
        packet 80: absent
        packet 44/6: {points: 0}
      after: 5
      within: 6
      as: sent
    - do: acknowledged
    - forbid: rbc > A 24
      with: {packet 42: present}
      as: rear inside
    - expect: A > rbc 136
      with: {packet 0: {M_MODE: SN, M_LEVEL: 1}}
    - expect: A > rbc 136
      with: {packet 0: {M_MODE: SN, M_LEVEL: 1, NID_LRBG: 256/1000, D_LRBG: "> 120"}}
    - lift: rear inside
    - do: CLOSE
    - reader: A
      mode: FN
