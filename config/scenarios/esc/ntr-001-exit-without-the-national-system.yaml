format: scenario/1
name: A train without the national system is told of the exit, and stops short of the border
covers: esc:NTR_001
lab: transitions
include: [esc-line]
trains: {A: {start: main 4+920, begins: mission, national_system: false}}
variants:
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}}
  af3: {profile: rfi-af3}

steps:
  - expect: rbc > A 3
    with: {packet 41: {D_LEVELTR: 1100, levels: [{M_LEVELTR: NTC, NID_NTC: 11}]}}
  - {train: A, level_ahead: NTC, within: 2}
  - {signal: NOUT, shows: proceed}
  - train: A
    speed: 0
    past: main 5+900
    before: main 6+000
    level: L2
    trips: 0
    within: 150
    for: 3
