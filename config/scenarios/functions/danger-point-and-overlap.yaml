format: scenario/1
name: Each end has its own danger point, overlap and release speeds
lab: station
options: {authority: {bare_danger_point: false, withdraw_overlap: true}}
variants:
  version 2: {}
  version 1: {rbcs: {rbc: {m_version: 16}}}

steps:
  - close_signal: L1
  - close_signal: L2
  - close_signal: H
  - close_signal: SM
  - expect: rbc > A 3
    with: {ends_at: L1, packet 15: {Q_DANGERPOINT: 0, Q_OVERLAP: 0}}
  - open_signal: L1
  - expect: rbc > A 3
    with: {ends_at: L2, packet 15: {D_DP: 30, V_RELEASEDP: 0, Q_OVERLAP: 0}}
  - open_signal: L2
  - expect: rbc > A 3
    with: {ends_at: H, packet 15: {D_DP: 50, D_STARTOL: 0, T_OL: 1023, D_OL: 130}}
  - open_signal: H
  - expect: rbc > A 3
    with: {packet 15: {V_RELEASEDP: 0, D_STARTOL: 650, T_OL: 120, D_OL: 130, V_RELEASEOL: 126}}
  - always: rbc > A 3
    with: {packet 15: {Q_OVERLAP: 1}}
    until: A > rbc 136
    until_with: {packet 0: {NID_LRBG: 256/38, V_TRAIN: 0}}
  - expect: A > rbc 136
    with: {packet 0: {NID_LRBG: 256/38, V_TRAIN: 0}}
    within: 300
  - expect: rbc > A 3
    with: {ends_at: SM, packet 15: {D_DP: 50, Q_OVERLAP: 0}}
    within: 1
