format: scenario/1
name: A train far from its marker starts in SR, and gets its authority in the start window
lab: station
trains: {A: {start: main 0+350}}
variants:
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}}

steps:
  - forbid: rbc > A 3
    as: too far
  - expect: rbc > A 2
    with: {D_SR: 32767}
  - train: A
    mode: SR
    past: main 0+430
    within: 30
  - lift: too far
  - expect: rbc > A 3
    with: {packet 80: present}
    within: 20
