# Steps that the compatibility checks on missions, authorities and stops share. They are for train
# A and an RBC named `rbc`.
format: steps/1
include: [missions]

define:
  # For a variant that lacks a step of the others.
  nothing: []

  # The train acknowledges the very message that has this label.
  acknowledged:
    with: {label: sent}
    steps:
      - expect: A > rbc 146
        with: {T_TRAIN_REF: $label.T_TRAIN}
        since: $label
        within: 2

  # The next such message comes at once, has this content and is acknowledged.
  answer:
    with: {message: 3, has: {}}
    steps:
      - expect_next: rbc > A $message
        with: $has
        within: 2
        as: sent
      - do: acknowledged

  # The same, with M_ACK 0 among its content.
  answer without acknowledgement:
    with: {message: 3, has: {}}
    steps:
      - expect_next: rbc > A $message
        with: $has
        within: 2
        as: sent

  reports:
    with: {mode: FS, within: 2}
    steps:
      - expect: A > rbc 136
        with: {packet 0: {M_MODE: $mode}}
        within: $within

  reports a stand:
    - expect: A > rbc 136
      with: {packet 0: {M_MODE: FS, V_TRAIN: 0}}

  reports movement:
    - expect: A > rbc 136
      with: {packet 0: {M_MODE: FS, V_TRAIN: "> 0"}}
      within: 20

  start is pressed:
    with: {lrbg: present}
    steps:
      - press_start: A
      - expect: A > rbc 132
        with: {packet 0: {NID_LRBG: $lrbg}}
        within: 2

  # The start of a mission, piece by piece. `ack` is M_ACK of message 32.
  session opens:
    with: {version: 33, ack: 1, packets: {packet 2: present}}
    steps:
      - expect: A > rbc 155
        within: 60
      - expect_next: rbc > A any
        with: {M_VERSION: $version, M_ACK: $ack}
        within: 2
        as: sent
      - do: version with M_ACK $ack
      - expect: A > rbc 159
        with: $packets
        since: sent
        within: 2

  version with M_ACK 1:
    - do: acknowledged

  version with M_ACK 0:
    - forbid: A > rbc 146
      until: A > rbc 159

  baseline 2 session opens:
    with: {ack: 1}
    steps:
      - do: session opens
        with: {version: 16, ack: $ack, packets: {packet 3: present}}

  position is valid:
    - expect: A > rbc 157
      with: {Q_STATUS: 1, packet 0: {M_MODE: SB, V_TRAIN: 0}}
      within: 60
    - forbid: rbc > A 40|41

  position is not valid:
    with: {status: 2}
    steps:
      - expect: A > rbc 157
        with: {Q_STATUS: $status, packet 0: {M_MODE: SB, V_TRAIN: 0}}
        within: 5
      - forbid: rbc > A 40|43
      - do: answer
        with: {message: 41, has: {M_ACK: 1}}

  train data is accepted:
    - expect: A > rbc 129
      with: {packet 0: present, packet 11: present}
      within: 5
      as: data
    - do: answer
      with: {message: 8, has: {M_ACK: 1, T_TRAIN_REF: data.T_TRAIN}}

  running number follows:
    - expect: A > rbc 136
      with: {packet 5: {NID_OPERATIONAL: 0x9501FFFF}}
      within: 5

  # Parameters, as each family sends them.
  parameters together:
    - do: answer
      with:
        message: 24
        has: {M_ACK: 1, packet 57: present, packet 58: present, packet 3: {D_VALIDNV: 32767}}

  parameters without acknowledgement:
    - do: answer without acknowledgement
      with:
        message: 24
        has: {M_ACK: 0, packet 57: present, packet 58: present, packet 3: present}

  report parameters alone:
    - do: answer
      with: {message: 24, has: {M_ACK: 1, packet 57: absent, packet 58: present, packet 3: absent}}

  report parameters and national values:
    - do: answer
      with: {message: 24, has: {M_ACK: 1, packet 57: absent, packet 58: present, packet 3: present}}

  parameters in two messages:
    - expect_next: rbc > A 24
      with: {M_ACK: 1, packet 57: present, packet 58: present, packet 3: absent}
      within: 2
      as: first
    - do: answer
      with: {message: 24, has: {M_ACK: 1, packet 57: absent, packet 58: absent, packet 3: present}}
    - do: acknowledged
      with: {label: first}

  text is confirmed:
    with: {text: ""}
    steps:
      - expect: rbc > A 24
        with: {packet 72: {text: $text, Q_TEXTCONFIRM: 1}}
        within: 2
      - train: A
        shows: $text
        within: 2
      - confirm_text: A

  prompt:
    - do: text is confirmed
      with: {text: Selezionare START}

  no prompt:
    - forbid: rbc > A 24
      with: {packet 72: present}
      for: 2

  # Traffic management has another number on the train's section, t1 of the station line.
  start with the wrong number:
    with: {ack: 1, status: 2, parameters: parameters together}
    steps:
      - do: hands off
      - describe_train: t1
        running_number: 9502
      - do: session opens
        with: {ack: $ack}
      - do: position is not valid
        with: {status: $status}
      - do: train data is accepted
      - do: $parameters
      - do: running number follows
      - do: text is confirmed
        with: {text: Verifica SR negativa}

  # From the report of a trip to the acknowledged message 6.
  trip is recognised:
    - forbid: rbc > A 6
      until: A > rbc 136
      until_with: {packet 0: {M_MODE: PT}}
    - train: A
      mode: TR
      speed: 0
      within: 60
    - acknowledge_trip: A
    - do: reports
      with: {mode: PT}
    - do: answer
      with: {message: 6, has: {M_ACK: 1}}

  # The train answers message 16. The report and the answer leave together.
  train is tripped:
    with: {identity: present}
    steps:
      - in_any_order:
          - do: reports
            with: {mode: TR}
          - expect: A > rbc 147
            with: {NID_EM: $identity, Q_EMERGENCYSTOP: 2, packet 0: present}
            within: 2

  # On the station line, with no route set: Start brings SR, and group 36 lowers its speed.
  slow down on the berth:
    - do: start is pressed
    - do: answer
      with: {message: 2, has: {M_ACK: 1}}
    - drive: A
      speed: line
    - expect: A > rbc 136
      with: {packet 0: {M_MODE: SR, NID_LRBG: 256/36}}
    - train: A
      past: main 3+650
      within: 60
    - train: A
      mode: SR
      speed: 10
      for: 5

  balise trips the train:
    - expect: A > rbc 136
      with: {packet 0: {M_MODE: TR, NID_LRBG: 256/39}}
    - do: trip is recognised

  # On a line whose group 2 lies just ahead of a train that has no position.
  override to a balise group:
    - expect: A > rbc 157
      with: {Q_STATUS: 0 | 2}
      within: 5
    - do: report in
    - override: A
    - do: reports
      with: {mode: SR}
    - drive: A
      speed: line
    - expect: A > rbc 136
      with: {packet 0: {M_MODE: SR, NID_LRBG: 256/2}}
      within: 30

  # The train runs up to a starting marker and stands, and only then loses its overlap.
  overlap is withdrawn:
    with: {marker: SV3}
    steps:
      - always: rbc > A 3
        with: {ends_at: $marker, packet 15: {Q_OVERLAP: 1}}
        until: A > rbc 132|136
        until_with: {packet 0: {NID_LRBG: "!= sent.NID_LRBG", V_TRAIN: 0}}
      - do: reports movement
      - expect: A > rbc 132|136  # a request may be the first to tell of the stand
        with: {packet 0: {M_MODE: FS, V_TRAIN: 0}}
      - expect_next: rbc > A 3
        with: {ends_at: $marker, packet 15: {Q_OVERLAP: 0}}
        within: 2
      - wait: 2

  # Two stations with one block between them. `home` and `starting` are what packet 15 must hold.
  run through one block:
    with: {home: {}, starting: {}}
    steps:
      - do: override to a balise group
      - set_route: SV1-SV2
      - set_route: S0-SV1
        for: A
      - do: answer
        with: {has: {ends_at: SV2, packet 15: $home}}
      - do: reports a stand
      - train: A
        past: main 0+700
      - set_route: SV2-SV3
      - expect: rbc > A 3
        with: {ends_at: SV3, packet 15: $starting}
        within: 2
        as: sent
      - do: overlap is withdrawn
      - set_route: SV3-SV4
      - expect: rbc > A 3
        with: {ends_at: SV4}
        within: 2
      - do: reports movement

  # On a line with markers S0, L1, L2 and H: the train stands in FS, well short of the closed L2.
  stand before a closed marker:
    - do: report in
    - close_signal: L2
    - set_route: L2-H
    - set_route: L1-L2
    - set_route: S0-L1
      for: A
    - drive: A
      automatic: true
    - do: stand past
      with: {place: main 0+420}
    - train: A
      authority_ends_at: L2
