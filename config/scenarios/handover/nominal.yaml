format: scenario/1
name: A train with two radios crosses the border at line speed
covers: [handover:4.1.1.6]
lab: border
profile: rfi-av
trains:
  A: {start: main 0+400}
variants:
  X=2: {}
  X=1: {rbcs: {west: {m_version: 16}, east: {m_version: 16}}}
  baseline 2 to 3: {rbcs: {west: {m_version: 16}}}
  baseline 3 to 2: {rbcs: {east: {m_version: 16}}}

steps:
  - forbid: west > east 204
  - forbid: east > west 204
  - expect: west > east 201
    with: {NID_ENGINE: A, NID_BG: 40, M_MODE: FS, packet 11: {L_TRAIN: 200}}
    as: pre-announcement
  - expect: east > west 205
    with: {T_RBCACK: pre-announcement.T_RBC}
  - expect: west > east 202
  - expect: east > west 221
  - expect: west > A 3
    with: {packet 131: {NID_RBC: 2}, ends_at: E6}
  - train: A
    speed: 160
    within: 120
  - train: A
    speed: 160
    for: 60
  - train: A
    past: main 4+300
    obeys: east
    sessions: [east]
    trips: 0
