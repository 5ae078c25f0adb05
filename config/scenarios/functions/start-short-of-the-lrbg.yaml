format: scenario/1
name: A train whose LRBG lies ahead gets SR until it has passed that group
lab: station
profile: rfi-hr2
rbcs: {rbc: {m_version: 16}}
trains: {A: {start: main 0+650, lrbg: 7}}

steps:
  - forbid: rbc > A 33
  - expect: rbc > A 2
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: SR, NID_LRBG: 256/7, Q_DLRBG: 1}}
  - expect: rbc > A 3
    with: {packet 80: present}
    within: 1
