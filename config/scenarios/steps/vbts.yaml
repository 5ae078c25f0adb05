# The sequences of X2Rail-5 D6.2, section 6.4, that are plain ETCS, for the lab `pilot`. The numbers
# are those of its test cases, VBTS_SDT-SSB_nnn. Names in lower case are our own.
format: steps/1
include: [vbts-sessions, vbts-authorities]

define:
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
