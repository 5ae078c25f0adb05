format: scenario/1
name: A baseline 3 neighbour gives a baseline 2 RBC what its trains can read
lab: border
include: [handing-over]
trains: {A: {radios: 1}}
rbcs: {west: {m_version: 16}}

steps:
  - do: hold
  - expect: west > east 201
    with: {packet 11: {NID_OPERATIONAL: 0x101FFFFF, M_AXLELOAD: 34}, packet 5: absent}
  - expect: east > west 221
  - wait: 2
  - activate: phase east
    at: east
  - expect: west > A 3  # 5+200 is 3300 m from group 20
    with: {packet 68: {conditions: [{D_TRACKCOND: 3300, L_TRACKCOND: 200, M_TRACKCOND: 9}]}}
    within: 3
  - expect: east > west 223
    with: {NID_ENGINE: A, NID_BG: 40}
    within: 7
