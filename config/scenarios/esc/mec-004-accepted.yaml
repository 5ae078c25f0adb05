format: scenario/1
name: A train accepts a conditional stop before an occupied station section, and brakes for it
covers: esc:MEC_004
lab: station
include: [esc-missions]
trains: {A: {start: main 1+920}}
variants:
  rocave: {profile: rfi-rocave}
  ltcl: {profile: rfi-ltcl}

steps:
  - do: run past
    with: {place: main 2+600, speed: 80}
  - forbid: rbc > A 16|18
  - occupy: p1
  - expect: rbc > A 15  # 50 m before the joint, from group 20
    with: {NID_LRBG: 256/20, D_EMERGENCYSTOP: 1050}
    within: 2
    as: stop
  - expect_next: A > rbc 147
    with: {NID_EM: stop.NID_EM, Q_EMERGENCYSTOP: 0 | 1}
    within: 2
  - train: A
    speed: 0
    within: 60
  - train: A
    mode: FS
    before: H
    for: 5
