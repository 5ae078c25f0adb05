format: scenario/1
name: A reversing area comes with every authority over it, and the train backs out
lab: tunnel
include: [missions]
variants:
  version 2: {}
  version 1: {rbcs: {rbc: {m_version: 16}}}

steps:
  - expect: rbc > A 3
    with:
      packet 138: {D_STARTREVERSE: 900, L_REVERSEAREA: 3300}
      packet 139: {D_REVERSE: 3600, V_REVERSE: 6}
  - close_signal: P2
  - expect_next: rbc > A 3
    with: {ends_at: P2, packet 138: {D_STARTREVERSE: 900, L_REVERSEAREA: 3300}}
  - do: stand past
    with: {place: main 1+250}
  - reverse: A
  - forbid: rbc > A 3|16
  - drive: A
    speed: line
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: RV, V_TRAIN: 6, Q_DIRTRAIN: 0}}
  - train: A
    speed: 0
    past: main 0+900
    before: main 1+000
    within: 90
