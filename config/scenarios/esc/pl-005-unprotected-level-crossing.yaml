format: scenario/1
name: A failed level crossing is passed On Sight, after a stop, once the signaller allows it
covers: esc:PL_005
lab: station
profile: rfi-srmod
include: [esc-line]
trains: {A: {start: main 1+920}}

steps:
  - level_crossing: road
    reports: open
  - cancel_route: SM-L5
  - do: stand past
    with: {place: main 2+010}
  - set_route: SM-L5
  - request_authority: A
  - {signal: SM, shows: stop, for: 4}
  - {train: A, authority_ends_at: SM}

  - level_crossing: road
    reports: on_sight
  - {signal: SM, shows: proceed, within: 2}
  - do: train asks
  - expect_next: rbc > A 3
    with:
      NID_LRBG: 256/20
      packet 15: {L_ENDSECTION: "> 2410"}
      packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 2400, L_MAMODE: 10, L_ACKMAMODE: 100}]}
      packet 88:
        {NID_LX: 130, D_LX: 2400, L_LX: 10, Q_LXSTATUS: 1, V_LX: 1, Q_STOPLX: 1, L_STOPLX: 100}
    within: 2

  - {drive: A, speed: line}
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: OS, V_TRAIN: 0}}
    within: 200
  - {train: A, past: main 4+200, before: main 4+300}
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: OS, V_TRAIN: 1}}
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: FS, NID_LRBG: 256/39, Q_SCALE: 1, D_LRBG: "> 460"}}
  - {train: A, past: main 4+310, trips: 0}
