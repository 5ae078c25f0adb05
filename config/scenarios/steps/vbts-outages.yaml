# Radio outages and lost satellites in X2Rail-5 D6.2, section 6.4, for the lab `pilot`.
format: steps/1
include: [vbts]

define:
  # RADIO_DOWN, until the train stands with no authority beyond `front`, and its corrections expire.
  long outage:
    with: {front: odd 3+000}
    steps:
      - do: RADIO_DOWN
      - train: A
        authority_ends_at: $front
        trips: 0
        within: 0.5
      - reader: A
        mode: FN
        corrections: false
        within: 30

  # The link returns, and the train calls again in the same session. Its report is labelled `back`.
  reconnects:
    with: {mode: FS, lrbg: present, doubt: present, detection: absent}
    steps:
      - forbid: A > rbc 155
      - forbid: rbc > A 3|33
        until: A > rbc 136
      - restore_radio: A
      - expect_next: A > rbc 136
        with:
          packet 0: {M_MODE: $mode, NID_LRBG: $lrbg, L_DOUBTOVER: $doubt, L_DOUBTUNDER: $doubt}
          packet 44/105: $detection
        within: 15.5
        as: back

  # Each set that was computed during the outage, oldest first, and then the cycle again.
  corrections catch up:
    - expect: rbc > A 24
      with: {packet 44/3: present}
      within: 1.5
      since: sent
      as: missed
    - expect: rbc > A 24
      with: {packet 44/3: {T_GPS_PRC: missed.T_GPS_PRC + 10000}}
      since: missed
      within: 0.1
    - expect: rbc > A 24
      with: {packet 44/3: {T_GPS_PRC: missed.T_GPS_PRC + 20000}}
      since: missed
      within: 0.1
    - wait: 1
    - do: corrections are cyclic

  # An anomaly during an outage makes the next detection fail (072, 071, 075). The train is just
  # short of `group`, and falls back to `confirmed`, which leaves it a doubt of over `wide` metres.
  refused detection:
    with: {group: 256/350, confirmed: 256/320, wide: 13, ends_at: O5, next: 256/380}
    steps:
      - reader: A
        confirmed: $confirmed
        corrections: true
      - meanwhile:
          - wait: 1
          - satellite_anomaly: rbc
          - reader: A
            unconfirmed: 1
            within: 6
      - do: RADIO_DOWN
      - do: reconnects
        with: {lrbg: $group, doubt: "<= $wide", detection: {NID_VALBG: $group}}
      - forbid: A > rbc 132
        until: rbc > A 3
      - expect: rbc > A 24
        with:
          packet 44/10: {NID_VALBG: $group, Q_PRINTEGRITYCHECK: 1}
          packet 44/3: {T_GPS_PRC: "> back.T_GPS_BAL_PVT"}
        within: 1
      - expect_next: A > rbc 136
        with:
          packet 0: {M_MODE: FS, L_DOUBTOVER: "> $wide", L_DOUBTUNDER: "> $wide"}
          packet 44/105: absent
        within: 1
      - reader: A
        mode: FN
        confirmed: $confirmed
      - do: MA
        with: {ends_at: $ends_at}
      - do: corrections
      - do: reports
      - do: VBG_RECAL
        with: {group: $next}
      - reader: A
        mode: FN
        confirmed: $next

  # The reader has had no satellites for longer than corrections last.
  without satellites:
    - lose_satellites: A
    - wait: 31
    - reader: A
      mode: FN
