format: scenario/1
name: An exit beyond the border is announced with its speed, taken back, and made
lab: border
line: border-functions
trains: {A: {to: N9}}
variants:
  version 2: {}
  version 1: {rbcs: {west: {m_version: 16}, east: {m_version: 16}}}
  mixed: {rbcs: {west: {m_version: 16}}}

steps:
  - drive: A
    speed: 0
  - train: A
    authority_ends_at: main 8+000
    within: 20
  - wait: 2
  - set_aspect: E8
    speed: 60
  - expect_next: west > A 3
    with: {packet 15: {V_EMA: 12}, packet 41: {levels: [{M_LEVELTR: NTC, NID_NTC: 11}]}}
    within: 1
  - wait: 1
  - close_signal: E8
  - expect_next: west > A 3
    with: {ends_at: E8, packet 41: {D_LEVELTR: 32767, levels: [{M_LEVELTR: L2}]}}
    within: 1
  - open_signal: E8
  - drive: A
    speed: line
  - expect: A > east 136
    with: {packet 0: {M_LEVEL: NTC, V_TRAIN: 11..13}}
    within: 300
