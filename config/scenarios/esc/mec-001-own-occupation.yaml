format: scenario/1
name: A train rejects the conditional stop that its own occupation has caused
covers: esc:MEC_001
lab: station
include: [esc-missions]
interlocking: {train_describer: false}
trains: {A: {start: main 1+920}}
variants:
  af2: {profile: rfi-af2, rbcs: {rbc: {m_version: 16}}, with: {rejected: 1}}
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}, with: {rejected: 1}}
  mibo: {profile: rfi-mibo, rbcs: {rbc: {m_version: 16}}, with: {rejected: 1}}
  hr3: {profile: rfi-hr3, with: {rejected: 3}}
  af3: {profile: rfi-af3, with: {rejected: 3}}

steps:
  - drive: A
    speed: 80
  - forbid: rbc > A 16|18
  - expect: A > rbc 136  # 100 m before section p1, which has points and is the first past H
    with: {packet 0: {M_MODE: FS, NID_LRBG: 256/30}}
  - expect_next: rbc > A 15
    within: 8
    as: stop
  - expect_next: A > rbc 147
    with: {NID_EM: stop.NID_EM, Q_EMERGENCYSTOP: $rejected}
    within: 2
  - train: A
    past: main 3+000
  - forbid: rbc > A 15
    until: A > rbc 136
  - expect_next: A > rbc 136
    with: {packet 0: {M_MODE: FS, NID_LRBG: 256/30, D_LRBG: 100..300}}
    within: 10
  - train: A
    authority_ends_at: END
    speed: 80
