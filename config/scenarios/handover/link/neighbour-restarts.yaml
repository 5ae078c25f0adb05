format: scenario/1
name: When the accepting RBC restarts, the authority stops at the border until it is back
lab: border
variants:
  X=2: {with: {noticed: 2}}
  X=1: {with: {noticed: 17}, rbcs: {east: {m_version: 16}}}  # after the 15 s of the life sign

steps:
  - {expect: west > A 3, with: {ends_at: E8}}
  - drive: A
    speed: 40
  - restart: east
    after: 20
  - expect: west > A 3
    with: {ends_at: 256/40, packet 131: absent}
    within: $noticed
  - expect: west > east 201
  - expect: west > A 3
    with: {ends_at: E8}
  - drive: A
    speed: line
  - {train: A, obeys: east, trips: 0, within: 120}
