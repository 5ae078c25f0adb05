format: scenario/1
name: An accepted conditional stop is followed by an unconditional one, and both are revoked
covers: esc:MEC_002
lab: station
include: [esc-missions]
profile: rfi-srmod
trains: {A: {start: main 1+920}}

steps:
  - do: run past
    with: {place: main 2+400, speed: 60}
  - drive: A
    automatic: false
  - occupy: p1
  - forbid: rbc > A 16
    until: A > rbc 147
  - expect: rbc > A 15  # 50 m before the joint, from group 20
    with: {NID_LRBG: 256/20, D_EMERGENCYSTOP: 1050}
    within: 2
    as: conditional
  - expect_next: A > rbc 147
    with: {NID_EM: conditional.NID_EM, Q_EMERGENCYSTOP: 0 | 1}
    within: 2
  - expect: rbc > A 16
    with: {NID_EM: "!= conditional.NID_EM"}
    within: 2
    as: unconditional
  - forbid: rbc > A 18
    until: rbc > A 6
  - do: train is tripped
    with: {identity: unconditional.NID_EM}
  - do: trip is recognised
  - do: answer
    with: {message: 18, has: {M_ACK: 1, NID_EM: conditional.NID_EM}}
  - do: answer
    with: {message: 18, has: {M_ACK: 1, NID_EM: unconditional.NID_EM}}
  - do: reports
    with: {mode: PT, within: 10}
