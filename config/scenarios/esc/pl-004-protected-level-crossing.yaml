format: scenario/1
name: A level crossing that closes with its route is sent as protected, and passed at speed
covers: esc:PL_004
lab: station
include: [esc-line]
trains: {A: {start: main 2+920}}
variants:
  srmod: {profile: rfi-srmod, with: {asks: train asks}}
  rocave: {profile: rfi-rocave, with: {asks: nothing}}

steps:
  - cancel_route: SM-L5
  - do: stand past
    with: {place: main 3+010}
  - {train: A, authority_ends_at: SM}
  - set_route: SM-L5
  - do: $asks
  - expect_next: rbc > A 3
    with:
      NID_LRBG: 256/30
      packet 15: {L_ENDSECTION: ">= 2050"}
      packet 80: absent
      packet 88: {NID_LX: 130, D_LX: 1400, L_LX: 10, Q_LXSTATUS: 0}
    within: 2
  - {drive: A, speed: line}
  - {train: A, past: main 4+300, within: 120}
  - {train: A, mode: FS, speed: "> 100", unprotected_crossings: 0}
