format: scenario/1
name: An end of mission is answered with the order to end the session
covers: esc:EOM_001
lab: station
include: [esc-missions]
trains: {A: {start: main 0+920}}
rbcs: {rbc: {phone: "0012345678"}}
variants:
  af2: {profile: rfi-af2, rbcs: {rbc: {m_version: 16}}}
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}}
  hr3: {profile: rfi-hr3}
  af3: {profile: rfi-af3}
  ltcl: {profile: rfi-ltcl}

steps:
  - do: run past
    with: {place: L1}
  - end_mission: A
  - forbid: rbc > A 24
    with: {packet 42: present}
    until: A > rbc 150
  - expect: A > rbc 150
    with: {packet 0: {V_TRAIN: 0}}
    within: 30
  - expect: rbc > A 24
    with: {packet 42: {Q_RBC: 0, NID_C: 256, NID_RBC: 1, NID_RADIO: 0x0012345678FFFFFF}}
    within: 2
  - expect: A > rbc 156
    within: 2
  - expect: rbc > A 39
    within: 2
  - rbc: rbc
    sees: A
    role: unknown
    within: 2
  - forbid: rbc > A any
    for: 10
