format: scenario/1
name: A train is handed to a neighbouring RBC, which takes it over on the move
description: Both RBCs follow the rules, so one run shows both sides.
covers: [rules:OR-08]
lab: border
profile: merano-malles
trains: {A: {start: main 3+200}}

steps:
  - forbid: "* > * 204"
  - expect: west > east 201       # OR-08: handed to a neighbour
    with: {NID_ENGINE: A, NID_BG: 40}
  - expect: west > east 202
  - expect: east > west 221
  - expect: west > A 3
    with: {ends_at: E8, packet 131: {NID_RBC: 2}}
  - expect: A > east 155
  - expect: east > west 222       # OR-08: taken from a neighbour
  - train: A
    obeys: east
    sessions: [east]
    mode: FS
    speed: "> 100"
    trips: 0
    within: 30
  - close_signal: E7
  - expect: east > A 3
    with: {ends_at: E7}
    within: 2
