format: scenario/1
name: A level crossing beyond the border cuts the route information back, and then slows the train
lab: border
line: border-functions
trains: {A: {to: N9}}
variants:
  version 2: {with: {told: {packet 88: {any: {NID_LX: 200, D_LX: 3050, Q_LXSTATUS: 1}, count: 2}}}}
  mixed:
    rbcs: {west: {m_version: 16}}
    with: {told: {packet 27: {speeds: {any: {V_STATIC: 1}}}}}

steps:
  - drive: A
    speed: 0
  - train: A
    authority_ends_at: main 8+000
    within: 20
  - wait: 2
  - level_crossing: east road
    reports: open
  - expect_next: west > A 3
    with: {ends_at: E5}
    within: 1
  - level_crossing: east road
    reports: passable
  - expect_next: west > A 3
    with: $told
    within: 1
