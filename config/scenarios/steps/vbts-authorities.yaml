# The sequences of X2Rail-5 D6.2 for authorities. Include `vbts` to use them.
format: steps/1

define:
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
