# Named steps for the accepting RBC, east, with a scripted neighbour, west, and a scripted train.
#
# Route information measures from the border group, 256/40 at 4+000. On the border line:
#
#   markers        E5 at 950, E6 at 1950, and so on, each with a danger point 50 m further
#   balise groups  50 at 900, 60 at 1900, and so on
#   gradients      0, then 5 from 600, then 0 from 1500
#   speeds         160, then 140 from 2500
#   `phase east`   a track condition from 1200 to 1400
#   level 0        from 6000
format: steps/1

define:
  pre_announce:
    with: {train: A, mode: FS, border: 256/40}
    steps:
      - send: west > east 201
        about: $train
        border: $border
        with: {M_MODE: $mode}
        as: pre-announcement
      - expect: east > west 205
        with: {T_RBCACK: pre-announcement.T_RBC}
        within: 2

  # The next route information comes at once with this content, and is acknowledged.
  information:
    with: {has: {}}
    steps:
      - expect_next: east > west 221
        with: $has
        within: 2
      - expect: west > east 205
        within: 2
      - wait: 1

  request:
    with: {limits: {}, gives: {}, train: A, border: 256/40}
    steps:
      - send: west > east 202
        about: $train
        border: $border
        with: $limits
      - do: information
        with: {has: $gives}

  # A request that is acknowledged, and brings nothing else.
  request_in_vain:
    with: {limits: {}}
    steps:
      - send: west > east 202
        with: $limits
        as: request
      - forbid: east > west 221|204
        for: 3
      - expect: east > west 205
        with: {T_RBCACK: request.T_RBC}
        since: request
        within: 2

  # A handover of A whose route information reaches so many blocks.
  begin:
    with: {blocks: 3, end: E7, mode: FS}
    steps:
      - do: pre_announce
        with: {mode: $mode}
      - do: request
        with:
          limits: {N_REMAINEOAINTERVALS: $blocks}
          gives: {ends_at: $end, Q_RRIMACHANGE: 1}

  null_complement:
    - do: information
      with: {has: {Q_RRIMACHANGE: 3, packet 15: {L_ENDSECTION: 0, sections: []}}}

  # A opens a session and sends its train data.
  call:
    with: {rbc: east, at: main 3+500, mode: FS}
    steps:
      - send: A > $rbc 155
      - expect: $rbc > A 32
        within: 2
      - send: A > $rbc 159
      - send: A > $rbc 129
        at: $at
        mode: $mode
      - expect: $rbc > A 8
        within: 2
      - wait: 1

  cross:
    - send: A > east 136
      at: main 4+020
    - expect: east > west 222
      within: 2

  # The other way round: our west hands the scripted A over to a scripted east.
  west_asks:
    - do: call
      with: {rbc: west, at: main 2+500, mode: SB}
    - send: A > west 132
    - expect: west > A 3
      within: 2
    - send: A > west 136
      mode: FS
    - expect: west > east 202
      within: 5
    - wait: 2
