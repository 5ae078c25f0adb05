format: scenario/1
name: A failed level crossing cuts the authority back, and is then passed at walking pace
lab: valley
include: [missions]
trains: {A: {start: main 1+800}}
variants:
  version 2: {with: {told: {packet 88: {NID_LX: 130, D_LX: 700, L_LX: 10, Q_LXSTATUS: 1, V_LX: 1}}}}
  version 1:
    rbcs: {rbc: {m_version: 16}}
    with: {told: {packet 27: {speeds: {any: {D_STATIC: 700, V_STATIC: 1}}}}}

steps:
  - do: stand with authority
  - level_crossing: road
    reports: open
  - expect_next: rbc > A 3
    with: {ends_at: V2}
    within: 1
  - level_crossing: road
    reports: passable
  - expect_next: rbc > A 3
    with: $told
  - expect: rbc > A 24
    with: {packet 72: {text: Guasto PL km 2+200}}
    within: 1
  - do: run past
    with: {place: main 2+200}
  - train: A
    speed: 1..5
